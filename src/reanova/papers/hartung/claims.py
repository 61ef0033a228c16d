"""The conclusions of the abstract and of sections 4 and 5. Rates are in percent.

Section 4 turns to skewed data in its third paragraph, so what it says before that is tried on normal data.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product

from reanova.papers.hartung import example
from reanova.papers.hartung.design import (
    DESIGNS,
    EQUAL,
    FALLING,
    GROUP_COUNTS,
    HEADS,
    ONE_APART,
    RISING,
    SPACED,
    Line,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, slightly_above, within
from reanova.replication.measured import Measured, Values, largest, mean, smallest

CLAIMS = Claims()
ABSTRACT, RESULTS, SUMMARY = "Abstract and section 4", "Section 4", "Section 4, summary"
WEIGHTED, POOLED = ("C", "W", "W*"), ("F", "B", "B*", "F*")
# The paper never says what is acceptable. These are Bradley's liberal limits, and two stricter pairs.
ACCEPTABLE = OurLimit(2.5, others=(1.5, 1))
TOO_HIGH = OurLimit(7.5, others=(6.25, 5.5))

NORMAL, SKEWED = ([Line(shape, *x) for x in product(GROUP_COUNTS, DESIGNS)] for shape in ("normal", "nonnormal"))
POWERS = [line._replace(means=means, threshold="size_adjusted") for line in NORMAL for means in (ONE_APART, SPACED)]


def _equal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances == EQUAL]


def _unequal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances != EQUAL]


def _balanced(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.is_balanced]


def _unbalanced(lines: Iterable[Line], *variances: tuple[int, ...]) -> list[Line]:
    return [line for line in lines if not line.design.is_balanced and line.design.variances in variances]


def _rates(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    return {line.describe(): value(line.rate(head)) for line in lines}


def _errors(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    return {name: abs(level - 5) for name, level in _rates(value, head, lines).items()}


def _leads(value: Values, leaders: Sequence[str], rest: Sequence[str], lines: Iterable[Line]) -> dict[str, Measured]:
    """By how much the weakest of the leaders is more powerful than the strongest of the rest."""
    return {
        line.describe(): smallest(value(line.rate(x)) for x in leaders) - largest(value(line.rate(x)) for x in rest)
        for line in lines
    }


def _changes_with_k(value: Values, head: str) -> dict[str, Measured]:
    nine = (line for line in NORMAL if line.k == 9)
    return {x.describe(): value(x.rate(head)) - value(x._replace(k=3).rate(head)) for x in nine}


def _keeps_its_level(value: Values, head: str, lines: Iterable[Line], limit: float) -> Assertion:
    return within(f"the level of {head}", _rates(value, head, lines), 5 - limit, 5 + limit)


def _f_follows_the_pairing(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    yield below("the level of F", _rates(value, "F", _unbalanced(lines, RISING)), 5)
    yield above("the level of F", _rates(value, "F", _unbalanced(lines, FALLING)), 5)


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


@CLAIMS.add(
    "Welch and Brown-Forsythe mostly keep their level", ABSTRACT, foils.fixed(0.3, "welch"), "headline", ACCEPTABLE
)
def w_and_b_mostly_replace_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, W and B are suitable in most designs: within {limit} points of 5%."""
    for head in ("W", "B"):
        yield _keeps_its_level(value, head, _unequal_variances(NORMAL), limit).mostly()


@CLAIMS.add("Mehrotra's test generally keeps its level", "Abstract", foils.scaled(3, "mehrotra"), "advice", ACCEPTABLE)
def b_star_generally_keeps_its_level(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, B* generally keeps the level: within {limit} points in most designs."""
    yield _keeps_its_level(value, "B*", _unequal_variances(NORMAL), limit).mostly()


@CLAIMS.add(
    "The adjusted Welch test mends Welch's for many small groups",
    ABSTRACT,
    foils.fixed(0.3, "welch_adjusted"),
    "headline",
    OurLimit(1, others=(0.5, 2.5)),
)
def adjusted_welch_suits_many_small_groups(value: Values, limit: float) -> Iterator[Assertion]:
    """With nine normal groups of five, W is liberal and W* keeps its level: more and less than {limit} point off."""
    lines = [line for line in NORMAL if line.k == 9 and line.design.pattern == "A"]
    yield above("the level of W", _rates(value, "W", lines), 5 + limit)
    yield _keeps_its_level(value, "W*", lines, limit)


@CLAIMS.add("Mehrotra's test is never too liberal", ABSTRACT, foils.exchanged("mehrotra", "welch"), "advice", TOO_HIGH)
def b_star_is_never_too_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """B* can be recommended for normal and for skewed data, since its level is never too high: above {limit}."""
    yield within("the level of B*", _rates(value, "B*", NORMAL + SKEWED), high=limit)


@CLAIMS.add(
    "No other test is safe for both distributions",
    ABSTRACT,
    foils.fixed(0.3, "mehrotra"),
    "headline",
    OurLimit(6.25, others=(7.5, 5.5)),
)
def only_b_star_is_never_too_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """Only B* never has too high a level, with normal or skewed data. That depends on what is too high, which the
    paper does not say. We take {limit}, which sets the printed B* apart as the authors do."""
    yield within("the level of B*", _rates(value, "B*", NORMAL + SKEWED), high=limit)
    for head in [head for head in HEADS if head != "B*"]:
        yield above(f"the level of {head}", _rates(value, head, NORMAL + SKEWED), limit).somewhere()


@CLAIMS.add(
    "The adjusted Welch test is safe with normal data",
    ABSTRACT,
    foils.exchanged("welch_adjusted", "cochran"),
    "advice",
    TOO_HIGH,
)
def adjusted_welch_suits_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data W* can be recommended too, since its level is never too high: above {limit}."""
    yield within("the level of W*", _rates(value, "W*", NORMAL), high=limit)


@CLAIMS.add("Three tests are acceptable overall", SUMMARY, foils.fixed(0.3, "welch_adjusted"), "headline", ACCEPTABLE)
def w_b_and_w_star_are_acceptable_overall(value: Values, limit: float) -> Iterator[Assertion]:
    """Overall, W, B and W* control the level acceptably under unequal variances: within {limit} points of 5% in most
    designs, normal and skewed together."""
    for head in ("W", "B", "W*"):
        yield _keeps_its_level(value, head, _unequal_variances(NORMAL + SKEWED), limit).mostly()


@CLAIMS.add("The level of F follows the pairing of sizes and variances", RESULTS, foils.inverted("anova_f"))
def f_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """With normal data F is conservative if large groups have large variances, and liberal in the reverse pairing."""
    return _f_follows_the_pairing(value, NORMAL)


@CLAIMS.add("Cochran's test is always liberal", RESULTS, foils.fixed(0, "cochran"))
def cochran_is_always_liberal(value: Values) -> Iterator[Assertion]:
    """Cochran's test is liberal in every design, the example's included."""
    levels = _rates(value, "C", NORMAL + SKEWED) | {"the example": value(example.level("C"))}
    yield above("the level of C", levels, 5)


@CLAIMS.add("More groups lower the levels of B* and F*", RESULTS, foils.exchanged("mehrotra", "cochran"))
def more_groups_lower_b_star_and_f_star(value: Values) -> Iterator[Assertion]:
    """From K = 3 to K = 9 the levels of B* and F* fall."""
    for head in ("B*", "F*"):
        yield below(f"the change of {head} from K = 3", _changes_with_k(value, head))


@CLAIMS.add(
    "More groups mostly raise the other levels",
    RESULTS,
    foils.Foil(lambda outcome, true: 1 / len(outcome.scenario.sizes)),
)
def more_groups_mostly_raise_the_others(value: Values) -> Iterator[Assertion]:
    """From K = 3 to K = 9 the levels of F, W, B and C rise in most cases."""
    changes = {
        f"{x}, {name}": change for x in ("F", "W", "B", "C") for name, change in _changes_with_k(value, x).items()
    }
    yield above("the change from K = 3", changes).mostly()


@CLAIMS.add("Equal statistics have equal adjusted power: an identity", RESULTS, foils.scaled(0.8, "mehrotra"))
def equal_statistics_have_equal_power(value: Values) -> Iterator[Assertion]:
    """B, B* and F* have the same adjusted power, and with equal sizes F has it too. On our values this is an identity
    and no test: we adjust the statistics themselves because of this sentence."""
    for head, lines in {"B*": POWERS, "F*": POWERS, "F": _balanced(POWERS)}.items():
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
    lines = _equal_variances(POWERS)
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
    lines = _equal_variances(POWERS)
    for head in WEIGHTED:
        leads = _leads(value, ["F"], [head], _balanced(lines))
        yield slightly_above(f"the lead of F over {head}", leads, 0, limit).on_average()
        balanced, unbalanced = (
            mean(_leads(value, ["F"], [head], (x for x in lines if x.design.pattern == letter)).values())
            for letter in "BC"
        )
        yield above(f"the mean lead of F over {head} at 5:10:15, less that at 10:10:10", unbalanced - balanced)


@CLAIMS.add("The weighted tests lead with equal sizes", RESULTS, foils.inverted())
def weighted_tests_lead_with_equal_sizes(value: Values) -> Iterator[Assertion]:
    """With normal data, equal sizes and unequal variances, C, W and W* always have the highest adjusted power."""
    yield above("the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, _balanced(_unequal_variances(POWERS))))


@CLAIMS.add("The weighted tests lead at evenly spaced means", RESULTS, foils.inverted())
def weighted_tests_lead_at_spaced_means(value: Values) -> Iterator[Assertion]:
    """With normal data and unequal sizes and variances, C, W and W* have the highest adjusted power at means -1:0:1."""
    lines = [line for line in _unbalanced(POWERS, RISING, FALLING) if line.means == SPACED]
    yield above("the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, lines))


@CLAIMS.add("With one mean apart, the pairing decides which tests lead", RESULTS, foils.inverted())
def pairing_decides_at_one_mean_apart(value: Values) -> Iterator[Assertion]:
    """With normal data at means 2:0:0, C, W and W* lead if the smallest group has the smallest variance, and the rest
    if it has the largest."""
    lines = [line for line in POWERS if line.means == ONE_APART]
    yield above("the lead of C, W and W*", _leads(value, WEIGHTED, POOLED, _unbalanced(lines, RISING)))
    yield above("the lead of F, B, B* and F*", _leads(value, POOLED, WEIGHTED, _unbalanced(lines, FALLING)))


@CLAIMS.add("Skewness matters less to F than unequal variances", RESULTS, foils.inverted("anova_f"), limit=ACCEPTABLE)
def skewness_matters_less_to_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data F stays within {limit} points of 5% at equal variances, and otherwise follows the pairing."""
    yield _keeps_its_level(value, "F", _equal_variances(SKEWED), limit)
    yield from _f_follows_the_pairing(value, SKEWED)


@CLAIMS.add(
    "No other test is always acceptable with skewed data",
    RESULTS,
    foils.fixed(0.05),
    limit=OurLimit(1.5, others=(2.5, 1)),
)
def no_test_is_always_acceptable_under_skew(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data each of the other tests strays more than {limit} points from 5% in some design."""
    for head in list(HEADS)[1:]:
        yield above(f"the distance of {head} from 5%", _errors(value, head, SKEWED), limit).somewhere()


@CLAIMS.add(
    "Only Cochran's test rejects in the example",
    "Section 5",
    foils.Foil(exact=lambda description, value: 2 * value if description.endswith("statistic") else value),
)
def only_cochran_rejects_in_the_example(value: Values) -> Iterator[Assertion]:
    """In the example only Cochran's statistic exceeds its critical value. No simulation enters."""
    excesses = {head: value(statistic) - value(critical) for head, (statistic, critical) in example.RESULTS.items()}
    yield within("the statistic of C less its critical value", excesses.pop("C"), low=0)
    yield within("the statistic less its critical value", excesses, high=0)
