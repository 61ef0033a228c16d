"""What `reanova audit` reads of a finished run."""

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from reanova import papers
from reanova.audit.check import Line, check
from reanova.audit.diff import files_of_cells
from reanova.audit.records import CELL_COLUMNS, Findings
from reanova.audit.stored import table_file
from reanova.cli import rerun
from reanova.errors import InputError, resolve
from reanova.files import csv_text, read_csv
from reanova.papers.terms.paper import Paper
from reanova.pipeline import staleness, store
from reanova.pipeline.store import CROSS_DESIGN, FINDINGS
from reanova.report.factors import named
from reanova.report.wording import counted, listed


class FinishedRun:
    """The findings on all papers, or on one paper, study or table. A study with a paper's name is studies/NAME.

    `parts` are the findings as they were stored, and `findings` joins those of each paper.
    """

    def __init__(self, folder: Path, name: str | None = None, item: str | None = None) -> None:
        self.folder, self.items = folder, list[str]()
        key = folder_name(name, folder) if name else None
        if key and item and key in papers.KEYS:
            self.items = items_named(item, papers.load(key))
            by_paper = [self._on_tables(key)]
        else:
            by_paper = [self._on_paper(each) for each in ([key] if key else papers.KEYS)]
        self.parts = [part for parts in by_paper for part in parts]
        self.findings = [_joined(parts) for parts in by_paper if parts]
        if not self.findings:
            studies = [] if name else sorted(x.parent.name for x in folder.glob(f"results/studies/*/{FINDINGS}"))
            raise InputError(
                f"{folder.resolve()} holds no audit of {' '.join([name or 'any paper', *self.items[:1]])}."
                f"{f' Its studies are: {listed(studies)}.' if studies else ''}"
                f" Run: {rerun.to_build(folder, key, self.items)}"
            )
        if self.items:  # of two tables with one number, only one may be built
            self.items = list(self.findings[0].scope)
        elif item:  # a study has one table, so this only checks its name
            items_named(item, self.findings[0])

    def _on_paper(self, name: str) -> list[Findings]:
        """Load the audit of a whole paper or study, or failing that those of the tables that were built."""
        whole = self.folder / "results" / name / FINDINGS
        if whole.exists():
            return [store.load_findings(whole)]
        tables = map(store.load_findings, self.folder.glob(str(table_file(name, "[!.]*"))))
        return sorted(tables, key=lambda found: list(found.titles).index(found.scope[0]))

    def _on_tables(self, key: str) -> list[Findings]:
        """Load the findings on each table from the whole audit, unless the table was built again after it."""
        whole = self.folder / "results" / key / FINDINGS
        of_paper = store.load_findings(whole) if whole.exists() else None
        parts = []
        for item in self.items:
            path = self.folder / table_file(key, item)
            alone = store.load_findings(path) if path.exists() else None
            if of_paper and alone and (alone.plan == of_paper.plan or not self._is_newer(alone, path, whole)):
                alone = None
            if alone:
                parts.append(alone)
            elif of_paper and item in of_paper.titles:
                parts.append(of_paper.on([item]))
        return parts

    def _is_newer(self, found: Findings, path: Path, other: Path) -> bool:
        # The plan is that of the last run, and unlike a file's time it survives a copy.
        with suppress(OSError):
            if found.plan in other.with_name("plan.json").read_text(errors="replace"):
                return True
        return path.stat().st_mtime_ns > other.stat().st_mtime_ns

    def cross_design(self) -> Findings | None:
        """Load the findings of the comparison, if they belong to the same run as those of all the papers."""
        path = self.folder / "results" / CROSS_DESIGN / FINDINGS
        if len(self.findings) < len(papers.KEYS) or not path.exists():
            return None
        found = store.load_findings(path)
        return found if all((x.seed, x.code) == (found.seed, found.code) for x in self.findings) else None

    def require_whole_papers(self) -> None:
        """Refuse findings on single tables, which have no conclusions and no verdict on a paper."""
        if partial := next((found for found in self.findings if found.scope), None):
            command = rerun.to_build(self.folder, partial.key)
            raise InputError(f"A summary needs the audit of all of {partial.key}. Run: {command}")

    def notices(self) -> list[str]:
        """List what a reader must know first, if the audit is mixed or outdated."""
        return staleness.notices(self.parts, self.folder)

    def remedy(self) -> str:
        """Write the command that ends the notices."""
        return rerun.to_renew(self.folder, self.parts)

    def check(self) -> tuple[str, bool]:
        """Check the cells against the register, and return the report and whether the check passes."""
        notices = self.notices()
        problems, borderline = [*notices], []
        for found in self.findings:
            cells = [line for part in self.parts if part.key == found.key for line in self._lines(part)]
            result = check(cells, found.entries, found.bound, _in_words)
            problems += result.problems
            borderline += result.borderline
        scope = listed([f"{found.key} {listed(found.scope)}".rstrip() for found in self.findings])
        verdict = counted(len(problems), "problem") if problems else "every deviation beyond chance has an entry"
        remarks = [f"Borderline, as another seed can make a cell: {name}." for name in borderline]
        if rough := [found.replications for found in self.parts if found.is_rough and found.cells]:
            remarks.append(f"This is a rough run of {min(rough):,} replications, which misses deviations.")
        if notices:
            remarks.append(f"Run again: {self.remedy()}")
        head = f"Checked {scope}: {verdict}{'' if problems else ', and every reading fits'}."
        return "\n".join([head, *problems, *remarks, ""]), not problems

    def _lines(self, found: Findings) -> list[dict[str, str]]:
        """Read the cells as the run reports them, or take them from the findings where no report has them yet."""
        path, items = self.folder / found.cells_file(self.folder), {cell.item for cell in found.cells}
        lines = read_csv(path) if items and path.exists() else []
        lines = [line for line in lines if line["item"] in items and (line["paper"] == found.key or not found.is_paper)]
        return lines or list(csv.DictReader(io.StringIO(csv_text(CELL_COLUMNS, found.cells))))


def _in_words(cell: Line) -> str:
    place = f"{cell['paper']} {cell['item']} row {cell['row']} column {cell['column']}"
    return f"{named(cell['design'], cell['procedure'])} ({place})"


def folder_name(name: str, folder: Path) -> str:
    """Find the folder under results/ of a paper, or of a study that was run or only written."""
    if name in papers.KEYS:
        return name
    homes = ("results/studies/*", "reports/studies/*")
    studies = {path.name for home in homes for path in folder.glob(home)}
    if name not in studies:
        from reanova.toolkit.studies.study import study_files

        studies |= study_files(folder).keys()
    known = {spelling: f"studies/{study}" for study in sorted(studies) for spelling in (study, f"studies/{study}")}
    known |= {key: key for key in papers.KEYS}
    return known[resolve("paper or study", name, known)]


def _joined(parts: Sequence[Findings]) -> Findings:
    """Join the findings on the tables of a paper. They count as rough if any of them is."""
    if len(parts) == 1:
        return parts[0]
    roughest = min(parts, key=lambda part: (not part.is_simulated, part.replications))
    return replace(
        roughest,
        scope=[item for part in parts for item in part.scope],
        cells=[cell for part in parts for cell in part.cells],
        entries=list({entry.id: entry for part in (*parts, roughest) for entry in part.entries}.values()),
    )


def items_named(name: str, found: Findings | Paper) -> list[str]:
    """Find tables or figures by key, such as table_16, or by printed number, such as XVI, 16 or "Figure 2".

    Two tables can share a printed number. A bare number means a table, unless only a figure has it.
    """
    titles = {x.name: x.title for x in (*found.tables, *found.figures)} if isinstance(found, Paper) else found.titles
    printed = {key: re.search(r"(Table|Figure) \w+$", title) for key, title in titles.items()}
    numbers = {key: match[0].casefold() for key, match in printed.items() if match}
    typed = re.fullmatch(r"(table|fig(?:ure)?)?\.? *([ivxl]+|[0-9]+)", name.strip().casefold())
    if typed and name not in titles:
        for kind in ("table", "figure"):
            if kind.startswith(typed[1] or ""):
                # An Arabic number also finds a table that is printed with a Roman one.
                wanted = numbers.get(f"{kind}_{typed[2].zfill(2)}", f"{kind} {typed[2]}")
                if keys := [key for key, number in numbers.items() if number == wanted]:
                    return keys
    return [resolve(f"table or figure of {found.key}", name, titles)]


def notices_on(path: Path) -> list[str]:
    """List the notices on the run whose folder, or whose file of cells, is given to `reanova diff`."""
    notices = []
    for folder, name, item in dict.fromkeys(filter(None, (_origin(x, x == path) for x in files_of_cells(path)))):
        with suppress(InputError):  # only the file was kept
            notices += FinishedRun(folder, name, item).notices()
    return [f"{path}: {notice}" for notice in dict.fromkeys(notices)]


def _origin(file: Path, is_named: bool) -> tuple[Path, str, str | None] | None:
    """Find the run's folder and the paper or study behind a file of cells, and the table if it was named."""
    parts = file.resolve().parts
    if "reports" not in parts or "reference" in parts[-2:]:
        return None
    depth = len(parts) - parts[::-1].index("reports")
    return (
        Path(*parts[: depth - 1]),
        "/".join(parts[depth:-1]),
        file.stem if is_named and file.stem != "cells" else None,
    )
