"""What each observation is replaced by before a group is summarised."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reanova.procedures.compiled import Matrix, Vector, kernel
from reanova.procedures.ordering import in_order
from reanova.procedures.summaries import Summary, summarise

Scoring = Callable[[Matrix], Matrix]


@dataclass(frozen=True, eq=False)
class Score:
    """A way to score and summarise a group.

    `degree` says how the scores follow when the data are multiplied by s: they grow by |s| ** degree, or by
    adding log s² where the degree is 0. They ignore a shift, but for RAW. With no degree, no rule holds.
    """

    name: str
    summarise: Callable[[Matrix, float], Summary]  # of the values, and the rounding noise in them
    degree: float | None
    undefined_when: str = "its scores are too large for floating-point numbers"


def scored(scoring: Scoring) -> Callable[[Matrix, float], Summary]:
    return lambda values, noise: summarise(scoring(values))


@kernel
def absolute_deviations(values: Matrix) -> Matrix:
    """From the mean. Taken about the first value, the two deviations of a pair are exactly equal."""
    size, count = values.shape
    total, result = np.zeros(count), np.empty((size, count))
    for i in range(size):
        for r in range(count):
            total[r] += values[i, r] - values[0, r]
    for r in range(count):
        total[r] /= size
    for i in range(size):
        for r in range(count):
            result[i, r] = abs(values[i, r] - values[0, r] - total[r])
    return result


def _log_squared_deviations(values: Matrix, noise: float) -> Summary:
    deviations = absolute_deviations(values)
    if noise:
        deviations[deviations < noise] = 0
    size, df, mean, variance = summarise(np.log(deviations, out=deviations))
    return Summary(size, df, 2 * mean, 4 * variance)


def median_deviations(values: Matrix) -> Matrix:
    """Absolute deviations from the median, in the order of the sorted values."""
    ordered = in_order(values)
    _fold_about_median(ordered)
    return ordered


@kernel
def _fold_about_median(ordered: Matrix) -> None:
    size, count = ordered.shape
    below, above = ordered[(size - 1) // 2].copy(), ordered[size // 2].copy()
    for i in range(size):
        for r in range(count):
            ordered[i, r] = abs(ordered[i, r] - below[r] - (above[r] - below[r]) / 2)


def without_structural_zero(values: Matrix, pair_factor: float) -> Matrix:
    """Median deviations less the one that the median fixes: a zero, or one of two equal smallest ones."""
    deviations = median_deviations(values)
    middle = len(values) // 2
    if len(values) % 2 == 0:
        deviations[middle - 1] *= pair_factor
    deviations[middle] = deviations[-1]
    return deviations[:-1]


def size_corrected(scoring: Scoring, exponent: float) -> Callable[[Matrix, float], Summary]:
    """Scores times (1 - 1/n) ** exponent, with the size n of the original group."""

    def summary(values: Matrix, noise: float) -> Summary:
        factor = np.float64(1 - 1 / len(values)) ** exponent
        size, df, mean, variance = summarise(scoring(values))
        return Summary(size, df, factor * mean, factor**2 * variance)

    return summary


def _jackknife_pseudo_values(values: Matrix) -> Matrix:
    size = len(values)
    squares = absolute_deviations(values) ** 2
    total: Vector = squares.sum(axis=0)
    remaining = total - size / (size - 1) * squares
    # Where one value holds nearly all the spread, that difference is rounding noise: sum the rest afresh.
    for i, r in zip(*np.nonzero(remaining < 1e-4 * total)):
        rest = np.delete(values[:, r], i)
        remaining[i, r] = (size - 1) * np.var(rest - rest[0])
    pseudo_values: Matrix = size * np.log(total / (size - 1)) - (size - 1) * np.log(remaining / (size - 2))
    return pseudo_values


RAW = Score("values", lambda values, noise: summarise(values), 1)
ABSOLUTE_DEVIATIONS = Score("absolute deviations from the mean", scored(absolute_deviations), 1)
SQUARED_DEVIATIONS = Score("squared deviations from the mean", scored(lambda x: absolute_deviations(x) ** 2), 2)
ROOT_DEVIATIONS = Score("root deviations from the mean", scored(lambda x: np.sqrt(absolute_deviations(x))), 0.5)
LOG_DEVIATIONS = Score(
    "log squared deviations from the mean",
    _log_squared_deviations,
    0,
    "one of its values equals its mean, and a deviation of zero has no logarithm",
)
MEDIAN_DEVIATIONS = Score("absolute deviations from the median", scored(median_deviations), 1)
KEYES_LEVY = Score("absolute deviations from the median", size_corrected(median_deviations, -0.5), 1)
NOGUCHI_GEL = Score(
    "deviations from the median, without the structural zero,",
    size_corrected(lambda x: without_structural_zero(x, 2), 0.5),
    1,
)
JACKKNIFE = Score(
    "jackknife pseudo-values",
    scored(_jackknife_pseudo_values),
    0,
    "it is constant once one value is left out, and a variance of zero has no logarithm",
)
