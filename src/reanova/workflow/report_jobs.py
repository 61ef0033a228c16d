"""The jobs that bring the papers together."""

from collections.abc import Sequence
from pathlib import Path

from reanova import files
from reanova.audit.conclusions import CLAIM_COLUMNS
from reanova.audit.findings import Findings
from reanova.audit.verdicts import CELL_COLUMNS
from reanova.report import pages
from reanova.workflow import store


def _load(paths: Sequence[str]) -> list[Findings]:
    return [store.load_record(Path(path)) for path in paths]


def audit(*findings: str) -> None:
    papers = _load(findings)
    for name, columns in {"cells": CELL_COLUMNS, "claims": CLAIM_COLUMNS}.items():
        files.write(
            Path("reports", f"{name}.csv"),
            files.csv_text(columns, (x for paper in papers for x in paper[name])),
        )
    files.write(Path("reports", "deviations.md"), pages.deviations(papers))


def index(commit: str, *findings: str) -> None:
    files.write(Path("reports", "index.html"), pages.index_page(_load(findings), commit))


def summary(*findings: str) -> None:
    files.write(Path("reports", "README.md"), pages.summary(_load(findings)))
