"""The step that writes the page of the cross-design comparison."""

from pathlib import Path

from reanova import files
from reanova.pipeline import ledger, store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.report import style
from reanova.toolkit.cross_design import comparison
from reanova.toolkit.cross_design.page import page as cross_design_page
from reanova.toolkit.cross_design.picture import draw


def write_advice(plan: Path, findings: Path, counts: list[Path], page: Path, picture: Path, fresh_rates: Path) -> None:
    """Write which test to use, with the picture of tests against designs and the rates on the fresh designs."""
    planned = read_plan(plan)
    assert planned.comparison
    rates = planned.rates(counts)
    contests, powers = planned.comparison.contests(rates), planned.comparison.powers(rates)
    style.save(draw(contests), picture.with_suffix(""), ["svg"])
    rows = comparison.fresh_rows(rates)
    files.write(fresh_rates, files.csv_text(list(rows[0]), rows))
    files.write(page, cross_design_page(store.load_findings(findings), contests, powers, comparison.advice(rates)))
    ledger.record(plan, [page, picture, fresh_rates])


if __name__ == "__main__":
    run(write_advice)
