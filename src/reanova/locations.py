"""Where the project's own files are, in a checkout or an installed wheel, and digests of its sources."""

import hashlib
import subprocess
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "bundled" if (PACKAGE / "bundled").is_dir() else PACKAGE.parent.parent
PUBLISHED = ROOT / "config" / "published"
REGISTERS = ROOT / "config" / "deviations"
SCHEMAS = ROOT / "workflow" / "schemas"

SOURCE_SUFFIXES = {".py", ".j2", ".css", ".js", ".yaml", ".mplstyle"}


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:12]


@cache
def source_digest(*folders: str) -> str:
    """A digest of the contents of the package's folders. Modification times play no part."""
    sources = sorted(
        path for folder in folders for path in (PACKAGE / folder).rglob("*") if path.suffix in SOURCE_SUFFIXES
    )
    return digest(*(hashlib.sha256(path.read_bytes()).digest() for path in sources))


def simulation_digest() -> str:
    """A digest of all the code that decides a count."""
    return source_digest("procedures", "simulation")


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
