"""Tell the rows of a published table from its headings, comments and footnotes."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise, starmap
from typing import NamedTuple

from reanova.errors import InputError, at
from reanova.spreadsheets import SEPARATORS, Sheet, SheetRow, check_alignment, may_be_split
from reanova.toolkit.studies.notation import ILLEGIBLE, SIGNS, looks_like_rate, with_brackets
from reanova.toolkit.studies.table_reader.cell_formats import MERGED, ShownNumber
from reanova.toolkit.studies.table_reader.heads import DESIGN, PLACEHOLDER, Glossary, plain
from reanova.toolkit.studies.table_reader.table_columns import Columns

DITTO = re.compile(rf"""["”“„″{MERGED}]|''|-"-|do\.|ditto|idem""", re.IGNORECASE)
PATTERN = re.compile(r"'?[(\[]?[-−\d./ ]*\d[-−\d./ ]*[:;,][-−\d.,/:; ]+[)\]]?( ?[AP]M)?")
FOOTNOTE = re.compile(rf"([{SIGNS}]+|notes?\b|source\b).*[^\W\d]", re.IGNORECASE)
OF_A_PART = re.compile(r"vari|size|balanc|pair|mean|\bsds?\b|group|panel|part\b|continued", re.IGNORECASE)


class ValueRow(NamedTuple):
    """A row with values is an entry of the table, unlike a heading or a footnote."""

    row: SheetRow
    design: dict[str, str]  # by role, with what it takes from the rows above
    headings: tuple[str, ...]  # printed on lines of their own since the last entry


def text_of(row: SheetRow, sheet: Sheet) -> str:
    """Join a title or a footnote, which a CSV file may have cut at its commas."""
    return f"{sheet.separator.strip()} ".join(field for field in row.fields if field not in ("", MERGED))


class Body:
    """The body lies below the heads. Its footnotes and ignored rows are known once its entries are read."""

    def __init__(self, sheet: Sheet, columns: Columns, glossary: Glossary, remarks: list[str]) -> None:
        self.sheet, self.columns, self.glossary, self.remarks = sheet, columns, glossary, remarks
        self.footnotes: list[SheetRow] = []
        self.ignored: dict[str, list[SheetRow]] = {}  # by the label that leaves them out
        self._other_labels = dict.fromkeys((x for x in columns.labels if x in columns.unread), "")
        self._design = columns.design
        self._is_long = "procedure" in self._design and len(columns.values) == 1
        essential = [column for role, column in self._design.items() if role not in ("means", "alpha")]
        self._innermost = max(essential or self._design.values(), default=0)
        self._last_required = max([*essential, *columns.values])
        self._head_rows = [[plain(field) for field in row.fields if field] for row in columns.head_rows]
        self._band = [x for row in columns.head_rows for x, text in enumerate(row.fields) if self._is_head(x, text)]
        # A line like α = .01 holds for the rows below it even from above the header.
        open_roles = set(DESIGN) - columns.given_roles(glossary)
        settings = filter(None, (glossary.setting(text_of(row, sheet)) for row in columns.title_rows))
        self._above = {role: text for role, text in settings if role in open_roles}
        self._means_of_block = "0"  # for the empty means of a long table
        # Lines that were not read, but may have been meant to set a role for the rows below them.
        self._doubts: dict[str, SheetRow] = {}

    def entries(self, is_normal_assumed: bool) -> Iterator[ValueRow]:
        """Yield each row with values that is not ignored, with its whole design."""
        headings: list[str] = []
        for row in self.columns.body:
            if [plain(field) for field in row.fields if field] in self._head_rows or self._is_comment(row):
                continue
            if all(self._is_head(column, text) for column, text in enumerate(row.fields) if text):
                raise self._second_table(row)
            if self._is_prose(row):
                self._check_separator(row)
                self.footnotes.append(row)
                continue
            for heading in self.footnotes:
                self._read_heading(heading, is_normal_assumed)
                headings.append(text_of(heading, self.sheet))
            self.footnotes.clear()
            is_entry = any(map(row.field, [*self.columns.values, self._innermost]))
            with at(self.sheet.place(row)):
                if is_entry or row.has_several_fields:
                    self._check_alignment(row)
                self._read_labels(row)
            if is_entry:
                labels = (*self._above.values(), *self._other_labels.values())
                if ignored := next(filter(self.glossary.is_ignored, labels), None):
                    self.ignored.setdefault(ignored, []).append(row)
                else:
                    self._check_doubts(row)
                    yield ValueRow(row, dict(self._above), tuple(headings))
                headings.clear()
            else:
                headings.append(text_of(row, self.sheet))
                self._means_of_block = self._above.get("means", "0")

    def _is_head(self, column: int, text: str) -> bool:
        """Say whether a field outside the labels sets a role that the heads of the values set."""
        settings = [] if column in self._design.values() else self.glossary.settings(text)
        return any(setting.role in next(iter(self.columns.values.values())) for setting in settings)

    def _second_table(self, row: SheetRow) -> InputError:
        return InputError(
            f"{self.sheet.place(row)}: this is neither a row nor the header again. A file has one set of heads, "
            "so move the lines from here on, with their header, to a file and a study of their own."
        )

    def _is_comment(self, row: SheetRow) -> bool:
        if not row.fields[0].startswith("#"):
            return False
        is_row = len(row.fields) > self._last_required and self._has_data(row)
        if is_row and self.columns.by_role.get("note") == 0:
            return False
        if is_row:
            self.remarks.append(f"{self.sheet.place(row)}: this line starts with #, and is taken for a comment.")
            labels = {role: row.field(column).lstrip("# ") for role, column in self._design.items()}
            self._doubts |= {role: row for role, text in labels.items() if text not in ("", self._above.get(role))}
        return True

    def _has_data(self, row: SheetRow) -> bool:
        named = (self._design[name] for name in self.glossary.placeholders)
        values = filter(None, map(row.field, [*self.columns.values, *named]))
        return any(looks_like_rate(text) or ILLEGIBLE.fullmatch(text) for text in values) or any(
            PATTERN.fullmatch(row.field(column)) for column in self._design.values()
        )

    def _is_prose(self, row: SheetRow) -> bool:
        first = next(column for column, field in enumerate(row.fields) if field)
        is_label = first not in self.columns.values and first != self.columns.by_role.get("note")
        if is_label and FOOTNOTE.match(row.fields[first]) and not any(map(PATTERN.fullmatch, row.fields)):
            return True
        if self._has_data(row) or any(PATTERN.match(row.field(x)) for x in self._design.values() if x > first):
            return False
        if "procedure" in self._design and self.glossary.setting(row.field(self._design["procedure"])):
            return False
        # Words in place of a value are a fault, unless they head the rows below.
        return first not in self.columns.values or self.glossary.setting(text_of(row, self.sheet)) is not None

    def _read_heading(self, row: SheetRow, is_normal_assumed: bool) -> None:
        text = text_of(row, self.sheet)
        is_ignored = self.glossary.is_ignored(text)
        has_heads = any(map(row.field, self._band)) or any(starmap(self._is_head, enumerate(row.fields)))
        if not is_ignored and (setting := self.glossary.setting(text) or self.glossary.setting(with_brackets(text))):
            self._set(setting.role, setting.text)
            if setting.role == "means":
                self._means_of_block = setting.text
        elif (row.has_several_fields and any(map(row.field, self.columns.values))) or (has_heads and not is_ignored):
            raise self._second_table(row)
        elif is_ignored:
            # Among named distributions, the rows below must not pass for those of the one above.
            if self._names_distributions and not OF_A_PART.search(text):
                self._above["distribution"] = text
        else:
            self.remarks.append(f"{self.sheet.place(row)}: '{text}' is taken for a heading that changes no scenario.")
            in_its_columns = {role for role, column in self._design.items() if row.field(column)}
            elsewhere = (self._above.keys() - self._design.keys()) | ({"distribution"} if is_normal_assumed else set())
            self._doubts |= dict.fromkeys(sorted(in_its_columns | elsewhere), row)

    @cached_property
    def _names_distributions(self) -> bool:
        headings = (self.glossary.setting(text_of(row, self.sheet)) for row in self.columns.body if self._is_prose(row))
        return "distribution" in {*self._design, *self._above, *(each.role for each in headings if each)}

    def _read_labels(self, row: SheetRow) -> None:
        texts = {column: row.field(column) for column in self._other_labels}
        self._other_labels |= {column: text for column, text in texts.items() if text and not DITTO.fullmatch(text)}
        for template in self.glossary.design.values():
            # An outer label is printed once, but an empty place after a filled one may be a group that the row lacks.
            for left, right in pairwise(self._design[name] for name in PLACEHOLDER.findall(template)):
                if row.field(left) and not row.field(right) and any(map(row.field, self.columns.values)):
                    raise InputError(
                        f"'{self.columns.heads[right]}' is empty. Fill it in, with a dash if it has no value."
                    )
        for role, column in self._design.items():
            text = row.field(column)
            if text and not DITTO.fullmatch(text):
                self._set(role, text.stored if isinstance(text, ShownNumber) and text.stored else text)
            elif not text and role == "means" and self._is_long:
                self._set(role, self._means_of_block)

    def _set(self, role: str, text: str) -> None:
        self._above.pop({"sds": "variances", "variances": "sds"}.get(role, ""), None)
        self._above[role] = text
        self._doubts.pop(role, None)

    def _check_separator(self, row: SheetRow) -> None:
        """Refuse a row that came as one field, which would pass for a footnote."""
        for separator in SEPARATORS:
            parts = [part.strip() for part in row.fields[0].split(separator)]
            has_pattern = any(":" in part and PATTERN.fullmatch(part) for part in parts)
            if has_pattern and any(map(looks_like_rate, parts)) and not FOOTNOTE.match(parts[0]):
                raise InputError(f"{self.sheet.place(row)}: this row is not parted into fields as the header is.")

    def _check_doubts(self, row: SheetRow) -> None:
        if self._doubts:
            role, doubt = next(iter(self._doubts.items()))
            raise InputError(
                f"{self.sheet.place(doubt)}: '{text_of(doubt, self.sheet)}' is not read, but may give the {role} of "
                f"line {row.line}. Give the {role} there, or say under published.heads what this means, or 'ignore'."
            )

    def _check_alignment(self, row: SheetRow) -> None:
        if not self.sheet.separator:
            return
        comma_splits = self.columns.values if self.sheet.separator == "," else {}
        labels = self._design.values()
        heads = [head or ("(no head)" if column in labels else "") for column, head in enumerate(self.columns.heads)]
        check_alignment(row, heads, self._last_required, comma_splits)
        for column in comma_splits:
            is_note = column + 1 == self.columns.by_role.get("note")
            if (is_note or column + 1 in self.columns.unread) and may_be_split(row, column):
                cause = f"{row.fields[column]},{row.fields[column + 1]} could be one value with a decimal comma."
                if is_note:
                    raise InputError(f"{cause} Use a point, or else put a word in the note.")
                self.remarks.append(f"{self.sheet.place(row)}: {cause} It is read as {row.fields[column]}.")
