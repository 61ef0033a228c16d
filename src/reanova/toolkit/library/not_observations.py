"""Refuse what is easily passed in place of the observations: a table of their summaries, or their row numbers."""

import re
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np

from reanova.errors import InputError
from reanova.toolkit.library.per_group import caution, shown
from reanova.toolkit.library.values import is_pandas

SUMMARY_FORM = "For a table of summaries, write sizes=..., means=..., sds=..."
GROUPED_FORM = 'To test the values, pass frame.groupby("...")["..."]'
# The usual names of summaries, in lower case and without spaces or punctuation.
SIZES = {"n", "count", "counts", "size", "sizes", "nobs", "obs", "len", "samplesize"}
MEANS = {"mean", "means", "average", "avg"}
SPREADS = {
    *("s", "sd", "sds", "std", "stdev", "stddev", "stddeviation", "standarddeviation"),
    *("var", "variance", "variances", "se", "sem", "stderr", "stderror", "standarderror"),
}
MOST_SUMMARIES = 30
# Fewer observations than this can be rising and all different by chance.
FEWEST_TELLING_ROWS = 10


def refuse_summaries(labelled: Sequence[tuple[Hashable, Any]], is_long: bool) -> None:
    """Refuse groups that are named after summaries, such as n, mean and sd, or whose values are."""
    names = [] if is_long else _names_of_summaries([label for label, _ in labelled])
    listed = ", ".join(names)
    # Two such names among others may be those of methods, as in mean, naive and VAR.
    if len(names) >= min(len(labelled), 3) and names:
        raise InputError(f"{listed} would be groups, but name summaries. Rename any real group. {SUMMARY_FORM}")
    if names:
        caution(f"{listed} are tested as groups, but may name summaries. {SUMMARY_FORM}")
    for _, values in labelled:
        if is_pandas(values, "Series") and (rows := ", ".join(_names_of_summaries(values.index))):
            raise InputError(f"the rows {rows} would be observations, but are summaries. {SUMMARY_FORM}")


def _names_of_summaries(labels: Collection[Hashable]) -> list[str]:
    """List the labels that name summaries, if they name a mean and a size or a spread."""
    if len(labels) > MOST_SUMMARIES:
        return []
    words = {label: re.findall(r"[^\W_]+", str(label).casefold()) for label in labels if isinstance(label, str | tuple)}
    # What all labels share names the variable, as in weight_mean and weight_sd.
    shared = {word for each in words.values() for word in each if all(word in other for other in words.values())}
    names = {label: "".join(word for word in each if word not in shared) for label, each in words.items()}
    found = set(names.values())
    has_size, has_spread = bool(found & SIZES), bool(found & SPREADS)
    # M alone may be a group, as beside S and L, or beside N in a trial of fertilisers.
    if (found & MEANS and (has_size or has_spread)) or ("m" in found and has_size and found & SPREADS - {"s"}):
        return [shown(label) for label, name in names.items() if name in {"m", *SIZES, *MEANS, *SPREADS}]
    return []


def check_for_row_numbers(groups: Sequence[Any], holder: object) -> None:
    """Refuse the `groups` or `indices` of a grouped frame, and warn of what may have been taken out of them."""
    if len(groups) < 2:
        return
    are_indexes = all(is_pandas(group, "Index") and group.dtype.kind != "f" for group in groups)
    share = _share_of_rows(groups)
    # pandas cuts the indices from one array, unlike a user who types np.arange(5) and np.arange(5, 10).
    are_indices = share == 1 and all(group.base is groups[0].base is not None for group in groups)
    if isinstance(holder, Mapping) and (are_indexes or are_indices):
        raise InputError(
            f"the groups hold the labels or numbers of rows, as .groups and .indices do. {GROUPED_FORM}. "
            "If these are the observations, give each group as a list"
        )
    if are_indexes or (share > 0.5 and sum(map(len, groups)) >= FEWEST_TELLING_ROWS):
        caution(f"The groups are tested as they are, but look like the labels or numbers of rows. {GROUPED_FORM}.")


def _share_of_rows(groups: Sequence[Any]) -> float:
    """Return the share of the rows from 0 to the last that the groups list, each once and in order, or else 0."""
    if not all(type(group) is np.ndarray and group.dtype == np.intp and group.ndim == 1 for group in groups):
        return 0
    if not all((group[1:] > group[:-1]).all() for group in groups):
        return 0
    rows = np.concatenate(groups)
    is_each_once = len(rows) > 0 and rows.min() == 0 and len(np.unique(rows)) == len(rows)
    return len(rows) / (int(rows.max()) + 1) if is_each_once else 0
