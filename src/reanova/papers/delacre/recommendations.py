"""The grounds that the paper gives for its recommendation, and the limits that it sets to it. Rates are proportions."""

from collections.abc import Iterator, Sequence
from itertools import product

from reanova.papers.delacre import size_adjusted
from reanova.papers.delacre.comparisons import (
    EQUAL_SDS,
    EVERY_CELL,
    OTHERS,
    RATE_OF,
    SLIGHT_IN_LEVEL,
    UNEQUAL_SDS,
    VERY_SMALL,
    Points,
    leads,
    level,
    level_gains,
    levels,
    negated,
    points,
    slightly,
)
from reanova.papers.delacre.design import (
    CONDITIONS,
    F_STAR,
    FIRST_SIZES,
    LABELS,
    NULL_GROUP_COUNTS,
    PLOTTED,
    SKEWED,
    F,
    Setting,
    W,
    mean_rate,
)
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, within
from reanova.papers.terms.measured import Measured, Values, largest, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
ADVICE = "Recommendations"
TOO_LIBERAL_FOR_F = "fh"  # the cells in which the small groups have the large SDs


def losses_of_welch(value: Values, letters: str = EVERY_CELL) -> Points:
    """Find at each point how much power Welch's test loses to the best other test that is not far too liberal there."""
    losses: Points = {}
    for letter in letters:
        losses |= negated(leads(value, [W], [F_STAR] if letter in TOO_LIBERAL_FOR_F else OTHERS, letter))
    return losses


def largest_loss_and_gain(value: Values) -> tuple[float, float]:
    """Find the largest loss and the largest gain of power from using Welch's test, in points."""
    losses = losses_of_welch(value).values()
    return 100 * largest(losses).value, 100 * largest(-loss for loss in losses).value


def highest_levels_under_skew(value: Values, is_small: bool, group_counts: Sequence[int] = NULL_GROUP_COUNTS) -> Points:
    """Find Welch's worst Type I error rate with skewed data, at each size that the paper warns of, or at each other."""

    def highest(k: int, n: int) -> Measured:
        settings = (Setting(name, k, x) for name in SKEWED for x in CONDITIONS if x.first_size == n)
        return largest(value(mean_rate([setting], W)) for setting in settings)

    return {
        f"{k} groups, with {n} observations in all but the last": highest(k, n)
        for k, n in product(group_counts, FIRST_SIZES)
        if (n < (100 if k == 5 else 50)) == is_small
    }


def _where_welch_loses(evidence: Evidence) -> str:
    def loss(letters: str) -> float:
        return 100 * largest(losses_of_welch(evidence.ours, letters).values()).value

    to_f = 100 * largest(leads(evidence.ours, [F], [W], TOO_LIBERAL_FOR_F).values()).value
    return (
        f"Welch's test loses up to {loss('def'):.1f} points of power where the group with the highest mean has the "
        f"largest SD, a loss that the authors report themselves, and gains up to "
        f"{largest_loss_and_gain(evidence.ours)[1]:.1f} where that group has the smallest SD. With equal SDs it loses "
        f"at most {loss('abc'):.1f}. In the conditions that we leave out, the F-test is up to {to_f:.1f} points ahead."
    )


def _worst_level_with_equal_sds(evidence: Evidence) -> str:
    of_welch, of_f = (levels(evidence.ours, head, EQUAL_SDS) for head in (W, F))
    worst = max(of_welch, key=lambda point: abs(of_welch[point].value - of_f[point].value))
    return (
        f"The two Type I error rates differ most with {worst}: {of_welch[worst].value:.1%} for Welch's test and "
        f"{of_f[worst].value:.1%} for the F-test. The authors report this effect of the distribution themselves."
    )


def _worst_levels_under_skew(evidence: Evidence) -> str:
    small, large = (largest(highest_levels_under_skew(evidence.ours, x).values()).value for x in (True, False))
    return (
        f"With skewed data, the Type I error rate of Welch's test reaches {small:.1%} below the authors' sizes, and "
        f"{large:.1%} otherwise."
    )


@CLAIMS.add(
    "Welch's test controls the Type I error rate considerably better",
    f"Abstract, and {ADVICE}",
    "headline",
    OurLimit(0.005, others=(0.01,)),
)
def welch_gains_considerably(value: Values, limit: float) -> Iterator[Assertion]:
    """Under a wide range of conditions, Welch's test controls the Type I error rate considerably better than the F-test
    and the Brown-Forsythe test of means. In most conditions with unequal SDs it is nearer to 0.05 than both by more
    than {limit}, which is the largest departure that the paper calls negligible."""
    says = f"Welch's test is more than {points(limit)} nearer to 5% than both other tests"
    yield above(says, level_gains(value, OTHERS, UNEQUAL_SDS), limit).mostly()


@CLAIMS.add(
    "With equal variances, Welch's test has nearly the power of the F-test, and on average nearly its level",
    "Introduction",
    "headline",
    VERY_SMALL,
    remark=_worst_level_with_equal_sds,
)
def welch_matches_f_with_equal_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal variances, Welch's test has nearly the Type I error rate and the power of the F-test. On average its
    rate is further from 0.05 by no more than the paper's negligible 0.005, and its power is never more than {limit}
    lower."""
    says = "Welch's test is at most 0.5 points further from 5% than the F-test"
    yield within(says, negated(level_gains(value, [F], EQUAL_SDS)), high=0.005, unit="points").on_average()
    says = f"Welch's test loses at most {points(limit)} of power to the F-test"
    yield within(says, leads(value, [F], [W], "abc"), high=limit, unit="points")


@CLAIMS.add(
    "Welch's test loses very little power (not counting the F-test where that is far too liberal)",
    ADVICE,
    "headline",
    VERY_SMALL,
    remark=_where_welch_loses,
    extension=size_adjusted.losses_and_gains,
)
def welch_loses_very_little_power(value: Values, limit: float) -> Iterator[Assertion]:
    """The power lost by using Welch's test in place of the F-test or the Brown-Forsythe test of means is very small, at
    most {limit}, and often negligible, which we take as at most 0.01 in most conditions. We leave out the F-test where
    the small groups have the large SDs, since it is far too liberal there. As in the paper, power is not
    size-adjusted."""
    says, losses = "Welch's test loses at most {} of power to the best other test", losses_of_welch(value)
    yield within(says.format(points(limit)), losses, high=limit, unit="points")
    yield within(says.format(points(0.01)), losses, high=0.01, unit="points").mostly()


@CLAIMS.add("Equal group sizes help Welch's test slightly", ADVICE, "headline", SLIGHT_IN_LEVEL)
def balance_helps_welch(value: Values, limit: float) -> Iterator[Assertion]:
    """In general Welch's test controls the Type I error rate slightly better with equal group sizes: on average it is
    nearer to 0.05, by at most {limit}."""
    gains = {}
    for name in PLOTTED:
        errors = {letters: abs(level(value, W, letters, name) - 0.05) for letters in EQUAL_SDS + UNEQUAL_SDS}
        gains[f"{LABELS[name]}, equal SDs"] = errors["bc"] - errors["a"]
        gains[f"{LABELS[name]}, unequal SDs"] = mean([errors["ei"], errors["fh"]]) - errors["dg"]
    return (x.on_average() for x in slightly("equal sizes bring Welch's test nearer to 5%", gains, limit))


@CLAIMS.add(
    "With skewed data, Welch's test is too liberal below 50 per group, or 100 with five groups",
    ADVICE,
    "headline",
    OurLimit(0.075, others=(0.055,)),
    remark=_worst_levels_under_skew,
)
def sizes_that_welch_needs_under_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data, Welch's test does not control the Type I error rate below 50 observations per group (with up to
    four groups) or 100 (with five): for each such size and number of groups, the rate passes {limit} in some scenario.
    The paper uses two upper limits, 0.075 and 0.055, and does not say which applies here."""
    says = f"{RATE_OF[W]} exceeds {100 * limit:g}% in the worst skewed scenario"
    yield above(says, highest_levels_under_skew(value, is_small=True), limit).as_warning()


CLAIMS.add_untestable(
    "other_tests_suit_small_skewed_samples",
    "With small, skewed samples, a test of trimmed means or a nonparametric test is preferable",
    ADVICE,
    "In small samples, unless skewness and kurtosis are known to be small, tests of means should give way to a test of "
    "trimmed means or a nonparametric test.",
    "The paper simulates neither, and with skewed data they test another hypothesis than that of equal means.",
    "headline",
)
CLAIMS.add_untestable(
    "tests_of_variances_often_miss",
    "Tests of equal variances often miss a difference",
    ADVICE,
    "Tests of the assumption of equal variances often fail to detect a difference.",
    "The paper simulates no test of variances.",
    "headline",
)
