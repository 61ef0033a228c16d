"""Refusing an unknown target or a faulty study before anything runs."""

import os
import sys
from collections.abc import Collection
from pathlib import Path

from reanova import cross_design, papers
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError, unknown
from reanova.workflow.plan import plan
from reanova.workflow.settings import Settings

TOP_FILES = ("index.html", "cells.csv", "claims.csv", "deviations.md", "README.md", "overview.png")
CROSS_DESIGN_FILES = ("index.html", "rates.csv", "fresh.csv", "designs.svg")
STUDY_FILES = ("index.html", "rates.csv", "cells.csv")


def _requested_targets() -> list[str]:
    """From the command line, since Snakemake tells a Snakefile nothing of them while it is read."""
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
    if not name:
        if folder not in TOP_FILES:
            raise unknown("file in reports/", folder, TOP_FILES)
    elif folder == "studies":
        study = plan(f"studies/{parts[1]}", settings)
        _ = study.batches  # which refuses a study that is too large
        if "/".join(parts[2:]) not in STUDY_FILES:
            raise unknown("file of a study", "/".join(parts[2:]), STUDY_FILES)
        if parts[2] == "cells.csv" and not study.paper.tables:
            raise InputError(f"The study '{parts[1]}' has no published values, and so no cells.csv.")
    elif folder == cross_design.KEY:
        if name not in CROSS_DESIGN_FILES:
            raise unknown("file of the cross-design comparison", name, CROSS_DESIGN_FILES)
    elif folder == "reference":
        return
    elif folder not in papers.KEYS:
        raise unknown("paper", folder, papers.KEYS)
    elif name not in (known := [*plan(folder, settings).linked_files, "index.html", "agreement.svg", "overview.svg"]):
        if name == "supplement.csv" and folder == "delacre":
            raise InputError("supplement.csv needs the authors' workbooks: add --config delacre_supplement=DIR.")
        stem = Path(name).stem
        if formats := [file for file in known if Path(file).stem == stem]:
            raise unknown(f"format of {folder}'s {stem}", name, formats)
        raise unknown(f"table or figure of {folder}", stem, dict.fromkeys(Path(file).stem for file in known))
