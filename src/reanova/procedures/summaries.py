"""Size, mean and variance of a group's scores: all that the statistics need."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from reanova.procedures.compiled import Matrix, Vector, kernel

# Beyond this, unrolling the loops over groups costs more compile time than it saves.
MOST_UNROLLED_GROUPS = 9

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


def side_by_side(summaries: Sequence[Summary]) -> Summaries:
    if len(summaries) <= MOST_UNROLLED_GROUPS:
        return Summaries(*zip(*summaries))
    return Summaries(*map(np.array, zip(*summaries)))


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
    mean, variance = np.zeros(count), np.zeros(count)
    for i in range(1, size):
        for r in range(count):
            mean[r] += scores[i, r] - scores[0, r]
    for r in range(count):
        mean[r] = scores[0, r] + mean[r] / size
    for i in range(size):
        for r in range(count):
            variance[r] += (scores[i, r] - mean[r]) ** 2
    for r in range(count):
        variance[r] /= max(size - 1, 1)
    return mean, variance
