"""Read the table of published values beside a study: long or wide, CSV or xlsx."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reanova.errors import InputError, at
from reanova.simulation.scenarios import Scenario, pattern
from reanova.spreadsheets import Sheet, SheetRow, csv_sheet
from reanova.toolkit.studies.notation import CLOCK, Bound, looks_like_rate, numbers_in, rate_in
from reanova.toolkit.studies.table_reader.cell_formats import MERGED, ShownNumber
from reanova.toolkit.studies.table_reader.design_line import filled, suggested
from reanova.toolkit.studies.table_reader.heads import Glossary
from reanova.toolkit.studies.table_reader.table_columns import Columns, columns_of, hint_for
from reanova.toolkit.studies.table_reader.table_design import Listed, TableDesign
from reanova.toolkit.studies.table_reader.table_rows import DITTO, Body, ValueRow, text_of
from reanova.toolkit.studies.table_reader.unread_columns import UnreadColumn, holds_rates
from reanova.user_files import WORKBOOK_MARKS, decoded, read_bytes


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
    has_format: bool  # that of a workbook, which fixes its digits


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
    left_out: tuple[tuple[str, int], ...]  # each part that is not judged, with its number of values

    @property
    def cells(self) -> list[PrintedCell]:
        """List the cells row by row, then column by column."""
        return [cell for row in self.rows for cell in row.cells]


def open_table(path: Path, glossary: Glossary, sheet_title: str, encoding: str, remarks: list[str]) -> Sheet:
    """Read the rows of a CSV file or a workbook, whatever the file is called."""
    if read_bytes(path, 4) in WORKBOOK_MARKS:
        from reanova.toolkit.studies.table_reader.workbooks import read_sheet  # openpyxl is slow to import

        sheet = read_sheet(path, glossary.rank, sheet_title)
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
            f"{path}, line 1: there is no header with the columns sizes, variances or sds, and one for each test. "
            'Other columns need a line under published, like design: {sizes: "{n1}:{n2}", sds: "1:{ratio}"}, '
            "with the table's own heads in the braces."
        )
    return sheet


class TableReader:
    """A reader puts a table's columns, rows and design together."""

    def __init__(self, sheet: Sheet, unit: float, listed: Listed, glossary: Glossary, remarks: list[str]) -> None:
        self.sheet, self.unit, self.remarks = sheet, unit, remarks
        self.columns = columns = columns_of(sheet, glossary, remarks)
        self.glossary, self.is_design = glossary, "sizes" not in listed.choices
        self.body = Body(sheet, columns, glossary, remarks)
        self.design = TableDesign(listed, glossary, _has_alpha_in_percent(columns), partial(suggested, columns))
        unread = [column for column in columns.unread if not glossary.is_ignored(columns.heads[column])]
        self.unread = [UnreadColumn(column, columns, glossary, self.is_design) for column in unread]
        self.given = columns.given_roles(glossary)
        if self.given & {"variances", "sds"}:
            self.given |= {"variances", "sds"}
        # A role is assumed if the table lacks it, and the study has no single entry for it.
        groups = [len(means) for means in listed.choices.get("means", ())]
        settled = listed.choices.keys() - ({"means"} if len(groups) > len(set(groups)) else set())
        self.assumed = {"distribution", "variances", "means"} - settled - self.given
        self._note = ""

    def read(self) -> PrintedTable:
        """Read the table in its printed layout."""
        for role in ("distribution", "sizes", "variances", "sds", "procedure"):
            is_missing = role not in self.given and not self.glossary.design
            if is_missing and any(hint_for(column.head) == hint_for(role) for column in self.unread):
                raise InputError(f"{self.sheet.place()}: the column '{role}' is missing.{hint_for(role)}")
        entries = list(self.body.entries(is_normal_assumed=self.is_design and "distribution" in self.assumed))
        if not entries:
            raise InputError(f"{self.sheet.name} has no line below its header, or only lines that are left out.")
        rows = tuple(self._row(number, entry) for number, entry in enumerate(entries, 1))
        self.remarks += [x.remark(self.sheet) for x in self.unread if any(y.row.field(x.column) for y in entries)]
        usual = {"distribution": "the data are taken to be normal", "variances": "they are taken to be equal"}
        for role, assumption in usual.items():
            if self.is_design and role in self._assumed_in(entries[0]):
                self.remarks.append(f"{self.sheet.place()}: the table gives no {role}, so {assumption}.")
        titles = [row for row in self.columns.title_rows if not re.match("#|sep=", row.fields[0])]
        return PrintedTable(
            " ".join(text_of(row, self.sheet) for row in titles),
            tuple(self.columns.heads[column] for column in self.columns.labels),
            tuple(self.columns.heads[column] for column in self.columns.values),
            rows,
            tuple(text_of(row, self.sheet) for row in self.body.footnotes),
            tuple((part, n) for part, texts in self._left_out(entries) if (n := sum(map(looks_like_rate, texts)))),
        )

    def _left_out(self, entries: list[ValueRow]) -> Iterator[tuple[str, list[str]]]:
        """Yield the texts of ignored and hidden rows, and of unread and hidden columns of rates."""
        columns, sheet = self.columns, self.sheet
        first = min(max(columns.design.values(), default=-1), *columns.values)
        is_long = "procedure" in columns.by_role and not any(columns.values.values())
        have_decimals = any(re.search(r"[.,]\d", x.row.field(column)) for x in entries for column in columns.values)
        has_rates = partial(holds_rates, have_decimals=have_decimals, unit=self.unit)
        texts = {x: [entry.row.field(x) for entry in entries] for x in columns.unread if x > first and not is_long}
        others = [column for column in texts if has_rates([columns.heads[column], *texts[column]])]
        yield from ((f"the column '{columns.heads[column]}'", texts[column]) for column in others)
        parts = {f"the rows of '{label}'": rows for label, rows in self.body.ignored.items()}
        for part, rows in (parts | {"hidden rows": list(sheet.hidden_rows)}).items():
            yield part, [row.field(column) for row in rows for column in [*columns.values, *others]]
        yield "hidden columns", [text for column in filter(has_rates, sheet.hidden_columns) for text in column]

    def _assumed_in(self, entry: ValueRow) -> set[str]:
        return self.assumed - {"variances" if role == "sds" else role for role in entry.design}

    def _row(self, number: int, entry: ValueRow) -> PrintedRow:
        with at(self.sheet.place(entry.row)):
            cells = tuple(self._cells(number, entry))
            for column in self.unread:
                column.check(entry.row, cells[0].scenario, self._assumed_in(entry))
            groups = len(cells[0].scenario.sizes)
            labels = tuple(self._label(entry.row, column, groups) for column in self.columns.labels)
        return PrintedRow(labels, cells, entry.headings)

    def _cells(self, number: int, entry: ValueRow) -> Iterator[PrintedCell]:
        row, by_role = entry.row, self.columns.by_role
        note = row.field(by_role["note"]) if "note" in by_role else ""
        self._note = self._note if note == MERGED else str(note)
        if empty := by_role.keys() - entry.design.keys() - {"note", "means", "alpha"}:
            raise InputError(f"'{self.columns.heads[by_role[min(empty)]]}' is empty, and no row above gives it.")
        design = filled(entry.design, self.glossary)
        if size := re.search(r"(\d+)\.000\b", design.get("sizes", "")):
            self.remarks.append(f"{self.sheet.place(row)}: the size {size[0]} is read as {size[1]}, not {size[1]}000.")
        for index, (column, settings) in enumerate(self.columns.values.items(), 1):
            if twice := settings.keys() & design.keys():
                raise InputError(f"both the heads of the values and a heading, column or design give the {min(twice)}.")
            scenario, procedure, alpha = self.design.read(design | settings)
            head = " ".join(filter(None, [design.get("procedure"), self.columns.heads[column] if settings else ""]))
            if DITTO.fullmatch(text := row.field(column)):
                raise InputError("a value is a merged cell or a ditto mark. Give each cell its own value.")
            digits, bound, marks = rate_in(text, self.unit)
            note = "; ".join(filter(None, (marks, self._note)))
            has_format = isinstance(text, ShownNumber) and text.has_format
            yield PrintedCell(
                number, index, head or procedure, procedure, scenario, alpha, digits, bound, note, row.line, has_format
            )

    def _label(self, row: SheetRow, column: int, groups: int) -> str:
        text = row.field(column)
        if CLOCK.fullmatch(text) and column not in self.columns.unread:
            return pattern(numbers_in(text, groups))
        return "" if text == MERGED else str(text)


def _has_alpha_in_percent(columns: Columns) -> bool:
    """Say whether the levels are percentages, as a bare 5 must be, since no level is above 0.5."""
    if (column := columns.by_role.get("alpha")) is None:
        return False
    levels = {row.field(column).replace(",", ".").lstrip("0") for row in columns.body}
    has_large = any(re.fullmatch(r"(10|5|2\.5|1)(\.0*)?", level) for level in levels)
    return "%" in columns.heads[column] or (has_large and not levels & {".05", ".01"})
