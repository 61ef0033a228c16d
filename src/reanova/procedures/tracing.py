"""How a formula over groups becomes one vectorised loop over data sets.

The formula runs once, on arrays of `Number`s, whose arithmetic writes instructions where it would compute.
What comes out has no loop over groups, and no intermediate array.
"""

import math
from collections.abc import Callable
from typing import Any, Self

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from reanova.procedures import logarithm
from reanova.procedures.compiled import Matrix, kernel

_FORMULAS: dict[str, Callable[..., Any]] = {}


def _operator(instruction: str, is_reflected: bool = False) -> Callable[["Number", Any], "Number"]:
    def operate(self: "Number", other: Any) -> "Number":
        if isinstance(other, np.ndarray):
            return NotImplemented  # type: ignore[no-any-return]  # so NumPy applies it to each group
        operands = [self.value, other.value if isinstance(other, Number) else self.value.type(float(other))]
        emit = getattr(self.builder, instruction)
        return self.like(emit(*operands[:: -1 if is_reflected else 1], flags=["contract"]))

    return operate


class Number:
    """A value in the loop that is being written."""

    def __init__(self, context: Any, builder: Any, value: Any) -> None:
        self.context, self.builder, self.value = context, builder, value

    def like(self, value: Any) -> Self:
        return type(self)(self.context, self.builder, value)

    __add__ = __radd__ = _operator("fadd")
    __mul__ = __rmul__ = _operator("fmul")
    __sub__, __rsub__ = _operator("fsub"), _operator("fsub", is_reflected=True)
    __rtruediv__ = _operator("fdiv", is_reflected=True)

    def __truediv__(self, other: Any) -> Any:
        """Division is slow, and the compiler takes each reciprocal only once."""
        return self * (1 / other)

    def __neg__(self) -> Any:
        return 0 - self

    def __pow__(self, exponent: int) -> Any:
        return math.prod([self] * exponent)

    def log(self) -> Self:
        return self._through(logarithm.log)

    def log1p(self) -> Self:
        return self._through(logarithm.log1p)

    def _through(self, part: Callable[[float], float]) -> Self:
        typing = self.context.typing_context
        function = typing.resolve_value_type(part)
        signature = typing.resolve_function_type(function, (types.float64,), {})
        return self.like(self.context.get_function(function, signature)(self.builder, [self.value]))


@intrinsic(prefer_literal=True)  # type: ignore[untyped-decorator]
def _write_loop(typing: Any, name: Any, groups: Any, constants: Any, results: Any) -> Any:
    def write(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        def numbers(values: list[Any]) -> Any:
            return np.array([Number(context, builder, value) for value in values])

        def entries(vectors: list[Any], r: Any) -> list[Any]:
            arrays = [context.make_array(results.dtype)(context, builder, vector) for vector in vectors]
            return [builder.gep(array.data, [r]) for array in arrays]

        fields, given, outputs = (cgutils.unpack_tuple(builder, argument) for argument in arguments[1:])
        sizes, dfs, means, variances, shifts, scales = (cgutils.unpack_tuple(builder, field) for field in fields)
        count = context.make_array(results.dtype)(context, builder, outputs[0]).nitems
        with cgutils.for_range(builder, count) as loop:
            means, variances = ([builder.load(entry) for entry in entries(x, loop.index)] for x in (means, variances))
            columns = map(numbers, (sizes, dfs, means, variances, shifts, scales))
            values = _FORMULAS[name.literal_value](*columns, *numbers(given))
            for value, entry in zip(values, entries(outputs, loop.index), strict=True):
                builder.store(value.value, entry)

    return types.void(name, groups, constants, results), write


def compiled(name: str, formula: Callable[..., Any]) -> Callable[..., None]:
    """A kernel that fills a tuple of vectors with the formula's results."""
    _FORMULAS[name] = formula

    @kernel
    def loop(groups: Any, constants: tuple[float, ...], results: tuple[Matrix, ...]) -> None:
        _write_loop(name, groups, constants, results)

    return loop
