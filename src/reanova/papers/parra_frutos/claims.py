"""The conclusions of the abstract and of section 5. Rates are proportions."""

from collections.abc import Iterator, Sequence
from functools import partial

from reanova.papers.parra_frutos import remarks
from reanova.papers.parra_frutos.comparisons import (
    ALL_SIZES,
    BROWN_FORSYTHE,
    BY_THE_WORST_LEVEL,
    EVERY_SHAPE,
    FIVES,
    LEVENE,
    NARROW,
    NOT_HIGHLY_SKEWED,
    RECOMMENDED,
    SUITED_TO_GROUP_A,
    WITHOUT_OUTLIERS,
    are_robust,
    closer,
    each_loses_control,
    is_too_liberal,
    level_gains,
    levels_of,
    mean_powers,
    named,
    points,
    power_leads,
    rates_of,
)
from reanova.papers.parra_frutos.design import (
    EXPONENTIAL,
    FOURTEEN_SIZES,
    LARGE_SIZES,
    MIXED,
    NORMAL,
    SMALL_SIZES,
    TABLE_HEADS,
    Four,
)
from reanova.papers.parra_frutos.figures import GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS, mean_rate
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, judged_by, slightly_above, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest

CLAIMS = Claims()
ABSTRACT, SUMMARY = "Abstract and section 5", "Sections 4 and 5"


def _beats_levene(value: Values, head: str, names: Sequence[str]) -> Iterator[Assertion]:
    yield above(closer(head, LEVENE), level_gains(value, head, LEVENE, names, FOURTEEN_SIZES)).on_average()
    lags = power_leads(value, LEVENE, head, names, SMALL_SETTINGS)
    says = f"{named(head)} loses no mean power against {named(LEVENE)}"
    yield within(says, mean(lag for lag in lags.values() if not lag.is_missing), high=0, unit="points")


def _lead_in_power(value: Values) -> Iterator[Assertion]:
    yield from are_robust(value, RECOMMENDED, SUITED_TO_GROUP_A, FOURTEEN_SIZES)
    for head in RECOMMENDED:
        leads = power_leads(value, head, LEVENE, SUITED_TO_GROUP_A, SMALL_SETTINGS)
        yield above(f"{named(head)} has more power than {named(LEVENE)}", leads).on_average()


def _zeros_help(value: Values, sizes: Sequence[Four]) -> Iterator[Assertion]:
    for test in GROUP_A + GROUP_B:
        gains = level_gains(value, f"{test}(NG)", f"{test}(KL)", EVERY_SHAPE, sizes)
        yield above(f"removing structural zeros brings {named(f'{test}(KL)')} closer to 5%", gains).on_average()


def _spread(by_test: list[dict[str, Measured]]) -> dict[str, Measured]:
    """Return the range of the tests' rates in each condition."""
    return {case: largest(x[case] for x in by_test) - smallest(x[case] for x in by_test) for case in by_test[0]}


@CLAIMS.add(
    "Without outliers or high skewness, Welch, James and Alexander-Govern do better than Levene's test",
    ABSTRACT,
    "headline",
    remark=remarks.recommended_against_levene,
    criteria=[judged_by("By mean power, among tests that keep the author's limits of 2.5% to 7.5%", _lead_in_power)],
)
def heteroscedastic_tests_beat_levene(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed and critical values estimated, the tests that allow unequal variances perform
    better than Levene's in small, unequal samples. This part covers Welch's, James's and the Alexander-Govern test. The
    paper does not say how it weighs level against power, so we ask for a Type I error rate closer to 5% and no less
    power, on average. We leave out outliers and the highly skewed exponential, which section 5 excepts."""
    for head in RECOMMENDED:
        yield from _beats_levene(value, head, SUITED_TO_GROUP_A)


@CLAIMS.add(
    "The Brown-Forsythe test of means on deviations does better than Levene's",
    ABSTRACT,
    "headline",
    remark=remarks.brown_forsythe_against_levene,
    criteria=[BY_THE_WORST_LEVEL],
)
def brown_forsythe_beats_levene(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed and critical values estimated, the Brown-Forsythe test of means on deviations
    performs better than Levene's in small, unequal samples. As of the other tests, we ask for a Type I error rate
    closer to 5% and no less power, on average. We leave out outliers, with which section 5 says that no test does
    well."""
    yield from _beats_levene(value, BROWN_FORSYTHE, WITHOUT_OUTLIERS)


@CLAIMS.add(
    "With both refinements, the Brown-Forsythe test of means on deviations and Levene's test always keep their level",
    ABSTRACT,
    "headline",
)
def group_b_with_both_refinements(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed and critical values estimated, the Type I error rates of the Brown-Forsythe test of
    means on deviations and Levene's test stay between 2.5% and 7.5% in every condition. For the highly skewed
    exponential, in small and unequal samples, the Brown-Forsythe test is on average the closer to 5%."""
    yield from are_robust(value, [BROWN_FORSYTHE, LEVENE], EVERY_SHAPE, ALL_SIZES)
    gains = level_gains(value, BROWN_FORSYTHE, LEVENE, [EXPONENTIAL], FOURTEEN_SIZES)
    yield above(f"{closer(BROWN_FORSYTHE, LEVENE)} with exponential data", gains).on_average()


@CLAIMS.add(
    "Welch, James and Alexander-Govern do well unless the data are highly skewed",
    ABSTRACT,
    "headline",
    OurLimit(0.1, others=(0.15,)),
)
def group_a_tolerates_moderate_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples, with structural zeros removed and critical values estimated, the Type I error rates
    of Welch's, James's and the Alexander-Govern test stay between 0.025 and 0.075, even for chi-square data. For
    exponential data they are moderately liberal: somewhere above 0.075, and never above {limit}."""
    yield from are_robust(value, RECOMMENDED, NOT_HIGHLY_SKEWED, FOURTEEN_SIZES)
    for head in RECOMMENDED:
        yield is_too_liberal(value, head, [EXPONENTIAL], FOURTEEN_SIZES).somewhere()
        says = f"the Type I error rate of {named(head)} is at most {limit:.0%} with exponential data"
        yield within(says, levels_of(value, head, [EXPONENTIAL], FOURTEEN_SIZES), high=limit)


@CLAIMS.add(
    "On average, the Brown-Forsythe test of means on deviations has slightly less power than Welch, James and "
    "Alexander-Govern",
    ABSTRACT,
    "headline",
    OurLimit(0.1, others=(0.05,)),
    remark=remarks.power_by_condition,
)
def brown_forsythe_is_slightly_less_powerful(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples the Brown-Forsythe test of means on deviations has slightly less power than Welch's,
    James's and the Alexander-Govern test: in the mean of Table 2, by at most {limit}."""
    for head in RECOMMENDED:
        says = f"{named(head)} has slightly more power than {named(BROWN_FORSYTHE)}"
        leads = power_leads(value, head, BROWN_FORSYTHE, EVERY_SHAPE, SMALL_SETTINGS)
        yield slightly_above(says, leads, 0, limit).on_average()


@CLAIMS.add("Only the Brown-Forsythe test of means on deviations stays within 3.5% to 6.5%", "Section 5", "headline")
def only_brown_forsythe_keeps_the_narrow_band(value: Values) -> Iterator[Assertion]:
    """Of the tests in Table 1, only the Brown-Forsythe test of means on deviations has all its Type I error rates
    between 3.5% and 6.5%."""
    says = f"the Type I error rate of {named(BROWN_FORSYTHE)} is between 3.5% and 6.5%"
    yield within(says, levels_of(value, BROWN_FORSYTHE, EVERY_SHAPE, FOURTEEN_SIZES), *NARROW)
    others = [head for head in TABLE_HEADS if head != BROWN_FORSYTHE]
    yield from each_loses_control(value, others, EVERY_SHAPE, FOURTEEN_SIZES, NARROW)


@CLAIMS.add("Levene's test may be liberal", "Section 5", "headline", OurLimit(NARROW[1], others=(0.055, 0.075)))
def levene_may_be_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples Levene's test may be liberal even with both refinements: its Type I error rate is
    somewhere above {limit}. We take the narrower of the author's two bands, since the same section says that the test
    keeps the wider."""
    yield is_too_liberal(value, LEVENE, EVERY_SHAPE, FOURTEEN_SIZES, limit).somewhere()


@CLAIMS.add(
    "Removing structural zeros helps with five per group, and estimated critical values help further",
    "Section 5",
    "headline",
    OurLimit(0.01, others=(0.025,)),
)
def both_refinements_improve_the_tests(value: Values, limit: float) -> Iterator[Assertion]:
    """At sizes 5:5:5:5, where section 4 places the gain, removing structural zeros improves the tests substantially: on
    average the Type I error rate is more than {limit} closer to 0.05. Estimated critical values on top do better
    still, in the mean over all small sizes."""
    for test in GROUP_A + GROUP_B:
        says = f"the gain of {named(f'{test}(NG)')} over {test}(KL) in closeness to 5% exceeds {points(limit)}"
        yield above(says, level_gains(value, f"{test}(NG)", f"{test}(KL)", EVERY_SHAPE, FIVES), limit).on_average()
    for test, estimated in {"W": "W", "J2": "J", "AG": "AG", "L50": "L50", "BF": "BF"}.items():
        gains = level_gains(value, f"{estimated}(NG)e", f"{test}(NG)", EVERY_SHAPE, SMALL_SIZES)
        yield above(f"estimated critical values bring {named(f'{test}(NG)')} closer to 5%", gains).on_average()


@CLAIMS.add(
    "Removing structural zeros improves every test, on average over the small samples",
    "Section 5",
    "headline",
    remark=remarks.zeros_by_test,
    criteria=[judged_by("At the sizes 5:5:5:5, where section 4 places the gain", partial(_zeros_help, sizes=FIVES))],
)
def removing_structural_zeros_improves_the_tests(value: Values) -> Iterator[Assertion]:
    """Removing structural zeros improves the tests; section 5 names no test or sample size. We ask only that it brings
    each test's Type I error rate closer to 5%, on average over the five small sets of sizes and the six
    distributions."""
    return _zeros_help(value, SMALL_SIZES)


@CLAIMS.add(
    "With outliers, the tests that keep their level always have very low power",
    SUMMARY,
    "headline",
    OurLimit(0.5, others=(0.25, 0.8)),
    remark=remarks.power_with_outliers,
)
def outliers_leave_little_power(value: Values, limit: float) -> Iterator[Assertion]:
    """With outliers the tests may keep their level, but their power is very low in every condition: at most {limit},
    and on average lower than with normal data. We leave out Bartlett's test, which does not keep its level there."""
    by_test = [rates_of(value, head, [MIXED], SMALL_SETTINGS + LARGE_SETTINGS) for head in TABLE_HEADS[1:]]
    best = {case: largest(powers[case] for powers in by_test) for case in by_test[0]}
    yield within(f"the most powerful test has a power of at most {limit:.0%}", best, high=limit).as_warning()
    drops = (
        value(mean_rate(head, NORMAL, SMALL_SETTINGS)) - value(mean_rate(head, MIXED, SMALL_SETTINGS))
        for head in TABLE_HEADS[1:]
    )
    yield above("outliers lower the mean power of every test in small samples", smallest(drops)).on_average()


@CLAIMS.add(
    "In large samples without outliers, the five refined tests perform alike",
    "Section 5",
    "headline",
    OurLimit(0.025, others=(0.01, 0.05)),
    remark=remarks.spread_with_outliers,
)
def tests_agree_in_large_samples(value: Values, limit: float) -> Iterator[Assertion]:
    """In large samples, with both refinements, Levene's, Welch's, James's and the Alexander-Govern test, and the
    Brown-Forsythe test of means on deviations, perform similarly: in each condition their Type I error rates are within
    {limit} of each other, and their powers within twice that. We leave out outliers, which the same section has set
    aside."""
    heads = TABLE_HEADS[2:]
    levels = _spread([levels_of(value, head, WITHOUT_OUTLIERS, LARGE_SIZES) for head in heads])
    yield within(f"the five Type I error rates differ by at most {points(limit)}", levels, high=limit, unit="points")
    powers = _spread([rates_of(value, head, WITHOUT_OUTLIERS, LARGE_SETTINGS) for head in heads])
    yield within(f"the five powers differ by at most {points(2 * limit)}", powers, high=2 * limit, unit="points")
    # The paper prints only these means.
    means = _spread([mean_powers(value, head, WITHOUT_OUTLIERS, LARGE_SETTINGS) for head in heads])
    says = f"the five mean powers of a distribution differ by at most {points(2 * limit)}"
    yield within(
        says, largest(x for x in means.values() if not x.is_missing), high=2 * limit, unit="points"
    ).on_average()
