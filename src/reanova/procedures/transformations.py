"""ANOVA F on transformed data, as Clinch (1979) studied it."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from reanova.procedures.compiler.compiled import Matrix, inlined, kernel
from reanova.procedures.compiler.logarithm import log
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.pooled import anova_f
from reanova.procedures.references import Statistic
from reanova.procedures.scores import RAW
from reanova.procedures.subsampling import box_scheffe

# What Clinch adds to every observation, so that it is positive.
OFFSET = 10.0


@inlined
def _reciprocal(x: float) -> float:
    return 1 / x if x >= 0 else math.nan  # or a negative value would pass unnoticed


def _of_rescaled(function: Callable[[float], float]) -> Callable[[Matrix, float, float], Matrix]:
    @kernel
    def transformed(values: Matrix, shift: float, scale: float) -> Matrix:
        result = np.empty(values.shape)
        for i in range(len(values)):
            for r in range(values.shape[1]):
                result[i, r] = function(shift + scale * values[i, r])
        return result

    return transformed


FUNCTIONS = {"log": _of_rescaled(log), "root": _of_rescaled(np.sqrt), "reciprocal": _of_rescaled(_reciprocal)}


@dataclass(frozen=True)
class Transformation:
    name: str
    offset: float

    def __call__(self, data: DataSets) -> DataSets:
        return DataSets([Member(self._transformed(member)) for member in data.members])

    def _transformed(self, member: Member) -> Group:
        group, shift, scale = member
        return Group(FUNCTIONS[self.name](group.values, shift + self.offset, scale), group.noise)


def transformed_f(data: DataSets, name: str, offset: float = OFFSET) -> Statistic:
    return anova_f(data.shared(Transformation(name, offset))[RAW])


def best_transformation(data: DataSets, offset: float = OFFSET, raw_competes: bool = True) -> Statistic:
    """ANOVA F on the scale that has the smallest Box-Scheffé statistic."""
    scales = [data] * raw_competes + [data.shared(Transformation(name, offset)) for name in FUNCTIONS]
    statistics = [anova_f(scale[RAW]) for scale in scales]
    heterogeneity = np.array([scale.shared(box_scheffe).values for scale in scales])
    values = np.choose(heterogeneity.argmin(axis=0), [statistic.values for statistic in statistics])
    values[~np.isfinite(heterogeneity).all(axis=0)] = math.nan
    return Statistic(values, statistics[0].reference)
