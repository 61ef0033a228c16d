"""The audit of a paper, or of one of its tables, with the same result either way."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from statistics import fmean, median
from typing import NamedTuple

from reanova.audit.implied import ImpliedCount, implied_count
from reanova.audit.published import Printed
from reanova.audit.register import Entry
from reanova.audit.verdicts import Auditor, Judged
from reanova.rates import Rates
from reanova.replication.paper import Paper
from reanova.replication.quantities import MeanRate, Quantity, rate
from reanova.replication.tables import Cell

Pairs = Sequence[tuple[Cell, Printed]]


def printings(pairs: Pairs) -> dict[Quantity, list[Printed]]:
    """Every legible printing of each quantity."""
    copies: dict[Quantity, list[Printed]] = {}
    for cell, printed in pairs:
        if cell.quantity and printed.number is not None and not cell.not_comparable:
            copies.setdefault(cell.quantity, []).append(printed)
    return copies


class PrintedPoint(NamedTuple):
    value: float = math.nan
    has_misprint: bool = False  # it is a registered misprint, or a mean that includes one


def printed_points(pairs: Pairs, register: Sequence[Entry] = ()) -> Callable[[Quantity], PrintedPoint]:
    """Return a function that gives the printed value behind a point of a figure, which is NaN if there is none.

    A bound such as <.001 is no value. A mean that is not printed is taken from its parts.
    """
    copies = printings([(cell, printed) for cell, printed in pairs if not printed.text.startswith(("<", ">"))])
    misprints = [entry for entry in register if entry.kind == "misprint"]

    def point(quantity: Quantity) -> PrintedPoint:
        if quantity in copies:
            sound = [x for x in copies[quantity] if not any(entry.covers(x.fields) for entry in misprints)]
            return PrintedPoint(median(float(x.number or 0) for x in sound or copies[quantity]), not sound)
        if isinstance(quantity, MeanRate) and len(quantity.terms) > 1:
            parts = [point(rate(outcome)) for outcome in quantity.terms]
            if not math.isnan(mean := fmean(part.value for part in parts)):
                return PrintedPoint(mean, any(part.has_misprint for part in parts))
        return PrintedPoint()

    return point


class PaperAudit:
    def __init__(self, paper: Paper, pairs: Pairs, rates: Rates, register: Sequence[Entry]) -> None:
        self.paper, self.pairs = paper, pairs
        self.auditor = Auditor(paper.key, rates, paper.run, paper.unit, paper.cell_count, register)

    @cached_property
    def at_stated_count(self) -> list[Judged]:
        return self.auditor.judge(self.pairs)

    @cached_property
    def implied_counts(self) -> dict[str, ImpliedCount]:
        return {
            entry.id: implied_count(self.auditor, (cell for cell in self.at_stated_count if entry in cell.entries))
            for entry in self.auditor.register
            if entry.implied_replications
        }

    @cached_property
    def cells(self) -> list[Judged]:
        cells = []
        for cell in self.at_stated_count:
            entry = next((entry for entry in cell.entries if entry.implied_replications), None)
            if entry and not cell.cell.not_comparable:
                cell = self.auditor.with_smaller_run(cell, entry, self.implied_counts[entry.id].replications)
            cells.append(cell)
        return cells
