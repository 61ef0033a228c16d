"""Read groups of which only the size, the mean and the spread are known."""

import math
from typing import Any, NamedTuple

from reanova.errors import InputError
from reanova.toolkit.library.per_group import in_one_order, shown
from reanova.toolkit.library.values import is_missing, is_number

LARGEST_SIZE = 1e15


class Moments(NamedTuple):
    name: str  # as a message gives it
    size: int
    mean: float
    sd: float


def read_moments(sizes: object, means: object, sds: object, variances: object, needs_means: bool) -> list[Moments]:
    """Return the size, mean and SD of two or more groups, read from lists, dicts or Series."""
    if sizes is None or (needs_means and means is None) or (sds is None) == (variances is None):
        needed = "sizes, means," if needs_means else "sizes,"
        raise InputError(f"from summaries it needs {needed} and either sds or variances")
    labels, entries = in_one_order(sizes=sizes, means=means, sds=sds, variances=variances)
    if len({len(values) for values in entries.values()}) > 1:
        counts = ", ".join(f"{name} has {len(values)}" for name, values in entries.items())
        raise InputError(f"each summary needs one entry per group, but {counts}")
    if len(labels) < 2:
        raise InputError(f"it needs at least two groups, and got {len(labels)}")
    rows = [dict(zip(entries, row)) for row in zip(*entries.values())]
    return [_moments(f"group {shown(label)}", row) for label, row in zip(labels, rows)]


def _moments(name: str, row: dict[str, Any]) -> Moments:
    size = _finite(row["sizes"], f"the size of {name}")
    if not 1 <= size <= LARGEST_SIZE or size % 1:
        raise InputError(f"the size of {name} must be a whole number from 1 to {LARGEST_SIZE:g}, but is {size:g}")
    kind, given = ("SD", row["sds"]) if "sds" in row else ("variance", row["variances"])
    spread = 0.0 if size == 1 and is_missing(given) else _finite(given, f"the {kind} of {name}")
    if spread < 0:
        raise InputError(f"the {kind} of {name} cannot be negative, but is {spread:g}")
    mean = _finite(row.get("means", 0), f"the mean of {name}")
    return Moments(name, int(size), mean, spread if kind == "SD" else math.sqrt(spread))


def _finite(value: Any, name: str) -> float:
    if not is_number(value) or is_missing(value) or isinstance(value, bool) or not abs(value) < 1e308:
        raise InputError(f"{name} must be a finite number, but is {shown(value)}")
    return float(value)
