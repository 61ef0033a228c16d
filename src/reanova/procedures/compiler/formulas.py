"""Statistics are written as plain NumPy formulas over the groups, and compiled from that one text."""

from collections.abc import Callable
from functools import cache, wraps
from types import CodeType
from typing import Any

import numpy as np

from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.compiler.fallbacks import with_fallback
from reanova.procedures.summaries import PerGroup, Summaries

Formula = Callable[..., tuple[Any, ...]]


def total(terms: PerGroup) -> Any:
    """Sum the terms over the groups."""
    return terms.sum(axis=0)


def of_unscaled(function: Formula) -> Formula:
    """Turn a formula into a function of the fields of `Summaries`, and of any constants."""

    def of_fields(n: Any, df: Any, mean: Any, variance: Any, shift: Any, scale: Any, *constants: Any) -> Any:
        return function(n, df, shift + scale * mean, scale**2 * variance, *constants)

    return of_fields


def formula(function: Formula) -> Callable[..., tuple[Vector, ...]]:
    """Turn `function(n, df, mean, variance, *constants)` into a function of summaries and those constants.

    It returns a tuple, and may use +, -, *, /, **, `abs`, `np.sqrt`, `np.log`, `np.log1p` and `total`. For a few
    groups and several data sets it is compiled, and anything else, such as a comparison, raises a `FormulaError`.
    """

    @cache
    def compiled(
        source: Formula, code: CodeType, groups: int, constant_count: int
    ) -> tuple[Callable[..., None], range]:
        from reanova.procedures.compiler import tracing

        with np.errstate(all="ignore"):
            outputs = len(source(*np.ones((4, groups, 1)), *np.ones(constant_count)))
        return tracing.compiled(of_unscaled(source), source.__name__), range(outputs)

    def by_loop(source: Formula, groups: Summaries, constants: tuple[float, ...]) -> tuple[Vector, ...]:
        loop, outputs = compiled(source, source.__code__, len(groups.sizes), len(constants))
        results = tuple([np.empty(len(groups.unscaled_means[0])) for _ in outputs])
        loop(groups, constants, results)
        return results

    of_few_groups = with_fallback("tracer", by_loop, _by_numpy)

    @wraps(function)
    def evaluate(groups: Summaries, *constants: float) -> tuple[Vector, ...]:
        source = vars(evaluate)["__wrapped__"]  # where IPython's autoreload puts an edited formula
        if len(groups.unscaled_means[0]) == 1:
            return _of_one_data_set(source, groups, constants)
        return (of_few_groups if isinstance(groups.sizes, tuple) else _by_numpy)(source, groups, constants)

    return evaluate


def _of_one_data_set(source: Formula, groups: Summaries, constants: tuple[float, ...]) -> tuple[Vector, ...]:
    """Evaluate the formula in NumPy, with no axis for data sets, since single numbers are quicker than arrays."""
    with np.errstate(all="ignore"):
        return tuple(np.full(1, result) for result in of_unscaled(source)(*map(np.ravel, groups), *constants))


def _by_numpy(source: Formula, groups: Summaries, constants: tuple[float, ...]) -> tuple[Vector, ...]:
    with np.errstate(all="ignore"):
        return of_unscaled(source)(*(np.reshape(field, (len(field), -1)) for field in groups), *constants)
