"""Reading what people type or save: any usual encoding, YAML without its guesses, and numbers in several styles."""

import codecs
import re
from decimal import Decimal, InvalidOperation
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


def read_text(path: Path) -> str:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(f"{path} is a workbook. Save it as CSV.")
    marked = [encoding for mark, encoding in BYTE_ORDER_MARKS.items() if content.startswith(mark)]
    if not marked and 0 in content[:2]:
        marked = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    # Names and numbers are ASCII, so a wrong guess of the code page can garble a note but changes no result.
    for encoding in marked or ["utf-8", "cp1252", "latin-1"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        return re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "").replace("\xa0", " ").rstrip("\x1a\0")
    raise InputError(f"{path} begins as {marked[0]} text, but does not go on so. Save it as UTF-8.")


class Text(str):
    """A YAML scalar as it was typed, with its line."""

    line: int = 0


def read_yaml(path: Path) -> Any:
    """Lists, mappings and `Text`. YAML's own typing would turn 5:10:15 into a number in base 60."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        root = yaml.compose(read_text(path), Loader=loader)
        return None if root is None else _plain(root, path, budget=[1_000_000])
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{path}, line {line}: this is not valid YAML ({error.problem}).") from None
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError(f"{path} is not valid YAML: {str(error).splitlines()[0]}") from None


def _plain(node: yaml.Node, path: Path, budget: list[int]) -> Any:
    budget[0] -= 1  # aliases can make a short file endless
    if budget[0] < 0:
        raise InputError(f"{path} holds more than a million values.")
    if isinstance(node, yaml.SequenceNode):
        return [_plain(item, path, budget) for item in node.value]
    if isinstance(node, yaml.MappingNode):
        mapping = {}
        for key_node, value in node.value:
            key = _plain(key_node, path, budget)
            if not isinstance(key, Text) or key in mapping:
                raise InputError(
                    f"{path}, line {key_node.start_mark.line + 1}: the key '{key}' is repeated or no name."
                )
            mapping[key] = _plain(value, path, budget)
        return mapping
    text = Text(node.value.strip())
    text.line = node.start_mark.line + 1
    return text


def place(path: Path, value: object) -> str:
    """The file, and the line of the value or of the first thing in it."""
    while isinstance(value, list | dict) and value:
        value = next(iter(value))
    return f"{path}, line {value.line}" if isinstance(value, Text) else str(path)


def schema(name: str) -> dict[str, Any]:
    loaded: dict[str, Any] = yaml.safe_load((SCHEMAS / f"{name}.schema.yaml").read_text(encoding="utf-8"))
    return loaded


def with_known_keys(mapping: dict[str, Any], known: dict[str, Any], path: Path) -> dict[str, Any]:
    """The mapping with each key spelt as the schema has it."""
    result = {}
    for key, value in mapping.items():
        with at(place(path, key)):
            name = resolve("key", key, known)
        if name in result:
            raise InputError(f"{place(path, key)}: the key '{name}' is repeated.")
        result[name] = value
    return result


def validate(content: object, schema_name: str, path: Path) -> None:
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
    """A number with its printed digits. The decimal mark is a point or a comma."""
    plain = text.strip().replace("−", "-").replace(",", ".")
    try:
        number = Decimal(plain)
    except InvalidOperation:
        number = Decimal("NaN")
    if not number.is_finite() or abs(number.adjusted()) > 300:
        raise InputError(f"'{text}' is not a number.")
    return number


def whole_number(name: str, value: object, lowest: int, highest: int) -> int:
    """From 100000, 1e5, 100_000 or 100,000, as a number or as text."""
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
