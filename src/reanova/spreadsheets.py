"""Read a CSV file as a person or a spreadsheet saves it."""

import csv
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from reanova.errors import InputError, at, hint, normalised
from reanova.user_files import Text, read_text

if TYPE_CHECKING:
    from _csv import Reader

SEPARATORS = ",;\t|"
LONGEST_TITLE = 100  # in lines
TALLEST_HEADER = 20  # in lines, since a head may hold line breaks
SEPARATORS_OF_A_ROW = 3  # a line with so many may be a row, however wide the header
UNFINISHED_CALL = re.compile(r"\w\s*\([\d\s.,;e/+−-]+$")

# How well some fields would serve as the header, from 0 for not at all to 1 for beyond doubt.
Rank = Callable[[list[str]], float]
T = TypeVar("T")


class SheetRow(NamedTuple):
    line: int
    fields: list[str]

    def field(self, column: int) -> str:
        """Return the text in a column, which is empty beyond the end of the row."""
        return self.fields[column] if column < len(self.fields) else ""

    @property
    def has_several_fields(self) -> bool:
        """Say whether more than one field holds text."""
        return sum(map(bool, self.fields)) > 1


class Sheet(NamedTuple):
    """A sheet holds the rows that are not empty, parted at the header."""

    name: str  # for messages
    above: list[SheetRow]
    header: SheetRow
    below: list[SheetRow]
    separator: str = ""  # none in a workbook
    hidden_rows: Sequence[SheetRow] = ()
    hidden_columns: Sequence[list[str]] = ()
    hidden_names: Sequence[str] = ()  # of those that are not empty, like row 3 and column D
    struck_out: Sequence[str] = ()  # the cells with such text, like D3

    def place(self, row: SheetRow | None = None) -> str:
        """Name the file and the line of a row, by default of the header, for a message."""
        return f"{self.name}, line {(row or self.header).line}"


def read_records(path: Path, required: Sequence[str]) -> Iterator[tuple[int, dict[str, str]]]:
    """Yield each line below the header, by column and with its number. Empty lines and comments are passed over."""
    sheet = csv_sheet(
        read_text(path), str(path), lambda fields: len(set(_heads(fields)) & set(required)) / len(required)
    )
    if sheet is None:
        raise InputError(f"{path}, line 1: there is no header with the columns {', '.join(required)}.")
    heads = _heads(sheet.header.fields)
    if repeated := [head for head in heads if head and heads.count(head) > 1]:
        raise InputError(f"{sheet.place()}: the column '{repeated[0]}' is repeated.")
    if missing := [column for column in required if column not in heads]:
        hints = "".join(hint(head, missing) for head in heads if head not in required)
        raise InputError(f"{sheet.place()}: the column '{missing[0]}' is missing.{hints}")
    values = [column for column, head in enumerate(heads) if head == "value"]
    last_required = max(map(heads.index, required))
    for row in sheet.below:
        is_header_again = row.fields[-1].casefold() == heads[-1] and _heads(row.fields) == heads
        if not (is_header_again or row.fields[0].startswith("#")):
            with at(sheet.place(row)):
                check_alignment(row, sheet.header.fields, last_required, values if sheet.separator == "," else ())
            yield row.line, dict(zip(heads, row.fields))


def csv_sheet(text: str, name: str, rank: Rank) -> Sheet | None:
    """Cut the text at the separator and the line that give the best header. Return None if no line could be one."""
    lines = [f"{line}\n" for line in text.rstrip("\n ").split("\n")]
    candidates = (
        (_first_row(lines[start : start + TALLEST_HEADER], separator), (start, separator))
        for start in range(min(len(lines), LONGEST_TITLE))
        for separator in SEPARATORS
    )
    if (best := best_header(candidates, rank)) is None:
        return None
    heads, (start, separator) = best
    # Each line of a title is read alone, so that a quotation mark in it hides nothing.
    titles = [SheetRow(number, _first_row([line], separator)) for number, line in enumerate(lines[:start], 1)]
    fewest = min(max(sum(map(bool, heads)) - 2, 1), SEPARATORS_OF_A_ROW)
    header, *below = _rows(lines, start, separator, fewest, name)
    return Sheet(name, [row for row in titles if any(row.fields)], header, below, separator)


def best_header(candidates: Iterable[tuple[list[str], T]], rank: Rank) -> tuple[list[str], T] | None:
    """Return the first of the candidates whose fields rank highest."""
    best, best_rank = None, 0.0
    for fields, place in candidates:
        if len(fields) > 1 and (its_rank := rank(fields)) > best_rank:
            best, best_rank = (fields, place), its_rank
            if best_rank >= 1:
                break
    return best


def check_alignment(row: SheetRow, heads: Sequence[str], last_required: int, comma_splits: Collection[int]) -> None:
    """Refuse fields that do not stand under the heads. A decimal comma could split the columns `comma_splits`."""
    has_no_head = any(field and not head for head, field in zip(heads[1:], row.fields[1:]))
    is_too_long = len(row.fields) > len(heads) and any(may_be_split(row, column) for column in comma_splits)
    if has_no_head or is_too_long or any(row.fields[len(heads) :]):
        raise InputError("a field has no column. If a comma marks decimals, quote it.")
    if len(row.fields) <= last_required:
        raise InputError(f"the line ends before the column '{heads[last_required]}'.")


def may_be_split(row: SheetRow, column: int) -> bool:
    """Say whether this field and the next could be the halves of a number like 5,3."""
    return bool(re.fullmatch(r"[<>]?\d+,\d+ ?[%*†‡]*", f"{row.field(column)},{row.field(column + 1)}"))


def rejoined(parts: Iterable[str], separator: str = ",") -> list[str]:
    """Undo the split of beta(6, 1.5) at its comma, which CSV and YAML lists both make."""
    whole: list[str] = []
    for part in parts:
        if whole and "(" in whole[-1] and UNFINISHED_CALL.search(whole[-1]):
            whole[-1] = Text.like(whole[-1], f"{whole[-1]}{separator} {part}")
        else:
            whole.append(part)
    return whole


def _fields(lines: Iterable[str], separator: str, strict: bool = False) -> "Reader":
    return csv.reader(lines, delimiter=separator, skipinitialspace=separator != "\t", strict=strict)


def _first_row(lines: list[str], separator: str) -> list[str]:
    with suppress(csv.Error):
        return rejoined((field.strip() for field in next(_fields(lines, separator))), separator)
    return []


def _rows(lines: list[str], start: int, separator: str, fewest: int, name: str) -> Iterator[SheetRow]:
    reader, first = _fields(lines[start:], separator), start
    try:
        for fields in reader:
            end = start + reader.line_num
            if '"' in lines[first]:
                _check_quotes(lines[first:end], fields, separator, fewest)
            if any(stripped := [field.strip() for field in fields]):
                yield SheetRow(first + 1, rejoined(stripped, separator))
            first = end
    except csv.Error:
        raise InputError(
            f"{name}, line {first + 1}: a quotation mark opens here and takes in the fields or lines after it. "
            "Close it or remove it. In place of a ditto mark, leave the field empty."
        ) from None


def _check_quotes(lines: list[str], fields: list[str], separator: str, fewest: int) -> None:
    """Refuse a stray quotation mark, or a pair of them, but allow a note that runs over several lines."""
    mark = re.escape(separator)
    is_left_open = fields[-1].endswith("\n") and re.search(rf"{mark}\s*[-\d]", fields[-1])
    if separator in fields or (is_left_open and len(lines) == 1):
        raise csv.Error
    if len(lines) == 1:
        return
    list(_fields((f"{line.rstrip()}\n" for line in lines), separator, strict=True))
    rows = [line for line in lines if line.count(separator) >= fewest or line.startswith("#")]
    taken_in = "".join(field for field in fields if "\n" in field)
    # In prose, a space follows each comma. That tells it from a row, unless the rows are written so too.
    tight = re.compile(rf"{mark}(?![ \n])|\d:\d+ *{mark}")
    is_prose = tight.search("".join(lines)) and not tight.search(taken_in)
    if len(rows) > 1 and taken_in.count(separator) >= min(fewest, 2) and not is_prose:
        raise csv.Error


def _heads(fields: list[str]) -> list[str]:
    return [normalised(field).removesuffix("(%)").strip("_%") for field in fields]
