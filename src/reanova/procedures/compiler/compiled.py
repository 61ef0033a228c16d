"""How kernels are compiled and cached.

Fast-math stays off, because NaN marks an undefined statistic; a product and a sum may only share one rounding.
Division by zero follows NumPy. A kernel is filed under the fingerprint of its code in memory, because numba's own
key misses every change in what the kernel calls. Its files have checksums, because numba would run damaged code.
"""

import hashlib
import os
import platform
import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import cache, update_wrapper
from pathlib import Path
from pickle import UnpicklingError
from types import CellType, FunctionType, MappingProxyType, ModuleType, SimpleNamespace
from typing import Any, ParamSpec, TypeVar

import numpy as np
from numpy.typing import NDArray

from reanova.locations import digest
from reanova.procedures.compiler.fingerprints import Fingerprint, is_library, names_in

Vector = NDArray[np.float64]  # one value per data set
Matrix = NDArray[np.float64]  # one row per observation, one column per data set

P = ParamSpec("P")
R = TypeVar("R")

Options = Mapping[str, Any]  # read-only, so that the check before each call need not look inside
OPTIONS: Options = MappingProxyType({"error_model": "numpy", "fastmath": {"contract"}, "no_cfunc_wrapper": True})
INLINE_OPTIONS = MappingProxyType({**OPTIONS, "forceinline": True, "_nrt": False})
UNDOCUMENTED_OPTIONS = ("no_cfunc_wrapper", "_nrt")  # they only save time
_inlinables = SimpleNamespace()  # the copies that numba knows, by name and fingerprint
is_interpreted = ContextVar("is_interpreted", default=False)
_is_current: ContextVar[Callable[[Fingerprint], bool]] = ContextVar("is_current", default=Fingerprint.is_current)


@contextmanager
def checking_code_once() -> Iterator[None]:
    """Look for edits to a kernel only at its first call, for work that makes many calls and reloads nothing."""
    token = _is_current.set(cache(Fingerprint.is_current))
    try:
        yield
    finally:
        _is_current.reset(token)


@contextmanager
def interpreted() -> Iterator[None]:
    """Run kernels as the plain Python that they are written in. For little work that is quicker than loading numba."""
    token = is_interpreted.set(True)
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        is_interpreted.reset(token)


def inlined(function: Callable[P, R], options: Options = INLINE_OPTIONS) -> Callable[P, R]:
    """Let kernels call a function. The compiler inlines it, so it costs nothing and their loops still vectorise."""
    vars(function)["inline_options"] = options
    return function


def kernel(function: Callable[P, R], options: Options = OPTIONS) -> Callable[P, R]:
    """Compile a function at its first call, so that jobs which simulate nothing never import numba.

    It is compiled again once any function or constant that it uses has been replaced, as by a reload.

    A kernel whose first argument holds tuples, as the summaries of a few groups do, is compiled for each length
    of them. Otherwise it must always be called with the same types.
    """
    by_groups: dict[int, tuple[Fingerprint, Callable[..., R]]] = {}

    def call(*args: Any) -> R:
        # IPython's autoreload hands an edited function to the old wrapper as its `__wrapped__`.
        source: Callable[..., R] = call.__wrapped__  # type: ignore[attr-defined]
        if is_interpreted.get():
            return source(*args)
        groups = _unrolled_length(args[0])
        known = by_groups.get(groups)
        if known and _is_current.get()(known[0]):
            return known[1](*args)
        fingerprint = Fingerprint(call, options, _compile.__code__, _copy.__code__, as_inlinable.__code__)
        # Two processes that cache different signatures under one name can swap each other's machine code.
        # With a name of its own for each signature, they can only write the same thing twice.
        name = f"{source.__name__}_{groups}_{fingerprint.digest}"
        try:
            with _checked_folder(source, name) as folder:
                compiled: Callable[..., R] = _compile(source, name, options, folder)
                result = compiled(*args)
        except (OSError, EOFError, UnpicklingError):  # a full disk or a cache beyond repair should only cost time
            compiled = _compile(source, name, options, None)
            result = compiled(*args)
        by_groups[groups] = fingerprint, compiled
        return result

    return update_wrapper(call, function)  # type: ignore[return-value]


def _unrolled_length(argument: Any) -> int:
    if not isinstance(argument, tuple):
        return 0
    return len(argument) if type(argument) is tuple else _unrolled_length(argument[0])


def as_inlinable(value: Any) -> Any:
    """Return a copy of an inlined function that numba can call, and anything else as it is.

    numba compiles a function only once, so each version of it needs a copy of its own.
    """
    from numba.extending import register_jitable

    if not isinstance(value, FunctionType) or "inline_options" not in vars(value):
        return value
    name = f"{value.__code__.co_name.strip('<>')}_{Fingerprint(value).digest}"
    if not hasattr(_inlinables, name):
        copy = _copy(value, f"_inlinables.{name}")
        copy.__module__ = __name__  # numba's key pickles a kernel's closure, and only a name always pickles alike
        setattr(_inlinables, name, register_jitable(**known_options(vars(value)["inline_options"]))(copy))
    return getattr(_inlinables, name)


def _copy(function: Any, name: str) -> FunctionType:
    """Copy a function with the present values of its globals and the present versions of what it inlines."""
    names = names_in(function.__code__)

    def with_inlinables(namespace: dict[str, Any]) -> dict[str, Any]:
        return namespace | {each: as_inlinable(namespace[each]) for each in names if each in namespace}

    namespace = with_inlinables(function.__globals__)
    for each in names:
        module = namespace.get(each)
        if isinstance(module, ModuleType) and not is_library(module.__name__):
            namespace[each] = ModuleType(module.__name__)
            vars(namespace[each]).update(with_inlinables(vars(module)))
    closure = tuple(CellType(as_inlinable(cell.cell_contents)) for cell in function.__closure__ or ())
    copy = FunctionType(function.__code__, namespace, function.__name__, function.__defaults__, closure or None)
    copy.__qualname__ = name
    return copy


def known_options(options: Options) -> dict[str, Any]:
    """Leave out each undocumented option that this numba is not known to have."""
    try:
        from numba.core.cpu import CPUTargetOptions as known
    except ImportError:
        known = None
    return {name: value for name, value in options.items() if name not in UNDOCUMENTED_OPTIONS or hasattr(known, name)}


def _compile(function: Any, name: str, options: Options, folder: str | None) -> Any:
    import numba

    # If numba ignored this setting, it would use its own folder, where the kernel's name is just as safe.
    users_folder, numba.config.CACHE_DIR = getattr(numba.config, "CACHE_DIR", ""), folder or ""
    try:
        return numba.njit(_copy(function, name), cache=folder is not None, nogil=True, **known_options(options))
    finally:
        numba.config.CACHE_DIR = users_folder


@contextmanager
def _checked_folder(function: Any, name: str) -> Iterator[str | None]:
    """Give a kernel's own cache folder without any damaged file, and afterwards vouch for what numba wrote there.

    An empty file named by its checksum vouches for a file, so processes that compile at once need no lock.
    """
    base = _cache_folder()
    if base is None:
        yield None
        return
    folder = Path(base, digest(function.__code__.co_filename), name)  # so no other installation's files are read
    for path, checksum in _with_checksums(folder):
        if not checksum.exists():
            path.unlink(missing_ok=True)
    yield str(folder)
    with suppress(OSError):  # the kernel has run, and must not run again
        for _, checksum in _with_checksums(folder):
            if not checksum.exists():
                checksum.touch()


def _with_checksums(folder: Path) -> Iterator[tuple[Path, Path]]:
    """Pair each of numba's index and data files with the name of the file that would vouch for its contents."""
    for path in folder.glob("*/*.nb[ic]"):
        with suppress(FileNotFoundError):  # another process has just removed it
            yield path, path.with_name(f"{hashlib.sha256(path.read_bytes()).hexdigest()}.sha256")


@cache
def _cache_folder() -> str | None:
    """Return a writable folder for the kernels of these libraries and this processor, or None if there is none."""
    import numba
    import platformdirs

    try:
        from numba.core.registry import cpu_target

        processor = cpu_target.target_context.codegen().magic_tuple()
    except (ImportError, AttributeError, TypeError):
        processor = platform.node()  # so machines that share a home folder each compile for themselves
    base = os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("reanova")
    folder = Path(base, digest(numba.__version__, np.__version__, processor))
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return str(folder)
