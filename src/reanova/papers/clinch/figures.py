"""Figures 1 to 10. The thesis compares them in pairs, across both sample sizes, so all show power from 0 to 100%."""

from collections.abc import Callable
from functools import partial
from itertools import product
from typing import TYPE_CHECKING

from reanova.papers.clinch.design import (
    C_VALUES,
    CHI_SQUARE,
    EQUAL,
    MEAN_SPACINGS,
    MEAN_TESTS,
    NEGATIVE,
    NORMAL,
    PAIRINGS,
    POSITIVE,
    SIZE_SETTINGS,
    TOTALS,
    U_VALUES,
    Condition,
    averaged,
    to_scenario,
)
from reanova.papers.terms.figures import ILLEGIBLE, POWER, Axis, Chart, Diagram, Figure, Panel, Series
from reanova.simulation.scenarios import Scenario

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

C_AXIS = Axis("Variance heterogeneity c", [f"{c:g}" for c in C_VALUES], C_VALUES)
PAIRED = "Pairings are with the variances"
ONLY_EXTREME_SIZES = (
    f"No table prints the power for u = 1.5 or u = 2, so those curves have no published values. {ILLEGIBLE}"
)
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
    return Chart(
        f"figure_{number:02}",
        f"Figure {number}",
        caption,
        C_AXIS,
        panels,
        3,
        legend_title=PAIRED,
        is_layout_inferred=True,
    )


def _only(condition: Condition) -> Curve:
    return lambda c: [condition._replace(c=c)]


def _normal(number: int, total: int) -> Chart:
    def curve(u: float, pairing: str, c: float) -> list[Condition]:
        return [Condition(NORMAL, total, u, pairing, c, *means) for means in product(MEAN_SPACINGS, PAIRINGS)]

    curves: dict[str, Curve] = {
        "u = 1" if u == 1 else f"u = {u:g}, sizes paired {pairing}ly": partial(curve, u, pairing)
        for u, pairing in SIZE_SETTINGS
    }
    caption = (
        f"Power with normal data, N = {total}, by size inequality u and the pairing of sizes with variances. "
        f"A point averages the patterns of means and their pairings with the variances. {ONLY_EXTREME_SIZES}"
    )
    return _against_c(number, caption, curves)


def _skewed_equal_sizes(number: int, total: int) -> Chart:
    curves = {
        f"{name} means, paired {pairing}ly": _only(
            Condition(CHI_SQUARE, total, mean_pattern=name, mean_pairing=pairing)
        )
        for name, pairing in product(MEAN_SPACINGS, PAIRINGS)
    }
    caption = (
        f"Power with chi-square data and equal sizes, N = {total}, by the means and their pairing with the variances. "
        f"{ILLEGIBLE}"
    )
    return _against_c(number, caption, curves)


def _skewed_unequal_sizes(number: int, total: int, u: float) -> Chart:
    curves = {
        f"sizes paired {sizes}ly, means {means}ly": _only(
            Condition(CHI_SQUARE, total, u, sizes, 0.0, "equidistant", means)
        )
        for sizes, means in product(PAIRINGS, PAIRINGS)
    }
    caption = (
        f"Power with chi-square data and equidistant means, N = {total}, u = {u:g}, by the pairings of sizes and "
        "of means with the variances."
    )
    if u == U_VALUES[-1]:
        caption += f" {ILLEGIBLE}"
    else:
        caption += " No table prints the power for this u, so there are no published values."
    return _against_c(number, caption, curves)


def _pairings(number: int, total: int, heads: tuple[str, ...]) -> Chart:
    def series(head: str, means: str, u: float) -> Series:
        points = [
            averaged([Condition(CHI_SQUARE, total, u, sizes, c, "equidistant", means) for c in C_VALUES[1:]], head)
            for sizes in PAIRINGS
        ]
        return Series(f"u = {u:g}, means paired {means}ly", points)

    panels = [Panel(head, POWER, [series(head, *curve) for curve in product(PAIRINGS, U_VALUES[1:])]) for head in heads]
    caption = (
        f"Power with chi-square data and equidistant means, N = {total}, averaged over c above 0, by size "
        f"inequality u and the pairing of means with variances. {ONLY_EXTREME_SIZES}"
    )
    axis = Axis("Pairing of sizes with variances", PAIRINGS)
    return Chart(
        f"figure_{number:02}",
        f"Figure {number}",
        caption,
        axis,
        panels,
        len(heads),
        legend_title=PAIRED,
        is_layout_inferred=True,
    )


def _draw_design(canvas: "Canvas") -> None:
    falling = C_VALUES[:0:-1]
    blocks = {(EQUAL, POSITIVE): [*falling, 0.0]}
    for name in reversed(MEAN_SPACINGS):
        blocks |= {(name, NEGATIVE): [*falling], (name, POSITIVE): [*falling, 0.0]}
    rows = [(c, *means) for means, c_values in blocks.items() for c in c_values]
    c_by_row = [c for c, _, _ in rows]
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
    numbers: dict[Scenario, int] = {}
    for y, (c, mean_pattern, mean_pairing) in enumerate(rows):
        for x, sizes in enumerate(SIZE_SETTINGS):
            setting = to_scenario(Condition(NORMAL, TOTALS[0], *sizes, c, mean_pattern, mean_pairing))
            label = f"same as {numbers[setting]}" if setting in numbers else str(len(numbers) + 1)
            numbers.setdefault(setting, len(numbers) + 1)
            axes.text(x + 0.5, y + 0.45, label, ha="center", va="center", fontsize=7.5)
        if c == 0:
            axes.axhspan(y, y + 1, facecolor="0.9", zorder=0)
    top = 0
    for (name, pairing), c_values in blocks.items():
        label = (
            "Equal means" if name == EQUAL else f"{name.capitalize()} means,\npaired {pairing}ly\nwith the variances"
        )
        axes.text(width + 0.15, top + len(c_values) / 2, label, va="center")
        top += len(c_values)
        axes.hlines(top, 0, width, color="black", linewidth=3 if name == EQUAL else 1.2, clip_on=False)


FIGURES: list[Figure] = [
    Diagram(
        "figure_01",
        "Figure 1",
        "The conditions, numbered by us, each run at two sample sizes and with two distributions. Of the 161 cells, 3 "
        "repeat another, which leaves 158 conditions; the thesis counts 193. Shaded rows have equal variances, and "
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
