"""Pictures of how printed and reproduced values agree."""

from collections.abc import Container, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike

from reanova.audit.records import CellRecord, Findings
from reanova.papers import load
from reanova.papers.terms.quantities import Array, MeanRate
from reanova.procedures.keys import hypothesis_of
from reanova.report import style, wording

DAGGER = Path([(0, -1), (0, 1), (-0.5, 0.4), (0.5, 0.4)], [Path.MOVETO, Path.LINETO] * 2)
MARKS: dict[str, tuple[str | Path, str, float]] = {
    "agrees": ("o", style.AGREES, 1.8),
    "explained": (DAGGER, style.EXPLAINED, 5),
    "deviates": ("x", style.DEVIATES, 4.5),
}
LABELS = {"agrees": "agrees", "explained": "explained by a method or run size that we infer", "deviates": "deviates"}
TYPE_I_ERROR, POWER, ANY_RATE = "Type I error rate", "Power", "Rejection rate"
FEW_POINTS = 50  # up to which larger marks do not hide each other
WIDEST_Z = 6


def overview(papers: Sequence[Findings], nulls: Container[tuple[int, int]] | None = None) -> Figure:
    """Plot the printed rates against ours, with a panel for each paper's Type I error rates and one for its powers."""
    if len(papers) == 1:
        (found,) = papers
        kinds = rates_by_kind(found, nulls)
        canvas = style.canvas(1.85, 0.2 + 1.5 * len(kinds))
        for axes, (kind, cells) in zip(canvas.subplots(1, len(kinds), squeeze=False)[0], kinds.items()):
            _plot_rates(axes, cells, found.unit, kind)
            axes.set(title=kind, xlabel="Our rate (%)")
        canvas.axes[0].set_ylabel("Printed (%)")
        return canvas

    canvas = style.canvas(3.1, max(4.8, 0.4 + 1.2 * len(papers)))
    for column, found in zip(canvas.subplots(2, len(papers)).T, papers):
        for axes, (kind, cells) in zip(column, rates_by_kind(found).items()):
            _plot_rates(axes, cells, found.unit, kind)
            if found is papers[0]:
                axes.set_ylabel(f"{kind}\nPrinted (%)")
        column[0].set_title(wording.short_name(found))
        column[1].tick_params(labelleft=found is papers[0])
    canvas.axes[len(papers) + len(papers) // 2].set_xlabel("Our rate (%)")
    canvas.align_ylabels()
    marks = canvas.axes[0].lines[-len(MARKS) :]
    canvas.legend(marks, LABELS.values(), loc="outside lower center", ncols=3, markerscale=2, columnspacing=1)
    return canvas


def rates_by_kind(found: Findings, nulls: Container[tuple[int, int]] | None = None) -> dict[str, list[CellRecord]]:
    """Divide printed rates into Type I error rates and powers. A study names its null cells by row and column."""
    simulated = {(cell.item, cell.row, cell.column): cell for cell in found.cells if not np.isnan(cell.z)}
    if nulls is not None:
        levels, powers = (
            [x for x in simulated.values() if ((x.row, x.column) in nulls) == is_null] for is_null in (True, False)
        )
        return {kind: cells for kind, cells in ((TYPE_I_ERROR, levels), (POWER, powers)) if cells} or {ANY_RATE: []}
    if not found.is_paper:
        return {ANY_RATE: list(simulated.values())}
    kinds: dict[str, list[CellRecord]] = {TYPE_I_ERROR: [], POWER: []}
    for table in load(found.key).tables:
        for row, column, cell in table.cells():
            # A subclass is the share of something other than rejections.
            if type(cell.quantity) is MeanRate and (record := simulated.get((table.name, row, column))):
                is_null = all(x.scenario.is_null_for(hypothesis_of(x.procedure)) for x in cell.quantity.outcomes)
                kinds[TYPE_I_ERROR if is_null else POWER].append(record)
    return kinds


def _plot_rates(axes: Axes, cells: Sequence[CellRecord], unit: float, kind: str) -> None:
    """Plot these rates in percent, on axes that fit them. Those that agree lie on the diagonal."""
    points = np.reshape([(x.reproduced, x.reproduced + x.difference) for x in cells], (-1, 2)) * 100 / unit
    low, high = (points.min(), points.max()) if cells and kind != POWER else (0, 100)
    if kind == POWER:
        limits, ticks = [-4.0, 104.0], [0.0, 50.0, 100.0]
    else:
        # A square-root scale spreads the rates near 5%, and unlike a logarithmic one it has room for a rate of 0.
        axes.set_xscale("function", functions=(_signed_root, _signed_square))
        axes.set_yscale("function", functions=(_signed_root, _signed_square))
        ends = _signed_root(np.array([low, high]))
        margin = max(0.05 * (ends[1] - ends[0]), 0.1)
        limits = _signed_square(ends + np.array([-margin, margin])).tolist()
        ticks = _ticks(*limits)
    axes.plot(limits, limits, color="0.8", linewidth=0.6, marker="")
    for verdict, (marker, colour, size) in MARKS.items():
        x, y = points[np.array([cell.verdict == verdict for cell in cells], dtype=bool)].T
        scale = 0.7 if len(cells) > FEW_POINTS else 1.2
        axes.plot(x, y, linestyle="", marker=marker, color=colour, markersize=scale * size, rasterized=True)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_ticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.set(xlim=limits, ylim=limits)
    axes.grid(False)


def _signed_root(values: ArrayLike) -> Array:
    return np.asarray(np.sign(values) * np.sqrt(np.abs(values)))


def _signed_square(values: ArrayLike) -> Array:
    return np.asarray(np.sign(values) * np.square(values))


def _ticks(low: float, high: float) -> list[float]:
    """Choose round percentages that stand clear of each other on a square-root scale, with 5 if it is in range."""
    gap = np.ptp(_signed_root([low, high])) / 5.5
    ticks: list[float] = []
    for tick in [5, 100, 50, 20, 10, 0, 1, 2, *MaxNLocator(4, steps=[1, 2, 5]).tick_values(low, high)]:
        if max(low, 0) <= tick <= min(high, 100) and all(abs(tick**0.5 - other**0.5) >= gap for other in ticks):
            ticks.append(tick)
    return sorted(ticks)


def draw(records: Sequence[CellRecord], bound: float, unit: float) -> Figure:
    """Plot the differences against our values, and a histogram of their z against the standard normal."""
    simulated = [record for record in records if not np.isnan(record.z)]
    canvas = style.canvas(height=3.3)
    left, right = canvas.subplots(1, 2)
    for verdict, (marker, colour, size) in MARKS.items():
        points = [(x.reproduced, x.difference) for x in simulated if x.verdict == verdict]
        if points:
            left.plot(
                *zip(*points),
                linestyle="",
                marker=marker,
                color=colour,
                markersize=size,
                label=verdict,
                rasterized=True,
            )
    left.axhline(0, color="black", linewidth=0.6)
    left.set_xlabel("Our value" + (" (%)" if unit == 100 else ""))
    left.set_ylabel("Printed minus ours" + ("\n(percentage points)" if unit == 100 else ""))

    edges = np.linspace(-WIDEST_Z, WIDEST_Z, 49).tolist()
    described = np.array([record.z for record in simulated])
    read = np.array([record.best_z for record in simulated])
    if simulated:
        right.hist(described.clip(-WIDEST_Z, WIDEST_Z), edges, density=True, color="0.75", label="as described")
    if (read != described).any():
        clipped = read.clip(-WIDEST_Z, WIDEST_Z)
        right.hist(
            clipped, edges, density=True, histtype="step", color=style.EXPLAINED, label="by the method that we infer"
        )
    z = np.linspace(-WIDEST_Z, WIDEST_Z, 241)
    right.plot(z, np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), color="black", marker="", label="standard normal")
    right.axvline(-bound, color="0.3", linestyle=":", linewidth=0.8, label=f"limit of agreement, ±{bound:.1f}")
    right.axvline(bound, color="0.3", linestyle=":", linewidth=0.8)
    right.set(
        xlabel=f"Difference in standard errors, z\n(the outer bars hold all beyond ±{WIDEST_Z})", ylabel="Density"
    )
    canvas.legend(loc="outside lower center", ncols=4)
    return canvas
