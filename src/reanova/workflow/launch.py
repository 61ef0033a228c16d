"""What the Snakefile does before any job: check the request, and prepare the jobs' environment."""

import os
import re
import subprocess
import sys
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path

from reanova import papers
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError, unknown
from reanova.locations import PACKAGE, ROOT
from reanova.workflow.plan import plan
from reanova.workflow.settings import Settings
from reanova.workflow.study_plan import STUDY_FILES, study_plan

TOP_FILES = ("index.html", "cells.csv", "claims.csv", "deviations.md", "README.md")
# Once this is done, `python3` is the interpreter that runs Snakemake, even in an environment never activated.
JOB = "python3 -P -m reanova.workflow"


def prepare_environment() -> None:
    _prepend("PATH", Path(sys.executable).parent)
    if PACKAGE.parent == ROOT / "src":
        _prepend("PYTHONPATH", PACKAGE.parent)
    # By default glibc hands each block's arrays back to the system, and faulting them in again costs a fifth of a job.
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(32 << 20))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(512 << 20))


def _prepend(variable: str, folder: Path) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [str(folder), os.environ.get(variable)]))


@contextmanager
def brief_errors() -> Iterator[None]:
    """Bad input ends the run with its message alone."""
    try:
        yield
    except InputError as error:
        print(f"reanova: {error}", file=sys.stderr)
        raise SystemExit(1) from None


@cache
def commit() -> str:
    """The commit of the checkout, if this is one."""
    if (ROOT / ".git").exists():
        try:
            command = [
                "git",
                "--no-optional-locks",
                "-C",
                str(ROOT),
                "describe",
                "--always",
                "--abbrev=12",
                "--exclude=*",
            ]
            return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
        except (OSError, subprocess.CalledProcessError):
            pass
    return "unknown"


def one_of(names: Iterable[str]) -> str:
    """A wildcard constraint. With no names it matches nothing."""
    return "|".join(map(re.escape, names)) or "(?!)"


def _requested_targets() -> list[str]:
    """From the command line, since Snakemake tells a Snakefile nothing of them while it is read."""
    cli = sys.modules.get("snakemake.cli")
    if cli is None or "snakemake" not in sys.argv[0]:
        return []
    return list(cli.get_argument_parser().parse_known_args()[0].targets or [])


def check_targets(rule_names: Collection[str], settings: Settings) -> None:
    """Refuse an unknown target or a faulty study before anything runs."""
    for key in papers.KEYS:
        read_register(register_path(key))
    for target in _requested_targets():
        parts = Path(os.path.relpath(target)).parts
        if len(parts) == 1 and target not in rule_names and not Path(target).exists():
            raise unknown("target", target, ["all", *papers.KEYS, "audit", "summary"])
        if len(parts) > 1 and parts[0] == "reports":
            _check_report_file(parts[1:], settings)


def _check_report_file(parts: tuple[str, ...], settings: Settings) -> None:
    folder, name = parts[0], "/".join(parts[1:])
    if not name:
        if folder not in TOP_FILES:
            raise unknown("file in reports/", folder, TOP_FILES)
    elif folder == "studies":
        study = study_plan(parts[1], settings)
        if "/".join(parts[2:]) not in STUDY_FILES:
            raise unknown("file of a study", "/".join(parts[2:]), STUDY_FILES)
        if parts[2] == "cells.csv" and study.study.published is None:
            raise InputError(f"The study '{parts[1]}' has no published values, and so no cells.csv.")
    elif folder not in papers.KEYS:
        raise unknown("paper", folder, papers.KEYS)
    elif name not in (known := [Path(file).name for file in plan(folder, settings).report_files]):
        if name == "supplement.csv" and folder == "delacre":
            raise InputError("supplement.csv needs the authors' workbooks: add --config delacre_supplement=DIR.")
        stem = Path(name).stem
        if formats := [file for file in known if Path(file).stem == stem]:
            raise unknown(f"format of {folder}'s {stem}", name, formats)
        raise unknown(f"table or figure of {folder}", stem, dict.fromkeys(Path(file).stem for file in known))
