"""Find what a user's Python file imports, without running it, so that an edit to any of it reruns the simulation."""

import ast
import hashlib
import importlib.util
import re
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import suppress
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from typing import NamedTuple

from reanova.locations import source_digest

# These are too large to hash, and nobody edits them. Their versions stand for them.
LIBRARIES = {"pandas", "reanova"}
# The name of a file of counts already holds the versions of these.
KNOWN = {*sys.stdlib_module_names, "numba", "numpy", "scipy"}
# With any of these, a file may load code that its import statements do not show.
HIDDEN_IMPORTS = {"__import__", "exec", "importlib", "runpy", "site", "sys.path", "ctypes"}
CODE_SUFFIXES = {".py", ".so", ".pyd"}


class Imports(NamedTuple):
    digest: str  # of the file and of all that it imports
    untracked: tuple[str, ...]  # what could not be followed
    libraries: tuple[str, ...]  # the installed packages that it imports


def follow_imports(file: Path) -> Imports:
    """Hash a file with the modules and packages that it imports, and with what those import in turn.

    An installed package is hashed whole, but its own imports are not followed: see `versions_of`.
    """
    contents, untracked, seen = hashlib.sha256(), set(), set(KNOWN)
    waiting, libraries = [file], set()
    while waiting:
        path = waiting.pop()
        source = path.read_bytes()
        contents.update(hashlib.sha256(source).digest())
        if path.suffix != ".py" or (path != file and _is_installed(path)):
            continue
        imported, used = _names_in(source)
        untracked |= {f"{path.name} uses {name}" for name in HIDDEN_IMPORTS & (imported | used)}
        for name in sorted(imported - seen):
            seen.add(name)
            if name in LIBRARIES:
                libraries.add(name)
            elif spec := _find(name, file.parent):
                waiting += (found := _files_of(spec))
                if any(map(_is_installed, found)):
                    libraries.add(name)
            elif path == file:  # elsewhere it is usually an optional import
                untracked.add(f"the module {name} was not found")
    return Imports(contents.hexdigest()[:12], tuple(sorted(untracked)), tuple(sorted(libraries)))


def versions_of(modules: Iterable[str]) -> dict[str, str]:
    """Return the versions of the packages that provide these modules, and of all that those require."""
    versions, waiting = {}, []
    for module in modules:
        if module == "reanova":  # a checkout changes without a new version
            versions[module] = source_digest("toolkit/library")
        else:
            waiting += [module] if module in LIBRARIES else metadata.packages_distributions().get(module, [])
    while waiting:
        if (name := waiting.pop().lower()) not in versions:
            with suppress(metadata.PackageNotFoundError):  # it is required only on another system
                package = metadata.distribution(name)
                versions[name] = package.version
                required = (text for text in package.requires or [] if not re.search(r"\bextra\s*==", text))
                waiting += [re.split(r"[^\w.-]", text)[0] for text in required]
    return dict(sorted(versions.items()))


def _is_installed(path: Path) -> bool:
    return not {"site-packages", "dist-packages"}.isdisjoint(path.parts)


def _names_in(source: bytes) -> tuple[set[str], set[str]]:
    """Return the top-level modules that the source imports, and the names that it uses, such as sys.path."""
    imported: set[str] = set()
    used: set[str] = set()
    for node in _nodes(source):
        if isinstance(node, ast.Import):
            imported |= {alias.name.partition(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            imported.add(node.module.partition(".")[0])
            used |= {f"{node.module}.{alias.name}" for alias in node.names}
        elif isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            used.add(f"{node.value.id}.{node.attr}")
        elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            used.add(node.func.id)
    return imported, used


def _nodes(source: bytes) -> Iterator[ast.AST]:
    try:
        with warnings.catch_warnings(action="ignore"):
            return ast.walk(ast.parse(source))
    except (SyntaxError, ValueError):  # the simulation reports it, if that file is ever loaded
        return iter(())


def _find(name: str, folder: Path) -> ModuleSpec | None:
    """Find a top-level module as the simulation will, which looks beside the user's file first."""
    importlib.invalidate_caches()
    beside = PathFinder.find_spec(name, [str(folder)])
    if beside and beside.origin:
        return beside
    return importlib.util.find_spec(name) or beside  # a plain folder yields to a real package


def _files_of(spec: ModuleSpec) -> list[Path]:
    if not spec.submodule_search_locations:
        return [Path(spec.origin)] if spec.origin and Path(spec.origin).is_file() else []
    folders = map(Path, spec.submodule_search_locations)
    paths = ((folder, path) for folder in folders for path in sorted(folder.rglob("*")) if path.suffix in CODE_SUFFIXES)
    return [path for folder, path in paths if not any(part.startswith(".") for part in path.relative_to(folder).parts)]
