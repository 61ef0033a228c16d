"""Guard a user's groups against rounding, and test them with the code that the simulations run."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from reanova.errors import InputError
from reanova.procedures.catalogue import Test
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.summaries import Summary
from reanova.procedures.transformations import Transformation
from reanova.simulation.blocks import largest_block_for
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import scenario
from reanova.toolkit.library.groups import NamedGroup
from reanova.toolkit.library.moments import Moments
from reanova.toolkit.library.values import Exact

EPSILON = float(np.finfo(np.float64).eps)
# Values that differ by less than this share of their size are tied, as deviations are in the Fligner-Killeen test.
ROUNDING = 1e-10
# A statistic of ranks takes few values, and rounding must not part the observed one from its equals.
TIE = 1e-10
BEYOND_FLOATING_POINT = (
    "the groups differ too much in location or scale, or too little once transformed, for floating point"
)


class _Fields(NamedTuple):
    statistic: float
    pvalue: float
    df: float | tuple[float, ...]


class Result(_Fields):
    """A test's result is a named tuple of `statistic`, `pvalue` and `df`, whose repr also says what was tested.

    `df` is a pair for a statistic that is referred to F, and one number for chi-square.
    """

    # The notes are no field, so that a result unpacks and compares as its three numbers.
    _notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return "\n  ".join([super().__repr__(), *self._notes])


def with_notes(result: Result, *notes: str) -> Result:
    """Return a copy of the result whose repr has these further lines."""
    noted = Result(*result)
    noted._notes = (*result._notes, *notes)
    return noted


def on_groups(key: str, test: Test, groups: Sequence[NamedGroup], **options: object) -> Result:
    """Return the result of a test on observations, or raise an error that says why there is none."""
    arrays = [values for _, values in groups]
    for name, values in groups:
        _check_size(key, test, name, len(values))
    if all(values.min() == values.max() for values in arrays) and not test.uses_only_order:
        cause = "has only one value" if max(map(len, arrays)) == 1 else "is constant"
        raise InputError(
            f"{key} is undefined: {groups[0].name} {cause}, and so are all groups; there is no variance within them"
        )
    with np.errstate(all="ignore"):
        prepared = _in_places if test.uses_only_order else _standardised if test.is_invariant else _as_given
        data = prepared(arrays)
        result = _result(test, data, **options)
    if result is None:
        raise InputError(f"{key} is undefined: {_cause(data, groups)}")
    return result


def on_moments(key: str, test: Test, groups: Sequence[Moments]) -> Result:
    """Return the result of a test on sizes, means and SDs, or raise an error that says why there is none."""
    for group in groups:
        _check_size(key, test, group.name, group.size)
    unit = max(group.sd for group in groups) or 1.0
    origin = min(groups, key=lambda group: group.sd).mean  # the tightest group's mean must lose no digits
    members = []
    for _, size, mean, sd in groups:
        summary = Summary(float(size), size - 1.0, np.array([(mean - origin) / unit]), np.array([(sd / unit) ** 2]))
        members.append(Member(Group(np.empty((0, 1)), raw=summary)))
    with np.errstate(all="ignore"):
        result = _result(test, DataSets(members))
    if result is None:
        causes = (f"{group.name} has a variance of zero" for group in groups if group.sd == 0)
        raise InputError(f"{key} is undefined: {next(causes, BEYOND_FLOATING_POINT)}")
    return result


def simulated_pvalue(
    test: Test, statistic: float, sizes: Sequence[int], replications: int, seed: int, **options: object
) -> float:
    """Return (1 + the number of null statistics that are at least as large) / (replications + 1).

    The null samples are normal, as Parra-Frutos (2013) recommends for tests of variances in small groups.
    """
    sampler, block_size = Sampler([scenario("normal", sizes)], test.needs_values), largest_block_for(sum(sizes))
    as_extreme = 0
    for block, start in enumerate(range(0, replications, block_size)):
        (data,) = sampler.data_sets(seed, [block], min(block_size, replications - start), "p-value")
        with np.errstate(all="ignore"):
            values = test.statistic(data, **options).values
        # As in a simulation, an undefined statistic never counts as extreme.
        as_extreme += int(np.count_nonzero(np.isfinite(values) & (values >= statistic - TIE * abs(statistic))))
    return (1 + as_extreme) / (replications + 1)


def _check_size(key: str, test: Test, name: str, size: int) -> None:
    if size < test.smallest_group:
        count = "one value" if size == 1 else f"{size} values"
        raise InputError(
            f"{key}: {name} has only {count}, and this test needs at least {test.smallest_group} in every group"
        )


def _result(test: Test, data: DataSets, **options: object) -> Result | None:
    values, reference = test.statistic(data, **options)
    df = reference.degrees_of_freedom()
    if not np.isfinite([values[0], *df]).all():
        return None
    return Result(float(values[0]), reference.pvalue(float(values[0])), df if len(df) > 1 else df[0])


def _column(values: ArrayLike) -> NDArray[np.float64]:
    return np.array(values, dtype=np.float64).reshape(-1, 1)


def _as_given(groups: Sequence[Exact]) -> DataSets:
    return DataSets([Member(Group(_column(values), noise=16 * EPSILON)) for values in groups])


def _in_places(groups: Sequence[Exact]) -> DataSets:
    """Replace each value by its place in the order of all. Values that differ only by rounding share a place."""
    distinct = np.unique(np.concatenate(groups))
    cleaned = np.where(_is_rounded_zero(distinct), 0, distinct)
    # The range caps the tolerance, so that a large common offset ties nothing. Whole numbers are exact.
    tolerance = ROUNDING * np.minimum(np.abs(cleaned[1:]), np.ptp(cleaned))
    is_whole = distinct % 1 == 0
    is_step = (np.diff(cleaned) > tolerance) | (is_whole[1:] & is_whole[:-1])
    places = np.concatenate([[0], np.cumsum(is_step)])
    return DataSets([Member(Group(_column(places[np.searchsorted(distinct, values)]))) for values in groups])


def _is_rounded_zero(values: Exact) -> NDArray[np.bool_]:
    """Mark what rounding leaves of a zero, as in 0.1 + 0.2 - 0.3: a tiny number with few significant bits."""
    is_tiny = np.abs(values) < ROUNDING * min(np.abs(values).max(), 1)
    return np.asarray(is_tiny & (np.frexp(values)[0] * 256 % 1 == 0))


def _standardised(groups: Sequence[Exact]) -> DataSets:
    """Centre each group on one of its own values, and scale it exactly, by a power of two, to a spread near 1."""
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


def _cause(data: DataSets, groups: Sequence[NamedGroup]) -> str:
    """Say which group makes the statistic undefined and why, judging by the summaries that the test asked for."""
    for transformation, scale in data.derived.items():
        if isinstance(transformation, Transformation):
            for (name, _), member in zip(groups, scale.members, strict=True):
                if not np.isfinite(member.values).all():
                    function, offset = transformation.name, transformation.offset
                    return f"{name} has a value at or below {0 - offset:g}, and the {function} is of x + {offset:g}"
    for score, summaries in data.summarised.items():
        for (name, values), mean in zip(groups, summaries.means, strict=True):
            if not np.isfinite(mean[0]):
                is_constant = values.min() == values.max() and score.degree is not None
                return f"{name} is constant" if is_constant else f"in {name}, {score.undefined_when}"
    for score, summaries in data.summarised.items():
        flat = [group for group, variance in zip(groups, summaries.variances, strict=True) if variance[0] == 0]
        if flat:
            name, values = flat[0]
            others = ", and no other group's scores vary either" if len(flat) == len(groups) else ""
            if values.min() == values.max():
                return f"{name} is constant, so its variance is zero{others}"
            size = "only two values" if len(values) == 2 else f"{len(values)} values"
            return f"{name} has {size}, whose {score.name} are all equal and so have zero variance{others}"
    if data.summarised:
        return BEYOND_FLOATING_POINT
    return f"{groups[0].name} and all the others share one rank, since all that is ranked is tied"
