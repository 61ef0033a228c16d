"""All that the audit of one paper found, as plain data for the report and the command line."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from typing import Any

from reanova.audit.conclusions import judge_claims
from reanova.audit.fits import Fit, entry_fits, fit, other_printings
from reanova.audit.paper_audit import PaperAudit, printings
from reanova.audit.published import Printed, paired
from reanova.audit.register import Entry
from reanova.audit.verdicts import VERDICTS, Auditor, Judged, Record
from reanova.rates import Rates
from reanova.replication.paper import Paper
from reanova.replication.quantities import Quantity

Findings = dict[str, Any]


def verdict_counts(records: Sequence[Record]) -> dict[str, int]:
    counts = Counter(record["verdict"] for record in records)
    return {
        "cells": len(records),
        **{verdict: counts[verdict] for verdict in VERDICTS},
        "smaller_run": sum(bool(record["needs_smaller_run"]) for record in records),
    }


def audit_supplement(
    paper: Paper, lines: Sequence[Printed], rates: Rates, register: Sequence[Entry]
) -> tuple[Auditor, list[Judged]]:
    """The supplement is a family of comparisons of its own, with its own bound."""
    tables = paper.supplement() if paper.supplement else []
    auditor = Auditor(paper.key, rates, paper.run, paper.unit, len(lines), [x for x in register if x.in_supplement])
    cells = []
    for table in tables:
        cells += auditor.judge(paired(paper.key, table, [x for x in lines if x.fields["item"] == table.name]))
    return auditor, cells


def gather(audit: PaperAudit, supplement: Sequence[Printed] = ()) -> Findings:
    paper, auditor = audit.paper, audit.auditor
    copies = printings(paper)
    records = _records(audit, copies)
    fits = {entry.id: entry_fits(entry, audit.at_stated_count, audit.cells, auditor) for entry in auditor.register}
    supplement_findings = None
    if supplement:
        second, cells = audit_supplement(paper, supplement, auditor.rates, auditor.register)
        fits |= {entry.id: entry_fits(entry, cells, cells, second) for entry in second.register}
        all_records = [second.record(cell) | {"evidence": ""} for cell in cells]
        supplement_findings = {
            "counts": verdict_counts(all_records),
            "bound": second.bound,
            "by_item": fits_by(cells, lambda cell: cell.printed.fields["item"]),
            "deviating": [record for record in all_records if record["verdict"] == "deviates"],
        }
    return {
        "key": paper.key,
        "name": paper.name,
        "unit": paper.unit,
        "bound": auditor.bound,
        "published_replications": int(paper.run.replications),
        "default_replications": paper.default_replications,
        "titles": {item.name: item.title for item in (*paper.tables, *paper.figures)},
        "counts": verdict_counts(records),
        "cells": records,
        "overall": fits_by(audit.cells, lambda cell: "All simulated cells"),
        "by_item": fits_by(audit.cells, lambda cell: paper.table(cell.printed.fields["item"]).title),
        "by_procedure": fits_by(audit.cells, lambda cell: cell.cell.procedure),
        "entries": [
            {
                **asdict(entry),
                "fits": fits[entry.id],
                "covered": sum(entry in cell.entries for cell in audit.cells),
                "implied": audit.implied_counts[entry.id]._asdict() if entry.implied_replications else None,
            }
            for entry in auditor.register
        ],
        "claims": [each._asdict() for each in judge_claims(paper.claims, auditor, audit.cells)],
        "supplement": supplement_findings,
    }


def _records(audit: PaperAudit, copies: Mapping[Quantity, Sequence[Printed]]) -> list[Record]:
    records, auditor = [], audit.auditor
    for cell in audit.cells:
        record = auditor.record(cell) | {"evidence": ""}
        if cell.printed.text and cell.is_misprint:
            record["evidence"] = other_printings(cell, copies)
        records.append(record)
    return records


def fits_by(cells: Sequence[Judged], label: Callable[[Judged], str]) -> list[Fit]:
    """Small shifts of a whole column pass cell by cell, but show here."""
    groups: dict[str, list[Judged]] = {}
    for cell in cells:
        if cell.cell.quantity and cell.cell.quantity.outcomes and not cell.cell.not_comparable:
            groups.setdefault(label(cell), []).append(cell)
    rows = []
    for name, group in groups.items():
        best = fit(name, (cell.best for cell in group if cell.verdict != "deviates"))
        rows.append(fit(name, (cell.described for cell in group)) | {"best": best})
    return rows
