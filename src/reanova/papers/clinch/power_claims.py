"""The conclusions on the power of F, W and F*. Rates are in percent."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from reanova.papers.clinch.comparisons import (
    ROUGHLY,
    SLIGHT,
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
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    TOTALS,
    Condition,
    averaged,
    to_scenario,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.replication.measured import Measured, Values, largest, smallest

CLAIMS = Claims()
SMALL, LARGE, ABSTRACT = "Results: power at small N", "Results: power at large N", "Abstract and conclusions"
W_FOR_F_STAR = foils.exchanged("welch", "brown_forsythe_means")


def _tabled(total: int, distributions: Sequence[str] = tuple(DISTRIBUTIONS)) -> list[Condition]:
    """The distinct conditions of Table 8 or 9."""
    designs = (Condition(name, total, *sizes) for name in distributions for sizes in EXTREME_SIZE_SETTINGS)
    conditions = with_unequal_means(x for design in designs for x in over_c(design))
    return list({to_scenario(x): x for x in reversed(conditions)}.values())


def _normal_power(value: Values, head: str, total: int, u: float, sizes: str, c: float) -> Measured:
    return value(averaged(with_unequal_means([Condition(NORMAL, total, u, sizes, c)]), head))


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
