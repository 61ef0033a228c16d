"""The audit of a paper, or of one of its tables, with the same result either way."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from reanova.audit.implied import ImpliedCount, implied_count
from reanova.audit.published import Printed
from reanova.audit.register import Entry
from reanova.audit.values import median_of, printings, with_means
from reanova.audit.verdicts import Auditor, Judged
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.quantities import Quantity, rate
from reanova.papers.terms.tables import Cell
from reanova.simulation.rates import Rates

Pairs = Sequence[tuple[Cell, Printed]]


class PrintedPoint(NamedTuple):
    """The printed value behind a point of a figure."""

    value: float = math.nan
    has_misprint: bool = False  # it is a registered misprint, or a mean that includes one


def printed_points(pairs: Pairs, register: Sequence[Entry] = ()) -> Callable[[Quantity], PrintedPoint]:
    """Return a function that gives the printed value behind a point of a figure, which is NaN if there is none.

    A bound such as <.001 is no value. A mean that is not printed is taken from its parts.
    """
    copies = printings([(cell, printed) for cell, printed in pairs if not printed.text.startswith(("<", ">"))])
    misprints = [entry for entry in register if entry.kind == "misprint"]
    sound = {
        quantity: [x for x in printed if not any(entry.covers(x.fields) for entry in misprints)]
        for quantity, printed in copies.items()
    }
    value = with_means(lambda x: Measured(median_of(sound[x] or copies[x])) if x in copies else None)

    def point(quantity: Quantity) -> PrintedPoint:
        if value(quantity).is_missing:
            return PrintedPoint()
        parts = [quantity] if quantity in copies else map(rate, quantity.outcomes)
        return PrintedPoint(value(quantity).value, not all(sound[part] for part in parts))

    return point


class PaperAudit:
    """The verdicts on a paper's cells, first at the run size that it states and then at any that we infer."""

    def __init__(self, paper: Paper, pairs: Pairs, rates: Rates, register: Sequence[Entry]) -> None:
        self.paper, self.pairs = paper, pairs
        self.auditor = Auditor(paper.key, rates, paper.run, paper.unit, paper.cell_count, register)

    @cached_property
    def at_stated_count(self) -> list[Judged]:
        """The cells, judged as if the paper ran as many replications as it states."""
        return self.auditor.judge(self.pairs)

    @cached_property
    def implied_counts(self) -> dict[str, ImpliedCount]:
        """The estimated size of the paper's run, for each register entry that doubts the stated one."""
        return {
            entry.id: implied_count(self.auditor, (cell for cell in self.at_stated_count if entry in cell.entries))
            for entry in self.auditor.register
            if entry.implied_replications
        }

    @cached_property
    def cells(self) -> list[Judged]:
        """The cells with their final verdicts, which allow for a smaller run where the register has one."""
        cells = []
        for cell in self.at_stated_count:
            entry = next((entry for entry in cell.entries if entry.implied_replications), None)
            if entry and not cell.cell.not_comparable:
                cell = self.auditor.with_smaller_run(cell, entry, self.implied_counts[entry.id].replications)
            cells.append(cell)
        return cells
