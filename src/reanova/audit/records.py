"""What an audit found, as plain records. The pages, the commands and the files under results/ all use these."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

from reanova.audit.register import Entry
from reanova.papers.terms.summary import PaperSummary

VERDICTS = ("agrees", "explained", "deviates", "lost", "not_comparable")
DEVIATING = ("explained", "deviates")
OUTCOMES = ("confirmed", "overstated", "not_replicated", "undecided", "untestable")
CONTRADICTED = ("partly", "fails")  # of the verdicts on one source
FAILED = ("overstated", "not_replicated")  # of the outcomes
# Whether the paper's own values show the exceptions that ours do, by the verdict on those values.
IN_PRINT = {
    **dict.fromkeys(CONTRADICTED, "the paper's own values show exceptions too"),
    **dict.fromkeys(("holds", "undecided"), "the paper's own values are too few or too noisy to show them"),
    "untestable": "the paper does not print these rates",
}
# The labels of the fits of a register entry.
AS_DESCRIBED, AS_INFERRED = "As described", "By the method that we infer"
WITH_SMALLER_RUN = "Allowing also for a smaller run"


class CellRecord(NamedTuple):
    """A line of cells.csv, and then what only the report shows. docs/method.md describes the columns."""

    paper: str
    item: str
    row: int
    column: int
    procedure: str
    published: str
    reproduced: float
    se: float
    se_published: float
    z: float
    verdict: str
    reading: str
    reading_value: float
    reading_se: float
    reading_z: float
    deviation: str
    difference: float
    reading_difference: float
    needs_smaller_run: str
    undefined: int
    design: str
    note: str
    evidence: str = ""
    is_unsure: bool = False  # it is explained by a reading that we doubt
    is_often_undefined: bool = False  # so often that it can matter to our rate

    @property
    def entry_ids(self) -> list[str]:
        return self.deviation.split(";") if self.deviation else []

    @property
    def best_z(self) -> float:
        """The z score under the cell's readings, or as described if it has none."""
        return self.z if math.isnan(self.reading_z) else self.reading_z


class Conclusion(NamedTuple):
    """A line of claims.csv, and then what only the report shows."""

    paper: str
    claim: str
    where: str
    on_published: str
    on_reproduced: str
    on_readings: str
    evidence: str
    statement: str
    tolerance: float  # our own limit, or 0
    headline: str
    outcome: str
    size: str  # of a failure: in how many conditions, and by how much
    title: str
    sections: Mapping[str, str] = {}  # the evidence, by its labels


CELL_COLUMNS = CellRecord._fields[: CellRecord._fields.index("evidence")]
CLAIM_COLUMNS = Conclusion._fields[: Conclusion._fields.index("title")]


def cell_name(line: Mapping[str, str]) -> str:
    """Name a line of cells.csv for a message."""
    return f"{line['paper']} {line['item']} row {line['row']} column {line['column']} ({line['procedure']})"


class Tally(NamedTuple):
    """The number of cells with each verdict."""

    cells: int
    agrees: int
    explained: int
    deviates: int
    lost: int
    not_comparable: int
    smaller_run: int  # the explained ones that need a smaller run, with or without another method
    only_smaller_run: int = 0  # those of them that no other method helps to explain
    unsure: int = 0  # the explained ones whose reading we doubt
    often_undefined: int = 0  # those of any verdict whose statistic was often undefined in our run

    @property
    def judged(self) -> int:
        return self.agrees + self.explained + self.deviates


def tally(cells: Sequence[CellRecord]) -> Tally:
    """Count the cells that have each verdict."""
    counts = Counter(cell.verdict for cell in cells)
    smaller_run = [cell for cell in cells if cell.needs_smaller_run]
    only = sum(";" not in cell.reading for cell in smaller_run)
    unsure = sum(bool(cell.is_unsure) for cell in cells)
    undefined = sum(bool(cell.is_often_undefined) for cell in cells)
    by_verdict = (counts[verdict] for verdict in VERDICTS)
    return Tally._make([len(cells), *by_verdict, len(smaller_run), only, unsure, undefined])


class Fit(NamedTuple):
    """A summary of the z scores and differences of a set of cells."""

    label: str
    cells: int
    within: int
    mean_z: float
    rms_z: float
    max_z: float
    mean_difference: float
    median_difference: float


class GroupFit(NamedTuple):
    """The fit of a group of cells, as described and at best."""

    described: Fit
    best: Fit  # under the readings, and without the cells that deviate


@dataclass(frozen=True)
class AuditedEntry(Entry):
    """An entry of the register, with the fits of the cells that it covers."""

    fits: Sequence[Fit] = ()
    implied: tuple[int, int, int] | None = None  # the estimated size of a smaller run, and its 95% interval


class Supplement(NamedTuple):
    """The audit of results that the authors published apart."""

    counts: Tally
    bound: float
    by_item: Sequence[GroupFit]
    deviating: Sequence[CellRecord]


@dataclass(frozen=True)
class Findings:
    """All that the audit of one paper or study found."""

    key: str
    name: str
    unit: float
    bound: float
    seed: int
    replications: int
    default_replications: int
    published_replications: int
    titles: dict[str, str]  # of the tables and figures, by name
    cells: Sequence[CellRecord]
    entries: Sequence[AuditedEntry]
    overall: Sequence[GroupFit] = ()
    by_item: Sequence[GroupFit] = ()
    by_procedure: Sequence[GroupFit] = ()
    claims: Sequence[Conclusion] = ()
    supplement: Supplement | None = None
    captions: dict[str, str] = field(default_factory=dict)
    advice: str = ""
    reference: str = ""
    doi: str = ""
    summary: PaperSummary = field(default_factory=PaperSummary)
    code: str = ""  # a digest of the source that judged it
    release: str = ""  # the version of reanova; releases before 0.3.0 stored none
    plan: str = ""  # a digest of all that decided it
    made_from: dict[str, str] = field(default_factory=dict)  # a digest of each file that users edit, by its path
    versions: dict[str, str] = field(default_factory=dict)  # of the libraries that made the counts
    folder: str = ""  # under reports/, if that is not its key
    in_brief: str = ""  # where earlier releases stored the finding of a study or of the comparison
    remarks: Sequence[str] = ()  # on the reading of a study's files
    scope: Sequence[str] = ()  # the tables and figures to which it is confined, if it is not on the whole paper
    is_built_alone: bool = False  # it was made with its table, and not by an audit of the whole paper

    def on(self, items: Sequence[str]) -> "Findings":
        """Confine the findings to these tables and figures, without all that rests on the others."""
        cells = [cell for cell in self.cells if cell.item in items]
        entries = [replace(entry, fits=()) for entry in self.entries]
        rest: dict[str, Any] = dict.fromkeys(("overall", "by_item", "by_procedure", "claims"), ())
        rest |= {"supplement": None, "advice": "", "summary": PaperSummary()}
        return replace(self, scope=items, cells=cells, entries=entries, **rest)

    @property
    def is_simulated(self) -> bool:
        """Whether the seed and the replications have any bearing on it."""
        return not self.scope or any(cell.se or cell.se_published for cell in self.cells)

    @property
    def is_rough(self) -> bool:
        return self.is_simulated and self.replications < self.default_replications

    def cells_file(self, run_folder: Path) -> Path:
        """Name the report that has its cells, from the run's folder. That of its one table comes first."""
        table = Path("reports", self.key, f"{self.scope[0]}.csv") if self.scope else None
        if table and (self.is_built_alone or (run_folder / table).exists()):
            return table
        return Path("reports", "" if self.is_paper else self.folder, "cells.csv")

    @property
    def is_paper(self) -> bool:
        return not self.folder.startswith("studies/")

    @property
    def page(self) -> str:
        return f"reports/{self.folder or self.key}/index.html"

    @cached_property
    def counts(self) -> Tally:
        return tally(self.cells)

    @cached_property
    def outcomes(self) -> Counter[str]:
        return Counter(claim.outcome for claim in self.claims)
