"""The input functions of the rules. They only name files."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

from snakemake.io import ancient, local

from reanova.locations import ROOT
from reanova.papers.terms.figures import Chart
from reanova.pipeline.launch import Launch
from reanova.pipeline.plan import Plan, plan
from reanova.pipeline.store import FINDINGS, SUPPLEMENT

Wildcards = Mapping[str, str]
InputFunction = Callable[[Wildcards], list[str]]
# Snakemake takes these for a wildcard or a path variable, and has no escape for the latter.
EXPANDED = re.compile(r"[{}]|<\w+>")


@dataclass(frozen=True)
class Files:
    """The files of a paper, of the cross-design comparison, or of any study as "studies/{study}"."""

    name: str
    launch: Launch
    prefix: str  # the start of the names of its rules

    @property
    def findings(self) -> str:
        return f"results/{self.name}/{FINDINGS}"

    def _plan(self, wildcards: Wildcards) -> Plan:
        return plan(_filled(self.name, wildcards), self.launch.settings)

    def title(self, wildcards: Wildcards) -> str:
        return self._plan(wildcards).paper.name

    def plan(self, wildcards: Wildcards) -> str:
        return self.launch.written(_filled(self.name, wildcards))

    def counts_for(self, *items: str) -> InputFunction:
        """Name the counts that fill these tables or figures, or all. A name says all, so times play no part."""

        def counts(wildcards: Wildcards) -> list[str]:
            planned = self._plan(wildcards)
            batches = planned.batches_behind([_filled(item, wildcards) for item in items]).values()
            return [ancient(f"results/{planned.name}/counts/{file}") for batch in batches for file in batch.files]

        return counts

    def all_counts(self, wildcards: Wildcards) -> list[str]:
        return self.counts_for()(wildcards)

    def counts_for_question(self, wildcards: Wildcards) -> list[str]:
        return self.counts_for(*(name for name in wildcards["tables"].split("+") if name != "all"))(wildcards)

    def sources(self, wildcards: Wildcards) -> list[str]:
        """Name a paper's published values and register, or a study with its table and functions."""
        paths = self._plan(wildcards).sources
        return _existing(file for x in paths for file in (sorted(x.glob("*.csv")) if x.is_dir() else [x]))

    def supplement(self, wildcards: Wildcards) -> list[str]:
        return [f"results/{self.name}/{SUPPLEMENT}"] if self._plan(wildcards).supplement else []

    def linked_files(self, wildcards: Wildcards) -> list[str]:
        planned = self._plan(wildcards)
        return [f"reports/{planned.name}/{file}" for file in planned.linked_files]

    def charts(self, wildcards: Wildcards) -> list[str]:
        figures = self._plan(wildcards).paper.figures
        return [f"reports/{self.name}/{figure.name}.svg" for figure in figures if isinstance(figure, Chart)]

    def figures(self, wildcards: Wildcards) -> list[str]:
        return [file for file in self.linked_files(wildcards) if file.endswith(".png")]

    def everything(self, wildcards: Wildcards) -> list[str]:
        """Name the page and all behind it, so that a deleted file is built again."""
        page = f"reports/{self.name}/index.html"
        return [page, self.findings, *self.linked_files(wildcards), *self.all_counts(wildcards)]


def our_files(pattern: str) -> InputFunction:
    """Name those of the project's own files that match. A table that only states a design has no published file."""
    return lambda wildcards: _existing(sorted(ROOT.glob(_filled(pattern, wildcards))))


def numbered(kind: str, *numbers: int) -> list[str]:
    """Name tables or figures by their numbers, as in table_03."""
    return [f"{kind}_{number:02}" for number in numbers]


def one_of(*lists: Iterable[str]) -> str:
    """Make the wildcard constraint that allows the names in these lists."""
    return "|".join(name for names in lists for name in names)


def _filled(pattern: str, wildcards: Wildcards) -> str:
    return pattern.format_map(dict(wildcards.items()))


def _existing(paths: Iterable[Path]) -> list[str]:
    """Name the files so that they take no prefix from a workflow that uses ours as a module."""
    names = [os.path.relpath(x) if x.is_relative_to(Path.cwd()) else str(x) for x in paths if x.exists()]
    # An edit of a file that Snakemake cannot name is still noticed, since plan.json holds its digest.
    return [local(name) for name in names if not EXPANDED.search(name)]
