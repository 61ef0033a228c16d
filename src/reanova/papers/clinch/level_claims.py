"""The conclusions on the Type I error rates of F, W and F*, and of F after a transformation. Rates are in percent."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.clinch.comparisons import (
    NAMES,
    NOTICEABLE,
    PAIRED,
    TOO_HIGH,
    UNEQUAL_C,
    distance,
    gains_in_control,
    leads,
    mean_of_legible,
    nulls,
    over_c,
    rate_of,
    rates,
    with_run_error,
)
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    TOTALS,
    TRANSFORMED,
    Condition,
)
from reanova.papers.clinch.method_tables import bias_coefficient
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, in_the_mean, slightly_above, within
from reanova.papers.terms.measured import Measured, Values, largest, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
LEVELS, TRANSFORMATIONS = "Results: Type I errors of the means tests", "Results: the transformations"
ABSTRACT = "Abstract, and Type I errors of the means tests"


def _skewed_excesses(evidence: Evidence) -> str:
    conditions = nulls([CHI_SQUARE])
    welch, f_star = ([evidence.ours(x.rate(head)).value for x in conditions] for head in ("W", "F*"))
    welch_count, f_star_count = (sum(level > TOO_HIGH.value for level in levels) for levels in (welch, f_star))
    return (
        f"The Brown-Forsythe test of means fails by the same standard, though less often. Of the {len(conditions)} "
        f"conditions with chi-square data, it exceeds {TOO_HIGH.value:g}% in {f_star_count}, reaching "
        f"{max(f_star):.1f}%. Welch's test does so in {welch_count}, reaching {max(welch):.1f}%."
    )


@CLAIMS.add(
    "Welch's test is the more robust with normal data, and the Brown-Forsythe test of means with skewed data",
    ABSTRACT,
    "headline",
)
def welch_for_normal_f_star_for_skewed(value: Values) -> Iterator[Assertion]:
    """With normal data, the Type I error rate of Welch's test is on average closer to 5% than that of the
    Brown-Forsythe test of means. With chi-square data the Brown-Forsythe test is the closer."""
    for total, (name, better, worse) in product(TOTALS, ((NORMAL, "W", "F*"), (CHI_SQUARE, "F*", "W"))):
        setting = f"with {DISTRIBUTIONS[name].lower()} data at N = {total}"
        says = f"{NAMES[better]} is closer to 5% than {NAMES[worse]} {setting}"
        yield above(says, gains_in_control(value, better, worse, nulls([name], [total]))).on_average()


@CLAIMS.add(
    "Welch's test fails to keep its level with skewed data", ABSTRACT, "headline", TOO_HIGH, remark=_skewed_excesses
)
def welch_fails_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data Welch's test does not control the Type I error rate, which can exceed {limit}% at either
    total sample size."""
    for total in TOTALS:
        says = f"{rate_of('W')} exceeds {limit:g}% at N = {total}"
        yield above(says, rates(value, "W", nulls([CHI_SQUARE], [total])), limit).somewhere()


@CLAIMS.add(
    "The Brown-Forsythe test of means has an acceptable level with normal data too", "Abstract", "headline", TOO_HIGH
)
def f_star_is_acceptable_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data, where Welch's test is the more robust, the Type I error rate of the Brown-Forsythe test of
    means is still acceptable: at most {limit}%."""
    yield within(f"{rate_of('F*')} is at most {limit:g}%", rates(value, "F*", nulls([NORMAL])), high=limit)


@CLAIMS.add("The level of the F-test follows the pairing of sizes and variances", LEVELS)
def f_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """With normal data the F-test becomes liberal if the larger groups have the smaller variances, and conservative in
    the reverse pairing. We ask that of most conditions with unequal sizes, and of all with the most unequal."""
    for pairing, departs, side in ((NEGATIVE, above, "above"), (POSITIVE, below, "below")):
        paired = [x for x in nulls([NORMAL]) if x.c > 0 and x.u > 1 and x.size_pairing == pairing]
        says = f"{rate_of('F')} is {side} 5% {PAIRED[pairing]}"
        yield departs(says, rates(value, "F", paired), 5).mostly()
        yield departs(f"{says} and the size ratio is 3", rates(value, "F", (x for x in paired if x.u == 3)), 5)


@CLAIMS.add("Welch's test keeps its level with normal data", LEVELS, limit=NOTICEABLE)
def welch_holds_its_level(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data Welch's test controls the Type I error rate very well in every condition: within {limit} point
    of 5%."""
    says = f"{rate_of('W')} is between {5 - limit:g}% and {5 + limit:g}%"
    yield within(says, rates(value, "W", nulls([NORMAL])), 5 - limit, 5 + limit)


@CLAIMS.add("The Brown-Forsythe test of means is slightly liberal", LEVELS)
def f_star_is_slightly_liberal(value: Values) -> Iterator[Assertion]:
    """With normal data at N = 48, the Brown-Forsythe test of means is slightly liberal overall, and its Type I error
    rate never exceeds 5% by more than 2.85 points."""
    conditions = nulls([NORMAL], [48])
    yield above(f"{rate_of('F*')} is above 5%", rates(value, "F*", conditions), 5).on_average()
    yield within(f"{rate_of('F*')} is at most 7.85%", rates(with_run_error(value), "F*", conditions), high=5 + 2.85)


@CLAIMS.add(
    "With skewed data Welch's test is more liberal than the F-test where that is mildly liberal",
    LEVELS,
    criteria=[in_the_mean("the conditions")],
)
def skewness_inflates_welch(value: Values) -> Iterator[Assertion]:
    """At N = 48, chi-square data raise the Type I error rate of Welch's test in most conditions, to as much as 8.4
    points above 5%. It is then worse than the F-test where Box's measure of that test's bias lies between 1.0 and 1.3.
    It also exceeds 5% where the F-test is conservative, and where only the variances or only the sizes differ."""
    skewed = nulls([CHI_SQUARE], [48])
    rises = {x.describe(): value(x.rate("W")) - value(x._replace(distribution=NORMAL).rate("W")) for x in skewed}
    yield above(f"{rate_of('W')} is higher than with normal data", rises).mostly()
    most_biased = rates(with_run_error(value), "W", over_c(Condition(CHI_SQUARE, 48, 3.0, NEGATIVE)))
    yield within(f"{rate_of('W')} peaks at 13.4%", largest(most_biased.values()), 5 + 8.4, 5 + 8.4)
    mildly_biased = [
        x for x in skewed if x.c > 0 and x.u > 1 and 1 < bias_coefficient(48, x.u, x.size_pairing, x.c) < 1.3
    ]
    yield above(f"{rate_of('W')} is above that of the F-test", leads(value, "W", "F", mildly_biased))
    others = [x for x in skewed if x.size_pairing == POSITIVE and (x.c > 0 or x.u > 1)]
    yield above(f"{rate_of('W')} is above 5% even without negative pairing", rates(value, "W", others), 5)


@CLAIMS.add(
    "With skewed data and large variances in small groups, only the Brown-Forsythe test of means keeps its level "
    "fairly well",
    "Results: summary for the means tests",
    limit=TOO_HIGH,
)
def f_star_is_preferred_under_negative_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and larger variances in the smaller groups, the Type I error rates of the F-test and of
    Welch's test become unacceptable: above {limit}% on average. That of the Brown-Forsythe test of means stays within
    this limit, except at the most unequal variances."""
    conditions = [x for x in nulls([CHI_SQUARE]) if x.size_pairing == NEGATIVE]
    for head, compared in {"F": [x for x in conditions if x.c > 0.2], "W": conditions}.items():
        yield above(f"{rate_of(head)} exceeds {limit:g}%", rates(value, head, compared), limit).on_average()
    moderate = [x for x in conditions if x.c < 1]
    yield within(f"{rate_of('F*')} is at most {limit:g}%", rates(value, "F*", moderate), high=limit)


@CLAIMS.add(
    "Larger samples help Welch's test, and make the Brown-Forsythe test of means slightly more liberal",
    LEVELS,
    limit=OurLimit(1, others=(0.5,)),
)
def larger_n_helps_welch_not_f_star(value: Values, limit: float) -> Iterator[Assertion]:
    """From N = 48 to 144, the Type I error rate of Welch's test comes closer to 5% with chi-square data, while that of
    the Brown-Forsythe test of means rises slightly overall: by at most {limit} point on average."""
    large = nulls(totals=[144])
    skewed = [x for x in large if x.distribution == CHI_SQUARE]
    changes = {x.describe(): distance(value, "W", x) - distance(value, "W", x._replace(total=48)) for x in skewed}
    yield below("Welch's test is closer to 5% at N = 144 than at N = 48", changes).on_average()
    rises = {x.describe(): value(x.rate("F*")) - value(x._replace(total=48).rate("F*")) for x in large}
    yield slightly_above(f"{rate_of('F*')} is slightly higher at N = 144 than at N = 48", rises, 0, limit).on_average()


@CLAIMS.add("The excess of the Brown-Forsythe test of means stays small in large normal samples", LEVELS)
def f_star_excess_at_large_n(value: Values) -> Iterator[Assertion]:
    """At N = 144, the Type I error rate of the Brown-Forsythe test of means exceeds 5% by at most 3.35 points. The
    sentence names no distribution; we take normal data, as in its counterpart for N = 48."""
    levels = rates(with_run_error(value), "F*", nulls([NORMAL], [144]))
    yield within(f"{rate_of('F*')} is at most 8.35%", levels, high=5 + 3.35)


@CLAIMS.add(
    "Transforming the data does not mend the level of the F-test",
    "Abstract, and the transformations",
    "headline",
    OurLimit(2.5, others=(1,)),
)
def no_transformation_improves_on_f(value: Values, limit: float) -> Iterator[Assertion]:
    """Taken together, the F-tests on transformed data control the Type I error rate less well than the F-test on the
    raw data. In no condition is one substantially better: more than {limit} points closer to 5%."""
    gains = {
        x.describe(): [distance(value, "F", x) - distance(value, head, x) for head in TRANSFORMED] for x in nulls()
    }
    typical, best = ({name: pooled(each) for name, each in gains.items()} for pooled in (mean, largest))
    yield below("a transformation moves the F-test further from 5%", typical).on_average()
    says = f"the best transformation brings the F-test at most {limit:g} points closer to 5%"
    yield within(says, best, high=limit, unit="points")


@CLAIMS.add(
    "Choosing the transformation by a test of variances lowers the level, at the most unequal sizes",
    TRANSFORMATIONS,
    limit=OurLimit(2.5, others=(1,)),
)
def chosen_transformation_rejects_less(value: Values, limit: float) -> Iterator[Assertion]:
    """Where the F-test is liberal, letting a test of variances choose a transformation makes it slightly less so, by at
    most {limit} points. Where it is conservative, this makes it more so. We take the most unequal sizes, and the mean
    over the unequal variances."""

    def drops(pairing: str) -> dict[str, Measured]:
        designs = (Condition(name, total, 3.0, pairing) for name, total in product(DISTRIBUTIONS, TOTALS))
        return {
            x.describe_design(): mean_of_legible(leads(value, "F", "T4", over_c(x, UNEQUAL_C)).values())
            for x in designs
        }

    says = "the chosen transformation makes a liberal F-test reject slightly less often"
    yield slightly_above(says, drops(NEGATIVE), 0, limit)
    says = "the chosen transformation makes a conservative F-test reject still less often"
    yield above(says, drops(POSITIVE)).as_warning()
