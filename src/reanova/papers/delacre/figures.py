"""Figures 1 to 15, each with the table of its points."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from reanova.papers.delacre.consistency import ConsistencyAtEqualVariances, consistency
from reanova.papers.delacre.design import (
    CONFIGURATIONS,
    HEADS,
    LEFT,
    PLOTTED,
    RIGHT,
    Setting,
    in_cells,
    mean_rate,
    nominal_scenario,
)
from reanova.papers.terms.figures import POWER, TYPE_I_ERROR, Axis, Chart, Diagram, Figure, Panel, Series, YAxis
from reanova.papers.terms.quantities import Quantity, rate
from reanova.papers.terms.tables import Cell, Column, Row, Table
from reanova.simulation.scenarios import Outcome

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas

CONSISTENCY = "Consistency, (O − E) / E"
MEASURES: dict[str, Callable[[list[Setting], str], Quantity]] = {
    TYPE_I_ERROR: mean_rate,
    POWER: mean_rate,
    CONSISTENCY: consistency,
}
# These are the axes of the authors' images, where each figure has a window of its own for power.
Y_AXES = {
    TYPE_I_ERROR: YAxis(0.02, 0.14, label="Averaged Type I error rate"),
    POWER: YAxis(0, 0.3, slides=True, label="Averaged power"),
    CONSISTENCY: YAxis(-0.4, 0.8, label="Averaged consistency, (O − E) / E"),
}


def _cells(letters: str) -> str:
    return f"cell {letters}" if len(letters) == 1 else f"cells {' and '.join(letters)}"


class Plot(NamedTuple):
    """One of the paper's figures, with the cells of Table 1 that it averages."""

    number: int
    letters: str  # the cells of Table 1 that the authors' image shows
    subject: str
    letters_in_caption: str = ""  # where the printed caption names others

    @property
    def shift(self) -> int:
        return int(self.number > 6)

    @property
    def measures(self) -> tuple[str, ...]:
        return (POWER, CONSISTENCY) if self.shift else (TYPE_I_ERROR,)

    @property
    def caption(self) -> str:
        measures = "Power and consistency" if self.shift else TYPE_I_ERROR
        caption = f"{measures} for three groups: {self.subject} (averaged over {_cells(self.letters)} of Table 1)."
        if self.letters_in_caption:
            caption += f" We follow the authors' image, whose caption names {_cells(self.letters_in_caption)}."
        return caption

    def point(self, measure: str, configuration: str, head: str, letters: str = "") -> Quantity:
        """Return the quantity behind one point of the figure."""
        return MEASURES[measure](in_cells(letters or self.letters, configuration, self.shift), head)


PLOTS = [
    Plot(2, "a", "equal SDs and sizes"),
    Plot(3, "bc", "equal SDs, unequal sizes"),
    Plot(4, "dg", "unequal SDs, equal sizes"),
    Plot(5, "ei", "sizes and SDs paired positively"),
    Plot(6, "fh", "sizes and SDs paired negatively", "fg"),
    Plot(7, "a", "equal SDs and sizes"),
    Plot(8, "b", "equal SDs, and the raised group is the largest"),
    Plot(9, "c", "equal SDs, and the raised group is the smallest"),
    Plot(10, "d", "equal sizes, and the raised group has the largest SD"),
    Plot(11, "g", "equal sizes, and the raised group has the smallest SD"),
    Plot(12, "e", "the raised group has the largest size and SD", "f"),
    Plot(13, "f", "the raised group has the smallest size and the largest SD", "h"),
    Plot(14, "h", "the raised group has the largest size and the smallest SD", "e"),
    Plot(15, "i", "the raised group has the smallest size and SD"),
]


def _cell(plot: Plot, measure: str, name: str, head: str) -> Cell:
    rivals: dict[str, Quantity] = {}
    if plot.letters_in_caption:
        rival = "cells_of_figure_6_caption" if plot.number == 6 else "cells_of_power_captions"
        rivals[rival] = plot.point(measure, name, head, plot.letters_in_caption)
    if name == "right_left_skewed" and measure == POWER:
        mirrored = (nominal_scenario(LEFT, RIGHT, *setting[1:]) for setting in in_cells(plot.letters, name, 1))
        rivals["left_then_right"] = rate(*(Outcome(scenario, HEADS[head]) for scenario in mirrored))
    if name == "chi_square_left_skewed":
        rivals["last_group_right_skewed"] = plot.point(measure, "chi_square_right_skewed", head)
    point = plot.point(measure, name, head)
    if measure == CONSISTENCY and plot.letters not in "abc":
        rivals["expected_at_equal_variances"] = ConsistencyAtEqualVariances(point.outcomes)
    return Cell(head, point, rivals=rivals)


def _points(plot: Plot) -> Table:
    heads = [(measure, head) for measure in plot.measures for head in HEADS]
    rows = [
        Row([CONFIGURATIONS[name].label, *(_cell(plot, measure, name, head) for measure, head in heads)])
        for name in PLOTTED
    ]
    all_columns = [Column("Distribution"), *(Column(head, measure) for measure, head in heads)]
    return Table(f"figure_{plot.number:02}", f"Figure {plot.number}", plot.caption, all_columns, rows, decimals=4)


def _chart(plot: Plot) -> Chart:
    def series(measure: str, name: str) -> Series:
        return Series(CONFIGURATIONS[name].label, [plot.point(measure, name, head) for head in HEADS])

    panels = [
        Panel("", measure, [series(measure, name) for name in PLOTTED], Y_AXES[measure]) for measure in plot.measures
    ]
    axis = Axis("Test", list(HEADS))
    caption = f"{plot.caption} The published values are computed from the authors' workbooks."
    if plot.shift:
        caption += " Consistency compares the observed power O with the power E expected for normal data."
    return Chart(
        f"figure_{plot.number:02}",
        f"Figure {plot.number}",
        caption,
        axis,
        panels,
        len(panels),
        strict_band=True,
    )


def _draw_legend(canvas: "Canvas") -> None:
    canvas.set_size_inches(4, 2.2)
    axes = canvas.subplots()
    for name in PLOTTED:
        axes.plot([], [], label=CONFIGURATIONS[name].label)
    axes.legend(loc="center", handlelength=5, title="Distributions")
    axes.set_axis_off()


LEGEND = "The legend of Figures 2 to 15. Where two shapes are named, the second is that of the last group."
POINTS = [_points(plot) for plot in PLOTS]
FIGURES: list[Figure] = [Diagram("figure_01", "Figure 1", LEGEND, _draw_legend), *map(_chart, PLOTS)]
