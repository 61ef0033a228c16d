"""The conclusions that recommend the Brown-Forsythe test of means. Rates are in percent."""

from collections.abc import Iterator

from reanova.papers.clinch.comparisons import (
    NOTICEABLE,
    SLIGHT,
    TOO_HIGH,
    gains_in_control,
    leads,
    mean_of_legible,
    nulls,
    over_c,
    rate_of,
    rates,
    tabled_powers,
)
from reanova.papers.clinch.design import NORMAL, TOTALS, TRANSFORMED, Condition
from reanova.papers.clinch.sequential_claims import ALTERNATIVE, DESIGNS
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, judged_by, within
from reanova.papers.terms.measured import Measured, Values, largest, smallest
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
OTHER_TESTS = ("F", "W")
TABLED_NULLS = [x for design in DESIGNS for x in over_c(design)]  # those of Tables 13 and 14
MOST_UNEQUAL = [x for x in nulls() if x.c == 1]


def _range(cases: dict[str, Measured]) -> Measured:
    legible = [rate for rate in cases.values() if not rate.is_missing]
    return largest(legible) - smallest(legible)


def _shortfall(value: Values, condition: Condition) -> Measured:
    """Return how far the power of F* is below that of F with normal data and equal variances."""
    return value(condition._replace(distribution=NORMAL, c=0.0).rate("F")) - value(condition.rate("F*"))


def _highest(value: Values, head: str, conditions: list[Condition]) -> Measured:
    return largest(level for level in rates(value, head, conditions).values() if not level.is_missing)


def _at_the_most_unequal_variances(evidence: Evidence) -> str:
    levels = [level.value for level in rates(evidence.ours, "F*", MOST_UNEQUAL).values()]
    too_high = sum(level > TOO_HIGH.value for level in levels)
    return (
        f"At the most unequal variances, its Type I error rate exceeds {TOO_HIGH.value:g}% in "
        f"{too_high} of {len(levels)} conditions, and reaches {max(levels):.1f}%."
    )


def _no_worse_at_worst(value: Values, limit: float) -> Iterator[Assertion]:
    excess = _highest(value, "F*", MOST_UNEQUAL) - smallest(_highest(value, x, MOST_UNEQUAL) for x in OTHER_TESTS)
    yield within(f"its highest rate is at most {limit:g} point above theirs", excess, high=limit, unit="points")


def _against_each_test(evidence: Evidence) -> str:
    above_f, above_welch = (
        [lead.value for lead in leads(evidence.ours, "F*", head, MOST_UNEQUAL).values()] for head in OTHER_TESTS
    )
    f_star, welch, f = (max(evidence.ours(x.rate(head)).value for x in MOST_UNEQUAL) for head in ("F*", "W", "F"))
    return (
        "The Brown-Forsythe test of means is more than 1 point above Welch's test in "
        f"{sum(x > 1 for x in above_welch)} of these {len(MOST_UNEQUAL)} conditions, and above the F-test, which can "
        f"be conservative, in {sum(x > 1 for x in above_f)}. The sentence is true of the worst cases: the highest rate "
        f"is {f_star:.1f}% for the Brown-Forsythe test, {welch:.1f}% for Welch's and {f:.1f}% for the F-test."
    )


@CLAIMS.add(
    "The Brown-Forsythe test of means alone keeps its level best overall", "Abstract and conclusions", "headline"
)
def f_star_is_best_overall(value: Values) -> Iterator[Assertion]:
    """The Brown-Forsythe test of means is better overall than every other test, with or without a pretest of variances:
    on average over the conditions of Tables 13 and 14, its Type I error rate is the closest to 5%."""
    lead = smallest(
        mean_of_legible(gains_in_control(value, "F*", other, TABLED_NULLS).values())
        for other in (*OTHER_TESTS, *ALTERNATIVE)
    )
    yield above("the Brown-Forsythe test of means is on average closer to 5% than the best other procedure", lead)


@CLAIMS.add(
    "Except at the most unequal variances, only the Brown-Forsythe test of means reliably keeps its level",
    "Conclusions",
    "headline",
    TOO_HIGH,
    remark=_at_the_most_unequal_variances,
)
def only_f_star_is_reliable(value: Values, limit: float) -> Iterator[Assertion]:
    """Despite skewness, small samples, and unequal variances and sizes, the Brown-Forsythe test of means reliably
    controls the Type I error rate, and no other procedure does. The same section excepts the most unequal variances.
    Elsewhere we ask that it alone never exceeds {limit}%, as we do where the thesis says that Welch's test fails."""
    moderate, tabled = ([x for x in conditions if x.c < 1] for conditions in (nulls(), TABLED_NULLS))
    yield within(f"{rate_of('F*')} is at most {limit:g}%", rates(value, "F*", moderate), high=limit)
    peaks = [_highest(value, head, tabled) for head in (*OTHER_TESTS, *ALTERNATIVE, *TRANSFORMED)]
    yield above(f"every other procedure exceeds {limit:g}% somewhere", smallest(peaks), limit).on_average()


@CLAIMS.add("The Brown-Forsythe test of means varies least in level and power", "Conclusions", "headline", TOO_HIGH)
def f_star_varies_least(value: Values, limit: float) -> Iterator[Assertion]:
    """Of the three tests of means, the Brown-Forsythe test of means has the least variable Type I error rate and power,
    which we measure by their ranges. Its Type I error rate approaches the unacceptable only at the most unequal
    variances: elsewhere it is at most {limit}%."""
    measures = {"Type I error rate": nulls()} | {f"power at N = {total}": tabled_powers(total) for total in TOTALS}
    for measure, conditions in measures.items():
        narrowest = smallest(_range(rates(value, head, conditions)) for head in OTHER_TESTS)
        says = f"the {measure} has a narrower range for the Brown-Forsythe test of means than for either other test"
        yield above(says, narrowest - _range(rates(value, "F*", conditions)))
    yield within(
        f"{rate_of('F*')} is at most {limit:g}%", rates(value, "F*", (x for x in nulls() if x.c < 1)), high=limit
    )


@CLAIMS.add(
    "At the most unequal variances, the Brown-Forsythe test of means is no more liberal than the other tests",
    "Conclusions",
    "headline",
    NOTICEABLE,
    remark=_against_each_test,
    criteria=[judged_by("By each test's highest Type I error rate", _no_worse_at_worst)],
)
def f_star_is_no_worse_at_the_most_unequal_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """Even at the most unequal variances, the Type I error rate of the Brown-Forsythe test of means is about equal to
    those of the F-test and Welch's test, or lower: at most {limit} point above either."""
    excesses = {
        x.describe(): value(x.rate("F*")) - smallest(value(x.rate(head)) for head in OTHER_TESTS) for x in MOST_UNEQUAL
    }
    says = f"{rate_of('F*')} is at most {limit:g} point above the lower of the other two"
    yield within(says, excesses, high=limit, unit="points")


@CLAIMS.add(
    "The Brown-Forsythe test of means usually has about the power planned for the F-test",
    "Abstract and conclusions",
    "headline",
    SLIGHT,
)
def f_star_is_near_a_priori_power(value: Values, limit: float) -> Iterator[Assertion]:
    """The power of the Brown-Forsythe test of means is usually close to the power planned for the F-test: within
    {limit} points in most conditions. As planned power we take the F-test's with normal data and equal variances, at
    the same sizes and means."""
    for total in TOTALS:
        shortfalls = {x.describe(): _shortfall(value, x) for x in tabled_powers(total)}
        says = f"the Brown-Forsythe test of means is within {limit:g} points of the planned power at N = {total}"
        yield within(says, shortfalls, -limit, limit, "points").mostly()


@CLAIMS.add(
    "In small samples, where the Brown-Forsythe test of means falls short of the planned power, Welch's test is not "
    "much better",
    "Conclusions",
    "headline",
    SLIGHT,
)
def welch_is_no_better_where_f_star_falls_short(value: Values, limit: float) -> Iterator[Assertion]:
    """At N = 48, where the Brown-Forsythe test of means falls short of the power planned for the F-test, Welch's test
    is not substantially more powerful. We take the conditions with a shortfall of over 5 points, which the thesis calls
    slight, and allow Welch's test a lead of {limit} points."""
    short = [x for x in tabled_powers(48) if _shortfall(value, x).value > SLIGHT.value]
    says = f"Welch's test has at most {limit:g} points more power than the Brown-Forsythe test of means"
    yield within(says, leads(value, "W", "F*", short), high=limit, unit="points")


@CLAIMS.add(
    "In large samples, the Brown-Forsythe test of means falls far short of the planned power only at the most unequal "
    "variances",
    "Conclusions",
    "headline",
    OurLimit(10, others=(5,)),
)
def f_star_falls_far_short_only_at_the_most_unequal_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """At N = 144, the Brown-Forsythe test of means has much less power than was planned for the F-test only at the most
    unequal variances. Elsewhere it falls short by at most {limit} points, twice what the thesis calls slight."""
    shortfalls = {x.describe(): _shortfall(value, x) for x in tabled_powers(144) if x.c < 1}
    says = f"the Brown-Forsythe test of means is at most {limit:g} points short of the planned power"
    yield within(says, shortfalls, high=limit, unit="points")
