"""The conclusions on the Type I error rate. Rates are proportions."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from reanova.papers.delacre.comparisons import (
    ACCEPTABLE,
    EQUAL_SDS,
    EVERY_CELL,
    NEGLIGIBLE,
    OTHERS,
    RATE_OF,
    SLIGHT_IN_LEVEL,
    UNEQUAL_SDS,
    Points,
    at_most,
    level,
    level_gains,
    levels,
    negated,
    slightly,
)
from reanova.papers.delacre.design import (
    F_STAR,
    HEADS,
    LABELS,
    NAMES,
    NONNORMAL,
    NULL_CELLS,
    NULL_GROUP_COUNTS,
    PLOTTED,
    SKEWED,
    Condition,
    F,
    Setting,
    W,
    describe_point,
    mean_rate,
)
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, judged_by, within
from reanova.papers.terms.measured import Measured, Values, largest, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
DESIGN, LEVEL, SUMMARY = "Monte Carlo simulations", "Type I error rate", "Type I error rate, conclusions"
WELCH_IS_NEAREST = "Welch's test is nearer to 5% than both other tests"


def _stays_within(head: str, rates: Points, low: float, high: float) -> Assertion:
    return within(f"{RATE_OF[head]} lies between {100 * low:g}% and {100 * high:g}%", rates, low, high)


def _rises_of_welch(value: Values, letters: str, baseline: str, names: Sequence[str]) -> Points:
    return {describe_point(letters, x): level(value, W, letters, x) - level(value, W, baseline, x) for x in names}


def _where_f_star_is_nearer(evidence: Evidence) -> str:
    gains = level_gains(evidence.ours, [F_STAR], ["fh"]).values()
    return (
        f"The Brown-Forsythe test of means is the nearer of the two for {sum(gain.value < 0 for gain in gains)} of the "
        f"{len(gains)} distributions."
    )


def _f_star_is_nearer_at_worst(value: Values, limit: float) -> Iterator[Assertion]:
    welch, f_star = (largest(abs(x - 0.05) for x in levels(value, head, ["fh"]).values()) for head in (W, F_STAR))
    return slightly(f"at worst {NAMES[F_STAR]} is nearer to 5% than Welch's", {"": welch - f_star}, limit)


@CLAIMS.add(
    "The classical F-test can be far too liberal", f"Abstract, and {LEVEL}", "headline", OurLimit(0.1, others=(0.075,))
)
def f_is_far_too_liberal_under_negative_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """Unequal variances can bias the F-test severely. If the small groups have the large SDs it is much too liberal:
    its Type I error rate exceeds {limit}."""
    yield above(f"{RATE_OF[F]} exceeds {100 * limit:g}%", levels(value, F, ["fh"]), limit)


@CLAIMS.add("With equal SDs all three tests keep their level", SUMMARY, "headline")
def equal_sds_leave_all_tests_robust(value: Values) -> Iterator[Assertion]:
    """With equal SDs, the Type I error rates of the F-test and the Brown-Forsythe test of means depart only marginally
    from 0.05 (0.045 to 0.055), as does that of Welch's test with normal data. With other data, that of Welch's test
    never leaves the range 0.025 to 0.075."""
    for head, names in {F: PLOTTED, F_STAR: PLOTTED, W: ["normal"]}.items():
        yield _stays_within(head, levels(value, head, EQUAL_SDS, names), *NEGLIGIBLE)
    yield _stays_within(W, levels(value, W, EQUAL_SDS, NONNORMAL), *ACCEPTABLE)


@CLAIMS.add(
    "With equal SDs, non-normal data disturb Welch's test a little more on average",
    SUMMARY,
    "headline",
    SLIGHT_IN_LEVEL,
)
def welch_strays_more_with_other_shapes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal SDs and non-normal data, the Type I error rate of Welch's test is a little further from 0.05 than
    those of the F-test and the Brown-Forsythe test of means: on average, by at most {limit}."""
    for other in OTHERS:
        losses = negated(level_gains(value, [other], EQUAL_SDS, NONNORMAL))
        for assertion in slightly(f"Welch's test is further from 5% than {NAMES[other]}", losses, limit):
            yield assertion.on_average()


@CLAIMS.add("With normal data and unequal SDs, Welch's test keeps its level best", SUMMARY, "headline")
def welch_controls_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data and unequal SDs, Welch's test outperforms both the Brown-Forsythe test of means, which is
    liberal, and the F-test, which is liberal or conservative according to the pairing of sizes and SDs."""
    yield above(WELCH_IS_NEAREST, level_gains(value, OTHERS, UNEQUAL_SDS, ["normal"]))
    yield above(f"{RATE_OF[F_STAR]} exceeds 5%", levels(value, F_STAR, UNEQUAL_SDS, ["normal"]), 0.05)
    yield above(f"{RATE_OF[F]} exceeds 5%", levels(value, F, ["fh"], ["normal"]), 0.05)
    yield below(f"{RATE_OF[F]} is below 5%", levels(value, F, ["ei"], ["normal"]), 0.05)


@CLAIMS.add("With unequal SDs, Welch's test is generally best without normality too", SUMMARY, "headline")
def welch_generally_controls_best(value: Values) -> Iterator[Assertion]:
    """With unequal SDs and non-normal data, the Type I error rate of Welch's test is generally nearer to 0.05 than
    those of the F-test and the Brown-Forsythe test of means: this is so in most conditions."""
    yield above(WELCH_IS_NEAREST, level_gains(value, OTHERS, UNEQUAL_SDS, NONNORMAL)).mostly()


@CLAIMS.add("On average, more groups make every test more liberal", DESIGN)
def more_groups_are_more_liberal(value: Values) -> Iterator[Assertion]:
    """More groups make all three tests more liberal: each added group raises the mean Type I error rate over all
    scenarios."""
    for head in HEADS:
        means = {k: mean(level(value, head, EVERY_CELL, name, k) for name in PLOTTED) for k in NULL_GROUP_COUNTS}
        rises = {f"from {fewer} to {more} groups": means[more] - means[fewer] for fewer, more in pairwise(means)}
        yield above(f"one more group raises {RATE_OF[head]}", rises)


@CLAIMS.add("Large samples mend non-normality, but do not protect the F-test from unequal variances", DESIGN)
def large_samples_cure_shape_not_variances(value: Values) -> Iterator[Assertion]:
    """Overall, the distribution matters less in larger samples; we compare three groups of 20 and of 100 with equal
    SDs. Larger samples do not make the F-test robust to unequal SDs: with sizes 100:100:50 and SDs 2:2:4, its Type I
    error rate exceeds 0.075."""

    def level_in(head: str, name: str, condition: Condition) -> Measured:
        return value(mean_rate([Setting(name, 3, condition)], head))

    def effect_of_shape(head: str, name: str, n: int) -> Measured:
        return abs(level_in(head, name, Condition(n, 1, 2)) - level_in(head, "normal", Condition(n, 1, 2)))

    for head in HEADS:
        falls = {LABELS[x]: effect_of_shape(head, x, 20) - effect_of_shape(head, x, 100) for x in NONNORMAL}
        yield above(f"non-normality moves {RATE_OF[head]} less with 100 per group than with 20", falls).on_average()
    rates = {LABELS[name]: level_in(F, name, Condition(100, 0.5, 4)) for name in PLOTTED}
    yield above(f"{RATE_OF[F]} with sizes 100:100:50 and SDs 2:2:4 exceeds 7.5%", rates, ACCEPTABLE[1])


@CLAIMS.add("Skewness makes Welch's test liberal, and very heavy tails conservative", LEVEL)
def shape_tilts_welch(value: Values) -> Iterator[Assertion]:
    """With equal SDs, Welch's test is a little liberal with skewed data and a little conservative with extremely heavy
    tails, but its Type I error rate stays between 0.025 and 0.075."""
    skewed, heavy = levels(value, W, EQUAL_SDS, SKEWED), levels(value, W, EQUAL_SDS, ["mixed_normal"])
    yield above(f"skewness pushes {RATE_OF[W]} above 5%", skewed, 0.05)
    yield below(f"very heavy tails push {RATE_OF[W]} below 5%", heavy, 0.05)
    yield _stays_within(W, skewed | heavy, *ACCEPTABLE)


@CLAIMS.add(
    "On average Welch's test is nearest to 5% with equal sizes, or with large SDs in the large groups",
    LEVEL,
    limit=SLIGHT_IN_LEVEL,
)
def welch_is_nearest_in_figures_4_and_5(value: Values, limit: float) -> Iterator[Assertion]:
    """With unequal SDs and equal sizes (Figure 4), or large SDs in the large groups (Figure 5), the Type I error rate
    of Welch's test is nearer to 0.05 than those of both other tests, in the mean of each figure. In Figure 5, that of
    the F-test is consistently at Bradley's lower limit of 0.025: it lies within {limit} of it."""
    for letters in ("dg", "ei"):
        yield above(f"{WELCH_IS_NEAREST} ({NULL_CELLS[letters]})", level_gains(value, OTHERS, [letters])).on_average()
    yield _stays_within(F, levels(value, F, ["ei"]), ACCEPTABLE[0] - limit, ACCEPTABLE[0] + limit)


@CLAIMS.add(
    "Unequal SDs do not affect the level of Welch's test, unless the small groups have the large SDs",
    LEVEL,
    limit=SLIGHT_IN_LEVEL,
)
def unequal_sds_do_not_affect_welch(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes, or large SDs in the large groups, unequal SDs do not affect the Type I error rate of Welch's
    test, whatever the distribution: it is within {limit} of the rate with equal SDs."""
    changes = _rises_of_welch(value, "dg", "a", PLOTTED) | _rises_of_welch(value, "ei", "bc", PLOTTED)
    yield at_most(f"unequal SDs move {RATE_OF[W]}", changes, limit)


@CLAIMS.add(
    "With large SDs in the small groups, the Brown-Forsythe test of means is slightly nearer to 5% than Welch's on "
    "average",
    LEVEL,
    limit=SLIGHT_IN_LEVEL,
    remark=_where_f_star_is_nearer,
    criteria=[judged_by("By each test's largest distance from 5%", _f_star_is_nearer_at_worst)],
)
def f_star_is_nearer_under_negative_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """If the small groups have the large SDs (Figure 6), the Type I error rate of the Brown-Forsythe test of means is
    slightly nearer to 0.05 than that of Welch's test: in the mean of the figure, by at most {limit}."""
    losses = negated(level_gains(value, [F_STAR], ["fh"]))
    return (
        x.on_average() for x in slightly("the Brown-Forsythe test of means is nearer to 5% than Welch's", losses, limit)
    )


@CLAIMS.add("With large SDs in the small groups, skewness matters more to Welch's test", LEVEL)
def skew_matters_more_under_negative_pairing(value: Values) -> Iterator[Assertion]:
    """If the small groups have the large SDs, skewness raises the Type I error rate of Welch's test more than it does
    with equal SDs. Yet Welch's and the Brown-Forsythe test of means still do relatively well: they stay between 0.025
    and 0.075."""
    yield above(f"{RATE_OF[W]} is higher than with equal SDs", _rises_of_welch(value, "fh", "bc", SKEWED))
    for head in (W, F_STAR):
        yield _stays_within(head, levels(value, head, ["fh"]), *ACCEPTABLE)
