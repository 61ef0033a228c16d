"""The conclusions on F, W and F*. Rates are in percent, and a printed one has an error of 0.5 to 1.1."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    MEAN_SPACINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    Condition,
    averaged,
    over_mean_patterns,
)
from reanova.papers.clinch.method_tables import bias_coefficient
from reanova.papers.clinch.result_tables import DISTINCT_NULLS
from reanova.replication.checks import Check, Claims, Values, at_least, largest, mean, smallest

CLAIMS = Claims()
LEVELS, SMALL, LARGE = (
    "Results: Type I errors of the means tests",
    "Results: power at small N",
    "Results: power at large N",
)


def nulls(distribution: str, total: int) -> list[Condition]:
    return [Condition(distribution, total, *setting) for setting in DISTINCT_NULLS]


def _alternatives(distribution: str, u: float, pairing: str) -> list[Condition]:
    return [Condition(distribution, 48, u, pairing, *rest) for rest in product(C_VALUES, MEAN_SPACINGS, PAIRINGS)]


def errors(value: Values, heads: Sequence[str], conditions: Iterable[Condition]) -> list[float]:
    """Each test's mean distance from 5%, over the conditions in which the source has all of them."""
    rows = [[abs(value(condition.rate(head)) - 5) for head in heads] for condition in conditions]
    return [mean(column) for column in zip(*([row for row in rows if sum(row) >= 0] or rows))]


def _levels(value: Values, head: str, conditions: Iterable[Condition], low: float, high: float) -> Iterator[Check]:
    return (Check(f"{head}, {x.describe()}", value(x.rate(head)), low, high) for x in conditions)


def _normal_power(value: Values, head: str, total: int, u: float, pairing: str, c: float) -> float:
    conditions = [Condition(NORMAL, total, u, pairing, c, *means) for means in product(MEAN_SPACINGS, PAIRINGS)]
    return value(averaged(conditions, head))


def _skewed_power(value: Values, head: str, total: int, u: float, sizes: str, c: float, means: str) -> float:
    return value(over_mean_patterns(Condition(CHI_SQUARE, total, u, sizes, c, mean_pairing=means), head))


def _size_pairing_effect(value: Values, total: int, u: float) -> float:
    """How much more power W has with equal variances when the means rise with the sizes than when they fall."""
    rising, falling = (_skewed_power(value, "W", total, u, POSITIVE, 0.0, means) for means in PAIRINGS)
    return rising - falling


@CLAIMS.add(LEVELS, tolerance=0.5)
def f_follows_the_pairing(value: Values) -> Iterator[Check]:
    """With normal data and u = 3, F is liberal if sizes and variances are paired negatively, and conservative if
    positively."""
    for total, (pairing, limits) in product(TOTALS, {NEGATIVE: (5, 100), POSITIVE: (0, 5)}.items()):
        yield from _levels(value, "F", (Condition(NORMAL, total, 3.0, pairing, c) for c in C_VALUES[1:]), *limits)


@CLAIMS.add(LEVELS, tolerance=0.5)
def welch_holds_its_level(value: Values) -> Iterator[Check]:
    """With normal data W stays between 4 and 6 in every condition."""
    return _levels(value, "W", nulls(NORMAL, 48) + nulls(NORMAL, 144), 4, 6)


@CLAIMS.add(LEVELS, tolerance=0.5)
def f_star_is_slightly_liberal(value: Values) -> Iterator[Check]:
    """With normal data at N = 48, F* exceeds 5% by at most 2.85 points."""
    return _levels(value, "F*", nulls(NORMAL, 48), 0, 7.85)


@CLAIMS.add(LEVELS, tolerance=1)
def skewness_inflates_welch(value: Values) -> Iterator[Check]:
    """With chi-square data at N = 48, W exceeds 5% by up to 8.4 points, and is worse than F where Box's b lies
    between 1.0 and 1.3."""
    yield Check("W, highest level", largest(value(x.rate("W")) for x in nulls(CHI_SQUARE, 48)), 13.4, 13.4)
    for x in nulls(CHI_SQUARE, 48):
        if x.c and x.u > 1 and 1 < bias_coefficient(48, x.u, x.size_pairing, x.c) < 1.3:
            yield at_least(f"W against F, {x.describe()}", value(x.rate("W")), value(x.rate("F")))


@CLAIMS.add(LEVELS, tolerance=0.1)
def welch_for_normal_f_star_for_skewed(value: Values) -> Iterator[Check]:
    """On average W is closer to 5% than F* with normal data, and F* is closer with chi-square data."""
    for total, (name, (better, worse)) in product(TOTALS, {NORMAL: ("W", "F*"), CHI_SQUARE: ("F*", "W")}.items()):
        case = f"error of {worse} against {better}, {name}, N = {total}"
        yield at_least(case, *errors(value, (worse, better), nulls(name, total)))


@CLAIMS.add(LEVELS, tolerance=0.1)
def larger_n_helps_welch_not_f_star(value: Values) -> Iterator[Check]:
    """From N = 48 to 144, W improves with chi-square data and F* grows slightly more liberal."""
    yield at_least("error of W, N = 48 against 144", *(errors(value, ["W"], nulls(CHI_SQUARE, n))[0] for n in TOTALS))
    small, large = (mean(value(x.rate("F*")) for x in nulls(NORMAL, total)) for total in TOTALS)
    yield at_least("mean level of F* with normal data, N = 144 against 48", large, small)


@CLAIMS.add(LEVELS, tolerance=0.5)
def f_star_excess_at_large_n(value: Values) -> Iterator[Check]:
    """At N = 144, F* exceeds 5% by at most 3.35 points. (The sentence names no distribution.)"""
    return _levels(value, "F*", nulls(NORMAL, 144) + nulls(CHI_SQUARE, 144), 0, 8.35)


@CLAIMS.add(SMALL, tolerance=1)
def means_hardly_matter_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data, the pattern of means and its pairing with the variances each change the mean power by at
    most 2 points."""
    for head, (u, pairing) in product(MEAN_TESTS, EXTREME_SIZE_SETTINGS):
        conditions = _alternatives(NORMAL, u, pairing)
        for factor, levels in {"mean_pattern": MEAN_SPACINGS, "mean_pairing": PAIRINGS}.items():
            first, second = (
                value(averaged([x for x in conditions if getattr(x, factor) == level], head)) for level in levels
            )
            yield Check(
                f"{head}, {conditions[0].size_label}, effect of {factor.replace('_', ' ')}",
                first - second,
                -2,
                2,
            )


@CLAIMS.add(SMALL, tolerance=3)
def normal_power_with_equal_sizes_or_variances(value: Values) -> Iterator[Check]:
    """With normal data, u = 3 costs each test about 5 points; with equal sizes W gains about 10 as c rises to 1."""
    for head in MEAN_TESTS:
        equal, unequal = (_normal_power(value, head, 48, u, POSITIVE, 0.0) for u in (1.0, 3.0))
        yield Check(f"{head}, cost of u = 3", equal - unequal, 5, 5)
    start, end = (_normal_power(value, "W", 48, 1.0, POSITIVE, c) for c in (0.0, 1.0))
    yield Check("W, gain from c = 0 to 1", end - start, 10, 10)


@CLAIMS.add(SMALL, tolerance=3)
def power_of_f_follows_the_pairing(value: Values) -> Iterator[Check]:
    """With normal data and u = 3, F falls from about 23 to 10 under positive pairing (W > F* > F), and rises from
    about 20 to 42 under negative pairing (F > W > F*)."""
    for pairing, ends, order in (
        (POSITIVE, (23, 10), ("W", "F*", "F")),
        (NEGATIVE, (20, 42), ("F", "W", "F*")),
    ):
        for c, expected in zip((0.0, 1.0), ends, strict=True):
            yield Check(f"F, {pairing}, c = {c:g}", _normal_power(value, "F", 48, 3.0, pairing, c), expected, expected)
        for pair in (order[:2], order[1:]):
            powers = (_normal_power(value, head, 48, 3.0, pairing, 1.0) for head in pair)
            yield at_least(f"{' against '.join(pair)}, {pairing}, c = 1", *powers)


@CLAIMS.add(SMALL, tolerance=3)
def mean_pairing_matters_with_skewed_data(value: Values) -> Iterator[Check]:
    """With chi-square data and equal sizes, F and F* lose about 10 points over c if means and variances are paired
    positively and gain about 5 if negatively, where W climbs from about 31 to 53."""
    for head, (pairing, change) in product(("F", "F*"), {POSITIVE: -10, NEGATIVE: 5}.items()):
        start, end = (_skewed_power(value, head, 48, 1.0, POSITIVE, c, pairing) for c in (0.0, 1.0))
        yield Check(f"{head}, change under {pairing} pairing", end - start, change, change)
    for c, expected in {0.0: 31, 1.0: 53}.items():
        yield Check(f"W, c = {c:g}", _skewed_power(value, "W", 48, 1.0, POSITIVE, c, NEGATIVE), expected, expected)


@CLAIMS.add(SMALL, tolerance=3)
def pairing_of_means_with_sizes(value: Values) -> Iterator[Check]:
    """With chi-square data and equal variances, u = 3 gives W about 6 points if the means rise with the sizes; if
    they fall, W loses 10 to 13 and F* about 9."""
    for head, pairing, low, high in (
        ("W", POSITIVE, 6, 6),
        ("W", NEGATIVE, -13, -10),
        ("F*", NEGATIVE, -9, -9),
    ):
        equal, unequal = (_skewed_power(value, head, 48, u, POSITIVE, 0.0, pairing) for u in (1.0, 3.0))
        yield Check(f"{head}, {pairing}", unequal - equal, low, high)


@CLAIMS.add(SMALL, tolerance=3)
def mean_powers_in_the_prose(value: Values) -> Iterator[Check]:
    """With chi-square data, u = 3 and means paired positively with variances, W averages about 35 under negative
    and 15 under positive pairing of sizes, and F* about 14 and 23. (The register's erratum `pairings_exchanged`
    applies.)"""
    for head, sizes, expected in (
        ("W", NEGATIVE, 35),
        ("W", POSITIVE, 15),
        ("F*", NEGATIVE, 14),
        ("F*", POSITIVE, 23),
    ):
        power = mean(_skewed_power(value, head, 48, 3.0, sizes, c, POSITIVE) for c in C_VALUES[1:])
        yield Check(f"{head}, sizes {sizes}", power, expected, expected)


@CLAIMS.add(SMALL, tolerance=3)
def gains_in_the_prose(value: Values) -> Iterator[Check]:
    """With the means paired negatively instead, W and F* gain about 27 and 11 points over c under positive pairing
    of sizes, and 14 and 4 under negative."""
    for head, sizes, gain in (
        ("W", POSITIVE, 27),
        ("F*", POSITIVE, 11),
        ("W", NEGATIVE, 14),
        ("F*", NEGATIVE, 4),
    ):
        start, end = (_skewed_power(value, head, 48, 3.0, sizes, c, NEGATIVE) for c in (0.0, 1.0))
        yield Check(f"{head}, sizes {sizes}", end - start, gain, gain)


@CLAIMS.add(SMALL, tolerance=0.75)
def size_inequality_triples_the_pairing_effect(value: Values) -> Iterator[Check]:
    """The effect on W of pairing means with sizes is about three times as large at u = 3 as at u = 1.5."""
    mild = _size_pairing_effect(value, 48, 1.5)
    yield Check("ratio of the effects", _size_pairing_effect(value, 48, 3.0) / (mild or 1e-9), 3, 3)


@CLAIMS.add(LARGE, tolerance=1)
def pairing_reverses_for_w_and_f_star(value: Values) -> Iterator[Check]:
    """With normal data at N = 144, W and F* have more power under positive than under negative pairing of sizes,
    and F has less."""
    for head, c in product(MEAN_TESTS, C_VALUES[1:]):
        order = PAIRINGS[::-1] if head == "F" else PAIRINGS
        powers = (_normal_power(value, head, 144, 3.0, pairing, c) for pairing in order)
        yield at_least(f"{head}, c = {c:g}, {' against '.join(order)}", *powers)


@CLAIMS.add(LARGE, tolerance=0.5)
def mean_pairing_reverses_at_large_n(value: Values) -> Iterator[Check]:
    """With chi-square data and equal sizes at N = 144, power is greater when means and variances are paired
    positively, the reverse of N = 48."""
    for head, c in product(MEAN_TESTS, C_VALUES[1:]):
        powers = (_skewed_power(value, head, 144, 1.0, POSITIVE, c, means) for means in PAIRINGS)
        yield at_least(f"{head}, c = {c:g}, positive against negative", *powers)


@CLAIMS.add(LARGE)
def size_pairing_effect_fades(value: Values) -> Iterator[Check]:
    """At N = 144 the effect on W of pairing means with sizes almost disappears (at most a third of that at 48)."""
    small, large = (abs(_size_pairing_effect(value, total, 3.0)) for total in TOTALS)
    yield Check("effect at N = 144", large, high=small / 3)


@CLAIMS.add("Conclusions", tolerance=0.5)
def f_star_varies_least(value: Values) -> Iterator[Check]:
    """Of the three tests F* varies least in level and in power, and its level passes 7.5 only at c = 1."""
    levels = [x for name in DISTRIBUTIONS for total in TOTALS for x in nulls(name, total)]
    powers = [x for name in DISTRIBUTIONS for sizes in EXTREME_SIZE_SETTINGS for x in _alternatives(name, *sizes)]
    for label, conditions in {"level": levels, "power at N = 48": powers}.items():
        rates = {head: [r for x in conditions if (r := value(x.rate(head))) >= 0] for head in MEAN_TESTS}
        ranges = {head: largest(values) - smallest(values) for head, values in rates.items()}
        yield at_least(f"range of {label}, the others against F*", min(ranges["F"], ranges["W"]), ranges["F*"])
    yield from _levels(value, "F*", (x for x in levels if x.c < 1), 0, 7.5)
