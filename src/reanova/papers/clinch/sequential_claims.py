"""The conclusions on letting a test of variances choose the test of means. Rates are in percent.

The thesis ranks these procedures by their distance from 5% over all five c, with equal sizes and at u = 3. So do we.
"""

from collections.abc import Collection, Iterable, Iterator
from itertools import product

from reanova.papers.clinch.comparisons import (
    NAMES,
    PAIRED,
    distance,
    gains_in_control,
    mean_of_legible,
    more_power,
    nulls,
    over_c,
)
from reanova.papers.clinch.design import (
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
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
LEVELS, POWER = "Results: Type I errors of the sequential procedures", "Results: power of the sequential procedures"
SUMMARY = "Results: summary for the sequential procedures"
ALTERNATIVE = dict.fromkeys(WITH_WELCH, "W") | dict.fromkeys(WITH_F_STAR, "F*")
EVERY_PROCEDURE = (*MEAN_TESTS, *ALTERNATIVE)
DESIGNS = [Condition(name, n, *sizes) for name, n, sizes in product(DISTRIBUTIONS, TOTALS, EXTREME_SIZE_SETTINGS)]
NORMAL_DESIGNS = [x for x in DESIGNS if x.distribution == NORMAL]
SKEWED_DESIGNS = {sizes: [Condition(CHI_SQUARE, n, *sizes) for n in TOTALS] for sizes in EXTREME_SIZE_SETTINGS}


def _gain(value: Values, first: str, second: str, design: Condition) -> Measured:
    """Return how much closer to 5% the first procedure is than the second, on average over c."""
    return mean_of_legible(gains_in_control(value, first, second, over_c(design)).values())


def _gain_on_the_best(value: Values, head: str, others: Iterable[str], design: Condition) -> Measured:
    """Return how much closer to 5% a procedure is than the best of the others, on average over c."""
    return smallest(_gain(value, head, other, design) for other in others if other != head)


def _family_gains(value: Values, family: Collection[str], designs: Iterable[Condition]) -> dict[str, Measured]:
    """Return how much closer to 5% the best of these procedures is than the best of all the others."""
    others = [head for head in EVERY_PROCEDURE if head not in family]
    return {x.describe_design(): largest(_gain_on_the_best(value, head, others, x) for head in family) for x in designs}


def _lead(value: Values, first: str, second: str, design: Condition) -> Measured:
    """Return how much more power the first procedure has than the second, on average over c and the means."""
    conditions = [x._replace(mean_pairing=pairing) for x in over_c(design) for pairing in PAIRINGS]
    return mean_of_legible(
        value(over_mean_patterns(x, first)) - value(over_mean_patterns(x, second)) for x in conditions
    )


def _pretest_gains(value: Values) -> dict[tuple[str, Condition], Measured]:
    """Return how much closer to 5% each pretest brings its test, in each design."""
    return {(head, x): _gain(value, head, alone, x) for head, alone in ALTERNATIVE.items() for x in DESIGNS}


def largest_pretest_gain(value: Values) -> float:
    """Return the most that a pretest brings its test closer to 5% in any design, on average over c."""
    return max(gain.value for gain in _pretest_gains(value).values())


def _largest_mean_gain(evidence: Evidence) -> str:
    gain = largest_pretest_gain(evidence.ours)
    return (
        f"Averaged over the five sets of variances, as the thesis ranks them, no pretest gains more than {gain:.1f} "
        "points."
    )


def _split_by_shape(evidence: Evidence) -> str:
    gains = _pretest_gains(evidence.ours)
    normal, skewed = (
        [gain.value for (_, x), gain in gains.items() if x.distribution == name] for name in DISTRIBUTIONS
    )
    return (
        f"The total hides a split. With normal data a pretest harms in {sum(gain < 0 for gain in normal)} of "
        f"{len(normal)} comparisons. With chi-square data it helps in {sum(gain > 0 for gain in skewed)} of "
        f"{len(skewed)}."
    )


def _power_with_equal_sizes(evidence: Evidence) -> str:
    lead = _lead(evidence.ours, "FF*/JK", "F*", Condition(CHI_SQUARE, 48)).value
    return (
        "The abstract names no scope, and with equal sizes a pretest need not cost power. With chi-square data at "
        "N = 48, the jackknife pretest that the thesis advises changes the power of the Brown-Forsythe test of means "
        f"by {lead:+.1f} points."
    )


@CLAIMS.add(
    "Testing the variances first never improves the level much",
    "Abstract",
    "headline",
    OurLimit(2.5, others=(1, 5)),
    remark=_largest_mean_gain,
)
def pretesting_is_never_much_better(value: Values, limit: float) -> Iterator[Assertion]:
    """Letting a test of variances choose between the F-test and a robust test never controls the Type I error rate
    substantially better than the robust test alone: it is never more than {limit} points closer to 5%."""
    for alone, family in (("W", WITH_WELCH), ("F*", WITH_F_STAR)):
        gains = {
            x.describe(): distance(value, alone, x) - smallest(distance(value, head, x) for head in family)
            for x in nulls()
            if x.u in (1, 3)
        }
        says = f"the best pretest brings {NAMES[alone]} at most {limit:g} points closer to 5%"
        yield within(says, gains, high=limit, unit="points")


@CLAIMS.add("Testing the variances first usually harms the level", "Abstract", "headline", remark=_split_by_shape)
def pretesting_is_usually_worse(value: Values) -> Iterator[Assertion]:
    """Letting a test of variances choose between the F-test and a robust test usually controls the Type I error rate
    worse than the robust test alone, especially where the F-test is liberal. Like the thesis, we compare the mean
    distance from 5% over the five sets of variances."""
    gains = _pretest_gains(value)
    cases = {f"{NAMES[head]}, {design.describe_design()}": gain for (head, design), gain in gains.items()}
    yield below("a pretest moves the Type I error rate further from 5%", cases).mostly()
    liberal = mean(gain for (_, design), gain in gains.items() if design.size_pairing == NEGATIVE)
    other = mean(gain for (_, design), gain in gains.items() if design.size_pairing == POSITIVE)
    yield below(f"a pretest does more harm {PAIRED[NEGATIVE]} than elsewhere", liberal - other)


@CLAIMS.add(
    "A pretest beats every single test only with skewed data and large variances in large groups",
    "Conclusions",
    "headline",
)
def pretest_wins_only_under_positive_pairing(value: Values) -> Iterator[Assertion]:
    """A procedure with a pretest of variances controls the Type I error rate better than all three single tests only
    with chi-square data and larger variances in the larger groups. The thesis's chapter of results also prefers a
    pretest for chi-square data with equal sizes."""
    pretest_wins = "the best pretest is closer to 5% than the best single test"
    single_wins = "the best single test is closer to 5% than the best pretest"
    yield above(pretest_wins, _family_gains(value, ALTERNATIVE, SKEWED_DESIGNS[3.0, POSITIVE]))
    says = f"{single_wins} with skewed data and equal sizes"
    yield above(says, _family_gains(value, MEAN_TESTS, SKEWED_DESIGNS[1.0, POSITIVE]))
    yield above(single_wins, _family_gains(value, MEAN_TESTS, NORMAL_DESIGNS + SKEWED_DESIGNS[3.0, NEGATIVE]))


@CLAIMS.add(
    "With skewed data and large variances in large groups, the pretests that help the level cost power",
    "Abstract",
    "headline",
    OurLimit(5, others=(2.5, 10)),
    remark=_power_with_equal_sizes,
)
def pretesting_costs_power_where_it_helps(value: Values, limit: float) -> Iterator[Assertion]:
    """Where a pretest of variances improves the Type I error rate, it leaves considerably less power than the robust
    test alone has. The conclusions name the occasion: chi-square data, with larger variances in the larger groups. We
    ask a loss of each pretest but Bartlett's, which nearly always chooses the robust test there, and a mean loss above
    {limit} points before Welch's test, which the thesis prefers."""
    for total in TOTALS:
        design = Condition(CHI_SQUARE, total, 3.0, POSITIVE)
        losses = {x: _lead(value, alone, x, design) for x, alone in ALTERNATIVE.items() if not x.endswith("/B")}
        yield above(f"a pretest costs power at N = {total}", {NAMES[head]: loss for head, loss in losses.items()})
        with_welch = {NAMES[head]: loss for head, loss in losses.items() if head in WITH_WELCH}
        says = f"the power that a pretest costs Welch's test at N = {total} exceeds {limit:g} points"
        yield above(says, with_welch, limit).on_average()


@CLAIMS.add("With normal data no pretest improves on Welch's test alone", SUMMARY, "headline")
def welch_alone_is_best_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data Welch's test alone controls the Type I error rate better than every procedure with a pretest of
    variances, whatever the sizes."""
    gains = {x.describe_design(): _gain_on_the_best(value, "W", ALTERNATIVE, x) for x in NORMAL_DESIGNS}
    yield above("Welch's test alone is closer to 5% than the best procedure with a pretest", gains)


@CLAIMS.add("With skewed data the best procedure depends on the group sizes", SUMMARY, "headline")
def best_control_with_skewed_data(value: Values) -> Iterator[Assertion]:
    """With chi-square data and equal sizes, the Type I error rate is best controlled by a pretest before the
    Brown-Forsythe test of means at N = 48, and by a pretest before Welch's test at N = 144. The latter is also best if
    larger groups have larger variances. In the reverse pairing, the Brown-Forsythe test alone is best."""
    small, large = SKEWED_DESIGNS[1.0, POSITIVE]
    equal = _family_gains(value, WITH_F_STAR, [small]) | _family_gains(value, WITH_WELCH, [large])
    yield above("the preferred kind of pretest is closest to 5% with equal sizes", equal)
    says = f"a pretest before Welch's test is closest to 5% {PAIRED[POSITIVE]}"
    yield above(says, _family_gains(value, WITH_WELCH, SKEWED_DESIGNS[3.0, POSITIVE]))
    says = f"the Brown-Forsythe test of means alone is closest to 5% {PAIRED[NEGATIVE]}"
    yield above(says, _family_gains(value, ["F*"], SKEWED_DESIGNS[3.0, NEGATIVE]))


@CLAIMS.add(
    "Box-Andersen is a good pretest for skewed data if large groups have large variances",
    POWER,
    "headline",
    OurLimit(0.5, others=(0.25, 1)),
)
def box_andersen_is_the_pretest_under_positive_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and larger variances in the larger groups, the Box-Andersen test should choose between the
    F-test and Welch's test. That controls the Type I error rate better than either alone. No other pretest controls it
    better, and at N = 48 neither combined M nor Box-Scheffé gives more power, by more than {limit} points."""
    designs = SKEWED_DESIGNS[3.0, POSITIVE]
    on_single, on_pretests = (
        {x.describe_design(): _gain_on_the_best(value, "FW/BA", others, x) for x in designs}
        for others in (("F", "W"), WITH_WELCH)
    )
    yield above("the Box-Andersen pretest comes closer to 5% than the F-test or Welch's test alone", on_single)
    lags = {name: -gain for name, gain in on_pretests.items()}
    says = f"the Box-Andersen pretest is at most {limit:g} points further from 5% than the best other pretest"
    yield within(says, lags, high=limit, unit="points")
    lag = largest(_lead(value, other, "FW/BA", designs[0]) for other in ("FW/CM", "FW/BS"))
    says = f"the combined M and Box-Scheffé pretests give at most {limit:g} points more power"
    yield within(says, {designs[0].describe_design(): lag}, high=limit, unit="points")


@CLAIMS.add("As the variances spread, a procedure with a pretest moves from the F-test to the robust test", LEVELS)
def sequential_procedures_move_from_f_to_the_alternative(value: Values) -> Iterator[Assertion]:
    """With equal sizes, the Type I error rate after a pretest is in general closer to that of the F-test when the
    variances differ least, and closer to that of the robust test when they differ most."""
    for c, leans, side, spread in ((0.2, above, "F-test", "least"), (1.0, below, "robust test", "most")):
        leanings = {}
        for (head, alone), name, total in product(ALTERNATIVE.items(), DISTRIBUTIONS, TOTALS):
            condition = Condition(name, total, c=c)
            level, of_f, of_alternative = (value(condition.rate(x)) for x in (head, "F", alone))
            leanings[f"{NAMES[head]}, {condition.describe()}"] = abs(level - of_alternative) - abs(level - of_f)
        says = f"the rate after a pretest is closer to the {side}'s when the variances differ {spread}"
        yield leans(says, leanings).mostly()


@CLAIMS.add("With normal data Bartlett's test is the best pretest, unless large groups have large variances", LEVELS)
def bartlett_is_the_best_pretest_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data, and equal sizes or larger variances in the smaller groups, Bartlett's test is the pretest whose
    Type I error rate comes closest to 5%. With equal sizes at N = 144 the thesis finds all pretests before the
    Brown-Forsythe test of means almost identical, so we leave them out."""
    designs = [x for x in NORMAL_DESIGNS if x.u == 1 or x.size_pairing == NEGATIVE]
    compared = {
        "FW/B": (WITH_WELCH, designs),
        "FF*/B": (WITH_F_STAR, [x for x in designs if (x.total, x.u) != (144, 1)]),
    }
    for head, (family, its_designs) in compared.items():
        gains = {x.describe_design(): _gain_on_the_best(value, head, family, x) for x in its_designs}
        yield above(f"{NAMES[head]} is closer to 5% than after any other pretest", gains)


@CLAIMS.add("The pretests advised for equal sizes keep their power", POWER, limit=OurLimit(2.5, others=(1, 5)))
def recommended_procedures_keep_their_power(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data and equal sizes at N = 48, the mean power of the Brown-Forsythe test of means after a
    jackknife pretest lies between those of that test alone and of the F-test. At N = 144, Welch's test after a pretest
    with Brown and Forsythe's test of variances has more power than the F-test, and almost as much as Welch's test
    alone: at most {limit} points less."""
    small, large = (Condition(CHI_SQUARE, total) for total in TOTALS)
    for first, second, design in (("FF*/JK", "F*", small), ("F", "FF*/JK", small), ("FW/BF", "F", large)):
        yield above(f"{more_power(first, second)} at N = {design.total}", _lead(value, first, second, design))
    says = f"a Brown-Forsythe pretest of variances costs Welch's test at most {limit:g} points of power at N = 144"
    yield within(says, _lead(value, "W", "FW/BF", large), high=limit, unit="points")
