"""The page of every test on every design, and the parts of it that a study's page shares."""

from collections.abc import Sequence
from pathlib import Path

from reanova import files
from reanova.audit.records import Findings
from reanova.report import pages
from reanova.simulation.rates import Rates
from reanova.toolkit.advice.candidates import MEHROTRA, NOGUCHI_GEL, WELCH
from reanova.toolkit.cross_design import answer, fresh
from reanova.toolkit.cross_design.comparison import EVERYTHING, fresh_rows
from reanova.toolkit.cross_design.contest import FAR, NEAR, Contest, place
from reanova.toolkit.cross_design.designs import author_of
from reanova.toolkit.cross_design.power import Powers

TEMPLATES = Path(__file__).with_name("templates")


def comparing(contests: Sequence[Contest], powers: Sequence[Powers]) -> dict[str, object]:
    """Gather what the templates need to set tests against designs."""
    return {"contests": contests, "powers": powers, "place": place, "NEAR": NEAR, "FAR": FAR, "author_of": author_of}


def write_page(page: Path, found: Findings, rates: Rates) -> None:
    """Write the page, and beside it the picture of tests against designs and the rates on the fresh designs."""
    from reanova.report import style  # a study's page shares this module, and draws nothing
    from reanova.toolkit.cross_design.picture import draw

    contests, powers = EVERYTHING.contests(rates), EVERYTHING.powers(rates)
    style.save(draw(contests), page.with_name("designs"), ["svg"])
    rows = fresh_rows(rates)
    files.write(page.with_name("fresh.csv"), files.csv_text(list(rows[0]), rows))
    example = min(contests[0].trials, key=lambda trial: len(trial.scenarios)).design  # the quickest to try
    content = {
        "found": found,
        "fresh": fresh,
        "calls": (WELCH, MEHROTRA, NOGUCHI_GEL),
        "on_papers": answer.check_on_papers(rates),
        "mixed_shapes": answer.mixed_shapes(rates),
        "costs": answer.costs_in_power(powers[0]),
        "recommendations": answer.recommendations(contests),
        "example": example,
    }
    html = pages.render("cross_design.html.j2", [found], TEMPLATES, **content, **comparing(contests, powers))
    files.write(page, html)
