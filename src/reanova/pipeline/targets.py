"""Refusing an unknown target or a faulty study before anything runs."""

import os
import sys
from collections.abc import Collection
from pathlib import Path

from reanova import papers
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError, unknown
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.toolkit import cross_design

TOP_FILES = ("index.html", "cells.csv", "claims.csv", "deviations.md", "README.md", "overview.png")


def _requested_targets() -> list[str]:
    """Read the targets from the command line, since Snakemake tells a Snakefile nothing of them while it is read."""
    cli = sys.modules.get("snakemake.cli")
    if cli is None or "snakemake" not in sys.argv[0]:
        return []
    return list(cli.get_argument_parser().parse_known_args()[0].targets or [])


def check_targets(rule_names: Collection[str], settings: Settings, is_main: bool) -> None:
    """Validate the registers, and the targets unless they are those of another workflow."""
    for key in papers.KEYS:
        read_register(register_path(key))
    for target in _requested_targets() if is_main else ():
        parts = Path(os.path.relpath(target)).parts
        if len(parts) == 1 and target not in rule_names and not Path(target).exists():
            raise unknown("target", target, ["all", *papers.KEYS, cross_design.KEY, "audit", "summary"])
        if len(parts) > 1 and parts[0] == "reports":
            _check_report_file(parts[1:], settings)


def _check_report_file(parts: tuple[str, ...], settings: Settings) -> None:
    folder, name = parts[0], "/".join(parts[1:])
    if not name and folder not in TOP_FILES:
        raise unknown("file in reports/", folder, TOP_FILES)
    if not name or folder == "reference":
        return
    if folder == "studies":
        folder, name = f"studies/{parts[1]}", "/".join(parts[2:])
    elif folder not in (*papers.KEYS, cross_design.KEY):
        raise unknown("paper", folder, papers.KEYS)
    planned = plan(folder, settings)
    _ = planned.batches  # which refuses a study that is too large
    known, stem = ["index.html", *planned.linked_files], Path(name).stem
    if name in known:
        return
    if name == "supplement.csv" and planned.paper.supplement:
        raise InputError(f"supplement.csv needs the authors' workbooks: add --config {folder}_supplement=DIR.")
    if not planned.is_paper:
        if name == "cells.csv" and folder != cross_design.KEY:
            raise InputError(f"The study '{parts[1]}' has no published values, and so no cells.csv.")
        raise unknown(f"file of {folder}", name, known)
    if formats := [file for file in known if Path(file).stem == stem]:
        raise unknown(f"format of {folder}'s {stem}", name, formats)
    raise unknown(f"table or figure of {folder}", stem, dict.fromkeys(Path(file).stem for file in known))
