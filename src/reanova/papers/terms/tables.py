"""A printed table: its layout, and the quantity behind each cell."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reanova.papers.terms.quantities import Quantity
from reanova.simulation.scenarios import Outcome


class Reading(NamedTuple):
    """What the paper's numbers suggest was run, where that is not what it says. `id` is a register entry."""

    id: str
    quantity: Quantity


@dataclass(frozen=True)
class Cell:
    """One number of a table, with the quantity that it stands for."""

    procedure: str  # the paper's own head
    quantity: Quantity | None  # by the method as described
    reading: Reading | None = None
    rivals: Mapping[str, Quantity] = field(default_factory=dict)  # by their ids in the register
    not_comparable: str = ""  # the reason

    @property
    def outcomes(self) -> Iterator[Outcome]:
        """The outcomes that the cell's verdict needs. Rivals only inform the register."""
        for quantity in (self.quantity, self.reading and self.reading.quantity):
            yield from quantity.outcomes if quantity else ()


class Column(NamedTuple):
    head: str
    group: str = ""  # a head that spans neighbouring columns
    is_guide: bool = False  # added for the reader, and so left out of the LaTeX table


class Row(NamedTuple):
    entries: Sequence[Cell | str]
    is_italic: bool = False
    heading: str = ""  # a line of text above it


@dataclass(frozen=True)
class Table:
    name: str  # as in the published files
    title: str
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Row]
    decimals: int | None = None  # None where each cell has its own

    def cells(self) -> Iterator[tuple[int, int, Cell]]:
        """Yield each cell with its row and column as in the published files: from 1, and not counting the labels."""
        for row_number, row in enumerate(self.rows, 1):
            cells = (entry for entry in row.entries if isinstance(entry, Cell))
            for column_number, cell in enumerate(cells, 1):
                yield row_number, column_number, cell

    @property
    def outcomes(self) -> Iterator[Outcome]:
        for _, _, cell in self.cells():
            yield from cell.outcomes


def columns(*heads: str, group: str = "") -> list[Column]:
    """Make a column for each head, under one spanning head if `group` is given."""
    return [Column(head, group) for head in heads]
