"""A fingerprint of code as it is in memory, with all the functions and constants that it refers to.

The files on disk cannot stand in for it, since they may have been edited, or a module reloaded, after the import.
"""

import sys
from collections.abc import Iterator
from functools import partial
from inspect import CO_OPTIMIZED
from operator import is_
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

from reanova.locations import digest

# Their contents are known by name alone. The cache's folder is named by their versions.
LIBRARIES = {*sys.stdlib_module_names, "numpy", "scipy", "numba", "llvmlite"}
COMPILER = "reanova.procedures.compiler.compiled"
# These modules enter the digest. They hold no statistics, so the check before each call spares the time for them.
UNWATCHED = {
    "reanova.procedures.compiler.tracing",
    "reanova.procedures.compiler.traced_numbers",
    "reanova.simulation.inline_stream",
}


class Fingerprint:
    """The digest of some functions and values, and a quick check that nothing in them has been replaced since."""

    def __init__(self, *roots: object) -> None:
        self._seen: dict[int, tuple[int, object]] = {}
        self._entries: dict[tuple[int, Any], tuple[Any, ...]] = {}
        self._attributes: dict[tuple[int, str], tuple[Any, ...]] = {}
        self.digest = digest(self._describe(roots))
        # The check precedes every call of a kernel, so it is laid out for `map`.
        self._columns = [[*zip(*read.values())] or [(), (), ()] for read in (self._entries, self._attributes)]

    def is_current(self) -> bool:
        (tables, keys, entries), (owners, names, attributes) = self._columns
        if entries and not all(map(is_, map(dict.get, tables, keys), entries)):
            return False
        return all(map(is_, map(getattr, owners, names), attributes))

    def _entry(self, table: dict[Any, Any], key: Any) -> Any:
        is_a_library = isinstance(table[key], ModuleType) and is_library(table[key].__name__)
        if table.get("__name__") not in UNWATCHED and not is_a_library:
            self._entries[id(table), key] = table, key, table[key]
        return table[key]

    def _attribute(self, owner: object, name: str) -> Any:
        if getattr(owner, "__module__", None) not in UNWATCHED:
            self._attributes[id(owner), name] = owner, name, getattr(owner, name)
        return getattr(owner, name)

    def _describe(self, value: Any) -> object:
        if value is None or isinstance(value, int | float | str | bytes):
            return repr(value)
        if isinstance(value, np.ndarray | np.generic):
            return str(value.dtype), value.shape, self._describe(value.tolist())
        if isinstance(value, tuple | list):
            return type(value).__name__, getattr(value, "_fields", ()), [*map(self._describe, value)]
        if isinstance(value, set | frozenset):
            return sorted(repr(self._describe(each)) for each in value)
        if isinstance(value, CodeType):
            instructions = value.co_code, value.co_exceptiontable, self._describe(value.co_consts)
            flags = value.co_flags | CO_OPTIMIZED  # numba clears this one under a profiler
            return instructions, value.co_names, value.co_varnames, value.co_freevars, value.co_argcount, flags
        if id(value) in self._seen:
            return self._seen[id(value)][0]
        self._seen[id(value)] = len(self._seen), value
        return self._describe_object(value)

    def _describe_object(self, value: Any) -> object:
        if isinstance(value, dict):
            return [(self._describe(key), self._describe(self._entry(value, key))) for key in value]
        if isinstance(value, ModuleType):
            return value.__name__
        if isinstance(value, partial):
            return self._describe((value.func, value.args, value.keywords))
        if hasattr(value, "__self__") and hasattr(value, "__func__"):
            return self._describe((value.__self__, value.__func__))
        if isinstance(value, property):
            return self._describe(value.fget)
        if is_library(getattr(value, "__module__", None) or type(value).__module__):
            return getattr(value, "__module__", None), getattr(value, "__qualname__", None) or repr(value)
        # The wrappers of numba, functools and this package hold caches, and compute what they wrap.
        wrapper = value.__globals__.get("__name__", "") if isinstance(value, FunctionType) else "reanova."
        if hasattr(value, "__wrapped__") and wrapper.startswith("reanova."):
            return self._describe(self._attribute(value, "__wrapped__"))
        if isinstance(value, FunctionType):
            return self._describe_function(value)
        if isinstance(value, type):
            members = {name: each for name, each in vars(value).items() if callable(each) or not name.startswith("__")}
            for name in ("_abc_impl", "__annotate_func__"):  # a cache known only by its address, and what refers to it
                members.pop(name, None)
            return self._describe((value.__bases__, [*members.items()]))
        return self._describe((type(value), vars(value) if hasattr(value, "__dict__") else repr(value)))

    def _describe_function(self, function: FunctionType) -> object:
        code = self._attribute(function, "__code__")
        defaults = function.__defaults__ and self._attribute(function, "__defaults__")
        closure = [cell.cell_contents for cell in function.__closure__ or ()]
        used = [*self._look_up(function.__globals__, names_in(code), set())]
        return self._describe((code, defaults, function.__kwdefaults__, closure, used, [*vars(function).items()]))

    def _look_up(self, namespace: dict[str, Any], names: list[str], visited: set[str]) -> Iterator[tuple[str, object]]:
        """Yield the globals of those names, and the attributes of those names of any module among them."""
        for name in names:
            if name in namespace:
                value = self._entry(namespace, name)
                yield name, value
                if isinstance(value, ModuleType) and not is_library(value.__name__) and value.__name__ not in visited:
                    visited.add(value.__name__)
                    yield from self._look_up(vars(value), names, visited)


def is_library(module: str) -> bool:
    return module == COMPILER or (module != "__main__" and module.partition(".")[0] in LIBRARIES)


def names_in(code: CodeType) -> list[str]:
    """List the globals and attributes that the code names, in its inner functions too."""
    inner = [name for each in code.co_consts if isinstance(each, CodeType) for name in names_in(each)]
    return sorted({*code.co_names, *inner})
