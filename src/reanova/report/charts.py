"""Drawing a figure: our values as filled marks, and the printed ones, where known, as hollow ones around them."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.lines import Line2D

from reanova.replication.figures import TYPE_I_ERROR, Chart, Diagram, Figure, Panel
from reanova.replication.quantities import Quantity
from reanova.report import style

Values = Callable[[Quantity], float]  # NaN where there is none
PRINTED: dict[str, Any] = {
    "linestyle": "",
    "markerfacecolor": "none",
    "markeredgewidth": 0.6,
}
# Rates that span more than this factor get a logarithmic axis, on which Bradley's band stays visible.
WIDEST_LINEAR_RANGE = 8


class Scale(NamedTuple):
    value: Values  # ours, in the unit of the figure
    unit: float


def draw(figure: Figure, scale: Scale, printed: Values) -> Canvas:
    if isinstance(figure, Diagram):
        canvas = style.canvas()
        figure.draw(canvas)
        return canvas
    rows = math.ceil(len(figure.panels) / figure.panels_per_row)
    canvas = style.canvas(height=3.9 if rows == 1 else min(1.5 + 2.0 * rows, 9.8))
    grid = canvas.subplots(rows, figure.panels_per_row, squeeze=False).ravel()
    first_of_measure: dict[str, Axes] = {}
    legend: dict[str, Any] = {}
    for index, (axes, panel) in enumerate(zip(grid, figure.panels)):
        first = first_of_measure.setdefault(panel.measure, axes)
        if first is not axes:
            axes.sharey(first)
        legend |= _draw_panel(axes, panel, figure, scale, printed)
        _label_axes(axes, index, figure, scale)
    for axes in grid[len(figure.panels) :]:
        axes.remove()
    if TYPE_I_ERROR in first_of_measure:
        _scale_levels(first_of_measure[TYPE_I_ERROR], figure, scale)
    columns = 4 if max(map(len, legend)) < 24 else 3
    canvas.legend(legend.values(), legend, loc="outside lower center", ncols=columns, handlelength=2.6)
    return canvas


def _positions(chart: Chart) -> Any:
    return np.array(chart.axis.positions or range(len(chart.axis.ticks)), dtype=float)


def _draw_panel(axes: Axes, panel: Panel, chart: Chart, scale: Scale, printed: Values) -> dict[str, Any]:
    legend: dict[str, Any] = {}
    extras: dict[str, Any] = {}
    for index, series in enumerate(panel.series):
        x = _positions(chart)
        if not chart.axis.is_connected:  # side by side, so that equal rates do not hide each other
            x += (index - (len(panel.series) - 1) / 2) * min(0.2, 0.72 / len(panel.series))
        (line,) = axes.plot(x, [scale.value(point) if point else math.nan for point in series.points], clip_on=False)
        if not chart.axis.is_connected:
            line.set_linestyle("")
        legend[series.label] = line
        theirs = np.array([printed(point) if point else math.nan for point in series.points])
        if not np.isnan(theirs).all():
            size = 7 if chart.axis.is_connected else 5.5
            axes.plot(x, theirs, color=line.get_color(), marker=line.get_marker(), markersize=size, **PRINTED)
            extras["Published value"] = Line2D([], [], color="0.3", marker="o", markersize=7, **PRINTED)
    if panel.measure == TYPE_I_ERROR:
        level = chart.alpha * scale.unit
        extras["Nominal level"] = axes.axhline(level, color="0.35", linewidth=0.7, zorder=1.5)
        extras["Bradley's band"] = axes.axhspan(level / 2, 1.5 * level, facecolor="0.92", zorder=0)
        if chart.strict_band:
            extras["Bradley's strict band"] = axes.axhspan(0.9 * level, 1.1 * level, facecolor="0.8", zorder=0)
    axes.set_title(panel.title)
    return legend | extras


def _label_axes(axes: Axes, index: int, chart: Chart, scale: Scale) -> None:
    panel, x = chart.panels[index], _positions(chart)
    axes.set_xticks(x, chart.axis.ticks)
    if chart.axis.positions is None:
        axes.set_xlim(-0.5, len(x) - 0.5)
    if not chart.axis.is_connected:
        axes.vlines(x[1:] - 0.5, 0, 1, transform=axes.get_xaxis_transform(), color="0.85", linewidth=0.5, zorder=0.5)
    if index + chart.panels_per_row < len(chart.panels):
        axes.set_xticks([])
    else:
        axes.set_xlabel(chart.axis.label)
        if max(map(len, chart.axis.ticks)) * len(x) * chart.panels_per_row > 90:
            axes.tick_params("x", labelrotation=90)
    if index % chart.panels_per_row and chart.panels[index - 1].measure == panel.measure:
        axes.tick_params(labelleft=False, which="both")
    else:
        axes.set_ylabel(panel.measure + (" (%)" if scale.unit == 100 else ""))


def _scale_levels(axes: Axes, chart: Chart, scale: Scale) -> None:
    level = chart.alpha * scale.unit
    panels = (panel for panel in chart.panels if panel.measure == TYPE_I_ERROR)
    rates = [scale.value(point) for panel in panels for series in panel.series for point in series.points if point]
    if max(rates) > WIDEST_LINEAR_RANGE * level:
        axes.set_yscale("symlog", linthresh=2 * level, linscale=0.7)
        ticks = [tick for multiple in (0, 1, 2, 4, 10, 20) if (tick := multiple * level) <= scale.unit]
        axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
        axes.set_ylim(0, max(rates) * 1.3)
        for each in axes.get_shared_y_axes().get_siblings(axes):
            if each.get_ylabel():
                each.set_ylabel(f"{each.get_ylabel()}\n(logarithmic above {2 * level:g})")
    else:
        axes.set_ylim(0, max(max(rates) * 1.08, 1.7 * level))
