"""What the conclusions compare, and the limits that they share. Rates are in percent."""

import math
from collections.abc import Iterable, Sequence
from itertools import product

from reanova.papers.clinch.design import (
    C_VALUES,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    MEAN_SPACINGS,
    MEAN_TESTS,
    NEGATIVE,
    PAIRINGS,
    POSITIVE,
    RUN,
    TOTALS,
    VARIANCE_TESTS,
    Condition,
    to_scenario,
)
from reanova.papers.clinch.result_tables import DISTINCT_NULLS
from reanova.papers.terms.claims import Assertion, Cases, OurLimit, Unit, within
from reanova.papers.terms.measured import Measured, Values, mean
from reanova.papers.terms.names import names_of
from reanova.papers.terms.quantities import Quantity

# The prose rounds many of its figures to a multiple of five.
ROUGHLY = OurLimit(2.5, others=(0.5,))
# The thesis never says what level is unacceptable. This is Bradley's liberal limit, and its own flag in Table 13.
TOO_HIGH = OurLimit(7.5, others=(6,))
# The thesis calls a difference in power of about five points slight.
SLIGHT = OurLimit(5, others=(2.5, 10))
# Table 13 flags a Type I error rate that is one point from 5%.
NOTICEABLE = OurLimit(1, others=(0.5, 2.5))
UNEQUAL_C = C_VALUES[1:]

_SINGLE_TESTS = names_of(MEAN_TESTS)
_PRETESTS = {
    "BS": "Box-Scheffé",
    "JK": "jackknife",
    "BF": "Brown-Forsythe",
    "BA": "Box-Andersen",
    "B": "Bartlett",
    "CM": "combined M",
}
# What a reader calls the procedure behind each column head.
NAMES = {
    **_SINGLE_TESTS,
    **names_of(VARIANCE_TESTS),
    **{
        f"F{head}/{tag}": f"{test} after a {pretest} pretest of variances"
        for (head, test), (tag, pretest) in product(list(_SINGLE_TESTS.items())[1:], _PRETESTS.items())
    },
    "T1": "the F-test on logarithms",
    "T2": "the F-test on square roots",
    "T3": "the F-test on reciprocals",
    "T4": "the F-test on the scale that a test of variances chooses",
}
PAIRED = {POSITIVE: "where larger groups have larger variances", NEGATIVE: "where larger groups have smaller variances"}
MEANS_PAIRED = {POSITIVE: "the means rise with the variances", NEGATIVE: "the means fall as the variances rise"}


def nulls(distributions: Iterable[str] = DISTRIBUTIONS, totals: Iterable[int] = TOTALS) -> list[Condition]:
    """List the conditions of Tables 6 and 7."""
    return [Condition(name, total, *rest) for name, total, rest in product(distributions, totals, DISTINCT_NULLS)]


def over_c(design: Condition, c_values: Sequence[float] = C_VALUES) -> list[Condition]:
    """List the design at each degree of heterogeneity."""
    return [design._replace(c=c) for c in c_values]


def with_unequal_means(conditions: Iterable[Condition], pairings: Sequence[str] = PAIRINGS) -> list[Condition]:
    """List each condition with both patterns of means, in each of these pairings with the variances."""
    settings = product(conditions, MEAN_SPACINGS, pairings)
    return [condition._replace(mean_pattern=name, mean_pairing=pairing) for condition, name, pairing in settings]


def tabled_powers(total: int, distributions: Sequence[str] = tuple(DISTRIBUTIONS)) -> list[Condition]:
    """List the distinct conditions of Table 8 or 9."""
    designs = (Condition(name, total, *sizes) for name in distributions for sizes in EXTREME_SIZE_SETTINGS)
    conditions = with_unequal_means(x for design in designs for x in over_c(design))
    return list({to_scenario(x): x for x in reversed(conditions)}.values())


def rates(value: Values, head: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """Give the rate of a procedure in each condition."""
    return {condition.describe(): value(condition.rate(head)) for condition in conditions}


def leads(value: Values, first: str, second: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """Find how much more often the first procedure rejects than the second, in each condition."""
    return {x.describe(): value(x.rate(first)) - value(x.rate(second)) for x in conditions}


def distance(value: Values, head: str, condition: Condition) -> Measured:
    """Return how far a procedure's Type I error rate is from 5%."""
    return abs(value(condition.rate(head)) - 5)


def gains_in_control(value: Values, first: str, second: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """Find how much closer to 5% the first procedure is than the second, in each condition."""
    return {x.describe(): distance(value, second, x) - distance(value, first, x) for x in conditions}


def mean_of_legible(cases: Iterable[Measured]) -> Measured:
    """Return the mean of the cases that the source has."""
    return mean(case for case in cases if not case.is_missing)


def with_run_error(value: Values) -> Values:
    """Make each rate at least as uncertain as in the thesis's run. A figure quoted from that run is no sharper."""

    def blurred(quantity: Quantity) -> Measured:
        rate = value(quantity)
        run_variance = rate.value * (100 - rate.value) / (RUN.replications * len(set(quantity.outcomes)))
        return rate + Measured(0, {quantity: math.sqrt(max(run_variance - rate.se**2, 0))})

    return blurred


def about(says: str, cases: Cases, figure: float, rounding: float, unit: Unit = "points") -> Assertion:
    """Assert that the value is a figure of the prose, but for its rounding."""
    return within(says, cases, figure - rounding, figure + rounding, unit)


def rate_of(head: str) -> str:
    """Name a procedure's Type I error rate, as the subject of a clause."""
    return f"the Type I error rate of {NAMES[head]}"


def more_power(first: str, second: str) -> str:
    """Say that the first procedure is the more powerful."""
    return f"{NAMES[first]} has more power than {NAMES[second]}"
