"""Lay out a study's charts: rates against the pattern of variances, with a panel for each set of sizes and means."""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple, TypeVar

from reanova.papers.terms.figures import POWER, TYPE_I_ERROR, Axis, Chart, Panel, Series, YAxis
from reanova.papers.terms.quantities import rate
from reanova.procedures.keys import hypothesis_of
from reanova.simulation.scenarios import Outcome, pattern

# Beyond these a figure is no longer legible, or the page no longer quick.
MOST_SERIES, MOST_PANELS, MOST_TICKS, MOST_CHARTS = 7, 6, 12, 24
LONGEST_LABEL = 28
# Every chart has the whole range of a rate, so that all the charts of a study can be compared.
LEVEL_AXIS, POWER_AXIS = YAxis(is_logarithmic=True), YAxis()
T = TypeVar("T")
Numbers = tuple[float, ...]
# By sizes and means, then by procedure and variances.
Panels = dict[tuple[Numbers, Numbers], dict[tuple[str, Numbers], Outcome]]


class ChartTopic(NamedTuple):
    """The outcomes of one chart have these in common."""

    distribution: str
    groups: int
    hypothesis: str | None
    alpha: float


def charts(outcomes: Sequence[Outcome]) -> list[Chart]:
    """Lay out these outcomes in at most MOST_CHARTS charts, in which each test keeps its colour and marker."""
    tests = sorted(dict.fromkeys(outcome.procedure for outcome in outcomes), key=lambda key: hypothesis_of(key) or "")
    topics: dict[ChartTopic, Panels] = {}
    for outcome in outcomes:
        distributions, sizes, variances, means = outcome.scenario
        name = ":".join(distributions) if len(set(distributions)) > 1 else distributions[0]
        panels = topics.setdefault(ChartTopic(name, len(sizes), hypothesis_of(outcome.procedure), outcome.alpha), {})
        panels.setdefault((sizes, means), {})[outcome.procedure, variances] = outcome
    pieces = ((topic, *piece) for topic, panels in topics.items() for piece in _pieces(topic, panels, tests))
    return [_chart(number, *piece) for number, piece in enumerate(islice(pieces, MOST_CHARTS), 1)]


def _pieces(topic: ChartTopic, panels: Panels, tests: list[str]) -> Iterator[tuple[Axis, list[Panel]]]:
    for places in _in_turn(list(panels), MOST_PANELS):
        keys, ticks = (list(dict.fromkeys(x)) for x in zip(*(point for place in places for point in panels[place])))
        for some_keys, some_ticks in product(_in_turn(keys, MOST_SERIES), _in_turn(ticks, MOST_TICKS)):
            grids = ({key: [panels[x].get((key, tick)) for tick in some_ticks] for key in some_keys} for x in places)
            if drawn := [_panel(topic, grid, tests) for grid in grids if any(map(any, grid.values()))]:
                yield Axis("Variances", [_label(tick) for tick in some_ticks], is_connected=False), drawn


def _in_turn(values: list[T], at_a_time: int) -> list[list[T]]:
    return [values[start : start + at_a_time] for start in range(0, len(values), at_a_time)]


def _panel(topic: ChartTopic, grid: dict[str, list[Outcome | None]], tests: list[str]) -> Panel:
    scenarios = [outcome.scenario for outcomes in grid.values() for outcome in outcomes if outcome]
    nulls = {setting.is_null_for(topic.hypothesis) for setting in scenarios}
    measure = TYPE_I_ERROR if nulls == {True} else POWER if nulls == {False} and topic.hypothesis else "Rejection rate"
    series = [
        Series(key, [outcome and rate(outcome) for outcome in outcomes], tests.index(key))
        for key, outcomes in grid.items()
    ]
    title = f"sizes {_label(scenarios[0].sizes)}\nmeans {_label(scenarios[0].means)}"
    return Panel(title, measure, series, POWER_AXIS if measure == POWER else LEVEL_AXIS)


def _chart(number: int, topic: ChartTopic, axis: Axis, panels: list[Panel]) -> Chart:
    tests = f"Tests of {topic.hypothesis}" if topic.hypothesis else "Your own functions"
    caption = (
        f"{tests} at alpha = {topic.alpha:g}, with {topic.groups} groups and the distribution {topic.distribution}."
    )
    return Chart(
        f"rates_{number:02}", f"Figure {number}", caption, axis, panels, min(len(panels), 2), alpha=topic.alpha
    )


def _label(numbers: Numbers) -> str:
    text = pattern(numbers, 4)
    return text if len(text) <= LONGEST_LABEL else f"{text[: LONGEST_LABEL - 1]}…"
