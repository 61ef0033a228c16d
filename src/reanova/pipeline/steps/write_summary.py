"""The step that writes the results that are committed."""

from pathlib import Path

from reanova import files
from reanova.pipeline import reference, store
from reanova.pipeline.steps import run
from reanova.report import agreement, pages, style


def write_summary(findings: list[Path], summary: Path, picture: Path, cells: Path, claims: Path) -> None:
    """Write the summary, its picture, and the reference results with which later runs are compared."""
    papers, cross_design = store.load_report(findings)
    files.write(summary, pages.summary(papers, cross_design))
    style.save(agreement.overview(papers), picture.with_suffix(""), ["png"])
    reference.write(papers, cells, claims)


if __name__ == "__main__":
    run(write_summary)
