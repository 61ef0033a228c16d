"""The conclusions on size-adjusted power. Rates are in percent.

Section 4 discusses power before it turns to skewed data, so the conclusions are tested on the six tables of normal
data. Each is also put to the six tables of skewed data, as an extension that decides no verdict.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import combinations

from reanova.papers.hartung.design import FALLING, HEADS, NAMES, ONE_APART, RISING, SPACED, Line
from reanova.papers.hartung.lines import (
    NORMAL_POWERS,
    SKEWED_POWERS,
    with_equal_sizes,
    with_equal_variances,
    with_unequal_sizes,
    with_unequal_variances,
)
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, Remark, above, below, in_the_mean, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
RESULTS = "Section 4"
WEIGHTED, POOLED = ("C", "W", "W*"), ("F", "B", "B*", "F*")
THE_WEIGHTED = "Cochran's and the two Welch tests"
WEIGHTED_LEAD = f"{THE_WEIGHTED} have more power than the other four"
NO_PRACTICAL_DIFFERENCE = OurLimit(5, others=(2.5, 1))
SKEWED_TABLES = "We take the sentence to be about normal data. In our values for the skewed data of Tables XV to XX,"
CLEAR_EXCEPTION = 3  # standard errors


def _leads(value: Values, leaders: Sequence[str], rest: Sequence[str], lines: Iterable[Line]) -> dict[str, Measured]:
    """Find in each line how much more power the weakest of the leaders has than the strongest of the rest."""
    return {
        line.describe(): smallest(value(line.rate(x)) for x in leaders) - largest(value(line.rate(x)) for x in rest)
        for line in lines
    }


def _margins(assertions: Iterable[Assertion]) -> dict[str, Measured]:
    """Map each condition to its smallest margin in any of the assertions. A negative margin is an exception."""
    margins: dict[str, list[Measured]] = {}
    for assertion in assertions:
        for name, case in assertion.cases.items():
            margins.setdefault(name, []).extend([case - assertion.low, assertion.high - case])
    return {name: smallest(each) for name, each in margins.items()}


def _with_skewed_data(assertions: Callable[[Values, list[Line]], Iterable[Assertion]]) -> Remark:
    """Make the extension that counts the exceptions to a conclusion in the tables of skewed data."""

    def extension(evidence: Evidence) -> str:
        ours, printed = (_margins(assertions(value, SKEWED_POWERS)) for value in (evidence.ours, evidence.printed))
        exceptions = [name for name, margin in ours.items() if margin.value < -CLEAR_EXCEPTION * margin.se - 1e-9]
        if not exceptions:
            return f"{SKEWED_TABLES} it has no clear exception in {len(ours)} conditions."
        worst = min(exceptions, key=lambda name: ours[name].value)
        return (
            f"{SKEWED_TABLES} it is false by more than {CLEAR_EXCEPTION} standard errors "
            f"in {len(exceptions)} of {len(ours)} conditions, at worst by {-ours[worst].value:.1f} points ({worst}). "
            f"The printed values go against it in {sum(printed[name].value < 0 for name in exceptions)} of those."
        )

    return extension


def _lead_of_f(value: Values, head: str, lines: Iterable[Line], patterns: str) -> Measured:
    chosen = (line for line in with_equal_variances(lines) if line.design.pattern in patterns)
    return mean(_leads(value, ["F"], [head], chosen).values())


def _lead_of_f_with_skewed_data(evidence: Evidence) -> str:
    equal, unequal = (_lead_of_f(evidence.ours, "W", SKEWED_POWERS, pattern).value for pattern in "BC")
    return (
        f"{SKEWED_TABLES} the mean lead of the F-test over Welch's test is {equal:.1f} points "
        f"with sizes 10:10:10, and {unequal:.1f} points with sizes 5:10:15."
    )


@CLAIMS.add("No test is best everywhere", "Abstract", "headline")
def no_test_dominates(value: Values) -> Iterator[Assertion]:
    """No test uniformly dominates the others: each has less size-adjusted power than another test in some design."""
    for head, name in NAMES.items():
        leads = _leads(value, [head], [other for other in HEADS if other != head], NORMAL_POWERS)
        yield below(f"{name} has less power than the best other test", leads).somewhere()


@CLAIMS.add("Tests that share a statistic have the same size-adjusted power, by construction", RESULTS)
def equal_statistics_have_equal_power(value: Values) -> Iterator[Assertion]:
    """The Brown-Forsythe test of means, Mehrotra's test and the Asiribo-Gurland test have the same size-adjusted power,
    and with equal group sizes so has the F-test. On our values this cannot fail: it is why we adjust the statistics
    themselves."""
    for head, lines in {"B*": NORMAL_POWERS, "F*": NORMAL_POWERS, "F": with_equal_sizes(NORMAL_POWERS)}.items():
        says = f"{NAMES[head]} and the Brown-Forsythe test of means do not differ in power"
        yield within(says, _leads(value, [head], ["B"], lines), 0, 0, unit="points")


def _hardly_differ(value: Values, lines: list[Line], limit: float) -> Iterator[Assertion]:
    for first, second in combinations(WEIGHTED, 2):
        says = f"{NAMES[first]} and {NAMES[second]} differ in power by at most {limit:g} points"
        gaps = {name: abs(lead) for name, lead in _leads(value, [first], [second], lines).items()}
        yield within(says, gaps, high=limit, unit="points")


@CLAIMS.add(
    f"{THE_WEIGHTED} hardly differ in power",
    RESULTS,
    limit=NO_PRACTICAL_DIFFERENCE,
    extension=_with_skewed_data(partial(_hardly_differ, limit=NO_PRACTICAL_DIFFERENCE.value)),
)
def weighted_tests_hardly_differ(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data, Cochran's, Welch's and the adjusted Welch test show no difference of practical significance in
    size-adjusted power: none is above {limit} points."""
    return _hardly_differ(value, NORMAL_POWERS, limit)


def _f_leads(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    lines = with_equal_variances(lines)
    yield above(f"the F-test has more power than {THE_WEIGHTED}", _leads(value, ["F"], WEIGHTED, lines))
    says = "the F-test has no less power than the Brown-Forsythe test of means and its two modifications"
    yield within(says, _leads(value, ["F"], POOLED[1:], lines), low=0, unit="points")


@CLAIMS.add(
    "With normal data and equal variances, the F-test has the most power",
    RESULTS,
    extension=_with_skewed_data(_f_leads),
)
def f_leads_with_equal_variances(value: Values) -> Iterator[Assertion]:
    """With normal data and equal variances the F-test has the highest size-adjusted power. With equal group sizes the
    Brown-Forsythe test of means, Mehrotra's test and the Asiribo-Gurland test tie with it."""
    return _f_leads(value, NORMAL_POWERS)


@CLAIMS.add(
    "The lead of the F-test is slight with equal group sizes, and larger with unequal ones",
    RESULTS,
    limit=OurLimit(10, others=(5,)),
    extension=_lead_of_f_with_skewed_data,
    criteria=[in_the_mean("the designs")],
)
def f_leads_more_with_unequal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data, equal variances and equal sizes, Cochran's and the two Welch tests have slightly less
    size-adjusted power than the F-test, by at most {limit} points. With unequal sizes the gap is larger; we compare the
    means for sizes 5:10:15 with 10:10:10, which have the same total."""
    for head in WEIGHTED:
        leads = _leads(value, ["F"], [head], with_equal_sizes(with_equal_variances(NORMAL_POWERS)))
        yield above(f"the F-test has more power than {NAMES[head]}", leads)
        lead = f"the lead of the F-test over {NAMES[head]}"
        yield within(f"{lead} is at most {limit:g} points", leads, high=limit, unit="points")
        equal, unequal = (_lead_of_f(value, head, NORMAL_POWERS, pattern) for pattern in "BC")
        yield above(f"on average {lead} is larger with sizes 5:10:15 than with 10:10:10", unequal - equal)


def _weighted_lead_with_equal_sizes(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    yield above(WEIGHTED_LEAD, _leads(value, WEIGHTED, POOLED, with_equal_sizes(with_unequal_variances(lines))))


@CLAIMS.add(
    f"With equal sizes and unequal variances, {THE_WEIGHTED} always have the most power",
    RESULTS,
    extension=_with_skewed_data(_weighted_lead_with_equal_sizes),
)
def weighted_tests_lead_with_equal_sizes(value: Values) -> Iterator[Assertion]:
    """With normal data, equal sizes and unequal variances, Cochran's, Welch's and the adjusted Welch test always have
    more size-adjusted power than the other four tests."""
    return _weighted_lead_with_equal_sizes(value, NORMAL_POWERS)


def _weighted_lead_at_spaced_means(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    lines = [line for line in with_unequal_sizes(lines, RISING, FALLING) if line.means == SPACED]
    yield above(WEIGHTED_LEAD, _leads(value, WEIGHTED, POOLED, lines))


@CLAIMS.add(
    f"With unequal sizes and evenly spaced means, {THE_WEIGHTED} have the most power",
    RESULTS,
    extension=_with_skewed_data(_weighted_lead_at_spaced_means),
    criteria=[in_the_mean("the designs")],
)
def weighted_tests_lead_at_spaced_means(value: Values) -> Iterator[Assertion]:
    """With normal data, unequal sizes, unequal variances and the means −1, 0 and 1, Cochran's, Welch's and the adjusted
    Welch test have the highest size-adjusted power."""
    return _weighted_lead_at_spaced_means(value, NORMAL_POWERS)


def _pairing_decides(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    lines = [line for line in lines if line.means == ONE_APART]
    rising, falling = with_unequal_sizes(lines, RISING), with_unequal_sizes(lines, FALLING)
    says = f"{THE_WEIGHTED} have {{}} power than the other four if the smallest group has the {{}} variance"
    yield above(says.format("more", "smallest"), _leads(value, WEIGHTED, POOLED, rising))
    yield above(says.format("less", "largest"), _leads(value, POOLED, WEIGHTED, falling))


@CLAIMS.add(
    "With one mean apart, the pairing of sizes and variances decides which tests have the most power",
    RESULTS,
    extension=_with_skewed_data(_pairing_decides),
)
def pairing_decides_at_one_mean_apart(value: Values) -> Iterator[Assertion]:
    """With normal data and the means 2, 0 and 0, Cochran's and the two Welch tests have the highest size-adjusted power
    if the smallest group has the smallest variance. If it has the largest, the other four tests do."""
    return _pairing_decides(value, NORMAL_POWERS)
