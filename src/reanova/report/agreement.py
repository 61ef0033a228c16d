"""The differences between printed and reproduced values, and their z against the standard normal."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from reanova.audit.records import CellRecord
from reanova.report import style

MARKS = {"agrees": ("o", "0.4", 1.8), "explained": ("+", "#0072B2", 4), "deviates": ("x", "#D55E00", 4.5)}
WIDEST_Z = 6


def draw(records: Sequence[CellRecord], bound: float, unit: float) -> Figure:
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
    left.set_xlabel("Reproduced value" + (" (%)" if unit == 100 else ""))
    left.set_ylabel("Printed less reproduced" + (" (points)" if unit == 100 else ""))

    edges = np.linspace(-WIDEST_Z, WIDEST_Z, 49).tolist()
    described = np.array([record.z for record in simulated])
    read = np.array([record.best_z for record in simulated])
    if simulated:
        right.hist(described.clip(-WIDEST_Z, WIDEST_Z), edges, density=True, color="0.75", label="as described")
    if (read != described).any():
        clipped = read.clip(-WIDEST_Z, WIDEST_Z)
        right.hist(clipped, edges, density=True, histtype="step", color="#0072B2", label="under the readings")
    z = np.linspace(-WIDEST_Z, WIDEST_Z, 241)
    right.plot(z, np.exp(-(z**2) / 2) / np.sqrt(2 * np.pi), color="black", marker="", label="standard normal")
    right.axvline(-bound, color="0.3", linestyle=":", linewidth=0.8, label="bound")
    right.axvline(bound, color="0.3", linestyle=":", linewidth=0.8)
    right.set(xlabel=f"z (the outer bars hold all beyond ±{WIDEST_Z})", ylabel="Density")
    canvas.legend(loc="outside lower center", ncols=4)
    return canvas
