"""What a figure shows. How it looks is left to the report."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from reanova.papers.terms.quantities import Quantity
from reanova.simulation.scenarios import Outcome

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas


class Series(NamedTuple):
    """The points of one line or one set of marks in a panel."""

    label: str
    points: Sequence[Quantity | None]
    look: int | None = None  # which colour, marker and dashes it has in every figure; by default its place in the panel
    shows: Literal["ours", "published", "both"] = "both"


class Axis(NamedTuple):
    label: str
    ticks: Sequence[str]
    positions: Sequence[float] | None = None  # evenly spaced if None
    is_connected: bool = True  # whether lines join the points


class YAxis(NamedTuple):
    """The range of a panel's values, with rates as proportions. It widens rather than cut off a point.

    It is declared and not taken from the rates, so figures share it without needing each other's simulations.
    """

    low: float = 0.0
    high: float = 1.0
    slides: bool = False  # it keeps its length, and is centred on the panel's points
    is_logarithmic: bool = False  # above twice the nominal level, so that it shows both a rate of 0 and a high one
    label: str = ""  # by default the measure


class Panel(NamedTuple):
    title: str
    measure: str
    series: Sequence[Series]
    y_axis: YAxis = YAxis()


TYPE_I_ERROR, POWER = "Type I error rate", "Power"


@dataclass(frozen=True)
class Chart:
    """Panels with one x axis and one legend. Those with the same measure and y axis share that axis."""

    name: str
    title: str
    caption: str
    axis: Axis
    panels: Sequence[Panel]
    panels_per_row: int
    strict_band: bool = False  # Bradley's strict band is drawn inside his liberal one
    alpha: float | None = None  # by default that of its first point
    legend_title: str = ""
    is_layout_inferred: bool = False  # our copy of the paper has only its caption

    @property
    def nominal_level(self) -> float:
        """The level around which Bradley's bands are drawn."""
        return self.alpha or next(self.outcomes).alpha

    @property
    def outcomes(self) -> Iterator[Outcome]:
        for panel in self.panels:
            for series in panel.series:
                for point in series.points:
                    yield from point.outcomes if point else ()


@dataclass(frozen=True)
class Diagram:
    """A figure without results, which draws itself."""

    name: str
    title: str
    caption: str
    draw: Callable[["Canvas"], None]
    outcomes: tuple[Outcome, ...] = ()
    is_layout_inferred: bool = False


Figure = Chart | Diagram
ILLEGIBLE = "A published value is left out where a rate behind it is illegible in our copy."
