"""The step that pictures a study's tests on the papers' designs."""

from pathlib import Path

from reanova.pipeline import ledger
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.report import style
from reanova.toolkit.cross_design.picture import draw


def draw_designs(plan: Path, counts: list[Path], picture: Path) -> None:
    """Draw how often each test keeps its level on each design."""
    planned = read_plan(plan)
    assert planned.comparison
    style.save(draw(planned.comparison.contests(planned.rates(counts))), picture.with_suffix(""), ["svg"])
    ledger.record(plan, [picture])


if __name__ == "__main__":
    run(draw_designs)
