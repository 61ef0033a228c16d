"""The conclusions of sections 4 and 5. Rates are proportions; "robust" is Bradley's 0.025 to 0.075."""

from collections.abc import Iterable, Iterator
from itertools import product

from reanova.papers.parra_frutos.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXPONENTIAL,
    FALLING,
    FOURTEEN_SIZES,
    LARGE_SIZES,
    MIXED,
    NINE_SIZES,
    NORMAL,
    SMALL_SIZES,
    TABLE_HEADS,
    UNIFORM,
    Four,
    T,
    outcome,
)
from reanova.papers.parra_frutos.figures import ESTIMATED_A, ESTIMATED_B, GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS, mean_rate
from reanova.replication.checks import Check, Claims, Values, at_least, largest, mean, smallest
from reanova.replication.quantities import rate
from reanova.simulation.scenarios import pattern

CLAIMS = Claims()
NOISE = 0.003  # the standard error of a printed Type I error
SYMMETRIC = (NORMAL, T, MIXED, UNIFORM)
ALL_SIZES = list(dict.fromkeys(NINE_SIZES + FOURTEEN_SIZES))
FIVES = [(5, 5, 5, 5)]


def _with(variant: str, tests: Iterable[str]) -> list[str]:
    return [test + variant for test in tests]


def _levels(
    value: Values,
    heads: Iterable[str],
    names: Iterable[str],
    all_sizes: Iterable[Four],
    low: float = 0.025,
    high: float = 0.075,
) -> Iterator[Check]:
    for head, name, sizes in product(heads, names, all_sizes):
        yield Check(f"{head}, {name}, sizes {pattern(sizes)}", value(rate(outcome(head, name, sizes))), low, high)


def _errors(value: Values, heads: Iterable[str], names: Iterable[str], all_sizes: Iterable[Four]) -> list[float]:
    """Distances of the Type I errors from 0.05, leaving out those that the source lacks unless it lacks all."""
    errors = [abs(check.value - 0.05) for check in _levels(value, heads, names, all_sizes)]
    return [error for error in errors if error >= 0] or errors


def _loses_control(value: Values, heads: Iterable[str], names: Iterable[str], all_sizes: list[Four]) -> Iterator[Check]:
    for head in heads:
        yield Check(
            f"{head}, largest distance from 0.05",
            largest(_errors(value, [head], names, all_sizes)),
            low=0.025,
        )


@CLAIMS.add("Section 1", tolerance=0.01)
def bartlett_is_best_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data no test has more power than Bartlett's."""
    for setting in SMALL_SETTINGS:
        bartlett, *rest = (value(mean_rate(head, NORMAL, [setting])) for head in TABLE_HEADS)
        yield at_least(
            f"Be against the rest, sizes {pattern(setting[0])}, variances {pattern(setting[1])}",
            bartlett,
            largest(rest),
        )


@CLAIMS.add("Section 4", tolerance=NOISE)
def bartlett_is_not_robust(value: Values) -> Iterator[Check]:
    """Outside the normal, Bartlett's test is not robust, even in large samples."""
    for name in list(DISTRIBUTIONS)[1:]:
        limits = (0, 0.025) if name == UNIFORM else (0.075, 1)
        yield from _levels(value, ["Be"], [name], FOURTEEN_SIZES, *limits)
        yield from _levels(value, ["B"], [name], LARGE_SIZES, *limits)


@CLAIMS.add("Section 4", tolerance=NOISE)
def kurtosis_adjustment_helps(value: Values) -> Iterator[Check]:
    """B2 is robust in large samples, and in small ones for bell-shaped symmetric distributions; it can be liberal
    for the uniform and the skewed ones."""
    yield from _levels(value, ["B2"], DISTRIBUTIONS, LARGE_SIZES)
    yield from _levels(value, ["B2"], (NORMAL, T, MIXED), SMALL_SIZES)
    for name in (UNIFORM, CHI_SQUARE, EXPONENTIAL):
        highest = largest(check.value for check in _levels(value, ["B2"], [name], SMALL_SIZES))
        yield Check(f"B2, {name}, highest level", highest, low=0.075)


@CLAIMS.add("Sections 4 and 5")
def large_samples_give_high_power(value: Values) -> Iterator[Check]:
    """Without outliers, every test has a mean power above 0.9 in large samples."""
    for head, name in product(TABLE_HEADS, DISTRIBUTIONS):
        if name != MIXED:
            yield Check(f"{head}, {name}", value(mean_rate(head, name, LARGE_SETTINGS)), low=0.9)


@CLAIMS.add("Sections 4 and 5")
def outliers_leave_little_power(value: Values) -> Iterator[Check]:
    """With outliers, every test has a mean power below 0.6, in small and in large samples."""
    for head, (label, settings) in product(TABLE_HEADS, {"small": SMALL_SETTINGS, "large": LARGE_SETTINGS}.items()):
        yield Check(f"{head}, {label} samples", value(mean_rate(head, MIXED, settings)), high=0.6)


@CLAIMS.add("Section 4", tolerance=NOISE)
def group_a_with_keyes_levy(value: Values) -> Iterator[Check]:
    """Group A with (KL) is robust in large samples, and too conservative at small, equal, odd sizes."""
    yield from _levels(value, _with("(KL)", GROUP_A), DISTRIBUTIONS, LARGE_SIZES)
    yield from _levels(value, _with("(KL)", GROUP_A), DISTRIBUTIONS, FIVES, 0, 0.025)


@CLAIMS.add("Section 4", tolerance=NOISE)
def group_a_with_noguchi_gel(value: Values) -> Iterator[Check]:
    """(NG) cures that conservatism of group A, but does not make it robust."""
    yield from _levels(value, _with("(NG)", GROUP_A), DISTRIBUTIONS, FIVES, 0.025, 1)
    yield from _loses_control(value, _with("(NG)", GROUP_A), DISTRIBUTIONS, SMALL_SIZES)


@CLAIMS.add("Section 4", tolerance=NOISE)
def group_a_with_estimated_critical_values(value: Values) -> Iterator[Check]:
    """Estimated critical values make group A robust under symmetry; it grows more liberal with skewness; and
    (NG)e is slightly better than (KL)e."""
    yield from _levels(value, _with("(KL)e", ESTIMATED_A), SYMMETRIC, NINE_SIZES)
    for test in ESTIMATED_A:
        skewed = (mean(_errors(value, [f"{test}(KL)e"], [name], NINE_SIZES)) for name in (EXPONENTIAL, CHI_SQUARE))
        yield at_least(f"{test}(KL)e, error under exponential against chi-square", *skewed)
        worst = (largest(_errors(value, [test + variant], DISTRIBUTIONS, NINE_SIZES)) for variant in ("(KL)e", "(NG)e"))
        yield at_least(f"{test}, largest error of (KL)e against (NG)e", *worst)


@CLAIMS.add("Section 4", tolerance=NOISE)
def group_b_with_keyes_levy(value: Values) -> Iterator[Check]:
    """Group B with (KL) is robust in large samples, and too conservative at 5:5:5:5 and, under symmetry, at
    6:7:8:9."""
    yield from _levels(value, _with("(KL)", GROUP_B), DISTRIBUTIONS, LARGE_SIZES)
    yield from _levels(value, _with("(KL)", GROUP_B), DISTRIBUTIONS, FIVES, 0, 0.025)
    yield from _levels(value, _with("(KL)", GROUP_B), SYMMETRIC, [(6, 7, 8, 9)], 0, 0.025)


@CLAIMS.add("Section 4", tolerance=NOISE)
def one_refinement_is_not_enough_for_group_b(value: Values) -> Iterator[Check]:
    """In group B, (NG) alone gives no control, and (KL)e fails under strong skew and for the uniform at 5:5:5:5."""
    yield from _loses_control(value, _with("(NG)", GROUP_B), DISTRIBUTIONS, SMALL_SIZES)
    yield from _loses_control(value, _with("(KL)e", ESTIMATED_B), [EXPONENTIAL], SMALL_SIZES)
    yield from _levels(value, _with("(KL)e", ESTIMATED_B), [UNIFORM], FIVES, 0, 0.025)


@CLAIMS.add("Sections 4 and 5", tolerance=NOISE)
def group_b_with_both_refinements(value: Values) -> Iterator[Check]:
    """L50(NG)e and BF(NG)e are robust in every setting, BF more tightly."""
    heads = _with("(NG)e", ESTIMATED_B)
    yield from _levels(value, heads, DISTRIBUTIONS, ALL_SIZES)
    yield at_least(
        "largest error of L50 against BF",
        *(largest(_errors(value, [h], DISTRIBUTIONS, ALL_SIZES)) for h in heads),
    )


@CLAIMS.add("Section 5")
def only_brown_forsythe_keeps_the_narrow_band(value: Values) -> Iterator[Check]:
    """Only BF(NG)e stays within 0.035 to 0.065."""
    yield from _levels(value, ["BF(NG)e"], DISTRIBUTIONS, ALL_SIZES, 0.035, 0.065)
    for head in TABLE_HEADS:
        if head != "BF(NG)e":
            yield Check(
                f"{head}, largest error",
                largest(_errors(value, [head], DISTRIBUTIONS, FOURTEEN_SIZES)),
                low=0.015,
            )


@CLAIMS.add("Section 5", tolerance=NOISE)
def group_a_tolerates_moderate_skew(value: Values) -> Iterator[Check]:
    """W, J and AG with (NG)e are robust for the chi-square, but not for the exponential."""
    yield from _levels(value, _with("(NG)e", ESTIMATED_A), [CHI_SQUARE], FOURTEEN_SIZES)
    yield from _loses_control(value, _with("(NG)e", ESTIMATED_A), [EXPONENTIAL], FOURTEEN_SIZES)


@CLAIMS.add("Sections 4 and 5")
def brown_forsythe_is_slightly_less_powerful(value: Values) -> Iterator[Check]:
    """In small samples BF(NG)e has less mean power than W, J and AG."""
    for name, head in product(DISTRIBUTIONS, _with("(NG)e", ESTIMATED_A)):
        yield at_least(
            f"{head} against BF, {name}",
            *(value(mean_rate(h, name, SMALL_SETTINGS)) for h in (head, "BF(NG)e")),
        )


@CLAIMS.add("Section 4", tolerance=0.01)
def levene_leads_under_negative_pairing(value: Values) -> Iterator[Check]:
    """L50(NG)e is more powerful than BF(NG)e when the larger variances go with the smaller groups."""
    for name, sizes in product(DISTRIBUTIONS, FOURTEEN_SIZES):
        powers = (value(mean_rate(head, name, [(sizes, FALLING)])) for head in _with("(NG)e", ESTIMATED_B))
        yield at_least(f"{name}, sizes {pattern(sizes)}", *powers)


@CLAIMS.add("Section 5")
def tests_agree_in_large_samples(value: Values) -> Iterator[Check]:
    """In large samples the mean powers of the five (NG)e tests lie within 0.05 of each other."""
    for name in DISTRIBUTIONS:
        powers = [value(mean_rate(head, name, LARGE_SETTINGS)) for head in TABLE_HEADS[2:]]
        yield Check(f"{name}, range", largest(powers) - smallest(powers), high=0.05)
