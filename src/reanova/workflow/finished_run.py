"""What `reanova audit` reads of a finished run."""

from pathlib import Path

from reanova import papers
from reanova.audit.check import check
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError, resolve
from reanova.files import read_csv
from reanova.locations import source_digest
from reanova.report.wording import counted, listed
from reanova.workflow import store
from reanova.workflow.plan import findings_file


class FinishedRun:
    def __init__(self, folder: Path, paper: str | None = None, item: str | None = None) -> None:
        self.folder = folder
        wanted = [resolve("paper", paper, papers.KEYS)] if paper else papers.KEYS
        self.keys = [key for key in wanted if (folder / findings_file(key)).exists()]
        if not self.keys:
            raise InputError(
                f"{folder.resolve()} holds no audit of {paper or 'any paper'}. Run: reanova run --cores all audit"
            )
        self.findings = [store.load_findings(folder / findings_file(key)) for key in self.keys]
        self.item = item and resolve(f"table or figure of {self.keys[0]}", item, self.findings[0].titles)

    def check(self) -> tuple[str, bool]:
        """What a check of reports/cells.csv against the register finds, and whether it passes."""
        path = self.folder / "reports" / "cells.csv"
        lines = read_csv(path) if path.exists() else []
        problems, borderline, checked = [], [], []
        for found in self.findings:
            if cells := [line for line in lines if line["paper"] == found.key]:
                # Another release knew other entries, so its audit is held to its own register.
                is_current = found.code == source_digest(".")
                register = read_register(register_path(found.key)) if is_current else found.entries
                result = check([cell for cell in cells if self.item in (None, cell["item"])], register, found.bound)
                problems += result.problems
                borderline += result.borderline
                checked.append(found.key)
        if not checked:
            raise InputError(f"{path} has no cells of {', '.join(self.keys)}. Run: reanova run --cores all audit")
        scope = f"Checked {listed(checked)}{f' {self.item}' if self.item else ''}"
        verdict = counted(len(problems), "problem") if problems else "every deviation beyond chance has an entry"
        remarks = [f"Borderline, as another seed can make a cell: {name}." for name in borderline]
        head = f"{scope}: {verdict}{'' if problems else ', and every reading fits'}."
        return "\n".join([head, *problems, *remarks, ""]), not problems
