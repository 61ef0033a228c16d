"""Reading a CSV file as a person or a spreadsheet saves it."""

import csv
import difflib
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from reanova.errors import InputError, at, normalised, unknown
from reanova.inputs.user_files import Text, read_text

SEPARATORS = ",;\t|"
LONGEST_TITLE = 100  # in lines


def read_records(path: Path, required: Sequence[str]) -> Iterator[tuple[int, dict[str, str]]]:
    """Each line below the header, by column and with its number. Empty lines and comments are passed over."""
    lines = read_text(path).split("\n")
    header_line, separator, heads = _header(lines, required, path)
    for number, fields in _rows("\n" * header_line + "\n".join(lines[header_line:]), separator, path):
        is_header_again = fields[-1].casefold() == heads[-1] and _heads(fields) == heads
        if is_header_again or fields[0].startswith("#"):
            continue
        fields = rejoined(fields, separator)
        if any(fields[len(heads) :]) or any(field and not head for head, field in zip(heads[1:], fields[1:])):
            raise InputError(f"{path}, line {number}: a field has no column. If a comma marks decimals, quote it.")
        record = dict(zip(heads, fields))
        if missing := [column for column in required if column not in record]:
            raise InputError(f"{path}, line {number}: the line ends before the column '{missing[0]}'.")
        yield number, record


def rejoined(parts: Iterable[str], separator: str = ",") -> list[str]:
    """Undo the split of beta(6, 1.5) at its comma, which CSV and YAML lists both make."""
    whole: list[str] = []
    for part in parts:
        if whole and "(" in whole[-1] and re.search(r"\w\s*\([\d\s.,;e+-]+$", whole[-1]):
            joined = Text(f"{whole[-1]}{separator} {part}")
            joined.line = getattr(whole[-1], "line", 0)
            whole[-1] = joined
        else:
            whole.append(part)
    return whole


def _rows(text: str, separator: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
    try:
        for row in reader:
            fields = [field.strip() for field in row]
            if any(fields):
                yield reader.line_num, fields
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}. Is a quotation mark unmatched?") from None


def _heads(fields: list[str]) -> list[str]:
    return [normalised(field).removesuffix("(%)").strip("_%") for field in fields]


def _header(lines: list[str], required: Sequence[str], path: Path) -> tuple[int, str, list[str]]:
    """The line that names most of the columns, with its separator and heads. What stands above it is a title."""
    candidates = (
        (number, separator, _heads(fields))
        for number, line in enumerate(lines[:LONGEST_TITLE], 1)
        for separator in SEPARATORS
        for _, fields in _rows(line, separator, path)
    )
    best, most_named = None, 1
    for candidate in candidates:
        if (named := len(set(candidate[2]) & set(required))) > most_named:
            best, most_named = candidate, named
        if most_named == len(required):
            break
    if best is None:
        raise InputError(f"{path}, line 1: there is no header with the columns {', '.join(required)}.")
    with at(f"{path}, line {best[0]}"):
        _check_heads(best[2], required)
    return best


def _check_heads(heads: list[str], required: Sequence[str]) -> None:
    if repeated := [head for head in heads if head and heads.count(head) > 1]:
        raise InputError(f"the column '{repeated[0]}' is repeated.")
    if missing := [column for column in required if column not in heads]:
        misspelt = difflib.get_close_matches(missing[0], [head for head in heads if head not in required], n=1)
        hint = unknown("column", misspelt[0], required) if misspelt else ""
        raise InputError(f"the column '{missing[0]}' is missing. {hint}")
