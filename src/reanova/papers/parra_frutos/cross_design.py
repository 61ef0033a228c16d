"""What the paper contributes to the cross-design comparison."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.parra_frutos import design
from reanova.papers.terms.contribution import Contribution, Recommendation, everywhere
from reanova.papers.terms.traits import is_balanced, is_highly_skewed
from reanova.simulation.scenarios import Scenario


def _scenarios() -> Iterator[Scenario]:
    in_both_parts = (design.EQUAL, design.RISING, design.FALLING)
    settings = [
        *product(design.NINE_SIZES, (*in_both_parts, design.ONE_LARGE)),
        *product(design.FOURTEEN_SIZES, in_both_parts),
    ]
    for name, (sizes, variances) in product(design.DISTRIBUTIONS, settings):
        yield design.outcome("B", name, sizes, variances).scenario


def _is_small_and_unequal(setting: Scenario) -> bool:
    """Tell whether the group sizes are like those of Tables 1 and 2."""
    return max(setting.sizes) <= 30 and not is_balanced(setting)


# The paper calls the exponential distribution highly skewed, but not yet chi-square(4).
CONTRIBUTION = Contribution(
    author="Parra-Frutos",
    scenarios=_scenarios,
    recommendations=[
        Recommendation(
            "Noguchi-Gel Welch, James or Alexander-Govern (simulated), for small unequal groups without high skew",
            ("welch_noguchi_gel", "james_second_order_noguchi_gel", "alexander_govern_noguchi_gel"),
            lambda x: _is_small_and_unequal(x) and not is_highly_skewed(x),
            "simulated",
        ),
        Recommendation(
            "Noguchi-Gel Brown-Forsythe (simulated), for small unequal groups with high skew",
            ("brown_forsythe_noguchi_gel",),
            lambda x: _is_small_and_unequal(x) and is_highly_skewed(x),
            "simulated",
        ),
    ],
    size_adjusted={"variances": everywhere},
)
