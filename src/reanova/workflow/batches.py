"""Simulation jobs and their files.

A file's name holds a digest of all that decides its counts: the code, the design, the seed and the replication
count. So a change asks for another file, and can neither reuse a stale one nor overwrite a costly one.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from reanova.errors import InputError
from reanova.locations import digest, simulation_digest
from reanova.rates import Rates
from reanova.simulation.blocks import Run
from reanova.simulation.counts import Counts
from reanova.simulation.scenarios import Outcome
from reanova.workflow import store


@dataclass(frozen=True)
class Batch:
    """Outcomes that are simulated together. A large run is split by its blocks into several jobs."""

    folder: str
    name: str
    outcomes: Sequence[Outcome]
    run: Run

    @cached_property
    def files(self) -> list[str]:
        identity = digest(simulation_digest(), np.__version__, self.run, self.outcomes)
        return [f"{self.folder}/counts/{self.name}.{identity}.{part}.npz" for part in range(self.run.parts)]

    def simulate(self, output: Path) -> None:
        from reanova.simulation.engine import count_rejections

        if output.as_posix() not in self.files:
            raise InputError(f"The code or design behind {output} changed during this run. Run again.")
        blocks = self.run.blocks_of(self.files.index(output.as_posix()))
        store.save_counts(output, count_rejections(self.outcomes, self.run, blocks))

    def counts(self) -> Counts:
        total = Counts.zeros(len(self.outcomes), self.run.folds)
        for file in self.files:
            total += store.load_counts(Path(file))
        return total


def files_of(batches: Iterable[Batch]) -> list[str]:
    return [file for batch in batches for file in batch.files]


def rates_of(batches: Iterable[Batch], alpha: float = 0.05) -> Rates:
    return Rates(((batch.outcomes, batch.counts()) for batch in batches), alpha)
