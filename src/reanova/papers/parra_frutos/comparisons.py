"""The comparisons of levels and powers of which the conclusions are made. Rates are proportions."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reanova.papers.parra_frutos.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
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
from reanova.replication.claims import Assertion, above, below, within
from reanova.replication.measured import Measured, Values
from reanova.replication.quantities import rate
from reanova.simulation.scenarios import pattern

# The author's limits: Bradley's liberal ones, a narrower pair, and the power that Table 2 sets in bold.
ROBUST, NARROW, GOOD_POWER = (0.025, 0.075), (0.035, 0.065), 0.8
EVERY_SHAPE = list(DISTRIBUTIONS)
SYMMETRIC = [NORMAL, T, MIXED, UNIFORM]
NOT_HIGHLY_SKEWED = [*SYMMETRIC, CHI_SQUARE]
WITHOUT_OUTLIERS = [name for name in DISTRIBUTIONS if name != MIXED]
ALL_SIZES = list(dict.fromkeys(NINE_SIZES + FOURTEEN_SIZES))
FIVES = [(5, 5, 5, 5)]
LEVENE, BROWN_FORSYTHE, RECOMMENDED = "L50(NG)e", "BF(NG)e", ["W(NG)e", "J(NG)e", "AG(NG)e"]
LABELS = {name: name for name in DISTRIBUTIONS} | {MIXED: "mixed normal", CHI_SQUARE: "chi-square(4)"}


def with_variant(variant: str, tests: Iterable[str]) -> list[str]:
    """The heads of these tests with a refinement, such as (NG)e."""
    return [test + variant for test in tests]


def levels_of(value: Values, heads: Iterable[str], names: Iterable[str], sizes: Iterable[Four]) -> dict[str, Measured]:
    """The Type I errors, by the name of their test and setting."""
    return {
        f"{head}, {LABELS[name]}, sizes {pattern(each)}": value(rate(outcome(head, name, each)))
        for head, name, each in product(heads, names, sizes)
    }


def level_errors(value: Values, head: str, names: Iterable[str], sizes: Iterable[Four]) -> dict[str, Measured]:
    """The distances of the Type I errors from 0.05."""
    return {case: abs(level - 0.05) for case, level in levels_of(value, [head], names, sizes).items()}


def level_gains(
    value: Values, head: str, other: str, names: Sequence[str], sizes: Sequence[Four]
) -> tuple[str, dict[str, Measured]]:
    """The subject and cases of an assertion on how much nearer to 0.05 the level of the first test is."""
    errors, others = level_errors(value, head, names, sizes), level_errors(value, other, names, sizes).values()
    gains = {case: theirs - errors[case] for case, theirs in zip(errors, others, strict=True)}
    return f"the distance of {other} from 0.05, less that of {head}", gains


def power_leads(
    value: Values, head: str, other: str, names: Iterable[str], settings: Settings
) -> tuple[str, dict[str, Measured]]:
    """The subject and cases of an assertion on how much more mean power the first test has."""
    leads = {LABELS[x]: value(mean_rate(head, x, settings)) - value(mean_rate(other, x, settings)) for x in names}
    return f"the mean power of {head} less that of {other}", leads


def are_robust(value: Values, heads: Iterable[str], names: Iterable[str], sizes: Iterable[Four]) -> Assertion:
    """Every level is within Bradley's liberal limits."""
    return within("the level", levels_of(value, heads, names, sizes), *ROBUST)


def are_too_conservative(value: Values, heads: Iterable[str], names: Iterable[str], sizes: Iterable[Four]) -> Assertion:
    """Every level is below Bradley's lower limit."""
    return below("the level", levels_of(value, heads, names, sizes), ROBUST[0])


def each_loses_control(
    value: Values, heads: Iterable[str], names: Sequence[str], sizes: Sequence[Four]
) -> Iterator[Assertion]:
    """Each test leaves Bradley's liberal limits in some setting."""
    for head in heads:
        yield above("the distance of the level from 0.05", level_errors(value, head, names, sizes), 0.025).somewhere()
