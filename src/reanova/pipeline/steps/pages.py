"""The steps that write the pages, and the files that bring the papers together."""

from pathlib import Path

from reanova import files
from reanova.audit.records import CELL_COLUMNS, CLAIM_COLUMNS
from reanova.pipeline import reference, store
from reanova.pipeline.plan_file import read_plan
from reanova.report import pages


def write_page(plan: Path, findings: Path, page: Path) -> None:
    """Write the page of a paper, of a study or of the cross-design comparison."""
    read_plan(plan).write_page(page, store.load_findings(findings))


def collect_audit(findings: list[Path], cells: Path, claims: Path, deviations: Path) -> None:
    """Write every cell, every conclusion, and the deviations as text."""
    papers, _ = store.load_report(findings)
    files.write(cells, files.csv_text(CELL_COLUMNS, (cell for found in papers for cell in found.cells)))
    files.write(claims, files.csv_text(CLAIM_COLUMNS, (claim for found in papers for claim in found.claims)))
    files.write(deviations, pages.deviations(papers))


def write_index(findings: list[Path], cells: Path, page: Path, picture: Path) -> None:
    """Write the first page and its picture, and say how the cells compare with the reference results."""
    from reanova.report import agreement, style

    papers, cross_design = store.load_report(findings)
    style.save(agreement.overview(papers), picture.with_suffix(""), ["svg"])
    files.write(page, pages.index_page(papers, reference.comparison(papers, cells), cross_design))


def write_summary(findings: list[Path], summary: Path, picture: Path, cells: Path, claims: Path, parts: Path) -> None:
    """Write the summary, its picture, the parts of the README, and the results with which later runs are compared."""
    from reanova.report import agreement, committed, style

    papers, cross_design = store.load_report(findings)
    files.write(summary, pages.summary(papers, cross_design))
    style.save(agreement.overview(papers), picture.with_suffix(""), ["png"])
    reference.write(papers, cells, claims)
    files.write(parts, committed.front_page_parts(papers, cross_design, summary.parent))


def write_committed_page(plan: Path, findings: Path, figures: list[Path], page: Path) -> None:
    """Write the page of a paper that is read without a run."""
    from reanova.report import committed

    committed.write_page(page, read_plan(plan).paper, store.load_findings(findings), figures)
