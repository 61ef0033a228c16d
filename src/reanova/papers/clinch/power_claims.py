"""The conclusions on the power of F, W and F*. Rates are in percent."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from reanova.papers.clinch.comparisons import (
    ROUGHLY,
    TOO_HIGH,
    UNEQUAL_C,
    about,
    leads,
    mean_of_legible,
    nulls,
    over_c,
    rates,
    with_run_error,
    with_unequal_means,
)
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    Condition,
    averaged,
    over_mean_patterns,
    to_scenario,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.replication.measured import Measured, Values, largest, mean, smallest

CLAIMS = Claims()
SMALL, LARGE, ABSTRACT = "Results: power at small N", "Results: power at large N", "Abstract and conclusions"
W_FOR_F_STAR = foils.exchanged("welch", "brown_forsythe_means")
RISING_MEANS_HALVED = foils.Foil(lambda outcome, true: true(outcome) * (0.5 if outcome.scenario.means[0] < 0 else 1))
# The thesis calls a difference in power of about five points slight.
SLIGHT = OurLimit(5, others=(2.5, 10))


def _tabled(total: int, distributions: Sequence[str] = tuple(DISTRIBUTIONS)) -> list[Condition]:
    """The distinct conditions of Table 8 or 9."""
    designs = (Condition(name, total, *sizes) for name in distributions for sizes in EXTREME_SIZE_SETTINGS)
    conditions = with_unequal_means(x for design in designs for x in over_c(design))
    return list({to_scenario(x): x for x in reversed(conditions)}.values())


def _normal_power(value: Values, head: str, total: int, u: float, sizes: str, c: float) -> Measured:
    return value(averaged(with_unequal_means([Condition(NORMAL, total, u, sizes, c)]), head))


def _skewed_power(value: Values, head: str, total: int, u: float, sizes: str, c: float, means: str) -> Measured:
    return value(over_mean_patterns(Condition(CHI_SQUARE, total, u, sizes, c, mean_pairing=means), head))


def _skewed_gain(value: Values, head: str, u: float, sizes: str, means: str) -> Measured:
    """From c = 0 to c = 1, at N = 48."""
    return _skewed_power(value, head, 48, u, sizes, 1.0, means) - _skewed_power(value, head, 48, u, sizes, 0.0, means)


def _size_pairing_effect(value: Values, total: int, u: float) -> Measured:
    """How much more power W has with equal variances when the means rise with the sizes than when they fall."""
    rising, falling = (_skewed_power(value, "W", total, u, POSITIVE, 0.0, means) for means in PAIRINGS)
    return rising - falling


def _range(rates: dict[str, Measured]) -> Measured:
    legible = [rate for rate in rates.values() if not rate.is_missing]
    return largest(legible) - smallest(legible)


@CLAIMS.add("The Brown-Forsythe test varies least in level and power", "Conclusions", W_FOR_F_STAR, "advice", TOO_HIGH)
def f_star_varies_least(value: Values, limit: float) -> Iterator[Assertion]:
    """Of the three tests F* has the least variable level and power, which we measure by their ranges. Its level
    verges on the unacceptable only at c = 1: elsewhere it is at most {limit}."""
    measures = {"level": nulls()} | {f"power at N = {total}": _tabled(total) for total in TOTALS}
    for (measure, conditions), rival in product(measures.items(), ("F", "W")):
        excess = _range(rates(value, rival, conditions)) - _range(rates(value, "F*", conditions))
        yield above(f"the range of {rival}'s {measure} less that of F*", excess)
    yield within("the level of F*", rates(value, "F*", (x for x in nulls() if x.c < 1)), high=limit)


@CLAIMS.add(
    "The Brown-Forsythe test usually has about the power planned for F",
    ABSTRACT,
    foils.scaled(0.4, "brown_forsythe_means"),
    "advice",
    SLIGHT,
)
def f_star_is_near_a_priori_power(value: Values, limit: float) -> Iterator[Assertion]:
    """The power of F* is usually close to the a priori power of F: within {limit} points in most designs. For that
    power we take F's with normal data and equal variances, at the same sizes and means."""
    for total in TOTALS:
        planned = {x: value(x._replace(distribution=NORMAL, c=0.0).rate("F")) for x in _tabled(total)}
        gaps = {x.describe(): value(x.rate("F*")) - power for x, power in planned.items()}
        yield within(f"the power of F* less the a priori power at N = {total}", gaps, -limit, limit).mostly()


@CLAIMS.add("Welch's test is the most powerful with normal data", "Abstract", W_FOR_F_STAR, "headline")
def welch_is_most_powerful_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data W is superior in power: on average it has more than F*, and more than F. As in the thesis's
    summary, F does not compete under negative pairing, where it is liberal."""
    for total in TOTALS:
        conditions = _tabled(total, [NORMAL])
        rivals = {"F*": conditions, "F": [x for x in conditions if x.size_pairing == POSITIVE]}
        for rival, compared in rivals.items():
            yield above(f"the lead of W over {rival} at N = {total}", leads(value, "W", rival, compared)).on_average()


@CLAIMS.add("The Brown-Forsythe test always has less power than Welch's", "Abstract", W_FOR_F_STAR, "headline")
def f_star_invariably_has_less_power(value: Values) -> Iterator[Assertion]:
    """The power of F* is invariably less than that of W. (Tables 8 and 9 have exceptions, and the conclusions say
    only that it is usually less.)"""
    yield above("the lead of W over F*", leads(value, "W", "F*", _tabled(48) + _tabled(144)))


@CLAIMS.add(
    "The Brown-Forsythe test usually has less power than Welch's", "Conclusions", foils.scaled(0.3, "welch"), "headline"
)
def f_star_usually_has_less_power(value: Values) -> Iterator[Assertion]:
    """At either N, F* has less power than W in most designs."""
    for total in TOTALS:
        yield above(f"the lead of W over F* at N = {total}", leads(value, "W", "F*", _tabled(total))).mostly()


@CLAIMS.add(
    "With normal data the layout of the means hardly affects power",
    SMALL,
    foils.Foil(lambda outcome, true: true(outcome) * (0.5 if len(set(outcome.scenario.means)) == 2 else 1)),
    limit=OurLimit(2.5, others=(1,)),
)
def means_hardly_matter_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48, neither the pattern of means nor its pairing with the variances has an appreciable
    effect on the power of any test: more than {limit} points on average over c."""
    for head, sizes in product(MEAN_TESTS, EXTREME_SIZE_SETTINGS):
        design = Condition(NORMAL, 48, *sizes)
        conditions = with_unequal_means(over_c(design))
        pairs = {
            "pattern": [
                (x, x._replace(mean_pattern="dichotomized")) for x in conditions if x.mean_pattern == "equidistant"
            ],
            "pairing": [(x, x._replace(mean_pairing=NEGATIVE)) for x in conditions if x.mean_pairing == POSITIVE],
        }
        for factor, compared in pairs.items():
            effects = {x.describe(): value(x.rate(head)) - value(other.rate(head)) for x, other in compared}
            subject = f"the effect of the {factor} of means on {head} at {design.size_label}"
            yield within(subject, effects, -limit, limit).on_average()


@CLAIMS.add(
    "Unequal sizes cost power, and unequal variances give Welch's test more", SMALL, foils.inverted(), limit=ROUGHLY
)
def normal_power_with_equal_sizes_or_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48 and equal variances, u = 3 costs each test about 5 points. With equal sizes, W gains
    about 10 as c rises to 1, while F and F* lose a little. The figures may be off by {limit} points, besides the error
    of the thesis's run."""

    def cost(source: Values, head: str) -> Measured:
        return _normal_power(source, head, 48, 1.0, POSITIVE, 0.0) - _normal_power(source, head, 48, 3.0, POSITIVE, 0.0)

    def gain(source: Values, head: str) -> Measured:
        return _normal_power(source, head, 48, 1.0, POSITIVE, 1.0) - _normal_power(source, head, 48, 1.0, POSITIVE, 0.0)

    rough = with_run_error(value)
    yield above("the cost of u = 3", {head: cost(value, head) for head in MEAN_TESTS})
    yield about("the cost of u = 3", {head: cost(rough, head) for head in MEAN_TESTS}, 5, limit)
    yield about("the gain of W over c", gain(rough, "W"), 10, limit)
    for head in ("F", "F*"):
        yield below(f"the gain of {head} over c", gain(value, head))


@CLAIMS.add(
    "The power of F follows the pairing of sizes and variances",
    SMALL,
    foils.exchanged("anova_f", "welch"),
    limit=ROUGHLY,
)
def power_of_f_follows_the_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48 and u = 3, the power of F falls over c from about 23 to 10 under positive pairing,
    where overall W > F* > F. It rises from about 20 to 42 under negative pairing, where F > W > F*. The figures may be
    off by {limit} points, besides the error of the thesis's run."""
    for pairing, ends, order in ((POSITIVE, (23, 10), ("W", "F*", "F")), (NEGATIVE, (20, 42), ("F", "W", "F*"))):
        for c, figure in zip((0.0, 1.0), ends, strict=True):
            power = _normal_power(with_run_error(value), "F", 48, 3.0, pairing, c)
            yield about(f"the power of F at c = {c:g} under {pairing} pairing", power, figure, limit)
        conditions = with_unequal_means(over_c(Condition(NORMAL, 48, 3.0, pairing), UNEQUAL_C))
        for first, second in pairwise(order):
            subject = f"the lead of {first} over {second} under {pairing} pairing"
            yield above(subject, leads(value, first, second, conditions)).on_average()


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


@CLAIMS.add("Pairing moves the power of the robust tests the other way from F's", LARGE, foils.inverted())
def pairing_reverses_for_w_and_f_star(value: Values) -> Iterator[Assertion]:
    """With normal data at N = 144 and u = 3, W and F* have more power under positive than under negative pairing of
    sizes and variances, and F has less."""

    def effect(head: str, c: float) -> Measured:
        pairs = ((x, x._replace(size_pairing=NEGATIVE)) for x in with_unequal_means([Condition(NORMAL, 144, 3.0, c=c)]))
        return mean_of_legible(value(x.rate(head)) - value(reversal.rate(head)) for x, reversal in pairs)

    for head, differs in (("W", above), ("F*", above), ("F", below)):
        effects = {f"c = {c:g}": effect(head, c) for c in UNEQUAL_C}
        yield differs(f"the power of {head} under positive less that under negative pairing", effects)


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
