"""Reference distributions, and the decisions that they lead to."""

import math
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray
from scipy import special

from reanova.procedures.compiler.compiled import Vector, inlined, kernel

Coefficients = tuple[tuple[float, ...], ...]  # of a polynomial in two variables
Decisions = NDArray[np.int8]
RETAIN, REJECT, UNDEFINED = 0, 1, 2

# Steps of the table of F critical values, from 1/df = 0 to 1. See docs/performance.md for the error.
STEPS = 4096
NEARLY_INFINITE_DF = 1e9
# Of the polynomial that stands in for the critical values, in 1 / √numerator and in 1 / denominator. `screened`
# multiplies by the denominator to the second of these powers.
DEGREES = (4, 4)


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
    fewest_df: float = 1.0  # a lower limit of the denominator's, which must hold; a high one speeds decisions up

    def decide(self, values: Vector, alpha: float) -> Decisions:
        """Decide each data set. Where the df vary, a polynomial settles all but the few values within its error."""
        numerator, denominator, fewest_df = self
        if isinstance(numerator, float) and isinstance(denominator, float):
            return exceeding(values, f_critical_value(numerator, denominator, alpha))
        if isinstance(denominator, float):
            denominator = np.full(len(values), denominator)
        if isinstance(numerator, float):
            lowest, highest, numerators = numerator, numerator, denominator  # the last is not read
        else:
            lowest, highest, numerators = 1, math.ceil(min(np.fmax.reduce(numerator, initial=2), 1e6)), numerator
        coefficients, error = reciprocal_critical_value(lowest, highest, max(fewest_df, 1), alpha)
        decisions, is_any_unsure = _screen(coefficients, error, values, numerators, denominator)
        if is_any_unsure:
            close = np.flatnonzero(decisions == UNDEFINED)
            numerator = numerator if isinstance(numerator, float) else numerator[close]
            decisions[close] = _decide_closely(values[close], numerator, denominator[close], alpha)
        return decisions

    def pvalue(self, value: float) -> float:
        numerator, denominator = self.degrees_of_freedom()
        return float(special.fdtrc(numerator, denominator, value))

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return tuple(float(np.ravel(df)[0]) for df in (self.numerator, self.denominator))


def _decide_closely(values: Vector, numerator: float | Vector, denominator: Vector, alpha: float) -> Decisions:
    if isinstance(numerator, float):
        table = critical_value_table(numerator, alpha)
        rejects = values > np.interp(STEPS / denominator, np.arange(STEPS + 2.0), table)
    else:
        rejects = special.fdtrc(numerator, denominator, values) < alpha
    return np.where(np.isfinite(values + numerator + denominator), rejects, np.int8(UNDEFINED))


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
def reciprocal_critical_value(
    lowest_numerator: float, highest_numerator: float, fewest_df: float, alpha: float
) -> tuple[Coefficients, float]:
    """Fit a polynomial to 1 / F's critical value over a range of df, and return it with a bound on its error."""
    nodes = (1 - np.cos(np.linspace(0, math.pi, 25))) / 2  # from 0 to 1, and dense at the ends, where a fit is worst
    low, high = highest_numerator**-0.5, lowest_numerator**-0.5
    v, u = (grid.ravel() for grid in np.meshgrid(np.unique(low + (high - low) * nodes), nodes / fewest_df))
    exact = 1 / special.fdtri(v**-2, 1 / np.maximum(u, 1 / NEARLY_INFINITE_DF), 1 - alpha)
    degrees = (DEGREES[0] if low < high else 0, DEGREES[1])
    powers = np.polynomial.polynomial.polyvander2d(v, u, degrees)
    scales = powers.max(axis=0)
    fit = np.linalg.lstsq(powers / scales, exact)[0] / scales
    error = 1.5 * np.abs(powers @ fit - exact).max() + 1e-8 * exact.max()
    return tuple(map(tuple, fit.reshape(degrees[0] + 1, -1)[::-1].tolist())), float(error)


@inlined
def horner(coefficients: tuple[float, ...], x: float) -> float:
    """Evaluate the polynomial with these coefficients, the highest first."""
    result = coefficients[0]
    for j in range(1, len(coefficients)):
        result = result * x + coefficients[j]
    return result


@inlined
def screened(value: float, df: float, reciprocal: float, error: float, if_unsure: float) -> float:
    """Compare a value with its critical value, given `reciprocal`, which is about df⁴ / the critical value."""
    one = df**2 * df**2  # all is multiplied by this, which saves a division
    excess = value * reciprocal - one
    return (1.0 if excess > 0 else 0.0) if abs(excess) > value * one * error else if_unsure


@kernel
def _screen(
    coefficients: Coefficients, error: float, values: Vector, numerators: Vector, denominators: Vector
) -> tuple[Decisions, bool]:
    """Decisions, UNDEFINED where unsure, and whether any is. One row of coefficients ignores the numerators."""
    decisions, undecided = np.empty(len(values), np.int8), False
    for r in range(len(values)):
        df = denominators[r]
        reciprocal = horner(coefficients[0], df)
        for j in range(1, len(coefficients)):
            reciprocal = reciprocal * (1 / np.sqrt(numerators[r])) + horner(coefficients[j], df)
        decisions[r] = screened(values[r], df, reciprocal, error, UNDEFINED)
        undecided |= decisions[r] == UNDEFINED
    return decisions, undecided


def exceeding(values: Vector, critical_values: float | Vector) -> Decisions:
    """Reject where a value exceeds the critical value. Of several critical values, each serves one block."""
    return _exceeding(values, np.array(critical_values, ndmin=1))


@kernel
def _exceeding(values: Vector, critical_values: Vector) -> Decisions:
    decisions, length = np.empty(len(values), np.int8), len(values) // len(critical_values)
    for block in range(len(critical_values)):
        critical_value = critical_values[block]
        for r in range(np.uint64(block * length), np.uint64((block + 1) * length)):
            decisions[r] = values[r] > critical_value if abs(values[r]) < math.inf else UNDEFINED
    return decisions


@kernel
def chosen(pretest: Decisions, if_retained: Decisions, if_rejected: Decisions) -> Decisions:
    """Take for each data set the decision of the test that the pretest chooses."""
    decisions = np.empty(len(pretest), np.int8)
    for r in range(len(pretest)):
        first, second = if_retained[r], if_rejected[r]
        decisions[r] = np.int8(UNDEFINED) if pretest[r] == UNDEFINED else second if pretest[r] else first
    return decisions


@kernel
def tally(decisions: Decisions, rejections: NDArray[np.int32]) -> int:
    """Write the rejections in each of so many equal blocks, and return the number of undefined statistics."""
    undefined, length = 0, len(decisions) // len(rejections)
    for block in range(len(rejections)):
        rejected = missing = np.int32(0)  # narrow sums fill the vector units twice as well
        for r in range(np.uint64(block * length), np.uint64((block + 1) * length)):
            rejected = np.int32(rejected + (decisions[r] == REJECT))
            missing = np.int32(missing + (decisions[r] == UNDEFINED))
        rejections[block] = rejected
        undefined += int(missing)
    return undefined
