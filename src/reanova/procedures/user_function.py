"""A user's function in SciPy's manner becomes a test that can be simulated."""

import inspect
import warnings
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from reanova.errors import InputError
from reanova.procedures.catalogue import Hypothesis, Test
from reanova.procedures.compiler.compiled import Matrix, Vector
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import Decisions, Statistic, exceeding

# It takes the groups, and perhaps `axis`. It returns p-values, or an object with them as its `pvalue`.
OwnFunction = Callable[..., Any]
# So many rows of a call with `axis` are also given to the function alone: in the first call for a design, and later.
FIRST_CHECKED_ROWS, CHECKED_ROWS = 24, 2
COPIES = 20  # of a row, to see whether its p-value is random


class OwnTest(NamedTuple):
    """A user's function, with what it tests. Only a known hypothesis gives null samples for critical values."""

    function: OwnFunction
    hypothesis: Hypothesis | None = None


class PValue(NamedTuple):
    """This reference decides on minus a p-value, which like any statistic rejects when it is large."""

    def decide(self, values: Vector, alpha: float) -> Decisions:
        return exceeding(values, -alpha)

    def pvalue(self, value: float) -> float:
        return -value

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return ()


def as_test(name: str, own: OwnTest, has_null_sample: bool = False) -> Test:
    """Return the test that rejects where the function's p-value is below alpha, and is undefined where it is NaN."""
    caller = _Caller(name, own.function)
    returned: set[float] = set()  # the first few distinct values: three show that they are not just decisions

    def statistic(data: DataSets) -> Statistic:
        pvalues = caller.pvalues(data)
        if len(outside := pvalues[(pvalues < 0) | (pvalues > 1)]):
            raise InputError(f"The function {name} returned {float(outside[0])}, but a p-value lies from 0 to 1.")
        if len(returned) < 3:
            returned.update(np.unique(pvalues[~np.isnan(pvalues)])[:3].tolist())
        if returned == {0, 1}:
            raise InputError(
                f"The function {name} returned only 0 and 1, which look like decisions. It must return the p-value, "
                "so a 1 would count as no rejection. If the test has none, return 0 to reject and 0.99 otherwise."
            )
        if has_null_sample and len(returned) == 2 and 0 in returned:
            raise InputError(
                f"The function {name} returned only 0 and {max(returned):g}, which look like decisions. A critical "
                "value can be simulated only for a p-value. Return that, or use nominal critical values."
            )
        return Statistic(-pvalues, PValue())

    return Test(own.hypothesis, statistic, smallest_group=1, is_invariant=False)


class _Caller:
    """A caller gets the p-value that a function gives each data set alone, and all at once where that is the same.

    SciPy's mannwhitneyu, for one, takes the asymptotic p-value for every row if any row has a tie.
    """

    def __init__(self, name: str, function: OwnFunction) -> None:
        self.name, self.function = name, function
        self.takes_axis = _takes_axis(function)
        self.mixes_rows = False
        self.can_be_checked = True
        self.designs: set[object] = set()

    def pvalues(self, data: DataSets) -> Vector:
        """Return the p-value of each data set."""
        values = [member.values.T for member in data.members]
        if self.takes_axis and not self.mixes_rows:
            pvalues = _all_at_once(self.name, self.function, _copies(values))
            design = tuple((size, x.shift, x.scale) for size, x in zip(data.sizes, data.members))
            count = CHECKED_ROWS if design in self.designs else FIRST_CHECKED_ROWS
            self.designs.add(design)
            self.mixes_rows = self.can_be_checked and self._differs_alone(values, pvalues, count)
            if not self.mixes_rows:
                return pvalues
            warnings.warn(
                f"The function {self.name} takes axis, but the p-value of a row depends on the other rows. "
                "So it is called for each data set alone, which is slower.",
                stacklevel=2,
            )
        return self._alone(values)

    def _alone(self, values: Sequence[Matrix]) -> Vector:
        return _one_by_one(self.name, self.function, _copies(values), self.takes_axis)

    def _differs_alone(self, values: Sequence[Matrix], pvalues: Vector, count: int) -> bool:
        """Try some rows alone, from all the range of p-values but more of the small ones, which decide a rate."""
        ranks = np.unique(((np.arange(1, count + 1) / count) ** 3 * (len(pvalues) - 1)).astype(int))
        rows = np.argsort(pvalues)[ranks]
        some = [each[rows] for each in values]
        try:
            alone = self._alone(some)
            if _agree(alone, pvalues[rows]):
                return False
            self.can_be_checked = not self._is_random(some, alone)
        except InputError:  # it cannot take a single row
            self.can_be_checked = False
        return self.can_be_checked

    def _is_random(self, rows: Sequence[Matrix], alone: Vector) -> bool:
        """Tell whether the function gives other p-values to copies of a row, or in a second call.

        Only the copies show a function that seeds itself. Called for each row, it would give all the same draws,
        and so a wrong rate.
        """
        copies = [np.repeat(each, COPIES, axis=0) for each in rows]
        of_copies = _all_at_once(self.name, self.function, copies).reshape(-1, COPIES)
        calls = FIRST_CHECKED_ROWS // len(alone) + 1
        return not (_agree(of_copies, of_copies[:, :1]) and all(_agree(alone, self._alone(rows)) for _ in range(calls)))


def _agree(first: Vector, second: Vector) -> bool:
    """Tell whether p-values differ by no more than rounding, even that of single precision."""
    return np.allclose(first, second, rtol=1e-4, atol=1e-7, equal_nan=True)


def _copies(values: Sequence[Matrix]) -> list[Matrix]:
    """Copy the groups, so that the function cannot alter what other tests see."""
    return [np.array(each, order="C") for each in values]


def _takes_axis(function: OwnFunction) -> bool:
    try:
        return "axis" in inspect.signature(function).parameters
    except (TypeError, ValueError):  # compiled functions may have no signature
        return False


def _all_at_once(name: str, function: OwnFunction, groups: Sequence[Matrix]) -> Vector:
    pvalues, count = _called(name, function, groups, axis=1), len(groups[0])
    if pvalues.shape != (count,):
        raise InputError(
            f"The function {name} returned the shape {pvalues.shape}, not ({count},). "
            "Since it takes axis, it gets a data set in each row, and must return one p-value for each."
        )
    return pvalues


def _one_by_one(name: str, function: OwnFunction, groups: Sequence[Matrix], takes_axis: bool) -> Vector:
    pvalues = np.empty(len(groups[0]))
    for r, data_set in enumerate(zip(*groups)):
        if takes_axis:
            pvalue = _called(name, function, [group[np.newaxis] for group in data_set], axis=1)
        else:
            pvalue = _called(name, function, data_set)
        if pvalue.size != 1:
            raise InputError(
                f"The function {name} returned the shape {pvalue.shape} for one data set. "
                "It must return one p-value, or an object with a pvalue."
            )
        pvalues[r] = pvalue.item()
    return pvalues


def _called(name: str, function: OwnFunction, groups: Sequence[Vector], **keywords: int) -> Vector:
    try:
        result = function(*groups, **keywords)
        returned = getattr(result, "pvalue", result)
    except (Exception, SystemExit) as error:
        raise InputError(f"The function {name} raised {type(error).__name__}: {error}") from error
    try:
        pvalues = np.asanyarray(returned)
    except ValueError:  # parts of different shapes
        pvalues = np.array(None)
    # True for a rejection would pass for a p-value of 1.
    if pvalues.dtype.kind not in "fiu":
        found = f"an array of {pvalues.dtype}" if isinstance(returned, np.ndarray) else f"{returned!r:.60}"
        raise InputError(f"The function {name} returned {found}. It must return p-values, or an object with a pvalue.")
    return np.ma.filled(pvalues.astype(np.float64), np.nan)
