"""The last lines of a run: the finding on each of its targets, and the file to open."""

import os
from collections.abc import Sequence
from pathlib import Path

from reanova import papers
from reanova.audit.records import Verdict, tally
from reanova.files import read_csv
from reanova.pipeline import reference, store
from reanova.pipeline.plan import Plan, plan
from reanova.pipeline.settings import Settings
from reanova.pipeline.store import FINDINGS
from reanova.report import terminal, wording
from reanova.toolkit import cross_design

FILE_OF_TARGET = {"all": "index.html", "audit": "deviations.md", "summary": "README.md"}


def lines(targets: Sequence[str], settings: Settings) -> list[str]:
    """Give the finding on each target that the user named, and then the files to open."""
    paragraphs: dict[tuple[str, ...], None] = {}
    paths = []
    for target in targets or ["all"]:
        name = FILE_OF_TARGET.get(target) or (
            f"{target}/index.html" if target in (*papers.KEYS, cross_design.KEY) else ""
        )
        path = Path("reports", name) if name else Path(os.path.relpath(target))
        if path.parts[0] == "reports" and path.exists():
            paths.append(path)
            paragraphs[tuple(_on(path, settings))] = None
    findings = [line for paragraph in paragraphs if paragraph for line in (*paragraph, "")]
    return [*findings, *(f"Open {path.absolute()}" for path in paths)]


def on_mixed(pages: Sequence[Path]) -> list[str]:
    """Warn of pages that belong to another run than the files around them."""
    text = f"reports/ now mixes runs. Until they are built again, these pages say so: {', '.join(map(str, pages))}."
    return [*terminal.wrapped(text), ""] if pages else []


def _on(path: Path, settings: Settings) -> list[str]:
    folder = path.parent.relative_to("reports").as_posix()
    if folder in (".", "reference"):
        found = [store.load_findings(Path("results", key, FINDINGS)) for key in settings.papers]
        text = [*(terminal.overall_finding(found) if found[1:] else terminal.paper_finding(found[0])), ""]
        if path.name in ("index.html", "README.md") and len(found) == len(papers.KEYS):
            text += [*_on_cross_design(), ""]
        is_audited = path.name in ("index.html", "cells.csv", "claims.csv", "deviations.md")
        comparison = terminal.wrapped(reference.comparison(found, path.with_name("cells.csv"))) if is_audited else []
        last = [*terminal.below_default(found), *comparison]
        return [*text, *last] if last else text[:-1]
    if folder == cross_design.KEY:
        return _on_cross_design(warns=True) if path.name == "index.html" else []
    planned = plan(folder, settings)
    if path.name in ("index.html", "cells.csv"):
        one = store.load_findings(Path("results", folder, FINDINGS))
        return [*terminal.paper_finding(one), *terminal.below_default([one])]
    if path.suffix in (".md", ".csv", ".tex") and path.stem in (table.name for table in planned.paper.tables):
        return terminal.wrapped(_on_table(planned, path))
    return [line for remark in planned.remarks for line in terminal.wrapped(f"Remark: {remark}")]


def _on_cross_design(warns: bool = False) -> list[str]:
    found = store.load_findings(Path("results", cross_design.KEY, FINDINGS))
    warning = terminal.below_default([found]) if warns else []
    return [
        *terminal.wrapped(f"{found.summary.advice} To choose a test for your own data, run: reanova advise --help"),
        *warning,
    ]


def _on_table(planned: Plan, path: Path) -> str:
    lines = read_csv(path.with_suffix(".csv"))
    counts = tally([Verdict(*(line.get(column, "") for column in Verdict._fields)) for line in lines])
    return f"{planned.paper.name}, {planned.paper.table(path.stem).title}. {wording.agreement(counts)}"
