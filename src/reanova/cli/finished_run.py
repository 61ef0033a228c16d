"""What `reanova audit` reads of a finished run."""

import re
from pathlib import Path

from reanova import papers
from reanova.audit.check import check
from reanova.audit.records import Findings
from reanova.errors import InputError, resolve
from reanova.files import read_csv
from reanova.pipeline import staleness, store
from reanova.pipeline.store import CROSS_DESIGN, FINDINGS
from reanova.report.wording import counted, listed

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
        path = self.folder / "results" / CROSS_DESIGN / FINDINGS
        if len(self.findings) < len(papers.KEYS) or not path.exists():
            return None
        found = store.load_findings(path)
        return found if all((x.seed, x.code) == (found.seed, found.code) for x in self.findings) else None

    def notices(self) -> list[str]:
        """List what a reader must know first, if the audit is mixed or outdated."""
        return staleness.notices(self.findings, self.folder)

    def check(self) -> tuple[str, bool]:
        """Check the cells against the register, and return the report and whether the check passes."""
        path = self.folder / (CELLS if self.findings[0].is_paper else Path(self.findings[0].page).with_name(CELLS.name))
        lines = read_csv(path) if path.exists() else []
        problems, borderline, checked = self.notices(), [], []
        for found in self.findings:
            cells = [line for line in lines if line["paper"] == found.key or not found.is_paper]
            if cells:
                checked.append(found.key)
            result = check(
                [cell for cell in cells if not self.items or cell["item"] in self.items], found.entries, found.bound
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


def notices_on(path: Path) -> list[str]:
    """List the notices on the run whose folder, or whose file of cells, is given to `reanova diff`."""
    parts = (path / CELLS if (path / CELLS).exists() else path).resolve().parts
    if "reports" not in parts or "reference" in parts[-2:]:
        return []
    depth = len(parts) - parts[::-1].index("reports")
    name = "/".join(part for part in parts[depth:] if not part.endswith(".csv"))
    try:
        run = FinishedRun(Path(*parts[: depth - 1]), name)
    except InputError:  # only the file was kept
        return []
    return [f"{path}: {notice}" for notice in run.notices()]
