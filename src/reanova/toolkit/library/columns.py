"""Tell from its values whether a column is no group, but numbers the rows, labels groups or counts them.

Each rule looks for a pattern that observations would seldom show by chance. A column's name plays no part.
"""

import math
from collections.abc import Sequence

import numpy as np

from reanova.toolkit.library.values import Exact

# A pattern counts if observations would show it with at most this probability.
RARE = 0.005
UNUSUAL = 0.03


def numbers_rows(column: Exact, others: Sequence[Exact]) -> bool:
    """Return whether the column holds row numbers or identifiers, such as 1 to 6, or 101, 102, 105, ..."""
    size, steps = len(column), np.diff(column)
    if size < max(3, *map(len, others)) or not _is_whole(column) or len(np.unique(column)) < size:
        return False
    is_consecutive = np.ptp(column) == size - 1
    counts_from_one = is_consecutive and column.min() in (0, 1)
    is_rising = (steps > 0).all()
    is_even = is_rising and np.ptp(steps) == 0
    is_apart = all(_is_apart(column, other) for other in others)
    has_fractions_beside = _chance_of_whole(column, others) < UNUSUAL
    are_others_sorted = all(map(_is_sorted, others))
    if are_others_sorted and not has_fractions_beside:
        return False  # as in a textbook, which lists each group in order
    # The more a column differs from the others, the fewer rows it takes to rule out chance.
    stands_out = is_apart or has_fractions_beside
    if is_rising and counts_from_one:
        return size >= 4 or stands_out
    if is_rising and (is_even or not are_others_sorted):
        return size >= (4 if is_apart and has_fractions_beside else 5 if is_even or stands_out else 7)
    are_all_ranks = all(np.array_equal(np.sort(column), np.sort(other)) for other in others)
    return bool(is_consecutive and not are_all_ranks and size >= (6 if is_apart else 10))


def labels_groups(column: Exact, others: Sequence[Exact]) -> bool:
    """Return whether the column holds a few repeated codes, in an order or on a scale that the others lack."""
    levels, repeats = np.unique(column, return_counts=True)
    if not 2 <= len(levels) <= len(column) / 2:
        return False
    if _chance_of_order(column, others) < RARE:
        return True
    if repeats.min() < 2 or _most_levels(others) <= len(levels):
        return False
    if _is_whole(column) and not all(map(_is_whole, others)):
        return _chance_of_whole(column, others) < UNUSUAL or all(_is_apart(column, other) for other in others)
    # Rounded measurements and counts fill neighbouring values of their scale, and doses such as 0.5, 1, 2 do not.
    gaps = np.diff(np.unique(np.concatenate([column, *others])))
    skips_values = np.diff(levels).min() > 1.5 * gaps[gaps > 1e-9 * gaps.max()].min()
    is_balanced = repeats.min() == repeats.max() >= 4 and len(others) == 1
    return bool((skips_values or is_balanced) and len(column) >= 3 * len(levels) and _is_coarser(levels, others))


def may_label_groups(column: Exact, others: Sequence[Exact]) -> bool:
    """Return whether the column could hold codes, although counts or ratings sometimes look the same."""
    levels, repeats = np.unique(column, return_counts=True)
    if len(levels) < 2 or repeats.min() < 2 or _most_levels(others) <= len(levels):
        return False
    is_far = min(np.median(np.abs(other)) for other in others) > 10 * np.abs(levels).max()
    if is_far and _most_levels(others) >= 2 * len(levels):
        return True
    if len(others) > 1:
        return False
    if _is_coarser(levels, others):
        return bool(repeats.min() >= max(4, repeats.max() / 2))
    if _chance_of_order(column, others) < UNUSUAL:
        return True
    # A randomised trial has arms of one size, in no order.
    is_shuffled = not np.array_equal(column[2:], column[:-2]) and not _is_in_blocks(column)
    return bool(is_shuffled and np.ptp(repeats) == 0 and len(column) >= (12 if len(levels) > 2 else 16))


def may_count(column: Exact, others: Sequence[Exact]) -> bool:
    """Return whether the column holds whole numbers on a scale of their own, as sizes beside means and SDs do."""
    is_baseline = np.ptp(column) == 0 and column[0] == 100  # a control to which the others are scaled
    if not _is_whole(column) or column.min() < 2 or is_baseline:
        return False
    chance, apart = _chance_of_whole(column, others), [_is_apart(column, other) for other in others]
    if len(others) == 1:
        return chance < RARE and apart[0] and len(column) >= 6
    if len(column) <= 12 and any(apart) and (chance < RARE or any(map(_is_computed, others))):
        return True
    return all(apart) and chance < 0.15


def are_computed_sizes(row: Exact, others: Sequence[Exact]) -> bool:
    """Return whether the row holds group sizes, and the others hold statistics that were computed from the groups."""
    return any(map(_is_computed, others)) and may_count(row, others)


def _is_whole(values: Exact) -> bool:
    return not (values % 1).any()


def _is_computed(values: Exact) -> bool:
    """Return whether most values have more decimals than anyone would type."""
    return bool(np.mean(np.abs(values - np.round(values, 4)) > 1e-9) > 0.5)


def _is_sorted(values: Exact) -> bool:
    return bool((np.diff(values) >= 0).all() or (np.diff(values) <= 0).all())


def _is_in_blocks(values: Exact) -> bool:
    """Return whether values repeat, and all that are equal stand together."""
    return bool(np.count_nonzero(np.diff(values)) + 1 == len(np.unique(values)) <= len(values) / 2)


def _is_apart(column: Exact, other: Exact) -> bool:
    return bool(column.max() < other.min() or other.max() < column.min())


def _most_levels(columns: Sequence[Exact]) -> int:
    return max(len(np.unique(column)) for column in columns)


def _is_coarser(levels: Exact, others: Sequence[Exact]) -> bool:
    """Return whether another column has far more distinct values, and more than a rating scale has."""
    return _most_levels(others) > max(2 * len(levels), 7)


def _chance_of_whole(column: Exact, others: Sequence[Exact]) -> float:
    """Return the probability that so many values, drawn from the other columns, would all be whole numbers."""
    is_whole = np.concatenate(others) % 1 == 0
    return float(((is_whole.sum() + 0.5) / (len(is_whole) + 0.5)) ** len(column))


def _chance_of_order(column: Exact, others: Sequence[Exact]) -> float:
    """Return the probability that shuffling gives blocks or a cycle, if the column is so ordered, and otherwise 1."""
    _, repeats = np.unique(column, return_counts=True)
    count = len(repeats)
    # Made-up observations often alternate between two values, so a cycle needs three.
    is_cycle = count > 2 and np.array_equal(column[count:], column[:-count])
    # Groups that were expanded from a table of frequencies are all in blocks.
    if not (is_cycle or _is_in_blocks(column)) or all(_is_sorted(other) or _is_in_blocks(other) for other in others):
        return 1.0
    orders = math.lgamma(len(column) + 1) - sum(math.lgamma(repeat + 1) for repeat in repeats)
    return math.exp(math.lgamma(count + 1) - orders)
