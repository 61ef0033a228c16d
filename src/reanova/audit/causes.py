"""The cells that do not agree, by cause."""

from collections.abc import Sequence
from statistics import median
from typing import NamedTuple

from reanova.audit.records import DEVIATING, AuditedEntry, CellRecord, Findings


class Cause(NamedTuple):
    """The cells of one paper that deviate for one reason."""

    paper: Findings
    entry: AuditedEntry | None  # None for cells that the register does not account for
    cells: list[CellRecord]

    @property
    def title(self) -> str:
        return self.entry.title if self.entry else "Values that deviate for no known cause"

    @property
    def median_difference(self) -> float:
        """The median absolute difference from the method as described, in the paper's unit."""
        return median(abs(cell.difference) for cell in self.cells)

    @property
    def are_rates(self) -> bool:
        return all(cell.se_published for cell in self.cells)

    @property
    def weight(self) -> float:
        """How far its rates would mislead a reader: the sum of their differences, as proportions."""
        return sum(abs(cell.difference) for cell in self.cells if cell.se_published) / self.paper.unit


def causes(papers: Sequence[Findings]) -> list[Cause]:
    """Group the cells that do not agree under one cause each, and put the weightiest cause first."""
    found = []
    for paper in papers:
        entries = {entry.id: entry for entry in paper.entries}
        by_cause: dict[str, list[CellRecord]] = {}
        for cell in paper.cells:
            if cell.verdict in DEVIATING:
                by_cause.setdefault(_cause_of(cell, entries), []).append(cell)
        found += [Cause(paper, entries.get(name), cells) for name, cells in by_cause.items()]
    return sorted(found, key=lambda cause: (-cause.weight, -len(cause.cells)))


def _cause_of(cell: CellRecord, entries: dict[str, AuditedEntry]) -> str:
    if cell.verdict == "explained":
        return cell.reading.split(";")[0]  # another method comes before a smaller run
    named = (name for kind in ("misprint", "unexplained") for name in cell.entry_ids if entries[name].kind == kind)
    return next(named, "")
