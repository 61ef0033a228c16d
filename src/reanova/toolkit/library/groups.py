"""Read a user's groups from any of the forms in which people hold them.

pandas is never imported here, so that plain lists do not wait for it to load.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.errors import InputError, normalised
from reanova.toolkit.library.columns import are_computed_sizes, labels_groups, may_count, may_label_groups, numbers_rows
from reanova.toolkit.library.not_observations import SUMMARY_FORM, check_for_row_numbers, refuse_summaries
from reanova.toolkit.library.per_group import caution, shown
from reanova.toolkit.library.values import (
    HOW_TO_OMIT,
    Exact,
    exact_values,
    flat_array,
    is_missing,
    is_number,
    is_pandas,
)

LONG_FORM = 'For one column of values and one of labels, write data=frame, value="...", group="..."'
MISSING_LABEL = f"the label of a value's group is missing or blank; {HOW_TO_OMIT}"
# A column is compared with at most so many others, or the time would grow with the square of their number.
MOST_COMPARED = 20

Heads = Hashable | list[Any]  # the name of a column, or a list of names
Labelled = list[tuple[Hashable, Any]]


class NamedGroup(NamedTuple):
    name: str  # as a message gives it: group 2, or group 'placebo'
    values: Exact


def read_groups(
    arguments: Sequence[Any], data: Any, value: Heads, group: Heads, omits_missing: bool, takes_ordinal: bool
) -> list[NamedGroup]:
    """Return two or more groups of finite numbers, read from the arguments of a test.

    With `takes_ordinal`, ordered categories are read as their places in the order.
    """
    if any(type(each).__name__ == "LazyFrame" for each in (*arguments, data)):
        raise InputError("a lazy frame holds no values yet. Pass frame.collect()")
    is_long = not (data is None and value is None and group is None)
    if is_long:
        tables = [*arguments] if data is None else [*arguments, data]
        if len(tables) != 1 or value is None or group is None:
            raise InputError(f"data, value and group go together, and with no other groups. {LONG_FORM}")
        labelled = _from_long(tables[0], value, group, omits_missing)
    else:
        labelled = _from_one(arguments[0], omits_missing) if len(arguments) == 1 else _numbered(arguments)
    labelled = _without_categories([(label, _unwrapped(values)) for label, values in labelled], takes_ordinal)
    refuse_summaries(labelled, is_long)
    if is_long or (len(arguments) == 1 and _is_grouped(arguments[0])):
        return _checked(labelled, omits_missing, may_hold_labels=False)
    if len(arguments) == 1 and hasattr(arguments[0], "columns"):
        _check_columns(labelled)
        return _checked(labelled, omits_missing, may_hold_labels=False)
    check_for_row_numbers([values for _, values in labelled], holder=arguments[0] if len(arguments) == 1 else None)
    return _checked(labelled, omits_missing, may_hold_labels=True)


def _unwrapped(values: Any) -> Any:
    """Return the column of a frame that has only one, and any other group as it is."""
    return values.iloc[:, 0] if is_pandas(values, "DataFrame") and values.shape[1] == 1 else values


def _is_categorical(values: Any) -> bool:
    return is_pandas(getattr(values, "dtype", None), "CategoricalDtype")


def _without_categories(labelled: Labelled, takes_ordinal: bool) -> Labelled:
    """Replace ordered categories by their places if the test allows it, and refuse other categories of text."""
    if not labelled or not all(_is_categorical(values) for _, values in labelled):
        return labelled
    arrays: list[Any] = [getattr(values, "array", values) for _, values in labelled]
    if takes_ordinal and all(array.ordered and array.dtype == arrays[0].dtype for array in arrays):
        return [(label, np.where(array.isna(), np.nan, array.codes)) for (label, _), array in zip(labelled, arrays)]
    if not all(is_number(category) for array in arrays for category in array.dropna().unique()):
        raise InputError(
            "the groups hold categories and not numbers. kruskal_wallis takes them if all have one order, as from "
            "pd.Categorical(values, categories=[...], ordered=True). For another test give each a score, "
            f"as with series.map({{...}}). {LONG_FORM}"
        )
    return labelled


def _checked(labelled: Labelled, omits_missing: bool, may_hold_labels: bool) -> list[NamedGroup]:
    if len(labelled) < 2:
        raise InputError(f"it needs at least two groups, and got {len(labelled)}")
    names = [f"group {shown(label)}" for label, _ in labelled]
    arrays = [flat_array(values, name) for name, (_, values) in zip(names, labelled)]
    # A column of values beside a column of labels would pass for two groups of one size.
    is_table = may_hold_labels and len(arrays) == 2 and len(arrays[0]) == len(arrays[1])
    if is_table:
        _refuse_labels(names, [values for _, values in labelled])
    groups = list(map(NamedGroup, names, exact_values(arrays, names, omits_missing)))
    if is_table and (suspect := _first_that(groups, labels_groups, may_label_groups)):
        caution(f"{suspect} is tested as a group, but looks like the labels of groups. {LONG_FORM}.")
    if may_hold_labels and all(len(values) == 2 for _, values in groups):
        columns = np.array([values for _, values in groups]).T
        if _first_that([NamedGroup("column", column) for column in columns], labels_groups, may_label_groups):
            caution(f"Each pair is tested as a group, but the pairs look like a label and a value. {LONG_FORM}.")
    return groups


def _numbered(groups: Iterable[Any]) -> Labelled:
    groups = list(groups)
    if groups and all(map(_is_label_and_values, groups)):
        raise InputError(
            "group 1 must be a flat list of numbers, but is a pair of a label and its values. "
            'Pass frame.groupby("...")["..."] whole, without a star, or pass dict(pairs). ' + LONG_FORM
        )
    return list(enumerate(groups, 1))


def _is_label_and_values(group: Any) -> bool:
    if not isinstance(group, tuple) or len(group) != 2:
        return False
    return isinstance(group[1], list | tuple) or getattr(group[1], "ndim", 0) > 0 or hasattr(group[1], "columns")


def _is_grouped(groups: Any) -> bool:
    return is_pandas(groups, "api.typing.SeriesGroupBy", "api.typing.DataFrameGroupBy")


def _from_one(groups: Any, omits_missing: bool) -> Labelled:
    if _is_grouped(groups):
        return _from_grouped(groups, omits_missing)
    if type(groups).__name__.endswith("GroupBy"):
        raise InputError(f"a frame that is not from pandas must be given ungrouped. {LONG_FORM}")
    if hasattr(groups, "columns"):
        return list(groups.items()) if hasattr(groups, "items") else [(head, groups[head]) for head in groups.columns]
    if getattr(groups, "ndim", 1) == 2:
        raise InputError(
            "a 2-D array is ambiguous. Write *array if each row is a group, or *array.T if each column is one"
        )
    if isinstance(groups, str | bytes) or not isinstance(groups, Iterable) or getattr(groups, "ndim", 1) == 0:
        raise InputError(f"it needs at least two groups, and got only {groups!r}")
    labelled = list(groups.items()) if hasattr(groups, "items") else _numbered(groups)
    if labelled and not any(isinstance(values, Iterable) for _, values in labelled):
        raise InputError(f"it needs at least two groups, and got the values of one. {LONG_FORM}")
    # A Series of lists is what groupby(...).apply(list) gives, so its labels come from the data.
    return _with_sound_labels(labelled, omits_missing) if is_pandas(groups, "Series") else labelled


def _from_grouped(grouped: Any, omits_missing: bool) -> Labelled:
    parts = [(label, part) for label, part in grouped if len(part)]
    if is_pandas(grouped, "api.typing.DataFrameGroupBy"):
        columns = list(grouped.shift(0).columns)  # unlike an aggregate, this never has the columns of labels
        if len(columns) != 1:
            raise InputError(f'choose the column of values among {columns}, as in frame.groupby("...")["..."]')
        parts = [(label, part[columns[0]]) for label, part in parts]
    if grouped.ngroup().isna().any() and not omits_missing:
        raise InputError(MISSING_LABEL)
    return _with_sound_labels(parts, omits_missing)


def _with_sound_labels(labelled: Labelled, omits_missing: bool) -> Labelled:
    """Refuse or leave out the groups whose label is blank, and warn of labels that are nearly the same."""
    kept = [(label, values) for label, values in labelled if not _is_blank(label)]
    if len(kept) < len(labelled) and not omits_missing:
        raise InputError(MISSING_LABEL)
    _warn_of_similar_labels(kept)
    return kept


def _is_blank(label: object) -> bool:
    if isinstance(label, tuple):
        return any(map(_is_blank, label))
    return is_missing(label) or str(label).strip() in ("", "NaT")


def _check_columns(labelled: Labelled) -> None:
    """Refuse a frame of which some column is clearly no group, and warn if one may be none."""
    names = [f"column {shown(head)}" for head, _ in labelled]
    _refuse_labels(names, [column for _, column in labelled])
    arrays = [flat_array(column, name) for name, (_, column) in zip(names, labelled)]
    columns = list(map(NamedGroup, names, exact_values(arrays, names, omits_missing=True)))
    if_a_group = "If every column is a group, pass dict(frame)"
    if suspect := _first_that(columns, labels_groups):
        raise InputError(f"each column would be a group, but {suspect} looks like labels. {LONG_FORM}. {if_a_group}")
    if suspect := _first_that(columns, numbers_rows):
        raise InputError(
            f"each column would be a group, but {suspect} looks like labels that number the rows. "
            f"Leave it out with frame.drop(columns={suspect.removeprefix('column ')}). {LONG_FORM}. {if_a_group}"
        )
    if suspect := _first_that(columns, may_label_groups):
        caution(f"Each column is tested as a group, but {suspect} looks like the labels of groups. {LONG_FORM}.")
    elif suspect := _first_that(columns, may_count) or _row_of_sizes(columns):
        caution(
            f"Each column is tested as a group, but {suspect} looks like sizes or identifiers: it alone holds whole "
            f"numbers. {SUMMARY_FORM}. Drop a column of identifiers. {if_a_group}."
        )


def _row_of_sizes(columns: Sequence[NamedGroup]) -> str | None:
    """Name the first row if it seems to hold the groups' sizes, as it does in frame.describe()."""
    if len(columns) < 2 or {len(values) for _, values in columns} not in ({3}, {8}):
        return None
    first, *others = np.array([values for _, values in columns]).T
    return "the first row" if are_computed_sizes(first, others) else None


def _from_long(table: Any, value: Heads, group: Heads, omits_missing: bool) -> Labelled:
    """Split a column of values by its labels. With several columns of labels, each combination is a group."""
    if isinstance(value, list) and len(value) != 1:
        raise InputError(f"value must be the name of one column, but lists {len(value)}. Test each in turn")
    value = value[0] if isinstance(value, list) else value
    heads = group if isinstance(group, list) and group else [group]
    values = _column(table, value, "value")
    factors = [_labels(table, head, value, values) for head in heads]
    values = (
        getattr(values, "array", values) if _is_categorical(values) else flat_array(values, f"column {shown(value)}")
    )
    for labels in factors:
        if len(values) != len(labels):
            raise InputError(f"there are {len(values)} values, but {len(labels)} labels")
    rows: dict[Hashable, list[int]] = {}
    for row, parts in enumerate(zip(*factors)):
        if any(part is np.ma.masked for part in parts):
            continue
        if not any(map(_is_blank, parts)):
            rows.setdefault(parts if len(parts) > 1 else parts[0], []).append(row)
        elif not omits_missing:
            head = next(head for head, part in zip(heads, parts) if _is_blank(part))
            raise InputError(f"a label in column {shown(head)} is missing; {HOW_TO_OMIT}")
    labelled = [(label, values[its_rows]) for label, its_rows in rows.items()]
    _warn_of_similar_labels(labelled)
    return labelled


def _labels(table: Any, head: Heads, value: Heads, values: Any) -> NDArray[Any]:
    """Return a column of labels, if its rows are those of the values."""
    labels = _column(table, head, "group")
    if value == head:
        raise InputError(f"value and group are both the column {shown(value)}")
    if is_pandas(values, "Series") and is_pandas(labels, "Series") and not values.index.equals(labels.index):
        raise InputError(f"the columns {shown(value)} and {shown(head)} have different indexes")
    return flat_array(labels, f"column {shown(head)}")


def _column(table: Any, head: Heads, role: str) -> Any:
    if not isinstance(table, Mapping) and not hasattr(table, "columns"):
        raise InputError(f"data must be a DataFrame or a dict of columns, but is of type {type(table).__name__}")
    if not isinstance(head, str | int | tuple | np.generic):
        raise InputError(f"{role} must be the name of one column, but is of type {type(head).__name__}. {LONG_FORM}")
    heads = list(getattr(table, "columns", table))
    if head in heads:
        return table[head]
    if head in getattr(getattr(table, "index", None), "names", ()):
        return table.index.get_level_values(head)
    if role == "group" and isinstance(head, tuple) and all(part in heads for part in head):
        raise InputError(f"data has no column {shown(head)}. To combine columns, write group={list(head)}")
    raise InputError(f"data has no column {shown(head)}; it has {', '.join(map(shown, heads))}")


def _warn_of_similar_labels(labelled: Labelled) -> None:
    """Warn where two labels differ only by letter case, spacing or type."""
    texts = [_spelling(label, normalised) for label, _ in labelled]
    if len(set(texts)) == 1:
        # Case is then all that tells the groups apart, as with the genotypes AA, Aa and aa.
        texts = [_spelling(label, str.strip) for label, _ in labelled]
    by_text: dict[Hashable, Hashable] = {}
    for text, (label, _) in zip(texts, labelled):
        twin = by_text.setdefault(text, label)
        if twin is not label:
            caution(
                f"The labels {shown(twin)} and {shown(label)} are tested as two groups. "
                "If they are one, give them one spelling."
            )


def _spelling(label: object, simplify: Callable[[str], str]) -> Hashable:
    return tuple(_spelling(part, simplify) for part in label) if isinstance(label, tuple) else simplify(str(label))


def _refuse_labels(names: Sequence[str], columns: Sequence[Any]) -> None:
    """Refuse a column whose type says that it holds labels, unless all are of that type, as ratings may be."""
    kinds = [_kind(column) for column in columns]
    for name, kind in zip(names, kinds):
        if kind == "text" or (kind != "numbers" and len(set(kinds)) > 1):
            raise InputError(f"{name} holds {kind}, so it looks like the labels of groups. {LONG_FORM}")
    if all(is_pandas(column, "Series") and _is_categorical(column) for column in columns) and len(columns) == 2:
        first, second = columns
        if first.name != second.name and first.dtype != second.dtype:
            caution(f"Two categorical columns with different categories are tested as two groups. {LONG_FORM}.")


def _kind(column: Any) -> str:
    dtype = str(getattr(column, "dtype", "")).lower()
    if dtype.startswith(("categor", "bool")):
        return "categorical data" if dtype.startswith("categor") else "True or False"
    if not isinstance(column, Sequence) and not dtype:
        return "numbers"  # an iterator can be read only once
    words = (isinstance(value, str) and any(map(str.isalpha, value)) for value in column)
    return "text" if len(column) and all(words) else "numbers"


def _first_that(columns: Sequence[NamedGroup], *rules: Callable[[Exact, Sequence[Exact]], bool]) -> str | None:
    """Return the name of the first column that meets one of the rules, when compared with the other columns."""
    arrays = [values for _, values in columns]
    for place, (name, values) in enumerate(columns):
        others = (arrays[:place] + arrays[place + 1 :])[:MOST_COMPARED]
        if others and any(rule(values, others) for rule in rules):
            return name
    return None
