"""Read what people type or save: any usual encoding, YAML without its guesses, and numbers in several styles."""

import codecs
import re
from collections.abc import Collection
from decimal import Decimal, InvalidOperation
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from reanova.errors import InputError, at, resolve, unknown
from reanova.locations import SCHEMAS

BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
SPACED_PATTERN = re.compile(r"(?<![\w.])[\d.]+ ?: +[-\d.]")
INVISIBLE = {0xFEFF: None, 0x200B: None, 0xA0: " "}


def read_bytes(path: Path, most: int = -1) -> bytes:
    """Return the content of a file, or its start."""
    try:
        with path.open("rb") as file:
            return file.read(most)
    except (OSError, ValueError) as error:
        raise InputError(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None


def read_text(path: Path) -> str:
    """Return the text of a file in any usual encoding, with plain line ends and spaces."""
    return decoded(path)[0]


def decoded(path: Path, code_page: str = "") -> tuple[str, int | None]:
    """Return the text, and the first line that rests on a guess of the code page, if one does."""
    content = read_bytes(path)
    if content.startswith(WORKBOOK_MARKS):
        raise InputError(f"{path} is a workbook. Save it as CSV.")
    marked = [encoding for mark, encoding in BYTE_ORDER_MARKS.items() if content.startswith(mark)]
    if not marked and 0 in content[:2]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    # Names and numbers are ASCII, so a wrong guess of the code page can garble a note but changes no result.
    guesses = [] if code_page else ["cp1252", "latin-1"]
    for encoding in marked or ["utf-8", *(guesses or [code_page])]:
        try:
            text = re.sub(r"\r+\n?", "\n", content.decode(encoding)).translate(INVISIBLE).rstrip("\x1a\0")
        except UnicodeError:
            continue
        except LookupError:
            raise InputError(f"'{code_page}' is no encoding. Some are cp1251, gbk and cp932.") from None
        guessed = (number for number, line in enumerate(text.split("\n"), 1) if not line.isascii())
        return text, next(guessed, None) if encoding in guesses else None
    raise InputError(f"{path} is not {marked[0] if marked else code_page} text throughout. Save it as UTF-8.")


class Text(str):
    """A YAML scalar is kept as it was typed, with its line and the span of its characters."""

    line: int = 0
    span: tuple[int, int] = (0, 0)

    @classmethod
    def like(cls, source: str, text: str) -> "Text":
        """Place other text on the line of the source."""
        result = cls(text)
        result.line = getattr(source, "line", 0)
        return result


def read_yaml(path: Path) -> Any:
    """Read lists, mappings and `Text`. YAML's own typing would turn 5:10:15 into a number in base 60."""
    loader, text = getattr(yaml, "CBaseLoader", yaml.BaseLoader), read_text(path)
    try:
        root = yaml.compose(text, Loader=loader)
        return None if root is None else _plain(root, path, budget=[1_000_000])
    except yaml.MarkedYAMLError as error:
        index = error.problem_mark.line if error.problem_mark else 0
        advice = _advice("".join(text.split("\n")[index : index + 1]))
        raise InputError(
            f"{path}, line {index + 1}: {advice or f'this is not valid YAML ({error.problem}).'}"
        ) from None
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError(f"{path} is not valid YAML: {str(error).splitlines()[0]}") from None


def _advice(line: str) -> str:
    if re.search(r"\}:|:\{|\(\{", re.sub(r"\"[^\"]*\"|'[^']*'", "", line)):
        return 'put each entry of the design in quotation marks, like sizes: "{n1}:{n2}".'
    if SPACED_PATTERN.search(line):
        return "a pattern is written like 5:10:15. Remove the spaces after its colons."
    return "YAML is indented with spaces, but this line has a tab." if re.match(r" *\t", line) else ""


def _plain(node: yaml.Node, path: Path, budget: list[int]) -> Any:
    budget[0] -= 1  # aliases can make a short file endless
    if budget[0] < 0:
        raise InputError(f"{path} holds more than a million values.")
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, path, budget) for item in node.value]
    if isinstance(node, yaml.MappingNode):
        mapping: dict[str, Any] = {}
        for key_node, value in node.value:
            key = _plain(key_node, path, budget)
            last = next(reversed(mapping), "")
            if re.fullmatch(r"\d{3}", str(key)) and not value.value and re.fullmatch(r"[\d,]+", str(mapping.get(last))):
                # Between braces, YAML ends an entry at the comma of 10,000, and takes the rest for a key.
                mapping[last] = Text.like(key, f"{mapping[last]},{key}")
                continue
            if not isinstance(key, Text) or key in mapping:
                raise InputError(
                    f"{path}, line {key_node.start_mark.line + 1}: the key '{key}' is repeated or no name."
                    + ("" if isinstance(key, Text) else ' Put a text with braces in quotation marks: "{n1}:{n2}".')
                )
            mapping[key] = _plain(value, path, budget)
        return mapping
    text = Text(node.value.strip())
    text.line, text.span = node.start_mark.line + 1, (node.start_mark.index, node.end_mark.index)
    return text


def place(path: Path, value: object) -> str:
    """Name the file, and the line of the value or of the first thing in it."""
    while isinstance(value, list | dict) and value:
        value = next(iter(value))
    return f"{path}, line {value.line}" if isinstance(value, Text) else str(path)


@cache
def schema(name: str) -> dict[str, Any]:
    """Load the schema of that name in workflow/schemas."""
    loaded: dict[str, Any] = yaml.safe_load((SCHEMAS / f"{name}.schema.yaml").read_text(encoding="utf-8"))
    return loaded


def with_known_keys(mapping: dict[str, Any], known: Collection[str], path: Path) -> dict[str, Any]:
    """Return the mapping with each key spelt as the schema has it."""
    result = {}
    for key, value in mapping.items():
        name = str(key)
        if name not in known:
            with at(place(path, key)):
                name = resolve("key", key, known)
        if name in result:
            raise InputError(f"{place(path, key)}: the key '{name}' is repeated.")
        result[name] = value
    return result


def given_fields(mapping: dict[str, Any], known: Collection[str], path: Path) -> dict[str, Any]:
    """Return the keys that have a value, each spelt as the schema has it."""
    fields = with_known_keys(mapping, known, path)
    return {key: value for key, value in fields.items() if value not in ("", "null", "~")}


def validate(content: object, schema_name: str, path: Path) -> None:
    """Refuse content that the schema does not allow."""
    from jsonschema import Draft202012Validator
    from jsonschema.exceptions import best_match

    error = best_match(Draft202012Validator(schema(schema_name)).iter_errors(content))
    if error is None:
        return
    rules: Any = error.schema
    instance: Any = error.instance
    if error.validator == "additionalProperties":
        key = next(key for key in instance if key not in rules["properties"])
        raise InputError(f"{place(path, key)}: {unknown('key', key, rules['properties'])}")
    keys = "".join(f"{key}: " for key in error.absolute_path if isinstance(key, str))
    cause = error.message if len(error.message) < 200 else "this has the wrong form"
    raise InputError(f"{place(path, instance)}: {keys}{cause}. {rules.get('description', '')}".strip())


def decimal(text: str) -> Decimal:
    """Read a number with its printed digits. The decimal mark is a point or a comma."""
    plain = text.strip().replace("−", "-").replace(",", ".")
    try:
        number = Decimal(plain)
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite() or abs(number.adjusted()) > 300:
        raise InputError(f"'{text}' is not a number.")
    return number


def whole_number(name: str, value: object, lowest: int, highest: int) -> int:
    """Read 100000, 1e5, 100_000 or 100,000, as a number or as text."""
    text = str(value).strip()
    if re.fullmatch(r"[1-9]\d{0,2}([, '’\u202f]\d{3})+", text):
        text = re.sub(r"\D", "", text)
    allowed = f"{name} must be a whole number from {lowest:,} to {highest:,}, but is '{value}'."
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", text):
        raise InputError(f"{allowed} Write it without a point.")
    try:
        number = decimal(text)
    except InputError:
        raise InputError(allowed) from None
    if not lowest <= number <= highest or number != int(number):
        raise InputError(allowed)
    return int(number)
