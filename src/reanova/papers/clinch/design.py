"""The 632 conditions of the Method chapter."""

from collections.abc import Iterator
from functools import cache
from itertools import product
from statistics import fmean, pstdev
from typing import NamedTuple

from reanova.papers.terms.quantities import MeanRate, rate
from reanova.simulation.rates import RunSize
from reanova.simulation.scenarios import Outcome, Scenario, pattern, scenario

RUN = RunSize(2_000)
MEAN_TESTS = {"F": "anova_f", "W": "welch", "F*": "brown_forsythe_means"}
VARIANCE_TESTS = {
    "Box-Scheffe": "box_scheffe",
    "Jacknife": "jackknife",
    "Brown & Forsythe": "levene_median",
    "Bartlett": "bartlett",
    "Box-Andersen": "box_andersen",
    "Combined M": "combined_m",
}
PRETESTS = {
    "BS": "box_scheffe",
    "JK": "jackknife",
    "BF": "levene_median",
    "BA": "box_andersen",
    "B": "bartlett",
    "CM": "combined_m",
}
WITH_WELCH = {f"FW/{head}": f"welch_after_{key}" for head, key in PRETESTS.items()}
WITH_F_STAR = {f"FF*/{head}": f"brown_forsythe_after_{key}" for head, key in PRETESTS.items()}
TRANSFORMED = {
    "T1": "anova_f_log",
    "T2": "anova_f_root",
    "T3": "anova_f_reciprocal",
    "T4": "anova_f_best_transformation",
}
HEADS = {
    **MEAN_TESTS,
    "ANOVA": "anova_f",
    "WELCH": "welch",
    **VARIANCE_TESTS,
    **WITH_WELCH,
    **WITH_F_STAR,
    **TRANSFORMED,
}
# The thesis builds these on Bartlett's M without its correction, and its numbers show the corrected one.
FROM_THE_BARE_M = {
    head: f"{key}_uncorrected" for head, key in HEADS.items() if key.endswith(("box_andersen", "combined_m"))
}
AS_DESCRIBED = HEADS | FROM_THE_BARE_M

NORMAL, CHI_SQUARE = "normal", "chi_square(2)"
DISTRIBUTIONS = {NORMAL: "Normal", CHI_SQUARE: "Chi-square"}
TOTALS = (48, 144)
C_VALUES = (0.0, 0.2, 0.4, 0.6, 1.0)  # the coefficient of variation of the variances
U_VALUES = (1.0, 1.5, 2.0, 3.0)  # the largest size over the smallest
SIZES = {
    48: dict(zip(U_VALUES, [(12, 12, 12, 12), (10, 11, 13, 14), (8, 11, 13, 16), (6, 10, 14, 18)], strict=True)),
    144: dict(zip(U_VALUES, [(36, 36, 36, 36), (29, 34, 38, 43), (24, 32, 40, 48), (18, 30, 42, 54)], strict=True)),
}
POSITIVE, NEGATIVE = "positive", "negative"
PAIRINGS = (POSITIVE, NEGATIVE)
EQUAL = "equal"
MEAN_SPACINGS = {"equidistant": (0, 1, 2, 3), "dichotomized": (0, 0, 1, 1)}
EFFECT_SIZE = 0.25
# The rows of Figure 1: u, and the pairing of sizes with variances.
SIZE_SETTINGS = [(1.0, POSITIVE), *((u, pairing) for pairing in PAIRINGS for u in U_VALUES[1:])]
EXTREME_SIZE_SETTINGS = [(1.0, POSITIVE), (3.0, POSITIVE), (3.0, NEGATIVE)]


def _spread_out(spacing: tuple[int, ...], centre: float, sd: float) -> tuple[float, ...]:
    return tuple(centre + sd * (x - fmean(spacing)) / pstdev(spacing) for x in spacing)


@cache
def variances(c: float) -> tuple[float, ...]:
    """Spread four variances around 1. Even spacing would make the first negative at c = 1."""
    return _spread_out((0, 1, 2, 9) if c == 1 else (0, 1, 2, 3), 1, c)


@cache
def means(mean_pattern: str) -> tuple[float, ...]:
    """Return the four means of a pattern, spread to the thesis's effect size."""
    return (0.0,) * 4 if mean_pattern == EQUAL else _spread_out(MEAN_SPACINGS[mean_pattern], 0, EFFECT_SIZE)


class Condition(NamedTuple):
    """One condition of the design, in the thesis's own terms."""

    distribution: str
    total: int
    u: float = 1.0
    size_pairing: str = POSITIVE  # with the variances, which always ascend
    c: float = 0.0
    mean_pattern: str = EQUAL
    mean_pairing: str = POSITIVE

    def rate(self, procedure: str) -> MeanRate:
        return rate(self.outcome(procedure))

    def outcome(self, procedure: str) -> Outcome:
        return Outcome(to_scenario(self), AS_DESCRIBED.get(procedure, procedure))

    @property
    def size_label(self) -> str:
        return "u = 1" if self.u == 1 else f"u = {self.u:g}, {self.size_pairing}"

    def describe_design(self) -> str:
        """Name the shape and the group sizes, which are listed in the order of the rising variances."""
        sizes = pattern(to_scenario(self._replace(c=1.0)).sizes)
        return f"{DISTRIBUTIONS[self.distribution].lower()} data, sizes {sizes}"

    def describe(self) -> str:
        """Name the condition in words that need no key to the thesis's symbols."""
        spread = "variances " + ":".join(f"{x:.2f}" for x in variances(self.c)) if self.c else "equal variances"
        text = f"{self.describe_design()}, {spread}"
        if self.mean_pattern == EQUAL:
            return text
        steps = "evenly" if self.mean_pattern == "equidistant" else "in one step"
        return f"{text}, means {'rising' if self.mean_pairing == POSITIVE else 'falling'} {steps}"


@cache
def to_scenario(condition: Condition) -> Scenario:
    sizes_rise, means_rise = condition.size_pairing == POSITIVE, condition.mean_pairing == POSITIVE
    if condition.c == 0:  # only the pairing of means with sizes is left, so equivalent conditions are one
        sizes_rise, means_rise = True, condition.u == 1 or sizes_rise == means_rise
    return scenario(
        condition.distribution,
        SIZES[condition.total][condition.u][:: 1 if sizes_rise else -1],
        variances(condition.c),
        means(condition.mean_pattern)[:: 1 if means_rise else -1],
    )


def averaged(conditions: list[Condition], procedure: str) -> MeanRate:
    """Return a procedure's mean rate over these conditions."""
    return rate(*(condition.outcome(procedure) for condition in conditions))


def over_mean_patterns(condition: Condition, procedure: str) -> MeanRate:
    """Return a procedure's rate in a condition, averaged over both patterns of unequal means."""
    return averaged([condition._replace(mean_pattern=name) for name in MEAN_SPACINGS], procedure)


def conditions() -> Iterator[Condition]:
    """Yield every combination of the factors. Some of them are the same scenario."""
    for distribution, total, sizes, c in product(DISTRIBUTIONS, TOTALS, SIZE_SETTINGS, C_VALUES):
        for mean_setting in [(EQUAL, POSITIVE), *product(MEAN_SPACINGS, PAIRINGS)]:
            yield Condition(distribution, total, *sizes, c, *mean_setting)


SCENARIOS = list(dict.fromkeys(map(to_scenario, conditions())))
# The transformations are simulated with equal means only, where their results are printed.
OUTCOMES = [
    Outcome(setting, key)
    for setting in SCENARIOS
    for key in {**MEAN_TESTS, **VARIANCE_TESTS, **WITH_WELCH, **WITH_F_STAR}.values()
]


def batch_of(outcome: Outcome) -> str:
    total = sum(outcome.scenario.sizes)
    if total not in TOTALS:
        return "kurtosis"
    shape = "normal" if outcome.scenario.distributions[0] == NORMAL else "chi_square"
    return f"{'transformed_' if outcome.procedure.startswith('anova_f_') else ''}{shape}_n{total}"
