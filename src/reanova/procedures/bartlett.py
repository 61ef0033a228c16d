"""Bartlett's test of variances and its corrections for kurtosis."""

import math

import numpy as np

from reanova.procedures.compiled import Vector, kernel
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import ChiSquare, Statistic
from reanova.procedures.scores import RAW, SQUARED_DEVIATIONS
from reanova.procedures.summaries import PerGroup


def uncorrected(data: DataSets) -> Statistic:
    """Bartlett's M (Clinch, eq. 27)."""
    groups = data[RAW]
    return Statistic(_log_variance_ratios(groups.dfs, groups.variances), ChiSquare(len(groups.dfs) - 1.0))


def bartlett(data: DataSets) -> Statistic:
    """M with the correction for small samples (Parra-Frutos, eq. 1)."""
    dfs = data[RAW].dfs
    correction = (sum(1 / df for df in dfs) - 1 / sum(dfs)) / (3 * (len(dfs) - 1))
    values, reference = data.shared(uncorrected)
    return Statistic(values / (1 + correction), reference)


def layard(data: DataSets) -> Statistic:
    """Bartlett's statistic times 2 / (pooled kurtosis - 1) (Parra-Frutos, eq. 2)."""
    sizes, dfs, means, variances = data[SQUARED_DEVIATIONS]
    total = sum(sizes)
    mean_square = sum(size * mean for size, mean in zip(sizes, means)) / total
    # Kurtosis - 1 is the relative variance of the squared deviations; in this form nothing cancels.
    spread = sum(df * v + n * (m - mean_square) ** 2 for n, df, m, v in zip(sizes, dfs, means, variances))
    relative_variance = np.asarray(spread / total / mean_square**2)
    relative_variance[relative_variance < max(member.group.noise for member in data.members) ** 2] = 0
    values, reference = bartlett(data)
    return Statistic(2 * values / relative_variance, reference)


def box_andersen_kurtosis(data: DataSets) -> Vector:
    """Box and Andersen's c2: the fourth k-statistics, summed without weights, relative to the variances."""
    cumulants = variance_sum = 0
    for n, df, mean, variance in zip(*data[SQUARED_DEVIATIONS]):
        squares, fourth_powers = n * mean, df * variance + n * mean**2
        cumulants += (n * (n + 1) * fourth_powers - 3 * df * squares**2) / (df * (n - 2) * (n - 3))
        variance_sum += squares / df
    return np.asarray(len(data.members) * cumulants / variance_sum**2)


def box_andersen(data: DataSets, lowest_kurtosis: float = -math.inf, corrected: bool = True) -> Statistic:
    """Below c2 = -2 the statistic is negative, and does not reject."""
    values, reference = bartlett(data) if corrected else data.shared(uncorrected)
    return Statistic(values / (1 + np.maximum(data.shared(box_andersen_kurtosis), lowest_kurtosis) / 2), reference)


def combined_m(data: DataSets, corrected: bool = True) -> Statistic:
    """Bartlett's statistic where c2 is negative, and Box and Andersen's elsewhere."""
    return box_andersen(data, lowest_kurtosis=0, corrected=corrected)


@kernel
def _log_variance_ratios(dfs: PerGroup, variances: PerGroup) -> Vector:
    values = np.empty(len(variances[0]))
    total_df = sum(dfs)
    for r in range(len(values)):
        pooled = value = 0.0
        for g in range(len(dfs)):
            pooled += dfs[g] / total_df * variances[g][r]
        for g in range(len(dfs)):
            value += dfs[g] * math.log(pooled / variances[g][r])
        values[r] = 0.0 if value < 0 else value  # negative by rounding only
    return values
