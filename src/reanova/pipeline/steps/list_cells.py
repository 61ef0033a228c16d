"""The step that lists the verdicts on a study's published values."""

from pathlib import Path

from reanova import files
from reanova.audit.records import CELL_COLUMNS
from reanova.pipeline import ledger, store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run


def list_cells(plan: Path, findings: Path, cells: Path) -> None:
    """Write a line for each published value, with its nominal level and its design."""
    planned, rows = read_plan(plan), []
    for record, (cell, _) in zip(store.load_findings(findings).cells, planned.pairs(planned.paper.tables), strict=True):
        (outcome,) = cell.outcomes
        rows.append(dict(zip(CELL_COLUMNS, record)) | {"alpha": outcome.alpha, **outcome.scenario.labels()})
    files.write(cells, files.csv_text(list(rows[0]), rows))
    ledger.record(plan, [cells])


if __name__ == "__main__":
    run(list_cells)
