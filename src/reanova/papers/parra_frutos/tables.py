"""Tables 1 and 2, and the ratios in the prose."""

import math
from collections.abc import Sequence
from functools import partial
from itertools import product

from reanova.papers.parra_frutos.design import (
    DISTRIBUTIONS,
    EQUAL,
    FALLING,
    FOURTEEN_SIZES,
    LARGE_SIZES,
    MIXED,
    NORMAL,
    ONE_LARGE,
    RISING,
    TABLE_HEADS,
    Four,
    mixture,
    outcome,
    outlier_sd,
)
from reanova.papers.terms.quantities import Exact, MeanAbsoluteDeviation, MeanRate, Quantity, rate
from reanova.papers.terms.tables import Cell, Reading, Row, Table, columns
from reanova.simulation.scenarios import pattern

RIVAL_PROCEDURES = {
    "L50(NG)e": ("levene_noguchi_gel_divided", "levene_hines_pair"),
    "J(NG)e": ("james_ratio_noguchi_gel",),
}
SMALL_SETTINGS = list(product(FOURTEEN_SIZES, (RISING, FALLING)))
LARGE_SETTINGS = list(product(LARGE_SIZES, (RISING, ONE_LARGE, FALLING)))
Settings = Sequence[tuple[Four, Four]]


def mean_rate(head: str, name: str, settings: Settings) -> MeanRate:
    return rate(*(outcome(head, name, *setting) for setting in settings))


def _sd_plus_one(head: str, name: str, settings: Settings) -> Reading | None:
    if name != MIXED or settings[0][1] == EQUAL:
        return None
    outcomes = (outcome(head, name, *setting, sd=lambda variance: 1 + outlier_sd(variance)) for setting in settings)
    return Reading("contamination_sd_plus_one", rate(*outcomes))


def _cell(head: str, name: str, sizes: Four, variances: Four) -> Cell:
    described = outcome(head, name, sizes, variances)
    rivals: dict[str, Quantity] = {}
    if name == NORMAL:
        rivals = {key: rate(described._replace(procedure=key)) for key in RIVAL_PROCEDURES.get(head, ())}
    if name == MIXED and variances == EQUAL:
        rivals["plain_normal_null"] = rate(outcome(head, NORMAL, sizes))
        rivals["outlier_variance_3"] = rate(described._replace(scenario=mixture(sizes, (math.sqrt(3),) * 4)))
    elif name == MIXED:
        scaled = outcome(head, name, sizes).scenario._replace(variances=tuple(map(float, variances)))
        rivals["whole_mixture_scaled"] = rate(described._replace(scenario=scaled))
    return Cell(head, rate(described), _sd_plus_one(head, name, [(sizes, variances)]), rivals)


def _level_table() -> Table:
    rows = []
    for name, label in DISTRIBUTIONS.items():
        for sizes in FOURTEEN_SIZES:
            rows.append(Row([label, pattern(sizes), *(_cell(head, name, sizes, EQUAL) for head in TABLE_HEADS)]))
        deviations = (
            MeanAbsoluteDeviation(tuple(outcome(head, name, x) for x in FOURTEEN_SIZES)) for head in TABLE_HEADS
        )
        rows.append(Row([label, "Mean absolute deviation", *map(Cell, TABLE_HEADS, deviations)]))
    caption = "Type I error in small, unequal samples, with estimated critical values."
    return Table("table_01", "Table 1", caption, columns("Distribution", "Sizes", *TABLE_HEADS), rows, decimals=3)


def _mean_of_small(head: str, name: str) -> Cell:
    return Cell(head, mean_rate(head, name, SMALL_SETTINGS), _sd_plus_one(head, name, SMALL_SETTINGS))


def _mean_of_large(head: str, name: str) -> Cell:
    two_patterns = mean_rate(head, name, [setting for setting in LARGE_SETTINGS if setting[1] != FALLING])
    reading = None if name == MIXED else Reading("large_mean_two_patterns", two_patterns)
    return Cell(head, mean_rate(head, name, LARGE_SETTINGS), reading)


def _power_table() -> Table:
    rows = []
    for name, label in DISTRIBUTIONS.items():
        for setting in SMALL_SETTINGS:
            rows.append(Row([label, *map(pattern, setting), *(_cell(head, name, *setting) for head in TABLE_HEADS)]))
        rows.append(Row([label, "Mean, small samples", "", *(_mean_of_small(head, name) for head in TABLE_HEADS)]))
        rows.append(Row([label, "Mean, large samples", "", *(_mean_of_large(head, name) for head in TABLE_HEADS)]))
    caption = "Power in small, unequal samples, with estimated critical values."
    heads = columns("Distribution", "Sizes", "Variances", *TABLE_HEADS)
    return Table("table_02", "Table 2", caption, heads, rows, decimals=3)


def _kappa_squared(n: int) -> float:
    return 2 / math.pi * (1 - 1 / n)


def _variance_of_z(n: int) -> float:
    return (n - 2) / n + math.pi / (2 * n) - _kappa_squared(n)


def _ratio_row(head: str, n: int, reference: int) -> Row:
    label, function = {
        "null_hypothesis_coefficient": ("κ²", _kappa_squared),
        "variance_ratio_z": ("var Z", _variance_of_z),
        "variance_ratio_z_over_kappa": ("var (Z / κ)", lambda n: _variance_of_z(n) / _kappa_squared(n)),
    }[head]
    description = f"{label} at n = {n} over that at n = {reference}"
    return Row([description, Cell(head, Exact(description, partial(float, function(n) / function(reference))))])


RATIOS = [
    *(_ratio_row("null_hypothesis_coefficient", n, 4) for n in (10, 18, 22)),
    *(_ratio_row(head, n, 22) for head in ("variance_ratio_z", "variance_ratio_z_over_kappa") for n in (4, 10, 18)),
    _ratio_row("variance_ratio_z_over_kappa", 4, 30),
]
TABLES = [
    _level_table(),
    _power_table(),
    Table(
        "text",
        "Section 1",
        "Approximate moments of the deviations Z from the median, with normal data.",
        columns("Ratio", "Value"),
        RATIOS,
        decimals=2,
    ),
]
