"""Bring the arguments that have one entry for each group into one order."""

import sys
import warnings
from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from reanova.errors import InputError
from reanova.locations import PACKAGE
from reanova.toolkit.library.values import is_pandas


class Entries(NamedTuple):
    values: list[Any]
    labels: list[Hashable] | None = None
    is_series: bool = False


class InOrder(NamedTuple):
    labels: list[Hashable]  # the user's, or 1, 2, ...
    entries: dict[str, list[Any]]  # by argument


def shown(label: object) -> str:
    """Return a label as a message gives it: 2, or 'placebo'."""
    if isinstance(label, tuple):
        return f"({', '.join(map(shown, label))}{',' if len(label) == 1 else ''})"
    return repr(str(label)) if isinstance(label, str) else str(label)


def caution(message: str) -> None:
    """Warn, at the user's own line, of input that can be read but was perhaps meant otherwise."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_code.co_filename.startswith(str(PACKAGE)):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def in_one_order(**arguments: object) -> InOrder:
    """Return the arguments that are not None as lists, matched by label in the order of the first that has labels."""
    given = {name: _entries(name, argument) for name, argument in arguments.items() if argument is not None}
    unused = _unused_categories(arguments.get("sizes"))
    given = {name: _without(unused, entries) for name, entries in given.items()}
    leader = next((name for name, entries in given.items() if entries.labels is not None), None)
    if leader is None:
        count = max(len(entries.values) for entries in given.values())
        return InOrder([*range(1, count + 1)], {name: entries.values for name, entries in given.items()})
    matched = {name: _matched(name, entries, leader, given[leader]) for name, entries in given.items()}
    is_reordered = any(entries.labels not in (None, given[leader].labels) for entries in given.values())
    if is_reordered and leader != "sizes" and len(set(map(str, matched.get("sizes", ())))) > 1:
        caution(f"sizes has no labels, and those of the others differ in order. It is paired with {leader}.")
    return InOrder(given[leader].labels or [], matched)


def _entries(name: str, argument: Any) -> Entries:
    if isinstance(argument, Mapping):
        return Entries(list(argument.values()), list(argument))
    if isinstance(argument, set | frozenset):
        raise InputError(f"{name} is a set, which has no order and drops repeats. Give a list or a dict.")
    if hasattr(argument, "columns"):
        raise InputError(f"{name} is a frame. Give one of its columns or rows, a list or a dict.")
    if isinstance(argument, str | bytes) or not isinstance(argument, Iterable) or getattr(argument, "ndim", 1) != 1:
        raise InputError(f"{name} must be a list with one entry per group, but is {argument!r}.")
    if is_pandas(argument, "Series"):
        index = argument.index  # type: ignore[attr-defined]
        # pandas 3 also gives this index to a Series made from the keys 0, 1, 2, so `_matched` allows for both.
        is_default = index.name is None and is_pandas(index, "RangeIndex") and list(index) == list(range(len(index)))
        return Entries(list(argument), None if is_default else list(index), is_series=True)
    return Entries(list(argument))


def _unused_categories(sizes: Any) -> list[Hashable]:
    is_categorical = is_pandas(getattr(sizes, "index", None), "CategoricalIndex")
    return [label for label, size in sizes.items() if np.array_equal(size, 0)] if is_categorical else []


def _without(unused: list[Hashable], entries: Entries) -> Entries:
    if entries.labels is None or not unused:
        return entries
    kept = [(label, value) for label, value in zip(entries.labels, entries.values) if label not in unused]
    return entries._replace(values=[value for _, value in kept], labels=[label for label, _ in kept])


def _matched(name: str, entries: Entries, leader: str, leading: Entries) -> list[Any]:
    labels, order = entries.labels, leading.labels or []
    if labels is None:
        positions = list(range(len(entries.values)))
        if entries.is_series and order != positions and set(order) == set(positions):
            raise InputError(
                f"the index of {name} may be labels or mere positions, and {leader} has the same numbers in another "
                f"order. Pass {name}.to_dict() to match them by label, or list({name}) to pair them by position."
            )
        return entries.values
    if labels == order:
        return entries.values
    if set(labels) == set(order) and len(labels) == len(order) == len(set(order)):
        by_label = dict(zip(labels, entries.values))
        return [by_label[label] for label in order]
    if entries.is_series and leading.is_series and set(labels).isdisjoint(order):
        caution(f"{name} and {leader} have no label in common, so they are paired by position.")
        return entries.values
    ours, theirs = (", ".join(map(shown, each)) for each in (labels, order))
    raise InputError(f"{name} and {leader} must have the same labels, each once, but have {ours} and {theirs}.")
