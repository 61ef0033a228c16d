"""Tables 1 to 6, and the rates in the prose."""

from collections.abc import Sequence
from functools import partial

from reanova.papers.mendes import readings
from reanova.papers.mendes.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EQUAL_SIZES,
    HEADS,
    RISING_SIZES,
    UNEQUAL_SIZES,
    VARIANCE_RATIOS,
    Condition,
    null,
)
from reanova.papers.terms.quantities import Exact
from reanova.papers.terms.tables import Cell, Row, Table, columns
from reanova.simulation.scenarios import pattern

MOMENTS = ("Mean", "Variance", "Skewness", "Kurtosis")


def _moment(family: str, parameters: Sequence[float], index: int) -> float:
    from scipy import stats

    return float(getattr(stats, family)(*parameters).stats("mvsk")[index])


def _distribution_table() -> Table:
    shapes = {
        "t(5)": ("t", [5.0]),
        "χ²(3)": ("chi2", [3.0]),
        "β(6,1.5)": ("beta", [6, 1.5]),
        "ω(1.5,1)": ("weibull_min", [1.5]),
    }
    rows = []
    for label, shape in shapes.items():
        moments = [Exact(f"{name} of {label}", partial(_moment, *shape, i)) for i, name in enumerate(MOMENTS)]
        rows.append(Row([label, *map(Cell, MOMENTS, moments)]))
    caption = "Moments of the four distributions before they are standardised. Kurtosis is the excess."
    return Table("table_01", "Table 1", caption, columns("Distributions", *MOMENTS), rows, decimals=2)


def _cells(condition: Condition) -> list[Cell]:
    return [
        Cell(head, condition.rate(head), readings.reading(condition, head), readings.rivals(condition, head))
        for head in HEADS
    ]


def _size_label(sizes: tuple[int, ...]) -> str:
    return str(sizes[0]) if len(set(sizes)) == 1 else pattern(sizes)


def _level_table() -> Table:
    heads = columns("Distr") + columns("n", *HEADS, group="k = 2") + columns("n", *HEADS, group="k = 3")
    rows = [
        Row(
            [
                label,
                _size_label(two),
                *_cells(null(name, two)),
                _size_label(three),
                *_cells(null(name, three)),
            ]
        )
        for name, label in DISTRIBUTIONS.items()
        for two, three in zip(*(EQUAL_SIZES[k] + RISING_SIZES[k] for k in (2, 3)), strict=True)
    ]
    return Table("table_02", "Table 2", "Type I error (%) for two and for three groups.", heads, rows, decimals=2)


def _power_table(number: int, k: int, is_balanced: bool) -> Table:
    mild, strong = VARIANCE_RATIOS[k]
    heads = columns("Distr", "n") + columns(*HEADS, group=pattern(mild)) + columns(*HEADS, group=pattern(strong))
    rows = [
        Row(
            [
                label,
                _size_label(sizes),
                *_cells(Condition(name, sizes, mild)),
                *_cells(Condition(name, sizes, strong)),
            ]
        )
        for name, label in DISTRIBUTIONS.items()
        for sizes in (EQUAL_SIZES if is_balanced else UNEQUAL_SIZES)[k]
    ]
    caption = f"Power (%) for {k} groups of {'equal' if is_balanced else 'unequal'} size, by variance ratio."
    return Table(f"table_{number:02}", f"Table {number}", caption, heads, rows, decimals=2)


def _prose() -> Table:
    quoted = Cell("Bart", None, not_comparable="quoted from Lim and Loh (1996), and no result of this paper")
    rows = [
        *(Row([f"χ²(3), {k} groups of 16", *_cells(null(CHI_SQUARE, (16,) * k))]) for k in (2, 3)),
        Row(["t(5), groups of 10 and of 20, from Lim and Loh: both Bartlett", quoted, quoted, "", "", "", ""]),
    ]
    return Table("text", "Sections 3 and 4", "Type I errors (%) in the prose.", columns("Setting", *HEADS), rows, 2)


TABLES = [
    _distribution_table(),
    _level_table(),
    _power_table(3, k=2, is_balanced=True),
    _power_table(4, k=3, is_balanced=True),
    _power_table(5, k=2, is_balanced=False),
    _power_table(6, k=3, is_balanced=False),
    _prose(),
]
