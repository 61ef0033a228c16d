"""Replications are cut into blocks, and each block has its own random streams."""

import hashlib
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, wraps
from typing import Any

from numpy.random import SFC64, Generator, SeedSequence

from reanova.procedures.compiler.compiled import kernel
from reanova.procedures.compiler.fallbacks import with_fallback

FEWEST_BLOCKS = 20
LARGEST_BLOCK = 5_000
LARGEST_BLOCK_OF_SUMMARIES = 20_000  # they are so cheap that seeding smaller blocks would take a third of the time
MOST_VALUES_PER_BLOCK = 5_000_000
# Counts are kept per fold, a sum of blocks, so that they take the same room at any replication count.
MOST_FOLDS = 100
REPLICATIONS_PER_JOB = 2_000_000
MOST_REPLICATIONS = 1_000_000_000
LARGEST_SEED = 2**128 - 1
SMALLEST_NULL_SAMPLE = 2_000
# A simulated critical value has at least this many null statistics beyond it.
SMALLEST_NULL_TAIL = 100


@dataclass(frozen=True)
class Run:
    """A run holds all the settings that decide the counts of a scenario."""

    seed: int
    replications: int
    largest_block: int = LARGEST_BLOCK
    center: str = "mean"  # what a scenario's means set: "mean", "trimmed_mean" or "median"
    draws: str = "values"  # or "summaries", for each normal group's mean and variance alone

    def for_sizes(self, sizes: Sequence[int]) -> "Run":
        """Return this run with blocks whose draws fit in memory, for groups of these sizes."""
        if self.draws == "summaries":
            return replace(self, largest_block=largest_block_for(2 * len(sizes), LARGEST_BLOCK_OF_SUMMARIES))
        return replace(self, largest_block=largest_block_for(sum(sizes)))

    @property
    def blocks(self) -> int:
        return min(self.replications, max(FEWEST_BLOCKS, math.ceil(self.replications / self.largest_block)))

    @property
    def folds(self) -> int:
        return min(self.blocks, MOST_FOLDS)

    @property
    def parts(self) -> int:
        """Return the number of jobs that share the blocks."""
        return math.ceil(self.replications / (REPLICATIONS_PER_JOB * self.largest_block / LARGEST_BLOCK))

    def blocks_of(self, part: int) -> range:
        return range(part * self.blocks // self.parts, (part + 1) * self.blocks // self.parts)

    def block_size(self, block: int) -> int:
        size, remainder = divmod(self.replications, self.blocks)
        return size + 1 if block < remainder else size

    def null_sample_size(self, block: int, alpha: float = 1.0) -> int:
        """Return the number of null data sets behind a block's critical values, which a small alpha raises."""
        return max(self.block_size(block), SMALLEST_NULL_SAMPLE, round(SMALLEST_NULL_TAIL / alpha))


def largest_block_for(total_size: int, at_most: int = LARGEST_BLOCK) -> int:
    """Return the most data sets that a block may hold: fewer where each is large, so that memory stays bounded."""
    return max(1, min(at_most, MOST_VALUES_PER_BLOCK // total_size))


def stream(seed: int, distribution: str, group: int, block: int, purpose: str) -> Generator:
    """Return a generator keyed by what it is for, so the order of work and its division into jobs play no part."""
    identity = hashlib.sha256(f"{distribution}|{group}|{block}|{purpose}".encode()).digest()
    return Generator(SFC64(SeedSequence(seed, spawn_key=(int.from_bytes(identity[:16]),))))


def sampler(fill: Callable[..., None]) -> Callable[..., None]:
    """Compile `fill(stream, values, *parameters)` at its first call. It may use the methods in `inline_stream`."""

    @cache
    def compiled(source: Callable[..., None]) -> Callable[..., None]:
        from reanova.simulation import inline_stream

        return inline_stream.compiled(source)

    @cache
    def plainly_compiled(source: Callable[..., None]) -> Callable[..., None]:
        return kernel(source, {"error_model": "numpy"})  # on NumPy's own generator, with every product rounded

    draw = with_fallback(
        "inline generator",
        lambda source, *arguments: compiled(source)(*arguments),
        lambda source, *arguments: plainly_compiled(source)(*arguments),
    )

    @wraps(fill)
    def call(*arguments: Any) -> None:
        draw(vars(call)["__wrapped__"], *arguments)  # where IPython's autoreload puts an edited sampler

    return call
