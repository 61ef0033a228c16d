"""The page of every test on every design, and the parts of it that a study's page shares."""

from collections.abc import Sequence
from pathlib import Path

from reanova.audit.records import Findings
from reanova.report import pages
from reanova.toolkit.cross_design import fresh
from reanova.toolkit.cross_design.answer import Advice
from reanova.toolkit.cross_design.contest import FAR, NEAR, Contest, place
from reanova.toolkit.cross_design.designs import author_of
from reanova.toolkit.cross_design.power import Powers

TEMPLATES = Path(__file__).with_name("templates")


def comparing(contests: Sequence[Contest], powers: Sequence[Powers]) -> dict[str, object]:
    """Gather what the templates need to set tests against designs."""
    return {"contests": contests, "powers": powers, "place": place, "NEAR": NEAR, "FAR": FAR, "author_of": author_of}


def page(found: Findings, contests: Sequence[Contest], powers: Sequence[Powers], advice: Sequence[Advice]) -> str:
    """Write the page of every test on every design."""
    example = min(contests[0].trials, key=lambda trial: len(trial.scenarios)).design  # the quickest to try
    content = {"found": found, "advice": advice, "fresh": fresh, "user_tests": (), "example": example}
    return pages.render("cross_design.html.j2", [found], TEMPLATES, **content, **comparing(contests, powers))
