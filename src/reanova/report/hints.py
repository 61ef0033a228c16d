"""The commands that an audit suggests. Each works as printed, from where the audit was asked for."""

import shlex
from collections.abc import Mapping, Sequence
from pathlib import Path

from reanova.audit.records import DEVIATING, Findings
from reanova.papers import KEYS


def _in(folder: Path) -> list[str]:
    return [] if folder == Path() else ["--directory", str(folder)]


def about(command: str, found: Findings | None, folder: Path, items: Sequence[str] = ()) -> str:
    """Write a command such as `reanova audit` for all papers, for one paper or study, or for its tables."""
    names = []
    if found:
        names.append(found.folder if not found.is_paper and found.key in KEYS else found.key)
        # Only tables that share a printed number are asked for together, and that number finds them all.
        names += [" ".join(found.titles[items[0]].split()[-2:])] if items[1:] else items
    return shlex.join(["reanova", command, *names, *_in(folder)])


def explain(found: Findings, folder: Path, is_of_table: bool) -> str:
    """Write the command that searches for causes, or nothing if every value agrees."""
    items = list(dict.fromkeys(cell.item for cell in found.cells if cell.verdict in DEVIATING))
    return about("explain", found, folder, items if is_of_table else ()) if items else ""


def run(targets: Sequence[str], folder: Path, config: Mapping[str, object]) -> str:
    """Write the command that builds these targets with these settings."""
    settings = [f"{key}={value}" for key, value in config.items() if value is not None]
    arguments = [*targets, *_in(folder), *(["--config", *settings] if settings else [])]
    return shlex.join(["reanova", "run", "--cores", "all", *arguments])
