"""The picture of tests against designs."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from reanova.report import style
from reanova.toolkit.cross_design.contest import Contest
from reanova.toolkit.cross_design.designs import author_of, contribution_of
from reanova.toolkit.cross_design.entrants import Entrant, recommended

COLOURS = {"Type I error rate too low": "#DDCC77", "Level kept": "#E3E7EA", "Too high": "#C98BC0"}
BAR_WIDTH, BAR_HEIGHT = 0.92, 0.78  # of a cell
ROW_HEIGHT = 0.215  # inches
TITLE_PAD = 20  # points, since the column heads stand between a panel and its title


def _is_advised(design: str, entrant: Entrant) -> bool:
    return any(x.name == entrant.name for each in contribution_of(design).recommendations for x in recommended(each))


def _shares(contest: Contest, entrant: Entrant) -> list[list[float]]:
    """Return, for each column, the shares of null scenarios below, within and above the liberal limits."""
    shares = []
    for trial in contest.trials:
        within, above = trial.share(entrant).value, trial.share_too_high(entrant).value
        shares.append([1 - within - above, within, above])
    return [*shares, list(np.nanmean(shares, axis=0))] if len(shares) > 1 else shares


def _panel(axes: Axes, contest: Contest) -> None:
    entrants = [standing.entrant for standing in contest.standings]
    designs = [trial.design for trial in contest.trials]
    shares = np.array([_shares(contest, entrant) for entrant in entrants])
    rows, columns = np.indices(shares.shape[:2]).reshape(2, -1)
    widths = BAR_WIDTH * shares.reshape(-1, len(COLOURS))
    lefts = columns[:, None] - BAR_WIDTH / 2 + widths.cumsum(axis=1) - widths
    for part, colour in enumerate(COLOURS.values()):
        axes.barh(rows, widths[:, part], BAR_HEIGHT, lefts[:, part], color=colour)
    for row, column in zip(rows, columns):
        is_overall = column == len(designs)
        weight = "bold" if is_overall else "normal"
        kept = shares[row, column, 1]  # NaN for a design without null scenarios
        axes.text(
            column,
            row,
            "–" if np.isnan(kept) else f"{100 * kept:.0f}",
            ha="center",
            va="center_baseline",
            weight=weight,
        )
        if not is_overall and _is_advised(designs[column], entrants[row]):
            axes.barh(row, BAR_WIDTH, BAR_HEIGHT, column - BAR_WIDTH / 2, fill=False, edgecolor="black")

    heads = [*map(author_of, designs), "All"][: shares.shape[1]]
    axes.set_xticks(range(len(heads)), heads, fontsize=8)
    axes.set_yticks(range(len(entrants)), [x.name if x.competes else f"{x.name} †" for x in entrants], fontsize=8)
    axes.set(xlim=(-0.5, max(len(heads), 3) - 0.5), ylim=(len(entrants) - 0.5, -0.5))
    axes.set_title(f"Tests of {contest.hypothesis}, α = {contest.alpha:g}", loc="left", weight="bold", pad=TITLE_PAD)
    axes.tick_params(length=0, labeltop=True, labelbottom=False)
    axes.grid(False)
    axes.set_frame_on(False)


def draw(contests: Sequence[Contest]) -> Figure:
    """Draw a panel for each contest, which shows how often each test keeps its level on each design."""
    heights = [len(contest.entrants) for contest in contests]
    figure = style.canvas(0.4 + sum(ROW_HEIGHT * rows + 0.55 for rows in heights))
    for axes, contest in zip(figure.subplots(len(contests), squeeze=False, height_ratios=heights).flat, contests):
        _panel(axes, contest)
    keys = [Patch(color=colour, label=label) for label, colour in COLOURS.items()]
    keys.append(Patch(fill=False, edgecolor="black", label="Advised by that paper"))
    figure.legend(handles=keys, loc="outside lower center", ncols=len(keys))
    return figure
