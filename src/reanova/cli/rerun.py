"""The commands that build what an audit lacks, or build it again, with the settings that its folder was run with."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from reanova import papers
from reanova.audit.records import Findings
from reanova.audit.stored import table_file
from reanova.errors import InputError
from reanova.report import hints


def to_build(folder: Path, name: str | None, items: Sequence[str] = ()) -> str:
    """Write the command that gives a folder its first audit of all papers, of a paper or study, or of tables."""
    # A study may have settings of its own, which those of a paper must not override.
    others = () if name and name not in papers.KEYS else papers.KEYS
    plans = [plan for each in (name, *others) if each and (plan := _read(folder / "results" / each / "plan.json"))]
    config: dict[str, object] = {}
    if plans:
        plan = plans[0]
        is_default = (
            plan["name"] in papers.KEYS and plan["replications"] == papers.load(plan["name"]).default_replications
        )
        config = {"seed": plan["seed"], "replications": None if is_default else plan["replications"]}
    targets = _targets(folder, name, items) if name else ["audit"]
    return hints.run(targets, folder, config | _workbooks(folder))


def to_renew(folder: Path, parts: Sequence[Findings]) -> str:
    """Write the command that makes these findings again, all with the settings of the largest run among them."""
    largest = max(parts, key=lambda found: (found.is_simulated, found.replications / found.default_replications))
    is_default = largest.is_paper and largest.replications == largest.default_replications
    config: dict[str, object] = {"seed": largest.seed, "replications": None if is_default else largest.replications}
    if not largest.is_paper:
        from reanova.toolkit.studies.study import read_study, study_file

        with suppress(InputError):  # a study's own settings stay in force, since they may be what was edited
            study = read_study(study_file(largest.key, folder))
            config = {key: value for key, value in config.items() if getattr(study, key) is None}
    targets = []
    audited = _read(folder / "results/audit/papers.json") or papers.KEYS
    for found in parts:
        is_joint = (
            found.is_paper and not found.scope and found.key in audited and (folder / found.cells_file(folder)).exists()
        )
        if is_joint:
            targets.append("all" if (folder / "reports/index.html").exists() else "audit")
            config["papers"] = ",".join(audited) if len(audited) < len(papers.KEYS) else None
        if not is_joint or (folder / "reports" / found.key).exists():
            targets += _targets(folder, found.folder or found.key, found.scope)
    return hints.run(list(dict.fromkeys(targets)), folder, config | _workbooks(folder))


def _targets(folder: Path, name: str, items: Sequence[str]) -> list[str]:
    if name not in papers.KEYS:
        return [f"reports/{name}/index.html"]
    tables = {table.name for table in papers.load(name).tables} if items else set()
    targets = []
    for item in items:
        table, findings = f"reports/{name}/{item}.md", table_file(name, item)
        # Snakemake would take a table as done, though its findings are gone.
        is_hidden = (folder / table).exists() and not (folder / findings).exists()
        targets += [str(findings) if is_hidden else table] if item in tables else []
    return targets or [name]


def _workbooks(folder: Path) -> dict[str, object]:
    return {"delacre_supplement": (_read(folder / "results/delacre/plan.json") or {}).get("supplement")}


def _read(path: Path) -> Any:
    with suppress(OSError, ValueError):  # missing or damaged
        return json.loads(path.read_bytes())
    return None
