"""What the conclusions compare, and the limits that they share. Rates are in percent."""

import math
from collections.abc import Iterable, Sequence
from itertools import product

from reanova.papers.clinch.design import (
    C_VALUES,
    DISTRIBUTIONS,
    MEAN_SPACINGS,
    PAIRINGS,
    RUN,
    TOTALS,
    Condition,
)
from reanova.papers.clinch.result_tables import DISTINCT_NULLS
from reanova.replication.claims import Assertion, Cases, OurLimit, within
from reanova.replication.measured import Measured, Values, mean
from reanova.replication.quantities import Quantity

# The prose rounds many of its figures to a multiple of five.
ROUGHLY = OurLimit(2.5, others=(0.5,))
# The thesis never says what level is unacceptable. This is Bradley's liberal limit, and its own flag in Table 13.
TOO_HIGH = OurLimit(7.5, others=(6,))
# The thesis calls a difference in power of about five points slight.
SLIGHT = OurLimit(5, others=(2.5, 10))
UNEQUAL_C = C_VALUES[1:]


def nulls(distributions: Iterable[str] = DISTRIBUTIONS, totals: Iterable[int] = TOTALS) -> list[Condition]:
    """The conditions of Tables 6 and 7."""
    return [Condition(name, total, *rest) for name, total, rest in product(distributions, totals, DISTINCT_NULLS)]


def over_c(design: Condition, c_values: Sequence[float] = C_VALUES) -> list[Condition]:
    """The design at each degree of heterogeneity."""
    return [design._replace(c=c) for c in c_values]


def with_unequal_means(conditions: Iterable[Condition], pairings: Sequence[str] = PAIRINGS) -> list[Condition]:
    """Each condition with both patterns of means, in each of these pairings with the variances."""
    settings = product(conditions, MEAN_SPACINGS, pairings)
    return [condition._replace(mean_pattern=name, mean_pairing=pairing) for condition, name, pairing in settings]


def rates(value: Values, head: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """The rate of a procedure in each condition."""
    return {condition.describe(): value(condition.rate(head)) for condition in conditions}


def leads(value: Values, first: str, second: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """How much more often the first procedure rejects than the second, in each condition."""
    return {x.describe(): value(x.rate(first)) - value(x.rate(second)) for x in conditions}


def distance(value: Values, head: str, condition: Condition) -> Measured:
    """How far the level is from 5%."""
    return abs(value(condition.rate(head)) - 5)


def gains_in_control(value: Values, first: str, second: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """How much closer to 5% the first procedure is than the second, in each condition."""
    return {x.describe(): distance(value, second, x) - distance(value, first, x) for x in conditions}


def mean_of_legible(cases: Iterable[Measured]) -> Measured:
    """The mean of the cases that the source has."""
    return mean(case for case in cases if not case.is_missing)


def with_run_error(value: Values) -> Values:
    """The rates, each at least as uncertain as in the thesis's run. A figure quoted from that run is no sharper."""

    def blurred(quantity: Quantity) -> Measured:
        rate = value(quantity)
        run_variance = rate.value * (100 - rate.value) / (RUN.replications * len(set(quantity.outcomes)))
        return rate + Measured(0, {quantity: math.sqrt(max(run_variance - rate.se**2, 0))})

    return blurred


def about(subject: str, cases: Cases, figure: float, rounding: float) -> Assertion:
    """The value is a figure of the prose, but for its rounding."""
    return within(subject, cases, figure - rounding, figure + rounding)
