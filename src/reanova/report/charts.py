"""Drawing a figure: our values as filled marks, and the printed ones, where known, as rings around them."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas
from matplotlib.lines import Line2D

from reanova.audit.paper_audit import PrintedPoint
from reanova.papers.terms.figures import TYPE_I_ERROR, Chart, Diagram, Figure, Panel, YAxis
from reanova.papers.terms.quantities import Quantity
from reanova.report import style

PrintedPoints = Callable[[Quantity], PrintedPoint]
RING: dict[str, Any] = {"linestyle": "", "marker": "o", "markerfacecolor": "none", "markeredgewidth": 0.6}
CROSS: dict[str, Any] = {"linestyle": "", "marker": "x", "color": style.DEVIATES, "markeredgewidth": 1.3, "zorder": 3}
PUBLISHED, MISPRINT = "Published value", "Rests on a probable misprint"
INTERVAL = "95% Monte Carlo interval"
LEGEND_WIDTH = 118  # characters, of which each column needs eight for its mark
MARKER_SIZE = 3.6  # points, unless the markers are crowded
HIGH_TICKS = (0.01, 0.05, 0.2, 0.5, 1)  # on the logarithmic part of an axis
MARGIN = 0.03  # of an axis, kept free beyond a point for which it had to widen


class Scale(NamedTuple):
    """The source of our values for a figure, and their unit."""

    value: Callable[[Quantity], float]  # ours, in the unit of the figure
    unit: float
    error: Callable[[Quantity], float] | None = None  # the standard error of our value, if it is to be drawn


def draw(figure: Figure, scale: Scale, printed: PrintedPoints) -> Canvas:
    """Draw a figure from its own points alone."""
    if isinstance(figure, Diagram):
        canvas = style.canvas()
        figure.draw(canvas)
        return canvas
    rows = math.ceil(len(figure.panels) / figure.panels_per_row)
    canvas = style.canvas(height=4.8 if rows == 1 else min(1.5 + 2.0 * rows, 9.8))
    grid = canvas.subplots(rows, figure.panels_per_row, squeeze=False).ravel()
    sharing: dict[tuple[str, YAxis], list[Axes]] = {}
    legend: dict[str, Any] = {}
    notes: dict[str, Any] = {}
    for index, (axes, panel) in enumerate(zip(grid, figure.panels)):
        sharing.setdefault((panel.measure, panel.y_axis), []).append(axes)
        _draw_series(axes, panel, figure, scale, printed, legend, notes)
        _label_axes(axes, index, figure, scale)
    for axes in grid[len(figure.panels) :]:
        axes.remove()
    for (measure, y_axis), siblings in sharing.items():
        low, high = _limits(y_axis, siblings, scale.unit)
        if y_axis.is_logarithmic:  # it can be read only if it ends at a tick
            reach = max(high, *(axes.dataLim.y1 for axes in siblings))
            high = min((tick * scale.unit for tick in HIGH_TICKS if tick * scale.unit >= reach), default=high)
        for axes in siblings:
            if y_axis.is_logarithmic:
                _make_logarithmic(axes, figure.nominal_level, scale.unit)
            axes.set_ylim(low, high)
            if measure == TYPE_I_ERROR:
                notes |= _mark_level(axes, figure, scale.unit)
            if y_axis.low < 0:
                notes["Zero"] = axes.axhline(0, color="0.35", linewidth=0.7, zorder=1.5)
    legend |= notes
    columns = min(4, LEGEND_WIDTH // (max(map(len, legend)) + 8)) or 1
    canvas.legend(
        legend.values(), legend, loc="outside lower center", ncols=columns, handlelength=2.6, title=figure.legend_title
    )
    return canvas


def _positions(chart: Chart) -> Any:
    return np.array(chart.axis.positions or range(len(chart.axis.ticks)), dtype=float)


def _draw_series(
    axes: Axes,
    panel: Panel,
    chart: Chart,
    scale: Scale,
    printed: PrintedPoints,
    legend: dict[str, Any],
    notes: dict[str, Any],
) -> None:
    """Draw a panel's points. Add its series to `legend`, and the other marks that it uses to `notes`."""
    size = _marker_size(chart)
    ring = size * (1.6 if size < MARKER_SIZE else 1.9)
    for index, series in enumerate(panel.series):
        x, look = _positions(chart), style.look(index if series.look is None else series.look)
        if not chart.axis.is_connected:
            look["linestyle"] = ""
        if not chart.axis.is_connected and series.shows == "both":  # so that equal rates do not hide each other
            x += (index - (len(panel.series) - 1) / 2) * min(0.2, 0.8 / len(panel.series))
        if series.shows != "published":
            ours = [scale.value(point) if point else math.nan for point in series.points]
            (legend[series.label],) = axes.plot(x, ours, clip_on=False, markersize=size, **look)
            if scale.error:
                reach = 1.96 * np.array([scale.error(point) if point else math.nan for point in series.points])
                axes.vlines(x, ours - reach, ours + reach, color=look["color"], linewidth=0.7)
                notes[INTERVAL] = Line2D([], [], color="black", linestyle="", marker="|", markersize=8)
        theirs = [printed(point) if point else PrintedPoint() for point in series.points]
        values = np.array([point.value for point in theirs])
        if series.shows == "ours" or np.isnan(values).all():
            continue
        (rings,) = axes.plot(x, values, color=look["color"], markersize=ring, clip_on=False, **RING)
        if series.shows == "published":
            legend[series.label] = rings
        else:
            notes[PUBLISHED] = Line2D([], [], color="black", markersize=ring, **RING)
        if any(flags := [point.has_misprint for point in theirs]):
            (notes[MISPRINT],) = axes.plot(x[flags], values[flags], markersize=2 * size, clip_on=False, **CROSS)


def _marker_size(chart: Chart) -> float:
    """Return a size, in points, at which markers that stand side by side do not overlap."""
    most_series = max(sum(series.shows == "both" for series in panel.series) for panel in chart.panels)
    across = most_series * len(chart.axis.ticks) * chart.panels_per_row
    return MARKER_SIZE if chart.axis.is_connected else float(np.clip(340 / max(across, 1), 2.2, MARKER_SIZE))


def _label_axes(axes: Axes, index: int, chart: Chart, scale: Scale) -> None:
    panel, x = chart.panels[index], _positions(chart)
    axes.set_title(panel.title)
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
    left = chart.panels[index - 1]
    if index % chart.panels_per_row and (left.measure, left.y_axis) == (panel.measure, panel.y_axis):
        axes.tick_params(labelleft=False, which="both")
    else:
        axes.set_ylabel((panel.y_axis.label or panel.measure) + (" (%)" if scale.unit == 100 else ""))


def _limits(y_axis: YAxis, siblings: list[Axes], unit: float) -> tuple[float, float]:
    """Return the declared limits, widened to hold every point that these axes show."""
    values = np.concatenate([np.asarray(line.get_ydata(), dtype=float) for axes in siblings for line in axes.lines])
    least, most = float(np.nanmin(values)), float(np.nanmax(values))
    low, high = unit * y_axis.low, unit * y_axis.high
    length = high - low
    if y_axis.slides:
        low = min(max((least + most - length) / 2, 0), unit - length)
        high = low + length
    return low if least >= low else least - MARGIN * length, high if most <= high else most + MARGIN * length


def _mark_level(axes: Axes, chart: Chart, unit: float) -> dict[str, Any]:
    """Draw the nominal level and Bradley's bands, and return their entries in the legend."""
    level = chart.nominal_level * unit
    marks: dict[str, Any] = {
        f"Nominal {100 * chart.nominal_level:g}%": axes.axhline(level, color="0.35", lw=0.7, zorder=1.5)
    }
    marks["Bradley's band"] = axes.axhspan(level / 2, 1.5 * level, facecolor="0.92", zorder=0)
    if chart.strict_band:
        marks["Bradley's strict band"] = axes.axhspan(0.9 * level, 1.1 * level, facecolor="0.8", zorder=0)
    return marks


def _make_logarithmic(axes: Axes, alpha: float, unit: float) -> None:
    linear_up_to = 2 * alpha * unit
    axes.set_yscale("symlog", linthresh=linear_up_to, linscale=1.0)
    above = [tick * unit for tick in HIGH_TICKS if tick > 3 * alpha]
    ticks = [tick for tick in (0, alpha * unit, linear_up_to, *above) if tick <= unit]
    axes.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    if axes.get_ylabel():
        axes.set_ylabel(f"{axes.get_ylabel()}\n(log scale above {linear_up_to:g})")
