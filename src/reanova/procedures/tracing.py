"""How a formula over groups becomes one vectorised loop over data sets.

The formula runs once, on arrays of `Number`s, whose arithmetic writes instructions where it would compute.
What comes out has no loop over groups, and no intermediate array.
"""

import math
from collections.abc import Callable
from types import FunctionType
from typing import Any, Self

import numpy as np
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from reanova.procedures import logarithm
from reanova.procedures.compiled import Matrix, as_compiled_part, kernel

_write: Any = None  # in each kernel's own globals, this writes the loop of that kernel's formula


def _operator(instruction: str, is_reflected: bool = False) -> Callable[["Number", Any], "Number"]:
    def operate(self: "Number", other: Any) -> "Number":
        if isinstance(other, np.ndarray):
            return NotImplemented  # type: ignore[no-any-return]  # so NumPy applies it to each group
        operands = [self.value, self.operand(other)]
        emit = getattr(self.builder, instruction)
        return self.like(emit(*operands[:: -1 if is_reflected else 1], flags=["contract"]))

    return operate


class Number:
    """A value in the loop that is being written."""

    def __init__(self, context: Any, builder: Any, value: Any) -> None:
        self.context, self.builder, self.value = context, builder, value

    def like(self, value: Any) -> Self:
        return type(self)(self.context, self.builder, value)

    def operand(self, other: Any) -> Any:
        return other.value if isinstance(other, Number) else self.value.type(float(other))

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
        return self.through(logarithm.log)

    def log1p(self) -> Self:
        return self.through(logarithm.log1p)

    def through(self, part: Callable[..., float], *others: Any) -> Self:
        """`part(self, *others)`, for what arithmetic cannot say."""
        operands = [self.value, *map(self.operand, others)]
        part, typing = as_compiled_part(part), self.context.typing_context
        self.context.refresh()  # so that it knows the part
        typing.refresh()
        function = typing.resolve_value_type(part)
        signature = typing.resolve_function_type(function, (types.float64,) * len(operands), {})
        return self.like(self.context.get_function(function, signature)(self.builder, operands))


def _entry(context: Any, builder: Any, vector: Any, r: Any) -> Any:
    return builder.gep(context.make_array(types.float64[::1])(context, builder, vector).data, [r])


def _write_formula(context: Any, builder: Any, formula: Any, groups: Any, constants: Any, r: Any) -> list[Any]:
    """The results for data set r."""

    def numbers(values: list[Any]) -> Any:
        return np.array([Number(context, builder, value) for value in values])

    fields = [cgutils.unpack_tuple(builder, field) for field in cgutils.unpack_tuple(builder, groups)]
    sizes, dfs, means, variances, shifts, scales = fields
    means, variances = ([builder.load(_entry(context, builder, x, r)) for x in field] for field in (means, variances))
    columns = map(numbers, (sizes, dfs, means, variances, shifts, scales))
    results = formula(*columns, *numbers(cgutils.unpack_tuple(builder, constants)))
    return [result.value for result in results]


def _kernel_of(template: Callable[..., Any], write: Callable[..., Any]) -> Callable[..., Any]:
    """Make a kernel of the template, whose `_write` is that intrinsic. In a closure it would defeat numba's cache."""
    return kernel(FunctionType(template.__code__, globals() | {"_write": intrinsic(write)}))


def _fill(groups: Any, constants: tuple[float, ...], results: tuple[Matrix, ...]) -> None:
    _write(groups, constants, results)


def compiled(formula: Callable[..., Any]) -> Callable[..., None]:
    """Return a kernel that fills a tuple of vectors with the formula's results."""

    def write_loop(typing: Any, groups: Any, constants: Any, results: Any) -> Any:
        def write(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
            groups, constants, outputs = arguments
            outputs = cgutils.unpack_tuple(builder, outputs)
            count = context.make_array(results.dtype)(context, builder, outputs[0]).nitems
            with cgutils.for_range(builder, count) as loop:
                values = _write_formula(context, builder, formula, groups, constants, loop.index)
                for value, output in zip(values, outputs, strict=True):
                    builder.store(value, _entry(context, builder, output, loop.index))

        return types.void(groups, constants, results), write

    return _kernel_of(_fill, write_loop)


def _sum_up(groups: Any, constants: tuple[float, ...], results: Matrix) -> bool:
    rows, blocks = results.shape
    length = len(groups.unscaled_means[0]) // blocks
    for block in range(blocks):
        sums = _write(groups, constants, block * length, (block + 1) * length)
        for j in range(rows):
            if math.isnan(sums[j]):
                return False
            results[j, block] = sums[j]
    return True


def summed(formula: Callable[..., Any], outputs: int) -> Callable[..., bool]:
    """Return a kernel that sums each result, by row, over equal blocks, by column. At a NaN it gives up, with False."""

    def write_sums(typing: Any, groups: Any, constants: Any, start: Any, stop: Any) -> Any:
        sums_type = types.UniTuple(types.float64, outputs)

        def write(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            groups, constants, start, stop = arguments
            sums = [cgutils.alloca_once_value(builder, context.get_constant(types.float64, 0)) for _ in sums_type]
            with cgutils.for_range(builder, stop, start) as loop:
                values = _write_formula(context, builder, formula, groups, constants, loop.index)
                for value, so_far in zip(values, sums, strict=True):
                    builder.store(builder.fadd(builder.load(so_far), value, flags=["reassoc"]), so_far)
            return context.make_tuple(builder, sums_type, [builder.load(each) for each in sums])

        return sums_type(groups, constants, start, stop), write

    return _kernel_of(_sum_up, write_sums)
