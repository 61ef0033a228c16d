"""Which files each job of a paper reads and writes."""

from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import Protocol

from reanova import papers
from reanova.audit.paper_audit import tables_behind
from reanova.audit.register import Entry, read_register, register_path
from reanova.locations import PUBLISHED
from reanova.replication.tables import Table
from reanova.simulation.blocks import Run
from reanova.simulation.scenarios import Outcome
from reanova.workflow.batches import Batch, files_of
from reanova.workflow.settings import Settings

TABLE_FORMATS, FIGURE_FORMATS = ("md", "csv", "tex"), ("svg", "png", "pdf")


class ItemWildcards(Protocol):
    item: str


def findings_file(key: str) -> str:
    return f"results/{key}/findings.json.gz"


class Plan:
    def __init__(self, key: str, settings: Settings) -> None:
        self.key = key
        self.paper = papers.load(key)
        self.run = Run(settings.seed, settings.replications or self.paper.default_replications)
        self.arguments = Settings(self.run.seed, self.run.replications).arguments
        self.table_names = [table.name for table in self.paper.tables]
        self.figure_names = [figure.name for figure in self.paper.figures]
        self.findings = findings_file(key)
        self.supplement = f"results/{key}/supplement.json.gz"
        self.has_supplement = getattr(settings, f"{key}_supplement", None) is not None

    @cached_property
    def register(self) -> list[Entry]:
        return read_register(register_path(self.key), is_validated=True)  # at launch

    @cached_property
    def batches(self) -> dict[str, Batch]:
        folder = f"results/{self.key}"
        return {name: Batch(folder, name, outcomes, self.run) for name, outcomes in self.paper.batches.items()}

    def batches_for(self, outcomes: Iterable[Outcome]) -> list[Batch]:
        return [self.batches[name] for name in sorted(set(map(self.paper.batch_of, set(outcomes))))]

    def tables_behind(self, item: str) -> list[Table]:
        return tables_behind(self.paper.table(item), self.paper, self.register)

    def batches_behind(self, item: str) -> list[Batch]:
        return self.batches_for(outcome for table in self.tables_behind(item) for outcome in table.outcomes)

    def _sources(self, tables: Iterable[Table]) -> list[str]:
        paths: list[Path] = [PUBLISHED / self.key / f"{table.name}.csv" for table in tables]
        return [str(path) for path in (*paths, register_path(self.key)) if path.exists()]

    def table_inputs(self, wildcards: ItemWildcards) -> list[str]:
        return files_of(self.batches_behind(wildcards.item)) + self._sources(self.tables_behind(wildcards.item))

    def figure_inputs(self, wildcards: ItemWildcards) -> list[str]:
        return files_of(self.batches_for(self.paper.figure(wildcards.item).outcomes)) + self._sources(self.paper.tables)

    def all_counts(self, wildcards: object = None) -> list[str]:
        return files_of(self.batches.values())

    def audit_inputs(self, wildcards: object) -> list[str]:
        return self.all_counts() + self._sources(self.paper.tables) + [self.supplement] * self.has_supplement

    @property
    def linked_files(self) -> list[str]:
        """What the paper's page shows or links to."""
        formats = ((self.table_names, TABLE_FORMATS), (self.figure_names, FIGURE_FORMATS))
        items = [f"{name}.{suffix}" for names, suffixes in formats for name in names for suffix in suffixes]
        return [
            f"reports/{self.key}/{name}"
            for name in (*items, "scenarios.csv", *["supplement.csv"] * self.has_supplement)
        ]

    @property
    def report_files(self) -> list[str]:
        return self.linked_files + [
            f"reports/{self.key}/{name}" for name in ("index.html", "agreement.svg", "overview.svg")
        ]

    def everything(self, wildcards: object) -> list[str]:
        """With the counts, so that other settings are noticed even if Snakemake's own records are gone."""
        return self.report_files + self.all_counts()


@cache
def plan(key: str, settings: Settings) -> Plan:
    return Plan(key, settings)
