"""The step that lists every simulated rate, printed or not."""

from pathlib import Path

from reanova import files
from reanova.pipeline import ledger
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run


def list_rates(plan: Path, counts: list[Path], rates: Path) -> None:
    """Write a line for each rate, with its Monte Carlo error."""
    planned = read_plan(plan)
    rows = planned.paper.rate_rows(planned.rates(counts))
    files.write(rates, files.csv_text(list(rows[0]), rows))
    ledger.record(plan, [rates])


if __name__ == "__main__":
    run(list_rates)
