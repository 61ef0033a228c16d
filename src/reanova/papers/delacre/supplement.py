"""The rates in the authors' two workbooks: one table per sheet, with one row per condition."""

from itertools import product

from reanova.papers.delacre.design import (
    CONDITIONS,
    CONFIGURATIONS,
    HEADS,
    NULL_GROUP_COUNTS,
    POWER_GROUP_COUNTS,
    RUN,
    WIDE,
    Setting,
)
from reanova.papers.terms.quantities import MeanRate, rate
from reanova.papers.terms.tables import Cell, Column, Row, Table
from reanova.simulation.scenarios import Outcome

GROUP_COUNTS = {"type_i_error": NULL_GROUP_COUNTS, "power": POWER_GROUP_COUNTS}


def _cell(setting: Setting, head: str) -> Cell:
    outcome = setting.outcome(head)
    if setting.configuration != WIDE:
        return Cell(head, rate(outcome))
    if setting.shift:
        return Cell(head, rate(outcome), rivals={"wide_has_nominal_sd": rate(Outcome(setting.nominal, HEADS[head]))})
    # The other Laplace sheet has the same experiment. This is a run of its own, not a second printing of that one.
    return Cell(head, MeanRate((outcome,), run=RUN))


def _sheet(measure: str, name: str) -> Table:
    heads = list(product(GROUP_COUNTS[measure], HEADS))
    shift = int(measure == "power")
    rows = [Row([_cell(Setting(name, k, condition, shift), head) for k, head in heads]) for condition in CONDITIONS]
    title = f"Workbook, {'power' if shift else 'Type I error'}: {CONFIGURATIONS[name].label.lower()}"
    return Table(f"{measure}_{name}", title, "", [Column(head, f"k = {k}") for k, head in heads], rows)


def tables() -> list[Table]:
    """Make a table for each sheet of the authors' workbooks."""
    return [_sheet(measure, name) for measure in GROUP_COUNTS for name in CONFIGURATIONS]
