"""The steps that judge a whole paper or study, and the authors' own files of results."""

from dataclasses import replace
from pathlib import Path

from reanova import __version__, files
from reanova.audit.findings import audit_supplement, gather
from reanova.audit.paper_audit import PaperAudit
from reanova.audit.published import Printed
from reanova.audit.records import CELL_COLUMNS, Findings
from reanova.audit.stored import as_plain
from reanova.pipeline import store
from reanova.pipeline.plan import Plan
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.staleness import digests_of


def gather_findings(plan: Path, supplement: list[Path], findings: Path) -> None:
    """Store the verdict on every cell and conclusion."""
    planned = read_plan(plan)
    audit = PaperAudit(planned.paper, planned.pairs(planned.paper.tables), planned.rates(), planned.register())
    found = gather(audit, planned.run, [Printed(line) for path in supplement for line in store.load_record(path)])
    versions = store.versions_behind(x for batch in planned.batches.values() for x in planned.counts_files(batch))
    save_findings(findings, replace(found, versions=versions), planned)


def save_findings(path: Path, found: Findings, planned: Plan) -> None:
    """Store findings with the digests of what made them."""
    origin = {"release": __version__, "plan": planned.identity, "made_from": digests_of(planned.sources)}
    store.save_record(path, as_plain(replace(found, folder=planned.name, remarks=planned.remarks)) | origin)


def read_workbooks(folder: Path, supplement: Path) -> None:
    """Store the rates in the workbooks of Delacre and others, in the form of a published file."""
    from reanova.papers.delacre import workbooks

    store.save_record(supplement, workbooks.read_workbooks(folder))


def audit_workbooks(plan: Path, supplement: Path, cells: Path) -> None:
    """Write a line like those of cells.csv for each rate in the workbooks."""
    planned, lines = read_plan(plan), [Printed(line) for line in store.load_record(supplement)]
    auditor, judged = audit_supplement(planned.paper, lines, planned.rates(), planned.register())
    files.write(cells, files.csv_text(CELL_COLUMNS, map(auditor.record, judged)))
