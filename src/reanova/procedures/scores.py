"""What each observation is replaced by before a group is summarised."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reanova.procedures.compiler.compiled import Matrix, Vector, inlined, kernel
from reanova.procedures.compiler.logarithm import log, logs
from reanova.procedures.ordering import in_order
from reanova.procedures.summaries import Summary, moments_of, summarise

# One of the values and the way from it to the centre. In this form the two deviations of a pair are exactly equal.
Centre = tuple[Vector, Vector]

ONE_IN = 5  # values is trimmed from each tail


@dataclass(frozen=True, eq=False)
class Score:
    """A way to score and summarise a group.

    `degree` says how the scores follow when the data are multiplied by s: they grow by |s| ** degree, or by
    adding log s² where the degree is 0. They ignore a shift and a sign, unless they are a location.
    With no degree, no rule holds.
    """

    name: str
    summarise: Callable[[Matrix, float], Summary]  # of the values, and the rounding noise in them
    degree: float | None
    undefined_when: str = "its scores are too large for floating-point numbers"
    is_location: bool = False


@inlined
def _absolute(value: float, r: int, origin: Vector, offset: Vector) -> float:
    deviation: float = value - origin[r] - offset[r]
    return abs(deviation)


@inlined
def _squared(value: float, r: int, origin: Vector, offset: Vector) -> float:
    return _absolute(value, r, origin, offset) ** 2


@inlined
def _root(value: float, r: int, origin: Vector, offset: Vector) -> float:
    return math.sqrt(_absolute(value, r, origin, offset))


@inlined
def _log_squared(value: float, r: int, origin: Vector, offset: Vector) -> float:
    return 2 * log(_absolute(value, r, origin, offset))


def _deviations(score: Callable[..., float]) -> Callable[[Matrix, Centre], Summary]:
    moments = moments_of(score)
    return lambda values, centre: summarise(values, *centre, by=moments)


summarise_distances = _deviations(_absolute)
_summarise_squares, _summarise_roots, _summarise_logs = map(_deviations, (_squared, _root, _log_squared))


def _mean(values: Matrix) -> Centre:
    return values[0], _mean_offset(values)


@kernel
def _mean_offset(values: Matrix) -> Vector:
    size, count = values.shape
    offset = np.zeros(count)
    for i in range(1, size):
        for r in range(count):
            offset[r] += (values[i, r] - values[0, r]) * (1 / size)
    return offset


def _median(values: Matrix) -> tuple[Matrix, Centre]:
    """Return the median, and the values rearranged so that the middle one or two are in their sorted places."""
    below, above = (len(values) - 1) // 2, len(values) // 2
    ordered = in_order(values, only=(below, above))
    return ordered, (ordered[below].copy(), (ordered[above] - ordered[below]) / 2)


def _distances(values: Matrix, centre: Centre) -> Matrix:
    distances = values - centre[0]
    distances -= centre[1]
    return np.abs(distances, out=distances)


def absolute_deviations(values: Matrix) -> Matrix:
    """Summarise the absolute deviations from the mean."""
    return _distances(values, _mean(values))


def median_deviations(values: Matrix) -> Matrix:
    """Absolute deviations from the median, in no particular order."""
    return _distances(*_median(values))


def _log_squared_deviations(values: Matrix, noise: float) -> Summary:
    summary = _summarise_logs(values, _mean(values))
    if noise:
        summary.mean[absolute_deviations(values).min(axis=0) < noise] = math.nan
    return summary


def _about_median(values: Matrix) -> Summary:
    return summarise_distances(*_median(values))


def without_structural_zero(values: Matrix, pair_factor: float) -> Summary:
    """Summarise the deviations from the median without the one that it fixes: a zero, or one of two equal ones."""
    ordered, (below, offset) = _median(values)
    middle = len(values) // 2
    if len(values) % 2 == 0:
        ordered[middle - 1] -= (pair_factor - 1) * offset
    ordered[middle] = ordered[-1]
    return summarise_distances(ordered[:-1], (below, offset))


def size_corrected(summary_of: Callable[[Matrix], Summary], exponent: float) -> Callable[[Matrix, float], Summary]:
    """Scores times (1 - 1/n) ** exponent, with the size n of the original group."""

    def summary(values: Matrix, noise: float) -> Summary:
        factor = np.float64(1 - 1 / len(values)) ** exponent
        size, df, mean, variance = summary_of(values)
        return Summary(size, df, factor * mean, factor**2 * variance)

    return summary


def _jackknife(values: Matrix, noise: float) -> Summary:
    """Summarise the pseudo-values n log s² - (n - 1) log s²(i), where s²(i) is the variance without value i."""
    n, df, _, variance = summarise(values)
    remaining = _variances_without_each(values, *_mean(values), variance)
    # Where one value holds nearly all the spread, that difference is rounding noise: take the rest afresh.
    for r in np.flatnonzero(remaining.min(axis=0) < 1e-4 * variance):
        i = remaining[:, r].argmin()
        rest = np.delete(values[:, r], i)
        remaining[i, r] = np.var(rest - rest[0], ddof=1)
    logarithms = summarise(logs(remaining))
    return Summary(n, df, n * logs(variance) - df * logarithms.mean, df**2 * logarithms.variance)


@kernel
def _variances_without_each(values: Matrix, origin: Vector, offset: Vector, variance: Vector) -> Matrix:
    n, count = values.shape
    result = np.empty((n, count))
    for i in range(n):
        for r in range(count):
            squares = (n - 1) * variance[r] - n / (n - 1) * _squared(values[i, r], r, origin, offset)
            result[i, r] = squares * (1 / (n - 2))
    return result


def _about_mean(summary_of: Callable[[Matrix, Centre], Summary]) -> Callable[[Matrix, float], Summary]:
    return lambda values, noise: summary_of(values, _mean(values))


def _obrien(values: Matrix, noise: float) -> Summary:
    """Summarise O'Brien's scores [(n - 1.5) n d² - (n - 1) s² / 2] / [(n - 1) (n - 2)], which are linear in d²."""
    n, df, mean, variance = SQUARED_DEVIATIONS.summarise(values, noise)
    slope = (n - 1.5) * n / (df * (n - 2))
    return Summary(n, df, n / df * mean, slope**2 * variance)


def _trimmed(values: Matrix, noise: float) -> Summary:
    """Summarise the h values left by trimming, with the Winsorized sum of squares over h - 1 (Yuen, 1974)."""
    size, cut = len(values), len(values) // ONE_IN
    ordered = in_order(values)
    kept = ordered[cut : size - cut]
    h, df, mean, variance = summarise(kept)
    # Winsorizing repeats the lowest and the highest of them, which adds to the sum of squares and moves the mean.
    low, high = kept[0] - mean, kept[-1] - mean
    added = cut * (low**2 + high**2) - (cut * (low + high)) ** 2 / size
    return Summary(h, df, mean, variance + added / df)


RAW = Score("values", lambda values, noise: summarise(values), 1, is_location=True)
ABSOLUTE_DEVIATIONS = Score("absolute deviations from the mean", _about_mean(summarise_distances), 1)
SQUARED_DEVIATIONS = Score("squared deviations from the mean", _about_mean(_summarise_squares), 2)
ROOT_DEVIATIONS = Score("root deviations from the mean", _about_mean(_summarise_roots), 0.5)
LOG_DEVIATIONS = Score(
    "log squared deviations from the mean",
    _log_squared_deviations,
    0,
    "one of its values equals its mean, and a deviation of zero has no logarithm",
)
MEDIAN_DEVIATIONS = Score("absolute deviations from the median", lambda values, noise: _about_median(values), 1)
KEYES_LEVY = Score("absolute deviations from the median", size_corrected(_about_median, -0.5), 1)
NOGUCHI_GEL = Score(
    "deviations from the median, without the structural zero,",
    size_corrected(lambda x: without_structural_zero(x, 2), 0.5),
    1,
)
JACKKNIFE = Score(
    "jackknife pseudo-values",
    _jackknife,
    0,
    "it is constant once one value is left out, and a variance of zero has no logarithm",
)
OBRIEN = Score("O'Brien scores", _obrien, 2)
TRIMMED = Score("Winsorized values", _trimmed, 1, is_location=True)
