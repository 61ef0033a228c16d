"""What the paper contributes to the cross-design comparison."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.hartung.design import DESIGNS, GROUP_COUNTS, NULL, ONE_APART, SHAPES, SPACED, Line
from reanova.papers.terms.contribution import Contribution, Recommendation, everywhere
from reanova.papers.terms.traits import is_normal
from reanova.simulation.scenarios import Scenario


def _scenarios() -> Iterator[Scenario]:
    for line in product(SHAPES, GROUP_COUNTS, DESIGNS, (NULL, ONE_APART, SPACED)):
        yield Line(*line).scenario


CONTRIBUTION = Contribution(
    author="Hartung",
    scenarios=_scenarios,
    recommendations=[
        Recommendation("Mehrotra", ("mehrotra",), minds_too_few=False),
        Recommendation("Adjusted Welch, for normal data", ("welch_adjusted",), is_normal, minds_too_few=False),
    ],
    size_adjusted={"means": everywhere},
)
