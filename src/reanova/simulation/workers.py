"""The blocks of one run, shared among cores. Streams are keyed by block, so the division changes no count."""

import math
import multiprocessing
import os
import sys
from collections.abc import Callable, Generator
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor

from reanova.simulation.counts import Counts

Counting = Callable[[range], Counts]

# Enough shares that no worker idles long at the end, and none so long that progress stands still.
SHARES_PER_WORKER = 10
MOST_BLOCKS_PER_SHARE = 100

_inherited: list[Counting] = []  # in a worker process


def available_cores() -> int:
    """The cores that this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_parallel(count: Counting, blocks: int, workers: int) -> Generator[tuple[range, Counts], None, None]:
    """Each share of the blocks in turn, with its counts."""
    length = min(math.ceil(blocks / workers / SHARES_PER_WORKER), MOST_BLOCKS_PER_SHARE)
    shares = [range(start, min(start + length, blocks)) for start in range(0, blocks, length)]
    pool, job = _pool(count, min(workers, len(shares)))
    try:
        yield from zip(shares, pool.map(job, shares))
    finally:
        pool.shutdown(cancel_futures=True)


def _pool(count: Counting, workers: int) -> tuple[Executor, Counting]:
    """Forks inherit lambdas and compiled kernels, and never rerun the user's script. Without them, threads serve."""
    if not _can_fork():
        return ThreadPoolExecutor(workers), count
    return ProcessPoolExecutor(workers, multiprocessing.get_context("fork"), _inherit, (count,)), _count_inherited


def _can_fork() -> bool:
    """The system libraries of macOS do not survive a fork, and the worker of a pool may have no children."""
    return sys.platform == "linux" and not multiprocessing.current_process().daemon


def _inherit(count: Counting) -> None:
    _inherited[:] = [count]


def _count_inherited(blocks: range) -> Counts:
    return _inherited[0](blocks)
