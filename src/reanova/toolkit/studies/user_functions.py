"""Find the function that a study names as own.py:mine. Reading the study parses its file; only a simulation runs it."""

import ast
import math
import re
import sys
import tempfile
import warnings
from functools import cache
from pathlib import Path, PureWindowsPath
from types import ModuleType
from typing import TYPE_CHECKING, NamedTuple

from reanova.errors import InputError, hint, unknown
from reanova.locations import digest
from reanova.toolkit.studies.imported_files import follow_imports
from reanova.user_files import read_bytes

if TYPE_CHECKING:
    from reanova.procedures.user_function import OwnFunction

# With any of these, a file may define names that cannot be seen in it.
HIDDEN_DEFINITIONS = {"*", "__getattr__", "globals", "vars", "locals", "exec", "setattr"}


class OwnProcedure(NamedTuple):
    file: Path
    function: str
    digest: str  # of the file and of all that it imports
    untracked: tuple[str, ...] = ()  # the ways in which it may load code that the digest misses
    libraries: tuple[str, ...] = ()  # the installed packages that it imports
    groups: tuple[int, float] = (0, math.inf)  # the fewest and the most that it takes, as far as its file shows

    def check_groups(self, count: int) -> None:
        """Refuse a number of groups that the function's parameters do not allow."""
        if not self.groups[0] <= count <= self.groups[1]:
            raise InputError(
                f"{self.function} in {self.file.name} cannot be called with {count} groups. Each group is an argument "
                f"of its own, as in def {self.function}(*groups), and any other parameter but axis needs a default."
            )

    @property
    def remark(self) -> str:
        """Return a warning for the result if an edit could go unnoticed."""
        if not self.untracked:
            return ""
        return (
            f"An edit to code that {self.file.name} loads may not rerun its simulation, since {self.untracked[0]}. "
            "After such an edit, run with --forceall."
        )


def is_own(name: str) -> bool:
    """Say whether a procedure's name points to a Python file."""
    return re.search(r"\.py\s*(:|$)", name) is not None


def own_procedure(name: str, folder: Path) -> OwnProcedure:
    """Find the function that a name like own.py:mine stands for in the study's folder, without running its file."""
    file_name, _, function = (part.strip() for part in name.rpartition(":"))
    if not (file_name.endswith(".py") and function.isidentifier()):
        raise InputError(f"'{name}' must name a file and a function in it, as in own.py:mine.")
    # Windows' rules know both kinds of slash.
    if PureWindowsPath(file_name).anchor or ".." in PureWindowsPath(file_name).parts:
        raise InputError(f"'{file_name}' must lie beside the study, or in a folder below it.")
    file = folder / file_name
    source = read_bytes(file)
    module = _parsed(source, file)
    defined, used = _names_in(module)
    if function not in defined and not HIDDEN_DEFINITIONS & (defined | used):
        raise InputError(f"{file} defines no '{function}'.{hint(function, sorted(defined))}")
    imports = follow_imports(file)
    return OwnProcedure(
        file, function, imports.digest, imports.untracked, imports.libraries, _groups_taken(module, function)
    )


def own_test(path: Path, name: str) -> "OwnFunction":
    """Run a Python file and return its function of that name. The file may import those beside it."""
    # Python's own cache goes by size and time, so it could hide a quick edit of an imported file.
    sys.dont_write_bytecode = True
    _hide_numbas_cache()
    if (folder := str(path.parent.absolute())) not in sys.path:
        sys.path.insert(0, folder)
    module = ModuleType(f"own_tests_{digest(path.resolve())}")
    module.__file__ = str(path)
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}, which should hold the function {name}: {error.strerror}.") from None
    sys.modules[module.__name__] = module  # where dataclasses and pickle look for it
    try:
        exec(compile(source, path, "exec"), vars(module))
    except (Exception, SystemExit) as error:
        raise InputError(f"{path} raised {type(error).__name__} when it was loaded: {error}") from error
    functions = {key: value for key, value in vars(module).items() if callable(value)}
    if name not in functions:
        raise InputError(f"{path}: {unknown('function', name, functions)}")
    function: OwnFunction = functions[name]
    return function


@cache
def _empty_folder() -> tempfile.TemporaryDirectory[str]:
    return tempfile.TemporaryDirectory(prefix="reanova_", ignore_cleanup_errors=True)


def _hide_numbas_cache() -> None:
    """Let a user's `cache=True` last for this process only, since numba misses an edit of an imported file."""
    import numba

    numba.config.CACHE_DIR = _empty_folder().name  # our own kernels choose their folder themselves


def _parsed(source: bytes, file: Path) -> ast.Module:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.parse(source)
    except SyntaxError as error:
        raise InputError(f"{file}, line {error.lineno or 1}: this is not valid Python ({error.msg}).") from None
    except (ValueError, RecursionError, MemoryError):
        raise InputError(f"{file} is not valid Python. Save it as UTF-8.") from None


def _groups_taken(module: ast.Module, name: str) -> tuple[int, float]:
    """Return the fewest and the most groups that a function takes. Any will do, unless one plain `def` makes it."""
    nodes = list(ast.walk(module))
    definitions = [x for x in nodes if isinstance(x, ast.FunctionDef) and x.name == name]
    is_rebound = any(
        (isinstance(x, ast.Name) and x.id == name and isinstance(x.ctx, ast.Store))
        or (isinstance(x, ast.alias) and (x.asname or x.name) in (name, "*"))
        for x in nodes
    )
    if is_rebound or len(definitions) != 1 or definitions[0].decorator_list or definitions[0] not in module.body:
        return 0, math.inf
    parameters = definitions[0].args
    names = [each.arg for each in (*parameters.posonlyargs, *parameters.args)]
    required = [each for each in names[: len(names) - len(parameters.defaults)] if each != "axis"]
    return len(required), names.index("axis") if "axis" in names else math.inf if parameters.vararg else len(names)


def _names_in(module: ast.Module) -> tuple[set[str], set[str]]:
    """Return the names that are defined anywhere in a module, and the names that it uses."""
    defined: set[str] = set()
    used: set[str] = set()
    for node in ast.walk(module):
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            defined.add(node.name)
        elif isinstance(node, ast.alias):
            defined.add(node.asname or node.name)
        elif isinstance(node, ast.Name):
            (defined if isinstance(node.ctx, ast.Store) else used).add(node.id)
    return defined, used
