"""The Box-Scheffé test: ANOVA F of the log variances of subsamples (Clinch, eq. 33)."""

import math
from functools import cache

import numpy as np

from reanova.procedures.compiled import Matrix
from reanova.procedures.datasets import DataSets
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import Statistic
from reanova.procedures.scores import Score
from reanova.procedures.summaries import Summary, mean_and_variance


def box_scheffe(data: DataSets, subsample_size: int | None = None) -> Statistic:
    return anova_f(data[_log_variances(subsample_size or math.ceil(math.sqrt(min(data.sizes))))])


@cache
def _log_variances(subsample_size: int) -> Score:
    """Of consecutive subsamples, weighted by their degrees of freedom."""

    def summary(values: Matrix, noise: float) -> Summary:
        # A remainder of one has no variance, and joins the last subsample.
        subsamples = np.split(values, range(subsample_size, len(values) - 1, subsample_size))
        weights = np.array([len(subsample) - 1.0 for subsample in subsamples])
        logs = np.log([mean_and_variance(subsample)[1] for subsample in subsamples])
        mean = logs[0] + np.einsum("i,ir->r", weights / weights.sum(), logs - logs[0])
        logs -= mean
        df = len(subsamples) - 1.0
        return Summary(float(weights.sum()), df, mean, np.einsum("i,ir,ir->r", weights / max(df, 1), logs, logs))

    undefined_when = f"a subsample of {subsample_size} consecutive values is constant"
    return Score("log variances of subsamples", summary, 0, undefined_when)
