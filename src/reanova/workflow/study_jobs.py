"""The jobs of a user's study."""

from pathlib import Path

from reanova import files
from reanova.audit.records import CELL_COLUMNS
from reanova.studies import results
from reanova.workflow.batches import rates_of
from reanova.workflow.study_plan import StudyPlan


def simulate(plan: StudyPlan, output: str) -> None:
    plan.batches[Path(output).name.split(".")[0]].simulate(Path(output))


def _results(plan: StudyPlan) -> results.Results:
    return results.Results(plan.name, plan.study, rates_of(plan.batches.values(), plan.study.alpha))


def rates(plan: StudyPlan, output: str) -> None:
    files.write(Path(output), files.csv_text(results.RATE_COLUMNS, _results(plan).rate_rows))


def cells(plan: StudyPlan, output: str) -> None:
    files.write(Path(output), files.csv_text(CELL_COLUMNS, _results(plan).records))


def page(plan: StudyPlan, output: str, commit: str) -> None:
    from reanova.report import agreement, charts, pages, style
    from reanova.studies import plots

    found = _results(plan)
    # These are no outputs that Snakemake knows of, so it would leave the outdated ones.
    for outdated in [*plan.folder.glob("rates_*.svg"), plan.folder / "agreement.svg"]:
        outdated.unlink(missing_ok=True)
    if found.auditor:
        style.save(
            agreement.draw(found.records, found.auditor.bound, found.auditor.unit),
            plan.folder / "agreement",
            ["svg"],
        )
    else:
        (plan.folder / "cells.csv").unlink(missing_ok=True)
    figures = plots.charts(plan.study)
    scale = charts.Scale(lambda quantity: found.rates.rate(quantity.outcomes[0]), 1.0, plan.study.alpha)
    for figure in figures:
        style.save(charts.draw(figure, scale, found.printed_proportion), plan.folder / figure.name, ["svg"])
    files.write(Path(output), pages.study_page(found, figures, plan.seed, plan.replications, commit))
