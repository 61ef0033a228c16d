"""Lay out a study's charts. Each shows one measure for the tests of one hypothesis, with one number of groups."""

import textwrap
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice, product, zip_longest
from typing import NamedTuple, TypeVar

from reanova.papers.terms.figures import TYPE_I_ERROR, Axis, Chart, Panel, Series, YAxis
from reanova.papers.terms.quantities import rate
from reanova.report.plain_names import in_words
from reanova.simulation.scenarios import Outcome, pattern
from reanova.toolkit.studies.measures import Topic

# Beyond these a figure is no longer legible, or the page no longer quick.
MOST_SERIES, MOST_PANELS, MOST_TICKS, MOST_CHARTS = 7, 6, 12, 24
LONGEST_LABEL, LONGEST_TITLE = 28, 50
PATTERNS = ("variances", "means", "sizes")
# Three panels stand in one row if each has no more points and no longer a title than this.
MOST_NARROW_POINTS, LONGEST_NARROW_TITLE = 20, 30
T = TypeVar("T")
Numbers = tuple[float, ...]
# What a panel holds fixed: the distribution, and the patterns by their roles.
Fixed = tuple[str, tuple[tuple[str, Numbers], ...]]
# By what is fixed, then by procedure and by the pattern along the x axis.
Panels = dict[Fixed, dict[tuple[str, Numbers], Outcome]]


class _Piece(NamedTuple):
    """A piece is a chart before it has its number."""

    caption: str
    axis: Axis
    panels: list[Panel]
    alpha: float


def charts(topics: Mapping[Topic, Sequence[Outcome]], names: Mapping[str, str]) -> list[Chart]:
    """Lay out these outcomes in at most MOST_CHARTS charts, in which each test keeps its colour and marker."""
    # The topics take turns, so that a large study shows some of each.
    in_turn = zip_longest(*(_pieces(topic, outcomes, names) for topic, outcomes in topics.items()))
    pieces = islice(filter(None, chain.from_iterable(in_turn)), MOST_CHARTS)
    return [
        Chart(f"rates_{number:02}", f"Figure {number}", caption, axis, panels, _per_row(panels), alpha=alpha)
        for number, (caption, axis, panels, alpha) in enumerate(pieces, 1)
    ]


def _per_row(panels: Sequence[Panel]) -> int:
    points = max(sum(len(series.points) for series in panel.series) for panel in panels)
    title = max(len(line) for panel in panels for line in panel.title.splitlines())
    is_narrow = points <= MOST_NARROW_POINTS and title <= LONGEST_NARROW_TITLE
    return 3 if len(panels) == 3 and is_narrow else min(len(panels), 2)


def _pieces(topic: Topic, outcomes: Sequence[Outcome], names: Mapping[str, str]) -> Iterator[_Piece]:
    alike: dict[int, list[Outcome]] = {}
    for outcome in outcomes:
        alike.setdefault(len(outcome.scenario.sizes), []).append(outcome)
    for groups, members in alike.items():
        across, panels = _panels(members)
        shared = [x for x in next(iter(panels))[1] if all(x in patterns for _, patterns in panels)]
        constants = "".join(f", {role} {_label(numbers)}" for role, numbers in shared if any(numbers))
        caption = f"{topic.title}, for {groups} groups{constants}."
        panels = {
            (name, tuple(x for x in patterns if x not in shared)): each for (name, patterns), each in panels.items()
        }
        for places in _in_turn(list(panels), MOST_PANELS):
            keys, ticks = (list(dict.fromkeys(x)) for x in zip(*(point for each in places for point in panels[each])))
            for some_keys, some_ticks in product(_in_turn(keys, MOST_SERIES), _in_turn(ticks, MOST_TICKS)):
                grids = {x: {key: [panels[x].get((key, at)) for at in some_ticks] for key in some_keys} for x in places}
                drawn = [_panel(topic, x, grid, names) for x, grid in grids.items() if any(map(any, grid.values()))]
                if drawn:
                    axis = Axis(across.capitalize(), [_label(tick) for tick in some_ticks], is_connected=False)
                    yield _Piece(caption, axis, drawn, topic.alpha)


def _panels(outcomes: Sequence[Outcome]) -> tuple[str, Panels]:
    """Put along the x axis the first of the patterns that varies, and give each case of the others a panel."""
    varying = (role for role in PATTERNS if len({getattr(x.scenario, role) for x in outcomes}) > 1)
    across = next(varying, PATTERNS[0])
    panels: Panels = {}
    for outcome in outcomes:
        patterns = outcome.scenario._asdict()
        fixed = tuple((role, numbers) for role, numbers in patterns.items() if role in PATTERNS and role != across)
        shapes = outcome.scenario.distributions
        name = ":".join(shapes) if len(set(shapes)) > 1 else shapes[0]
        panels.setdefault((name, fixed), {})[outcome.procedure, patterns[across]] = outcome
    return across, panels


def _in_turn(values: list[T], at_a_time: int) -> list[list[T]]:
    return [values[start : start + at_a_time] for start in range(0, len(values), at_a_time)]


def _panel(
    topic: Topic,
    fixed: Fixed,
    grid: Mapping[str, Sequence[Outcome | None]],
    names: Mapping[str, str],
) -> Panel:
    series = [
        Series(names[key], [outcome and rate(outcome) for outcome in outcomes], list(names).index(key))
        for key, outcomes in grid.items()
    ]
    name, patterns = fixed
    title = "\n".join(
        [textwrap.fill(in_words(name), LONGEST_TITLE, max_lines=2), *(f"{role} {_label(x)}" for role, x in patterns)]
    )
    level_axis = YAxis(high=min(4 * topic.alpha, 1), is_logarithmic=True)  # it widens to hold a higher rate
    return Panel(title, topic.name, series, level_axis if topic.measure == TYPE_I_ERROR else YAxis())


def _label(numbers: Numbers) -> str:
    text = pattern(numbers, 4)
    return text if len(text) <= LONGEST_LABEL else f"{text[: LONGEST_LABEL - 1]}…"
