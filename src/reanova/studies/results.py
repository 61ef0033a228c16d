"""A study's rates, and the audit of its published values."""

import math
from functools import cached_property

from reanova.audit.fits import fits_by
from reanova.audit.published import Printed
from reanova.audit.records import CellRecord, GroupFit, Tally, tally
from reanova.audit.verdicts import Auditor, Judged
from reanova.inputs.study import Study
from reanova.rates import Rates, RunSize
from reanova.replication.quantities import Quantity, rate
from reanova.replication.tables import Cell

RATE_COLUMNS = (
    "distribution",
    "sizes",
    "variances",
    "means",
    "procedure",
    "rate",
    "se",
    "undefined",
    "replications",
)


class Results:
    def __init__(self, name: str, study: Study, rates: Rates) -> None:
        self.name, self.study, self.rates = name, study, rates
        self.auditor = None
        if published := study.published:
            # Simulated critical values are taken to rest on as many data sets as the rates, as in the papers here.
            run = RunSize(published.replications, published.replications)
            self.auditor = Auditor(name, rates, run, published.unit, len(published.lines))

    @cached_property
    def rate_rows(self) -> list[dict[str, object]]:
        return [
            {**outcome.scenario.labels(), "procedure": outcome.procedure, **self.rates.columns(outcome)}
            for outcome in self.study.outcomes
        ]

    @cached_property
    def cells(self) -> list[Judged]:
        if not (self.auditor and self.study.published):
            return []
        pairs = []
        for row, (scenario, procedure, value, note) in enumerate(self.study.published.lines, 1):
            fields = {
                "item": self.study.published.file,
                "row": str(row),
                "column": "1",
                "procedure": procedure,
            }
            cell = Cell(procedure, rate(self.study.outcome(scenario, procedure)))
            pairs.append((cell, Printed({**fields, "value": value, "note": note})))
        return self.auditor.judge(pairs)

    @cached_property
    def records(self) -> list[CellRecord]:
        return [self.auditor.record(cell) for cell in self.cells] if self.auditor else []

    @property
    def counts(self) -> Tally:
        return tally(self.records)

    @property
    def fits(self) -> list[GroupFit]:
        return fits_by(self.cells, lambda cell: cell.cell.procedure)

    @cached_property
    def _printed(self) -> dict[Quantity | None, float]:
        return {cell.cell.quantity: float(cell.printed.text) for cell in self.cells if cell.printed.text}

    def printed_proportion(self, quantity: Quantity) -> float:
        return self._printed.get(quantity, math.nan) / (self.auditor.unit if self.auditor else 1)
