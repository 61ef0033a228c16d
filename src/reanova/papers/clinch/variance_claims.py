"""The conclusions on the tests of variances. Rates are in percent."""

from collections.abc import Iterator, Sequence
from itertools import pairwise, product

from reanova.papers.clinch.comparisons import ROUGHLY, TOO_HIGH, UNEQUAL_C, leads, over_c, with_run_error
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    TOTALS,
    U_VALUES,
    VARIANCE_TESTS,
    Condition,
    averaged,
)
from reanova.papers.clinch.prose import overall_power
from reanova.papers.clinch.result_tables import equal_variances
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, above, below, within
from reanova.replication.measured import Measured, Values

CLAIMS = Claims()
LEVELS, POWER = "Results: Type I errors of the variance tests", "Results: power of the variance tests"
BOX_SCHEFFE, BROWN_FORSYTHE = ROBUST = ("Box-Scheffe", "Brown & Forsythe")
ROBUST_TESTS_EXCHANGED = foils.exchanged("box_scheffe", "levene_median")


def _level(value: Values, head: str, distribution: str, total: int) -> Measured:
    return value(averaged(equal_variances(distribution, total), head))


def _levels(value: Values, head: str) -> dict[str, Measured]:
    """A column of Table 10."""
    rows = product(DISTRIBUTIONS.items(), TOTALS)
    return {f"{label.lower()}, N = {total}": _level(value, head, name, total) for (name, label), total in rows}


@CLAIMS.add(
    "Of the two robust tests of variances, Brown-Forsythe is the more powerful",
    "Results: summary for the variance tests",
    ROBUST_TESTS_EXCHANGED,
    "headline",
)
def brown_forsythe_is_more_powerful_overall(value: Values) -> Iterator[Assertion]:
    """Averaged over all conditions with equal means, Brown-Forsythe is more powerful than Box-Scheffé."""
    box_scheffe, brown_forsythe = (value(cell.quantity) for cell in map(overall_power, ROBUST) if cell.quantity)
    yield above("the mean lead of Brown-Forsythe over Box-Scheffé", brown_forsythe - box_scheffe)


@CLAIMS.add(
    "Unequal sizes do not affect the levels of the tests of variances",
    LEVELS,
    foils.Foil(lambda outcome, true: true(outcome) * (1 if len(set(outcome.scenario.sizes)) == 1 else 0.3)),
)
def sizes_do_not_affect_variance_tests(value: Values) -> Iterator[Assertion]:
    """Unequal sizes have no effect on the level of a test of variances: none that the thesis's run could detect, with
    its three patterns of means together. (The means cannot have one.)"""
    for name, total, head in product(DISTRIBUTIONS, TOTALS, VARIANCE_TESTS):
        by_u = {u: [x for x in equal_variances(name, total) if x.u == u] for u in U_VALUES}
        levels = {u: with_run_error(value)(averaged(conditions, head)) for u, conditions in by_u.items()}
        changes = {Condition(name, total, u).describe(): levels[u] - levels[1] for u in U_VALUES[1:]}
        yield within(f"the level of {head} less that with equal sizes", changes, 0, 0)


@CLAIMS.add("Only two tests of variances are robust", LEVELS, foils.fixed(0.3, "box_scheffe"), limit=TOO_HIGH)
def only_two_variance_tests_are_robust(value: Values, limit: float) -> Iterator[Assertion]:
    """Only Box-Scheffé and Brown-Forsythe are robust both to skewness and to small samples: their levels alone never
    exceed {limit}."""
    for head in VARIANCE_TESTS:
        subject, levels = f"the level of {head}", _levels(value, head)
        yield within(subject, levels, high=limit) if head in ROBUST else above(subject, levels, limit).somewhere()


@CLAIMS.add(
    "Bartlett's test is liberal with skewed data, and Box-Andersen in small samples",
    LEVELS,
    foils.fixed(0.05, "bartlett"),
    limit=ROUGHLY,
)
def bartlett_and_box_andersen_are_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data Bartlett's level reaches 40 to 50%, give or take {limit} points. With normal data
    Box-Andersen is liberal, and especially so at N = 48."""
    bartlett = {f"N = {total}": _level(with_run_error(value), "Bartlett", CHI_SQUARE, total) for total in TOTALS}
    yield within("the level of Bartlett", bartlett, 40 - limit, 50 + limit)
    small, large = (_level(value, "Box-Andersen", NORMAL, total) for total in TOTALS)
    yield above("the level of Box-Andersen", {"N = 48": small, "N = 144": large}, 5)
    yield above("the level of Box-Andersen at N = 48 less that at 144", small - large)


@CLAIMS.add("The combined test rejects less often than either of its parts", LEVELS, foils.inverted())
def combined_m_rejects_less_than_its_parts(value: Values) -> Iterator[Assertion]:
    """Combined M has a lower level than either Bartlett or Box-Andersen."""
    combined = _levels(value, "Combined M")
    for part in ("Bartlett", "Box-Andersen"):
        differences = {row: combined[row] - level for row, level in _levels(value, part).items()}
        yield below(f"the level of combined M less that of {part}", differences)


@CLAIMS.add("With normal data Bartlett's test is the most powerful, and Box-Scheffé the least", POWER, foils.inverted())
def ranking_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data and equal sizes, at either N, mean power ranks Bartlett, jackknife, combined M, Brown-Forsythe
    and Box-Scheffé."""
    for first, second in pairwise(("Bartlett", "Jacknife", "Combined M", BROWN_FORSYTHE, BOX_SCHEFFE)):
        for total in TOTALS:
            differences = leads(value, first, second, over_c(Condition(NORMAL, total), UNEQUAL_C))
            yield above(f"the lead of {first} over {second} at N = {total}", differences).on_average()


@CLAIMS.add("Tests of variances have more power if small groups have large variances", POWER, foils.inverted())
def negative_pairing_helps_variance_tests(value: Values) -> Iterator[Assertion]:
    """With normal data and u = 3, the tests of variances have more power under negative than under positive pairing:
    on average, and each of them over c = 0.4 and 0.6, where the thesis finds the effect especially clear."""

    def effects(c_values: Sequence[float]) -> dict[str, Measured]:
        cases = {}
        for head, total in product(VARIANCE_TESTS, TOTALS):
            negative, positive = (over_c(Condition(NORMAL, total, 3.0, x), c_values) for x in (NEGATIVE, POSITIVE))
            cases[f"{head}, N = {total}"] = value(averaged(negative, head)) - value(averaged(positive, head))
        return cases

    yield above("the mean gain in power from negative pairing", effects(UNEQUAL_C)).on_average()
    yield above("the gain from negative pairing at c = 0.4 and 0.6", effects((0.4, 0.6)))


@CLAIMS.add("With skewed data the pairing decides between the two robust tests", POWER, ROBUST_TESTS_EXCHANGED)
def pairing_decides_between_the_robust_tests(value: Values) -> Iterator[Assertion]:
    """With chi-square data Box-Scheffé has more power than Brown-Forsythe if the larger groups have the larger
    variances, and less with equal sizes or the reverse pairing."""
    for total, sizes in product(TOTALS, EXTREME_SIZE_SETTINGS):
        first, second = ROBUST if sizes == (3.0, POSITIVE) else ROBUST[::-1]
        conditions = over_c(Condition(CHI_SQUARE, total, *sizes), UNEQUAL_C)
        yield above(f"the lead of {first} over {second}", leads(value, first, second, conditions))
