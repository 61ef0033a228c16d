"""Where the project's own files are, in a checkout or an installed wheel, and digests of its sources."""

import hashlib
import subprocess
from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from pathlib import Path

from reanova.errors import InputError

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parent.parent
PUBLISHED = ROOT / "config" / "published"
REGISTERS = ROOT / "config" / "deviations"
SCHEMAS = ROOT / "workflow" / "schemas"

SOURCE_SUFFIXES = {".py", ".j2", ".css", ".js", ".yaml", ".mplstyle"}
SIMULATION_FOLDERS = ("procedures", "simulation")


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


def _is_source(path: Path) -> bool:
    """Tell a source from an editor's lock or checkpoint, whose path within the project has a part with a dot first."""
    return path.suffix in SOURCE_SUFFIXES and not any(part.startswith(".") for part in path.parts)


def _sources(folders: tuple[str, ...]) -> list[Path]:
    paths = (path for folder in folders for path in (PACKAGE / folder).rglob("*"))
    return sorted(path for path in paths if _is_source(path.relative_to(PACKAGE)))


@cache
def source_digest(*folders: str) -> str:
    """Return a digest of the contents of the package's folders. Modification times play no part."""
    return digest(*(hashlib.sha256(path.read_bytes()).digest() for path in _sources(folders)))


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
    """The commit of the checkout, if this is one."""
    if not (ROOT / ".git").exists():
        return "unknown"
    describe = ["git", "--no-optional-locks", "-C", str(ROOT), "describe", "--always", "--abbrev=12", "--exclude=*"]
    try:
        return subprocess.run(describe, capture_output=True, text=True, check=True).stdout.strip()
    except (OSError, subprocess.CalledProcessError):
        return "unknown"
