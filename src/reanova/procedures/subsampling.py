"""The Box-Scheffé test: ANOVA F of the log variances of subsamples (Clinch, eq. 33)."""

import math
from functools import cache
from itertools import pairwise

import numpy as np

from reanova.procedures.compiler.compiled import Matrix, Vector, kernel
from reanova.procedures.compiler.logarithm import log
from reanova.procedures.datasets import DataSets
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import Statistic
from reanova.procedures.scores import Score
from reanova.procedures.summaries import Summary, summarise


def box_scheffe(data: DataSets, subsample_size: int | None = None) -> Statistic:
    return anova_f(data[_log_variances(subsample_size or math.ceil(math.sqrt(min(data.sizes))))])


@cache
def _log_variances(subsample_size: int) -> Score:
    """Summarise the log variances of consecutive subsamples, weighted by their degrees of freedom."""

    def summary(values: Matrix, noise: float) -> Summary:
        # A remainder of one has no variance, and joins the last subsample.
        starts = range(0, max(len(values) - 1, 1), subsample_size)
        total_weight, (mean, squares) = 0.0, np.zeros((2, values.shape[1]))
        for start, end in pairwise([*starts, len(values)]):
            _, weight, _, variance = summarise(values[start:end])
            total_weight += weight
            _add_log(variance, weight, total_weight, mean, squares)
        df = len(starts) - 1.0
        return Summary(total_weight, df, mean, squares / max(df, 1))

    undefined_when = f"a subsample of {subsample_size} consecutive values is constant"
    return Score("log variances of subsamples", summary, 0, undefined_when)


@kernel
def _add_log(variance: Vector, weight: float, total_weight: float, mean: Vector, squares: Vector) -> None:
    """Add one log variance to a weighted mean and sum of squares, by West's update."""
    share = weight / total_weight
    for r in range(len(variance)):
        difference = log(variance[r]) - mean[r]
        mean[r] += share * difference
        squares[r] += weight * (1 - share) * difference**2
