"""Order statistics of many data sets at once, by exchanges that do not depend on the data."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

from reanova.procedures.compiled import Matrix, kernel

# Data sets exchanged together: enough to fill the vector units, few enough to stay in the cache.
TILE = 128
# The network has n log² n exchanges, and NumPy's n log n sort overtakes it here.
LARGEST_NETWORK = 64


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
    result = values.copy()
    for start in range(0, values.shape[1], TILE):
        for pair in range(len(pairs)):
            low = result[pairs[pair, 0], start : start + TILE]
            high = result[pairs[pair, 1], start : start + TILE]
            for r in range(len(low)):
                low[r], high[r] = min(low[r], high[r]), max(low[r], high[r])
    return result
