"""The blocks of one run are shared among cores. Streams are keyed by block, so the division changes no count."""

import gc
import math
import multiprocessing
import os
import random
import sys
from collections.abc import Callable, Generator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor, ThreadPoolExecutor
from typing import Any

from numpy.random import BitGenerator, RandomState, SeedSequence

from reanova.errors import InputError
from reanova.simulation.counts import Counts

Counting = Callable[[range], Counts]

# Enough shares that no worker idles long at the end, and none so long that progress stands still.
SHARES_PER_WORKER = 10
MOST_BLOCKS_PER_SHARE = 100
UNUSED_CHILD = 2**32 - 1  # a number that no child of a seed sequence has, so that no stream is met twice

_inherited: list[Counting] = []  # in a worker process


def available_cores() -> int:
    """Count the cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_parallel(
    count: Counting, blocks: int, workers: int, runs_users_code: bool = False
) -> Generator[tuple[range, Counts], None, None]:
    """Yield each share of the blocks in turn, with its counts."""
    length = min(math.ceil(blocks / workers / SHARES_PER_WORKER), MOST_BLOCKS_PER_SHARE)
    shares = [range(start, min(start + length, blocks)) for start in range(0, blocks, length)]
    pool, job = _pool(count, min(workers, len(shares)), runs_users_code)
    try:
        yield from zip(shares, pool.map(job, shares))
    except BrokenExecutor as error:
        raise InputError(
            "A worker process ended abruptly. It may have run out of memory, or a function that it called may use "
            "threads of its own, which do not survive in a worker. Use workers=1."
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _pool(count: Counting, workers: int, runs_users_code: bool) -> tuple[Executor, Counting]:
    """Return a pool and its job. Forks are preferred: they inherit lambdas and kernels, and never rerun a script."""
    # Once a function with numba's parallel=True has run, OpenMP aborts it in a fork, and the work queue in two threads.
    layer = _numba_threading_layer() if runs_users_code else None
    if not _can_fork() or layer == "omp":
        return ThreadPoolExecutor(1 if layer == "workqueue" else workers), count
    context = multiprocessing.get_context("fork")
    return ProcessPoolExecutor(workers, context, _inherit, (count, runs_users_code)), _count_inherited


def _numba_threading_layer() -> str | None:
    """Return the library that runs numba's parallel loops, or None if no such loop has been loaded."""
    import numba

    try:
        return str(numba.threading_layer())
    except ValueError:
        return None


def _can_fork() -> bool:
    """Tell whether forking is safe. macOS's libraries do not survive it, and a pool's worker may have no children."""
    return sys.platform == "linux" and not multiprocessing.current_process().daemon


def _inherit(count: Counting, runs_users_code: bool) -> None:
    reseed = _reseeder() if runs_users_code else None  # forks all inherit the same generators

    def count_share(blocks: range) -> Counts:
        if reseed:
            reseed(blocks.start)
        return count(blocks)

    _inherited[:] = [count_share]


def _reseeder() -> Callable[[int], None]:
    """Return a function that moves every generator of this process to a stream of its own for the given key.

    The streams derive from the present states, so a seeded NumPy generator gives the same numbers in every run.
    """
    # A function may reach its generator through a global, a closure, an object or a library, so all are collected.
    kinds = BitGenerator | RandomState | random.Random | SeedSequence
    found = [each for each in gc.get_objects() if issubclass(type(each), kinds)]
    sequences = [(each, each.state, each.pool.copy()) for each in found if isinstance(each, SeedSequence)]
    of_numpy = [(each, each.random_raw(4).tolist()) for each in found if isinstance(each, BitGenerator)]
    of_python = [(each, each.getrandbits(128)) for each in found if isinstance(each, random.Random)]
    legacy = [each for each in found if isinstance(each, RandomState)]

    def reseed(key: int) -> None:
        for bits, entropy in of_numpy:
            bits.state = type(bits)(SeedSequence(entropy, spawn_key=(key,))).state
        # `spawn` draws on a generator's seed sequence, and not on its state. Only the children are to change.
        for sequence, state, pool in sequences:
            moved: dict[str, Any] = {**state, "spawn_key": (*state["spawn_key"], UNUSED_CHILD, key)}
            SeedSequence.__init__(sequence, **moved)  # its attributes cannot be set
            sequence.pool[:] = pool
        for generator, number in of_python:
            generator.seed(f"{number}|{key}")
        for each in legacy:  # it may hold a normal variate in reserve
            each.set_state({**each.get_state(legacy=False), "has_gauss": 0})

    return reseed


def _count_inherited(blocks: range) -> Counts:
    return _inherited[0](blocks)
