"""The conclusions on the power of F, W and F* with skewed data. Rates are in percent."""

from collections.abc import Iterator

from reanova.papers.clinch.comparisons import (
    ROUGHLY,
    SLIGHT,
    UNEQUAL_C,
    about,
    with_run_error,
)
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    MEAN_TESTS,
    NEGATIVE,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    Condition,
    over_mean_patterns,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, above, below, within
from reanova.replication.measured import Measured, Values, mean

CLAIMS = Claims()
SMALL, LARGE = "Results: power at small N", "Results: power at large N"
RISING_MEANS_HALVED = foils.Foil(lambda outcome, true: true(outcome) * (0.5 if outcome.scenario.means[0] < 0 else 1))


def _skewed_power(value: Values, head: str, total: int, u: float, sizes: str, c: float, means: str) -> Measured:
    return value(over_mean_patterns(Condition(CHI_SQUARE, total, u, sizes, c, mean_pairing=means), head))


def _skewed_gain(value: Values, head: str, u: float, sizes: str, means: str) -> Measured:
    """From c = 0 to c = 1, at N = 48."""
    return _skewed_power(value, head, 48, u, sizes, 1.0, means) - _skewed_power(value, head, 48, u, sizes, 0.0, means)


def _size_pairing_effect(value: Values, total: int, u: float) -> Measured:
    """How much more power W has with equal variances when the means rise with the sizes than when they fall."""
    rising, falling = (_skewed_power(value, "W", total, u, POSITIVE, 0.0, means) for means in PAIRINGS)
    return rising - falling


@CLAIMS.add(
    "With skewed data, power depends on the pairing of means and variances", SMALL, foils.inverted(), limit=ROUGHLY
)
def mean_pairing_matters_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal sizes at N = 48, F and F* lose about 10 points over c if means and variances are
    paired positively, and gain about 5 if negatively, where W climbs from about 31 to 53. The figures may be off by
    {limit} points, besides the error of the thesis's run."""
    rough = with_run_error(value)
    for pairing, changes, figure in ((POSITIVE, below, -10), (NEGATIVE, above, 5)):
        subject = f"the change in power under {pairing} pairing"
        yield changes(subject, {head: _skewed_gain(value, head, 1.0, POSITIVE, pairing) for head in ("F", "F*")})
        yield about(subject, {x: _skewed_gain(rough, x, 1.0, POSITIVE, pairing) for x in ("F", "F*")}, figure, limit)
    for c, figure in ((0.0, 31), (1.0, 53)):
        power = _skewed_power(rough, "W", 48, 1.0, POSITIVE, c, NEGATIVE)
        yield about(f"the power of W at c = {c:g}", power, figure, limit)


@CLAIMS.add("With skewed data, power depends on the pairing of means and sizes", SMALL, foils.inverted(), limit=ROUGHLY)
def pairing_of_means_with_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal variances at N = 48, u = 3 gives W about 6 points if the means rise with the
    sizes. If they fall, W loses 10 to 13 and F* about 9. The figures may be off by {limit} points, besides the error of
    the thesis's run."""

    def change(source: Values, head: str, means: str) -> Measured:
        unequal, equal = (_skewed_power(source, head, 48, u, POSITIVE, 0.0, means) for u in (3.0, 1.0))
        return unequal - equal

    for head, means, low, high in (("W", POSITIVE, 6, 6), ("W", NEGATIVE, -13, -10), ("F*", NEGATIVE, -9, -9)):
        subject = f"the change in the power of {head} under {means} pairing"
        yield (above if low > 0 else below)(subject, change(value, head, means))
        yield within(subject, change(with_run_error(value), head, means), low - limit, high + limit)


@CLAIMS.add("Four mean powers are as the prose gives them", SMALL, foils.inverted(), limit=ROUGHLY)
def mean_powers_in_the_prose(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data at N = 48, u = 3 and means paired positively with variances, W averages about 35 under
    negative and 15 under positive pairing of sizes, and F* about 14 and 23. (Table 8 has the two figures for W the
    other way round, so their labels seem to be exchanged.) The figures may be off by {limit} points, besides the error
    of the thesis's run."""
    for head, sizes, figure in (("W", NEGATIVE, 35), ("W", POSITIVE, 15), ("F*", NEGATIVE, 14), ("F*", POSITIVE, 23)):
        power = mean(_skewed_power(with_run_error(value), head, 48, 3.0, sizes, c, POSITIVE) for c in UNEQUAL_C)
        yield about(f"the mean power of {head} under {sizes} pairing of sizes", power, figure, limit)


@CLAIMS.add("Four gains in power are as the prose gives them", SMALL, foils.inverted(), limit=ROUGHLY)
def gains_in_the_prose(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data at N = 48, u = 3 and means paired negatively with variances, W and F* gain about 27 and 11
    points over c under positive pairing of sizes, and 14 and 4 under negative. The figures may be off by {limit}
    points, besides the error of the thesis's run."""
    for head, sizes, figure in (("W", POSITIVE, 27), ("F*", POSITIVE, 11), ("W", NEGATIVE, 14), ("F*", NEGATIVE, 4)):
        subject = f"the gain of {head} under {sizes} pairing of sizes"
        yield above(subject, _skewed_gain(value, head, 3.0, sizes, NEGATIVE))
        yield about(subject, _skewed_gain(with_run_error(value), head, 3.0, sizes, NEGATIVE), figure, limit)


@CLAIMS.add("More unequal sizes triple the effect of pairing means with sizes", SMALL, foils.inverted())
def size_inequality_triples_the_pairing_effect(value: Values) -> Iterator[Assertion]:
    """With chi-square data and equal variances at N = 48, the effect on W of pairing means with sizes is about three
    times as large at u = 3 as at u = 1.5: the ratio rounds to 3, but for the error of the thesis's run."""
    growth = _size_pairing_effect(value, 48, 3.0) - _size_pairing_effect(value, 48, 1.5)
    yield above("the effect at u = 3 less that at u = 1.5", growth)
    strong, mild = (_size_pairing_effect(with_run_error(value), 48, u) for u in (3.0, 1.5))
    yield within("the effect at u = 3 less 2.5 times that at u = 1.5", strong - 2.5 * mild, low=0)
    yield within("the effect at u = 3 less 3.5 times that at u = 1.5", strong - 3.5 * mild, high=0)


@CLAIMS.add("In large skewed samples the effect of pairing means with variances reverses", LARGE, RISING_MEANS_HALVED)
def mean_pairing_reverses_at_large_n(value: Values) -> Iterator[Assertion]:
    """With chi-square data and equal sizes, the effect of pairing means with variances is smaller at N = 144 than at
    48 for all three tests. It is also reversed: power is now greater under positive pairing."""

    def effects(head: str, total: int) -> dict[str, Measured]:
        powers = {c: [_skewed_power(value, head, total, 1.0, POSITIVE, c, x) for x in PAIRINGS] for c in UNEQUAL_C}
        return {f"c = {c:g}": positive - negative for c, (positive, negative) in powers.items()}

    for head in MEAN_TESTS:
        small, large = (mean(map(abs, effects(head, total).values())) for total in TOTALS)
        yield above(f"the mean effect on {head} at N = 48 less that at 144", small - large)
        yield above(f"the power of {head} under positive less that under negative pairing", effects(head, 144))


@CLAIMS.add(
    "In large samples the pairing of means with sizes hardly affects Welch's test",
    LARGE,
    RISING_MEANS_HALVED,
    limit=SLIGHT,
)
def size_pairing_effect_fades(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data, equal variances and u = 3, the large effect on W of pairing means with sizes almost
    disappears at N = 144: at most {limit} points are left, a difference that the thesis elsewhere calls slight."""
    small, large = (_size_pairing_effect(value, total, 3.0) for total in TOTALS)
    yield above("the effect at N = 48 less that at 144", small - large)
    yield within("the effect at N = 144", large, -limit, limit)
