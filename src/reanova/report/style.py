"""The one style of all figures, and saving them so that the same figure has the same bytes."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import matplotlib
import matplotlib.style
from matplotlib.figure import Figure

from reanova import files

WIDTH = 7.2  # inches: a page of text
NO_DATES: dict[str, dict[str, None]] = {"svg": {"Date": None}, "pdf": {"CreationDate": None}, "png": {}}

# These three colours mean a verdict wherever they appear in the report, so no series of a chart has one.
AGREES, EXPLAINED, DEVIATES = "#666666", "#0072B2", "#D55E00"


def look(number: int) -> dict[str, Any]:
    """Return the colour, marker and dashes of the series with this number."""
    looks = list(matplotlib.rcParams["axes.prop_cycle"])
    return dict(looks[number % len(looks)])


def canvas(height: float = 4.0, width: float = WIDTH) -> Figure:
    """Start an empty figure in the project's style. Its size is in inches."""
    matplotlib.style.use(["default", Path(__file__).with_name("reanova.mplstyle")])
    return Figure(figsize=(width, height), layout="constrained")


def save(figure: Figure, stem: Path, formats: Sequence[str]) -> None:
    """Save a figure in each format, without the dates that would change its bytes."""
    if engine := figure.get_layout_engine():  # once, and not again for each format
        engine.execute(figure)
        figure.set_layout_engine(None)
    for suffix in formats:
        content = io.BytesIO()
        figure.savefig(content, format=suffix, metadata=NO_DATES[suffix])
        files.write(stem.with_name(f"{stem.name}.{suffix}"), content.getvalue())
