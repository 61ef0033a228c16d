"""The step that writes the first page of the report."""

from pathlib import Path

from reanova import files
from reanova.pipeline import ledger, reference, store
from reanova.pipeline.steps import run
from reanova.report import pages


def write_index(plans: list[Path], findings: list[Path], cells: Path, page: Path) -> None:
    """Write the abstract and each paper's finding, and say how the cells compare with the reference results."""
    papers, cross_design = store.load_report(findings)
    files.write(page, pages.index_page(papers, reference.comparison(papers, cells), cross_design))
    ledger.record_joint(plans, [page])


if __name__ == "__main__":
    run(write_index)
