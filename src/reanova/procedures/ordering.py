"""Order statistics of many data sets at once, by exchanges that do not depend on the data."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from reanova.procedures.compiler.compiled import Matrix, inlined, is_interpreted, kernel

Rows = NDArray[np.uint64]  # unsigned, which spares a kernel the check for negative indices

# Data sets exchanged together: enough to fill the vector units, few enough to stay in the cache.
TILE = 256
# The network has n log² n exchanges, and NumPy's n log n sort overtakes it here.
LARGEST_NETWORK = 200


def in_order(values: Matrix, only: Sequence[int] | None = None) -> Matrix:
    """Sort each column, or only so far that the positions in `only` hold the right values."""
    if len(values) > LARGEST_NETWORK or is_interpreted.get():
        return np.ascontiguousarray(np.sort(values, axis=0))
    steps, rows = _steps(len(values), tuple(range(len(values)) if only is None else only))
    return _exchange(values, steps, rows, np.zeros((len(values) + 2, TILE)))


@kernel
def extremes_at_ends(values: Matrix) -> Matrix:
    """Put each column's minimum first and its maximum last, with the rest between them in any order."""
    size, count = values.shape
    # The extremes so far alternate between two rows, since an update in place compiles to slow conditional stores.
    result, lowest, highest = np.empty((size, count)), np.empty((2, count)), np.empty((2, count))
    old, new = 0, 1
    for r in range(count):
        lowest[old, r], highest[old, r] = _in_order(values[0, r], values[size - 1, r])
    for i in range(1, size - 1):
        for r in range(count):
            lowest[new, r], rest = _in_order(values[i, r], lowest[old, r])
            result[i, r], highest[new, r] = _in_order(rest, highest[old, r])
        old, new = new, old
    for r in range(count):
        result[0, r], result[size - 1, r] = lowest[old, r], highest[old, r]
    return result


@inlined
def _in_order(x: float, y: float) -> tuple[float, float]:
    return (x if x < y else y), (x if x > y else y)


def _sorting_network(size: int) -> list[tuple[int, int]]:
    """List the exchanges of Batcher's odd-even merge sort, which merges runs of 1, 2, 4, ... values in turn."""
    pairs = []
    run = 1
    while run < size:
        gap = run
        while gap:
            for start in range(gap % run, size - gap, 2 * gap):
                lows = range(start, min(start + gap, size - gap))
                pairs += [(low, low + gap) for low in lows if low // (2 * run) == (low + gap) // (2 * run)]
            gap //= 2
        run *= 2
    return pairs


@cache
def _steps(size: int, wanted: tuple[int, ...]) -> tuple[Rows, Rows]:
    """List the rows that each exchange reads and writes, and the row in which each position ends.

    A pair is written to two spare rows, since an exchange in place compiles to slow conditional stores.
    """
    needed, pairs = set(wanted), []
    for pair in reversed(_sorting_network(size)):
        if needed.intersection(pair):
            needed.update(pair)
            pairs.append(pair)
    row_of, spare, steps = list(range(size)), (size, size + 1), []
    for i, j in reversed(pairs):
        steps.append((row_of[i], row_of[j], *spare))
        (row_of[i], row_of[j]), spare = spare, (row_of[i], row_of[j])
    return np.array(steps, np.uint64).reshape(-1, 4), np.array(row_of, np.uint64)


@kernel
def _exchange(values: Matrix, steps: Rows, row_of: Rows, tile: Matrix) -> Matrix:
    size, count = values.shape
    result = np.empty((size, count))
    for first in range(0, count, TILE):
        start, width = np.uint64(first), np.uint64(min(TILE, count - first))
        for i in range(size):
            for t in range(width):
                tile[i, t] = values[i, start + t]
        for step in range(len(steps)):
            a, b, low, high = steps[step, 0], steps[step, 1], steps[step, 2], steps[step, 3]
            for t in range(width):
                tile[low, t], tile[high, t] = _in_order(tile[a, t], tile[b, t])
        for i in range(size):
            row = row_of[i]
            for t in range(width):
                result[i, start + t] = tile[row, t]
    return result
