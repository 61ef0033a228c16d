"""The conclusions of the abstract and of sections 1, 4 and 5. Rates are proportions."""

from collections.abc import Iterator
from itertools import combinations, pairwise, product

from reanova.papers.parra_frutos.comparisons import (
    GOOD_POWER,
    LABELS,
    NARROW,
    ROBUST,
    are_robust,
    are_too_conservative,
    each_loses_control,
    level_errors,
    level_gains,
    levels_of,
    power_leads,
    with_variant,
)
from reanova.papers.parra_frutos.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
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
    outcome,
)
from reanova.papers.parra_frutos.figures import ESTIMATED_A, ESTIMATED_B, GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS, mean_rate
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, slightly_above, within
from reanova.replication.measured import Values, mean
from reanova.replication.quantities import rate
from reanova.simulation.scenarios import pattern

CLAIMS = Claims()
ABSTRACT, RESULTS, SUMMARY = "Abstract and section 5", "Section 4", "Sections 4 and 5"
EVERY_SHAPE = list(DISTRIBUTIONS)
SYMMETRIC = [NORMAL, T, MIXED, UNIFORM]
NOT_HIGHLY_SKEWED = [*SYMMETRIC, CHI_SQUARE]
WITHOUT_OUTLIERS = [name for name in DISTRIBUTIONS if name != MIXED]
ALL_SIZES = list(dict.fromkeys(NINE_SIZES + FOURTEEN_SIZES))
FIVES = [(5, 5, 5, 5)]
LEVENE, BROWN_FORSYTHE, RECOMMENDED = "L50(NG)e", "BF(NG)e", ["W(NG)e", "J(NG)e", "AG(NG)e"]
NOMINAL, TRIPLED = foils.fixed(0.05), foils.scaled(3)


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


@CLAIMS.add("With normal data no test beats Bartlett's", "Section 1", foils.scaled(0.5, "bartlett"))
def bartlett_is_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data none of the tests improves on Bartlett's: none has more mean power in Table 2."""
    for head in TABLE_HEADS[1:]:
        yield within(*power_leads(value, "Be", head, [NORMAL], SMALL_SETTINGS), low=0)


@CLAIMS.add("Bartlett's test is not robust to non-normality", RESULTS, NOMINAL)
def bartlett_is_not_robust(value: Values) -> Iterator[Assertion]:
    """Bartlett's test is extremely sensitive to non-normality, and large samples do not help: for each non-normal
    distribution its level is outside 0.025 to 0.075."""
    for head, sizes in {"Be": FOURTEEN_SIZES, "B": LARGE_SIZES}.items():
        yield above("the level", levels_of(value, [head], [T, MIXED, CHI_SQUARE, EXPONENTIAL], sizes), ROBUST[1])
        yield are_too_conservative(value, [head], [UNIFORM], sizes)


@CLAIMS.add("Adjusting Bartlett's test for kurtosis makes it more robust", RESULTS, TRIPLED)
def kurtosis_adjustment_helps(value: Values) -> Iterator[Assertion]:
    """B2 stays within 0.025 to 0.075 in large samples without outliers, and in small ones for symmetric, bell-shaped
    distributions. For the uniform and the skewed ones it is too liberal at some small sizes."""
    yield are_robust(value, ["B2"], WITHOUT_OUTLIERS, LARGE_SIZES)
    yield are_robust(value, ["B2"], (NORMAL, T, MIXED), SMALL_SIZES)
    for name in (UNIFORM, CHI_SQUARE, EXPONENTIAL):
        yield above("the level", levels_of(value, ["B2"], [name], SMALL_SIZES), ROBUST[1]).somewhere()


@CLAIMS.add("Large samples give every test very high power", RESULTS, NOMINAL, limit=OurLimit(0.9, others=(0.8, 0.95)))
def large_samples_give_high_power(value: Values, limit: float) -> Iterator[Assertion]:
    """Without outliers, all tests have very high power in large samples: a mean above {limit}."""
    for head in TABLE_HEADS:
        powers = {LABELS[name]: value(mean_rate(head, name, LARGE_SETTINGS)) for name in WITHOUT_OUTLIERS}
        yield above(f"the mean power of {head}", powers, limit)


@CLAIMS.add("Unrefined, Welch, James and Alexander-Govern need large samples", RESULTS, NOMINAL)
def group_a_with_keyes_levy(value: Values) -> Iterator[Assertion]:
    """With only the Keyes-Levy adjustment, W, J1, J2 and AG seem to stay within 0.025 to 0.075 in large samples, and
    are too conservative at small, equal, odd sizes."""
    yield are_robust(value, with_variant("(KL)", GROUP_A), EVERY_SHAPE, LARGE_SIZES)
    yield are_too_conservative(value, with_variant("(KL)", GROUP_A), EVERY_SHAPE, FIVES)


@CLAIMS.add(
    "Removing structural zeros is not enough for Welch, James and Alexander-Govern",
    RESULTS,
    foils.fixed(0.5, "welch_keyes_levy"),
)
def group_a_with_noguchi_gel(value: Values) -> Iterator[Assertion]:
    """Without structural zeros, W, J1, J2 and AG reject more often at sizes 5:5:5:5 and are no longer below 0.025
    there. But each still leaves 0.025 to 0.075 in some small samples."""
    for test in GROUP_A:
        without, kept = (mean(levels_of(value, [test + x], EVERY_SHAPE, FIVES).values()) for x in ("(NG)", "(KL)"))
        yield above(f"the mean level of {test}(NG) at sizes 5:5:5:5, less that of {test}(KL)", without - kept)
    yield within("the level", levels_of(value, with_variant("(NG)", GROUP_A), EVERY_SHAPE, FIVES), low=ROBUST[0])
    yield from each_loses_control(value, with_variant("(NG)", GROUP_A), EVERY_SHAPE, SMALL_SIZES)


@CLAIMS.add(
    "Estimated critical values mend Welch, James and Alexander-Govern for symmetric data",
    RESULTS,
    TRIPLED,
    limit=OurLimit(0.01, others=(0.005,)),
)
def group_a_with_estimated_critical_values(value: Values, limit: float) -> Iterator[Assertion]:
    """With (KL)e, W, J and AG stay within 0.025 to 0.075 for symmetric data, and their mean level rises with the skew.
    Removing structural zeros too is a slight improvement: on average nearer to 0.05, by at most {limit}."""
    yield are_robust(value, with_variant("(KL)e", ESTIMATED_A), SYMMETRIC, NINE_SIZES)
    for test in ESTIMATED_A:
        by_skew = (NORMAL, CHI_SQUARE, EXPONENTIAL)
        levels = {LABELS[x]: mean(levels_of(value, [f"{test}(KL)e"], [x], NINE_SIZES).values()) for x in by_skew}
        rises = {f"from {less} to {more}": levels[more] - levels[less] for less, more in pairwise(levels)}
        yield above(f"the rise in the mean level of {test}(KL)e", rises)
        gains = level_gains(value, f"{test}(NG)e", f"{test}(KL)e", EVERY_SHAPE, NINE_SIZES)
        yield slightly_above(*gains, 0, limit).on_average()


@CLAIMS.add("Unrefined, Levene and Brown-Forsythe are too conservative in very small samples", RESULTS, NOMINAL)
def group_b_with_keyes_levy(value: Values) -> Iterator[Assertion]:
    """With only the Keyes-Levy adjustment, L50, BF and BFR stay within 0.025 to 0.075 in large samples. They fall
    below 0.025 at sizes 5:5:5:5 and, for symmetric data, at 6:7:8:9."""
    heads = with_variant("(KL)", GROUP_B)
    yield are_robust(value, heads, EVERY_SHAPE, LARGE_SIZES)
    yield are_too_conservative(value, heads, EVERY_SHAPE, FIVES)
    yield are_too_conservative(value, heads, SYMMETRIC, [(6, 7, 8, 9)])


@CLAIMS.add("One refinement is not enough for Levene and Brown-Forsythe", RESULTS, foils.fixed(0.5))
def one_refinement_is_not_enough_for_group_b(value: Values) -> Iterator[Assertion]:
    """With structural zeros removed, L50, BF and BFR still leave 0.025 to 0.075 in some small samples. With estimated
    critical values instead, they do so for the exponential, and for the uniform at sizes 5:5:5:5."""
    yield from each_loses_control(value, with_variant("(NG)", GROUP_B), EVERY_SHAPE, SMALL_SIZES)
    yield from each_loses_control(value, with_variant("(KL)e", ESTIMATED_B), [EXPONENTIAL], SMALL_SIZES)
    yield are_too_conservative(value, with_variant("(KL)e", ESTIMATED_B), [UNIFORM], FIVES)


@CLAIMS.add(
    "Levene has more power than Brown-Forsythe if small groups have large variances",
    RESULTS,
    foils.exchanged("levene_noguchi_gel", "brown_forsythe_noguchi_gel"),
)
def levene_leads_under_negative_pairing(value: Values) -> Iterator[Assertion]:
    """L50(NG)e is more powerful than BF(NG)e when the larger variances go with the smaller groups."""
    leads = {}
    for name, sizes in product(DISTRIBUTIONS, FOURTEEN_SIZES):
        levene, brown_forsythe = (value(rate(outcome(x, name, sizes, FALLING))) for x in (LEVENE, BROWN_FORSYTHE))
        leads[f"{LABELS[name]}, sizes {pattern(sizes)}"] = levene - brown_forsythe
    yield above(f"the power of {LEVENE} less that of {BROWN_FORSYTHE}", leads)
