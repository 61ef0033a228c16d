"""The conclusions of the abstract and of sections 4 and 5. Rates are in percent.

Section 4 turns to skewed data in its third paragraph, so what it says before that is tried on normal data.
"""

from collections.abc import Iterable, Iterator

from reanova.papers.hartung import example
from reanova.papers.hartung.design import (
    FALLING,
    HEADS,
    RISING,
    Line,
)
from reanova.papers.hartung.lines import (
    NORMAL,
    SKEWED,
    with_equal_variances,
    with_unequal_sizes,
    with_unequal_variances,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.replication.measured import Measured, Values

CLAIMS = Claims()
ABSTRACT, RESULTS, SUMMARY = "Abstract and section 4", "Section 4", "Section 4, summary"
# The paper never says what is acceptable. These are Bradley's liberal limits, and two stricter pairs.
ACCEPTABLE = OurLimit(2.5, others=(1.5, 1))
TOO_HIGH = OurLimit(7.5, others=(6.25, 5.5))


def _rates(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    return {line.describe(): value(line.rate(head)) for line in lines}


def _errors(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    return {name: abs(level - 5) for name, level in _rates(value, head, lines).items()}


def _changes_with_k(value: Values, head: str) -> dict[str, Measured]:
    nine = (line for line in NORMAL if line.k == 9)
    return {x.describe(): value(x.rate(head)) - value(x._replace(k=3).rate(head)) for x in nine}


def _keeps_its_level(value: Values, head: str, lines: Iterable[Line], limit: float) -> Assertion:
    return within(f"the level of {head}", _rates(value, head, lines), 5 - limit, 5 + limit)


def _f_follows_the_pairing(value: Values, lines: list[Line]) -> Iterator[Assertion]:
    yield below("the level of F", _rates(value, "F", with_unequal_sizes(lines, RISING)), 5)
    yield above("the level of F", _rates(value, "F", with_unequal_sizes(lines, FALLING)), 5)


@CLAIMS.add(
    "Welch and Brown-Forsythe mostly keep their level", ABSTRACT, foils.fixed(0.3, "welch"), "headline", ACCEPTABLE
)
def w_and_b_mostly_replace_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, W and B are suitable in most designs: within {limit} points of 5%."""
    for head in ("W", "B"):
        yield _keeps_its_level(value, head, with_unequal_variances(NORMAL), limit).mostly()


@CLAIMS.add("Mehrotra's test generally keeps its level", "Abstract", foils.scaled(3, "mehrotra"), "advice", ACCEPTABLE)
def b_star_generally_keeps_its_level(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and unequal variances, B* generally keeps the level: within {limit} points in most designs."""
    yield _keeps_its_level(value, "B*", with_unequal_variances(NORMAL), limit).mostly()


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
        yield _keeps_its_level(value, head, with_unequal_variances(NORMAL + SKEWED), limit).mostly()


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


@CLAIMS.add("Skewness matters less to F than unequal variances", RESULTS, foils.inverted("anova_f"), limit=ACCEPTABLE)
def skewness_matters_less_to_f(value: Values, limit: float) -> Iterator[Assertion]:
    """With skewed data F stays within {limit} points of 5% at equal variances, and otherwise follows the pairing."""
    yield _keeps_its_level(value, "F", with_equal_variances(SKEWED), limit)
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
