"""Reference distributions, and the decisions that they lead to."""

import math
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from scipy import special

from reanova.procedures.compiled import Vector, kernel

Decisions = NDArray[np.int8]
RETAIN, REJECT, UNDEFINED = 0, 1, 2

# Steps of the table of F critical values, from 1/df = 0 to 1. See docs/performance.md for the error.
STEPS = 4096
NEARLY_INFINITE_DF = 1e9


class Reference(Protocol):
    """What a statistic is referred to. Degrees of freedom and p-value are those of the first data set."""

    def decide(self, values: Vector, alpha: float) -> Decisions: ...

    def pvalue(self, value: float) -> float: ...

    def degrees_of_freedom(self) -> tuple[float, ...]: ...


class Statistic(NamedTuple):
    values: Vector  # not finite where the statistic is undefined
    reference: Reference


class ChiSquare(NamedTuple):
    df: float

    def decide(self, values: Vector, alpha: float) -> Decisions:
        return exceeding(values, chi_square_critical_value(self.df, alpha))

    def pvalue(self, value: float) -> float:
        return float(special.chdtrc(self.df, max(value, 0)))

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return (self.df,)


class F(NamedTuple):
    """Either number of degrees of freedom may vary with the data."""

    numerator: float | Vector
    denominator: float | Vector

    def decide(self, values: Vector, alpha: float) -> Decisions:
        if not isinstance(self.numerator, float):
            return self._decide_by_tail(values, alpha)
        if isinstance(self.denominator, float):
            return exceeding(values, f_critical_value(self.numerator, self.denominator, alpha))
        return _exceeding_interpolated(values, self.denominator, critical_value_table(self.numerator, alpha))

    def pvalue(self, value: float) -> float:
        numerator, denominator = self.degrees_of_freedom()
        return float(special.fdtrc(numerator, denominator, value))

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return tuple(float(np.ravel(df)[0]) for df in self)

    def _decide_by_tail(self, values: Vector, alpha: float) -> Decisions:
        # More than 30% of any F distribution with 1 or more df lies above 1, which spares those tails.
        decisions = exceeding(values, 1.0 if alpha < 0.3 else 0.0)
        open_cases = decisions == REJECT
        numerator, denominator = (np.broadcast_to(df, values.shape)[open_cases] for df in self)
        decisions[open_cases] = special.fdtrc(numerator, denominator, values[open_cases]) < alpha
        return decisions


@cache
def chi_square_critical_value(df: float, alpha: float) -> float:
    return float(special.chdtri(df, alpha))


@cache
def f_critical_value(numerator: float, denominator: float, alpha: float) -> float:
    return float(special.fdtri(numerator, denominator, 1 - alpha))


@cache
def critical_value_table(numerator: float, alpha: float) -> Vector:
    denominators = STEPS / np.maximum(np.arange(STEPS + 2), STEPS / NEARLY_INFINITE_DF)
    return np.asarray(special.fdtri(numerator, denominators, 1 - alpha))


@kernel
def exceeding(values: Vector, critical_value: float) -> Decisions:
    decisions = np.empty(len(values), np.int8)
    for r in range(len(values)):
        decisions[r] = values[r] > critical_value if abs(values[r]) < math.inf else UNDEFINED
    return decisions


@kernel
def _exceeding_interpolated(values: Vector, denominators: Vector, table: Vector) -> Decisions:
    decisions = np.empty(len(values), np.int8)
    for r in range(len(values)):
        position = STEPS / denominators[r]
        is_defined = (abs(values[r]) < math.inf) & (position >= 0) & (position < STEPS + 1)
        step = np.uint32(position if is_defined else 0.0)
        critical_value = table[step] + (position - step) * (table[step + np.uint32(1)] - table[step])
        decisions[r] = values[r] > critical_value if is_defined else UNDEFINED
    return decisions


@kernel
def tally(decisions: Decisions) -> tuple[int, int]:
    """The numbers of rejections and of undefined statistics."""
    rejections = undefined = 0
    for r in range(len(decisions)):
        rejections += decisions[r] == REJECT
        undefined += decisions[r] == UNDEFINED
    return rejections, undefined
