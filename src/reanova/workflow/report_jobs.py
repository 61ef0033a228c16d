"""The jobs that bring the papers together."""

from collections.abc import Sequence
from pathlib import Path

from reanova import files
from reanova.audit.records import CELL_COLUMNS, CLAIM_COLUMNS, Findings
from reanova.report import pages
from reanova.workflow import reference, store


def _load(paths: Sequence[str]) -> list[Findings]:
    return [store.load_findings(Path(path)) for path in paths]


def audit(*findings: str) -> None:
    papers = _load(findings)
    files.write(Path("reports/cells.csv"), files.csv_text(CELL_COLUMNS, (x for paper in papers for x in paper.cells)))
    files.write(Path("reports/claims.csv"), files.csv_text(CLAIM_COLUMNS, (x for each in papers for x in each.claims)))
    files.write(Path("reports", "deviations.md"), pages.deviations(papers))


def index(commit: str, *findings: str) -> None:
    papers = _load(findings)
    files.write(Path("reports", "index.html"), pages.index_page(papers, reference.comparison(papers), commit))


def summary(*findings: str) -> None:
    from reanova.report import agreement, style

    papers = _load(findings)
    files.write(Path("reports", "README.md"), pages.summary(papers))
    style.save(agreement.overview(papers), Path("reports", "overview"), ["png"])
    reference.write(papers)
