"""A rate that rests on many undefined statistics says so."""

import pytest

from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates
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
