"""The numbers on which a formula is traced, and the check that its trace computes what NumPy does."""

import math
import operator
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np

from reanova.procedures.compiler import logarithm
from reanova.procedures.compiler.compiled import inlined

ALLOWED = "+, -, *, /, **, abs, np.sqrt, np.log, np.log1p and total"


class FormulaError(TypeError):
    """A formula, or what it was given, cannot be compiled to what NumPy would compute."""


def _operator(operation: Callable[..., Any], is_reflected: bool = False) -> Callable[["TracedValue", Any], Any]:
    def operate(self: "TracedValue", other: Any) -> Any:
        if isinstance(other, np.ndarray):
            return NotImplemented  # so NumPy applies it to each group
        operands = (other, self) if is_reflected else (self, other)
        return TracedValue(self.apply, self.apply(operation, *map(value_of, operands)))

    return operate


class TracedValue:
    """A value of one data set. Its arithmetic is left to `apply(operation, *values)`, which may write instructions."""

    def __init__(self, apply: Callable[..., Any], value: Any) -> None:
        self.apply, self.value = apply, value

    __add__ = __radd__ = _operator(operator.add)
    __mul__ = __rmul__ = _operator(operator.mul)
    __sub__, __rsub__ = _operator(operator.sub), _operator(operator.sub, is_reflected=True)
    __rtruediv__ = _operator(operator.truediv, is_reflected=True)

    def __truediv__(self, other: Any) -> Any:
        """Multiply by the reciprocal. Division is slow, and the compiler takes each reciprocal only once."""
        return self * (1 / other)

    def __neg__(self) -> Any:
        return -0.0 - self

    def __pow__(self, exponent: Any) -> Any:
        if isinstance(exponent, np.ndarray):
            return NotImplemented
        if not isinstance(exponent, int) or abs(exponent) > 16:
            return self.through(np.power, exponent)
        power = math.prod([self] * abs(exponent))
        return power if exponent >= 0 else 1 / power

    def __rpow__(self, base: Any) -> Any:
        return TracedValue(self.apply, value_of(base)).through(np.power, self)

    def __abs__(self) -> "TracedValue":
        return self.through(np.fabs)

    def sqrt(self) -> "TracedValue":
        return self.through(np.sqrt)

    def log(self) -> "TracedValue":
        return self.through(_log)

    def log1p(self) -> "TracedValue":
        return self.through(_log1p)

    def through(self, function: Callable[..., Any], *others: Any) -> "TracedValue":
        """Return `function(self, *others)`, where the function is an inlined one or one of NumPy's."""
        return TracedValue(self.apply, self.apply(function, self.value, *map(value_of, others)))

    def _refuse(self, *others: Any) -> NoReturn:
        raise TypeError("it compares a value, branches on it or looks it up, but a value differs between data sets")

    __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __bool__ = __hash__ = _refuse


def value_of(operand: Any) -> Any:
    """Return what a `TracedValue` holds, or a constant as a float."""
    return operand.value if isinstance(operand, TracedValue) else float(operand)


@inlined
def _log(x: float) -> float:
    result = logarithm.log(x)  # before any branch, or the loop would not vectorise
    result = -math.inf if x == 0 else result
    return x if x == math.inf else result


@inlined
def _log1p(x: float) -> float:
    result = logarithm.log1p(x)
    result = -math.inf if x == -1 else result
    return x if x == math.inf else result


def trace(formula: Callable[..., Any], apply: Callable[..., Any], fields: Any, constants: Any) -> list[Any]:
    """Run the formula on one data set, whose fields hold a value for each group, and return its results' values."""
    columns = [np.array([TracedValue(apply, value) for value in field]) for field in fields]
    return [value_of(result) for result in formula(*columns, *(TracedValue(apply, value) for value in constants))]


def check(formula: Callable[..., Any], name: str, groups: int, constant_count: int) -> None:
    """Refuse a formula over the fields of `Summaries` unless its trace agrees with NumPy on a few made-up data sets.

    This catches what `TracedValue` cannot see, such as a sum with no axis, which in NumPy runs over the data sets too.
    """
    random = np.random.default_rng(0)
    sizes, constants = 5.0 + np.arange(groups)[:, None], random.uniform(1, 2, constant_count)
    means, variances = random.uniform(1, 2, (2, groups, 3))
    means[:, 1] *= -1
    means[0, 2] = variances[0, 2] = math.nan
    fields = (sizes, sizes - 1, means, variances, np.zeros((groups, 1)), np.ones((groups, 1)))
    with np.errstate(all="ignore"):
        try:
            data_sets = np.transpose(np.broadcast_arrays(*fields), (2, 0, 1))
            traced = np.transpose([trace(formula, _compute, each, constants) for each in data_sets])
            expected = [np.broadcast_to(result, 3) for result in formula(*fields, *constants)]
        except (TypeError, AttributeError, ValueError) as error:
            raise FormulaError(f"The formula {name} cannot be compiled: {error}. Use only {ALLOWED}.") from error
    if not np.allclose(traced, expected, rtol=1e-8, atol=1e-8, equal_nan=True):
        raise FormulaError(f"The formula {name} would not compile to what NumPy computes. Use only {ALLOWED}.")


def _compute(operation: Callable[..., Any], *values: float) -> Any:
    return np.float64(operation(*map(np.float64, values)))
