"""How a formula over groups becomes one vectorised loop over data sets.

The formula runs once, on arrays of `TracedValue`s, whose arithmetic writes instructions where it would compute.
What comes out has no loop over groups, and no intermediate array.
"""

import math
from collections.abc import Callable, Mapping
from functools import partial, reduce
from operator import add, mul, sub, truediv
from types import FunctionType, MappingProxyType
from typing import Any

from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from reanova.procedures.compiler.compiled import Matrix, as_inlinable, kernel
from reanova.procedures.compiler.traced_numbers import FormulaError, check, trace

INSTRUCTIONS = MappingProxyType({add: "fadd", sub: "fsub", mul: "fmul", truediv: "fdiv"})
UNEQUAL_LENGTHS = "A formula needs one mean and one variance of each data set, but the vectors differ in length."

_write: Any = None  # in each kernel's own globals, this writes the loop of that kernel's formula


def _write_operation(context: Any, builder: Any, operation: Callable[..., Any], *values: Any) -> Any:
    operands = [_written(context, value) for value in values]
    if operation in INSTRUCTIONS:
        return getattr(builder, INSTRUCTIONS[operation])(*operands, flags=["contract"])
    operation, typing = as_inlinable(operation), context.typing_context
    context.refresh()  # so that both know the function
    typing.refresh()
    function = typing.resolve_value_type(operation)
    signature = typing.resolve_function_type(function, (types.float64,) * len(operands), {})
    return context.get_function(function, signature)(builder, operands)


def _written(context: Any, value: Any) -> Any:
    return context.get_constant(types.float64, value) if isinstance(value, float) else value


def _vector(context: Any, builder: Any, vector: Any) -> Any:
    return context.make_array(types.float64[::1])(context, builder, vector)


def _entry(context: Any, builder: Any, vector: Any, r: Any) -> Any:
    return builder.gep(_vector(context, builder, vector).data, [r])


def _fields(builder: Any, groups: Any) -> list[Any]:
    return [cgutils.unpack_tuple(builder, field) for field in cgutils.unpack_tuple(builder, groups)]


def _write_formula(context: Any, builder: Any, formula: Any, groups: Any, constants: Any, r: Any) -> list[Any]:
    """Write the instructions for data set r, and return the results."""
    sizes, dfs, means, variances, shifts, scales = _fields(builder, groups)
    means, variances = ([builder.load(_entry(context, builder, x, r)) for x in field] for field in (means, variances))
    fields, write = (sizes, dfs, means, variances, shifts, scales), partial(_write_operation, context, builder)
    return [
        _written(context, value) for value in trace(formula, write, fields, cgutils.unpack_tuple(builder, constants))
    ]


def _check_types(groups: Any, constants: Any) -> None:
    """Refuse all but the layout that the written instructions take for granted."""
    sizes, dfs, means, variances, shifts, scales = groups
    are_floats = all(each == types.float64 for each in (*sizes, *dfs, *shifts, *scales, *constants))
    are_vectors = all(
        isinstance(each, types.Array) and (each.dtype, each.ndim, each.layout) == (types.float64, 1, "C")
        for each in (*means, *variances)
    )
    if not (are_floats and are_vectors and len({len(field) for field in groups}) == 1):
        raise FormulaError(
            "A formula needs each group's means and variances as contiguous float64 vectors, and all else as floats. "
            "Convert them with np.ascontiguousarray(x, float) and float(x)."
        )


@intrinsic  # type: ignore[untyped-decorator]
def _have_one_length(typing: Any, groups: Any, constants: Any) -> Any:
    _check_types(groups, constants)

    def write(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        _, _, means, variances, _, _ = _fields(builder, arguments[0])
        first, *others = (_vector(context, builder, each).nitems for each in (*means, *variances))
        return reduce(builder.and_, [builder.icmp_signed("==", first, other) for other in others])

    return types.boolean(groups, constants), write


def _kernel_of(template: Callable[..., Any], write: Callable[..., Any]) -> Callable[..., Any]:
    """Make a kernel of the template, whose `_write` is that intrinsic. In a closure it would defeat numba's cache."""
    return kernel(FunctionType(template.__code__, globals() | {"_write": intrinsic(write)}))


def _fill(groups: Any, constants: tuple[float, ...], results: tuple[Matrix, ...]) -> None:
    if not _have_one_length(groups, constants):
        raise FormulaError(UNEQUAL_LENGTHS)
    _write(groups, constants, results)


def compiled(formula: Callable[..., Any], name: str) -> Callable[..., None]:
    """Return a kernel that fills a tuple of vectors with the formula's results."""

    def write_loop(typing: Any, groups: Any, constants: Any, results: Any) -> Any:
        check(formula, name, len(groups[0]), len(constants))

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
    if not _have_one_length(groups, constants):
        raise FormulaError(UNEQUAL_LENGTHS)
    rows, blocks = results.shape
    length = len(groups.unscaled_means[0]) // blocks
    for block in range(blocks):
        sums = _write(groups, constants, block * length, (block + 1) * length)
        for j in range(rows):
            if math.isnan(sums[j]):
                return False
            results[j, block] = sums[j]
    return True


def summed(formula: Callable[..., Any], outputs: int, made_of: Mapping[str, Callable[..., Any]]) -> Callable[..., bool]:
    """Return a kernel that sums each result, by row, over equal blocks, by column. At a NaN it gives up, with False.

    NumPy cannot run a formula that calls inlined functions, so those that it is `made_of` are checked instead.
    """

    def write_sums(typing: Any, groups: Any, constants: Any, start: Any, stop: Any) -> Any:
        for name, each in made_of.items():
            check(each, name, len(groups[0]), 0)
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
