"""The Kruskal-Wallis and Fligner-Killeen tests rank the values of all groups together.

Both are N - 1 times the share of the scores' sum of squares that lies between groups. Ties share their mean rank.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import special

from reanova.procedures.compiler.compiled import Matrix, Vector, kernel
from reanova.procedures.datasets import DataSets
from reanova.procedures.ordering import in_order
from reanova.procedures.references import ChiSquare, Statistic
from reanova.procedures.scores import median_deviations

EPSILON = float(np.finfo(np.float64).eps)
# Stands for zero, whose last bits cannot carry a tag without making it a subnormal number, which is slow.
TINY = 1e-280
# A group's noise is relative to its spread, and a value that is compared may be this much smaller.
SPREAD_OVER_VALUE = 1e3
WIDEST_TIE = 1e-6
# Values ranked together, so that they stay in the cache from one step to the next.
TILE = 50_000


class _Ranked(NamedTuple):
    """A group enters the ranking as shift + scale × its values."""

    values: Matrix
    shift: float
    scale: float


def kruskal_wallis(data: DataSets) -> Statistic:
    """Return the Kruskal-Wallis statistic H, with the correction for ties."""
    origin = data.members[0].shift
    groups = [_Ranked(member.group.values, member.shift - origin, member.scale) for member in data.members]
    tie = _tie_width(data)
    # A shift can cancel a value, and leave only its rounding error.
    near_zero = tie * min(abs(member.scale) for member in data.members)
    return _rank_statistic(groups, _centred_ranks(sum(data.sizes)), tie, near_zero)


def fligner_killeen(data: DataSets) -> Statistic:
    """Return the Fligner-Killeen statistic, from half-normal scores of the absolute deviations from group medians."""
    groups = [_Ranked(median_deviations(member.group.values), 0.0, abs(member.scale)) for member in data.members]
    return _rank_statistic(groups, _half_normal_scores(sum(data.sizes)), _tie_width(data), 0.0)


def _tie_width(data: DataSets) -> float:
    """Return the relative difference up to which two values count as equal."""
    return min(SPREAD_OVER_VALUE * max(member.group.noise for member in data.members), WIDEST_TIE)


def _mean_ranks(total: int) -> Vector:
    """Return the ranks 1, 1.5, 2, ... A run of ties from place i to place j, counted from 0, has entry i + j."""
    return 1 + np.arange(2 * total - 1) / 2


def _centred_ranks(total: int) -> Vector:
    return _mean_ranks(total) - (total + 1) / 2


@cache
def _half_normal_scores(total: int) -> Vector:
    scores: Vector = special.ndtri((1 + _mean_ranks(total) / (total + 1)) / 2)
    return scores - float(scores[total - 1])  # so that the statistic is exactly 0 / 0 where all values are tied


def _rank_statistic(groups: Sequence[_Ranked], scores: Vector, tie: float, near_zero: float) -> Statistic:
    """Return the chi-square statistic of the groups' rank scores.

    Each value carries the number of its group in its last bits, so that a plain sort ranks them all.
    """
    sizes = np.array([len(group.values) for group in groups])
    total, count = int(sizes.sum()), groups[0].values.shape[1]
    tag_mask = 2 ** (len(groups) - 1).bit_length() - 1
    tie = max(tie, 2 * (tag_mask + 1) * EPSILON)
    values, width = np.empty(count), max(TILE // total, 1)
    for start in range(0, count, width):
        pooled = np.empty((total, min(width, count - start)))
        for tag, (group, rows) in enumerate(zip(groups, np.split(pooled, np.cumsum(sizes[:-1])))):
            _copy_tagged(group.values, start, float(group.shift), float(group.scale), tag, tag_mask, rows)
        values[start : start + width] = _between_groups(in_order(pooled), sizes, scores, tag_mask, tie, near_zero)
    return Statistic(values, ChiSquare(len(groups) - 1.0))


@kernel
def _copy_tagged(values: Matrix, start: int, shift: float, scale: float, tag: int, tag_mask: int, rows: Matrix) -> None:
    for i in range(len(rows)):
        source, target = values[i, start:], rows[i]
        for r in range(len(target)):
            target[r] = (shift + scale * source[r]) + TINY
        bits = target.view(np.int64)
        for r in range(len(bits)):
            bits[r] = bits[r] & ~tag_mask | tag


@kernel
def _between_groups(
    ordered: Matrix, sizes: NDArray[np.int64], scores: Vector, tag_mask: int, tie: float, near_zero: float
) -> Vector:
    total, count = ordered.shape
    bits, statistics, sums = ordered.view(np.int64), np.empty(count), np.empty(len(sizes))
    for r in range(count):
        sums[:] = 0.0
        squares, first = 0.0, 0
        for last in range(total):
            value = ordered[last, r]
            if last + 1 < total and ordered[last + 1, r] - value <= tie * abs(value) + near_zero:
                continue
            score = scores[first + last]
            while first <= last:
                sums[bits[first, r] & tag_mask] += score
                squares += score * score
                first += 1
        mean, between = sums.sum() / total, 0.0
        for g in range(len(sizes)):
            between += sizes[g] * (sums[g] / sizes[g] - mean) ** 2
        statistics[r] = (total - 1) * between / (squares - total * mean * mean)
    return statistics
