"""The conclusions on the levels of F, W and F*, and of F after a transformation. Rates are in percent."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.clinch.comparisons import (
    TOO_HIGH,
    UNEQUAL_C,
    distance,
    gains_in_control,
    leads,
    mean_of_legible,
    nulls,
    over_c,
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
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, slightly_above, within
from reanova.replication.measured import Values, largest

CLAIMS = Claims()
LEVELS, TRANSFORMATIONS = "Results: Type I errors of the means tests", "Results: the transformations"
ABSTRACT = "Abstract, and Type I errors of the means tests"


@CLAIMS.add(
    "Welch's test is the more robust with normal data, and Brown-Forsythe with skewed data",
    ABSTRACT,
    foils.scaled(4, "welch"),
    "headline",
)
def welch_for_normal_f_star_for_skewed(value: Values) -> Iterator[Assertion]:
    """On average W is closer to 5% than F* with normal data, and F* is the closer with chi-square data."""
    for total, (name, better, worse) in product(TOTALS, ((NORMAL, "W", "F*"), (CHI_SQUARE, "F*", "W"))):
        subject = f"how much closer to 5% {better} is than {worse} at N = {total}"
        yield above(subject, gains_in_control(value, better, worse, nulls([name], [total]))).on_average()


@CLAIMS.add(
    "Welch's test fails to keep its level with skewed data", ABSTRACT, foils.fixed(0.01, "welch"), "headline", TOO_HIGH
)
def welch_fails_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data W fails to control the Type I error: at either N its level can exceed {limit}."""
    for total in TOTALS:
        yield above("the level of W", rates(value, "W", nulls([CHI_SQUARE], [total])), limit).somewhere()


@CLAIMS.add(
    "The Brown-Forsythe test has an acceptable level with normal data too",
    "Abstract",
    foils.scaled(2, "brown_forsythe_means"),
    "headline",
    TOO_HIGH,
)
def f_star_is_acceptable_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data, where W is the more robust, the level of F* is still acceptable: at most {limit}."""
    yield within("the level of F*", rates(value, "F*", nulls([NORMAL])), high=limit)


@CLAIMS.add("The level of F follows the pairing of sizes and variances", LEVELS, foils.inverted("anova_f"))
def f_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """With normal data F becomes liberal if the larger groups have the smaller variances, and conservative in the
    reverse pairing. We ask that of most designs with unequal sizes, and of all with the most unequal."""
    for pairing, departs in ((NEGATIVE, above), (POSITIVE, below)):
        paired = [x for x in nulls([NORMAL]) if x.c > 0 and x.u > 1 and x.size_pairing == pairing]
        yield departs(f"the level of F under {pairing} pairing", rates(value, "F", paired), 5).mostly()
        yield departs("the level of F", rates(value, "F", (x for x in paired if x.u == 3)), 5)


@CLAIMS.add(
    "Welch's test keeps its level with normal data",
    LEVELS,
    foils.exchanged("welch", "anova_f"),
    limit=OurLimit(1, others=(0.5, 2.5)),
)
def welch_holds_its_level(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data W controls the Type I error very well in every design: within {limit} point of 5%."""
    yield within("the level of W", rates(value, "W", nulls([NORMAL])), 5 - limit, 5 + limit)


@CLAIMS.add("The Brown-Forsythe test is slightly liberal", LEVELS, foils.scaled(3, "brown_forsythe_means"))
def f_star_is_slightly_liberal(value: Values) -> Iterator[Assertion]:
    """With normal data at N = 48, F* is slightly liberal overall, and never exceeds 5% by more than 2.85 points."""
    conditions = nulls([NORMAL], [48])
    yield above("the level of F*", rates(value, "F*", conditions), 5).on_average()
    yield within("the level of F*", rates(with_run_error(value), "F*", conditions), high=5 + 2.85)


@CLAIMS.add("Skewness can make Welch's test more liberal than F", LEVELS, foils.scaled(0.4, "welch"))
def skewness_inflates_welch(value: Values) -> Iterator[Assertion]:
    """At N = 48, chi-square data raise the level of W in most designs, to as much as 8.4 points above 5%. W is then
    worse than F where Box's bias coefficient lies between 1.0 and 1.3. (Table 6 has an exception, at c = 1.)"""
    skewed = nulls([CHI_SQUARE], [48])
    rises = {x.describe(): value(x.rate("W")) - value(x._replace(distribution=NORMAL).rate("W")) for x in skewed}
    yield above("the rise of W's level over that with normal data", rises).mostly()
    most_biased = rates(with_run_error(value), "W", over_c(Condition(CHI_SQUARE, 48, 3.0, NEGATIVE)))
    yield within("the highest level of W", largest(most_biased.values()), 5 + 8.4, 5 + 8.4)
    mildly_biased = [
        x for x in skewed if x.c > 0 and x.u > 1 and 1 < bias_coefficient(48, x.u, x.size_pairing, x.c) < 1.3
    ]
    yield above("the level of W less that of F", leads(value, "W", "F", mildly_biased))


@CLAIMS.add(
    "Larger samples help Welch's test, and make Brown-Forsythe slightly more liberal",
    LEVELS,
    foils.Foil(lambda outcome, true: 0.5 if sum(outcome.scenario.sizes) == 144 else true(outcome)),
    limit=OurLimit(1, others=(0.5,)),
)
def larger_n_helps_welch_not_f_star(value: Values, limit: float) -> Iterator[Assertion]:
    """From N = 48 to 144, W comes closer to 5% with chi-square data, while the level of F* rises slightly overall: by
    at most {limit} point on average."""
    large = nulls(totals=[144])
    skewed = [x for x in large if x.distribution == CHI_SQUARE]
    changes = {x.describe(): distance(value, "W", x) - distance(value, "W", x._replace(total=48)) for x in skewed}
    yield below("the change of W's distance from 5%", changes).on_average()
    rises = {x.describe(): value(x.rate("F*")) - value(x._replace(total=48).rate("F*")) for x in large}
    yield slightly_above("the rise of the level of F*", rises, 0, limit).on_average()


@CLAIMS.add(
    "The excess of the Brown-Forsythe test stays small in large normal samples",
    LEVELS,
    foils.scaled(2, "brown_forsythe_means"),
)
def f_star_excess_at_large_n(value: Values) -> Iterator[Assertion]:
    """At N = 144, F* exceeds 5% by at most 3.35 points. The sentence names no distribution; we take normal data, as
    in its counterpart for N = 48."""
    yield within("the level of F*", rates(with_run_error(value), "F*", nulls([NORMAL], [144])), high=5 + 3.35)


@CLAIMS.add(
    "Transforming the data does not mend the level of F",
    "Abstract, and the transformations",
    foils.fixed(0.05, *TRANSFORMED.values()),
    "headline",
    OurLimit(2.5, others=(1,)),
)
def no_transformation_improves_on_f(value: Values, limit: float) -> Iterator[Assertion]:
    """Taken together, the F tests on transformed data keep the level less well than F on the raw data, and in no
    design is one substantially better: more than {limit} points closer to 5%."""
    gains = {
        f"{head}, {name}": gain
        for head in TRANSFORMED
        for name, gain in gains_in_control(value, head, "F", nulls()).items()
    }
    subject = "how much closer to 5% F is after a transformation"
    yield below(subject, gains).on_average()
    yield within(subject, gains, high=limit)


@CLAIMS.add(
    "Choosing the transformation by a test of variances lowers the level",
    TRANSFORMATIONS,
    foils.scaled(1.5, TRANSFORMED["T4"]),
    limit=OurLimit(2.5, others=(1,)),
)
def chosen_transformation_rejects_less(value: Values, limit: float) -> Iterator[Assertion]:
    """Where F is liberal, T4 is slightly less so, by at most {limit} points. Where F is conservative, T4 is more so.
    We take the most unequal sizes, and the mean over the unequal variances."""
    for name, total in product(DISTRIBUTIONS, TOTALS):
        liberal, conservative = (
            {x.describe_design(): mean_of_legible(leads(value, "F", "T4", over_c(x, UNEQUAL_C)).values())}
            for x in (Condition(name, total, 3.0, NEGATIVE), Condition(name, total, 3.0, POSITIVE))
        )
        yield slightly_above("the level of F less that of T4", liberal, 0, limit)
        yield above("the level of F less that of T4", conservative)
