"""The conclusions of sections 4 and 5. Rates are in percent; "acceptable" is read as Bradley's 2.5 to 7.5."""

from collections.abc import Iterable, Iterator
from itertools import product

from reanova.papers.hartung import example
from reanova.papers.hartung.design import (
    DESIGNS,
    EQUAL,
    FALLING,
    GROUP_COUNTS,
    HEADS,
    ONE_APART,
    RISING,
    SHAPES,
    SPACED,
    Line,
)
from reanova.replication.claims import Check, Claims, Values, at_least, largest, smallest
from reanova.simulation.scenarios import pattern

CLAIMS = Claims()
WEIGHTED, POOLED = ("C", "W", "W*"), ("F", "B", "B*", "F*")
LEVELS = [Line(*setting) for setting in product(SHAPES, GROUP_COUNTS, DESIGNS)]
NORMAL_LEVELS = [line for line in LEVELS if line.shape == "normal"]
POWERS = [line._replace(means=means, threshold="size_adjusted") for line in LEVELS for means in (ONE_APART, SPACED)]
PAIRED_POWERS = [line for line in POWERS if not line.design.is_balanced and line.design.variances != EQUAL]


def _name(line: Line, test: str) -> str:
    text = (
        f"{test}, {line.shape}, K = {line.k}, pattern {line.design.pattern}, variances {pattern(line.design.variances)}"
    )
    return f"{text}, means {pattern(line.means)}" if any(line.means) else text


def _between(value: Values, lines: Iterable[Line], heads: Iterable[str], low: float, high: float) -> Iterator[Check]:
    return (Check(_name(line, head), value(line.rate(head)), low, high) for line, head in product(lines, heads))


def _lead(value: Values, lines: Iterable[Line], leaders: tuple[str, ...]) -> Iterator[Check]:
    for line in lines:
        rest = largest(value(line.rate(head)) for head in HEADS if head not in leaders)
        lead = smallest(value(line.rate(head)) for head in leaders)
        yield at_least(_name(line, f"{', '.join(leaders)} against the rest"), lead, rest)


def _spread(value: Values, line: Line, heads: tuple[str, ...], limit: float) -> Check:
    powers = [value(line.rate(head)) for head in heads]
    return Check(_name(line, f"range of {', '.join(heads)}"), largest(powers) - smallest(powers), high=limit)


def _unbalanced(variances: tuple[int, ...], shape: str) -> list[Line]:
    return [x for x in LEVELS if not x.design.is_balanced and (x.design.variances, x.shape) == (variances, shape)]


@CLAIMS.add("Section 4")
def f_follows_the_pairing(value: Values) -> Iterator[Check]:
    """With normal data F is conservative (below 4) if large groups have large variances, and liberal (above 7.5)
    in the reverse pairing."""
    yield from _between(value, _unbalanced(RISING, "normal"), ["F"], 0, 4)
    yield from _between(value, _unbalanced(FALLING, "normal"), ["F"], 7.5, 100)


@CLAIMS.add("Section 4")
def cochran_is_always_liberal(value: Values) -> Iterator[Check]:
    """Cochran's test is liberal (above 5.5) in every design, the example's included."""
    yield from _between(value, LEVELS, ["C"], 5.5, 100)
    yield Check("C, the example", value(example.level("C")), low=5.5)


@CLAIMS.add("Section 4")
def w_and_b_mostly_replace_f(value: Values) -> Iterator[Check]:
    """With normal data and unequal variances, W and B each lie within 2.5 to 7.5 in most designs."""
    for head in ("W", "B"):
        levels = [value(line.rate(head)) for line in NORMAL_LEVELS if line.design.variances != EQUAL]
        yield Check(f"{head}, share of designs", sum(2.5 <= x <= 7.5 for x in levels) / len(levels), low=0.5)


@CLAIMS.add("Section 4", tolerance=0.3)
def more_groups_lower_b_star_and_f_star(value: Values) -> Iterator[Check]:
    """From K = 3 to K = 9 the levels of B* and F* fall."""
    for line, head in product((line for line in LEVELS if line.k == 3), ("B*", "F*")):
        yield at_least(_name(line, head), value(line.rate(head)), value(line._replace(k=9).rate(head)))


@CLAIMS.add("Section 4")
def more_groups_mostly_raise_the_others(value: Values) -> Iterator[Check]:
    """From K = 3 to K = 9 the levels of F, W, B and C each rise in at least half of the designs."""
    for head in ("F", "W", "B", "C"):
        rises = [value(line._replace(k=9).rate(head)) > value(line.rate(head)) for line in LEVELS if line.k == 3]
        yield Check(f"{head}, share of designs", sum(rises) / len(rises), low=0.5)


@CLAIMS.add("Abstract and section 4", tolerance=0.3)
def adjusted_welch_suits_many_small_groups(value: Values) -> Iterator[Check]:
    """With nine normal groups of five, W is liberal (above 6.5) and W* keeps its level (4.5 to 5.5)."""
    lines = [line for line in NORMAL_LEVELS if line.k == 9 and line.design.pattern == "A"]
    yield from _between(value, lines, ["W"], 6.5, 100)
    yield from _between(value, lines, ["W*"], 4.5, 5.5)


@CLAIMS.add("Section 4", tolerance=0.11)
def equal_statistics_have_equal_power(value: Values) -> Iterator[Check]:
    """B, B* and F* have the same adjusted power, and with equal sizes F has it too."""
    return (_spread(value, line, POOLED if line.design.is_balanced else POOLED[1:], 0) for line in POWERS)


@CLAIMS.add("Section 4")
def weighted_tests_hardly_differ(value: Values) -> Iterator[Check]:
    """C, W and W* differ by at most 2.5 points of adjusted power."""
    return (_spread(value, line, WEIGHTED, 2.5) for line in POWERS)


@CLAIMS.add("Section 4", tolerance=1)
def f_leads_with_equal_variances(value: Values) -> Iterator[Check]:
    """With equal variances F has the highest adjusted power. (The paragraph names no distribution.)"""
    return _lead(value, (line for line in POWERS if line.design.variances == EQUAL), ("F",))


@CLAIMS.add("Section 4", tolerance=1)
def weighted_tests_lead_with_equal_sizes(value: Values) -> Iterator[Check]:
    """With equal sizes and unequal variances, C, W and W* always have the highest adjusted power."""
    return _lead(value, (x for x in POWERS if x.design.is_balanced and x.design.variances != EQUAL), WEIGHTED)


@CLAIMS.add("Section 4", tolerance=1)
def weighted_tests_lead_at_spaced_means(value: Values) -> Iterator[Check]:
    """With unequal sizes and variances, C, W and W* have the highest adjusted power at means -1:0:1."""
    return _lead(value, (line for line in PAIRED_POWERS if line.means == SPACED), WEIGHTED)


@CLAIMS.add("Section 4", tolerance=1)
def pairing_decides_at_one_mean_apart(value: Values) -> Iterator[Check]:
    """At means 2:0:0, C, W and W* lead if the smallest group has the smallest variance, and the rest if it has
    the largest."""
    for variances, leaders in ((RISING, WEIGHTED), (FALLING, POOLED)):
        lines = (x for x in PAIRED_POWERS if x.means == ONE_APART and x.design.variances == variances)
        yield from _lead(value, lines, leaders)


@CLAIMS.add("Section 4")
def skewness_matters_less_to_f(value: Values) -> Iterator[Check]:
    """With skewed data F keeps an acceptable level if variances are equal, and otherwise follows the pairing."""
    equal = [line for line in LEVELS if line.shape == "nonnormal" and line.design.variances == EQUAL]
    yield from _between(value, equal, ["F"], 2.5, 7.5)
    yield from _between(value, _unbalanced(RISING, "nonnormal"), ["F"], 0, 4)
    yield from _between(value, _unbalanced(FALLING, "nonnormal"), ["F"], 7.5, 100)


@CLAIMS.add("Section 4", tolerance=0.3)
def no_test_is_always_acceptable_under_skew(value: Values) -> Iterator[Check]:
    """With skewed data each of the other tests strays at least 2.5 points from the level in some design."""
    for head in list(HEADS)[1:]:
        errors = (abs(value(line.rate(head)) - 5) for line in LEVELS if line.shape == "nonnormal")
        yield Check(f"{head}, largest error", largest(errors), low=2.5)


@CLAIMS.add("Abstract and section 4", tolerance=0.3)
def only_b_star_is_never_too_liberal(value: Values) -> Iterator[Check]:
    """Only B* avoids too high a level for both distributions. The paper gives no bound; we take 6.25."""
    for head in HEADS:
        highest = largest(value(line.rate(head)) for line in LEVELS)
        yield Check(f"{head}, highest level", highest, *((0, 6.25) if head == "B*" else (6.25, 100)))


@CLAIMS.add("Abstract and section 4")
def adjusted_welch_suits_normal_data(value: Values) -> Iterator[Check]:
    """With normal data W* is never too liberal (above 6.25)."""
    return _between(value, NORMAL_LEVELS, ["W*"], 0, 6.25)


@CLAIMS.add("Section 5")
def only_cochran_rejects_in_the_example(value: Values) -> Iterator[Check]:
    """In the example only Cochran's statistic exceeds its critical value."""
    for head, (statistic, critical_value) in example.RESULTS.items():
        first, second = (statistic, critical_value) if head == "C" else (critical_value, statistic)
        yield at_least(head, value(first), value(second))
