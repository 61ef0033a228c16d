"""Size, mean and variance of a group's scores: all that the statistics need."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.procedures.compiler.compiled import Matrix, Vector, inlined, kernel

# Beyond this, unrolling the loops over groups costs more compile time than it saves.
MOST_UNROLLED_GROUPS = 9
# Data sets summarised together, so that their sums stay in the cache.
TILE = 512

# One entry per group: a tuple, or an array where groups are many.
PerGroup = Any


class Summary(NamedTuple):
    size: float
    df: float  # of the variance; size - 1 but for Box-Scheffé and MP
    mean: Vector
    variance: Vector


# The summary of some scores, then a shift and a scale. It stands for that of shift + scale × the scores.
Rescaled = tuple[float, float, Vector, Vector, float, float]


class Summaries(NamedTuple):
    """One entry per group. Formulas shift and scale as they read, so that many designs can share the arrays."""

    sizes: PerGroup
    dfs: PerGroup
    unscaled_means: PerGroup
    unscaled_variances: PerGroup
    shifts: PerGroup
    scales: PerGroup

    @property
    def means(self) -> list[Vector]:
        return [shift + scale * mean for shift, scale, mean in zip(self.shifts, self.scales, self.unscaled_means)]

    @property
    def variances(self) -> list[Vector]:
        return [scale**2 * variance for scale, variance in zip(self.scales, self.unscaled_variances)]


def side_by_side(summaries: Sequence[Summary | Rescaled]) -> Summaries:
    columns = zip(*[(*summary, 0.0, 1.0) if isinstance(summary, Summary) else summary for summary in summaries])
    return Summaries._make(columns if len(summaries) <= MOST_UNROLLED_GROUPS else map(np.array, columns))


def from_moments(sizes: Sequence[float], means: Sequence[float], variances: Sequence[float]) -> Summaries:
    """Build the summaries of one data set of which only the moments are known."""
    n, mean, variance = np.array([sizes, means, variances], dtype=float)
    return Summaries(n, n - 1, mean[:, None], variance[:, None], np.zeros(len(n)), np.ones(len(n)))


def moments_of(score: Callable[..., float]) -> Callable[..., tuple[Matrix, Matrix]]:
    """Make a function of values, rising sizes and any centre, which gives the moments of the first n scores.

    The inlined `score(value, r, *centre)` is compiled into the one pass, and its scores are never stored.
    """

    @kernel
    def one_pass(values: Matrix, sizes: NDArray[np.int64], centre: tuple[Vector, ...]) -> tuple[Matrix, Matrix]:
        """Sums about the first score: equal scores have no variance, and cancellation costs at most a factor n."""
        count = values.shape[1]
        means, variances = np.empty((len(sizes), count)), np.empty((len(sizes), count))
        first, total, squares = np.empty(TILE), np.empty(TILE), np.empty(TILE)
        for tile in range(0, count, TILE):
            start, width, done = np.uint64(tile), np.uint64(min(TILE, count - tile)), 1
            for t in range(width):
                first[t], total[t], squares[t] = score(values[0, start + t], start + t, *centre), 0.0, 0.0
            for j in range(len(sizes)):
                n = sizes[j]
                for i in range(done, n):
                    for t in range(width):
                        difference = score(values[i, start + t], start + t, *centre) - first[t]
                        total[t] += difference
                        squares[t] += difference * difference
                for t in range(width):
                    offset = total[t] * (1 / n)
                    means[j, start + t] = first[t] + offset
                    variances[j, start + t] = (squares[t] - total[t] * offset) * (1 / max(n - 1, 1))
                done = n
        return means, variances

    return lambda values, sizes, *centre: one_pass(values, np.array(sizes), centre)


@inlined
def _itself(value: float, r: int) -> float:
    return value


moments = moments_of(_itself)


def summarise(values: Matrix, *centre: Vector, by: Callable[..., tuple[Matrix, Matrix]] = moments) -> Summary:
    """Summarise the values, or the scores whose moments `by` gives."""
    means, variances = by(values, [len(values)], *centre)
    return Summary(float(len(values)), len(values) - 1.0, means[0], variances[0])
