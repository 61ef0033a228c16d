"""What a figure shows. How it looks is left to the report."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from reanova.replication.quantities import Quantity
from reanova.simulation.scenarios import Outcome

if TYPE_CHECKING:
    from matplotlib.figure import Figure as Canvas


class Series(NamedTuple):
    label: str
    points: Sequence[Quantity | None]


class Axis(NamedTuple):
    label: str
    ticks: Sequence[str]
    positions: Sequence[float] | None = None  # evenly spaced if None
    is_connected: bool = True  # whether lines join the points


class Panel(NamedTuple):
    title: str
    measure: str
    series: Sequence[Series]


TYPE_I_ERROR, POWER = "Type I error", "Power"


@dataclass(frozen=True)
class Chart:
    """Panels with one x axis and one legend. Those of the same measure share their y axis."""

    name: str
    title: str
    caption: str
    axis: Axis
    panels: Sequence[Panel]
    panels_per_row: int
    strict_band: bool = False  # Bradley's strict band is drawn inside his liberal one
    alpha: float = 0.05
    is_layout_inferred: bool = False  # our copy of the paper has only its caption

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
