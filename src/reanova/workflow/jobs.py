"""The jobs that the rules name. Each imports what only it needs, since start-up is most of the cost of a small one."""

import pickle
import zlib
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from reanova import cross_design, files
from reanova.audit.paper_audit import PaperAudit, printed_points
from reanova.audit.published import Printed
from reanova.audit.records import CELL_COLUMNS, CLAIM_COLUMNS, Findings
from reanova.rates import Rates
from reanova.workflow import store
from reanova.workflow.batches import Batch
from reanova.workflow.plan import FIGURE_FORMATS, Plan

FINDINGS, SUPPLEMENT = "findings.json.gz", "supplement.json.gz"


class Job(NamedTuple):
    """What a job is given. Another workflow may have put a prefix before the paths."""

    plans: Sequence[Plan]  # one, but for the jobs that bring the papers together
    results: Path
    outputs: Sequence[Path]

    @property
    def plan(self) -> Plan:
        return self.plans[0]

    @property
    def items(self) -> dict[str, Path]:
        """The tables or figures among its outputs, each with one of its files."""
        return {path.stem: path for path in self.outputs}

    def rates(self, batches: Iterable[Batch] | None = None) -> Rates:
        """Of these batches, or of all."""
        folder = self.results / self.plan.name / "counts"
        return Rates(
            (x.outcomes, x.counts(folder)) for x in (self.plan.batches.values() if batches is None else batches)
        )

    def findings(self) -> list[Findings]:
        return [store.load_findings(self.results / plan.name / FINDINGS) for plan in self.plans]

    def papers_and_cross_design(self) -> tuple[list[Findings], Findings | None]:
        """The papers' findings, and those of the comparison if the run has it."""
        found = {each.key: each for each in self.findings()}
        comparison = found.pop(cross_design.KEY, None)
        return list(found.values()), comparison

    def supplement(self) -> list[Printed]:
        path = self.results / self.plan.name / SUPPLEMENT
        return [Printed(fields) for fields in store.load_record(path)] if self.plan.has_supplement else []


def simulate(order: Path, output: Path) -> None:
    """The order holds the batch, so that this job need not plan a whole paper or study again."""
    batch: Batch = pickle.loads(zlib.decompress(order.read_bytes()))
    batch.simulate(output)


def build_tables(job: Job) -> None:
    """Each table as CSV, Markdown and LaTeX."""
    from reanova.report import latex, tables

    plan, paper = job.plan, job.plan.paper
    layouts = [paper.table(name) for name in job.items]
    rates = job.rates(plan.batches_for(outcome for layout in layouts for outcome in layout.outcomes))
    audit = PaperAudit(paper, plan.pairs(layouts), rates, plan.register())
    for layout, path in zip(layouts, job.items.values(), strict=True):
        records = [audit.auditor.record(cell) for cell in audit.cells if cell.printed.fields["item"] == layout.name]
        source = f" Reproduced with {tables.run_note(paper, plan.run)}." if any(layout.outcomes) else ""
        files.write(path.with_suffix(".csv"), tables.as_csv(layout, records))
        files.write(path.with_suffix(".md"), tables.as_markdown(layout, records, paper, plan.run))
        files.write(path.with_suffix(".tex"), latex.as_latex(layout, tables.grid(layout, records), paper.name, source))


def draw_figures(job: Job) -> None:
    """Each figure as SVG, PNG and PDF."""
    _draw(job, list(job.items), FIGURE_FORMATS)


def _draw(job: Job, names: Sequence[str], formats: Sequence[str]) -> None:
    from reanova.report import charts, style

    plan, paper = job.plan, job.plan.paper
    figures = [paper.figure(name) for name in names]
    rates = job.rates(plan.batches_for(outcome for figure in figures for outcome in figure.outcomes))
    scale = charts.Scale(lambda quantity: paper.unit * quantity.estimate(rates, paper.run).value, paper.unit)
    printed = printed_points(plan.pairs(paper.tables), plan.register())
    for figure in figures:
        style.save(charts.draw(figure, scale, printed), job.outputs[0].parent / figure.name, formats)


def list_rates(job: Job) -> None:
    """Every simulated rate, printed or not."""
    rows = job.plan.paper.rate_rows(job.rates())
    files.write(job.outputs[0], files.csv_text(list(rows[0]), rows))


def gather_findings(job: Job) -> None:
    """Judge every cell and conclusion."""
    from dataclasses import replace

    from reanova.audit.findings import gather

    plan, counts = job.plan, job.results / job.plan.name / "counts"
    audit = PaperAudit(plan.paper, plan.pairs(plan.paper.tables), job.rates(), plan.register())
    versions = store.versions_behind(counts / file for batch in plan.batches.values() for file in batch.files)
    found = gather(audit, plan.run, job.supplement())
    origin = replace(found, folder=plan.name, sources=plan.sources, versions=versions, remarks=list(plan.remarks))
    store.save_findings(job.outputs[0], origin)


def list_cells(job: Job) -> None:
    """A study's cells, each with its level and design."""
    rows = []
    for record, (cell, _) in zip(job.findings()[0].cells, job.plan.pairs(job.plan.paper.tables), strict=True):
        (outcome,) = cell.outcomes
        rows.append(dict(zip(CELL_COLUMNS, record)) | {"alpha": outcome.alpha, **outcome.scenario.labels()})
    files.write(job.outputs[0], files.csv_text(list(rows[0]), rows))


def write_page(job: Job) -> None:
    """The page of a plan, with the pictures that are no targets of their own."""
    from reanova.report import agreement, pages, style

    plan, (found,), folder = job.plan, job.findings(), job.outputs[0].parent
    rate_rows, contests, powers = [], [], []
    (folder / "designs.svg").unlink(missing_ok=True)
    if plan.comparison:
        from reanova.cross_design import picture

        rates = job.rates()
        contests, powers = plan.comparison.contests(rates), plan.comparison.powers(rates)
        style.save(picture.draw(contests), folder / "designs", ["svg"])
    if plan.name == cross_design.KEY:
        from reanova.cross_design import comparison

        rows = comparison.fresh_rows(rates)
        files.write(folder / "fresh.csv", files.csv_text(list(rows[0]), rows))
        files.write(job.outputs[0], pages.cross_design_page(found, contests, powers, comparison.advice(rates)))
        return
    if not plan.is_paper:
        # Snakemake does not know these files, so it would leave the outdated ones.
        unlinked = [] if found.cells else [folder / "cells.csv"]
        for outdated in [*folder.glob("rates_*.svg"), folder / "agreement.svg", folder / "overview.svg", *unlinked]:
            outdated.unlink(missing_ok=True)
        _draw(job, [figure.name for figure in plan.paper.figures], ["svg"])
        rate_rows = plan.paper.rate_rows(job.rates())
    if found.cells:
        style.save(agreement.draw(found.cells, found.bound, found.unit), folder / "agreement", ["svg"])
        style.save(agreement.overview([found]), folder / "overview", ["svg"])
    files.write(job.outputs[0], pages.page(plan.paper, found, rate_rows, contests, powers, list(plan.own)))


def read_workbooks(job: Job) -> None:
    """The rates in the workbooks of Delacre and others."""
    from reanova.papers.delacre import workbooks

    assert job.plan.settings.delacre_supplement
    store.save_record(job.outputs[0], workbooks.read_workbooks(job.plan.settings.delacre_supplement))


def audit_workbooks(job: Job) -> None:
    """A line like those of cells.csv for each rate in the workbooks."""
    from reanova.audit.findings import audit_supplement

    auditor, cells = audit_supplement(job.plan.paper, job.supplement(), job.rates(), job.plan.register())
    files.write(job.outputs[0], files.csv_text(CELL_COLUMNS, map(auditor.record, cells)))


def collect_audit(job: Job) -> None:
    """The cells, the conclusions and the deviations of all the papers."""
    from reanova.report import pages

    papers, (cells, claims, deviations) = job.findings(), job.outputs
    files.write(cells, files.csv_text(CELL_COLUMNS, (cell for found in papers for cell in found.cells)))
    files.write(claims, files.csv_text(CLAIM_COLUMNS, (claim for found in papers for claim in found.claims)))
    files.write(deviations, pages.deviations(papers))


def write_index(job: Job) -> None:
    """The first page of the report."""
    from reanova.report import pages
    from reanova.workflow import reference

    (papers, across), (page,) = job.papers_and_cross_design(), job.outputs
    files.write(page, pages.index_page(papers, reference.comparison(papers, page.parent), across))


def write_summary(job: Job) -> None:
    """The results that are committed."""
    from reanova.report import agreement, pages, style
    from reanova.workflow import reference

    (papers, across), (summary, picture, cells, claims) = job.papers_and_cross_design(), job.outputs
    files.write(summary, pages.summary(papers, across))
    style.save(agreement.overview(papers), picture.with_suffix(""), ["png"])
    reference.write(papers, cells, claims)


JOBS: dict[str, Callable[[Job], None]] = {
    job.__name__: job
    for job in (
        *(build_tables, draw_figures, list_rates, gather_findings, list_cells, write_page),
        *(read_workbooks, audit_workbooks, collect_audit, write_index, write_summary),
    )
}
