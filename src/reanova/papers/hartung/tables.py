"""Tables I to XX, and the moments in the prose."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import product

from reanova.papers.hartung.design import (
    DESIGNS,
    GROUP_COUNTS,
    HEADS,
    ONE_APART,
    SHAPES,
    SPACED,
    Line,
    Triple,
)
from reanova.papers.terms.quantities import Exact, Quantity
from reanova.papers.terms.tables import Cell, Column, Row, Table, columns
from reanova.simulation.rates import RunSize
from reanova.simulation.scenarios import pattern

NUMERALS = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX"
LABELS = [Column("Pattern"), Column("Sizes", is_guide=True), Column("Variances", is_guide=True)]
REPEATS = {3: "", 6: " twice", 9: " three times"}  # of a pattern of three, by the number of groups


def _table(number: int, caption: str, heads: Sequence[Column], rows: Sequence[Row]) -> Table:
    return Table(f"table_{number:02}", f"Table {NUMERALS.split()[number - 1]}", caption, heads, rows, decimals=1)


def _design_table(number: int, group_counts: Sequence[int]) -> Table:
    heads = columns("Pattern", "i")
    for k in group_counts:
        heads += columns(*map(str, range(1, k + 1)), group=f"K = {k}")
    repeats = sum(group_counts) // 3
    rows = [
        Row([design.pattern, label, *map(str, values * repeats)])
        for design in DESIGNS
        for label, values in (("n", design.sizes), ("σ²", design.variances))
    ]
    return _table(number, f"Sizes and variances for K = {' and '.join(map(str, group_counts))}.", heads, rows)


def _rivals(line: Line, head: str) -> dict[str, Quantity]:
    rivals: dict[str, Quantity] = {}
    if any(line.means):
        is_adjusted = line.threshold == "size_adjusted"
        rivals["lines_swapped"] = line._replace(threshold="nominal" if is_adjusted else "size_adjusted").rate(head)
        if is_adjusted:
            rivals["null_sample_100000"] = replace(line.rate(head), run=RunSize(10_000, 100_000))
            rivals["no_critical_value_noise"] = replace(line.rate(head), run=RunSize(10_000))
    if head == "W*" and line.threshold == "nominal":
        rivals["phi_mild"] = line.rate("welch_mildly_adjusted")
        rivals["phi_unbiased"] = line.rate("welch_unbiased")
    return rivals


def _row(line: Line, *more_labels: str) -> Row:
    letter, sizes, variances = line.design
    cells = [Cell(head, line.rate(head), rivals=_rivals(line, head)) for head in HEADS]
    is_unadjusted_power = any(line.means) and line.threshold == "nominal"
    guides = [pattern(numbers) + REPEATS[line.k] for numbers in (sizes, variances)]
    return Row([letter, *guides, *more_labels, *cells], is_unadjusted_power)


def _level_table(number: int, shape: str, k: int) -> Table:
    caption = f"Type I error (%) at the nominal 5% level: {shape} data, K = {k}."
    rows = [_row(Line(shape, k, design)) for design in DESIGNS]
    return _table(number, caption, LABELS + columns(*HEADS, group="Type I error (%)"), rows)


def _power_table(number: int, shape: str, means: Triple, k: int) -> Table:
    setting = f"{shape} data, K = {k}, means {pattern(means * (k // 3))}"
    caption = f"Power (%), size-adjusted and (in italics) unadjusted: {setting}."
    rows = []
    for design in DESIGNS:
        rows.append(_row(Line(shape, k, design, means, "size_adjusted"), "size-adjusted"))
        rows.append(_row(Line(shape, k, design, means), "nominal"))
    return _table(
        number, caption, [*LABELS, Column("Critical value", is_guide=True), *columns(*HEADS, group="Power (%)")], rows
    )


def _moments() -> Table:
    dfs = (1, 2, 3, 5)
    moments = {"skewness": lambda df: math.sqrt(8 / df), "excess": lambda df: 12 / df}
    rows = [
        Row([name, *(Cell(name, Exact(f"{name} of chi-square({df})", partial(moment, df))) for df in dfs)])
        for name, moment in moments.items()
    ]
    heads = columns("Moment") + columns(*map(str, dfs), group="Degrees of freedom")
    return Table("text", "Section 3", "Skewness and excess of the four chi-square distributions.", heads, rows)


TABLES = [
    _design_table(1, (3, 6)),
    _design_table(2, (9,)),
    _level_table(3, "normal", k=3),
    _level_table(4, "normal", k=6),
    _level_table(5, "normal", k=9),
    _level_table(6, "nonnormal", k=3),
    _level_table(7, "nonnormal", k=6),
    _level_table(8, "nonnormal", k=9),
    *(
        _power_table(number, *setting)
        for number, setting in enumerate(product(SHAPES, (ONE_APART, SPACED), GROUP_COUNTS), 9)
    ),
    _moments(),
]
