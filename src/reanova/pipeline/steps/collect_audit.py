"""The step that brings the verdicts on all the papers together."""

from pathlib import Path

from reanova import files
from reanova.audit.records import CELL_COLUMNS, CLAIM_COLUMNS
from reanova.pipeline import ledger, store
from reanova.pipeline.steps import run
from reanova.report import pages


def collect_audit(plans: list[Path], findings: list[Path], cells: Path, claims: Path, deviations: Path) -> None:
    """Write every cell, every conclusion, and the deviations as text."""
    papers = [store.load_findings(path) for path in findings]
    files.write(cells, files.csv_text(CELL_COLUMNS, (cell for found in papers for cell in found.cells)))
    files.write(claims, files.csv_text(CLAIM_COLUMNS, (claim for found in papers for claim in found.claims)))
    files.write(deviations, pages.deviations(papers))
    ledger.record_joint(plans, [cells, claims, deviations])


if __name__ == "__main__":
    run(collect_audit)
