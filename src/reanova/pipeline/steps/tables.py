"""The steps that write tables."""

from pathlib import Path

from reanova import files
from reanova.audit.findings import gather_tables
from reanova.audit.paper_audit import PaperAudit
from reanova.audit.records import CELL_COLUMNS
from reanova.pipeline import store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps.verdicts import save_findings
from reanova.report import tables
from reanova.report.latex import as_latex


def build_tables(plan: Path, markdown: list[Path], cells: list[Path], latex: list[Path], findings: list[Path]) -> None:
    """Judge the tables that the files are named for, and write each in three formats and as findings."""
    planned, names = read_plan(plan), [path.stem for path in markdown]
    paper = planned.paper
    audit = PaperAudit(paper, planned.pairs(planned.judged_with(names)), planned.rates(names), planned.register())
    judged = gather_tables(audit, planned.run, names)
    for found, markdown_file, cells_file, latex_file, stored in zip(
        judged, markdown, cells, latex, findings, strict=True
    ):
        layout, records = paper.table(markdown_file.stem), found.cells
        source = f" Reproduced with {tables.run_note(paper, planned.run)}." if any(layout.outcomes) else ""
        files.write(cells_file, tables.as_csv(layout, records))
        files.write(markdown_file, tables.as_markdown(layout, records, paper, planned.run))
        files.write(latex_file, as_latex(layout, tables.grid(layout, records), paper.name, source))
        save_findings(stored, found, planned)


def list_rates(plan: Path, rates: Path) -> None:
    """Write a line for each simulated rate, printed or not, with its Monte Carlo error."""
    planned = read_plan(plan)
    rows = planned.paper.rate_rows(planned.rates())
    files.write(rates, files.csv_text(list(rows[0]), rows))


def tabulate_rates(plan: Path, markdown: Path, latex: Path) -> None:
    """Write the tables of a study's Type I error rates and powers."""
    from reanova.pipeline.toolkit_plans import StudyPlan
    from reanova.toolkit.studies import rate_tables

    planned = read_plan(plan)
    assert isinstance(planned, StudyPlan)
    results = planned.paper, planned.study, planned.rates(), planned.run
    files.write(markdown, rate_tables.as_markdown(*results))
    files.write(latex, rate_tables.as_latex(*results))


def list_cells(plan: Path, findings: Path, cells: Path) -> None:
    """Write a line for each published value of a study, with its nominal level and its design."""
    planned, rows = read_plan(plan), []
    for record, (cell, _) in zip(store.load_findings(findings).cells, planned.pairs(planned.paper.tables), strict=True):
        (outcome,) = cell.outcomes
        rows.append(dict(zip(CELL_COLUMNS, record)) | {"alpha": outcome.alpha, **outcome.scenario.labels()})
    files.write(cells, files.csv_text(list(rows[0]), rows))
