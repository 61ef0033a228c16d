"""The MP test of Mendeş, Turhan and Gürbüz (2006), section 1.1.6, and another computation of it."""

from functools import cache

import numpy as np

from reanova.procedures.compiler.compiled import Matrix, Vector
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.ordering import extremes_at_ends
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import F, Statistic
from reanova.procedures.scores import RAW, Score, summarise_distances
from reanova.procedures.summaries import Rescaled, Summary, side_by_side


def mp(data: DataSets, midrange: bool = False, exponent: int = 2) -> Statistic:
    statistic = anova_f(data[_score(midrange, exponent)])
    if all(member.group.noise for member in data.members):
        # Half the range differs from the values even in a constant group, but such data say nothing on variances.
        statistic.values[~np.any(data[RAW].variances, axis=0)] = np.nan
    return statistic


def mp_all_values(
    data: DataSets, scores_all: bool = True, usual_divisor: bool = True, borrows_centre: bool = True
) -> Statistic:
    """Compute MP as the printed rates suggest, with three changes that can each be switched off.

    All n values are scored, the squares within groups are divided by N - k, and later groups use the second one's
    centre. The critical value keeps N - 2k.
    """
    summarise = _all_values if scores_all else _merged_values
    own = 2 if borrows_centre else len(data.members)
    # A group must not be a key of its own results, or only the garbage collector could free it.
    summaries = [group.shared(summarise, shift, scale) for group, shift, scale in data.members[:own]]
    summaries += [group.shared(summarise, shift, scale, data.members[1]) for group, shift, scale in data.members[own:]]
    groups, k, total = side_by_side(summaries), len(summaries), sum(data.sizes)
    divisor = total - k if usual_divisor else total - 2 * k
    return Statistic(anova_f(groups).values * (divisor / sum(groups.dfs)), F(k - 1.0, total - 2.0 * k))


@cache
def _score(midrange: bool, exponent: int) -> Score:
    def summary(values: Matrix, noise: float) -> Summary:
        merged = _merge_extremes(values, midrange)
        # Equation 1.2 weights the mean of the n - 1 scores by n.
        return _distances(merged, merged.mean(axis=0) ** exponent)._replace(size=float(len(values)))

    return Score("MP scores", summary, None)


def _merge_extremes(values: Matrix, midrange: bool = False) -> Matrix:
    """Replace the minimum and the maximum by one value: half their difference, or else their midrange."""
    ordered = extremes_at_ends(values)
    ordered[0] = (ordered[-1] + ordered[0] if midrange else ordered[-1] - ordered[0]) / 2
    return ordered[:-1]


def _merged_values(group: Group, shift: float, scale: float, centred_on: Member | None = None) -> Rescaled:
    centre = _centre(*centred_on or (group, shift, scale))
    summary = _distances(_merge_extremes(group.rescaled(shift, scale)), centre**2)
    return *summary._replace(size=float(len(group.values))), 0.0, 1.0


def _all_values(group: Group, shift: float, scale: float, centred_on: Member | None = None) -> Rescaled:
    centre = _centre(*centred_on or (group, shift, scale))
    return *_distances(group.values, (centre**2 - shift) / scale), 0.0, abs(scale)


def _centre(group: Group, shift: float, scale: float) -> Vector:
    """Compute c, the mean of the n - 2 inner values and half the range."""
    n, (inner_sum, half_range) = len(group.values), group.shared(_inner_sum_and_half_range)
    return ((n - 2) * shift + scale * inner_sum + abs(scale) * half_range) / (n - 1)


def _inner_sum_and_half_range(group: Group) -> tuple[Vector, Vector]:
    ordered = extremes_at_ends(group.values)
    return ordered[1:-1].sum(axis=0), (ordered[-1] - ordered[0]) / 2


def _distances(values: Matrix, centre: Vector) -> Summary:
    return summarise_distances(values, (centre, np.zeros(len(centre))))
