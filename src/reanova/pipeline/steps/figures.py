"""The steps that draw."""

from pathlib import Path

from reanova.audit.paper_audit import printed_points
from reanova.pipeline import store
from reanova.pipeline.plan_file import read_plan
from reanova.report import charts, style


def draw_figure(plan: Path, images: list[Path]) -> None:
    """Draw the figure that the files are named for, in the format of each."""
    planned, stem = read_plan(plan), images[0].with_suffix("")
    paper, rates = planned.paper, planned.rates([stem.name])
    scale = charts.Scale(lambda quantity: paper.unit * quantity.estimate(rates, paper.run).value, paper.unit)
    if planned.name.startswith("studies/"):
        scale = scale._replace(error=lambda quantity: paper.unit * quantity.estimate(rates, paper.run).se)
    printed = printed_points(planned.pairs(paper.tables), planned.register())
    style.save(charts.draw(paper.figure(stem.name), scale, printed), stem, [path.suffix[1:] for path in images])


def draw_agreement(plan: Path, findings: Path, agreement: Path, overview: Path) -> None:
    """Draw the differences with their z scores, and the small plot of published rates against ours."""
    from reanova.report import agreement as pictures

    found = store.load_findings(findings)
    style.save(pictures.draw(found.cells, found.bound, found.unit), agreement.with_suffix(""), ["svg"])
    nulls = None if found.is_paper else read_plan(plan).null_cells
    style.save(pictures.overview([found], nulls), overview.with_suffix(""), ["svg"])


def draw_designs(plan: Path, picture: Path) -> None:
    """Draw how often each test of a study keeps its level on each paper's design."""
    from reanova.pipeline.toolkit_plans import StudyPlan
    from reanova.toolkit.cross_design.picture import draw

    planned = read_plan(plan)
    assert isinstance(planned, StudyPlan)
    assert planned.study.comparison
    style.save(draw(planned.study.comparison.contests(planned.rates())), picture.with_suffix(""), ["svg"])
