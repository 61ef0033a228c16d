"""The conclusions of the abstract and of section 5. Rates are proportions."""

from collections.abc import Iterator
from itertools import combinations

from reanova.papers.parra_frutos.comparisons import (
    ALL_SIZES,
    BROWN_FORSYTHE,
    EVERY_SHAPE,
    FIVES,
    GOOD_POWER,
    LABELS,
    LEVENE,
    NARROW,
    NOT_HIGHLY_SKEWED,
    RECOMMENDED,
    ROBUST,
    are_robust,
    level_errors,
    level_gains,
    levels_of,
    power_leads,
)
from reanova.papers.parra_frutos.design import (
    DISTRIBUTIONS,
    EXPONENTIAL,
    FOURTEEN_SIZES,
    LARGE_SIZES,
    MIXED,
    NORMAL,
    SMALL_SIZES,
    TABLE_HEADS,
    outcome,
)
from reanova.papers.parra_frutos.figures import GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS, mean_rate
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, slightly_above, within
from reanova.replication.measured import Values, mean
from reanova.replication.quantities import rate
from reanova.simulation.scenarios import pattern

CLAIMS = Claims()
ABSTRACT, SUMMARY = "Abstract and section 5", "Sections 4 and 5"
TRIPLED = foils.scaled(3)


@CLAIMS.add(
    "The heteroscedastic tests do better than Levene's",
    ABSTRACT,
    foils.fixed(0.5, "brown_forsythe_noguchi_gel"),
    "headline",
)
def heteroscedastic_tests_beat_levene(value: Values) -> Iterator[Assertion]:
    """With both refinements, (NG)e, the heteroscedastic tests perform better than Levene's in small, unequal samples.
    As the next sentence is on the Type I error, we compare its mean distance from 0.05. For W, J and AG we leave out
    the exponential, where the author grants that they are liberal."""
    yield above(*level_gains(value, BROWN_FORSYTHE, LEVENE, EVERY_SHAPE, FOURTEEN_SIZES)).on_average()
    for head in RECOMMENDED:
        yield above(*level_gains(value, head, LEVENE, NOT_HIGHLY_SKEWED, FOURTEEN_SIZES)).on_average()


@CLAIMS.add("With both refinements, Brown-Forsythe and Levene always keep their level", ABSTRACT, TRIPLED, "advice")
def group_b_with_both_refinements(value: Values) -> Iterator[Assertion]:
    """BF(NG)e and L50(NG)e stay within 0.025 to 0.075 in every setting. In small, unequal samples BF is on average the
    nearer to 0.05, overall and for the highly skewed exponential."""
    yield are_robust(value, [BROWN_FORSYTHE, LEVENE], EVERY_SHAPE, ALL_SIZES)
    for names in (EVERY_SHAPE, [EXPONENTIAL]):
        yield above(*level_gains(value, BROWN_FORSYTHE, LEVENE, names, FOURTEEN_SIZES)).on_average()


@CLAIMS.add(
    "Welch, James and Alexander-Govern do well unless the data are highly skewed",
    ABSTRACT,
    TRIPLED,
    "advice",
    OurLimit(0.1, others=(0.15,)),
)
def group_a_tolerates_moderate_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples W, J and AG with (NG)e stay within 0.025 to 0.075, even for the chi-square. For the
    exponential they are moderately liberal: somewhere above 0.075, and never above {limit}."""
    yield are_robust(value, RECOMMENDED, NOT_HIGHLY_SKEWED, FOURTEEN_SIZES)
    for head in RECOMMENDED:
        levels = levels_of(value, [head], [EXPONENTIAL], FOURTEEN_SIZES)
        yield above("the level", levels, ROBUST[1]).somewhere()
        yield within("the level", levels, high=limit)


@CLAIMS.add(
    "Brown-Forsythe has slightly less power than Welch, James and Alexander-Govern",
    ABSTRACT,
    foils.inverted(),
    "advice",
    OurLimit(0.1, others=(0.05,)),
)
def brown_forsythe_is_slightly_less_powerful(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples BF(NG)e has slightly less power than W, J and AG: in the mean of Table 2, by at most
    {limit}."""
    for head in RECOMMENDED:
        yield slightly_above(
            *power_leads(value, head, BROWN_FORSYTHE, EVERY_SHAPE, SMALL_SETTINGS), 0, limit
        ).on_average()


@CLAIMS.add("Only Brown-Forsythe stays within 3.5% to 6.5%", "Section 5", TRIPLED, "headline")
def only_brown_forsythe_keeps_the_narrow_band(value: Values) -> Iterator[Assertion]:
    """Of the tests in Table 1, only BF(NG)e has all its levels within 0.035 to 0.065."""
    yield within("the level", levels_of(value, [BROWN_FORSYTHE], EVERY_SHAPE, FOURTEEN_SIZES), *NARROW)
    for head in TABLE_HEADS:
        if head != BROWN_FORSYTHE:
            errors = level_errors(value, head, EVERY_SHAPE, FOURTEEN_SIZES)
            yield above("the distance of the level from 0.05", errors, NARROW[1] - 0.05).somewhere()


@CLAIMS.add(
    "Levene's test may be liberal", "Section 5", foils.fixed(0), "headline", OurLimit(NARROW[1], others=(0.055, 0.075))
)
def levene_may_be_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """In small, unequal samples L50(NG)e may be liberal: somewhere above {limit}. We take the narrower of the
    author's two bands, since the same section says that the test keeps the wider."""
    yield above("the level", levels_of(value, [LEVENE], EVERY_SHAPE, FOURTEEN_SIZES), limit).somewhere()


@CLAIMS.add(
    "Removing structural zeros helps, and estimated critical values help further",
    "Section 5",
    foils.fixed(0.5, "welch_noguchi_gel"),
    "headline",
    OurLimit(0.01, others=(0.025,)),
)
def both_refinements_improve_the_tests(value: Values, limit: float) -> Iterator[Assertion]:
    """Removing structural zeros improves the tests substantially: on average the level is more than {limit} nearer to
    0.05. We try this at sizes 5:5:5:5, where section 4 places the gain; at other sizes it can make a test more liberal.
    Estimated critical values on top do better still, in the mean over all small sizes."""
    for test in GROUP_A + GROUP_B:
        yield above(*level_gains(value, f"{test}(NG)", f"{test}(KL)", EVERY_SHAPE, FIVES), limit).on_average()
    for test, estimated in {"W": "W", "J2": "J", "AG": "AG", "L50": "L50", "BF": "BF"}.items():
        yield above(*level_gains(value, f"{estimated}(NG)e", f"{test}(NG)", EVERY_SHAPE, SMALL_SIZES)).on_average()


@CLAIMS.add("With outliers, the tests that keep their level have little power", SUMMARY, foils.inverted(), "headline")
def outliers_leave_little_power(value: Values) -> Iterator[Assertion]:
    """With outliers the tests may keep their level, but power is always too low: never above the 0.8 that Table 2
    marks, and lower than with normal data. We leave out Bartlett's test, which does not keep its level there."""
    for head in TABLE_HEADS[1:]:
        powers = {
            f"sizes {pattern(sizes)}, variances {pattern(variances)}": value(
                rate(outcome(head, MIXED, sizes, variances))
            )
            for sizes, variances in SMALL_SETTINGS + LARGE_SETTINGS
        }
        yield within(f"the power of {head}", powers, high=GOOD_POWER)
        normal, mixed = (value(mean_rate(head, name, SMALL_SETTINGS)) for name in (NORMAL, MIXED))
        yield above(f"the mean power of {head} with normal data, less that with outliers", normal - mixed)


@CLAIMS.add(
    "In large samples the five refined tests perform alike",
    "Section 5",
    foils.scaled(0.5, "welch_noguchi_gel"),
    "headline",
    OurLimit(0.025, others=(0.01,)),
)
def tests_agree_in_large_samples(value: Values, limit: float) -> Iterator[Assertion]:
    """In large samples the five (NG)e tests perform similarly: for each distribution their mean levels are within
    {limit} of each other, and their mean powers within twice that."""
    for first, second in combinations(TABLE_HEADS[2:], 2):
        gaps = {}
        for name in DISTRIBUTIONS:
            one, other = (mean(levels_of(value, [head], [name], LARGE_SIZES).values()) for head in (first, second))
            gaps[LABELS[name]] = one - other
        yield within(f"the mean level of {first} less that of {second}", gaps, -limit, limit)
        yield within(*power_leads(value, first, second, EVERY_SHAPE, LARGE_SETTINGS), -2 * limit, 2 * limit)
