"""The conclusions on the Type I error rate, and on the example. Rates are in percent.

Section 4 turns to skewed data in its third paragraph, so what it says before that is tested on normal data.
"""

from collections.abc import Iterable, Iterator, Sequence

from reanova.papers.hartung import example
from reanova.papers.hartung.design import FALLING, HEADS, NAMES, RISING, Line
from reanova.papers.hartung.lines import (
    NORMAL,
    SKEWED,
    highest_level,
    levels_with_example,
    rates,
    with_equal_variances,
    with_unequal_sizes,
    with_unequal_variances,
)
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
ABSTRACT, RESULTS, SUMMARY = "Abstract and section 4", "Section 4", "Section 4, summary"
# The paper never says what is acceptable. These are Bradley's liberal limits, and two stricter pairs.
ACCEPTABLE, TOO_HIGH = OurLimit(2.5, others=(1.5, 1)), OurLimit(7.5, others=(6.25, 5.5))
NOTICEABLE = OurLimit(1, others=(0.5, 2.5))
NINE_GROUPS = [line for line in NORMAL if line.k == 9]
SMALL, LARGE = "AC", "BD"  # the patterns with a group of five, and those with twice their sizes
RATE_OF = {head: f"the Type I error rate of {name}" for head, name in NAMES.items()}


def _in_patterns(lines: Iterable[Line], letters: str) -> list[Line]:
    return [line for line in lines if line.design.pattern in letters]


def _errors(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    return {name: abs(level - 5) for name, level in rates(value, head, lines).items()}


def _is_safest(value: Values, head: str, others: Sequence[str], lines: list[Line], than: str) -> Assertion:
    runner_up = smallest(highest_level(value, other, lines) for other in others)
    says = f"the highest Type I error rate of {NAMES[head]} is lower than that of {than}"
    return above(says, runner_up - highest_level(value, head, lines))


def _changes_with_k(value: Values, head: str, lines: Iterable[Line] = NINE_GROUPS) -> dict[str, Measured]:
    return {x.describe(): value(x.rate(head)) - value(x._replace(k=3).rate(head)) for x in lines}


def _keeps_its_level(value: Values, head: str, lines: Iterable[Line], limit: float) -> Assertion:
    says = f"{RATE_OF[head]} lies between {5 - limit:g}% and {5 + limit:g}%"
    return within(says, rates(value, head, lines), 5 - limit, 5 + limit)


def _is_never_too_liberal(value: Values, head: str, lines: Iterable[Line], limit: float) -> Assertion:
    return within(f"{RATE_OF[head]} is at most {limit:g}%", levels_with_example(value, head, lines), high=limit)


def _f_follows_the_pairing(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    rising, falling = (rates(value, "F", with_unequal_sizes(lines, variances)) for variances in (RISING, FALLING))
    yield below(f"large variances in the large groups push {RATE_OF['F']} below 5%", rising, 5)
    yield above(f"large variances in the small groups push {RATE_OF['F']} above 5%", falling, 5)


def _limits_that_single_out_b_star(evidence: Evidence) -> str:
    highest = {head: highest_level(evidence.ours, head, NORMAL + SKEWED).value for head in HEADS}
    of_b = highest.pop("B*")
    second = min(highest, key=highest.__getitem__)
    in_tables = largest(rates(evidence.ours, "B", NORMAL + SKEWED).values()).value
    return (
        f"Mehrotra's test reaches {of_b:.1f}% and the next best, {NAMES[second]}, {highest[second]:.1f}%, so only a "
        "limit between these two singles Mehrotra's test out; Bradley's usual limit is 7.5%. The Brown-Forsythe test "
        f"of means reaches {in_tables:.1f}% in the tables, and {highest['B']:.1f}% if the example is counted."
    )


def _conservative_with_skewed_data(evidence: Evidence) -> str:
    levels = [level.value for level in rates(evidence.ours, "B*", SKEWED).values()]
    return (
        f"With skewed data, {RATE_OF['B*']} is below 2.5% in {sum(level < 2.5 for level in levels)} of "
        f"{len(levels)} designs, and its lowest is {min(levels):.1f}%."
    )


@CLAIMS.add("Welch's and the Brown-Forsythe test of means mostly keep their level", ABSTRACT, "headline", ACCEPTABLE)
def w_and_b_mostly_replace_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, Welch's and the Brown-Forsythe test of means are suitable alternatives to
    the F-test in most designs: their Type I error rate is within {limit} points of 5%, and nearer to it than the
    F-test's."""
    lines = with_unequal_variances(NORMAL)
    for head in ("W", "B"):
        yield _keeps_its_level(value, head, lines, limit).mostly()
        of_test, of_f = _errors(value, head, lines), _errors(value, "F", lines)
        yield above(
            f"{NAMES[head]} is nearer to 5% than the F-test", {x: of_f[x] - of_test[x] for x in of_test}
        ).mostly()


@CLAIMS.add("Mehrotra's test generally keeps its level", "Abstract", "headline", ACCEPTABLE)
def b_star_generally_keeps_its_level(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, Mehrotra's test generally keeps its level: in
    most designs its Type I error rate is within {limit} points of 5%."""
    yield _keeps_its_level(value, "B*", with_unequal_variances(NORMAL), limit).mostly()


@CLAIMS.add(
    "With many small groups Welch's test is liberal, and the adjusted Welch test is not",
    ABSTRACT,
    "headline",
    NOTICEABLE,
)
def adjusted_welch_suits_many_small_groups(value: Values, limit: float) -> Iterator[Assertion]:
    """With many small groups, here nine normal groups of five, the Type I error rate of Welch's test is more than
    {limit} point above 5%, and that of the adjusted Welch test is within that distance of 5%."""
    lines = _in_patterns(NINE_GROUPS, "A")
    yield above(f"{RATE_OF['W']} exceeds {5 + limit:g}%", rates(value, "W", lines), 5 + limit)
    yield _keeps_its_level(value, "W*", lines, limit)


@CLAIMS.add("Mehrotra's test is never too liberal", ABSTRACT, "headline", TOO_HIGH)
def b_star_is_never_too_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """Mehrotra's test can be recommended for normal and for skewed data, since its Type I error rate is never too
    high: it does not exceed {limit}% in any design, or in the example."""
    yield _is_never_too_liberal(value, "B*", NORMAL + SKEWED, limit)


@CLAIMS.add(
    "No other test is as safe as Mehrotra's with both normal and skewed data",
    ABSTRACT,
    "headline",
    remark=_limits_that_single_out_b_star,
)
def only_b_star_is_never_too_liberal(value: Values) -> Iterator[Assertion]:
    """If too high a Type I error rate rules a test out, only Mehrotra's test remains for both normal and skewed data.
    The paper does not say what is too high, so we ask whether any limit leaves that test alone: its highest rate, over
    all designs and the example, must be lower than that of every other test."""
    yield _is_safest(value, "B*", [head for head in HEADS if head != "B*"], NORMAL + SKEWED, "every other test")


@CLAIMS.add("The adjusted Welch test is safe with normal data", ABSTRACT, "headline", TOO_HIGH)
def adjusted_welch_suits_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data the adjusted Welch test can be recommended too: its Type I error rate never exceeds {limit}%,
    and its highest rate is lower than that of each of the five tests that are not recommended."""
    yield _is_never_too_liberal(value, "W*", NORMAL, limit)
    yield _is_safest(value, "W*", ("F", "W", "B", "F*", "C"), NORMAL, "every test that is not recommended")


@CLAIMS.add(
    "The two Welch tests and the Brown-Forsythe test of means are acceptable overall", SUMMARY, "headline", ACCEPTABLE
)
def w_b_and_w_star_are_acceptable_overall(value: Values, limit: float) -> Iterator[Assertion]:
    """With unequal variances, Welch's test, the adjusted Welch test and the Brown-Forsythe test of means control the
    Type I error rate acceptably overall: it is within {limit} points of 5% in most designs, normal and skewed
    together."""
    for head in ("W", "B", "W*"):
        yield _keeps_its_level(value, head, with_unequal_variances(NORMAL + SKEWED), limit).mostly()


@CLAIMS.add("The Brown-Forsythe test of means does especially well with small groups", SUMMARY)
def b_suits_small_groups_especially(value: Values) -> Iterator[Assertion]:
    """With unequal variances, the Brown-Forsythe test of means controls the Type I error rate especially well in small
    samples: on average it is nearer to 5% in the designs with a group of five than in those with twice their sizes."""
    lines = with_unequal_variances(NORMAL + SKEWED)
    small, large = (mean(_errors(value, "B", _in_patterns(lines, x)).values()) for x in (SMALL, LARGE))
    yield above("on average the Brown-Forsythe test of means is nearer to 5% with the smaller groups", large - small)


@CLAIMS.add("Cochran's test is always liberal, and should not be used", RESULTS, "headline")
def cochran_is_always_liberal(value: Values) -> Iterator[Assertion]:
    """Cochran's test, the standard test of homogeneity in meta-analysis, should not be used: its Type I error rate
    exceeds 5% in every design, and in the example with its larger groups."""
    yield above(f"{RATE_OF['C']} exceeds 5%", levels_with_example(value, "C", NORMAL + SKEWED), 5)


@CLAIMS.add("The level of the F-test follows the pairing of sizes and variances", RESULTS)
def f_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """With normal data the F-test is conservative if the large groups have the large variances, and liberal if the
    small groups have them."""
    return _f_follows_the_pairing(value, NORMAL)


@CLAIMS.add("More groups lower the levels of Mehrotra's and the Asiribo-Gurland test", RESULTS)
def more_groups_lower_b_star_and_f_star(value: Values) -> Iterator[Assertion]:
    """From three normal groups to nine, the Type I error rates of Mehrotra's and the Asiribo-Gurland test fall."""
    for head in ("B*", "F*"):
        yield below(f"{RATE_OF[head]} is lower with nine groups than with three", _changes_with_k(value, head))


@CLAIMS.add("More groups lower the levels of Mehrotra's and the Asiribo-Gurland test most if they are small", RESULTS)
def more_groups_lower_them_most_in_small_samples(value: Values) -> Iterator[Assertion]:
    """From three normal groups to nine, the Type I error rates of Mehrotra's and the Asiribo-Gurland test fall more, on
    average, in the designs with a group of five than in those with twice their sizes."""
    for head in ("B*", "F*"):
        small, large = (_changes_with_k(value, head, _in_patterns(NINE_GROUPS, x)).values() for x in (SMALL, LARGE))
        yield above(f"on average {RATE_OF[head]} falls more with the smaller groups", mean(large) - mean(small))


@CLAIMS.add(
    "With many groups, Mehrotra's and the Asiribo-Gurland test can be conservative",
    RESULTS,
    limit=NOTICEABLE,
    remark=_conservative_with_skewed_data,
)
def b_star_and_f_star_may_get_conservative(value: Values, limit: float) -> Iterator[Assertion]:
    """With nine normal groups, Mehrotra's and the Asiribo-Gurland test may become conservative: in some design the
    Type I error rate of each is more than {limit} point below 5%."""
    for head in ("B*", "F*"):
        yield below(f"{RATE_OF[head]} is below {5 - limit:g}%", rates(value, head, NINE_GROUPS), 5 - limit).somewhere()


@CLAIMS.add("More groups mostly raise the levels of the other tests", RESULTS, limit=NOTICEABLE)
def more_groups_mostly_raise_the_others(value: Values, limit: float) -> Iterator[Assertion]:
    """From three normal groups to nine, the Type I error rates of the F-test, Welch's test, the Brown-Forsythe test of
    means and Cochran's test rise in most cases, and each can become liberal: more than {limit} point above 5%. The
    adjusted Welch test is the exception, and stays within that distance of 5% in the designs with a group of five."""
    heads = ("F", "W", "B", "C")
    changes = {f"{NAMES[x]}, {name}": change for x in heads for name, change in _changes_with_k(value, x).items()}
    yield above("the Type I error rate is higher with nine groups than with three", changes).mostly()
    for head in heads:
        yield above(f"{RATE_OF[head]} exceeds {5 + limit:g}%", rates(value, head, NINE_GROUPS), 5 + limit).somewhere()
    yield _keeps_its_level(value, "W*", _in_patterns(NINE_GROUPS, SMALL), limit)


@CLAIMS.add("Skewness matters less to the F-test than unequal variances", RESULTS, limit=ACCEPTABLE)
def skewness_matters_less_to_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data and equal variances, the Type I error rate of the F-test stays within {limit} points of 5%.
    With unequal variances it follows their pairing with the sizes, as it does with normal data. So skewness alone
    moves it less than unequal variances alone."""
    yield _keeps_its_level(value, "F", with_equal_variances(SKEWED), limit)
    yield from _f_follows_the_pairing(value, SKEWED)
    by_skew = mean(_errors(value, "F", with_equal_variances(SKEWED)).values())
    by_variances = mean(_errors(value, "F", with_unequal_variances(NORMAL)).values())
    yield above(
        "on average unequal variances move the F-test further from 5% than skewness does", by_variances - by_skew
    )


@CLAIMS.add("No other test is always acceptable with skewed data", RESULTS, limit=ACCEPTABLE)
def no_test_is_always_acceptable_under_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data, none of the six alternatives to the F-test is always acceptable: in some design the Type I
    error rate of each is more than {limit} points from 5%."""
    for head in list(HEADS)[1:]:
        says = f"{RATE_OF[head]} lies outside {5 - limit:g}% to {5 + limit:g}%"
        yield above(says, _errors(value, head, SKEWED), limit).somewhere()


@CLAIMS.add("Only Cochran's test rejects in the example", "Section 5")
def only_cochran_rejects_in_the_example(value: Values) -> Iterator[Assertion]:
    """In the example only Cochran's statistic exceeds its critical value. No simulation enters."""
    excesses = {
        NAMES[head.removesuffix("/c")]: value(statistic) - value(critical)
        for head, (statistic, critical) in example.RESULTS.items()
    }
    yield within("Cochran's statistic minus its critical value is positive", excesses.pop(NAMES["C"]), low=0, unit="")
    yield within("another test's statistic minus its critical value is negative", excesses, high=0, unit="")
