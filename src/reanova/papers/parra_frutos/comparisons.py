"""The comparisons of Type I error rates and powers of which the conclusions are made. Rates are proportions."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reanova.papers.parra_frutos.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EQUAL,
    EXPONENTIAL,
    FOURTEEN_SIZES,
    MIXED,
    NINE_SIZES,
    NORMAL,
    UNIFORM,
    Four,
    T,
    outcome,
)
from reanova.papers.parra_frutos.tables import Settings, mean_rate
from reanova.papers.terms.claims import Assertion, above, below, judged_by, within
from reanova.papers.terms.measured import Measured, Values, largest
from reanova.papers.terms.quantities import rate
from reanova.simulation.scenarios import pattern

# The author's limits: Bradley's liberal ones, and a narrower pair.
ROBUST, NARROW = (0.025, 0.075), (0.035, 0.065)
EVERY_SHAPE = list(DISTRIBUTIONS)
SYMMETRIC = [NORMAL, T, MIXED, UNIFORM]
NOT_HIGHLY_SKEWED = [*SYMMETRIC, CHI_SQUARE]
WITHOUT_OUTLIERS = [name for name in DISTRIBUTIONS if name != MIXED]
SUITED_TO_GROUP_A = [name for name in NOT_HIGHLY_SKEWED if name != MIXED]
ALL_SIZES = list(dict.fromkeys(NINE_SIZES + FOURTEEN_SIZES))
FIVES = [(5, 5, 5, 5)]
LEVENE, BROWN_FORSYTHE, RECOMMENDED = "L50(NG)e", "BF(NG)e", ["W(NG)e", "J(NG)e", "AG(NG)e"]
LABELS = {
    NORMAL: "normal data",
    T: "t data with 4 df",
    MIXED: "normal data with outliers",
    UNIFORM: "uniform data",
    CHI_SQUARE: "chi-square data with 4 df",
    EXPONENTIAL: "exponential data",
}
_TESTS = {
    "B": "Bartlett's test",
    "B2": "the kurtosis-adjusted Bartlett test",
    "L50": "Levene's test",
    "W": "Welch's test",
    "J": "James's test",
    "J1": "James's first-order test",
    "J2": "James's second-order test",
    "BF": "the Brown-Forsythe test of means on deviations",
    "BFR": "Rubin's test",
    "AG": "the Alexander-Govern test",
}


def plainly_named(head: str) -> str:
    """Name a test in words, without its variant."""
    return _TESTS[head.partition("(")[0].removesuffix("e")]


def named(head: str) -> str:
    """Name a test in words, followed by the paper's symbol for its variant."""
    return f"{plainly_named(head)} {head}"


def points(difference: float) -> str:
    """Write a difference of proportions in percentage points."""
    return "1 point" if difference == 0.01 else f"{100 * difference:g} points"


def setting_name(name: str, sizes: Four, variances: Four = EQUAL) -> str:
    """Name a condition in words."""
    text = f"{LABELS[name]}, sizes {pattern(sizes)}"
    return text if variances == EQUAL else f"{text}, variances {pattern(variances)}"


def with_variant(variant: str, tests: Iterable[str]) -> list[str]:
    """List the heads of these tests with a refinement, such as (NG)e."""
    return [test + variant for test in tests]


def rates_of(value: Values, head: str, names: Iterable[str], settings: Settings) -> dict[str, Measured]:
    """Return a test's rejection rates, by the name of their condition."""
    return {setting_name(name, *x): value(rate(outcome(head, name, *x))) for name, x in product(names, settings)}


def levels_of(value: Values, head: str, names: Iterable[str], sizes: Iterable[Four]) -> dict[str, Measured]:
    """Return a test's Type I error rates, by the name of their condition."""
    return rates_of(value, head, names, [(each, EQUAL) for each in sizes])


def level_errors(value: Values, head: str, names: Iterable[str], sizes: Iterable[Four]) -> dict[str, Measured]:
    """Return the distances of a test's Type I error rates from 0.05."""
    return {case: abs(level - 0.05) for case, level in levels_of(value, head, names, sizes).items()}


def level_gains(
    value: Values, head: str, other: str, names: Sequence[str], sizes: Sequence[Four]
) -> dict[str, Measured]:
    """Return how much closer to 0.05 the Type I error rate of the first test is, in each condition."""
    errors, others = (level_errors(value, each, names, sizes) for each in (head, other))
    return {case: others[case] - error for case, error in errors.items()}


def power_leads(value: Values, head: str, other: str, names: Sequence[str], settings: Settings) -> dict[str, Measured]:
    """Return how much more power the first test has, in each condition."""
    powers, others = (rates_of(value, each, names, settings) for each in (head, other))
    return {case: power - others[case] for case, power in powers.items()}


def mean_powers(value: Values, head: str, names: Iterable[str], settings: Settings) -> dict[str, Measured]:
    """Return a test's mean power for each distribution, as Table 2 prints it."""
    return {LABELS[name]: value(mean_rate(head, name, settings)) for name in names}


def closer(head: str, other: str) -> str:
    """Say that the first test controls the Type I error rate better."""
    return f"{named(head)} is closer to 5% than {named(other)}"


def are_robust(value: Values, heads: Iterable[str], names: Sequence[str], sizes: Sequence[Four]) -> Iterator[Assertion]:
    """Assert that every Type I error rate is within Bradley's liberal limits."""
    for head in heads:
        says = f"the Type I error rate of {named(head)} is between 2.5% and 7.5%"
        yield within(says, levels_of(value, head, names, sizes), *ROBUST)


def are_too_conservative(
    value: Values, heads: Iterable[str], names: Sequence[str], sizes: Sequence[Four]
) -> Iterator[Assertion]:
    """Assert that every Type I error rate is below Bradley's lower limit."""
    for head in heads:
        says = f"the Type I error rate of {named(head)} is below 2.5%"
        yield below(says, levels_of(value, head, names, sizes), ROBUST[0])


def is_too_liberal(
    value: Values, head: str, names: Sequence[str], sizes: Sequence[Four], limit: float = ROBUST[1]
) -> Assertion:
    """Assert that every Type I error rate is above the limit."""
    says = f"the Type I error rate of {named(head)} exceeds {limit:.1%}"
    return above(says, levels_of(value, head, names, sizes), limit)


def each_loses_control(
    value: Values, heads: Iterable[str], names: Sequence[str], sizes: Sequence[Four], band: tuple[float, float] = ROBUST
) -> Iterator[Assertion]:
    """Assert that each test leaves the band in some condition."""
    for head in heads:
        says = f"the Type I error rate of {named(head)} is outside {band[0]:.1%} to {band[1]:.1%}"
        yield above(says, level_errors(value, head, names, sizes), band[1] - 0.05).somewhere()


def _is_safer_than_levene(value: Values) -> Iterator[Assertion]:
    levene, brown_forsythe = (
        largest(levels_of(value, head, EVERY_SHAPE, FOURTEEN_SIZES).values()) for head in (LEVENE, BROWN_FORSYTHE)
    )
    yield above(f"{named(BROWN_FORSYTHE)} has a lower highest rate than {named(LEVENE)}", levene - brown_forsythe)


# Section 5 prefers that test to Levene's because it alone stays within the narrow band.
BY_THE_WORST_LEVEL = judged_by("By the author's criterion, the highest Type I error rate", _is_safer_than_levene)
