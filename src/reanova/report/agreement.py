"""Pictures of how printed and reproduced values agree."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.path import Path

from reanova.audit.records import CellRecord, Findings
from reanova.report import style, wording

DAGGER = Path([(0, -1), (0, 1), (-0.5, 0.4), (0.5, 0.4)], [Path.MOVETO, Path.LINETO] * 2)
MARKS: dict[str, tuple[str | Path, str, float]] = {
    "agrees": ("o", style.AGREES, 1.8),
    "explained": (DAGGER, style.EXPLAINED, 5),
    "deviates": ("x", style.DEVIATES, 4.5),
}
LABELS = {"agrees": "agrees", "explained": "explained by a method or run size that we infer", "deviates": "deviates"}
WIDEST_Z = 6


def overview(papers: Sequence[Findings]) -> Figure:
    """Plot each paper's printed rates against ours. Those that agree lie on the diagonal."""
    is_alone = len(papers) == 1
    canvas = style.canvas(1.45, 1.5) if is_alone else style.canvas(2.3, 1.75 * len(papers))
    legend = {}
    for axes, found in zip(canvas.subplots(1, len(papers), sharey=True, squeeze=False)[0], papers):
        rates = [cell for cell in found.cells if not np.isnan(cell.z) and 0 <= cell.reproduced <= found.unit]
        axes.axline((0, 0), slope=1, color="0.8", linewidth=0.6, marker="")
        for verdict, (marker, colour, size) in MARKS.items():
            points = [(cell.reproduced, cell.reproduced + cell.difference) for cell in rates if cell.verdict == verdict]
            x, y = np.reshape(points, (-1, 2)).T * 100 / found.unit
            look = {"marker": marker, "color": colour, "markersize": 0.7 * size, "markeredgewidth": 0.5}
            (legend[LABELS[verdict]],) = axes.plot(x, y, linestyle="", rasterized=True, **look)
        axes.set(xlim=(-3, 103), ylim=(-3, 103), xticks=[0, 50, 100], yticks=[0, 50, 100], xlabel="Our rate (%)")
        axes.set_title("" if is_alone else wording.short_name(found))
        axes.grid(False)
    canvas.axes[0].set_ylabel("Printed (%)")
    if not is_alone:
        canvas.legend(legend.values(), legend, loc="outside lower center", ncols=3, markerscale=2)
    return canvas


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
