"""The plots of a study: rates against the pattern of variances, with a panel for each set of sizes and means."""

from itertools import islice, product

from reanova.inputs.study import Study
from reanova.procedures.keys import hypothesis_of
from reanova.replication.figures import POWER, TYPE_I_ERROR, Axis, Chart, Panel, Series
from reanova.replication.quantities import rate
from reanova.simulation.scenarios import Scenario, pattern

# Beyond these a figure is no longer legible, or the page no longer quick.
MOST_SERIES, MOST_PANELS, MOST_TICKS, MOST_CHARTS = 7, 6, 12, 24
LONGEST_LABEL = 28


def _label(numbers: tuple[float, ...]) -> str:
    text = pattern(numbers, 4)
    return text if len(text) <= LONGEST_LABEL else f"{text[: LONGEST_LABEL - 1]}…"


def _panel(study: Study, settings: list[Scenario], keys: list[str]) -> Panel:
    _, sizes, _, means = settings[0]
    if hypothesis_of(keys[0]) == "means":
        nulls = {len(set(means)) == 1}
    else:
        nulls = {len(set(setting.variances)) == 1 for setting in settings}
    measure = "Rejection rate" if len(nulls) > 1 else TYPE_I_ERROR if nulls.pop() else POWER
    series = [Series(key, [rate(study.outcome(setting, key)) for setting in settings]) for key in keys]
    return Panel(f"sizes {_label(sizes)}\nmeans {_label(means)}", measure, series)


def charts(study: Study) -> list[Chart]:
    # By distribution and number of groups, then by sizes and means; the scenarios differ in their variances.
    families: dict[tuple[str, int], dict[object, list[Scenario]]] = {}
    for setting in study.scenarios:
        family = families.setdefault((setting.distributions[0], len(setting.sizes)), {})
        family.setdefault((setting.sizes, setting.means), []).append(setting)
    key_sets = []
    for hypothesis in ("means", "variances"):
        keys = [key for key in study.procedures if hypothesis_of(key) == hypothesis]
        key_sets += [(hypothesis, keys[start : start + MOST_SERIES]) for start in range(0, len(keys), MOST_SERIES)]
    pieces = (
        (
            name,
            k,
            hypothesis,
            keys,
            [row[tick : tick + MOST_TICKS] for row in rows[start : start + MOST_PANELS]],
        )
        for ((name, k), family), (hypothesis, keys) in product(families.items(), key_sets)
        for rows in [list(family.values())]
        for start, tick in product(range(0, len(rows), MOST_PANELS), range(0, len(rows[0]), MOST_TICKS))
    )
    return [
        Chart(
            f"rates_{number:02}",
            f"Figure {number}",
            f"Tests of {hypothesis} with {k} groups and the distribution {name}.",
            Axis("Variances", [_label(setting.variances) for setting in rows[0]], is_connected=False),
            [_panel(study, row, keys) for row in rows],
            min(len(rows), 2),
        )
        for number, (name, k, hypothesis, keys, rows) in enumerate(islice(pieces, MOST_CHARTS), 1)
    ]
