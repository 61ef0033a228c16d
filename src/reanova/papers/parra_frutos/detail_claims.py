"""The conclusions of sections 1 and 4. Rates are proportions."""

from collections.abc import Iterator
from itertools import pairwise

from reanova.papers.parra_frutos import remarks
from reanova.papers.parra_frutos.comparisons import (
    BROWN_FORSYTHE,
    BY_THE_WORST_LEVEL,
    EVERY_SHAPE,
    FIVES,
    LABELS,
    LEVENE,
    ROBUST,
    SYMMETRIC,
    WITHOUT_OUTLIERS,
    are_robust,
    are_too_conservative,
    closer,
    each_loses_control,
    is_too_liberal,
    level_gains,
    levels_of,
    mean_powers,
    named,
    power_leads,
    with_variant,
)
from reanova.papers.parra_frutos.design import (
    CHI_SQUARE,
    EXPONENTIAL,
    FALLING,
    FOURTEEN_SIZES,
    LARGE_SIZES,
    MIXED,
    NINE_SIZES,
    NORMAL,
    SMALL_SIZES,
    TABLE_HEADS,
    UNIFORM,
    T,
)
from reanova.papers.parra_frutos.figures import ESTIMATED_A, ESTIMATED_B, GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, in_the_mean, slightly_above, within
from reanova.papers.terms.measured import Values, largest, mean, smallest

CLAIMS = Claims()
RESULTS = "Section 4"


@CLAIMS.add(
    "With normal data no test beats Bartlett's",
    "Section 1",
    criteria=[in_the_mean("the conditions, as Table 2 prints it")],
)
def bartlett_is_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data none of the tests improves on Bartlett's. We take this to mean that in no condition of Table 2
    has one more power."""
    by_test = [power_leads(value, head, "Be", [NORMAL], SMALL_SETTINGS) for head in TABLE_HEADS[1:]]
    best = {case: largest(leads[case] for leads in by_test) for case in by_test[0]}
    yield within("the best other test gains no power on Bartlett's", best, high=0, unit="points")


@CLAIMS.add("Bartlett's test is not robust to non-normality", RESULTS)
def bartlett_is_not_robust(value: Values) -> Iterator[Assertion]:
    """Bartlett's test is extremely sensitive to non-normality, and large samples do not help: for each non-normal
    distribution its Type I error rate is outside 2.5% to 7.5%."""
    for head, sizes in {"Be": FOURTEEN_SIZES, "B": LARGE_SIZES}.items():
        yield is_too_liberal(value, head, [T, MIXED, CHI_SQUARE, EXPONENTIAL], sizes)
        yield from are_too_conservative(value, [head], [UNIFORM], sizes)


@CLAIMS.add("Adjusting Bartlett's test for kurtosis makes it more robust", RESULTS)
def kurtosis_adjustment_helps(value: Values) -> Iterator[Assertion]:
    """Adjusted for kurtosis, Bartlett's test has a Type I error rate between 2.5% and 7.5% in large samples without
    outliers, and in small ones for symmetric, bell-shaped distributions. For the uniform and the skewed ones it is too
    liberal at some small sizes."""
    yield from are_robust(value, ["B2"], WITHOUT_OUTLIERS, LARGE_SIZES)
    yield from are_robust(value, ["B2"], (NORMAL, T, MIXED), SMALL_SIZES)
    for name in (UNIFORM, CHI_SQUARE, EXPONENTIAL):
        yield is_too_liberal(value, "B2", [name], SMALL_SIZES).somewhere()


@CLAIMS.add(
    "Without outliers, large samples give every test very high power on average",
    RESULTS,
    limit=OurLimit(0.9, others=(0.8, 0.95)),
    remark=remarks.lowest_power_in_large_samples,
)
def large_samples_give_high_power(value: Values, limit: float) -> Iterator[Assertion]:
    """Without outliers, all tests have very high power in large samples: for each distribution, the mean that Table 2
    prints is above {limit}."""
    by_test = [mean_powers(value, head, WITHOUT_OUTLIERS, LARGE_SETTINGS) for head in TABLE_HEADS]
    weakest = {case: smallest(powers[case] for powers in by_test) for case in by_test[0]}
    yield above(f"the mean power of the weakest test exceeds {limit:.0%}", weakest, limit)


@CLAIMS.add("Unrefined, Welch, James and Alexander-Govern need large samples", RESULTS)
def group_a_with_keyes_levy(value: Values) -> Iterator[Assertion]:
    """With only the Keyes-Levy adjustment (KL), Welch's, James's and the Alexander-Govern test seem to have Type I
    error rates between 2.5% and 7.5% in large samples. They are too conservative at small, equal, odd sizes."""
    yield from are_robust(value, with_variant("(KL)", GROUP_A), EVERY_SHAPE, LARGE_SIZES)
    yield from are_too_conservative(value, with_variant("(KL)", GROUP_A), EVERY_SHAPE, FIVES)


@CLAIMS.add("Removing structural zeros is not enough for Welch, James and Alexander-Govern", RESULTS)
def group_a_with_noguchi_gel(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed (NG), Welch's, James's and the Alexander-Govern test reject more often at sizes
    5:5:5:5, and their Type I error rates are no longer below 2.5% there. But each still leaves 2.5% to 7.5% in some
    small samples."""
    for test in GROUP_A:
        without, kept = (levels_of(value, test + x, EVERY_SHAPE, FIVES) for x in ("(NG)", "(KL)"))
        rises = {case: level - kept[case] for case, level in without.items()}
        yield above(f"{named(f'{test}(NG)')} rejects more often than {test}(KL)", rises).on_average()
        says = f"the Type I error rate of {named(f'{test}(NG)')} is at least 2.5%"
        yield within(says, without, low=ROBUST[0])
    yield from each_loses_control(value, with_variant("(NG)", GROUP_A), EVERY_SHAPE, SMALL_SIZES)


@CLAIMS.add(
    "Estimated critical values mend Welch, James and Alexander-Govern for symmetric data",
    RESULTS,
    limit=OurLimit(0.01, others=(0.005,)),
)
def group_a_with_estimated_critical_values(value: Values, limit: float) -> Iterator[Assertion]:
    """With estimated critical values, Welch's, James's and the Alexander-Govern test have Type I error rates between
    0.025 and 0.075 for symmetric data, and their mean rate rises with the skewness. Removing structural zeros too is a
    slight improvement: the rate is on average closer to 0.05, by at most {limit}."""
    yield from are_robust(value, with_variant("(KL)e", ESTIMATED_A), SYMMETRIC, NINE_SIZES)
    for test in ESTIMATED_A:
        head = f"{test}(KL)e"
        levels = {
            LABELS[x]: mean(levels_of(value, head, [x], NINE_SIZES).values()) for x in (NORMAL, CHI_SQUARE, EXPONENTIAL)
        }
        rises = {f"from {less} to {more}": levels[more] - levels[less] for less, more in pairwise(levels)}
        yield above(f"more skewness raises the mean Type I error rate of {named(head)}", rises)
        gains = level_gains(value, f"{test}(NG)e", head, EVERY_SHAPE, NINE_SIZES)
        says = f"removing structural zeros brings {named(head)} slightly closer to 5%"
        yield slightly_above(says, gains, 0, limit).on_average()


@CLAIMS.add(
    "Unrefined, Levene's test and the Brown-Forsythe test of means on deviations are too conservative in very small "
    "samples",
    RESULTS,
)
def group_b_with_keyes_levy(value: Values) -> Iterator[Assertion]:
    """With only the Keyes-Levy adjustment (KL), Levene's test, Rubin's test and the Brown-Forsythe test of means on
    deviations have Type I error rates between 2.5% and 7.5% in large samples. These fall below 2.5% at sizes 5:5:5:5
    and, for symmetric data, at 6:7:8:9."""
    heads = with_variant("(KL)", GROUP_B)
    yield from are_robust(value, heads, EVERY_SHAPE, LARGE_SIZES)
    yield from are_too_conservative(value, heads, EVERY_SHAPE, FIVES)
    yield from are_too_conservative(value, heads, SYMMETRIC, [(6, 7, 8, 9)])


@CLAIMS.add(
    "One refinement is not enough for Levene's test and the Brown-Forsythe test of means on deviations", RESULTS
)
def one_refinement_is_not_enough_for_group_b(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed (NG), the Type I error rates of Levene's test, Rubin's test and the Brown-Forsythe
    test of means on deviations still leave 2.5% to 7.5% in some small samples. With estimated critical values instead,
    they do so for exponential data, and for uniform data at sizes 5:5:5:5."""
    yield from each_loses_control(value, with_variant("(NG)", GROUP_B), EVERY_SHAPE, SMALL_SIZES)
    yield from each_loses_control(value, with_variant("(KL)e", ESTIMATED_B), [EXPONENTIAL], SMALL_SIZES)
    yield from are_too_conservative(value, with_variant("(KL)e", ESTIMATED_B), [UNIFORM], FIVES)


@CLAIMS.add(
    "The Brown-Forsythe test of means on deviations keeps its level better than Levene's",
    "Sections 1 and 4",
    criteria=[BY_THE_WORST_LEVEL],
)
def brown_forsythe_keeps_its_level_better(value: Values) -> Iterator[Assertion]:
    """In small, unequal samples, with both refinements, the Brown-Forsythe test of means on deviations seems to control
    the Type I error rate better than Levene's: it is on average the closer to 5%."""
    gains = level_gains(value, BROWN_FORSYTHE, LEVENE, EVERY_SHAPE, FOURTEEN_SIZES)
    yield above(closer(BROWN_FORSYTHE, LEVENE), gains).on_average()


@CLAIMS.add(
    "Levene's test has more power than the Brown-Forsythe test of means on deviations if small groups have large "
    "variances",
    RESULTS,
)
def levene_leads_under_negative_pairing(value: Values) -> Iterator[Assertion]:
    """With both refinements, Levene's test is more powerful than the Brown-Forsythe test of means on deviations when
    the larger variances go with the smaller groups."""
    leads = power_leads(value, LEVENE, BROWN_FORSYTHE, EVERY_SHAPE, [(sizes, FALLING) for sizes in FOURTEEN_SIZES])
    yield above(f"{named(LEVENE)} has more power than {named(BROWN_FORSYTHE)}", leads)
