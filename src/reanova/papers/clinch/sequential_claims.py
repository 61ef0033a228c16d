"""The conclusions on letting a test of variances choose the test of means. Rates are in percent.

The thesis ranks these procedures by their distance from 5% over all five c, with equal sizes and at u = 3. So do we.
"""

from collections.abc import Iterable, Iterator
from itertools import product

from reanova.papers.clinch.comparisons import distance, gains_in_control, mean_of_legible, over_c
from reanova.papers.clinch.design import (
    AS_DESCRIBED,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    WITH_F_STAR,
    WITH_WELCH,
    Condition,
    over_mean_patterns,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.replication.measured import Measured, Values, mean, smallest

CLAIMS = Claims()
LEVELS, POWER = "Results: Type I errors of the sequential procedures", "Results: power of the sequential procedures"
SUMMARY = "Results: summary for the sequential procedures"
ALTERNATIVE = dict.fromkeys(WITH_WELCH, "W") | dict.fromkeys(WITH_F_STAR, "F*")
EVERY_PROCEDURE = (*MEAN_TESTS, *ALTERNATIVE)
DESIGNS = [Condition(name, n, *sizes) for name, n, sizes in product(DISTRIBUTIONS, TOTALS, EXTREME_SIZE_SETTINGS)]
EXACT_AFTER_PRETEST = foils.fixed(0.05, *(AS_DESCRIBED[head] for head in ALTERNATIVE))


def _gain(value: Values, first: str, second: str, design: Condition) -> Measured:
    """How much closer to 5% the first procedure is than the second, on average over c."""
    return mean_of_legible(gains_in_control(value, first, second, over_c(design)).values())


def _gains(value: Values, head: str, rivals: Iterable[str], design: Condition) -> dict[str, Measured]:
    others = (rival for rival in rivals if rival != head)
    return {f"{rival}, {design.describe_design()}": _gain(value, head, rival, design) for rival in others}


def _mean_distance(value: Values, head: str, design: Condition) -> Measured:
    return mean_of_legible(distance(value, head, x) for x in over_c(design))


def _lead(value: Values, first: str, second: str, design: Condition) -> Measured:
    """How much more power the first procedure has than the second, on average over c and the means."""
    conditions = [x._replace(mean_pairing=pairing) for x in over_c(design) for pairing in PAIRINGS]
    return mean_of_legible(
        value(over_mean_patterns(x, first)) - value(over_mean_patterns(x, second)) for x in conditions
    )


@CLAIMS.add(
    "Testing the variances first never helps much, and usually harms the level",
    "Abstract",
    EXACT_AFTER_PRETEST,
    "advice",
    OurLimit(2.5, others=(1,)),
)
def pretesting_is_never_much_better(value: Values, limit: float) -> Iterator[Assertion]:
    """A sequential procedure usually controls the level worse than its alternative test alone: worse on average, and
    no better in most comparisons. That is especially so where F is liberal. It is never substantially better: more
    than {limit} points closer to 5%, on average over c."""
    gains = {(head, x): _gain(value, head, alone, x) for head, alone in ALTERNATIVE.items() for x in DESIGNS}
    cases = {f"{head}, {design.describe_design()}": gain for (head, design), gain in gains.items()}
    subject = "how much closer to 5% a pretest brings the level"
    yield within(subject, cases, high=limit)
    yield within(subject, cases, high=0).mostly()
    yield below(subject, cases).on_average()
    liberal = mean(gain for (_, design), gain in gains.items() if design.size_pairing == NEGATIVE)
    other = mean(gain for (_, design), gain in gains.items() if design.size_pairing == POSITIVE)
    yield below("the mean gain from a pretest under negative pairing, less that elsewhere", liberal - other)


@CLAIMS.add(
    "The Brown-Forsythe test alone keeps its level best overall",
    "Abstract and conclusions",
    foils.scaled(2, "brown_forsythe_means"),
    "advice",
)
def f_star_is_best_overall(value: Values) -> Iterator[Assertion]:
    """F* is better overall than every other single or sequential procedure: on average over the designs of Tables 13
    and 14, its level is the closest to 5%."""
    conditions = [x for design in DESIGNS for x in over_c(design)]
    for rival in ("F", "W", *ALTERNATIVE):
        gains = gains_in_control(value, "F*", rival, conditions)
        yield above(f"how much closer to 5% F* is than {rival}", gains).on_average()


@CLAIMS.add(
    "Where testing the variances first helps the level, it costs power",
    "Abstract",
    foils.scaled(0.5, "welch", "brown_forsythe_means"),
    "headline",
    OurLimit(5, others=(2.5, 10)),
)
def pretesting_costs_power_where_it_helps(value: Values, limit: float) -> Iterator[Assertion]:
    """The sequential procedures that control the level better than a single test have considerably less power than
    their alternative alone. The conclusions name the occasion: chi-square data and positive pairing. We ask a loss of
    each but those with Bartlett's test, which hardly differ from the alternative there, and a mean loss above {limit}
    points of those with W, which the thesis prefers."""
    for total in TOTALS:
        design = Condition(CHI_SQUARE, total, 3.0, POSITIVE)
        losses = {x: _lead(value, alone, x, design) for x, alone in ALTERNATIVE.items() if not x.endswith("/B")}
        yield above(f"the power lost by a pretest at N = {total}", losses)
        with_welch = {head: loss for head, loss in losses.items() if head in WITH_WELCH}
        yield above(f"the power that W loses by a pretest at N = {total}", with_welch, limit).on_average()


@CLAIMS.add("With normal data no pretest improves on Welch's test alone", SUMMARY, foils.scaled(2, "welch"), "headline")
def welch_alone_is_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data W alone controls the level better than every sequential procedure, whatever the sizes."""
    for design in (x for x in DESIGNS if x.distribution == NORMAL):
        yield above("how much closer to 5% W is than its rival", _gains(value, "W", ALTERNATIVE, design))


@CLAIMS.add(
    "With skewed data the best procedure depends on the group sizes",
    SUMMARY,
    foils.scaled(5, "brown_forsythe_means"),
    "headline",
)
def best_control_with_skewed_data(value: Values) -> Iterator[Assertion]:
    """With chi-square data the level is best controlled by a pretest before F* with equal sizes at N = 48, by a pretest
    before W with equal sizes at N = 144 and under positive pairing, and by F* alone under negative pairing."""
    for design in (x for x in DESIGNS if x.distribution == CHI_SQUARE):
        if design.size_pairing == NEGATIVE:
            label, preferred = "F*", ["F*"]
        elif (design.total, design.u) == (48, 1):
            label, preferred = "the best pretest before F*", list(WITH_F_STAR)
        else:
            label, preferred = "the best pretest before W", list(WITH_WELCH)
        distances = {head: _mean_distance(value, head, design) for head in EVERY_PROCEDURE}
        best = smallest(distances.pop(head) for head in preferred)
        gains = {f"{rival}, {design.describe_design()}": its - best for rival, its in distances.items()}
        yield above(f"how much closer to 5% {label} is than its rival", gains)


@CLAIMS.add(
    "Box-Andersen is a good pretest for skewed data if large groups have large variances",
    POWER,
    foils.scaled(2, AS_DESCRIBED["FW/BA"]),
    "headline",
    OurLimit(0.5, others=(0.25, 1)),
)
def box_andersen_is_the_pretest_under_positive_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and positive pairing, Box-Andersen is the test to choose between F and W. It keeps the level
    better than either alone. No other pretest keeps it better, and at N = 48 neither combined M nor Box-Scheffé gives
    more power, by more than {limit} points."""
    small, large = (Condition(CHI_SQUARE, total, 3.0, POSITIVE) for total in TOTALS)
    subject = "how much closer to 5% FW/BA is than its rival"
    for design in (small, large):
        yield above(subject, _gains(value, "FW/BA", ("F", "W"), design))
        yield within(subject, _gains(value, "FW/BA", WITH_WELCH, design), low=-limit)
    leads = {f"over {rival}": _lead(value, "FW/BA", rival, small) for rival in ("FW/CM", "FW/BS")}
    yield within("the lead of FW/BA in power at N = 48", leads, low=-limit)


@CLAIMS.add(
    "As the variances spread, a sequential procedure moves from F to its alternative",
    LEVELS,
    foils.fixed(0.5, "anova_f"),
)
def sequential_procedures_move_from_f_to_the_alternative(value: Values) -> Iterator[Assertion]:
    """With equal sizes, the level of a sequential procedure is in general closer to that of F when the variances differ
    little (c = 0.2), and closer to that of its alternative test when they differ much (c = 1)."""
    for c, leans in ((0.2, above), (1.0, below)):
        leanings = {}
        for (head, alone), name, total in product(ALTERNATIVE.items(), DISTRIBUTIONS, TOTALS):
            condition = Condition(name, total, c=c)
            level, of_f, of_alternative = (value(condition.rate(x)) for x in (head, "F", alone))
            leanings[f"{head}, {condition.describe()}"] = abs(level - of_alternative) - abs(level - of_f)
        yield leans(f"how much closer to F than to its alternative a procedure is at c = {c:g}", leanings).mostly()


@CLAIMS.add(
    "With normal data Bartlett's test is the best pretest",
    LEVELS,
    foils.scaled(2, "welch_after_bartlett", "brown_forsythe_after_bartlett"),
)
def bartlett_is_the_best_pretest_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data and equal sizes or negative pairing, the procedures that start with Bartlett's test come closest
    to 5%. With equal sizes at N = 144 the thesis finds those with F* almost identical, so we leave them out."""
    designs = [x for x in DESIGNS if x.distribution == NORMAL and (x.u == 1 or x.size_pairing == NEGATIVE)]
    compared = {
        "FW/B": (WITH_WELCH, designs),
        "FF*/B": (WITH_F_STAR, [x for x in designs if (x.total, x.u) != (144, 1)]),
    }
    for head, (family, its_designs) in compared.items():
        gains = {name: gain for x in its_designs for name, gain in _gains(value, head, family, x).items()}
        yield above(f"how much closer to 5% {head} is than its rival", gains)


@CLAIMS.add(
    "The pretests advised for equal sizes keep their power",
    POWER,
    foils.scaled(0.5, "brown_forsythe_after_jackknife", "welch_after_levene_median"),
    limit=OurLimit(2.5, others=(1, 5)),
)
def recommended_procedures_keep_their_power(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal sizes, the mean power of FF*/JK lies between those of F* and F at N = 48. At
    N = 144, FW/BF has more power than F and almost as much as W: at most {limit} points less."""
    small, large = (Condition(CHI_SQUARE, total) for total in TOTALS)
    for first, second, design in (("FF*/JK", "F*", small), ("F", "FF*/JK", small), ("FW/BF", "F", large)):
        yield above(f"the lead of {first} over {second} at N = {design.total}", _lead(value, first, second, design))
    yield within("the lead of W over FW/BF at N = 144", _lead(value, "W", "FW/BF", large), high=limit)
