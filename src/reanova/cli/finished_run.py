"""What `reanova audit` reads of a finished run."""

import re
from collections.abc import Sequence
from pathlib import Path

from reanova import papers
from reanova.audit.check import check
from reanova.audit.published import sources_digest
from reanova.audit.records import Findings
from reanova.audit.register import Entry, read_register, register_path
from reanova.errors import InputError, resolve
from reanova.files import read_csv
from reanova.locations import source_digest
from reanova.pipeline import ledger, store
from reanova.pipeline.store import FINDINGS
from reanova.report.wording import counted, listed, short_name
from reanova.toolkit import cross_design

CELLS = Path("reports", "cells.csv")


class FinishedRun:
    """The findings on all papers, or on one paper or study. Where a study has a paper's name, it is studies/NAME."""

    def __init__(self, folder: Path, name: str | None = None, item: str | None = None) -> None:
        self.folder = folder
        studies = {
            path.parent.name: f"studies/{path.parent.name}" for path in folder.glob(f"results/studies/*/{FINDINGS}")
        }
        known = studies | {key: key for key in papers.KEYS} | {each: each for each in studies.values()}
        if name and name not in known and (folder / "reports" / "studies" / name).is_dir():
            raise InputError(f"The study '{name}' has no audit yet. Build reports/studies/{name}/index.html.")
        wanted = [known.get(name) or known[resolve("paper or study", name, known)]] if name else papers.KEYS
        self.findings = [
            store.load_findings(path) for x in wanted if (path := folder / "results" / x / FINDINGS).exists()
        ]
        if not self.findings:
            others = f" Its studies are: {', '.join(studies)}." if studies else ""
            advice = f"Run: reanova run --cores all audit.{others}" if others else "Run: reanova run --cores all audit"
            raise InputError(f"{folder.resolve()} holds no audit of {name or 'any paper'}. {advice}")
        self.items = items_named(item, self.findings[0]) if item else []

    def cross_design(self) -> Findings | None:
        """Load the findings of the comparison, if they belong to the same run as those of all the papers."""
        path = self.folder / "results" / cross_design.KEY / FINDINGS
        if len(self.findings) < len(papers.KEYS) or not path.exists():
            return None
        found = store.load_findings(path)
        return found if all((x.seed, x.code) == (found.seed, found.code) for x in self.findings) else None

    def mixing(self) -> list[str]:
        """Describe each way in which its files belong to different runs."""
        runs: dict[tuple[str, str], list[str]] = {}
        for found in self.findings:
            count = "the default" if found.replications == found.default_replications else f"{found.replications:,}"
            runs.setdefault((f"seed {found.seed} and {count} replications", found.code), []).append(short_name(found))
        counts = {found.replications for found in self.findings}
        origins = {(found.seed, found.code) for found in self.findings}
        sentences = []
        if len(origins) > 1 or (len(runs) > 1 and len(counts) > 1):
            each_run = "; ".join(f"{listed(names)} with {settings}" for (settings, _), names in runs.items())
            code = ", and by different versions of the code" if len({code for _, code in origins}) > 1 else ""
            sentences.append(f"This folder mixes runs: {each_run}{code}.")
        if self.findings[0].is_paper and not ledger.is_current(self.folder).get(CELLS, True):
            sentences.append(f"This folder mixes runs: {CELLS} is from an earlier one than some paper's files.")
        return sentences

    def notices(self) -> list[str]:
        """List what a reader must know first, if the audit is mixed or outdated."""
        edited = [x for x in self.findings if x.is_paper and x.sources and x.sources != sources_digest(x.key)]
        outdated = f"The published values or the register of {listed([short_name(x) for x in edited])} changed since."
        return [*self.mixing(), f"This audit is outdated. {outdated}"] if edited else self.mixing()

    def check(self) -> tuple[str, bool]:
        """Check the cells against the register, and return the report and whether the check passes."""
        path = self.folder / (CELLS if self.findings[0].is_paper else Path(self.findings[0].page).with_name(CELLS.name))
        lines = read_csv(path) if path.exists() else []
        problems, borderline, checked = self.mixing(), [], []
        for found in self.findings:
            cells = [line for line in lines if line["paper"] == found.key or not found.is_paper]
            if cells:
                checked.append(found.key)
            result = check(
                [cell for cell in cells if not self.items or cell["item"] in self.items], _register(found), found.bound
            )
            problems += result.problems
            borderline += result.borderline
        absent = [found.key for found in self.findings if found.key not in checked]
        if not checked:
            raise InputError(f"{path} has no cells of {listed(absent)}. Run: reanova run --cores all audit")
        scope = f"Checked {listed(checked)} {listed(self.items)}".rstrip()
        verdict = counted(len(problems), "problem") if problems else "every deviation beyond chance has an entry"
        remarks = [f"Not checked, since {CELLS} lacks them: {listed(absent)}."] if absent else []
        remarks += [f"Borderline, as another seed can make a cell: {name}." for name in borderline]
        head = f"{scope}: {verdict}{'' if problems else ', and every reading fits'}."
        return "\n".join([head, *problems, *remarks, ""]), not problems


def items_named(name: str, found: Findings) -> list[str]:
    """Find tables or figures by key, such as table_16, or by printed number, such as XVI, 16 or "Figure 2".

    Two tables can share a printed number. A bare number means a table, unless only a figure has it.
    """
    printed = {key: re.search(r"(Table|Figure) \w+$", title) for key, title in found.titles.items()}
    numbers = {key: match[0].casefold() for key, match in printed.items() if match}
    typed = re.fullmatch(r"(table|fig(?:ure)?)?\.? *([ivxl]+|[0-9]+)", name.strip().casefold())
    if typed and name not in found.titles:
        for kind in ("table", "figure"):
            if kind.startswith(typed[1] or ""):
                # An Arabic number also finds a table that is printed with a Roman one.
                wanted = numbers.get(f"{kind}_{typed[2].zfill(2)}", f"{kind} {typed[2]}")
                if keys := [key for key, number in numbers.items() if number == wanted]:
                    return keys
    return [resolve(f"table or figure of {found.key}", name, found.titles)]


def _register(found: Findings) -> Sequence[Entry]:
    """Read the register as it is now, unless another release made the audit, which is then held to its own entries."""
    is_current = found.is_paper and found.code == source_digest(".")
    return read_register(register_path(found.key)) if is_current else found.entries
