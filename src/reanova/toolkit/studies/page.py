"""A study's page, which adds its rates and any comparison on the papers' designs to the page of a paper."""

from collections.abc import Collection
from pathlib import Path

from reanova.audit.records import Findings
from reanova.papers.terms.paper import Paper
from reanova.report import pages
from reanova.simulation.blocks import Run
from reanova.simulation.rates import Rates
from reanova.toolkit.cross_design import page as cross_design
from reanova.toolkit.studies.rate_tables import rate_tables
from reanova.toolkit.studies.study import Study

TEMPLATES = Path(__file__).with_name("templates")
OPTIONAL_FILES = (
    "rates_[0-9]*.svg",
    "rates_[0-9]*.png",
    "rates_[0-9]*.pdf",
    "agreement.svg",
    "overview.svg",
    "designs.svg",
    "cells.csv",
)


def page(paper: Paper, study: Study, found: Findings, rates: Rates) -> str:
    """Write the page."""
    comparison = study.comparison
    contests, powers = (comparison.contests(rates), comparison.powers(rates)) if comparison else ([], [])
    content = {
        "rate_tables": list(rate_tables(paper, study, rates, Run(found.seed, found.replications))),
        **cross_design.comparing(contests, powers),
    }
    return pages.page(paper, found, "study.html.j2", TEMPLATES, cross_design.TEMPLATES, **content)


def remove_other_files(folder: Path, linked: Collection[str]) -> None:
    """Delete what an earlier form of the study left behind, which Snakemake no longer knows."""
    for pattern in OPTIONAL_FILES:
        for path in folder.glob(pattern):
            if path.name not in linked:
                path.unlink()
