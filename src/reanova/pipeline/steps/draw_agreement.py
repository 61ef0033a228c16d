"""The step that pictures how published and reproduced values agree."""

from pathlib import Path

from reanova.pipeline import ledger, store
from reanova.pipeline.steps import run
from reanova.report import agreement as pictures
from reanova.report import style


def draw_agreement(plan: Path, findings: Path, agreement: Path, overview: Path) -> None:
    """Draw the differences with their z scores, and the small plot of published rates against ours."""
    found = store.load_findings(findings)
    style.save(pictures.draw(found.cells, found.bound, found.unit), agreement.with_suffix(""), ["svg"])
    style.save(pictures.overview([found]), overview.with_suffix(""), ["svg"])
    ledger.record(plan, [agreement, overview])


if __name__ == "__main__":
    run(draw_agreement)
