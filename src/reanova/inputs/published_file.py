"""The table of published values beside a study: long or wide, CSV or xlsx."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from reanova.errors import InputError, at
from reanova.inputs import workbooks
from reanova.inputs.cell_formats import Number
from reanova.inputs.heads import Glossary
from reanova.inputs.notation import CLOCK, Bound, numbers_in, rate_in
from reanova.inputs.spreadsheets import Row, Sheet, csv_sheet
from reanova.inputs.table_columns import Columns, columns_of, hint_for
from reanova.inputs.table_design import Listed, TableDesign
from reanova.inputs.table_rows import DITTO, Body, Entry, text_of
from reanova.inputs.unread_columns import UnreadColumn
from reanova.inputs.user_files import WORKBOOK_MARKS, decoded, read_bytes
from reanova.simulation.scenarios import Scenario, pattern


class PrintedCell(NamedTuple):
    row: int  # from 1
    column: int  # from 1, among the columns of values
    head: str  # the printed name of the procedure, or of the column if that says more
    procedure: str
    scenario: Scenario
    alpha: float
    value: str  # with its printed digits, in the study's unit; empty if lost
    bound: Bound  # the rate is printed as lying below or above the value
    note: str
    line: int  # in the file


class PrintedRow(NamedTuple):
    labels: tuple[str, ...]  # one for each label head; empty where the table leaves it to the row above
    cells: tuple[PrintedCell, ...]  # one for each value head
    headings: tuple[str, ...]  # lines of text between this row and the one above


@dataclass(frozen=True)
class PrintedTable:
    title: str
    label_heads: tuple[str, ...]
    value_heads: tuple[str, ...]
    rows: tuple[PrintedRow, ...]
    footnotes: tuple[str, ...]

    @property
    def cells(self) -> list[PrintedCell]:
        """Row by row, then column by column."""
        return [cell for row in self.rows for cell in row.cells]


def open_table(path: Path, glossary: Glossary, sheet_title: str, encoding: str, remarks: list[str]) -> Sheet:
    """The rows of a CSV file or a workbook, whatever the file is called."""
    if read_bytes(path, 4) in WORKBOOK_MARKS:
        sheet = workbooks.read_sheet(path, glossary.rank, sheet_title)
    else:
        text, guessed_line = decoded(path, encoding)
        sheet = csv_sheet(text, str(path), glossary.rank)
        if guessed_line:
            remarks.append(
                f"{path}, line {guessed_line}: this is not UTF-8, and is read as Western European text. "
                "If it comes out garbled, save it as UTF-8 or give published.encoding."
            )
    if sheet is None:
        raise InputError(
            f"{path}, line 1: there is no header with the columns sizes, variances or sds, and one for each test."
        )
    return sheet


class TableReader:
    """Puts a table's columns, rows and design together."""

    def __init__(self, sheet: Sheet, unit: float, listed: Listed, glossary: Glossary, remarks: list[str]) -> None:
        self.sheet, self.unit, self.listed, self.remarks = sheet, unit, listed, remarks
        self.columns = columns = columns_of(sheet, glossary)
        self.body = Body(sheet, columns, glossary, remarks)
        self.design = TableDesign(listed, glossary, _has_alpha_in_percent(columns))
        unread = [column for column in columns.unread if not glossary.is_ignored(columns.heads[column])]
        self.unread = [UnreadColumn(column, columns, glossary, not listed.scenarios) for column in unread]
        self.given = {*columns.by_role, *next(iter(columns.values.values()))}
        self.assumed = self._assumed_roles()
        self.labels, self.decimals = columns.labels, _usual_decimals(columns)
        self._note = ""

    def read(self) -> PrintedTable:
        """The table in its printed layout."""
        self._check_slips_in_heads()
        entries = list(self.body.entries(is_normal_assumed="distribution" in self.assumed))
        if not entries:
            raise InputError(f"{self.sheet.name} has no line below its header.")
        rows = tuple(self._row(number, entry) for number, entry in enumerate(entries, 1))
        self.remarks += [column.remark(self.sheet) for column in self.unread if column.is_filled]
        if "distribution" in self.assumed and "distribution" not in entries[0].design:
            place = self.sheet.place(self.sheet.header)
            self.remarks.append(f"{place}: no distribution is given, so the data are taken to be normal.")
        titles = [row for row in self.columns.title_rows if not re.match("#|sep=", row.fields[0])]
        return PrintedTable(
            " ".join(text_of(row, self.sheet) for row in titles),
            tuple(self.columns.heads[column] for column in self.labels),
            tuple(self.columns.heads[column] for column in self.columns.values),
            rows,
            tuple(text_of(row, self.sheet) for row in self.body.footnotes),
        )

    def _assumed_roles(self) -> set[str]:
        """Those that the table lacks, and for which the study has no single entry."""
        listed = self.listed
        assumed = set() if listed.scenarios else {"distribution", "means"} - listed.common.keys()
        if any(role == "means" and len(options) > 1 for (role, _), options in listed.choices.items()):
            assumed.add("means")
        return assumed - self.given

    def _check_slips_in_heads(self) -> None:
        given = self.given | ({"variances", "sds"} if self.given & {"variances", "sds"} else set())
        for role in ("distribution", "sizes", "variances", "sds", "procedure"):
            if role not in given and any(hint_for(column.head) == hint_for(role) for column in self.unread):
                place = self.sheet.place(self.sheet.header)
                raise InputError(f"{place}: the column '{role}' is missing.{hint_for(role)}")

    def _row(self, number: int, entry: Entry) -> PrintedRow:
        with at(self.sheet.place(entry.row)):
            cells = tuple(self._cells(number, entry))
            for column in self.unread:
                column.check(entry.row, cells[0].scenario, self.assumed - entry.design.keys())
            groups = len(cells[0].scenario.sizes)
            labels = tuple(self._label(entry.row, column, groups) for column in self.labels)
        return PrintedRow(labels, cells, entry.headings)

    def _cells(self, number: int, entry: Entry) -> Iterator[PrintedCell]:
        row, by_role = entry.row, self.columns.by_role
        note = row.field(by_role["note"]) if "note" in by_role else ""
        self._note = self._note if note == workbooks.MERGED else str(note)
        for role in by_role.keys() - entry.design.keys() - {"note", "means", "alpha"}:
            raise InputError(f"'{self.columns.heads[by_role[role]]}' is empty, and no row above gives it.")
        for index, (column, settings) in enumerate(self.columns.values.items(), 1):
            for role in settings.keys() & entry.design.keys():
                raise InputError(f"both a heading above this line and the heads of the values give the {role}.")
            scenario, procedure, alpha = self.design.read(entry.design | settings)
            is_long = not settings and "procedure" in entry.design
            head = str(entry.design["procedure"]) if is_long else self.columns.heads[column]
            digits, bound, marks = rate_in(self._printed(row.field(column)), self.unit)
            note = "; ".join(filter(None, (marks, self._note)))
            yield PrintedCell(number, index, head, procedure, scenario, alpha, digits, bound, note, row.line)

    def _printed(self, text: str) -> str:
        if DITTO.fullmatch(text):
            raise InputError("a value is a merged cell or a ditto mark. Give each cell its own value.")
        if isinstance(text, Number) and not text.has_format and re.fullmatch(r"[\d.]+", text):
            whole, _, decimals = text.partition(".")
            return f"{whole}.{decimals.ljust(self.decimals, '0')}".removesuffix(".")
        return text

    def _label(self, row: Row, column: int, groups: int) -> str:
        text = row.field(column)
        if CLOCK.fullmatch(text) and column not in self.columns.unread:
            return pattern(numbers_in(text, groups))
        return "" if text == workbooks.MERGED else str(text)


def _has_alpha_in_percent(columns: Columns) -> bool:
    """No level is above 0.5, so a column with a bare 5 holds percentages."""
    if (column := columns.by_role.get("alpha")) is None:
        return False
    levels = {row.field(column).replace(",", ".").lstrip("0") for row in columns.body}
    has_large = any(re.fullmatch(r"(10|5|2\.5|1)(\.0*)?", level) for level in levels)
    return "%" in columns.heads[column] or (has_large and not levels & {".05", ".01"})


def _usual_decimals(columns: Columns) -> int:
    """Of the values without a number format, whose last zeros a spreadsheet has dropped."""
    values = (row.field(column) for row in columns.body for column in columns.values)
    unformatted = (text for text in values if isinstance(text, Number) and not text.has_format)
    counts = Counter(len(text.partition(".")[2]) for text in unformatted if "." in text)
    # More than four are no printed digits, but the result of a division.
    return max(sorted(count for count in counts if count <= 4), key=counts.__getitem__, default=0)
