"""Which files the jobs of a user's study read and write."""

import re
from functools import cache
from pathlib import Path
from typing import Protocol

from reanova.errors import InputError, unknown
from reanova.locations import ROOT, digest
from reanova.replication.paper import FEWEST_DEFAULT_REPLICATIONS
from reanova.simulation.blocks import Run, largest_block_for
from reanova.simulation.scenarios import Outcome
from reanova.workflow.batches import Batch, files_of
from reanova.workflow.settings import Settings

STUDY_FILES = ("index.html", "rates.csv", "cells.csv")
STUDIES = Path("config", "studies")
# Summaries of groups that one job may hold at a time, which bounds its memory.
MOST_SUMMARIES_PER_JOB = 1_500
MOST_JOBS = 100_000


class StudyWildcards(Protocol):
    study: str


def study_file(name: str) -> Path:
    """In the working folder, or else among the examples that come with the project."""
    found = {
        path.stem: path
        for folder in (ROOT / STUDIES, STUDIES)
        for suffix in ("yml", "yaml")
        for path in folder.glob(f"*.{suffix}")
    }
    if name not in found:
        raise InputError(f"There is no {STUDIES / name}.yaml. {unknown('study', name, sorted(found))}")
    if re.search(r"[{}\n]|<\w+>", name):
        raise InputError(f"Snakemake cannot build a study named '{name}'. Rename it without braces or angle brackets.")
    return found[name]


class StudyPlan:
    def __init__(self, name: str, settings: Settings) -> None:
        from reanova.inputs.study import read_study

        self.name, self.seed = name, settings.seed
        self.study = read_study(study_file(name))
        self.replications = settings.replications or FEWEST_DEFAULT_REPLICATIONS
        self.folder = Path("reports", "studies", name)
        self.batches = {batch.name: batch for batch in self._batches()}
        if sum(batch.run.parts for batch in self.batches.values()) > MOST_JOBS:
            raise InputError(f"The study '{name}' would take more than {MOST_JOBS:,} jobs. Use fewer replications.")

    def _batches(self) -> list[Batch]:
        """A scenario's blocks depend on its own size alone, so its rates are those of `reanova.simulate`."""
        together: dict[tuple[str, int, int], list[Outcome]] = {}
        for outcome in self.study.outcomes:
            distributions, sizes, _, _ = outcome.scenario
            together.setdefault((distributions[0], largest_block_for(sum(sizes)), len(sizes)), []).append(outcome)
        batches: list[Batch] = []
        for (_, largest_block, k), outcomes in together.items():
            run = Run(self.seed, self.replications, largest_block)
            step = max(1, MOST_SUMMARIES_PER_JOB // k)
            for start in range(0, len(outcomes), step):
                part = outcomes[start : start + step]
                batches.append(Batch(f"results/studies/{self.name}", f"batch_{digest(part[0])[:6]}", part, run))
        return batches


@cache
def study_plan(name: str, settings: Settings) -> StudyPlan:
    return StudyPlan(name, settings)


class StudyInputs:
    """The input and parameter functions of the rules for studies."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings

    def counts(self, wildcards: StudyWildcards) -> list[str]:
        return files_of(study_plan(wildcards.study, self.settings).batches.values())

    def content(self, wildcards: StudyWildcards) -> str:
        return digest(study_plan(wildcards.study, self.settings).study)

    def tables(self, wildcards: StudyWildcards) -> list[str]:
        plan = study_plan(wildcards.study, self.settings)
        return [str(plan.folder / name) for name in ("rates.csv", *["cells.csv"] * bool(plan.study.published))]
