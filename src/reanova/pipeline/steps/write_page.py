"""The step that writes the page of a paper or a study."""

from pathlib import Path

from reanova import files
from reanova.pipeline import ledger, store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.report import pages
from reanova.toolkit.studies.page import page as study_page


def write_page(plan: Path, findings: Path, counts: list[Path], page: Path) -> None:
    """Write the page. A study's page also lists its rates, and so is given the counts."""
    planned, found = read_plan(plan), store.load_findings(findings)
    if planned.is_paper:
        files.write(page, pages.page(planned.paper, found))
    else:
        rates = planned.rates(counts)
        files.write(page, study_page(planned.paper, found, rates, planned.comparison, list(planned.own)))
        # A study that was edited may have fewer files than before, and Snakemake no longer knows the others.
        for pattern in ("rates_[0-9]*.svg", "agreement.svg", "overview.svg", "designs.svg", "cells.csv"):
            for path in page.parent.glob(pattern):
                if path.name not in planned.linked_files:
                    path.unlink()
    ledger.record(plan, [page])


if __name__ == "__main__":
    run(write_page)
