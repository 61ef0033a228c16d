"""The conclusions on the tests of variances, the sequential procedures and the transformations."""

from collections.abc import Iterator
from itertools import pairwise, product

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    TOTALS,
    TRANSFORMED,
    U_VALUES,
    VARIANCE_TESTS,
    WITH_F_STAR,
    WITH_WELCH,
    Condition,
    averaged,
    over_mean_patterns,
)
from reanova.papers.clinch.mean_claims import errors, nulls
from reanova.papers.clinch.prose import overall_power
from reanova.papers.clinch.result_tables import equal_variances
from reanova.replication.checks import Check, Claims, Values, at_least, largest, mean, smallest

CLAIMS = Claims()
LEVELS, POWER = "Results: Type I errors of the variance tests", "Results: power of the variance tests"
SEQUENTIAL, TRANSFORMATIONS = "Results: the sequential procedures", "Results: the transformations"
ROBUST = ("Box-Scheffe", "Brown & Forsythe")


def _level(value: Values, head: str, distribution: str, total: int) -> float:
    return value(averaged(equal_variances(distribution, total), head))


def _over_c(distribution: str, total: int, u: float, pairing: str) -> list[Condition]:
    return [Condition(distribution, total, u, pairing, c) for c in C_VALUES]


def _controls_best(value: Values, winners: list[str], rivals: list[str], conditions: list[Condition]) -> Check:
    distances = errors(value, winners + rivals, conditions)
    best_winner, best_rival = smallest(distances[: len(winners)]), smallest(distances[len(winners) :])
    setting = conditions[0].describe().removesuffix(", c = 0")
    label = winners[0] if len(winners) == 1 else f"{winners[0].split('/')[0]}/x"
    return at_least(f"least error of the rest against {label}, {setting}", best_rival, best_winner)


@CLAIMS.add(LEVELS)
def sizes_do_not_affect_variance_tests(value: Values) -> Iterator[Check]:
    """Unequal sizes change the Type I error of no variance test by more than 1 point. (The means cannot.)"""
    for name, total, head in product(DISTRIBUTIONS, TOTALS, VARIANCE_TESTS):
        levels = [value(Condition(name, total, u).rate(head)) for u in U_VALUES]
        yield Check(f"{head}, {name}, N = {total}, range over u", largest(levels) - smallest(levels), high=1)


@CLAIMS.add(LEVELS)
def only_two_variance_tests_are_robust(value: Values) -> Iterator[Check]:
    """Only Box-Scheffé and Brown-Forsythe stay below 5.5 for both distributions and sample sizes."""
    for head in VARIANCE_TESTS:
        highest = largest(_level(value, head, *setting) for setting in product(DISTRIBUTIONS, TOTALS))
        yield Check(f"{head}, highest level", highest, *((0, 5.5) if head in ROBUST else (5.5, 100)))


@CLAIMS.add(LEVELS, tolerance=2)
def bartlett_and_box_andersen_are_liberal(value: Values) -> Iterator[Check]:
    """Bartlett reaches 40 to 50% with chi-square data, and Box-Andersen about 10% at N = 48."""
    for total in TOTALS:
        yield Check(f"Bartlett, N = {total}", _level(value, "Bartlett", CHI_SQUARE, total), 40, 50)
    for name in DISTRIBUTIONS:
        yield Check(f"Box-Andersen, {name}", _level(value, "Box-Andersen", name, 48), 10, 10)


@CLAIMS.add(LEVELS)
def combined_m_rejects_less_than_its_parts(value: Values) -> Iterator[Check]:
    """Combined M has a lower Type I error than either Bartlett or Box-Andersen."""
    for name, total in product(DISTRIBUTIONS, TOTALS):
        parts = smallest(_level(value, head, name, total) for head in ("Bartlett", "Box-Andersen"))
        yield at_least(f"{name}, N = {total}", parts, _level(value, "Combined M", name, total))


@CLAIMS.add(POWER, tolerance=0.5)
def ranking_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data and equal sizes, mean power ranks Bartlett, jackknife, combined M, Brown-Forsythe and
    Box-Scheffé."""
    order = ("Bartlett", "Jacknife", "Combined M", "Brown & Forsythe", "Box-Scheffe")
    for total, pair in product(TOTALS, pairwise(order)):
        powers = (value(averaged(_over_c(NORMAL, total, 1.0, POSITIVE)[1:], head)) for head in pair)
        yield at_least(f"{' against '.join(pair)}, N = {total}", *powers)


@CLAIMS.add(POWER, tolerance=1.5)
def negative_pairing_helps_variance_tests(value: Values) -> Iterator[Check]:
    """With normal data at c = 0.4 and 0.6, variance tests have more power under negative than positive pairing."""
    for total, c, head in product(TOTALS, (0.4, 0.6), VARIANCE_TESTS):
        powers = (value(Condition(NORMAL, total, 3.0, pairing, c).rate(head)) for pairing in (NEGATIVE, POSITIVE))
        yield at_least(f"{head}, N = {total}, c = {c:g}", *powers)


@CLAIMS.add(POWER, tolerance=1)
def pairing_decides_between_the_robust_tests(value: Values) -> Iterator[Check]:
    """With chi-square data Box-Scheffé beats Brown-Forsythe under positive pairing, and loses otherwise."""
    for total, sizes in product(TOTALS, EXTREME_SIZE_SETTINGS):
        order = ROBUST if sizes == (3.0, POSITIVE) else ROBUST[::-1]
        for x in _over_c(CHI_SQUARE, total, *sizes)[1:]:
            yield at_least(f"{' against '.join(order)}, {x.describe()}", *(value(x.rate(head)) for head in order))


@CLAIMS.add("Results: summary for the variance tests")
def brown_forsythe_is_more_powerful_overall(value: Values) -> Iterator[Check]:
    """Over all conditions with equal means, Brown-Forsythe is more powerful than Box-Scheffé."""
    box_scheffe, brown_forsythe = (value(cell.quantity) for cell in map(overall_power, ROBUST) if cell.quantity)
    yield at_least("mean power", brown_forsythe, box_scheffe)


@CLAIMS.add(SEQUENTIAL, tolerance=0.5)
def sequential_procedures_move_from_f_to_the_alternative(value: Values) -> Iterator[Check]:
    """With normal data and u = 3, a sequential procedure is nearer to F at c = 0.2 and N = 48, and nearer to its
    alternative test at c = 1 and N = 144."""
    for pairing, (other, heads) in product(PAIRINGS, {"W": WITH_WELCH, "F*": WITH_F_STAR}.items()):
        for head, (total, c, near, far) in product(heads, ((48, 0.2, "F", other), (144, 1.0, other, "F"))):
            x = Condition(NORMAL, total, 3.0, pairing, c)
            distances = (abs(value(x.rate(head)) - value(x.rate(single))) for single in (far, near))
            yield at_least(f"{head}, distance from {far} against {near}, {x.describe()}", *distances)


@CLAIMS.add(SEQUENTIAL, tolerance=0.2)
def welch_alone_is_best_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data no sequential procedure controls the Type I error better than W alone."""
    for total, sizes in product(TOTALS, EXTREME_SIZE_SETTINGS):
        yield _controls_best(value, ["W"], [*WITH_WELCH, *WITH_F_STAR], _over_c(NORMAL, total, *sizes))


@CLAIMS.add(SEQUENTIAL, tolerance=0.2)
def bartlett_is_the_best_pretest_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data and equal sizes or negative pairing, the procedures that use Bartlett come closest to 5%."""
    families = {"FW/B": WITH_WELCH, "FF*/B": WITH_F_STAR}
    for total, sizes, (head, family) in product(TOTALS, EXTREME_SIZE_SETTINGS[::2], families.items()):
        yield _controls_best(value, [head], [x for x in family if x != head], _over_c(NORMAL, total, *sizes))


@CLAIMS.add(SEQUENTIAL, tolerance=0.2)
def best_control_with_skewed_data(value: Values) -> Iterator[Check]:
    """With chi-square data the best control comes from FF*/x (equal sizes, N = 48), from FW/x (equal sizes at
    N = 144; positive pairing) and from F* alone (negative pairing)."""
    everything = ["F", "W", "F*", *WITH_WELCH, *WITH_F_STAR]
    for total, sizes in product(TOTALS, EXTREME_SIZE_SETTINGS):
        winners = ["F*"] if sizes[1] == NEGATIVE else [*(WITH_F_STAR if (total, sizes[0]) == (48, 1) else WITH_WELCH)]
        rivals = [head for head in everything if head not in winners]
        yield _controls_best(value, winners, rivals, _over_c(CHI_SQUARE, total, *sizes))


@CLAIMS.add(SEQUENTIAL, tolerance=0.3)
def recommended_procedures_keep_their_power(value: Values) -> Iterator[Check]:
    """With chi-square data and equal sizes, the mean power of FF*/JK lies between those of F* and F at N = 48, and
    that of FW/BF within 3 points of W's at N = 144."""

    def power(head: str, total: int) -> float:
        conditions = (Condition(CHI_SQUARE, total, c=c, mean_pairing=pairing) for c in C_VALUES for pairing in PAIRINGS)
        return mean(value(over_mean_patterns(condition, head)) for condition in conditions)

    yield Check("FF*/JK, N = 48", power("FF*/JK", 48), power("F*", 48), power("F", 48))
    yield Check("FW/BF, N = 144", power("FW/BF", 144), low=power("W", 144) - 3)


@CLAIMS.add(TRANSFORMATIONS, tolerance=0.5)
def no_transformation_improves_on_f(value: Values) -> Iterator[Check]:
    """No transformation has a mean distance from 5% that is clearly smaller than F's."""
    for name, total, head in product(DISTRIBUTIONS, TOTALS, TRANSFORMED):
        distances = errors(value, (head, "F"), nulls(name, total))
        yield at_least(f"error of {head} against F, {name}, N = {total}", *distances)


@CLAIMS.add(TRANSFORMATIONS, tolerance=0.1)
def chosen_transformation_rejects_less(value: Values) -> Iterator[Check]:
    """At u = 3, T4 is on average less liberal where F is liberal, and more conservative where F is conservative."""
    for name, total, pairing in product(DISTRIBUTIONS, TOTALS, PAIRINGS):
        levels = (value(averaged(_over_c(name, total, 3.0, pairing)[1:], head)) for head in ("F", "T4"))
        yield at_least(f"F against T4, {name}, N = {total}, {pairing}", *levels)
