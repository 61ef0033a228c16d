"""The step that judges every cell and conclusion of a paper or a study."""

from dataclasses import replace
from pathlib import Path

from reanova.audit.findings import gather
from reanova.audit.paper_audit import PaperAudit
from reanova.pipeline import ledger, store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run


def gather_findings(plan: Path, counts: list[Path], supplement: list[Path], findings: Path) -> None:
    """Store the verdicts, with the origin of the run, for the pages and the audit command."""
    planned = read_plan(plan)
    audit = PaperAudit(planned.paper, planned.pairs(planned.paper.tables), planned.rates(counts), planned.register())
    found = gather(audit, planned.run, [line for path in supplement for line in store.load_supplement(path)])
    versions, remarks = store.versions_behind(counts), list(planned.remarks)
    found = replace(found, folder=planned.name, sources=planned.sources, versions=versions, remarks=remarks)
    store.save_findings(findings, found)
    ledger.record(plan, [findings])


if __name__ == "__main__":
    run(gather_findings)
