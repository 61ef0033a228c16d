"""Size, mean and variance of a group's scores: all that the statistics need."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from reanova.procedures.compiled import Matrix, Vector, kernel

# Beyond this, unrolling the loops over groups costs more compile time than it saves.
MOST_UNROLLED_GROUPS = 9
# Data sets summarised together, so that the second pass finds them in the cache.
TILE = 512

# One entry per group: a tuple, or an array where groups are many.
PerGroup = Any


class Summary(NamedTuple):
    size: float
    df: float  # of the variance; size - 1 but for Box-Scheffé and MP
    mean: Vector
    variance: Vector


class Summaries(NamedTuple):
    sizes: PerGroup
    dfs: PerGroup
    means: PerGroup
    variances: PerGroup


def per_group(entries: Sequence[Any]) -> PerGroup:
    return tuple(entries) if len(entries) <= MOST_UNROLLED_GROUPS else np.array(entries)


def side_by_side(summaries: Sequence[Summary]) -> Summaries:
    columns = zip(*summaries)
    return Summaries._make(columns if len(summaries) <= MOST_UNROLLED_GROUPS else map(np.array, columns))


def from_moments(sizes: Sequence[float], means: Sequence[float], variances: Sequence[float]) -> Summaries:
    """The summaries of one data set of which only the moments are known."""
    return side_by_side(
        [
            Summary(float(size), size - 1.0, np.array([float(mean)]), np.array([float(variance)]))
            for size, mean, variance in zip(sizes, means, variances, strict=True)
        ]
    )


def summarise(scores: Matrix) -> Summary:
    size = float(len(scores))
    return Summary(size, size - 1, *mean_and_variance(scores))


@kernel
def mean_and_variance(scores: Matrix) -> tuple[Vector, Vector]:
    """Two passes about the first score, so that equal scores have a variance of exactly zero."""
    size, count = scores.shape
    means, variances = np.zeros(count), np.zeros(count)
    for start in range(0, count, TILE):
        first, mean, variance = (
            scores[0, start:],
            means[start : start + TILE],
            variances[start : start + TILE],
        )
        for i in range(1, size):
            row = scores[i, start:]
            for r in range(len(mean)):
                mean[r] += row[r] - first[r]
        for r in range(len(mean)):
            mean[r] = first[r] + mean[r] / size
        for i in range(size):
            row = scores[i, start:]
            for r in range(len(mean)):
                variance[r] += (row[r] - mean[r]) ** 2
        for r in range(len(mean)):
            variance[r] /= max(size - 1, 1)
    return means, variances
