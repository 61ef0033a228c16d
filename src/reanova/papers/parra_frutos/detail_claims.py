"""The conclusions of sections 1 and 4. Rates are proportions."""

from collections.abc import Iterator
from itertools import pairwise, product

from reanova.papers.parra_frutos.comparisons import (
    BROWN_FORSYTHE,
    EVERY_SHAPE,
    FIVES,
    LABELS,
    LEVENE,
    ROBUST,
    SYMMETRIC,
    WITHOUT_OUTLIERS,
    are_robust,
    are_too_conservative,
    each_loses_control,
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
RESULTS = "Section 4"
NOMINAL, TRIPLED = foils.fixed(0.05), foils.scaled(3)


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
