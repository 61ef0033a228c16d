"""The step that sets a table's published values against ours."""

from pathlib import Path

from reanova import files
from reanova.audit.paper_audit import PaperAudit
from reanova.pipeline import ledger
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.report import tables
from reanova.report.latex import as_latex


def build_tables(plan: Path, counts: list[Path], markdown: list[Path], cells: list[Path], latex: list[Path]) -> None:
    """Judge the tables that the files are named for, and write each in three formats."""
    planned = read_plan(plan)
    paper = planned.paper
    layouts = [paper.table(path.stem) for path in markdown]
    audit = PaperAudit(paper, planned.pairs(layouts), planned.rates(counts), planned.register())
    for layout, markdown_file, cells_file, latex_file in zip(layouts, markdown, cells, latex, strict=True):
        records = [audit.auditor.record(cell) for cell in audit.cells if cell.printed.fields["item"] == layout.name]
        source = f" Reproduced with {tables.run_note(paper, planned.run)}." if any(layout.outcomes) else ""
        files.write(cells_file, tables.as_csv(layout, records))
        files.write(markdown_file, tables.as_markdown(layout, records, paper, planned.run))
        files.write(latex_file, as_latex(layout, tables.grid(layout, records), paper.name, source))
    ledger.record(plan, [*markdown, *cells, *latex])


if __name__ == "__main__":
    run(build_tables)
