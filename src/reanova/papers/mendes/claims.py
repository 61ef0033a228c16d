"""The conclusions of the summary and of section 3. Rates are in percent, and no power is adjusted for the level."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product

from reanova.papers.mendes.design import (
    BETA,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EQUAL_SIZES,
    HEADS,
    RISING_SIZES,
    UNEQUAL_SIZES,
    VARIANCE_RATIOS,
    WEIBULL,
    Condition,
    T,
    null,
)
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, below, within
from reanova.replication.measured import Measured, Values, mean

CLAIMS = Claims()
SUMMARY, RESULTS = "Summary and section 3", "Section 3"
LEVENE = ("Lev1", "Lev2", "Lev3", "Lev4")
ESTABLISHED = ("Bart", *LEVENE)
SUFFICIENT_POWER, NEVER = 70, 1_000  # the second is a group size that the paper does not reach
CLOSE_IN_POWER = OurLimit(10, others=(5,))
LIBERAL_MP, WEAK_MP = foils.fixed(0.6, "mp"), foils.scaled(0.1, "mp")
WORSE_WITH_TWO = foils.Foil(lambda outcome, true: 0.6 if len(outcome.scenario.sizes) == 2 else true(outcome))

NULLS = [null(name, sizes) for name in DISTRIBUTIONS for k in (2, 3) for sizes in EQUAL_SIZES[k] + RISING_SIZES[k]]
POWERS = [
    Condition(name, sizes, variances)
    for name, k in product(DISTRIBUTIONS, (2, 3))
    for sizes, variances in product(EQUAL_SIZES[k] + UNEQUAL_SIZES[k], VARIANCE_RATIOS[k])
]
MILD = [condition for condition in POWERS if condition.variances in ((1, 2), (1, 2, 3))]
STRONG = [condition for condition in POWERS if condition not in MILD]
# Those that section 3 calls inverse pairing with relatively high sizes.
LARGE_INVERSE = [x for x in STRONG if x.sizes in ((15, 10), (30, 20), (25, 15, 10), (60, 40, 20))]
MP_AHEAD = [x for x in LARGE_INVERSE if x.distribution in (BETA, WEIBULL) or (x.distribution, x.k) == (CHI_SQUARE, 3)]


def _balanced(conditions: Iterable[Condition]) -> list[Condition]:
    return [condition for condition in conditions if condition.is_balanced]


def _under(name: str, conditions: Iterable[Condition]) -> list[Condition]:
    return [condition for condition in conditions if condition.distribution == name]


def _rates(value: Values, head: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    return {condition.describe(): value(condition.rate(head)) for condition in conditions}


def _error(value: Values, head: str, condition: Condition) -> Measured:
    return abs(value(condition.rate(head)) - 5)


def _mean_error(value: Values, head: str, conditions: Iterable[Condition]) -> Measured:
    """The mean distance of the level from 5%."""
    return mean(_error(value, head, condition) for condition in conditions)


def _closer(value: Values, head: str, other: str, conditions: Iterable[Condition]) -> Assertion:
    gaps = {x.describe(): _error(value, head, x) - _error(value, other, x) for x in conditions}
    return below(f"the distance of {head} from 5% less that of {other}", gaps)


def _leads(value: Values, head: str, other: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    return {x.describe(): value(x.rate(head)) - value(x.rate(other)) for x in conditions}


def _more_powerful(value: Values, head: str, other: str, conditions: Iterable[Condition]) -> Assertion:
    return above(f"the power of {head} less that of {other}", _leads(value, head, other, conditions))


def _most_powerful(value: Values, head: str, conditions: Sequence[Condition]) -> list[Assertion]:
    return [_more_powerful(value, head, other, conditions) for other in HEADS if other != head]


def _two_and_three_groups(names: Iterable[str]) -> dict[str, tuple[Condition, Condition]]:
    return {
        f"{DISTRIBUTIONS[name]}, groups of {two[0]}": (null(name, two), null(name, three))
        for name in names
        for two, three in zip(EQUAL_SIZES[2], EQUAL_SIZES[3], strict=True)
    }


def _strays_with_k(value: Values, head: str, names: Iterable[str]) -> Assertion:
    pairs = _two_and_three_groups(names)
    growth = {case: _error(value, head, three) - _error(value, head, two) for case, (two, three) in pairs.items()}
    return above(f"the distance of {head} from 5% with three groups, less that with two", growth)


def _sufficient_from(
    value: Values, head: str, variances: tuple[int, ...], first_sizes: Mapping[str, int]
) -> Iterator[Assertion]:
    """Under each distribution the test has sufficient power from that group size on, and not before."""
    conditions = [Condition(name, sizes, variances) for name in first_sizes for sizes in EQUAL_SIZES[len(variances)]]
    large = [x for x in conditions if x.sizes[0] >= first_sizes[x.distribution]]
    small = [x for x in conditions if x not in large]
    yield within(f"the power of {head}", _rates(value, head, large), low=SUFFICIENT_POWER)
    yield within(f"the power of {head}", _rates(value, head, small), high=SUFFICIENT_POWER)


@CLAIMS.add("The new test always keeps its level best", SUMMARY, LIBERAL_MP, "advice")
def mp_keeps_its_level_best(value: Values) -> Iterator[Assertion]:
    """With equal sizes, MP always controls the Type I error better than Bartlett's and Levene's tests: in every
    condition it is closer to 5% than each."""
    for other in ESTABLISHED:
        yield _closer(value, "MP", other, _balanced(NULLS))


@CLAIMS.add("The new test keeps its level best with unequal sizes too", SUMMARY, LIBERAL_MP, "headline")
def mp_keeps_its_level_best_with_unequal_sizes(value: Values) -> Iterator[Assertion]:
    """With unequal sizes too, MP is always closer to 5% than Bartlett's and Levene's tests."""
    for other in ESTABLISHED:
        yield _closer(value, "MP", other, (x for x in NULLS if not x.is_balanced))


@CLAIMS.add("The new test is the most powerful overall", SUMMARY, WEAK_MP, "advice")
def mp_is_most_powerful_overall(value: Values) -> Iterator[Assertion]:
    """Overall, MP is more powerful than each other test: in the mean of Tables 3 to 6. As in the paper, power is not
    adjusted for the level, which favours a liberal test such as Bartlett's."""
    for assertion in _most_powerful(value, "MP", POWERS):
        yield assertion.on_average()


@CLAIMS.add("The new test leads especially where variances differ much", SUMMARY, WEAK_MP, "headline")
def mp_leads_especially_at_high_ratios(value: Values) -> Iterator[Assertion]:
    """At the high ratios 1:4 and 1:1:4, MP is on average more powerful than each other test, and by more than at
    1:2 and 1:2:3. Power is not adjusted for the level."""
    for other in ESTABLISHED:
        yield _more_powerful(value, "MP", other, STRONG).on_average()
        strong, mild = (_leads(value, "MP", other, conditions) for conditions in (STRONG, MILD))
        growth = {case: lead - before for (case, lead), before in zip(strong.items(), mild.values(), strict=True)}
        yield above(f"the lead of MP over {other} at the high ratio, less that at the low one", growth).on_average()


@CLAIMS.add("The new test is closest to its level under each distribution", RESULTS, LIBERAL_MP, "advice")
def mp_is_closest_under_each_distribution(value: Values) -> Iterator[Assertion]:
    """Under each distribution, the level of MP is on average closer to 5% than that of each other test. This is
    the authors' ground for preferring it."""
    for (name, label), other in product(DISTRIBUTIONS.items(), ESTABLISHED):
        mp, theirs = (_mean_error(value, head, _under(name, NULLS)) for head in ("MP", other))
        yield below(f"the mean distance of MP from 5% less that of {other}", {label: mp - theirs})


@CLAIMS.add(
    "Only the new test stays at its level with three groups", RESULTS, LIBERAL_MP, limit=OurLimit(2.5, others=(1.5, 1))
)
def mp_is_least_affected_by_k(value: Values, limit: float) -> Iterator[Assertion]:
    """From two equal groups to three, each other test moves away from 5% on average, while MP stays within {limit}
    points of it."""
    for head in ESTABLISHED:
        yield _strays_with_k(value, head, DISTRIBUTIONS).on_average()
    three_groups = (x for x in _balanced(NULLS) if x.k == 3)
    yield within("the level of MP", _rates(value, "MP", three_groups), 5 - limit, 5 + limit)


@CLAIMS.add("A third group takes Bartlett's and Levene's tests further from their level", RESULTS, WORSE_WITH_TWO)
def more_groups_hurt_bartlett_and_levene(value: Values) -> Iterator[Assertion]:
    """From two equal groups to three, Bartlett's test moves away from 5% under t(5), and the Levene tests generally
    do under chi-square."""
    yield _strays_with_k(value, "Bart", [T])
    for head in LEVENE:
        yield _strays_with_k(value, head, [CHI_SQUARE]).mostly()


@CLAIMS.add("Larger groups help the level of every test but Bartlett's", RESULTS, foils.inverted())
def larger_groups_help_all_but_bartlett(value: Values) -> Iterator[Assertion]:
    """As groups grow, MP and each Levene test approach 5%, and Bartlett's test moves away from it. We compare the mean
    distance in equal groups of 14 to 20 with that in groups of 4 to 10."""
    small = [x for x in _balanced(NULLS) if x.sizes[0] <= 10]
    large = [x for x in _balanced(NULLS) if x.sizes[0] >= 14]
    for head in HEADS:
        change = _mean_error(value, head, large) - _mean_error(value, head, small)
        subject = f"the mean distance of {head} from 5% in large groups, less that in small ones"
        yield above(subject, change) if head == "Bart" else below(subject, change)


@CLAIMS.add("Bartlett's and Levene's tests miss their level with chi-square data", RESULTS, foils.fixed(0))
def chi_square_is_the_hardest(value: Values) -> Iterator[Assertion]:
    """Under chi-square, Bartlett's test and each Levene test tend to deviate from 5%: in most conditions they
    exceed it. The authors set MP apart, as less affected."""
    for head in ESTABLISHED:
        yield above(f"the level of {head}", _rates(value, head, _under(CHI_SQUARE, NULLS)), 5).mostly()


@CLAIMS.add(
    "Bartlett's test does best with beta data, and Levene's with t data",
    RESULTS,
    foils.inverted(),
    limit=OurLimit(10, others=(6, 14)),
)
def each_test_has_its_best_distribution(value: Values, limit: float) -> Iterator[Assertion]:
    """On average Bartlett's test is closest to 5% under Beta(6, 1.5), and each Levene test under t(5), except in small
    groups: those of fewer than {limit}."""
    not_small = [x for x in NULLS if min(x.sizes) >= limit]
    for head in ESTABLISHED:
        best, conditions = (BETA, NULLS) if head == "Bart" else (T, not_small)
        errors = {label: _mean_error(value, head, _under(name, conditions)) for name, label in DISTRIBUTIONS.items()}
        least = errors.pop(DISTRIBUTIONS[best])
        gaps = {label: error - least for label, error in errors.items()}
        yield above(f"the excess of {head}'s mean distance from 5% over that under {DISTRIBUTIONS[best]}", gaps)


@CLAIMS.add("Power grows with the variance ratio, more so in larger groups", RESULTS, foils.inverted())
def power_grows_with_ratio_and_size(value: Values) -> Iterator[Assertion]:
    """With equal sizes every test gains power from the low variance ratio to the high one, and gains more in groups of
    20 than in groups of 4."""
    pairs = list(zip(_balanced(MILD), _balanced(STRONG), strict=True))
    for head in HEADS:
        gains = {strong: value(strong.rate(head)) - value(mild.rate(head)) for mild, strong in pairs}
        yield above(f"the gain of {head} over the low ratio", {x.describe(): gain for x, gain in gains.items()})
        growth = {x.describe(): gains[x] - gains[x._replace(sizes=(4,) * x.k)] for x in gains if x.sizes[0] == 20}
        yield above(f"the gain of {head} over the low ratio, less that in groups of 4", growth)


@CLAIMS.add("Bartlett's test leads at low ratios, and with t data", RESULTS, foils.scaled(0.1, "bartlett"))
def bartlett_leads_at_mild_ratios(value: Values) -> Iterable[Assertion]:
    """With equal sizes Bartlett's test is more powerful than each other at 1:2 and 1:2:3, and under t(5) at 1:4 too."""
    strong = [x for x in _under(T, STRONG) if x.k == 2]
    return _most_powerful(value, "Bart", _balanced(MILD + strong))


@CLAIMS.add("The new test leads at the ratio 1:4 with skewed data", RESULTS, WEAK_MP)
def mp_leads_at_one_to_four(value: Values) -> Iterable[Assertion]:
    """With two equal groups at 1:4, MP is more powerful than each other test under chi-square, beta and Weibull."""
    return _most_powerful(value, "MP", [x for x in _balanced(STRONG) if x.k == 2 and x.distribution != T])


@CLAIMS.add("No test has sufficient power at low ratios", RESULTS, foils.fixed(0.9, "bartlett"))
def no_test_reaches_70_at_mild_ratios(value: Values) -> Iterator[Assertion]:
    """With equal sizes, no test reaches 70% power at 1:2 or 1:2:3."""
    for head in HEADS:
        yield within(f"the power of {head}", _rates(value, head, _balanced(MILD)), high=SUFFICIENT_POWER)


@CLAIMS.add("The sizes that Bartlett's and the new test need with two groups", RESULTS, foils.scaled(0.5))
def sufficient_sizes_for_two_groups(value: Values) -> Iterator[Assertion]:
    """At 1:4, Bartlett's test and MP reach 70% power from groups of 20 (chi-square), 16 (beta) and 18 (Weibull). Under
    t(5) Bartlett's test does from 18, and MP never."""
    both = {CHI_SQUARE: 20, BETA: 16, WEIBULL: 18}
    yield from _sufficient_from(value, "Bart", (1, 4), both | {T: 18})
    yield from _sufficient_from(value, "MP", (1, 4), both | {T: NEVER})


@CLAIMS.add("The sizes that Bartlett's and the new test need with three groups", RESULTS, foils.scaled(0.5))
def sufficient_sizes_for_three_groups(value: Values) -> Iterator[Assertion]:
    """At 1:1:4, Bartlett's test reaches 70% power from groups of 14, but never under beta. MP does from 18 under
    chi-square and from 14 under beta, and never under t(5)."""
    yield from _sufficient_from(value, "Bart", (1, 1, 4), {CHI_SQUARE: 14, BETA: NEVER, WEIBULL: 14, T: 14})
    yield from _sufficient_from(value, "MP", (1, 1, 4), {CHI_SQUARE: 18, BETA: 14, T: NEVER})


@CLAIMS.add("Levene's tests have sufficient power only in the largest groups", RESULTS, foils.scaled(0.5))
def sufficient_sizes_for_levene(value: Values) -> Iterator[Assertion]:
    """At 1:4, Lev1 reaches 70% power in groups of 20 under beta and Weibull, and no Levene test does under chi-square
    or t(5). At 1:1:4, Lev1 and Lev4 do under chi-square only in groups of 20, and under Weibull in large groups, which
    we try at 20; no Levene test does under beta or t(5)."""
    yield from _sufficient_from(value, "Lev1", (1, 4), {BETA: 20, WEIBULL: 20})
    for head in LEVENE:
        yield from _sufficient_from(value, head, (1, 4), {CHI_SQUARE: NEVER, T: NEVER})
        yield from _sufficient_from(value, head, (1, 1, 4), {BETA: NEVER, T: NEVER})
    largest = Condition(WEIBULL, (20, 20, 20), (1, 1, 4))
    for head in ("Lev1", "Lev4"):
        yield from _sufficient_from(value, head, (1, 1, 4), {CHI_SQUARE: 20})
        yield within(f"the power of {head}", _rates(value, head, [largest]), low=SUFFICIENT_POWER)


@CLAIMS.add("Bartlett's test has more power than Levene's, and a worse level", RESULTS, foils.inverted())
def bartlett_trades_level_for_power(value: Values) -> Iterator[Assertion]:
    """Overall, Bartlett's test is more powerful than each Levene test, and each of those is closer to 5%."""
    for head in LEVENE:
        yield _more_powerful(value, "Bart", head, _balanced(POWERS)).on_average()
        yield _closer(value, head, "Bart", NULLS).on_average()


@CLAIMS.add("The new test joins Bartlett's power to Levene's level", RESULTS, LIBERAL_MP, limit=CLOSE_IN_POWER)
def mp_is_the_best_compromise(value: Values, limit: float) -> Iterator[Assertion]:
    """MP comes close to Bartlett's test in power, on average at most {limit} points below it with equal sizes, and to
    the Levene tests in level: its mean distance from 5% is below the midpoint of theirs and Bartlett's."""
    leads = _leads(value, "MP", "Bart", _balanced(POWERS))
    yield within("the power of MP less that of Bart", leads, low=-limit).on_average()
    errors = {head: _mean_error(value, head, NULLS) for head in HEADS}
    midpoint = mean([mean(errors[head] for head in LEVENE), errors["Bart"]])
    yield below("the mean distance of MP from 5%, less that midpoint", errors["MP"] - midpoint)


@CLAIMS.add("The new test leads where the smallest group has the largest variance", RESULTS, WEAK_MP)
def mp_leads_under_inverse_pairing(value: Values) -> Iterable[Assertion]:
    """With inverse pairing and the two larger patterns of sizes, MP is more powerful than each other test at 1:4 under
    beta and Weibull, and at 1:1:4 under every distribution but t(5)."""
    return _most_powerful(value, "MP", MP_AHEAD)


@CLAIMS.add("Otherwise the new test is near Bartlett's with two unequal groups", RESULTS, WEAK_MP, limit=CLOSE_IN_POWER)
def mp_is_near_bartlett_with_unequal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """In the other conditions of Table 5, the power of MP is similar to that of Bartlett's test: on average within
    {limit} points."""
    others = (x for x in POWERS if x.k == 2 and not x.is_balanced and x not in MP_AHEAD)
    yield within("the power of MP less that of Bart", _leads(value, "MP", "Bart", others), -limit, limit).on_average()
