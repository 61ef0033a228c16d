"""How kernels are compiled and cached.

Fast-math stays off, because NaN marks an undefined statistic; a product and a sum may only share one rounding.
Division by zero follows NumPy.
"""

import os
import tempfile
from collections.abc import Callable
from functools import cache, update_wrapper
from pathlib import Path
from pickle import UnpicklingError
from types import FunctionType
from typing import Any, ParamSpec, TypeVar

import numpy as np
from numpy.typing import NDArray

from reanova.locations import digest, simulation_digest

Vector = NDArray[np.float64]  # one value per data set
Matrix = NDArray[np.float64]  # one row per observation, one column per data set

P = ParamSpec("P")
R = TypeVar("R")

OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"contract"}, "no_cfunc_wrapper": True}
_new_parts: list[Callable[..., Any]] = []


def part(function: Callable[P, R]) -> Callable[P, R]:
    """Let kernels call a function. The compiler inlines it, so it costs nothing and their loops still vectorise."""
    _new_parts.append(function)
    return function


def kernel(function: Callable[P, R]) -> Callable[P, R]:
    """Compile a function at its first call, so that jobs which simulate nothing never import numba.

    A kernel whose first argument holds tuples, as the summaries of a few groups do, is compiled for each length
    of them. Otherwise it must always be called with the same types.
    """
    by_groups: dict[int, Callable[..., R]] = {}

    def call(*args: Any) -> R:
        groups = _unrolled_length(args[0])
        if groups in by_groups:
            return by_groups[groups](*args)
        try:
            by_groups[groups] = _compile(function, groups, _cache_folder())
            return by_groups[groups](*args)
        except (OSError, EOFError, UnpicklingError):  # a full disk or a damaged cache should only cost time
            by_groups[groups] = _compile(function, groups, None)
            return by_groups[groups](*args)

    return update_wrapper(call, function)  # type: ignore[return-value]


def _unrolled_length(argument: Any) -> int:
    if not isinstance(argument, tuple):
        return 0
    return len(argument) if type(argument) is tuple else _unrolled_length(argument[0])


def _compile(function: Any, groups: int, folder: str | None) -> Any:
    import numba
    from numba.extending import register_jitable

    while _new_parts:
        register_jitable(forceinline=True, _nrt=False, **OPTIONS)(_new_parts.pop())
    # Two processes that cache different signatures under one name can swap each other's machine code.
    # With a name of its own for each signature, they can only write the same thing twice.
    twin = FunctionType(function.__code__, function.__globals__, function.__name__, closure=function.__closure__)
    parts = [getattr(cell.cell_contents, "__name__", cell.cell_contents) for cell in function.__closure__ or ()]
    twin.__qualname__ = "_".join([function.__name__, *parts, str(groups)])
    users_folder, numba.config.CACHE_DIR = numba.config.CACHE_DIR, folder or ""
    try:
        return numba.njit(twin, cache=folder is not None, nogil=True, **OPTIONS)
    finally:
        numba.config.CACHE_DIR = users_folder


@cache
def _cache_folder() -> str | None:
    """A writable folder for this source, compiler and processor; numba alone goes by modification time."""
    import numba
    import platformdirs
    from numba.core.registry import cpu_target

    processor = cpu_target.target_context.codegen().magic_tuple()
    base = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("reanova")
    folder = Path(base, digest(simulation_digest(), numba.__version__, processor))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return str(folder)
