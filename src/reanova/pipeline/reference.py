"""The committed results of the default run, and how a run compares with them."""

import shlex
from collections.abc import Sequence
from pathlib import Path

from reanova import files
from reanova.audit.diff import COMPARED_COLUMNS, RATES, SOURCES, difference, read_results
from reanova.audit.records import Findings
from reanova.locations import ROOT
from reanova.report.wording import listed

REFERENCE = Path("reports", "reference")


def write(papers: Sequence[Findings], cells_file: Path, claims_file: Path) -> None:
    """Write only what `reanova diff` compares, so that the committed files stay small."""
    cells = (
        cell._asdict() | {error: float(f"{getattr(cell, error):.3g}") for error in ("se", "reading_se")}
        for found in papers
        for cell in found.cells
    )
    claims = (claim._asdict() for found in papers for claim in found.claims)
    files.write(cells_file, files.csv_text(COMPARED_COLUMNS, cells))
    files.write(claims_file, files.csv_text(("paper", "claim", *SOURCES, "headline", "outcome"), claims))


def comparison(papers: Sequence[Findings], cells: Path, folder: Path = Path()) -> str:
    """Say how a run's cells.csv compares with the reference results. Any command has a line of its own.

    A rough run gets no sentence.
    """
    if any(found.replications < found.default_replications for found in papers) or not (ROOT / REFERENCE).exists():
        return ""
    committed = read_results(ROOT / REFERENCE)
    if {found.key for found in papers}.isdisjoint(cell["paper"] for cell in committed.cells):
        return ""
    found = difference(committed, read_results(cells))
    if found.is_identical:
        return "These results are identical to the reference results in reports/reference/."
    if found.is_chance:
        return "These results differ from the reference results in reports/reference/ only within Monte Carlo error."
    how = "beyond Monte Carlo error"
    if RATES not in found.beyond_chance:
        rates = "differ only within Monte Carlo error" if found.zs else "are identical"
        how = f"in {listed(found.beyond_chance)}, though our values {rates}"
    command = f'reanova diff "$(reanova path)/{REFERENCE}" {shlex.quote(str(folder))}'
    return f"These results differ from the reference results {how}. See:\n  {command}"
