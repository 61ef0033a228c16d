"""Statistics that weight each group's mean by its precision n / s²: Cochran, Welch, Alexander-Govern."""

import math
from collections.abc import Callable

import numpy as np

from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.compiler.formulas import formula, total
from reanova.procedures.references import ChiSquare, F, Statistic
from reanova.procedures.summaries import PerGroup, Summaries


def cochran(groups: Summaries) -> Statistic:
    squares, _, _ = cochran_and_welch_formula(groups)
    if min(groups.sizes) == 1:  # the variance of a single score is unknown, and must not pass for zero
        squares[:] = math.nan
    return Statistic(squares, ChiSquare(len(groups.sizes) - 1.0))


def welch(groups: Summaries) -> Statistic:
    _, values, denominator_df = cochran_and_welch_formula(groups)
    return Statistic(values, F(len(groups.sizes) - 1.0, denominator_df, min(groups.dfs)))


def welch_adjusted(groups: Summaries, phi: Callable[[float], float] = lambda n: (n + 2) / (n + 1)) -> Statistic:
    """Compute Welch's test with the weights n / (phi s²)."""
    sizes = [size / phi(size) for size in groups.sizes]
    return welch(groups._replace(sizes=tuple(sizes) if isinstance(groups.sizes, tuple) else np.array(sizes)))


def alexander_govern(groups: Summaries) -> Statistic:
    (values,) = _alexander_govern(groups)
    return Statistic(values, ChiSquare(len(groups.sizes) - 1.0))


def weight_shares(n: PerGroup, variance: PerGroup) -> PerGroup:
    """Return each group's share of the weights n / s². Of two groups, a constant one has it all."""
    if len(n) == 2:
        return (variance / n)[::-1] / total(variance / n)
    return n / variance / total(n / variance)


def _squared_t(weight: PerGroup, mean: PerGroup) -> PerGroup:
    """Compute each group's squared t statistic against the weighted mean."""
    return weight * (mean - total(weight * mean) / total(weight)) ** 2


@formula
def cochran_and_welch_formula(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector, ...]:
    """Return Cochran's statistic, Welch's, and the denominator degrees of freedom of Welch's."""
    k = len(n)
    # For two groups the sum is the square of Welch's t, and in that form one variance may be zero.
    squares = (mean[0] - mean[1]) ** 2 / total(variance / n) if k == 2 else total(_squared_t(n / variance, mean))
    welch_lambda = total((1 - weight_shares(n, variance)) ** 2 / df)
    welch_statistic = squares / (k - 1 + 2 * (k - 2) / (k + 1) * welch_lambda)  # Hartung and others, section 2 (iii)
    denominator_df = (k**2 - 1) / 3 / welch_lambda
    return squares, welch_statistic, denominator_df


@formula
def _alexander_govern(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector]:
    """Sum the squared t statistics, each normalised by Hill's transformation (Parra-Frutos, eq. 8)."""
    a = n - 1.5
    b = 48 * a**2
    c2 = a * np.log1p(_squared_t(n / variance, mean) / (n - 1))
    third = (((4 * c2 + 33) * c2 + 240) * c2 + 855) / (10 * b**2 + 8 * b * c2**2 + 1000 * b)
    return (total(c2 * (1 + (c2 + 3) / b - third) ** 2),)
