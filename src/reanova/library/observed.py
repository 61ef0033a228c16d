"""A user's groups: checked, made safe against rounding, and tested by the code that the simulations run."""

import math
import numbers
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reanova.procedures.catalogue import Test
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.transformations import Transformation

# Where the platform has it, this type keeps 64-bit integers exact until their offset is removed.
Exact = NDArray[np.longdouble]
EPSILON = float(np.finfo(np.float64).eps)


class Result(NamedTuple):
    """`df` is a pair for a statistic that is referred to F, and one number for chi-square."""

    statistic: float
    pvalue: float
    df: float | tuple[float, ...]


def apply(name: str, test: Test, groups: Sequence[ArrayLike], **options: object) -> Result:
    if len(groups) < 2:
        raise ValueError(f"{name} needs at least two groups, each as an argument of its own; it got {len(groups)}")
    checked = [
        _checked(group, f"{name}: group {number}", test.smallest_group) for number, group in enumerate(groups, 1)
    ]
    if all(values.min() == values.max() for values in checked):
        cause = "has only one value" if max(map(len, checked)) == 1 else "is constant"
        raise ValueError(
            f"{name} is undefined: group 1 {cause}, and so are all groups; there is no variance within them"
        )
    with np.errstate(all="ignore"):
        data = _standardised(checked) if test.is_invariant else _as_given(checked)
        values, reference = test.statistic(data, **options)
        df = reference.degrees_of_freedom()
    if not np.isfinite([values[0], *df]).all():
        raise ValueError(f"{name} is undefined: {_cause(data, checked)}")
    return Result(float(values[0]), reference.pvalue(float(values[0])), df if len(df) > 1 else df[0])


def _checked(group: ArrayLike, name: str, fewest: int) -> Exact:
    if np.ma.is_masked(group):
        raise ValueError(f"{name} has masked values; remove them first")
    try:
        values = np.asarray(group)
    except ValueError:
        raise ValueError(f"{name} must be a flat list of numbers") from None
    if values.ndim != 1:
        raise ValueError(f"{name} must be a flat list of numbers, but has {values.ndim} dimensions")
    if values.size == 0:
        raise ValueError(f"{name} is empty")
    if values.dtype.kind not in "biuf":
        for value in values:
            if values.dtype.kind != "O" or not isinstance(value, numbers.Real | Decimal | np.bool_):
                raise ValueError(f"{name} holds {value!r}, which is missing or not a real number")
    try:
        exact = values.astype(np.longdouble)
    except OverflowError:
        raise ValueError(f"{name} holds a number too large for floating point") from None
    if not np.isfinite(exact).all():
        fault = "NaN (a missing value)" if np.isnan(exact).any() else "infinity"
        raise ValueError(f"{name} holds {fault}; every value must be finite")
    if len(exact) < fewest:
        count = "one value" if len(exact) == 1 else f"{len(exact)} values"
        raise ValueError(f"{name} has only {count}, and this test needs at least {fewest} in every group")
    return exact


def _column(values: Exact) -> NDArray[np.float64]:
    return np.array(values, dtype=np.float64).reshape(-1, 1)


def _as_given(groups: Sequence[Exact]) -> DataSets:
    return DataSets([Member(Group(_column(values), noise=16 * EPSILON)) for values in groups])


def _standardised(groups: Sequence[Exact]) -> DataSets:
    """Each group about one of its own values and with a spread near 1. Powers of two make the scaling exact."""
    _, magnitude = np.frexp(max(np.abs(values).max() for values in groups))
    groups = [np.ldexp(values, -magnitude) for values in groups]
    centres = [np.sort(values)[len(values) // 2] for values in groups]
    spreads = [np.abs(values - centre).max() for values, centre in zip(groups, centres, strict=True)]
    _, unit = np.frexp(max(spreads))
    # The tightest group gets the greatest weight in Welch's test, so its mean must lose no digits.
    _, origin = min((spread, centre) for spread, centre in zip(spreads, centres, strict=True) if spread)
    members = []
    for values, centre, spread in zip(groups, centres, spreads, strict=True):
        exponent = np.frexp(spread)[1] if spread else unit
        # Typed decimals like 1000.1 are off by up to an ulp, which is large beside a small spread.
        noise = float(np.clip(4 * EPSILON * np.abs(values).max() / (spread or 1), 1e-13, 1e-6))
        group = Group(_column(np.ldexp(values - centre, -exponent)), noise)
        shift, scale = (
            float(np.ldexp(centre - origin, -unit)),
            math.ldexp(1, max(int(exponent - unit), -1000)),
        )
        members.append(Member(group, shift, scale))
    return DataSets(members)


def _cause(data: DataSets, groups: Sequence[Exact]) -> str:
    """Which group makes the statistic undefined, and why, from the summaries that it asked for."""
    for transformation, scale in data.derived.items():
        if isinstance(transformation, Transformation):
            for number, member in enumerate(scale.members, 1):
                if not np.isfinite(member.values).all():
                    name, offset = transformation.name, transformation.offset
                    return f"group {number} has a value at or below {0 - offset:g}, and the {name} is of x + {offset:g}"
    for score, summaries in data.summarised.items():
        for number, (mean, values) in enumerate(zip(summaries.means, groups, strict=True), 1):
            if not np.isfinite(mean[0]):
                is_constant = values.min() == values.max() and score.degree is not None
                return f"group {number} is constant" if is_constant else f"in group {number}, {score.undefined_when}"
    for score, summaries in data.summarised.items():
        flat = [number for number, variance in enumerate(summaries.variances, 1) if variance[0] == 0]
        if flat:
            values = groups[flat[0] - 1]
            others = ", and no other group's scores vary either" if len(flat) == len(groups) else ""
            if values.min() == values.max():
                return f"group {flat[0]} is constant, so its variance is zero{others}"
            size = "only two values" if len(values) == 2 else f"{len(values)} values"
            return f"group {flat[0]} has {size}, whose {score.name} are all equal and so have zero variance{others}"
    return "the groups differ too much in location or scale, or too little once transformed, for floating point"
