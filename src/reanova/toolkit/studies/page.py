"""A study's page, which adds its rates and any comparison on the papers' designs to the page of a paper."""

from pathlib import Path

from reanova.audit.records import Findings
from reanova.papers.terms.paper import Paper
from reanova.report import pages
from reanova.simulation.rates import Rates
from reanova.toolkit.cross_design import page as cross_design
from reanova.toolkit.cross_design.comparison import Comparison

TEMPLATES = Path(__file__).with_name("templates")
RATE_LABELS = ("distribution", "sizes", "variances", "means", "alpha")


def page(paper: Paper, found: Findings, rates: Rates, comparison: Comparison | None) -> str:
    """Write the page. It lists the rates with a line for each scenario and a column for each procedure."""
    rows = paper.rate_rows(rates)
    lines: dict[tuple[object, ...], dict[object, object]] = {}
    for row in rows:
        lines.setdefault(tuple(row[label] for label in RATE_LABELS), {})[row["procedure"]] = row
    contests, powers = (comparison.contests(rates), comparison.powers(rates)) if comparison else ([], [])
    content = {
        "rates": lines,
        "RATE_LABELS": RATE_LABELS,
        "procedures": list(dict.fromkeys(row["procedure"] for row in rows)),
        **cross_design.comparing(contests, powers),
    }
    return pages.page(paper, found, "study.html.j2", TEMPLATES, cross_design.TEMPLATES, **content)
