"""The step that judges every rate in the authors' workbooks."""

from pathlib import Path

from reanova import files
from reanova.audit.findings import audit_supplement
from reanova.audit.records import CELL_COLUMNS
from reanova.pipeline import ledger, store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run


def audit_workbooks(plan: Path, counts: list[Path], supplement: Path, cells: Path) -> None:
    """Write a line like those of cells.csv for each rate."""
    planned, lines = read_plan(plan), store.load_supplement(supplement)
    auditor, judged = audit_supplement(planned.paper, lines, planned.rates(counts), planned.register())
    files.write(cells, files.csv_text(CELL_COLUMNS, map(auditor.record, judged)))
    ledger.record(plan, [cells])


if __name__ == "__main__":
    run(audit_workbooks)
