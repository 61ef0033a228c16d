"""The printed values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from reanova.errors import InputError, at
from reanova.locations import ROOT
from reanova.papers.terms.tables import Cell, Table
from reanova.spreadsheets import read_records
from reanova.user_files import decimal

PUBLISHED = ROOT / "config" / "published"
REQUIRED_COLUMNS = ("row", "column", "procedure", "value")


@dataclass(frozen=True)
class Printed:
    """One line of a published file, with its item."""

    fields: Mapping[str, str]

    @property
    def text(self) -> str:
        return self.fields["value"].strip()

    @cached_property
    def number(self) -> Decimal | None:
        """The printed number, or None where the cell is illegible."""
        return decimal(self.text.lstrip("<>")) if self.text else None

    @property
    def last_digit(self) -> float:
        """One unit of the last printed digit."""
        return 0.0 if self.number is None else 10.0 ** int(self.number.as_tuple().exponent)

    @property
    def position(self) -> tuple[int, int]:
        return int(self.fields["row"]), int(self.fields["column"])


def read_published(paper: str, item: str) -> list[Printed]:
    """Read the printed values of one table or figure. A table that only states a design has none."""
    path = PUBLISHED / paper / f"{item}.csv"
    lines = []
    for number, fields in read_records(path, REQUIRED_COLUMNS) if path.exists() else ():
        with at(f"{path}, line {number}"):
            if not (fields["row"].isdecimal() and fields["column"].isdecimal()):
                raise InputError("row and column must be whole numbers.")
            value = f"{decimal(fields['value']):f}" if "," in fields["value"] else fields["value"]
            lines.append(Printed({**fields, "item": item, "value": value}))
            _ = lines[-1].number
    return lines


def paired(paper: str, table: Table, lines: Sequence[Printed]) -> Iterator[tuple[Cell, Printed]]:
    """Pair each published line with the cell at its position. Neither side may have one to spare."""
    cells = {(row, column): cell for row, column, cell in table.cells()}
    for printed in lines:
        cell = cells.pop(printed.position, None)
        if cell is None or cell.procedure != printed.fields["procedure"]:
            raise InputError(
                f"The published file of {paper} {table.name} has '{printed.fields['procedure']}' at row and column "
                f"{printed.position}, which is repeated or not in the table's design."
            )
        yield cell, printed
    if cells:
        raise InputError(f"The published file of {paper} {table.name} lacks row and column {next(iter(cells))}.")
