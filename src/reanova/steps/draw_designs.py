"""The step that pictures a study's tests on the papers' designs."""

from pathlib import Path

from reanova.report import style
from reanova.steps import run
from reanova.toolkit.cross_design.picture import draw
from reanova.workflow import ledger
from reanova.workflow.plan_file import read_plan


def draw_designs(plan: Path, counts: list[Path], picture: Path) -> None:
    """Draw how often each test keeps its level on each design."""
    planned = read_plan(plan)
    assert planned.comparison
    style.save(draw(planned.comparison.contests(planned.rates(counts))), picture.with_suffix(""), ["svg"])
    ledger.record(plan, [picture])


if __name__ == "__main__":
    run(draw_designs)
