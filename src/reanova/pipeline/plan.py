"""What is simulated, judged and written for a paper or a study."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from reanova import papers
from reanova.audit.published import Printed, paired, read_published, sources_digest
from reanova.audit.register import Entry, read_register, register_path
from reanova.errors import InputError, unknown
from reanova.locations import PUBLISHED, ROOT, digest, simulation_digest, source_digest
from reanova.papers.terms.figures import Chart
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.tables import Cell, Table
from reanova.pipeline import store
from reanova.pipeline.batches import Batch
from reanova.pipeline.settings import Settings
from reanova.simulation.blocks import Run
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome
from reanova.toolkit import cross_design
from reanova.toolkit.studies.user_functions import OwnProcedure

if TYPE_CHECKING:
    from reanova.toolkit.cross_design.comparison import Comparison

TABLE_FORMATS, FIGURE_FORMATS = ("md", "csv", "tex"), ("svg", "png", "pdf")
STUDIES = Path("config", "studies")
MOST_JOBS = 100_000


@dataclass(frozen=True)
class Plan:
    name: str  # its folder under results/ and reports/
    paper: Paper
    run: Run
    settings: Settings
    sources: str  # a digest of its published values, and of its register or its study file
    published_files: Sequence[Path] = ()
    published: Callable[[str], Sequence[Printed]] = lambda table: ()
    register: Callable[[], Sequence[Entry]] = lambda: ()
    own: Mapping[str, OwnProcedure] = field(default_factory=dict)
    remarks: Sequence[str] = ()
    comparison: "Comparison | None" = None  # of its tests, where it takes the papers' designs

    @property
    def is_paper(self) -> bool:
        """Whether it is one of the replicated papers, and neither a study nor the comparison."""
        return self.name in papers.KEYS

    @property
    def has_supplement(self) -> bool:
        return self.paper.supplement is not None and self.settings.delacre_supplement is not None

    @cached_property
    def identity(self) -> str:
        """A digest of all that decides its files in reports/."""
        return digest(self.name, source_digest("."), self.settings.software, self.run, self.sources)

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
            own = {x.procedure: self.own[x.procedure] for x in outcomes if x.procedure in self.own}
            batches[name] = Batch(name, outcomes, run, own, self.settings.software, code)
        if sum(batch.run.parts for batch in batches.values()) > MOST_JOBS:
            raise InputError(f"'{self.paper.name}' would take more than {MOST_JOBS:,} jobs. Use fewer replications.")
        return batches

    def batches_for(self, outcomes: Iterable[Outcome]) -> list[Batch]:
        """List the batches that simulate these outcomes."""
        return [self.batches[name] for name in sorted(set(map(self.paper.batch_of, set(outcomes))))]

    def batch_of_file(self, counts: Path) -> Batch:
        """Find the batch that a file of counts is named for."""
        name = counts.name.rsplit(".", 3)[0]  # before the digest, the part and the suffix
        if name not in self.batches:
            raise InputError(f"The design behind {counts} changed during this run. Run again.")
        return self.batches[name]

    def rates(self, counts: Iterable[Path]) -> Rates:
        """Load the rejection rates from files of counts, adding up the parts of each batch."""
        totals: dict[str, Counts] = {}
        for path in counts:
            batch = self.batch_of_file(path)
            total = totals.setdefault(batch.name, Counts.zeros(len(batch.outcomes), batch.run.folds))
            total += store.load_counts(path)
        return Rates((self.batches[name].outcomes, total) for name, total in totals.items())

    def pairs(self, tables: Iterable[Table]) -> list[tuple[Cell, Printed]]:
        """Pair each cell of these tables with its published line."""
        return [pair for table in tables for pair in paired(self.paper.key, table, self.published(table.name))]

    @cached_property
    def joint_tables(self) -> list[str]:
        """The tables that rest on all the simulations, and so are built by one job.

        They hold the points of figures, or have verdicts that depend on a run size estimated from them all.
        """
        if any(entry.implied_replications for entry in self.register()):
            return [table.name for table in self.paper.tables if any(table.outcomes)]
        return [table.name for table in self.paper.tables if table.name in self.charts]

    @property
    def single_tables(self) -> list[str]:
        return [table.name for table in self.paper.tables if table.name not in self.joint_tables]

    @property
    def charts(self) -> list[str]:
        return [figure.name for figure in self.paper.figures if isinstance(figure, Chart)]

    @property
    def diagrams(self) -> list[str]:
        return [figure.name for figure in self.paper.figures if not isinstance(figure, Chart)]

    @property
    def linked_files(self) -> list[str]:
        """The files that its page shows or links to, by their names in its folder."""
        linked = [rates_file(self.name)]
        if self.is_paper:
            linked += [f"{table.name}.{suffix}" for table in self.paper.tables for suffix in TABLE_FORMATS]
            linked += [f"{figure.name}.{suffix}" for figure in self.paper.figures for suffix in FIGURE_FORMATS]
        else:
            linked += [f"{figure.name}.svg" for figure in self.paper.figures]
        others = {
            "agreement.svg": self.paper.tables,
            "overview.svg": self.paper.tables,
            "cells.csv": self.paper.tables and not self.is_paper,
            "supplement.csv": self.has_supplement,
            "designs.svg": self.comparison,
            "fresh.csv": self.name == cross_design.KEY,
        }
        return [*linked, *(name for name, is_linked in others.items() if is_linked)]


def rates_file(name: str) -> str:
    """Name the file that lists all the rates of a plan."""
    return "scenarios.csv" if name in papers.KEYS else "rates.csv"


@cache
def plan(name: str, settings: Settings) -> Plan:
    """Plan the run of a paper by its key, of studies/NAME, or of cross_design."""
    if name == cross_design.KEY:
        return _cross_design_plan(settings)
    if name.startswith("studies/"):
        return _study_plan(name.removeprefix("studies/"), settings)
    paper = papers.load(name)
    run = Run(settings.seed, settings.replications or paper.default_replications)
    register = cache(partial(read_register, register_path(name), is_validated=True))  # at launch
    published_files = sorted((PUBLISHED / name).glob("*.csv"))
    return Plan(
        name, paper, run, settings, sources_digest(name), published_files, partial(read_published, name), register
    )


def _cross_design_plan(settings: Settings) -> Plan:
    from reanova.toolkit.cross_design.comparison import EVERYTHING, as_paper

    paper = as_paper()
    run = Run(settings.seed, settings.replications or paper.default_replications)
    return Plan(cross_design.KEY, paper, run, settings, sources="", comparison=EVERYTHING)


def _study_plan(name: str, settings: Settings) -> Plan:
    from reanova.toolkit.cross_design.comparison import Comparison, entrants_of
    from reanova.toolkit.studies.as_paper import as_paper, printed_lines
    from reanova.toolkit.studies.study import read_study

    file = _study_file(name)
    study = read_study(file)
    paper, lines = as_paper(name, study), printed_lines(study.published) if study.published else []
    seed = settings.seed if study.seed is None or "seed" in settings.overrides else study.seed
    replications = settings.replications if "replications" in settings.overrides else None
    replications = replications or study.replications or settings.replications or paper.default_replications
    run = Run(seed, replications, center=study.center, draws=study.draws)
    entrants = entrants_of(study.procedures, study.threshold)
    return Plan(
        f"studies/{name}",
        paper,
        run,
        settings,
        digest(study),
        [file, file.parent / study.published.file] if study.published else [file],
        lambda _: lines,
        own=study.own,
        remarks=[*study.remarks, *dict.fromkeys(each.remark for each in study.own.values() if each.remark)],
        comparison=Comparison(study.designs, entrants, study.alphas) if study.designs else None,
    )


def _study_file(name: str) -> Path:
    """Find a study in the working folder, or else among the examples that come with the project."""
    folders = (ROOT / STUDIES, STUDIES)
    found = {path.stem: path for folder in folders for suffix in ("yml", "yaml") for path in folder.glob(f"*.{suffix}")}
    if name not in found:
        raise InputError(f"There is no {STUDIES / name}.yaml. {unknown('study', name, sorted(found))}")
    if re.search(r"[{}\n]|<\w+>", name):
        raise InputError(f"Snakemake cannot build a study named '{name}'. Rename it without braces or angle brackets.")
    return found[name]
