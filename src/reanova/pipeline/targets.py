"""Which plans the targets of a run need. An unknown target or a faulty study is refused before anything runs."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from reanova import papers
from reanova.errors import InputError, unknown
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.pipeline.store import CROSS_DESIGN

JOINT = "audit"  # in place of a plan's name: the files that bring the papers together
AUDIT_TARGETS = ("audit", "causes", "collect_audit", "cells.csv", "claims.csv", "deviations.md")


def reported(settings: Settings) -> list[str]:
    """List the chosen papers, and the comparison if they are all chosen, since it needs them all."""
    return [*settings.papers, CROSS_DESIGN] if len(settings.papers) == len(papers.KEYS) else [*settings.papers]


def plans_behind(targets: Iterable[str], rules: Iterable[Any], settings: Settings) -> Iterator[str]:
    """Name the plans that these rules and files are built from."""
    outputs = {rule.name: list(map(str, rule.output)) for rule in rules if not rule.name.startswith("base_")}
    joint_files = [x.removeprefix("reports/") for each in outputs.values() for x in each if x.count("/") == 1]
    for target in targets:
        parts = Path(os.path.relpath(target)).parts
        if target in outputs:
            name = next((key for key in (*papers.KEYS, CROSS_DESIGN) if f"{target}_".startswith(f"{key}_")), JOINT)
            if target.startswith("study_"):  # a rule with wildcards, which is only forced
                continue
        elif len(parts) > 1 and parts[0] in ("reports", "results"):
            name = _plan_of_file(parts, joint_files, settings)
        elif len(parts) == 1 and not Path(target).exists():
            raise unknown("target", target, ["all", *papers.KEYS, CROSS_DESIGN, "audit", "summary", "causes"])
        else:
            continue
        yield name
        if name == JOINT:
            yield from settings.papers if parts[-1] in AUDIT_TARGETS and len(parts) < 3 else reported(settings)


def _plan_of_file(parts: tuple[str, ...], joint_files: list[str], settings: Settings) -> str:
    if len(parts) == 2 and parts[1] not in joint_files:
        raise unknown(f"file in {parts[0]}/", parts[1], joint_files)
    if len(parts) == 2 or parts[1] in ("reference", JOINT):
        return JOINT
    if parts[1] not in (*papers.KEYS, CROSS_DESIGN, "studies"):
        raise unknown("paper", parts[1], papers.KEYS)
    depth = 3 if parts[1] == "studies" else 2
    name, file = "/".join(parts[1:depth]), "/".join(parts[depth:])
    planned = plan(name, settings)
    _ = planned.batches  # which refuses a study that is too large
    known, stem = (
        ["index.html", *planned.linked_files, *(["causes.csv"] if planned.paper.tables else [])],
        Path(file).stem,
    )
    if file in known or parts[0] == "results":
        return name
    if file == "supplement.csv" and planned.paper.supplement:
        raise InputError(f"supplement.csv needs the authors' workbooks: add --config {name}_supplement=DIR.")
    if file in ("cells.csv", "causes.csv") and parts[1] == "studies":
        raise InputError(f"The study '{parts[2]}' has no published values, and so no {file}.")
    if name not in papers.KEYS:
        raise unknown(f"file of {name}", file, known)
    if formats := [each for each in known if Path(each).stem == stem]:
        raise unknown(f"format of {name}'s {stem}", file, formats)
    raise unknown(f"table or figure of {name}", stem, dict.fromkeys(Path(each).stem for each in known))
