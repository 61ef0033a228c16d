"""The step that draws one figure."""

from pathlib import Path

from reanova.audit.paper_audit import printed_points
from reanova.pipeline import ledger
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.report import charts, style


def draw_figure(plan: Path, counts: list[Path], images: list[Path]) -> None:
    """Draw the figure that the files are named for, in the format of each."""
    planned = read_plan(plan)
    paper, rates, stem = planned.paper, planned.rates(counts), images[0].with_suffix("")
    scale = charts.Scale(lambda quantity: paper.unit * quantity.estimate(rates, paper.run).value, paper.unit)
    printed = printed_points(planned.pairs(paper.tables), planned.register())
    style.save(charts.draw(paper.figure(stem.name), scale, printed), stem, [path.suffix[1:] for path in images])
    ledger.record(plan, images)


if __name__ == "__main__":
    run(draw_figure)
