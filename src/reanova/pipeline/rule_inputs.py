"""The input functions of the rules: which counts, published files and other files each job needs."""

import os
import re
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from snakemake.io import ancient, local

from reanova.audit.register import register_path
from reanova.locations import PUBLISHED
from reanova.papers.terms.paper import Paper
from reanova.pipeline.launch import Launch
from reanova.pipeline.plan import Plan, plan, rates_file
from reanova.pipeline.plan_file import content_of
from reanova.pipeline.store import FINDINGS, SUPPLEMENT
from reanova.simulation.scenarios import Outcome

Wildcards = Mapping[str, str]


@dataclass(frozen=True)
class Inputs:
    """The input functions of a paper, of the cross-design comparison, or of every study as "studies/{study}"."""

    name: str
    launch: Launch

    @property
    def prefix(self) -> str:
        """The start of the names of its rules."""
        return "study" if self.name.startswith("studies/") else self.name

    @property
    def paper(self) -> Paper:
        return self.plan().paper

    @property
    def rates_file(self) -> str:
        return rates_file(self.name)

    @property
    def findings(self) -> str:
        return f"results/{self.name}/{FINDINGS}"

    def plan(self, wildcards: Wildcards | None = None) -> Plan:
        return plan(self.name.format_map(dict(wildcards.items()) if wildcards else {}), self.launch.settings)

    def plan_file(self, wildcards: Wildcards) -> str:
        """Bring plan.json up to date, and name it."""
        planned = self.plan(wildcards)
        return self.launch.record(f"{planned.name}/plan.json", content_of(planned))

    def plan_to_read(self, wildcards: Wildcards) -> str:
        """Name plan.json for a job that reads it, but does not rerun when it changes."""
        self.plan_file(wildcards)
        return f"{self.launch.settings.results}/{self.plan(wildcards).name}/plan.json"

    def counts_of_table(self, wildcards: Wildcards) -> list[str]:
        return self._counts(wildcards, self.paper.table(wildcards["item"]).outcomes)

    def counts_of_tables(self, wildcards: Wildcards) -> list[str]:
        return self._counts(wildcards, (outcome for table in self.paper.tables for outcome in table.outcomes))

    def counts_of_figure(self, wildcards: Wildcards) -> list[str]:
        return self._counts(wildcards, self.plan(wildcards).paper.figure(wildcards["item"]).outcomes)

    def all_counts(self, wildcards: Wildcards) -> list[str]:
        return self._counts(wildcards, None)

    def _counts(self, wildcards: Wildcards, outcomes: Iterable[Outcome] | None) -> list[str]:
        """Name the files that hold these outcomes, or all. A name says all that decides it, so times play no part."""
        self.plan_file(wildcards)  # Snakemake lists a folder once, and would miss a plan.json that came later
        planned = self.plan(wildcards)
        batches = planned.batches.values() if outcomes is None else planned.batches_for(outcomes)
        return [ancient(f"results/{planned.name}/counts/{file}") for batch in batches for file in batch.files]

    def published_of_table(self, wildcards: Wildcards) -> list[str]:
        return _sources([PUBLISHED / self.name / f"{wildcards['item']}.csv"])

    def all_published(self, wildcards: Wildcards) -> list[str]:
        return _sources(self.plan(wildcards).published_files)

    def register(self, wildcards: Wildcards) -> list[str]:
        return _sources([register_path(self.name)])

    def supplement(self, wildcards: Wildcards) -> list[str]:
        return [f"results/{self.name}/{SUPPLEMENT}"] if self.plan(wildcards).has_supplement else []

    def linked_files(self, wildcards: Wildcards) -> list[str]:
        planned = self.plan(wildcards)
        return [f"reports/{planned.name}/{file}" for file in planned.linked_files]

    def last_gap(self, wildcards: Wildcards) -> str:
        """Record when the page last lacked a file that it links to, which Snakemake ignores behind a current page."""
        planned = self.plan(wildcards)
        name = f"{planned.name}/last_gap.json"
        record = self.launch.settings.results / name
        needed = [record, *(self.launch.reports / planned.name / file for file in planned.linked_files)]
        return local(str(record)) if all(path.exists() for path in needed) else self.launch.record(name, time.time())

    def everything(self, wildcards: Wildcards) -> list[str]:
        """Name the page and all behind it, so that a deleted file is built again."""
        page = f"reports/{self.name}/index.html"
        return [page, self.findings, *self.linked_files(wildcards), *self.all_counts(wildcards)]


def plan_files(several: Sequence[Inputs]) -> Callable[[Wildcards], list[str]]:
    """Make the input function that names the plan.json of each."""
    return lambda wildcards: [each.plan_file(wildcards) for each in several]


def one_of(names: Iterable[str]) -> str:
    """Make a wildcard constraint. With no names it matches nothing."""
    return "|".join(map(re.escape, names)) or "(?!)"


def _sources(paths: Iterable[Path]) -> list[str]:
    """Name those that exist. They take no prefix from a workflow that uses ours as a module."""
    return [local(os.path.relpath(x) if x.is_relative_to(Path.cwd()) else str(x)) for x in paths if x.exists()]
