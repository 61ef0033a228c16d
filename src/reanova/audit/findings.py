"""Gathering all that the audit of one paper found."""

from collections.abc import Sequence
from dataclasses import replace

from reanova.audit.conclusions import ClaimAuditor
from reanova.audit.fits import entry_fits, fits_by, other_printings
from reanova.audit.paper_audit import PaperAudit
from reanova.audit.published import Printed, paired
from reanova.audit.records import AuditedEntry, CellRecord, Findings, Supplement, tally
from reanova.audit.register import Entry
from reanova.audit.values import our_values, printed_values, printings, values_as_read, with_differing_print
from reanova.audit.verdicts import Auditor, Judged
from reanova.locations import core_digest
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.summary import Evidence, PaperSummary
from reanova.simulation.blocks import Run
from reanova.simulation.rates import Rates


def audit_supplement(
    paper: Paper, lines: Sequence[Printed], rates: Rates, register: Sequence[Entry]
) -> tuple[Auditor, list[Judged]]:
    """Judge the results that the authors published apart, as a family of comparisons with its own bound."""
    tables = paper.supplement() if paper.supplement else []
    auditor = Auditor(paper.key, rates, paper.run, paper.unit, len(lines), [x for x in register if x.in_supplement])
    cells = []
    for table in tables:
        cells += auditor.judge(paired(paper.key, table, [x for x in lines if x.fields["item"] == table.name]))
    return auditor, cells


def gather(audit: PaperAudit, run: Run, supplement_lines: Sequence[Printed] = ()) -> Findings:
    """Gather every cell, fit, register entry and conclusion of the paper."""
    paper, auditor, found = audit.paper, audit.auditor, _verdicts(audit, run)
    fits = {entry.id: entry_fits(entry, audit.at_stated_count, audit.cells, auditor) for entry in auditor.register}
    supplement = None
    cells: list[Judged] = []
    if supplement_lines:
        second, cells = audit_supplement(paper, supplement_lines, auditor.rates, auditor.register)
        fits |= {entry.id: entry_fits(entry, cells, cells, second) for entry in second.register}
        records = [second.record(cell) for cell in cells]
        by_item = fits_by(cells, lambda cell: cell.printed.fields["item"])
        supplement = Supplement(tally(records), second.bound, by_item, [x for x in records if x.verdict == "deviates"])
    published = [*audit.cells, *cells]  # results that the authors published apart count as printed
    ours, printed = our_values(auditor), printed_values(published)
    evidence = Evidence(
        printed=printed,
        ours=ours,
        inferred=values_as_read(audit.cells, ours) if any(cell.readings for cell in audit.cells) else ours,
        cells=found.cells,
        implied_replications={name: count.replications for name, count in audit.implied_counts.items()},
        workbooks=supplement.counts if supplement else None,
    )
    claim_auditor = ClaimAuditor(auditor, evidence, with_differing_print(published, printed, ours))
    summary = paper.summary(evidence) if paper.summary else PaperSummary()
    if paper.own_summary:
        summary = paper.own_summary(auditor.rates)
    return replace(
        found,
        captions={item.name: item.caption for item in (*paper.tables, *paper.figures)},
        overall=fits_by(audit.cells, lambda cell: "All simulated cells"),
        by_item=fits_by(audit.cells, lambda cell: paper.table(cell.printed.fields["item"]).title),
        by_procedure=fits_by(audit.cells, lambda cell: cell.cell.procedure),
        entries=[replace(entry, fits=fits[entry.id]) for entry in found.entries],
        claims=[claim_auditor.conclusion(claim) for claim in paper.claims],
        supplement=supplement,
        advice=paper.advice,
        summary=summary,
    )


def gather_tables(audit: PaperAudit, run: Run, names: Sequence[str]) -> list[Findings]:
    """Gather the findings on each of these tables, which need only the simulations behind them."""
    found = replace(_verdicts(audit, run), is_built_alone=True)
    return [found.on([name]) for name in names]


def _verdicts(audit: PaperAudit, run: Run) -> Findings:
    paper, auditor = audit.paper, audit.auditor
    return Findings(
        key=paper.key,
        name=paper.name,
        unit=paper.unit,
        bound=auditor.bound,
        seed=run.seed,
        replications=run.replications,
        default_replications=paper.default_replications,
        published_replications=int(paper.run.replications),
        titles={item.name: item.title for item in (*paper.tables, *paper.figures)},
        cells=_records(audit),
        entries=[AuditedEntry(**vars(x), implied=audit.implied_counts.get(x.id)) for x in auditor.register],
        reference=paper.reference,
        doi=paper.doi,
        code=core_digest(),
    )


def _records(audit: PaperAudit) -> list[CellRecord]:
    copies = printings(audit.pairs)
    return [
        audit.auditor.record(cell)._replace(evidence=other_printings(cell, copies) if cell.is_misprint else "")
        for cell in audit.cells
    ]
