"""The scenarios of section 3."""

import math
from collections.abc import Callable
from functools import cache

from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, Scenario, scenario

STATISTICS = {
    "L50": "levene",
    "W": "welch",
    "J1": "james_first_order",
    "J2": "james_second_order",
    "BF": "brown_forsythe",
    "BFR": "mehrotra",
    "AG": "alexander_govern",
}
CORRECTIONS = {"KL": "keyes_levy", "NG": "noguchi_gel"}
HEADS = {
    "B": "bartlett",
    "B2": "bartlett_kurtosis",
    **{f"{head}({tag})": f"{key}_{suffix}" for head, key in STATISTICS.items() for tag, suffix in CORRECTIONS.items()},
}
# With an estimated critical value, the suffix e, James's two tests are one.
ESTIMATED = {f"J({tag})e": f"james_second_order_{suffix}" for tag, suffix in CORRECTIONS.items()}
TABLE_HEADS = ("Be", "B2e", "L50(NG)e", "W(NG)e", "J(NG)e", "BF(NG)e", "AG(NG)e")

NORMAL, T, MIXED, UNIFORM, CHI_SQUARE, EXPONENTIAL = (
    "normal",
    "t(4)",
    "mixed",
    "uniform",
    "chi_square(4)",
    "exponential",
)
DISTRIBUTIONS = {
    NORMAL: "Normal",
    T: "Student's t(4)",
    MIXED: "Mixed normal",
    UNIFORM: "Uniform",
    CHI_SQUARE: "Chi-square(4)",
    EXPONENTIAL: "Exponential",
}

Four = tuple[int, int, int, int]
SMALL_SIZES = [(5, 5, 5, 5), (6, 6, 6, 6), (16, 16, 16, 16), (6, 7, 8, 9), (4, 10, 18, 22)]
LARGE_SIZES = [(30, 30, 30, 30), (60, 60, 60, 60), (35, 40, 45, 52), (30, 65, 90, 150)]
NINE_SIZES = SMALL_SIZES + LARGE_SIZES
FOURTEEN_SIZES = [
    (4, 5, 6, 7),
    (6, 7, 8, 9),
    (6, 9, 20, 30),
    (10, 11, 12, 13),
    (4, 10, 18, 22),
    (4, 28, 28, 28),
    (4, 4, 28, 28),
    (4, 4, 4, 28),
    (8, 12, 18, 20),
    (8, 12, 18, 30),
    (10, 14, 18, 20),
    (10, 14, 18, 30),
    (20, 22, 24, 26),
    (15, 20, 25, 28),
]
EQUAL, RISING, ONE_LARGE, FALLING = (1, 1, 1, 1), (1, 6, 11, 16), (1, 1, 1, 16), (16, 11, 6, 1)

OUTLIER_SHARE = 0.05
NULL_OUTLIER_SD = 3.0


def outlier_sd(variance: float) -> float:
    """Return the standard deviation of the outliers that gives the mixed normal this variance."""
    return math.sqrt(1 + (variance - 1) / OUTLIER_SHARE)


@cache
def mixture(sizes: Four, outlier_sds: tuple[float, ...]) -> Scenario:
    """Return the scenario whose values are standard normal, but for a share of outliers with these SDs."""
    names = [NORMAL if sd == 1 else f"contaminated_normal({OUTLIER_SHARE}, {sd:.10g})" for sd in outlier_sds]
    return scenario(names, sizes, [1 + OUTLIER_SHARE * (sd**2 - 1) for sd in outlier_sds])


def outcome(
    head: str, name: str, sizes: Four, variances: Four = EQUAL, sd: Callable[[float], float] = outlier_sd
) -> Outcome:
    """Return the event that the test with this column head rejects. A final e means a simulated critical value."""
    if name != MIXED:
        setting = scenario(name, sizes, variances)
    else:
        setting = mixture(sizes, (NULL_OUTLIER_SD,) * 4 if variances == EQUAL else tuple(map(sd, variances)))
    if head.endswith("e"):
        return Outcome(setting, ESTIMATED.get(head) or HEADS[head[:-1]], "simulated")
    return Outcome(setting, HEADS[head])


def batch_of(outcome: Outcome) -> str:
    """Name an outcome's simulation job. There are only two, since each simulates the same critical values."""
    family = distribution(outcome.scenario.distributions[0]).family
    return "normal_and_mixed" if family in ("normal", "contaminated_normal") else "other_shapes"
