"""Simulation jobs and their files.

A file's name holds a digest of all that decides its counts: the code, the libraries, the design, the seed and the
replication count. So a change asks for another file, and can neither reuse a stale one nor overwrite a costly one.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from reanova.locations import digest
from reanova.simulation.blocks import Run
from reanova.simulation.scenarios import Outcome
from reanova.toolkit.studies.user_functions import OwnProcedure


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
