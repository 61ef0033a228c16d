"""The jobs of one paper."""

from pathlib import Path

from reanova import files
from reanova.audit.findings import audit_supplement, gather
from reanova.audit.paper_audit import PaperAudit, printed_points
from reanova.audit.published import Printed
from reanova.audit.records import CELL_COLUMNS
from reanova.rates import Rates
from reanova.report import latex, tables
from reanova.workflow import store
from reanova.workflow.batches import rates_of
from reanova.workflow.plan import FIGURE_FORMATS, Plan


def simulate(plan: Plan, output: str) -> None:
    plan.batches[Path(output).name.split(".")[0]].simulate(Path(output))


def table(plan: Plan, item: str) -> None:
    audit = PaperAudit(plan.paper, plan.tables_behind(item), rates_of(plan.batches_behind(item)), plan.register)
    records = [audit.auditor.record(cell) for cell in audit.cells if cell.printed.fields["item"] == item]
    layout, stem = plan.paper.table(item), Path("reports", plan.key, item)
    files.write(stem.with_suffix(".csv"), tables.as_csv(layout, records))
    files.write(stem.with_suffix(".md"), tables.as_markdown(layout, records, plan.paper, plan.run))
    source = f" Reproduced with {tables.run_note(plan.paper, plan.run)}." if any(layout.outcomes) else ""
    files.write(stem.with_suffix(".tex"), latex.as_latex(layout, tables.grid(layout, records), plan.paper.name, source))


def figure(plan: Plan, item: str) -> None:
    from reanova.report import charts, style

    paper, layout = plan.paper, plan.paper.figure(item)
    rates = rates_of(plan.batches_for(layout.outcomes))
    scale = charts.Scale(lambda x: paper.unit * x.estimate(rates, paper.run).value, paper.unit, rates.alpha)
    canvas = charts.draw(layout, scale, printed_points(paper))
    style.save(canvas, Path("reports", plan.key, item), FIGURE_FORMATS)


def _supplement_lines(plan: Plan) -> list[Printed]:
    return [Printed(fields) for fields in store.load_record(Path(plan.supplement))]


def findings(plan: Plan, with_supplement: str = "") -> None:
    audit = PaperAudit(plan.paper, plan.paper.tables, rates_of(plan.batches.values()), plan.register)
    store.save_findings(
        Path(plan.findings), gather(audit, plan.run, _supplement_lines(plan) if with_supplement else ())
    )


def supplement(plan: Plan, output: str) -> None:
    auditor, cells = audit_supplement(
        plan.paper, _supplement_lines(plan), rates_of(plan.batches.values()), plan.register
    )
    files.write(Path(output), files.csv_text(CELL_COLUMNS, map(auditor.record, cells)))


def _scenario_rows(plan: Plan, rates: Rates) -> list[dict[str, object]]:
    return [
        {
            **outcome.scenario.labels(),
            "procedure": outcome.procedure,
            "critical_values": outcome.threshold,
            **rates.columns(outcome),
        }
        for batch in plan.batches.values()
        for outcome in batch.outcomes
        if isinstance(outcome.threshold, str)
    ]


def scenarios(plan: Plan, output: str) -> None:
    rates = rates_of(plan.batches.values())
    rows = list(plan.paper.scenario_rows(rates) if plan.paper.scenario_rows else _scenario_rows(plan, rates))
    files.write(Path(output), files.csv_text(list(rows[0]), rows))


def page(plan: Plan, commit: str) -> None:
    from reanova.report import agreement, pages, style

    found, folder = store.load_findings(Path(plan.findings)), Path("reports", plan.key)
    style.save(agreement.draw(found.cells, found.bound, found.unit), folder / "agreement", ["svg"])
    style.save(agreement.overview([found]), folder / "overview", ["svg"])
    files.write(folder / "index.html", pages.paper_page(plan.paper, found, commit))
