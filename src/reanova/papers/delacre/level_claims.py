"""The conclusions on the Type I error rate. Rates are proportions.

A point is the mean over some cells of Table 1, for one distribution. A remark on a whole figure is tried on the mean of
its points.
"""

from collections.abc import Iterable, Iterator
from itertools import pairwise, product

from reanova.papers.delacre.design import (
    CONDITIONS,
    FIRST_SIZES,
    HEADS,
    LABELS,
    NONNORMAL,
    NULL_GROUP_COUNTS,
    PLOTTED,
    SKEWED,
    Condition,
    Setting,
    describe_point,
    in_cells,
    mean_rate,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, slightly_above, within
from reanova.replication.measured import Measured, Values, largest, mean

CLAIMS = Claims()
F, W, F_STAR = HEADS
DESIGN, LEVEL, ADVICE = "Monte Carlo simulations", "Type I error rate", "Recommendations"
SUMMARY = "Type I error rate, conclusions"
# The authors' two bands, both Bradley's.
ACCEPTABLE, NEGLIGIBLE = (0.025, 0.075), (0.045, 0.055)
SLIGHT = OurLimit(0.01, others=(0.005,))  # the width of the narrow band, and half of it
# The cells of Figures 2 and 3, of Figures 4 to 6, and of the whole design.
EQUAL_SDS, UNEQUAL_SDS, EVERY_CELL = ("a", "bc"), ("dg", "ei", "fh"), "abcdefghi"
WELCH_AS_F, LIBERAL_WELCH = foils.exchanged("welch", "anova_f"), foils.fixed(0.5, "welch")
LIBERAL_WHEN_BALANCED = foils.Foil(lambda x, true: 0.5 if len(set(x.scenario.sizes)) == 1 else true(x))
FALLING_WITH_MORE_GROUPS = foils.Foil(lambda x, true: 1 / len(x.scenario.sizes))


def _level(value: Values, head: str, letters: str, name: str, k: int = 3) -> Measured:
    return value(mean_rate(in_cells(letters, name, k=k), head))


def _error(value: Values, head: str, letters: str, name: str) -> Measured:
    return abs(_level(value, head, letters, name) - 0.05)


def _levels(value: Values, head: str, cells: Iterable[str], names: list[str] = PLOTTED) -> dict[str, Measured]:
    return {describe_point(*point): _level(value, head, *point) for point in product(cells, names)}


def level_gains(value: Values, other: str, cells: Iterable[str], names: list[str] = PLOTTED) -> dict[str, Measured]:
    """By how much W is nearer to 0.05 than the other test, point by point."""
    return {describe_point(*x): _error(value, other, *x) - _error(value, W, *x) for x in product(cells, names)}


def _welch_is_nearer(value: Values, other: str, cells: Iterable[str], names: list[str], by: float = 0) -> Assertion:
    subject = f"the distance of the {other} from 0.05, less that of the W-test"
    return above(subject, level_gains(value, other, cells, names), by)


def _rises_of_welch(value: Values, letters: str, baseline: str, names: list[str]) -> dict[str, Measured]:
    return {describe_point(letters, x): _level(value, W, letters, x) - _level(value, W, baseline, x) for x in names}


@CLAIMS.add(
    "The classical F-test can be far too liberal",
    f"Abstract, and {LEVEL}",
    WELCH_AS_F,
    "headline",
    OurLimit(0.1, others=(0.075,)),
)
def f_is_far_too_liberal_under_negative_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """Unequal variances can bias F severely. If small groups have large SDs it is much too liberal: above {limit}."""
    yield above("the level of the F-test", _levels(value, F, ["fh"]), limit)


@CLAIMS.add(
    "Welch's test gains considerably in control of the Type I error",
    f"Abstract, and {ADVICE}",
    WELCH_AS_F,
    "advice",
    OurLimit(0.005, others=(0.01,)),
)
def welch_gains_considerably(value: Values, limit: float) -> Iterator[Assertion]:
    """Under a wide range of conditions W controls the level considerably better than F and F*: at most points with
    unequal SDs it is nearer to 0.05 by more than {limit}, which is what the paper calls a negligible departure."""
    for other in (F, F_STAR):
        yield _welch_is_nearer(value, other, UNEQUAL_SDS, PLOTTED, by=limit).mostly()


@CLAIMS.add("With equal SDs all three tests keep their level", SUMMARY, foils.scaled(2, "welch"), "headline")
def equal_sds_leave_all_tests_robust(value: Values) -> Iterator[Assertion]:
    """With equal SDs, F and F* depart only marginally from 0.05 (0.045 to 0.055), and so does W with normal data.
    Otherwise W never leaves 0.025 to 0.075."""
    for head, names in {F: PLOTTED, F_STAR: PLOTTED, W: ["normal"]}.items():
        yield within(f"the level of the {head}", _levels(value, head, EQUAL_SDS, names), *NEGLIGIBLE)
    yield within("the level of the W-test", _levels(value, W, EQUAL_SDS, NONNORMAL), *ACCEPTABLE)


@CLAIMS.add(
    "With equal SDs, non-normal data disturb Welch's test a little more", SUMMARY, LIBERAL_WELCH, "headline", SLIGHT
)
def welch_strays_more_with_other_shapes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal SDs and non-normal data, W is on average a little farther from 0.05 than F and F*: by at most
    {limit}."""
    for other in (F, F_STAR):
        losses = {point: -gain for point, gain in level_gains(value, other, EQUAL_SDS, NONNORMAL).items()}
        subject = f"the distance of the W-test from 0.05, less that of the {other}"
        yield slightly_above(subject, losses, 0, limit).on_average()


@CLAIMS.add("With normal data and unequal SDs, Welch's test keeps its level best", SUMMARY, WELCH_AS_F, "headline")
def welch_controls_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data and unequal SDs W outperforms both F*, which is liberal, and F, which is liberal or
    conservative according to the pairing of sizes and SDs."""
    for other in (F, F_STAR):
        yield _welch_is_nearer(value, other, UNEQUAL_SDS, ["normal"])
    yield above("the level of the F*-test", _levels(value, F_STAR, UNEQUAL_SDS, ["normal"]), 0.05)
    yield above("the level of the F-test", _levels(value, F, ["fh"], ["normal"]), 0.05)
    yield below("the level of the F-test", _levels(value, F, ["ei"], ["normal"]), 0.05)


@CLAIMS.add("With unequal SDs, Welch's test is generally best without normality too", SUMMARY, WELCH_AS_F, "headline")
def welch_generally_controls_best(value: Values) -> Iterator[Assertion]:
    """With unequal SDs and non-normal data, W is generally nearer to 0.05 than F and F*: at most points."""
    for other in (F, F_STAR):
        yield _welch_is_nearer(value, other, UNEQUAL_SDS, NONNORMAL).mostly()


@CLAIMS.add("Equal group sizes help Welch's test slightly", ADVICE, LIBERAL_WHEN_BALANCED, "headline", SLIGHT)
def balance_helps_welch(value: Values, limit: float) -> Iterator[Assertion]:
    """In general W controls its level slightly better in balanced designs: on average, by at most {limit}."""
    gains = {}
    for name in PLOTTED:
        errors = {letters: _error(value, W, letters, name) for letters in EQUAL_SDS + UNEQUAL_SDS}
        gains[f"{LABELS[name]}, equal SDs"] = errors["bc"] - errors["a"]
        gains[f"{LABELS[name]}, unequal SDs"] = mean([errors["ei"], errors["fh"]]) - errors["dg"]
    subject = "the distance of the W-test from 0.05 with unequal sizes, less that with equal sizes"
    yield slightly_above(subject, gains, 0, limit).on_average()


@CLAIMS.add(
    "With skewed data, Welch's test needs 50 per group, or 100 with five groups",
    ADVICE,
    LIBERAL_WELCH,
    "headline",
    OurLimit(0.075, others=(0.055,)),
)
def sizes_that_welch_needs_under_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data W does not control its level below 50 per group (up to four groups) or 100 (five): at each
    such size some scenario passes {limit}, and from there on none does. The figures do not show these rates, so only
    ours are tried, but the authors' workbook has the same exceptions: two groups, and three groups of 40."""
    for k, n in product(NULL_GROUP_COUNTS, FIRST_SIZES):
        settings = [Setting(name, k, x) for name in SKEWED for x in CONDITIONS if x.first_size == n]
        levels = {setting.describe(): value(mean_rate([setting], W)) for setting in settings}
        if n < (100 if k == 5 else 50):
            yield above("the level of the W-test", levels, limit).somewhere()
        else:
            subject = f"the highest level of the W-test for {k} groups of {n}"
            yield within(subject, largest(levels.values()), high=limit)


@CLAIMS.add("More groups make every test more liberal", DESIGN, FALLING_WITH_MORE_GROUPS)
def more_groups_are_more_liberal(value: Values) -> Iterator[Assertion]:
    """More groups make all tests more liberal: in the mean over all scenarios, each added group raises the level."""
    for head in HEADS:
        levels = {k: mean(_level(value, head, EVERY_CELL, name, k) for name in PLOTTED) for k in NULL_GROUP_COUNTS}
        rises = {f"from {fewer} to {more} groups": levels[more] - levels[fewer] for fewer, more in pairwise(levels)}
        yield above(f"the rise in the level of the {head}", rises)


@CLAIMS.add("Large samples mend non-normality, but not unequal variances", DESIGN, foils.fixed(0, "anova_f"))
def large_samples_cure_shape_not_variances(value: Values) -> Iterator[Assertion]:
    """Overall, the distribution matters less in larger samples; we compare three groups of 20 and of 100 with equal
    SDs. Larger samples do not make F robust to unequal SDs: with sizes 100:100:50 and SDs 2:2:4 it passes 0.075."""

    def level(head: str, name: str, condition: Condition) -> Measured:
        return value(mean_rate([Setting(name, 3, condition)], head))

    def effect_of_shape(head: str, name: str, n: int) -> Measured:
        return abs(level(head, name, Condition(n, 1, 2)) - level(head, "normal", Condition(n, 1, 2)))

    for head in HEADS:
        falls = {name: effect_of_shape(head, name, 20) - effect_of_shape(head, name, 100) for name in NONNORMAL}
        yield above(f"the effect of shape on the {head} at 20 per group, less that at 100", falls).on_average()
    levels = {LABELS[name]: level(F, name, Condition(100, 0.5, 4)) for name in PLOTTED}
    yield above("the level of the F-test at sizes 100:100:50", levels, ACCEPTABLE[1])


@CLAIMS.add("Skew makes Welch's test liberal, and very heavy tails conservative", LEVEL, foils.scaled(0.5, "welch"))
def shape_tilts_welch(value: Values) -> Iterator[Assertion]:
    """With equal SDs, W is a little liberal under skew and a little conservative under extremely heavy tails, but
    stays within 0.025 to 0.075."""
    yield slightly_above("the level of the W-test", _levels(value, W, EQUAL_SDS, SKEWED), 0.05, 0.025)
    shortfalls = {point: 0.05 - level for point, level in _levels(value, W, EQUAL_SDS, ["mixed_normal"]).items()}
    yield slightly_above("0.05 less the level of the W-test", shortfalls, 0, 0.025)


@CLAIMS.add("Welch's test is nearest to 5% with equal sizes or positive pairing", LEVEL, WELCH_AS_F, limit=SLIGHT)
def welch_is_nearest_in_figures_4_and_5(value: Values, limit: float) -> Iterator[Assertion]:
    """With unequal SDs and equal sizes (Figure 4), or large SDs in large groups (Figure 5), W is nearer to 0.05 than F
    and F*, in the mean of each figure. In Figure 5, F is consistently at the lower limit of 0.025: within {limit}."""
    for letters, other in product(("dg", "ei"), (F, F_STAR)):
        yield _welch_is_nearer(value, other, [letters], PLOTTED).on_average()
    yield within("the level of the F-test", _levels(value, F, ["ei"]), ACCEPTABLE[0] - limit, ACCEPTABLE[0] + limit)


@CLAIMS.add("Unequal SDs do not affect the level of Welch's test", LEVEL, WELCH_AS_F, limit=SLIGHT)
def unequal_sds_do_not_affect_welch(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes or positive pairing, unequal SDs do not affect the level of W, whatever the distribution: it is
    within {limit} of its level with equal SDs."""
    changes = _rises_of_welch(value, "dg", "a", PLOTTED) | _rises_of_welch(value, "ei", "bc", PLOTTED)
    yield within("the level of the W-test less that with equal SDs", changes, -limit, limit)


@CLAIMS.add(
    "Under negative pairing, Brown-Forsythe is slightly nearer to 5% than Welch",
    LEVEL,
    foils.scaled(2, "brown_forsythe_means"),
    limit=SLIGHT,
)
def f_star_is_nearer_under_negative_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """If small groups have large SDs (Figure 6), F* is slightly nearer to 0.05 than W: in the mean of the figure, by
    at most {limit}."""
    losses = {point: -gain for point, gain in level_gains(value, F_STAR, ["fh"]).items()}
    subject = "the distance of the W-test from 0.05, less that of the F*-test"
    yield slightly_above(subject, losses, 0, limit).on_average()


@CLAIMS.add("Under negative pairing, skew matters more to Welch's test", LEVEL, foils.inverted("welch"))
def skew_matters_more_under_negative_pairing(value: Values) -> Iterator[Assertion]:
    """If small groups have large SDs, skew raises the level of W more than with equal SDs. Yet W and F* still do
    relatively well: they stay within 0.025 to 0.075."""
    yield above("the level of the W-test less that with equal SDs", _rises_of_welch(value, "fh", "bc", SKEWED))
    for head in (W, F_STAR):
        yield within(f"the level of the {head}", _levels(value, head, ["fh"]), *ACCEPTABLE)


CLAIMS.add_untestable(
    "tests_of_variances_often_miss",
    "Tests of equal variances often miss a difference",
    ADVICE,
    "Tests of the assumption of equal variances often fail to detect a difference.",
    "the paper simulates no test of variances",
    "headline",
)
