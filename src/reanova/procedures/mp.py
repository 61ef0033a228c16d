"""The MP test of Mendeş, Turhan and Gürbüz (2006), section 1.1.6, and another computation of it."""

from functools import cache

import numpy as np

from reanova.procedures.compiled import Matrix, Vector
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


def mp_all_values(data: DataSets) -> Statistic:
    """All n values are scored, later groups use the second one's centre, and only the critical value has N - 2k."""
    first, second, *later = data.members
    # A group must not be a key of its own results, or only the garbage collector could free it.
    summaries = [group.shared(_all_values, shift, scale) for group, shift, scale in (first, second)]
    summaries += [group.shared(_all_values, shift, scale, second) for group, shift, scale in later]
    k = len(summaries)
    return Statistic(anova_f(side_by_side(summaries)).values, F(k - 1.0, sum(data.sizes) - 2.0 * k))


@cache
def _score(midrange: bool, exponent: int) -> Score:
    def summary(values: Matrix, noise: float) -> Summary:
        """The minimum and the maximum are replaced by one value, half their difference."""
        ordered = extremes_at_ends(values)
        ordered[0] = (ordered[-1] + ordered[0] if midrange else ordered[-1] - ordered[0]) / 2
        merged = ordered[:-1]
        # Equation 1.2 weights the mean of the n - 1 scores by n.
        return _distances(merged, merged.mean(axis=0) ** exponent)._replace(size=float(len(values)))

    return Score("MP scores", summary, None)


def _all_values(group: Group, shift: float, scale: float, centred_on: Member | None = None) -> Rescaled:
    centre = _centre(*centred_on or (group, shift, scale))
    return *_distances(group.values, (centre**2 - shift) / scale), 0.0, abs(scale)


def _centre(group: Group, shift: float, scale: float) -> Vector:
    """The mean of the n - 2 inner values and half the range."""
    n, (inner_sum, half_range) = len(group.values), group.shared(_inner_sum_and_half_range)
    return ((n - 2) * shift + scale * inner_sum + abs(scale) * half_range) / (n - 1)


def _inner_sum_and_half_range(group: Group) -> tuple[Vector, Vector]:
    ordered = extremes_at_ends(group.values)
    return ordered[1:-1].sum(axis=0), (ordered[-1] - ordered[0]) / 2


def _distances(values: Matrix, centre: Vector) -> Summary:
    return summarise_distances(values, (centre, np.zeros(len(centre))))
