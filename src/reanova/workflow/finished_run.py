"""What `reanova audit` reads of a finished run."""

from pathlib import Path

from reanova import papers
from reanova.audit.check import problems
from reanova.audit.comparison import bonferroni_bound
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError, resolve
from reanova.files import read_csv
from reanova.report import pages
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

    def deviations(self) -> str:
        return pages.deviations(self.findings, self.item)

    def summary(self) -> str:
        return pages.summary(self.findings)

    def problems(self) -> list[str]:
        """reports/cells.csv against the register as it is now."""
        path = self.folder / "reports" / "cells.csv"
        lines = read_csv(path) if path.exists() else []
        by_paper = {key: cells for key in self.keys if (cells := [line for line in lines if line["paper"] == key])}
        if not by_paper:
            raise InputError(f"{path} has no cells of {', '.join(self.keys)}. Run: reanova run --cores all audit")
        found: list[str] = []
        for key, cells in by_paper.items():
            chosen = [cell for cell in cells if self.item in (None, cell["item"])]
            found += problems(chosen, read_register(register_path(key)), bonferroni_bound(len(cells)))
        return found
