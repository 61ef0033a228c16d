"""Reference distributions, and the decisions that they lead to."""

import math
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from scipy import special

from reanova.procedures.compiled import Vector, kernel

Decisions = NDArray[np.int8]
RETAIN, REJECT, UNDEFINED, UNDECIDED = 0, 1, 2, 3

# Steps of the table of F critical values, from 1/df = 0 to 1. See docs/performance.md for the error.
STEPS = 4096
NEARLY_INFINITE_DF = 1e9
# A critical value can peak a little between the points of a coarse grid of degrees of freedom.
MARGIN = 1.03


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
    fewest_df: float = 1.0  # a lower limit of the denominator's, which only speeds decisions up

    def decide(self, values: Vector, alpha: float) -> Decisions:
        if not isinstance(self.numerator, float):
            return self._decide_by_tail(values, alpha)
        if isinstance(self.denominator, float):
            return exceeding(values, f_critical_value(self.numerator, self.denominator, alpha))
        table = critical_value_table(self.numerator, alpha)
        limits = _critical_value_range(self.numerator, self.fewest_df, alpha)
        return _exceeding_interpolated(values, self.denominator, table, *limits)

    def pvalue(self, value: float) -> float:
        numerator, denominator = self.degrees_of_freedom()
        return float(special.fdtrc(numerator, denominator, value))

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return tuple(float(np.ravel(df)[0]) for df in (self.numerator, self.denominator))

    def _decide_by_tail(self, values: Vector, alpha: float) -> Decisions:
        """Exact tails, for those values that lie among the critical values of the degrees of freedom at hand."""
        dfs = np.array(np.broadcast_arrays(self.numerator, self.denominator))
        is_defined = np.isfinite(values + dfs.sum(axis=0))
        if not is_defined.any():
            return np.full(len(values), UNDEFINED, np.int8)
        defined = dfs[:, is_defined]
        numerators, denominators = np.geomspace(defined.min(axis=1), defined.max(axis=1), 6).T
        critical_values = special.fdtri(numerators[:, None], denominators, 1 - alpha)
        decisions = exceeding(values, critical_values.min() / MARGIN)
        close = (decisions == REJECT) & (values < critical_values.max() * MARGIN)
        decisions[close] = special.fdtrc(dfs[0, close], dfs[1, close], values[close]) < alpha
        decisions[~is_defined] = UNDEFINED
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


@cache
def _critical_value_range(numerator: float, fewest_df: float, alpha: float) -> tuple[float, float]:
    possible = critical_value_table(numerator, alpha)[: int(STEPS / fewest_df) + 2]
    return float(possible.min()), float(possible.max())


@kernel
def exceeding(values: Vector, critical_value: float) -> Decisions:
    decisions = np.empty(len(values), np.int8)
    for r in range(len(values)):
        decisions[r] = values[r] > critical_value if abs(values[r]) < math.inf else UNDEFINED
    return decisions


@kernel
def _exceeding_interpolated(
    values: Vector, denominators: Vector, table: Vector, lowest: float, highest: float
) -> Decisions:
    """A first pass, which vectorises, settles the values outside the range of critical values."""
    decisions = np.empty(len(values), np.int8)
    for r in range(len(values)):
        decision = REJECT if values[r] > highest else UNDECIDED if values[r] > lowest else RETAIN
        decisions[r] = decision if (abs(values[r]) < math.inf) & (denominators[r] > 0) else UNDEFINED
    for r in range(len(values)):
        if decisions[r] == UNDECIDED:
            position = min(STEPS / denominators[r], STEPS)
            step = int(position)
            decisions[r] = values[r] > table[step] + (position - step) * (table[step + 1] - table[step])
    return decisions


@kernel
def tally(decisions: Decisions, lengths: NDArray[np.int64], rejections: NDArray[np.int32]) -> int:
    """Write the rejections in each stretch of those lengths, and return the number of undefined statistics."""
    start = undefined = 0
    for index, length in enumerate(lengths):
        stretch = decisions[start : start + length]
        rejected = missing = np.int32(0)  # narrow sums fill the vector units twice as well
        for r in range(len(stretch)):
            rejected = np.int32(rejected + (stretch[r] == REJECT))
            missing = np.int32(missing + (stretch[r] == UNDEFINED))
        rejections[index] = rejected
        start, undefined = start + length, undefined + int(missing)
    return undefined
