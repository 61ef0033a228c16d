"""The conclusions on size-adjusted power. Rates are in percent."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations

from reanova.papers.hartung.design import (
    FALLING,
    HEADS,
    ONE_APART,
    RISING,
    SPACED,
    Line,
)
from reanova.papers.hartung.lines import (
    POWERS,
    with_equal_sizes,
    with_equal_variances,
    with_unequal_sizes,
    with_unequal_variances,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, slightly_above, within
from reanova.replication.measured import Measured, Values, largest, mean, smallest

CLAIMS = Claims()
RESULTS = "Section 4"
WEIGHTED, POOLED = ("C", "W", "W*"), ("F", "B", "B*", "F*")


def _leads(value: Values, leaders: Sequence[str], rest: Sequence[str], lines: Iterable[Line]) -> dict[str, Measured]:
    """By how much the weakest of the leaders is more powerful than the strongest of the rest."""
    return {
        line.describe(): smallest(value(line.rate(x)) for x in leaders) - largest(value(line.rate(x)) for x in rest)
        for line in lines
    }


@CLAIMS.add(
    "No test is best everywhere",
    "Abstract",
    foils.Foil(lambda outcome, true: float(outcome.procedure == "anova_f")),
    "headline",
)
def no_test_dominates(value: Values) -> Iterator[Assertion]:
    """No test uniformly dominates the others: in some design, each has less adjusted power than another."""
    for head in HEADS:
        others = [other for other in HEADS if other != head]
        yield below(f"the lead of {head} over the best other test", _leads(value, [head], others, POWERS)).somewhere()


@CLAIMS.add("Equal statistics have equal adjusted power: an identity", RESULTS, foils.scaled(0.8, "mehrotra"))
def equal_statistics_have_equal_power(value: Values) -> Iterator[Assertion]:
    """B, B* and F* have the same adjusted power, and with equal sizes F has it too. On our values this is an identity
    and no test: we adjust the statistics themselves because of this sentence."""
    for head, lines in {"B*": POWERS, "F*": POWERS, "F": with_equal_sizes(POWERS)}.items():
        yield within(f"the power of {head} less that of B", _leads(value, [head], ["B"], lines), 0, 0)


@CLAIMS.add(
    "The three weighted tests hardly differ in power",
    RESULTS,
    foils.scaled(0.7, "cochran"),
    limit=OurLimit(5, others=(2.5, 1)),
)
def weighted_tests_hardly_differ(value: Values, limit: float) -> Iterator[Assertion]:
    """C, W and W* show no difference of practical significance in adjusted power: none above {limit} points."""
    for first, second in combinations(WEIGHTED, 2):
        differences = _leads(value, [first], [second], POWERS)
        yield within(f"the power of {first} less that of {second}", differences, -limit, limit)


@CLAIMS.add("F is the most powerful with equal variances", RESULTS, foils.exchanged("anova_f", "welch"))
def f_leads_with_equal_variances(value: Values) -> Iterator[Assertion]:
    """With normal data and equal variances F has the highest adjusted power; with equal sizes B, B* and F* tie."""
    lines = with_equal_variances(POWERS)
    yield above("the lead of F over C, W and W*", _leads(value, ["F"], WEIGHTED, lines))
    yield within("the lead of F over B, B* and F*", _leads(value, ["F"], POOLED[1:], lines), low=0)


@CLAIMS.add(
    "The lead of F is slight with equal sizes, and larger without",
    RESULTS,
    foils.scaled(0.5, "welch"),
    limit=OurLimit(10, others=(5,)),
)
def f_leads_more_with_unequal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal variances and sizes C, W and W* have on average slightly less power than F, by at most {limit}
    points. With unequal sizes the gap is larger; we compare 5:10:15 with 10:10:10, which have the same total."""
    lines = with_equal_variances(POWERS)
    for head in WEIGHTED:
        leads = _leads(value, ["F"], [head], with_equal_sizes(lines))
        yield slightly_above(f"the lead of F over {head}", leads, 0, limit).on_average()
        balanced, unbalanced = (
            mean(_leads(value, ["F"], [head], (x for x in lines if x.design.pattern == letter)).values())
            for letter in "BC"
        )
        yield above(f"the mean lead of F over {head} at 5:10:15, less that at 10:10:10", unbalanced - balanced)


@CLAIMS.add("The weighted tests lead with equal sizes", RESULTS, foils.inverted())
def weighted_tests_lead_with_equal_sizes(value: Values) -> Iterator[Assertion]:
    """With normal data, equal sizes and unequal variances, C, W and W* always have the highest adjusted power."""
    yield above(
        "the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, with_equal_sizes(with_unequal_variances(POWERS)))
    )


@CLAIMS.add("The weighted tests lead at evenly spaced means", RESULTS, foils.inverted())
def weighted_tests_lead_at_spaced_means(value: Values) -> Iterator[Assertion]:
    """With normal data and unequal sizes and variances, C, W and W* have the highest adjusted power at means -1:0:1."""
    lines = [line for line in with_unequal_sizes(POWERS, RISING, FALLING) if line.means == SPACED]
    yield above("the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, lines))


@CLAIMS.add("With one mean apart, the pairing decides which tests lead", RESULTS, foils.inverted())
def pairing_decides_at_one_mean_apart(value: Values) -> Iterator[Assertion]:
    """With normal data at means 2:0:0, C, W and W* lead if the smallest group has the smallest variance, and the rest
    if it has the largest."""
    lines = [line for line in POWERS if line.means == ONE_APART]
    yield above("the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, with_unequal_sizes(lines, RISING)))
    yield above("the lead of F, B, B* and F*", _leads(value, POOLED, WEIGHTED, with_unequal_sizes(lines, FALLING)))
