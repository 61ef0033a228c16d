"""Order statistics of many data sets at once, by exchanges that do not depend on the data."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from reanova.procedures.compiled import Matrix, kernel

# Data sets exchanged together: enough to fill the vector units, few enough to stay in the cache.
TILE = 128
# The network has n log² n exchanges, and NumPy's n log n sort overtakes it here.
LARGEST_NETWORK = 200


def in_order(values: Matrix) -> Matrix:
    if len(values) > LARGEST_NETWORK:
        return np.ascontiguousarray(np.sort(values, axis=0))
    return _exchange(values, _sorting_network(len(values)))


def extremes_at_ends(values: Matrix) -> Matrix:
    """The minimum first, the maximum last, and the rest between them in any order."""
    last = len(values) - 1
    pairs = [(0, i) for i in range(1, last + 1)] + [(i, last) for i in range(1, last)]
    return _exchange(values, np.array(pairs, dtype=np.int64).reshape(-1, 2))


@cache
def _sorting_network(size: int) -> NDArray[np.int64]:
    """Batcher's odd-even merge sort: runs of 1, 2, 4, ... values are merged in turn."""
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
    return np.array(pairs, dtype=np.int64).reshape(-1, 2)


@kernel
def _exchange(values: Matrix, pairs: NDArray[np.int64]) -> Matrix:
    """Each pair is written to two spare rows, since an exchange in place compiles to slow conditional stores."""
    size, count = values.shape
    result, tile = np.empty((size, count)), np.zeros((size + 2, TILE))
    row_of = np.arange(size + 2)  # where each position is kept; the last two are spare
    for start in range(0, count, TILE):
        width = min(TILE, count - start)
        for i in range(size):
            source, target = values[i, start:], tile[row_of[i]]
            for r in range(width):
                target[r] = source[r]
        for pair in range(len(pairs)):
            i, j = pairs[pair, 0], pairs[pair, 1]
            a, b, low, high = row_of[i], row_of[j], row_of[size], row_of[size + 1]
            for r in range(width):
                x, y = tile[a, r], tile[b, r]
                tile[low, r], tile[high, r] = (x if x < y else y), (x if x > y else y)
            row_of[i], row_of[j], row_of[size], row_of[size + 1] = low, high, a, b
        for i in range(size):
            source, target = tile[row_of[i]], result[i, start:]
            for r in range(width):
                target[r] = source[r]
    return result
