"""The Box-Scheffé test, and the choice of a transformation by it."""

import math

import numpy as np

from reanova.procedures.datasets import DataSets
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import Statistic
from reanova.procedures.scores import (
    RAW,
    Transformation,
    subsample_log_variances,
    transformations,
    transformed,
)

# What Clinch adds to every observation before transforming it.
OFFSET = 10.0


def box_scheffe(
    data: DataSets, subsample_size: int | None = None, transformation: Transformation | None = None
) -> Statistic:
    size = subsample_size or math.ceil(math.sqrt(min(data.sizes)))
    return anova_f(data[subsample_log_variances(size, transformation)])


def best_transformation(data: DataSets, offset: float = OFFSET, raw_competes: bool = True) -> Statistic:
    """ANOVA F on the scale that has the smallest Box-Scheffé statistic."""
    scales = [(transformed(name, offset), function) for name, function in transformations(offset).items()]
    candidates = [(RAW, None), *scales] if raw_competes else [*scales]
    statistics = [anova_f(data[score]) for score, _ in candidates]
    heterogeneity = np.array([box_scheffe(data, None, function).values for _, function in candidates])
    values = np.choose(heterogeneity.argmin(axis=0), [statistic.values for statistic in statistics])
    values[~np.isfinite(heterogeneity).all(axis=0)] = math.nan
    return Statistic(values, statistics[0].reference)
