"""The conclusions on Type I error rates, from the summary and section 3. Rates are in percent."""

from collections.abc import Iterable, Iterator, Sequence

from reanova.papers.mendes.design import (
    BETA,
    CHI_SQUARE,
    DATA,
    EQUAL_SIZES,
    ESTABLISHED,
    HEADS,
    LEVENE,
    NAMES,
    NULLS,
    WEIBULL,
    Condition,
    T,
    balanced,
    null,
    under,
)
from reanova.papers.mendes.extensions import STANDARDISED, TEST_SCORES, UNIT_SIZES, level_in_unit
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, in_the_mean, within
from reanova.papers.terms.measured import Measured, Values, mean, smallest
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
SUMMARY, RESULTS = "Summary and section 3", "Section 3"
UNBALANCED = [condition for condition in NULLS if not condition.is_balanced]


def rates(value: Values, head: str, conditions: Iterable[Condition]) -> dict[str, Measured]:
    """Map the name of each condition to one test's rejection rate in it."""
    return {condition.describe(): value(condition.rate(head)) for condition in conditions}


def distance(value: Values, head: str, conditions: Iterable[Condition]) -> Measured:
    """Return the mean distance of the test's Type I error rate from 5%."""
    return mean(abs(value(condition.rate(head)) - 5) for condition in conditions)


def _lead_of_mp(value: Values, conditions: Sequence[Condition]) -> Measured:
    """Return how much closer to 5% MP is than the best of the other tests, in the mean of the conditions."""
    return smallest(distance(value, head, conditions) for head in ESTABLISHED) - distance(value, "MP", conditions)


def _mp_is_closest(value: Values, conditions: Iterable[Condition]) -> Assertion:
    leads = {condition.describe(): _lead_of_mp(value, [condition]) for condition in conditions}
    return above("MP's Type I error rate is closer to 5% than that of every other test", leads)


def _two_and_three_groups(names: Iterable[str]) -> dict[str, tuple[Condition, Condition]]:
    return {
        f"{DATA[name]}, groups of {two[0]}": (null(name, two), null(name, three))
        for name in names
        for two, three in zip(EQUAL_SIZES[2], EQUAL_SIZES[3], strict=True)
    }


def _strays_with_k(value: Values, head: str, names: Iterable[str]) -> Assertion:
    pairs = _two_and_three_groups(names).items()
    growth = {case: distance(value, head, [three]) - distance(value, head, [two]) for case, (two, three) in pairs}
    return above(f"a third group moves {NAMES[head]} further from 5%", growth)


def _growth_with_size(value: Values, head: str) -> dict[str, Measured]:
    """Return, for each distribution, how much further from 5% the test is in large equal groups than in small ones."""
    small = [condition for condition in balanced(NULLS) if condition.sizes[0] <= 10]
    large = [condition for condition in balanced(NULLS) if condition.sizes[0] >= 14]
    return {
        data: distance(value, head, under(name, large)) - distance(value, head, under(name, small))
        for name, data in DATA.items()
    }


def _mp_in_other_units(evidence: Evidence) -> str:
    described, inferred = (
        [evidence.ours(level_in_unit(procedure, unit)).value for unit in (STANDARDISED, TEST_SCORES)]
        for procedure in ("mp", "mp_all_values")
    )
    return (
        f"The paper tries only standardised data, and MP depends on the unit of measurement. On two normal groups "
        f"of {UNIT_SIZES[0]} with equal variances, MP rejects {described[0]:.1f}% of standardised data sets, and "
        f"{described[1]:.0f}% of the same data sets rescaled to mean {TEST_SCORES[0]} and SD {TEST_SCORES[1]}. "
        f"Computed as we infer it, MP rejects {inferred[0]:.1f}% and {inferred[1]:.0f}%."
    )


def _levene_in_the_largest_groups(evidence: Evidence) -> str:
    largest = null(CHI_SQUARE, (20, 40, 60))
    *levels, last = (f"{evidence.ours(largest.rate(head)).value:.1f}% for {head}" for head in LEVENE)
    return (
        "Nearer to 5% need not be near. With chi-square data in the paper's largest groups, of 20, 40 and 60, "
        f"our Type I error rates are {', '.join(levels)} and {last}."
    )


@CLAIMS.add(
    "MP always controls the Type I error rate best, with equal group sizes",
    SUMMARY,
    "headline",
    extension=_mp_in_other_units,
)
def mp_keeps_its_level_best(value: Values) -> Iterator[Assertion]:
    """With equal group sizes, the new MP test always controls the Type I error rate better than Bartlett's test and the
    four Levene tests (Lev1 to Lev4): in every condition it is the closest to 5%."""
    yield _mp_is_closest(value, balanced(NULLS))


@CLAIMS.add("MP always controls the Type I error rate best, with unequal group sizes", SUMMARY, "headline")
def mp_keeps_its_level_best_with_unequal_sizes(value: Values) -> Iterator[Assertion]:
    """With unequal group sizes too, MP's Type I error rate is always closer to 5% than those of Bartlett's test and the
    Levene tests."""
    yield _mp_is_closest(value, UNBALANCED)


@CLAIMS.add("With unequal group sizes, MP is superior above all with beta, Weibull and t data", RESULTS)
def mp_is_superior_especially_beyond_chi_square(value: Values) -> Iterator[Assertion]:
    """With unequal group sizes, MP's Type I error rate is the closest to 5% especially with beta, Weibull and t(5)
    data. We take this to mean that it leads in the mean under each of them, and by more than with chi-square data."""
    leads = {DATA[name]: _lead_of_mp(value, under(name, UNBALANCED)) for name in (BETA, WEIBULL, T)}
    yield above("MP's Type I error rate is on average closer to 5% than that of every other test", leads)
    with_chi_square = _lead_of_mp(value, under(CHI_SQUARE, UNBALANCED))
    gains = {data: lead - with_chi_square for data, lead in leads.items()}
    yield above("MP does better against the best other test than it does with chi-square data", gains)


@CLAIMS.add("MP's Type I error rate is the closest to 5% under each distribution", RESULTS, "headline")
def mp_is_closest_under_each_distribution(value: Values) -> Iterator[Assertion]:
    """Under each distribution, MP's Type I error rate is closer to 5% than that of every other test. This is the
    authors' ground for preferring MP. We compare the mean distances from 5% over the group sizes of Table 2."""
    leads = {data: _lead_of_mp(value, under(name, NULLS)) for name, data in DATA.items()}
    yield above("MP's Type I error rate is on average closer to 5% than that of every other test", leads)


@CLAIMS.add(
    "Only MP keeps its Type I error rate when a third group is added", RESULTS, limit=OurLimit(2.5, others=(1.5, 1))
)
def mp_is_least_affected_by_k(value: Values, limit: float) -> Iterator[Assertion]:
    """From two equal groups to three, every other test moves away from 5% on average, while MP stays within {limit}
    points of 5%. With t(5) and chi-square data MP remains stable: its rate changes by no more than that."""
    for head in ESTABLISHED:
        yield _strays_with_k(value, head, DATA).on_average()
    levels = {case: value(three.rate("MP")) for case, (_, three) in _two_and_three_groups(DATA).items()}
    clause = f"MP's Type I error rate with three groups is between {5 - limit:g}% and {5 + limit:g}%"
    yield within(clause, levels, 5 - limit, 5 + limit)
    pairs = _two_and_three_groups([T, CHI_SQUARE]).items()
    changes = {case: value(three.rate("MP")) - value(two.rate("MP")) for case, (two, three) in pairs}
    clause = f"a third group changes MP's Type I error rate by at most {limit:g} points"
    yield within(clause, changes, -limit, limit, unit="points")


@CLAIMS.add("A third group takes Bartlett's and Levene's tests further from 5%", RESULTS)
def more_groups_hurt_bartlett_and_levene(value: Values) -> Iterator[Assertion]:
    """From two equal groups to three, the Type I error rate of Bartlett's test moves away from 5% with t(5) data, and
    those of the Levene tests generally do with chi-square data."""
    yield _strays_with_k(value, "Bart", [T])
    for head in LEVENE:
        yield _strays_with_k(value, head, [CHI_SQUARE]).mostly()


@CLAIMS.add(
    "Larger groups bring Levene's tests nearer to 5%, and take Bartlett's further away",
    RESULTS,
    remark=_levene_in_the_largest_groups,
    criteria=[in_the_mean("the distributions")],
)
def larger_groups_help_all_but_bartlett(value: Values) -> Iterator[Assertion]:
    """As the groups grow, the Type I error rates of all Levene tests approach 5%, and that of Bartlett's test moves
    away from it. Under each distribution, we compare equal groups of 14 to 20 with groups of 4 to 10."""
    yield above("Bartlett's test is further from 5% in large groups than in small", _growth_with_size(value, "Bart"))
    for head in LEVENE:
        yield below(f"{head} is nearer to 5% in large groups than in small", _growth_with_size(value, head))


@CLAIMS.add("Larger groups bring MP nearer to 5%", RESULTS)
def larger_groups_help_mp(value: Values) -> Iterator[Assertion]:
    """As the groups grow, MP's Type I error rate approaches 5%. Under each distribution, we compare equal groups of 14
    to 20 with groups of 4 to 10."""
    yield below("MP is nearer to 5% in large groups than in small", _growth_with_size(value, "MP"))


@CLAIMS.add("All tests tend to miss 5% with chi-square data", RESULTS)
def chi_square_is_the_hardest(value: Values) -> Iterator[Assertion]:
    """With chi-square data, the Type I error rates of all six tests tend to deviate from 5%: in most conditions they
    exceed it."""
    for head in HEADS:
        levels = rates(value, head, under(CHI_SQUARE, NULLS))
        excess = {case: level - 5 for case, level in levels.items()}
        yield above(f"the Type I error rate of {NAMES[head]} exceeds 5%", excess).mostly()


@CLAIMS.add("Chi-square data affect MP least, and leave it closest to 5%", RESULTS)
def chi_square_affects_mp_least(value: Values) -> Iterator[Assertion]:
    """Chi-square data do not affect MP's Type I error rate as much as those of the other tests, and it is the closest
    to 5%. We measure the effect as a test's mean distance from 5% with chi-square data, minus that under the other
    three distributions."""
    skewed = under(CHI_SQUARE, NULLS)
    others = [condition for condition in NULLS if condition not in skewed]
    effects = {head: distance(value, head, skewed) - distance(value, head, others) for head in HEADS}
    least = smallest(effects[head] for head in ESTABLISHED)
    yield below("chi-square data move MP less far from 5% than they move any other test", effects["MP"] - least)
    yield above("with chi-square data MP is on average closer to 5% than every other test", _lead_of_mp(value, skewed))


@CLAIMS.add(
    "Bartlett's test is nearest to 5% with beta data, and Levene's tests with t data",
    RESULTS,
    limit=OurLimit(10, others=(6, 14)),
)
def each_test_has_its_best_distribution(value: Values, limit: float) -> Iterator[Assertion]:
    """On average, the Type I error rate of Bartlett's test is closest to 5% with beta data. That of each Levene test is
    closest with t(5) data, except in small groups, which we take to be those of fewer than {limit}."""
    not_small = [condition for condition in NULLS if min(condition.sizes) >= limit]
    for head in ESTABLISHED:
        best, conditions = (BETA, NULLS) if head == "Bart" else (T, not_small)
        distances = {name: distance(value, head, under(name, conditions)) for name in DATA}
        least = distances.pop(best)
        clause = f"{NAMES[head]} is nearer to 5% with {DATA[best]} than under any other distribution"
        yield above(clause, smallest(distances.values()) - least)
