"""A rate that rests on many undefined statistics says so."""

import pytest

from reanova.audit.published import Printed
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.quantities import rate
from reanova.papers.terms.tables import Cell
from reanova.report.wording import agreement_of
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, scenario


def rates_with(undefined: int, outcome: Outcome) -> Rates:
    """Make the rates of 10,000 data sets, of which 500 rejected."""
    counts = Counts.zeros(1, 20)
    counts.replications[:], counts.null_replications[:], counts.rejections[:] = 500, 500, 25
    counts.undefined[:] = undefined
    return Rates([([outcome], counts)])


@pytest.mark.parametrize(
    ("undefined", "alpha", "is_often"), [(0, 0.05, False), (49, 0.05, False), (51, 0.05, True), (11, 0.01, True)]
)
def test_undefined_statistics_matter_from_a_tenth_of_alpha(undefined: int, alpha: float, is_often: bool) -> None:
    outcome = Outcome(scenario("normal", [5, 5]), "welch", alpha=alpha)
    assert rates_with(undefined, outcome).is_often_undefined(outcome) is is_often


@pytest.mark.parametrize("undefined", [3, 3490])
def test_the_audit_says_so_at_the_cell_and_in_its_opening(undefined: int) -> None:
    outcome = Outcome(scenario("normal", [5, 5]), "welch")
    auditor = Auditor("study", rates_with(undefined, outcome), RunSize(1000), 100, 1)
    printed = Printed({"item": "table", "row": "1", "column": "1", "procedure": "W", "value": "5.0"})
    (cell,) = map(auditor.record, auditor.judge([(Cell("W", rate(outcome)), printed)]))
    assert ("undefined in 34.9% of our data sets" in cell.note) is (undefined > 3)
    assert ("For 1 value the statistic was often undefined" in agreement_of([cell])) is (undefined > 3)
