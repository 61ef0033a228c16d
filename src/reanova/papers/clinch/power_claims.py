"""The conclusions on the power of F, W and F*. Rates are in percent."""

from collections.abc import Iterator
from itertools import pairwise, product

from reanova.papers.clinch.comparisons import (
    NAMES,
    PAIRED,
    ROUGHLY,
    UNEQUAL_C,
    about,
    leads,
    mean_of_legible,
    more_power,
    over_c,
    tabled_powers,
    with_run_error,
    with_unequal_means,
)
from reanova.papers.clinch.design import (
    EXTREME_SIZE_SETTINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    TOTALS,
    Condition,
    averaged,
)
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.papers.terms.measured import Measured, Values, largest

CLAIMS = Claims()
SMALL, LARGE = "Results: power at small N", "Results: power at large N"


def _normal_power(value: Values, head: str, total: int, u: float, sizes: str, c: float) -> Measured:
    return value(averaged(with_unequal_means([Condition(NORMAL, total, u, sizes, c)]), head))


@CLAIMS.add("With normal data Welch's test is on average the most powerful", "Abstract", "headline")
def welch_is_most_powerful_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data Welch's test is superior in power: on average it has more than the better of the other two
    tests. As in the thesis's summary, the F-test does not compete where larger groups have smaller variances, since it
    is liberal there."""

    def lead(condition: Condition) -> Measured:
        others = ("F", "F*") if condition.size_pairing == POSITIVE else ("F*",)
        return value(condition.rate("W")) - largest(value(condition.rate(head)) for head in others)

    for total in TOTALS:
        says = f"Welch's test has more power than the best other test at N = {total}"
        yield above(says, {x.describe(): lead(x) for x in tabled_powers(total, [NORMAL])}).on_average()


@CLAIMS.add("The Brown-Forsythe test of means always has less power than Welch's", "Abstract", "headline")
def f_star_invariably_has_less_power(value: Values) -> Iterator[Assertion]:
    """The Brown-Forsythe test of means has less power than Welch's in every condition. The thesis's conclusions say
    only that it usually has less."""
    yield above(more_power("W", "F*"), leads(value, "W", "F*", tabled_powers(48) + tabled_powers(144)))


@CLAIMS.add("The Brown-Forsythe test of means usually has less power than Welch's", "Conclusions", "headline")
def f_star_usually_has_less_power(value: Values) -> Iterator[Assertion]:
    """At either total sample size, the Brown-Forsythe test of means has less power than Welch's in most conditions."""
    for total in TOTALS:
        yield above(f"{more_power('W', 'F*')} at N = {total}", leads(value, "W", "F*", tabled_powers(total))).mostly()


@CLAIMS.add("With normal data the layout of the means hardly affects power", SMALL, limit=OurLimit(2.5, others=(1,)))
def means_hardly_matter_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48, neither the pattern of means nor its pairing with the variances has an appreciable
    effect on the power of any test: more than {limit} points on average over the variances."""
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
            says = (
                f"the {factor} of the means moves the power of {NAMES[head]} by at most {limit:g} points "
                f"({design.describe_design()})"
            )
            yield within(says, effects, -limit, limit, "points").on_average()


@CLAIMS.add("Unequal sizes cost power, and unequal variances give Welch's test more", SMALL, limit=ROUGHLY)
def normal_power_with_equal_sizes_or_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48 and equal variances, a size ratio of 3 costs each test about 5 points of power. With
    equal sizes, the most unequal variances give Welch's test about 10 points, while the other two tests lose a little.
    The figures may be off by {limit} points, besides the error of the thesis's run."""

    def cost(source: Values, head: str) -> Measured:
        return _normal_power(source, head, 48, 1.0, POSITIVE, 0.0) - _normal_power(source, head, 48, 3.0, POSITIVE, 0.0)

    def gain(source: Values, head: str) -> Measured:
        return _normal_power(source, head, 48, 1.0, POSITIVE, 1.0) - _normal_power(source, head, 48, 1.0, POSITIVE, 0.0)

    rough = with_run_error(value)
    yield above("unequal sizes cost power", {NAMES[head]: cost(value, head) for head in MEAN_TESTS})
    yield about("unequal sizes cost about 5 points", {NAMES[head]: cost(rough, head) for head in MEAN_TESTS}, 5, limit)
    yield about("unequal variances give Welch's test about 10 points of power", gain(rough, "W"), 10, limit)
    for head in ("F", "F*"):
        yield below(f"unequal variances lower the power of {NAMES[head]}", gain(value, head))


@CLAIMS.add("The power of the F-test follows the pairing of sizes and variances", SMALL, limit=ROUGHLY)
def power_of_f_follows_the_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data at N = 48 and a size ratio of 3, unequal variances lower the power of the F-test from about 23%
    to 10% if larger groups have larger variances. Overall, Welch's test is then first and the F-test last. In the
    reverse pairing its power rises from about 20% to 42%, and the order is the F-test, Welch's test and the
    Brown-Forsythe test of means. The figures may be off by {limit} points, besides the error of the thesis's run."""
    for pairing, ends, order in ((POSITIVE, (23, 10), ("W", "F*", "F")), (NEGATIVE, (20, 42), ("F", "W", "F*"))):
        for c, figure in zip((0.0, 1.0), ends, strict=True):
            power = _normal_power(with_run_error(value), "F", 48, 3.0, pairing, c)
            cases = {Condition(NORMAL, 48, 3.0, pairing, c).describe(): power}
            yield about(f"the power of the F-test is about {figure}%", cases, figure, limit, "%")
        conditions = with_unequal_means(over_c(Condition(NORMAL, 48, 3.0, pairing), UNEQUAL_C))
        for first, second in pairwise(order):
            says = f"{more_power(first, second)} {PAIRED[pairing]}"
            yield above(says, leads(value, first, second, conditions)).on_average()


@CLAIMS.add("Pairing moves the power of the robust tests the other way from the F-test's", LARGE)
def pairing_reverses_for_w_and_f_star(value: Values) -> Iterator[Assertion]:
    """With normal data at N = 144 and a size ratio of 3, Welch's and the Brown-Forsythe test of means have more power
    if larger groups have larger variances than in the reverse pairing, and the F-test has less."""

    def effect(head: str, condition: Condition) -> Measured:
        pairs = ((x, x._replace(size_pairing=NEGATIVE)) for x in with_unequal_means([condition]))
        return mean_of_legible(value(x.rate(head)) - value(reversal.rate(head)) for x, reversal in pairs)

    for head, differs, amount in (("W", above, "more"), ("F*", above, "more"), ("F", below, "less")):
        effects = {x.describe(): effect(head, x) for x in over_c(Condition(NORMAL, 144, 3.0), UNEQUAL_C)}
        yield differs(f"{NAMES[head]} has {amount} power {PAIRED[POSITIVE]} than in the reverse pairing", effects)
