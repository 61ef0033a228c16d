"""Statistics that weight each group's mean by its precision n / s²: Cochran, Welch, Alexander-Govern."""

import math
from collections.abc import Callable

import numpy as np

from reanova.procedures.compiled import Vector, kernel
from reanova.procedures.references import ChiSquare, F, Statistic
from reanova.procedures.summaries import PerGroup, Summaries, per_group


def cochran(groups: Summaries) -> Statistic:
    squares, _ = weighted_squares(*groups)
    return Statistic(squares, ChiSquare(len(groups.sizes) - 1.0))


def welch(groups: Summaries) -> Statistic:
    k = float(len(groups.sizes))
    values, denominator_df = weighted_squares(*groups)
    _to_welch(values, denominator_df, k)
    return Statistic(values, F(k - 1, denominator_df, fewest_df=min(groups.dfs) or 1.0))


def welch_adjusted(groups: Summaries, phi: Callable[[float], float] = lambda n: (n + 2) / (n + 1)) -> Statistic:
    """Welch's test with the weights n / (phi s²)."""
    return welch(groups._replace(sizes=per_group([size / phi(size) for size in groups.sizes])))


def alexander_govern(groups: Summaries) -> Statistic:
    values = _alexander_govern(groups.sizes, groups.means, groups.variances)
    return Statistic(values, ChiSquare(len(groups.sizes) - 1.0))


@kernel
def weighted_squares(sizes: PerGroup, dfs: PerGroup, means: PerGroup, variances: PerGroup) -> tuple[Vector, Vector]:
    """Cochran's sum of w (mean - weighted mean)², and Welch's lambda, the sum of (1 - w / W)² / df."""
    count = len(means[0])
    squares, lambdas = np.empty(count), np.empty(count)
    for r in range(count):
        total_weight = weighted_sum = square = welch_lambda = 0.0
        for g in range(len(sizes)):
            weight = sizes[g] / variances[g][r]
            total_weight += weight
            weighted_sum += weight * means[g][r]
        per_weight = 1 / total_weight
        for g in range(len(sizes)):
            weight = sizes[g] / variances[g][r]
            square += weight * (means[g][r] - weighted_sum * per_weight) ** 2
            welch_lambda += (1 - weight * per_weight) ** 2 * (1 / dfs[g])
        squares[r], lambdas[r] = square, welch_lambda
    return squares, lambdas


@kernel
def _to_welch(squares: Vector, lambdas: Vector, k: float) -> None:
    """Overwrite the two sums with Welch's statistic and its denominator degrees of freedom."""
    for r in range(len(squares)):
        squares[r] /= k - 1 + 2 * (k - 2) / (k + 1) * lambdas[r]
        lambdas[r] = (k * k - 1) / 3 / lambdas[r]


@kernel
def _alexander_govern(sizes: PerGroup, means: PerGroup, variances: PerGroup) -> Vector:
    """The sum of squared t statistics, each normalised by Hill's transformation (Parra-Frutos, eq. 8)."""
    count = len(means[0])
    values, weighted_mean = np.zeros(count), np.empty(count)
    for r in range(count):
        total_weight = weighted_sum = 0.0
        for g in range(len(sizes)):
            total_weight += sizes[g] / variances[g][r]
            weighted_sum += sizes[g] / variances[g][r] * means[g][r]
        weighted_mean[r] = weighted_sum / total_weight
    for g in range(len(sizes)):
        n, mean, variance = sizes[g], means[g], variances[g]
        a = n - 1.5
        b = 48 * a * a
        for r in range(count):
            c2 = a * math.log1p(n / (n - 1) * (mean[r] - weighted_mean[r]) ** 2 / variance[r])
            third = (((4 * c2 + 33) * c2 + 240) * c2 + 855) / (10 * b * b + 8 * b * c2 * c2 + 1000 * b)
            values[r] += c2 * (1 + (c2 + 3) / b - third) ** 2
    return values
