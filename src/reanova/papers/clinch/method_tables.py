"""Tables 1 to 5, which belong to the Method chapter."""

import math
from functools import partial
from itertools import product
from statistics import fmean

import numpy as np

from reanova.papers.clinch.design import (
    C_VALUES,
    MEAN_SPACINGS,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    SIZES,
    U_VALUES,
    means,
    variances,
)
from reanova.papers.terms.extremes import ExtremeStatistic
from reanova.papers.terms.quantities import Estimate, Exact, MeanRate
from reanova.papers.terms.tables import Cell, Reading, Row, Table, columns
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, pattern, scenario

GROUPS = ("Group 1", "Group 2", "Group 3", "Group 4")
KURTOSIS_DRAWS = 1_000
# Where the distribution of c2 is evaluated: finely among its lowest values, then in steps of 2% to its highest.
KURTOSIS_CUTS = np.concatenate([np.arange(-12, 1, 0.025), np.geomspace(1, 150, 250)]).round(3).tolist()


def exact(head: str, description: str, value: float, not_comparable: str = "") -> Cell:
    """Make the cell of a value that needs no simulation."""
    return Cell(head, Exact(description, partial(float, value)), not_comparable=not_comparable)


def _effect_size(sizes: tuple[int, ...], mean_pattern: str) -> float:
    """Return Cohen's f (eqs. 40 and 41)."""
    grand_mean = fmean(means(mean_pattern), sizes)
    return math.sqrt(fmean([(mean - grand_mean) ** 2 for mean in means(mean_pattern)], sizes))


def _bias_coefficient(sizes: tuple[int, ...], c: float, weights: list[int]) -> float:
    """Return Box's b (eq. 3)."""
    ratio = fmean(variances(c)) / fmean(variances(c), weights)
    return 1 + (1 - 1 / sum(sizes)) / (1 - 1 / len(sizes)) * (ratio - 1)


def bias_coefficient(total: int, u: float, pairing: str, c: float) -> float:
    """Return Box's b with the weights n - 1 of eq. 4."""
    sizes = SIZES[total][u][:: 1 if pairing == POSITIVE else -1]
    return _bias_coefficient(sizes, c, [size - 1 for size in sizes])


def bias_cell(u: float, pairing: str, c: float) -> Cell:
    """Make the cell of Box's b, with the reading that it was weighted by the group sizes."""
    sizes = SIZES[144][u][:: 1 if pairing == POSITIVE else -1]
    description = f"Box's bias coefficient at sizes {pattern(sizes)} and c = {c:g}"
    described = Exact(description, partial(bias_coefficient, 144, u, pairing, c))
    by_size = Exact(description, partial(_bias_coefficient, sizes, c, list(sizes)))
    return Cell("b", described, Reading("bias_weighted_by_size", by_size))


def _size_row(total: int, u: float) -> Row:
    sizes = SIZES[total][u]
    effects = [
        exact(f"f({name[0]}m)", f"Cohen's f, {name} means, sizes {pattern(sizes)}", _effect_size(sizes, name))
        for name in MEAN_SPACINGS
    ]
    inputs = [exact("n", "group size", size, "a printed input") for size in sizes]
    return Row([str(total), f"{sizes[-1] / sizes[0]:.1f}", *effects, *inputs])


class ShareBelow(MeanRate):
    """The share of statistics below a cut-off, taken from the engine's count of those above it."""

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        above = super().estimate(rates, published_run)
        return above._replace(value=1 - above.value)

    def describe(self) -> str:
        return super().describe().replace(" above ", " below ")


def _kurtosis_row(c: float) -> Row:
    setting = scenario(NORMAL, (18,) * 4, variances(c))
    tails = tuple(Outcome(setting, "box_andersen_kurtosis", cut) for cut in KURTOSIS_CUTS)
    below = ShareBelow((Outcome(setting, "box_andersen_kurtosis", -2.0),), RunSize(KURTOSIS_DRAWS))
    return Row(
        [
            f"{c:.1f}",
            Cell("lowest c2", ExtremeStatistic(tails, KURTOSIS_DRAWS, is_highest=False)),
            Cell("highest c2", ExtremeStatistic(tails, KURTOSIS_DRAWS, is_highest=True)),
            Cell("% c2 < -2.0", below),
        ]
    )


TABLES = [
    Table(
        "table_01",
        "Table 1",
        "Group variances for each coefficient of variation c.",
        columns("c", *GROUPS),
        [
            Row([f"{c:.1f}", *(exact("variance", f"variance at c = {c:g}", v) for v in variances(c))])
            for c in C_VALUES[1:]
        ],
        decimals=4,
    ),
    Table(
        "table_02",
        "Table 2",
        "Group means that give Cohen's f = 0.25.",
        columns("Pattern", *GROUPS),
        [
            Row([name.title(), *(exact("mean", f"{name} means", mean) for mean in means(name))])
            for name in MEAN_SPACINGS
        ],
        decimals=4,
    ),
    Table(
        "table_03",
        "Table 3",
        "Group sizes, and Cohen's f for equidistant (em) and dichotomized (dm) means.",
        columns("N", "u", "f(em)", "f(dm)", *GROUPS),
        [_size_row(total, u) for total in (144, 48) for u in U_VALUES],
    ),
    Table(
        "table_04",
        "Table 4",
        "Box's bias coefficient b at N = 144.",
        columns("c", "u", "Pairing", "b"),
        [
            Row([f"{c:.1f}", f"{u:.1f}", pairing, bias_cell(u, pairing, c)])
            for u, pairing, c in product(U_VALUES[1:], PAIRINGS, C_VALUES[1:])
        ],
        decimals=4,
    ),
    Table(
        "table_05",
        "Table 5",
        "Box and Andersen's c2 in 1,000 normal data sets of four groups of 18. Our extremes are expected values.",
        columns("c", "Lowest c2", "Highest c2", "% c2 < -2.0"),
        [_kurtosis_row(c) for c in (0.0, 0.4, 1.0)],
    ),
]
