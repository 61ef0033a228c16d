"""Simulation jobs and their files.

A file's name holds a digest of all that decides its counts: the code, the libraries, the design, the seed and the
replication count. So a change asks for another file, and can neither reuse a stale one nor overwrite a costly one.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from reanova.errors import InputError
from reanova.inputs.user_functions import OwnProcedure
from reanova.locations import digest, simulation_digest
from reanova.simulation.blocks import Run
from reanova.simulation.counts import Counts
from reanova.simulation.scenarios import Outcome
from reanova.workflow import store


@dataclass(frozen=True)
class Batch:
    """Outcomes that are simulated together. A large run is split by its blocks into several jobs."""

    name: str
    outcomes: Sequence[Outcome]
    run: Run
    own: Mapping[str, OwnProcedure]  # those of its procedures that are a user's functions
    software: str
    code: str

    @cached_property
    def stem(self) -> str:
        own = [(key, each.digest) for key, each in self.own.items()]
        return f"{self.name}.{digest(self.code, self.software, self.run, self.outcomes, own)}"

    @property
    def files(self) -> list[str]:
        return [f"{self.stem}.{part}.npz" for part in range(self.run.parts)]

    def simulate(self, output: Path) -> None:
        """Write the counts of the part that this file stands for."""
        from reanova.inputs.user_functions import own_test
        from reanova.simulation.engine import count_rejections

        own = {key: own_test(each.file, each.function) for key, each in self.own.items()}
        if self.code != simulation_digest() or not all(each.is_unchanged() for each in self.own.values()):
            raise InputError(f"The code behind {output} changed during this run. Run again.")
        blocks = self.run.blocks_of(self.files.index(output.name))
        store.save_counts(output, count_rejections(self.outcomes, self.run, blocks, own))

    def counts(self, folder: Path) -> Counts:
        """The sum of its parts."""
        total = Counts.zeros(len(self.outcomes), self.run.folds)
        for file in self.files:
            total += store.load_counts(folder / file)
        return total
