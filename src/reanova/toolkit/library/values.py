"""Read the values of one group from whatever holds them."""

import numbers
import sys
from collections.abc import Iterator, Sequence, ValuesView
from decimal import Decimal
from operator import attrgetter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reanova.errors import InputError

# Where the platform has it, this type keeps 64-bit integers exact until their offset is removed.
Exact = NDArray[np.longdouble]
HOW_TO_OMIT = 'nan_policy="omit" leaves missing values out'


def is_pandas(value: object, *classes: str) -> bool:
    """Return whether the value is an instance of one of these public classes, such as "Series".

    pandas is slow to import, and nothing can be one of its objects unless it is loaded already.
    """
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(value, tuple(attrgetter(name)(pandas) for name in classes))


def is_missing(value: object) -> bool:
    """Return whether the value is None, NaN, or pandas' NA or NaT."""
    pandas = sys.modules.get("pandas")
    if pandas is not None and (value is pandas.NA or value is pandas.NaT):
        return True
    return value is None or (is_number(value) and value != value)


def is_number(value: object) -> bool:
    """Return whether the value is a real number. A duration is not, although NumPy counts it as one."""
    return isinstance(value, numbers.Real | Decimal | np.bool_) and not isinstance(value, np.timedelta64)


def flat_array(values: Any, name: str) -> NDArray[Any]:
    """Return an array of one dimension, in which masked values stay masked and text does not turn numbers into text."""
    if isinstance(values, Iterator | ValuesView):
        values = list(values)
    if isinstance(values, list | tuple) and type(np.ma.masked) in set(map(type, values)):
        return np.ma.masked_array(np.fromiter(values, object), [value is np.ma.masked for value in values])
    try:
        array = np.asanyarray(values)
    except ValueError:
        raise InputError(f"{name} must be a flat list of numbers") from None
    if array.ndim == 2 and array.shape[1] == 1:
        array = np.asarray(array)[:, 0] if isinstance(array, np.matrix) else array[:, 0]
    if array.ndim != 1 and hasattr(values, "columns"):
        raise InputError(f'{name} is a frame of {len(values.columns)} columns. Choose one, as in frame["..."]')
    if array.ndim != 1:
        found = f"has {array.ndim} dimensions" if array.ndim else f"is of type {type(values).__name__}"
        raise InputError(f"{name} must be a flat list of numbers, but {found}")
    return np.array(values, object) if isinstance(values, list | tuple) and array.dtype.kind in "USc" else array


def exact_values(groups: Sequence[NDArray[Any]], names: Sequence[str], omits_missing: bool) -> list[Exact]:
    """Return each group's finite numbers, without masked values and, if so asked, without missing ones."""
    exact = [_finite(group, name, omits_missing) for group, name in zip(groups, names)]
    narrow = {place: group.dtype for place, group in enumerate(groups) if group.dtype in (np.float16, np.float32)}
    # One decision serves all groups, so that values which are equal stay so.
    if any(_is_rounded(exact[place], dtype) for place, dtype in narrow.items()):
        widest = np.result_type(*narrow.values())
        for place, values in enumerate(exact):
            with np.errstate(over="ignore"):
                was_widened = (values.astype(widest) == values).all()  # as by tolist()
            if place in narrow or was_widened:
                exact[place] = _as_decimals(values, narrow.get(place, widest))
    return exact


def _is_rounded(values: Exact, dtype: np.dtype[Any]) -> bool:
    """Return whether some value needs the last three bits of its type, as 10.2 does and a multiple of 1/64 does not."""
    return bool((np.ldexp(np.frexp(values)[0], np.finfo(dtype).nmant - 2) % 1).any())


def _as_decimals(values: Exact, dtype: np.dtype[Any]) -> Exact:
    """Replace the values of a narrow type by the short decimals that they stand for, where there are such.

    In float32, 10.2 is 10.1999998. So large an error would part deviations that are equal, and make up a variance.
    """
    given = values.astype(np.float64)
    result, is_open = given.copy(), given % 1 != 0
    magnitude = np.floor(np.log10(np.abs(given), out=np.zeros(len(given)), where=is_open))
    for digits in np.finfo(dtype).precision + np.arange(2):
        scale = 10.0 ** (digits - 1 - magnitude)
        decimals = np.round(given * scale) / scale
        with np.errstate(over="ignore"):
            fits = is_open & (decimals.astype(dtype) == given)
        result[fits], is_open = decimals[fits], is_open & ~fits
    return result.astype(np.longdouble)


def _finite(given: NDArray[Any], name: str, omits_missing: bool) -> Exact:
    values = np.asarray(given.compressed() if isinstance(given, np.ma.MaskedArray) else given)
    if values.dtype.kind not in "biuf":
        values = _numbers_or_nan(values, name)
    try:
        exact = values.astype(np.longdouble)
    except OverflowError:
        raise InputError(f"{name} holds a number too large for floating point") from None
    if np.isinf(exact).any():
        raise InputError(f"{name} holds infinity; every value must be finite")
    if np.isnan(exact).any() and not omits_missing:
        raise InputError(f"{name} holds NaN (a missing value); {HOW_TO_OMIT}")
    exact = exact[~np.isnan(exact)]
    if len(exact) == 0:
        raise InputError(f"{name} is empty" + (" once missing and masked values are left out" if len(given) else ""))
    return exact


def _numbers_or_nan(values: NDArray[Any], name: str) -> NDArray[Any]:
    strangers = [value for value in values if not is_number(value) and not is_missing(value)]
    if strangers:
        # In a column that was read as text, the culprit is the entry that does not spell a number.
        culprit = next((value for value in strangers if not _spells_a_number(value)), strangers[0])
        shown = str(culprit) if isinstance(culprit, str) else culprit
        raise InputError(f"{name} holds {shown!r}, which is not a real number")
    return np.array([np.nan if is_missing(value) else value for value in values], object)


def _spells_a_number(value: object) -> bool:
    try:
        float(str(value))
    except ValueError:
        return False
    return True
