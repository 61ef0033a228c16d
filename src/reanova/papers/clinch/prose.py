"""The numbers in the prose."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from typing import ClassVar

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    DISTRIBUTIONS,
    MEAN_SPACINGS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    SCENARIOS,
    SIZE_SETTINGS,
    TOTALS,
    Condition,
    averaged,
)
from reanova.papers.clinch.method_tables import bias_cell, exact
from reanova.papers.clinch.result_tables import DISTINCT_NULLS
from reanova.papers.terms.extremes import LargestExcess
from reanova.papers.terms.quantities import Estimate, Exact, OfRates
from reanova.papers.terms.tables import Cell, Reading, Row, Table, columns
from reanova.simulation.rates import Rates, RunSize

ROUGH = "a rough figure in the prose"


@dataclass(frozen=True)
class Gain(OfRates):
    """The mean of the second half of the terms less that of the first."""

    summary: ClassVar[str] = "gain from c = 0 to c = 1"

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        half = len(self.terms) // 2
        return self.weighted_sum([-1 / half] * half + [1 / half] * half, rates, published_run)


def _nominal_power(n: int, f: float) -> float:
    from scipy.special import fdtri, ncfdtr

    return float(1 - ncfdtr(3, 4 * n - 4, 4 * n * f**2, float(fdtri(3, 4 * n - 4, 0.95))))


def _power_row(n: int, f: float) -> tuple[str, Cell]:
    label = f"Power of F at n = {n} and f = {f:.2f}, as a proportion"
    return label, Cell("F", Exact(label, partial(_nominal_power, n, f)), not_comparable="quoted from Cohen's tables")


def _excess_row(head: str, distribution: str, total: int) -> tuple[str, Cell]:
    def excess(*names: str) -> LargestExcess:
        return LargestExcess(
            tuple(Condition(x, total, *setting).outcome(head) for x in names for setting in DISTINCT_NULLS)
        )

    rivals = {"both_distributions": excess(*DISTRIBUTIONS)} if total == 144 else {}
    label = f"Largest excess of {head} over 5%, {DISTRIBUTIONS[distribution].lower()}, N = {total}"
    return label, Cell(head, excess(distribution), rivals=rivals)


def _skewed(size_pairing: str, mean_pairing: str, c_values: tuple[float, ...]) -> list[Condition]:
    return [
        Condition(CHI_SQUARE, 48, 3.0, size_pairing, c, name, mean_pairing) for c in c_values for name in MEAN_SPACINGS
    ]


def _mean_power_row(head: str, size_pairing: str) -> tuple[str, Cell]:
    power = averaged(_skewed(size_pairing, POSITIVE, C_VALUES[1:]), head)
    label = f"Mean power of {head}: chi-square, N = 48, u = 3, {size_pairing}; means paired positively"
    return label, Cell(head, power, not_comparable=ROUGH)


def _relabelled_power_row(size_pairing: str, in_the_prose: str) -> tuple[str, Cell]:
    """Make the row of one of W's two figures, which the prose gives under each other's pairing."""
    label, cell = _mean_power_row("W", size_pairing)
    rival = averaged(_skewed(in_the_prose, POSITIVE, C_VALUES[1:]), "W")
    return f"{label} (the prose has {in_the_prose} for the sizes)", replace(cell, rivals={"labels_of_the_prose": rival})


def _gain_row(head: str, size_pairing: str) -> tuple[str, Cell]:
    gain = Gain(tuple(condition.outcome(head) for condition in _skewed(size_pairing, NEGATIVE, (0.0, 1.0))))
    label = f"Gain of {head} from c = 0 to 1: chi-square, N = 48, u = 3, {size_pairing}; means paired negatively"
    return label, Cell(head, gain, not_comparable=ROUGH)


def _two_sigma_row(replications: int) -> tuple[str, Cell]:
    label = f"Two standard errors of a proportion of 0.05 in {replications:,} data sets"
    sigma = math.sqrt(0.05 * 0.95 / replications)
    rivals = {"one_sigma": Exact("one standard error", partial(float, sigma))}
    return label, replace(exact("2 sigma_p", label, 2 * sigma), rivals=rivals)


def overall_power(head: str) -> Cell:
    """Make the cell of a variance test's mean power over all conditions with equal means."""
    settings = product(DISTRIBUTIONS, TOTALS, SIZE_SETTINGS, C_VALUES[1:])
    conditions = [Condition(name, total, u, pairing, c) for name, total, (u, pairing), c in settings]
    unequal = [condition for condition in conditions if condition.u > 1]
    return Cell(head, averaged(conditions, head), Reading("mean_power_of_unequal_sizes", averaged(unequal, head)))


NUMBERS = [
    ("Lowest bias coefficient", bias_cell(3.0, POSITIVE, 1.0)),
    ("Highest bias coefficient", bias_cell(3.0, NEGATIVE, 1.0)),
    (
        "Conditions per N and distribution",
        exact("count", "distinct conditions in Figure 1", len(SCENARIOS) / 4),
    ),
    ("Conditions in all", exact("count", "distinct conditions", len(SCENARIOS))),
    *(_power_row(n, f) for n in (36, 12) for f in (0.25, 0.20)),
    _excess_row("F*", NORMAL, 48),
    _excess_row("W", CHI_SQUARE, 48),
    _excess_row("F*", NORMAL, 144),
    _relabelled_power_row(POSITIVE, in_the_prose=NEGATIVE),
    _relabelled_power_row(NEGATIVE, in_the_prose=POSITIVE),
    _mean_power_row("F*", POSITIVE),
    _mean_power_row("F*", NEGATIVE),
    *(_gain_row(head, pairing) for pairing in (POSITIVE, NEGATIVE) for head in ("W", "F*")),
    _two_sigma_row(24_000),
    *((f"Mean power of {head} with equal means", overall_power(head)) for head in ("Box-Scheffe", "Brown & Forsythe")),
    _two_sigma_row(2_000),
]
TABLE = Table("text", "The prose", "Numbers in the prose.", columns("Quantity", "Value"), [Row(row) for row in NUMBERS])
