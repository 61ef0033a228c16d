"""The MP test of Mendeş, Turhan and Gürbüz (2006), section 1.1.6, and another computation of it."""

from functools import cache

import numpy as np

from reanova.procedures.compiled import Matrix, Vector
from reanova.procedures.datasets import DataSets
from reanova.procedures.ordering import extremes_at_ends
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import F, Statistic
from reanova.procedures.scores import Score
from reanova.procedures.summaries import Summary, side_by_side, summarise


def mp(data: DataSets, midrange: bool = False, exponent: int = 2) -> Statistic:
    return anova_f(data[_score(midrange, exponent)])


def mp_all_values(data: DataSets) -> Statistic:
    """All n values are scored, later groups use the second one's centre, and only the critical value has N - 2k."""
    summaries = [member.group.summary(_ALL_VALUES, member.shift, member.scale) for member in data.members[:2]]
    if later := data.members[2:]:
        centre = _centre(data.members[1].values)
        summaries += [summarise(_distances(member.values, centre**2)) for member in later]
    k = len(summaries)
    return Statistic(anova_f(side_by_side(summaries)).values, F(k - 1.0, sum(data.sizes) - 2.0 * k))


@cache
def _score(midrange: bool, exponent: int) -> Score:
    def summary(values: Matrix, noise: float) -> Summary:
        merged = _extremes_merged(values, midrange)
        # Equation 1.2 weights the mean of the n - 1 scores by n.
        return summarise(_distances(merged, merged.mean(axis=0) ** exponent))._replace(size=float(len(values)))

    return Score("MP scores", summary, None)


def _extremes_merged(values: Matrix, midrange: bool = False) -> Matrix:
    """The values with their minimum and maximum replaced by one value, half their difference."""
    ordered = extremes_at_ends(values)
    ordered[0] = (ordered[-1] + ordered[0] if midrange else ordered[-1] - ordered[0]) / 2
    return ordered[:-1]


def _centre(values: Matrix) -> Vector:
    return np.asarray(_extremes_merged(values).mean(axis=0))


def _distances(values: Matrix, centre: Vector) -> Matrix:
    distances = values - centre
    return np.abs(distances, out=distances)


_ALL_VALUES = Score("MP scores", lambda values, noise: summarise(_distances(values, _centre(values) ** 2)), None)
