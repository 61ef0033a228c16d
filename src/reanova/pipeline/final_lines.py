"""The last lines of a run: the finding on each of its targets, and the file to open."""

import os
from collections.abc import Sequence
from pathlib import Path

from reanova import papers
from reanova.audit.stored import table_file
from reanova.pipeline import reference, staleness, store
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.pipeline.store import CROSS_DESIGN, FINDINGS
from reanova.report import terminal
from reanova.report.text import wrapped

FILE_OF_TARGET = {
    "all": "index.html",
    "audit": "deviations.md",
    "summary": "README.md",
    "causes": "reference/causes.txt",
}


def lines(targets: Sequence[str], settings: Settings) -> list[str]:
    """Give the finding on each target that the user named, and then the files to open."""
    paragraphs: dict[tuple[str, ...], None] = {}
    paths = []
    for target in targets or ["all"]:
        name = FILE_OF_TARGET.get(target) or (f"{target}/index.html" if target in (*papers.KEYS, CROSS_DESIGN) else "")
        path = Path("reports", name) if name else Path(os.path.relpath(target))
        if path.parts[0] == "reports" and path.exists():
            paths.append(path)
            paragraphs[tuple(_notices(path))] = paragraphs[tuple(_on(path, settings))] = None
    findings = [line for paragraph in paragraphs if paragraph for line in (*paragraph, "")]
    return [*findings, *(f"Open {path.absolute()}" for path in paths)]


def _notices(path: Path) -> list[str]:
    """Warn if the audit that lies with a report is outdated, or belongs to another run."""
    folder = path.parent.relative_to("reports").as_posix()
    stored = [Path("results", name, FINDINGS) for name in (papers.KEYS if folder == "." else [folder])]
    found = [store.load_findings(file) for file in stored if file.exists()]
    return [line for notice in staleness.notices(found, Path()) for line in wrapped(notice)]


def _on(path: Path, settings: Settings) -> list[str]:
    folder = path.parent.relative_to("reports").as_posix()
    if path.name == "causes.csv" and folder != "reference":
        return [
            line for paragraph in store.load_lines(Path("results", folder, "causes.txt")) for line in wrapped(paragraph)
        ]
    if folder == "reference":
        return []
    if folder == ".":
        found = [store.load_findings(Path("results", key, FINDINGS)) for key in settings.papers]
        text = [*(terminal.overall_finding(found) if found[1:] else terminal.paper_finding(found[0])), ""]
        if path.name in ("index.html", "README.md") and len(found) == len(papers.KEYS):
            text += [*_on_cross_design(), ""]
        is_audited = path.name in ("index.html", "cells.csv", "claims.csv", "deviations.md")
        comparison = reference.comparison(found, path.with_name("cells.csv"), Path.cwd()) if is_audited else ""
        sentence, *command = comparison.split("\n")
        last = [*terminal.below_default(found), *wrapped(sentence), *command]
        return [*text, *last] if last else text[:-1]
    if folder == CROSS_DESIGN:
        return _on_cross_design(warns=True) if path.name == "index.html" else []
    planned = plan(folder, settings)
    if path.name in ("index.html", "cells.csv"):
        one = store.load_findings(Path("results", folder, FINDINGS))
        return [*terminal.paper_finding(one), *terminal.below_default([one])]
    if path.suffix in (".md", ".csv", ".tex") and path.stem in (table.name for table in planned.paper.tables):
        table = store.load_findings(table_file(folder, path.stem))
        return [*wrapped(terminal.table_finding(table, path.stem)), *terminal.below_default([table])]
    return [line for remark in planned.remarks for line in wrapped(f"Remark: {remark}")]


def _on_cross_design(warns: bool = False) -> list[str]:
    found = store.load_findings(Path("results", CROSS_DESIGN, FINDINGS))
    warning = terminal.below_default([found]) if warns else []
    return [
        *wrapped(f"{found.summary.advice} To choose a test for your own data, run: reanova advise --help"),
        *warning,
    ]
