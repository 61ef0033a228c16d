"""Where the project's own files are, in a checkout or an installed wheel, and digests of its sources."""

import hashlib
import os
import subprocess
from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path

from reanova import __version__
from reanova.errors import InputError

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parent.parent
REGISTERS = ROOT / "config" / "deviations"
SCHEMAS = ROOT / "workflow" / "schemas"

SOURCE_SUFFIXES = {".py", ".j2", ".css", ".js", ".yaml", ".mplstyle"}
# What a checkout makes its results from. Reports, docs and tests are not among it.
SOURCES = ("src", "workflow", "config", "profiles", "Snakefile")
SIMULATION_FOLDERS = ("procedures", "simulation")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


def _is_source(path: Path, suffixes: set[str] = SOURCE_SUFFIXES) -> bool:
    """Tell a source from an editor's lock or checkpoint, whose path within the project has a part with a dot first."""
    return path.suffix in suffixes and not any(part.startswith(".") for part in path.parts)


def _sources(folders: tuple[str, ...]) -> list[Path]:
    paths = (path for folder in folders for path in (PACKAGE / folder, *(PACKAGE / folder).rglob("*")))
    return sorted(path for path in paths if _is_source(path.relative_to(PACKAGE)))


@cache
def source_digest(*folders: str) -> str:
    """Return a digest of the contents of the package's folders. Modification times play no part."""
    return digest(*(hashlib.sha256(path.read_bytes()).digest() for path in _sources(folders)))


def core_digest() -> str:
    """Return a digest of the source that makes a paper's results, which leaves out the toolkit and the commands."""
    return source_digest(*sorted(x.name for x in PACKAGE.iterdir() if x.name not in ("toolkit", "cli", "bundled")))


def _last_changes() -> dict[Path, tuple[int, int]]:
    """Map each source of the simulation to the times of its last change. Even undoing an edit moves the first."""
    states = {path: path.stat() for path in _sources(SIMULATION_FOLDERS)}
    return {path: (state.st_ctime_ns, state.st_mtime_ns) for path, state in states.items()}


def _drop_stale_bytecode(changes: dict[Path, tuple[int, int]]) -> None:
    """Delete bytecode older than its source. Python misses an edit that keeps a file's size and its time in seconds."""
    for path, (changed, _) in changes.items():
        with suppress(OSError):
            bytecode = Path(cache_from_source(str(path)))
            if bytecode.stat().st_mtime_ns < changed:
                bytecode.unlink()


# Both folders import this module before any of their own.
_CHANGES_BEFORE_IMPORT = _last_changes()
_drop_stale_bytecode(_CHANGES_BEFORE_IMPORT)


def simulation_digest() -> str:
    """Return a digest of the procedures and the simulation as this process has imported them.

    If one of their files has been written since, nothing says which version is in memory, and an error is raised.
    Some modules are imported at first use, so a job must ask after it has simulated, and before it saves its counts.
    """
    contents = source_digest(*SIMULATION_FOLDERS)
    if changed := _last_changes().items() ^ _CHANGES_BEFORE_IMPORT.items():
        raise InputError(f"{min(changed)[0]} changed during this run. Run again.")
    return contents


@cache
def commit() -> str:
    """Name the commit of the checkout, and any edits of its source by their digest, to follow the word "Commit"."""
    if not (ROOT / ".git").exists():
        return _unknown_commit()
    try:
        head = _git("rev-parse", "--short=12", "HEAD").strip()
        changed = _git("diff", "--name-only", "--no-renames", "-z", "HEAD", "--", *SOURCES).split("\0")
        added = _git("ls-files", "--others", "--exclude-standard", "-z", "--", *SOURCES).split("\0")
    except (OSError, subprocess.CalledProcessError):
        return _unknown_commit()
    # Of the files that Git does not know, backups and the like are no source.
    names = [name for name in added if _is_source(Path(name), {*SOURCE_SUFFIXES, ".smk", ".csv"})]
    edits = {name: _contents(ROOT / name) for name in sorted(filter(None, changed + names))}
    return f"{head}, with uncommitted changes to the source (digest {digest(edits)})" if edits else head


def _git(*arguments: str) -> str:
    command = ["git", "--no-optional-locks", "-C", str(ROOT), *arguments]
    return os.fsdecode(subprocess.run(command, capture_output=True, check=True).stdout)


def _contents(path: Path) -> bytes | None:
    return hashlib.sha256(path.read_bytes()).digest() if path.is_file() else None


def _unknown_commit() -> str:
    return f"unknown (reanova {__version__}, source digest {source_digest('.')})"
