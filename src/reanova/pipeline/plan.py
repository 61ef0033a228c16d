"""What is simulated, judged and written for a paper. toolkit_plans.py does the same for studies and the comparison."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from reanova import files, papers
from reanova.audit.published import PUBLISHED, Printed, paired, read_published
from reanova.audit.records import Findings
from reanova.audit.register import Entry, read_register, register_path
from reanova.errors import InputError
from reanova.locations import core_digest, digest, simulation_digest, source_digest
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.tables import Cell, Table
from reanova.pipeline import store
from reanova.pipeline.settings import Settings
from reanova.pipeline.staleness import digests_of
from reanova.simulation.blocks import Run
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome

if TYPE_CHECKING:
    from reanova.procedures.user_function import OwnTest

TABLE_FORMATS, FIGURE_FORMATS = ("md", "csv", "tex"), ("svg", "png", "pdf")
AGREEMENT = ("agreement.svg", "overview.svg")
MOST_JOBS = 100_000
_read_once = cache(read_register)


@dataclass(frozen=True)
class Batch:
    """Outcomes that are simulated together. A large run is split by its blocks into several jobs."""

    name: str
    outcomes: Sequence[Outcome]
    run: Run
    code: Sequence[object]  # digests of the simulation's source, of the libraries and of a user's own functions

    @cached_property
    def files(self) -> list[str]:
        """The files of counts. A change asks for other names, and so neither reuses stale counts nor overwrites any."""
        stem = f"{self.name}.{digest(*self.code, self.run, self.outcomes)}"
        return [f"{stem}.{part}.npz" for part in range(self.run.parts)]


@dataclass(frozen=True)
class Plan(ABC):
    """A run of one paper, of one study, or of the cross-design comparison."""

    name: str  # its folder under results/ and reports/
    settings: Settings

    @cached_property
    @abstractmethod
    def paper(self) -> Paper:
        """Its tables, figures and conclusions."""

    @property
    @abstractmethod
    def linked_files(self) -> list[str]:
        """The files that its page shows or links to, by their names in its folder."""

    @abstractmethod
    def write_page(self, page: Path, found: Findings) -> None:
        """Write its page."""

    @cached_property
    def run(self) -> Run:
        return Run(self.settings.seed, self.settings.replications or self.paper.default_replications)

    @property
    def sources(self) -> list[Path]:
        """The files that users edit, and that its verdicts rest on."""
        return []

    @property
    def code(self) -> object:
        return source_digest(".")

    @cached_property
    def identity(self) -> str:
        """A digest of all that decides its files in reports/."""
        return digest(self.name, self.code, self.settings.software, self.run, digests_of(self.sources))

    @property
    def remarks(self) -> list[str]:
        """What a reader should know of how its sources were read."""
        return []

    @property
    def supplement(self) -> Path | None:
        """The folder of the results that the authors published apart, if the config names it."""
        return None

    @property
    def null_cells(self) -> set[tuple[int, int]]:
        """The rows and columns of the Type I error rates in a study's published table."""
        return set()

    def published(self, table: str) -> Sequence[Printed]:
        return ()

    def register(self) -> Sequence[Entry]:
        return ()

    def user_functions(self, batch: Batch) -> Mapping[str, "OwnTest"]:
        """Load those procedures of a batch that are a user's own."""
        return {}

    def user_code(self, outcomes: Sequence[Outcome], afresh: bool = False) -> Mapping[str, str]:
        """Digest the user's own code behind some outcomes, as it was when planned or as it is now."""
        return {}

    def pairs(self, tables: Iterable[Table]) -> list[tuple[Cell, Printed]]:
        """Pair each cell of these tables with its published line."""
        return [pair for table in tables for pair in paired(self.paper.key, table, self.published(table.name))]

    def judged_with(self, names: Sequence[str]) -> list[Table]:
        """List these tables, or all if their verdicts depend on a run size that is estimated from them all."""
        tables = [table for table in self.paper.tables if table.name in names]
        is_estimated = any(entry.implied_replications for entry in self.register())
        return list(self.paper.tables) if is_estimated and any(any(x.outcomes) for x in tables) else tables

    @cached_property
    def batches(self) -> dict[str, Batch]:
        batches, code = {}, simulation_digest()
        for name, outcomes in self.paper.batches.items():
            # A scenario's blocks depend on its own size alone, so its rates are those of `reanova.simulate`.
            blocks = {self.run.for_sizes(sizes).largest_block for sizes in {x.scenario.sizes for x in outcomes}}
            if len(blocks) > 1:
                raise InputError(
                    f"The batch '{name}' of {self.paper.name} mixes scenarios that need different block sizes. "
                    "Let batch_of give each total size above 1,000 a batch of its own."
                )
            run = replace(self.run, largest_block=blocks.pop())
            if run.parts * len(self.paper.batches) > MOST_JOBS:
                raise InputError(f"'{self.paper.name}' would take over {MOST_JOBS:,} jobs. Use fewer replications.")
            batches[name] = Batch(name, outcomes, run, (code, self.settings.software, self.user_code(outcomes)))
        return batches

    def batches_behind(self, items: Sequence[str] = ()) -> dict[str, Batch]:
        """Find the batches that fill these tables and figures. With no items, return all."""
        if not items:
            return self.batches
        shown = chain(self.judged_with(items), (figure for figure in self.paper.figures if figure.name in items))
        outcomes = {outcome for item in shown for outcome in item.outcomes}
        return {name: self.batches[name] for name in sorted(set(map(self.paper.batch_of, outcomes)))}

    def counts_files(self, batch: Batch) -> list[Path]:
        return [self.settings.results / self.name / "counts" / file for file in batch.files]

    def rates(self, items: Sequence[str] = ()) -> Rates:
        """Load the rejection rates behind these tables and figures, or all, adding up the parts of each batch."""
        totals = []
        for batch in self.batches_behind(items).values():
            total = Counts.zeros(len(batch.outcomes), batch.run.folds)
            for path in self.counts_files(batch):
                total += store.load_counts(path)
            totals.append((batch.outcomes, total))
        return Rates(totals)


class PaperPlan(Plan):
    """A run of one of the replicated papers. Nothing in the toolkit has a part in it."""

    @cached_property
    def paper(self) -> Paper:
        return papers.load(self.name)

    @property
    def code(self) -> object:
        return core_digest()

    @property
    def sources(self) -> list[Path]:
        return [PUBLISHED / self.name, register_path(self.name)]

    @property
    def supplement(self) -> Path | None:
        return self.settings.delacre_supplement if self.paper.supplement else None

    @property
    def linked_files(self) -> list[str]:
        return [
            "scenarios.csv",
            *(f"{table.name}.{suffix}" for table in self.paper.tables for suffix in TABLE_FORMATS),
            *(f"{figure.name}.{suffix}" for figure in self.paper.figures for suffix in FIGURE_FORMATS),
            *AGREEMENT,
            *(["supplement.csv"] if self.supplement else []),
        ]

    def published(self, table: str) -> Sequence[Printed]:
        return read_published(self.name, table)

    def register(self) -> Sequence[Entry]:
        return _read_once(register_path(self.name), is_validated=True)  # at launch

    def write_page(self, page: Path, found: Findings) -> None:
        from reanova.report import pages

        files.write(page, pages.page(self.paper, found))


@cache
def plan(name: str, settings: Settings) -> Plan:
    """Plan the run of a paper by its key, of studies/NAME, or of cross_design."""
    if name in papers.KEYS:
        return PaperPlan(name, settings)
    from reanova.pipeline.toolkit_plans import CrossDesignPlan, StudyPlan

    return (StudyPlan if name.startswith("studies/") else CrossDesignPlan)(name, settings)
