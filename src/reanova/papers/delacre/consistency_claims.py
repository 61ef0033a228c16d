"""The conclusions on consistency: the difference between observed and expected power, relative to expected power."""

from collections.abc import Iterator, Sequence
from itertools import product

from reanova.papers.delacre.comparisons import (
    LARGER_AND_SMALLER_SD,
    OTHERS,
    SLIGHT,
    UNEQUAL_SDS,
    Points,
    level_gains,
    points,
    slightly,
)
from reanova.papers.delacre.consistency import consistency
from reanova.papers.delacre.design import HEADS, NAMES, NONNORMAL, PLOTTED, F, W, describe_point, in_cells
from reanova.papers.terms.claims import Assertion, Claims, above, in_the_mean, within
from reanova.papers.terms.measured import Measured, Values, largest, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
POWER, SUMMARY = "Statistical power", "Statistical power, conclusions"
FIGURE_OF = {describe_point(letter, name): letter for letter, name in product("abc", PLOTTED)}


def consistencies(value: Values, head: str, letters: str, names: Sequence[str] = PLOTTED) -> Points:
    """Give a test's consistency at each point."""
    return {describe_point(*x): value(consistency(in_cells(*x, shift=1), head)) for x in product(letters, names)}


def _excesses(value: Values, first: str, second: str, letters: str, names: Sequence[str] = PLOTTED) -> Points:
    """Find at each point how much further from zero the consistency of the first test is than that of the second."""
    of_first, of_second = (consistencies(value, head, letters, names) for head in (first, second))
    return {point: abs(of_first[point]) - abs(of_second[point]) for point in of_first}


def _is_further(first: str, second: str) -> str:
    return f"the consistency of {NAMES[first]} is further from zero than that of {NAMES[second]}"


def _falls_with_a_small_sd(value: Values, head: str, letters: str) -> list[Measured]:
    """Find for each distribution how much nearer to zero the consistency is in the second cell than in the first."""
    larger, smaller = (consistencies(value, head, letter).values() for letter in letters)
    return [abs(x) - abs(y) for x, y in zip(larger, smaller, strict=True)]


def _exceptions_by_distribution(evidence: Evidence) -> str:
    pairs = product(HEADS, LARGER_AND_SMALLER_SD.values())
    falls = [100 * fall.value for pair in pairs for fall in _falls_with_a_small_sd(evidence.ours, *pair)]
    return (
        f"Taken one distribution at a time, it is so in {sum(fall > 0 for fall in falls)} of {len(falls)} comparisons; "
        f"the least favourable has a margin of {min(falls):.1f} points.".replace("-", "−")
    )


def _gaps_in_figure_means(evidence: Evidence) -> str:
    gaps = (abs(mean(_excesses(evidence.ours, W, *pair).values())) for pair in product(OTHERS, "abc"))
    return f"In the mean of a whole figure, the tests differ by up to {100 * largest(gaps).value:.1f} points."


@CLAIMS.add(
    "With unequal variances, Welch's level and power are on average nearer to expectation than the F-test's",
    "Introduction",
)
def welch_is_nearer_to_what_is_expected(value: Values) -> Iterator[Assertion]:
    """With unequal variances, the Type I error rate and the power of Welch's test are nearer to their expected values
    than those of the F-test, in the mean over the figures."""
    yield above("Welch's test is nearer to 5% than the F-test", level_gains(value, [F], UNEQUAL_SDS)).on_average()
    yield above(_is_further(F, W), _excesses(value, F, W, "defghi")).on_average()


@CLAIMS.add(
    "With all assumptions met, Welch's test is slightly less consistent on average", SUMMARY, "headline", SLIGHT
)
def welch_is_less_consistent_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and equal SDs, Welch's test is slightly less consistent than the F-test and the Brown-Forsythe
    test of means: on average its consistency, the relative difference between observed and expected power, is further
    from zero by at most {limit}."""
    for other in OTHERS:
        for assertion in slightly(_is_further(W, other), _excesses(value, W, other, "abc", ["normal"]), limit):
            yield assertion.on_average()


@CLAIMS.add("With equal SDs and non-normal data, Welch's test is less consistent on average", POWER)
def welch_is_less_consistent_with_other_shapes(value: Values) -> Iterator[Assertion]:
    """With equal SDs and non-normal data, Welch's test is less consistent than the F-test and the Brown-Forsythe test
    of means: on average its consistency, the relative difference between observed and expected power, is further from
    zero."""
    for other in OTHERS:
        yield above(_is_further(W, other), _excesses(value, W, other, "abc", NONNORMAL)).on_average()


@CLAIMS.add(
    "With equal SDs, the three tests differ very little in consistency",
    POWER,
    limit=SLIGHT,
    remark=_gaps_in_figure_means,
    criteria=[in_the_mean("the distributions of each figure", FIGURE_OF)],
)
def tests_hardly_differ_in_consistency(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal SDs (Figures 7 to 9), Welch's test and the other two differ very little in consistency, the relative
    difference between observed and expected power: by at most {limit}."""
    welch, *others = (consistencies(value, head, "abc") for head in (W, *OTHERS))
    gaps = {point: largest(abs(welch[point] - other[point]) for other in others) for point in welch}
    says = f"the consistency of Welch's test is within {points(limit)} of that of both other tests"
    yield within(says, gaps, high=limit, unit="points")


@CLAIMS.add(
    "With equal sizes, the mean consistency of Welch's test follows the pairing of SDs with means", POWER, limit=SLIGHT
)
def consistency_of_welch_follows_that_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes, Welch's test is slightly less consistent than both other tests if the group with the highest
    mean has the largest SD (Figure 10), and slightly more consistent if that group has the smallest SD (Figure 11): in
    the mean of each figure, by at most {limit}."""
    for other in OTHERS:
        for figure, letter, pair in ((10, "d", (W, other)), (11, "g", (other, W))):
            for assertion in slightly(
                f"in Figure {figure} {_is_further(*pair)}", _excesses(value, *pair, letter), limit
            ):
                yield assertion.on_average()


@CLAIMS.add(
    "On average all three tests are more consistent if the group with the highest mean has a small SD",
    POWER,
    remark=_exceptions_by_distribution,
)
def a_small_sd_in_the_raised_group_aids_consistency(value: Values) -> Iterator[Assertion]:
    """At any ratio of group sizes, the consistency of each of the three tests is nearer to zero if the group with the
    highest mean has the smallest SD than if it has the largest. We compare the means of the figures."""
    falls = {
        f"{NAMES[head]}, {sizes}": mean(_falls_with_a_small_sd(value, head, letters))
        for head, (sizes, letters) in product(HEADS, LARGER_AND_SMALLER_SD.items())
    }
    yield above("consistency is nearer to zero if the highest mean goes with the smallest SD", falls)
