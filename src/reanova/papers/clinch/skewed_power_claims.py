"""The conclusions on the power of F, W and F* with skewed data. Rates are in percent."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.clinch.comparisons import (
    MEANS_PAIRED,
    NAMES,
    NOTICEABLE,
    PAIRED,
    ROUGHLY,
    SLIGHT,
    UNEQUAL_C,
    about,
    distance,
    leads,
    mean_of_legible,
    over_c,
    with_run_error,
    with_unequal_means,
)
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    MEAN_TESTS,
    NEGATIVE,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    U_VALUES,
    Condition,
    over_mean_patterns,
)
from reanova.papers.terms.claims import Assertion, Claims, above, below, in_the_mean, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest

CLAIMS = Claims()
SMALL, LARGE = "Results: power at small N", "Results: power at large N"


def _skewed_power(value: Values, head: str, total: int, u: float, sizes: str, c: float, means: str) -> Measured:
    return value(over_mean_patterns(Condition(CHI_SQUARE, total, u, sizes, c, mean_pairing=means), head))


def _skewed_gain(value: Values, head: str, u: float, sizes: str, means: str, total: int = 48) -> Measured:
    """Return the gain in power from equal to the most unequal variances."""
    return _skewed_power(value, head, total, u, sizes, 1.0, means) - _skewed_power(
        value, head, total, u, sizes, 0.0, means
    )


def _size_pairing_effect(value: Values, total: int, u: float) -> Measured:
    """Return how much more power W has with equal variances when the means rise with the sizes than when they fall."""
    rising, falling = (_skewed_power(value, "W", total, u, POSITIVE, 0.0, means) for means in PAIRINGS)
    return rising - falling


@CLAIMS.add(
    "With skewed data Welch's test is preferable, unless small groups have large variances",
    "Results: summary for the means tests",
    limit=NOTICEABLE,
)
def welch_is_preferred_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data, Welch's test is to be preferred if the sizes are equal or larger groups have larger
    variances. It has the most power, and controls the Type I error rate about as well as the other tests that are in
    question: it is at most {limit} point further from 5%. We compare means over the variances and the means."""
    leads_in_power, excesses = {}, {}
    for total, (u, others) in product(TOTALS, {1.0: ("F", "F*"), 3.0: ("F*",)}.items()):
        design = Condition(CHI_SQUARE, total, u)
        conditions = with_unequal_means(over_c(design))
        leads_in_power[design.describe_design()] = smallest(
            mean_of_legible(leads(value, "W", other, conditions).values()) for other in ("F", "F*")
        )
        excesses[design.describe_design()] = largest(
            mean_of_legible(distance(value, "W", x) - distance(value, other, x) for x in over_c(design))
            for other in others
        )
    yield above("Welch's test has more power than both other tests", leads_in_power)
    says = f"the distance of Welch's test from 5% exceeds that of the best other test by at most {limit:g} point"
    yield within(says, excesses, high=limit, unit="points")


@CLAIMS.add("With skewed data, power depends on the pairing of means and variances", SMALL, limit=ROUGHLY)
def mean_pairing_matters_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal sizes at N = 48, unequal variances cost the F-test and the Brown-Forsythe test of
    means about 10 points of power if the means rise with the variances. If the means fall, both gain about 5 points,
    and Welch's test climbs from about 31% to 53%. The figures may be off by {limit} points, besides the error of the
    thesis's run."""
    rough = with_run_error(value)
    for pairing, changes, verb, figure in ((POSITIVE, below, "falls", -10), (NEGATIVE, above, "rises", 5)):
        exact, blurred = (
            {NAMES[head]: _skewed_gain(source, head, 1.0, POSITIVE, pairing) for head in ("F", "F*")}
            for source in (value, rough)
        )
        yield changes(f"power {verb} if {MEANS_PAIRED[pairing]}", exact)
        yield about(f"power {verb} by about {abs(figure)} points if {MEANS_PAIRED[pairing]}", blurred, figure, limit)
    for c, spread, figure in ((0.0, "equal", 31), (1.0, "the most unequal", 53)):
        power = _skewed_power(rough, "W", 48, 1.0, POSITIVE, c, NEGATIVE)
        yield about(f"the power of Welch's test is about {figure}% at {spread} variances", power, figure, limit, "%")


@CLAIMS.add("With skewed data, power depends on the pairing of means and sizes", SMALL, limit=ROUGHLY)
def pairing_of_means_with_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal variances at N = 48, a size ratio of 3 gives Welch's test about 6 points of power
    if the means rise with the sizes. If they fall, it loses 10 to 13 points, and the Brown-Forsythe test of means about
    9. The figures may be off by {limit} points, besides the error of the thesis's run."""

    def change(source: Values, head: str, means: str) -> Measured:
        unequal, equal = (_skewed_power(source, head, 48, u, POSITIVE, 0.0, means) for u in (3.0, 1.0))
        return unequal - equal

    for head, means, low, high in (("W", POSITIVE, 6, 6), ("W", NEGATIVE, -13, -10), ("F*", NEGATIVE, -9, -9)):
        differs, verb, size = (above, "gains", "larger") if means == POSITIVE else (below, "loses", "smaller")
        setting = f"if larger groups have {size} means"
        amount = f"about {abs(low)}" if low == high else f"{-high} to {-low}"
        yield differs(f"{NAMES[head]} {verb} power {setting}", change(value, head, means))
        says = f"{NAMES[head]} {verb} {amount} points {setting}"
        yield within(says, change(with_run_error(value), head, means), low - limit, high + limit, "points")


@CLAIMS.add("Four mean powers are as the prose gives them, once two labels are exchanged", SMALL, limit=ROUGHLY)
def mean_powers_in_the_prose(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data at N = 48, a size ratio of 3 and means that rise with the variances, the power of Welch's
    test averages about 35% if larger groups have larger variances, and 15% in the reverse pairing. That of the
    Brown-Forsythe test of means averages about 23% and 14%. The prose exchanges the two labels for Welch's test, and we
    follow Table 8. The figures may be off by {limit} points, besides the error of the thesis's run."""
    for head, sizes, figure in (("W", POSITIVE, 35), ("W", NEGATIVE, 15), ("F*", POSITIVE, 23), ("F*", NEGATIVE, 14)):
        power = mean(_skewed_power(with_run_error(value), head, 48, 3.0, sizes, c, POSITIVE) for c in UNEQUAL_C)
        yield about(f"the mean power of {NAMES[head]} is about {figure}% {PAIRED[sizes]}", power, figure, limit, "%")


@CLAIMS.add("Four gains in power are as the prose gives them", SMALL, limit=ROUGHLY)
def gains_in_the_prose(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data at N = 48, a size ratio of 3 and means that fall as the variances rise, unequal variances
    give Welch's and the Brown-Forsythe test of means about 27 and 11 points of power if larger groups have larger
    variances, and 14 and 4 in the reverse pairing. The figures may be off by {limit} points, besides the error of the
    thesis's run."""
    for head, sizes, figure in (("W", POSITIVE, 27), ("F*", POSITIVE, 11), ("W", NEGATIVE, 14), ("F*", NEGATIVE, 4)):
        yield above(f"{NAMES[head]} gains power {PAIRED[sizes]}", _skewed_gain(value, head, 3.0, sizes, NEGATIVE))
        says = f"{NAMES[head]} gains about {figure} points {PAIRED[sizes]}"
        yield about(says, _skewed_gain(with_run_error(value), head, 3.0, sizes, NEGATIVE), figure, limit)


@CLAIMS.add("More unequal sizes triple the effect of pairing means with sizes", SMALL)
def size_inequality_triples_the_pairing_effect(value: Values) -> Iterator[Assertion]:
    """With chi-square data and equal variances at N = 48, pairing the means with the sizes affects the power of Welch's
    test about three times as much at a size ratio of 3 as at 1.5: the factor rounds to 3, but for the error of the
    thesis's run."""
    growth = _size_pairing_effect(value, 48, 3.0) - _size_pairing_effect(value, 48, 1.5)
    yield above("the effect is larger at a size ratio of 3 than at 1.5", growth)
    strong, mild = (_size_pairing_effect(with_run_error(value), 48, u) for u in (3.0, 1.5))
    yield within(
        "the larger effect minus 2.5 times the smaller is at least 0", strong - 2.5 * mild, low=0, unit="points"
    )
    yield within(
        "the larger effect minus 3.5 times the smaller is at most 0", strong - 3.5 * mild, high=0, unit="points"
    )


@CLAIMS.add(
    "In large skewed samples the effect of pairing means with variances reverses",
    LARGE,
    criteria=[in_the_mean("the variances")],
)
def mean_pairing_reverses_at_large_n(value: Values) -> Iterator[Assertion]:
    """With chi-square data and equal sizes, pairing the means with the variances affects the power of all three tests
    less at N = 144 than at N = 48. The effect is also reversed: power is now greater if the means rise with the
    variances."""

    def effects(head: str, total: int) -> dict[str, Measured]:
        powers = {c: [_skewed_power(value, head, total, 1.0, POSITIVE, c, x) for x in PAIRINGS] for c in UNEQUAL_C}
        return {Condition(CHI_SQUARE, total, c=c).describe(): up - down for c, (up, down) in powers.items()}

    shrinkage = {}
    for head in MEAN_TESTS:
        small, large = (mean(map(abs, effects(head, total).values())) for total in TOTALS)
        shrinkage[head] = small - large
        yield above(f"{NAMES[head]} has more power if {MEANS_PAIRED[POSITIVE]} than if they fall", effects(head, 144))
    says = "the pairing affects each test less at N = 144 than at N = 48"
    yield above(says, smallest(shrinkage.values())).on_average()


@CLAIMS.add(
    "In large skewed samples, means that rise with the variances magnify the F-test's response to the pairing", LARGE
)
def three_way_interaction_of_f(value: Values) -> Iterator[Assertion]:
    """With chi-square data at N = 144, unequal variances raise the power of the F-test if larger groups have smaller
    variances, and lower it in the reverse pairing. At every ratio of unequal sizes, both changes are greater if the
    means rise with the variances than if they fall."""
    for sizes, differs, verb in ((NEGATIVE, above, "gains"), (POSITIVE, below, "loses")):
        contrasts = {}
        for u in U_VALUES[1:]:
            rising, falling = (_skewed_gain(value, "F", u, sizes, means, total=144) for means in PAIRINGS)
            contrasts[Condition(CHI_SQUARE, 144, u, sizes).describe_design()] = rising - falling
        yield differs(f"{PAIRED[sizes]}, the F-test {verb} more power with rising than with falling means", contrasts)


@CLAIMS.add("In large samples the pairing of means with sizes hardly affects Welch's test", LARGE, limit=SLIGHT)
def size_pairing_effect_fades(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data, equal variances and a size ratio of 3, pairing the means with the sizes has a large effect
    on the power of Welch's test at N = 48. It almost disappears at N = 144: less than {limit} points are left, a
    difference that the thesis elsewhere calls slight."""
    small, large = (_size_pairing_effect(value, total, 3.0) for total in TOTALS)
    yield above("the effect is smaller at N = 144 than at N = 48", small - large)
    yield below(f"the effect at N = 144 is below {limit:g} points", abs(large), limit)
