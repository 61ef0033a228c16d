"""Figures 1 to 10."""

from collections.abc import Callable
from functools import partial
from itertools import product
from typing import TYPE_CHECKING

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    MEAN_SPACINGS,
    MEAN_TESTS,
    NORMAL,
    PAIRINGS,
    SIZE_SETTINGS,
    U_VALUES,
    Condition,
    averaged,
)
from reanova.replication.figures import POWER, Axis, Chart, Diagram, Figure, Panel, Series

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

C_AXIS = Axis("Variance heterogeneity c", [f"{c:g}" for c in C_VALUES], C_VALUES)
# The conditions that one point averages, given c.
Curve = Callable[[float], list[Condition]]


def _against_c(number: int, caption: str, curves: dict[str, Curve]) -> Chart:
    panels = [
        Panel(
            head,
            POWER,
            [Series(label, [averaged(curve(c), head) for c in C_VALUES]) for label, curve in curves.items()],
        )
        for head in MEAN_TESTS
    ]
    return Chart(f"figure_{number:02}", f"Figure {number}", caption, C_AXIS, panels, 3, is_layout_inferred=True)


def _only(condition: Condition) -> Curve:
    return lambda c: [condition._replace(c=c)]


def _normal(number: int, total: int) -> Chart:
    def curve(u: float, pairing: str, c: float) -> list[Condition]:
        return [Condition(NORMAL, total, u, pairing, c, *means) for means in product(MEAN_SPACINGS, PAIRINGS)]

    curves: dict[str, Curve] = {
        Condition(NORMAL, total, *sizes).size_label: partial(curve, *sizes) for sizes in SIZE_SETTINGS
    }
    caption = (
        f"Power with normal data, N = {total}, by size inequality u and the pairing of sizes with variances. "
        "A point averages the patterns of means and their pairings with the variances."
    )
    return _against_c(number, caption, curves)


def _skewed_equal_sizes(number: int, total: int) -> Chart:
    curves = {
        f"{name} means, {pairing}": _only(Condition(CHI_SQUARE, total, mean_pattern=name, mean_pairing=pairing))
        for name, pairing in product(MEAN_SPACINGS, PAIRINGS)
    }
    caption = (
        f"Power with chi-square data and equal sizes, N = {total}, by the means and their pairing with the variances."
    )
    return _against_c(number, caption, curves)


def _skewed_unequal_sizes(number: int, total: int, u: float) -> Chart:
    curves = {
        f"sizes {sizes}, means {means}": _only(Condition(CHI_SQUARE, total, u, sizes, 0.0, "equidistant", means))
        for sizes, means in product(PAIRINGS, PAIRINGS)
    }
    caption = (
        f"Power with chi-square data and equidistant means, N = {total}, u = {u:g}, by the pairings of sizes and "
        "of means with the variances."
    )
    return _against_c(number, caption, curves)


def _pairings(number: int, total: int, heads: tuple[str, ...]) -> Chart:
    def series(head: str, means: str, u: float) -> Series:
        points = [
            averaged([Condition(CHI_SQUARE, total, u, sizes, c, "equidistant", means) for c in C_VALUES[1:]], head)
            for sizes in PAIRINGS
        ]
        return Series(f"means {means}, u = {u:g}", points)

    panels = [Panel(head, POWER, [series(head, *curve) for curve in product(PAIRINGS, U_VALUES[1:])]) for head in heads]
    caption = (
        f"Power with chi-square data and equidistant means, N = {total}, averaged over c above 0, by size "
        "inequality u and the pairing of means with variances."
    )
    axis = Axis("Pairing of sizes with variances", PAIRINGS)
    return Chart(f"figure_{number:02}", f"Figure {number}", caption, axis, panels, len(heads), is_layout_inferred=True)


def _draw_design(canvas: "Canvas") -> None:
    falling = C_VALUES[:0:-1]
    blocks = [("equal", [*falling, 0.0])]
    for name in reversed(MEAN_SPACINGS):
        blocks += [(f"{name},\nnegative", [*falling]), (f"{name},\npositive", [*falling, 0.0])]
    c_by_row = [c for _, c_values in blocks for c in c_values]
    width = len(SIZE_SETTINGS)
    canvas.set_size_inches(7, 6.4)
    axes = canvas.subplots()
    axes.set(
        xlim=(0, width),
        ylim=(0, len(c_by_row)),
        xlabel="Size inequality u, and the pairing of sizes with variances",
    )
    axes.set_ylabel("Variance heterogeneity c")
    axes.set_xticks([x + 0.5 for x in range(width)], [f"{u:g}\n{p if u > 1 else ''}" for u, p in SIZE_SETTINGS])
    axes.set_yticks([y + 0.5 for y in range(len(c_by_row))], [f"{c:g}" for c in c_by_row])
    axes.grid(visible=False)
    axes.vlines(range(width + 1), 0, len(c_by_row), color="0.6", linewidth=0.6, clip_on=False)
    axes.hlines(range(len(c_by_row)), 0, width, color="0.6", linewidth=0.6)
    for x, y in product(range(width), (y for y, c in enumerate(c_by_row) if c == 0)):
        axes.plot([x, x + 1], [y, y + 1], color="0.2", linewidth=0.8, linestyle="-", marker="")
    top = 0
    for label, c_values in blocks:
        axes.text(width + 0.15, top + len(c_values) / 2, f"Means {label}", va="center")
        top += len(c_values)
        axes.hlines(top, 0, width, color="black", linewidth=3 if label == "equal" else 1.2, clip_on=False)


FIGURES: list[Figure] = [
    Diagram(
        "figure_01",
        "Figure 1",
        "The conditions, each run at two sample sizes and with two distributions. Diagonals mark equal variances; "
        "below the heavy line the means are equal.",
        _draw_design,
        is_layout_inferred=True,
    ),
    _normal(2, total=48),
    _skewed_equal_sizes(3, total=48),
    _skewed_unequal_sizes(4, total=48, u=3.0),
    _skewed_unequal_sizes(5, total=48, u=1.5),
    _pairings(6, total=48, heads=("W", "F*")),
    _normal(7, total=144),
    _skewed_equal_sizes(8, total=144),
    _skewed_unequal_sizes(9, total=144, u=3.0),
    _pairings(10, total=144, heads=("W",)),
]
