"""Bartlett's test of variances and its corrections for kurtosis."""

import math

import numpy as np

from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.compiler.formulas import formula, total
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import ChiSquare, Statistic
from reanova.procedures.scores import RAW, SQUARED_DEVIATIONS
from reanova.procedures.summaries import PerGroup


def uncorrected(data: DataSets) -> Statistic:
    """Compute Bartlett's M without its correction factor (Clinch, eq. 27)."""
    (values,) = _log_variance_ratios(data[RAW])
    return Statistic(np.abs(values), ChiSquare(len(data.members) - 1.0))  # negative by rounding only


def bartlett(data: DataSets) -> Statistic:
    """M with the correction for small samples (Parra-Frutos, eq. 1)."""
    dfs = data[RAW].dfs
    correction = (sum(1 / df for df in dfs) - 1 / sum(dfs)) / (3 * (len(dfs) - 1))
    values, reference = data.shared(uncorrected)
    return Statistic(values / (1 + correction), reference)


def layard(data: DataSets) -> Statistic:
    """Multiply Bartlett's statistic by 2 / (pooled kurtosis - 1) (Parra-Frutos, eq. 2)."""
    (relative_variance,) = _relative_variance(data[SQUARED_DEVIATIONS])
    relative_variance[relative_variance < max(member.group.noise for member in data.members) ** 2] = 0
    values, reference = bartlett(data)
    return Statistic(2 * values / relative_variance, reference)


def box_andersen_kurtosis(data: DataSets) -> Vector:
    """Box and Andersen's c2: the fourth k-statistics, summed without weights, relative to the variances."""
    return _relative_cumulants(data[SQUARED_DEVIATIONS])[0]


def box_andersen(data: DataSets, lowest_kurtosis: float = -math.inf, corrected: bool = True) -> Statistic:
    """Below c2 = -2 the statistic is negative, and does not reject."""
    values, reference = bartlett(data) if corrected else data.shared(uncorrected)
    return Statistic(values / (1 + np.maximum(data.shared(box_andersen_kurtosis), lowest_kurtosis) / 2), reference)


def combined_m(data: DataSets, corrected: bool = True) -> Statistic:
    """Take Bartlett's statistic where c2 is negative, and Box and Andersen's elsewhere."""
    return box_andersen(data, lowest_kurtosis=0, corrected=corrected)


@formula
def _log_variance_ratios(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector]:
    pooled = total(df / total(df) * variance)
    return (total(df * np.log(pooled / variance)),)


@formula
def _relative_variance(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector]:
    """Return the pooled kurtosis - 1 as the relative variance of the squared deviations, so nothing cancels."""
    grand_mean = total(n * mean) / total(n)
    return (total(df * variance + n * (mean - grand_mean) ** 2) / total(n) / grand_mean**2,)


@formula
def _relative_cumulants(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector]:
    """Compute the relative cumulants from the summaries of the squared deviations."""
    squares, fourth_powers = n * mean, df * variance + n * mean**2
    cumulants = (n * (n + 1) * fourth_powers - 3 * df * squares**2) / (df * (n - 2) * (n - 3))
    return (len(n) * total(cumulants) / total(squares / df) ** 2,)
