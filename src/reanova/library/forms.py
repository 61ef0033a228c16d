"""The forms in which every test takes its data."""

from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, TypedDict

from reanova.errors import InputError, at
from reanova.inputs.groups import read_groups
from reanova.inputs.moments import read_moments
from reanova.library.observed import Result, on_groups, on_moments
from reanova.procedures.catalogue import PROCEDURES, tests_in


class Form(TypedDict, total=False):
    data: Any
    value: Hashable
    group: Hashable
    sizes: Any
    means: Any
    sds: Any
    variances: Any
    nan_policy: Literal["raise", "omit"]


def takes_moments(key: str) -> bool:
    """Whether sizes, means and SDs are all that the procedure needs."""
    return not any(test.needs_values for test in tests_in(PROCEDURES[key]))


def tester(key: str, arguments: Sequence[Any], form: Form) -> Callable[..., Result]:
    """Read the data once, and return the function that applies a test, with any options, to them."""
    for keyword in form.keys() - Form.__annotations__.keys():
        raise TypeError(f"{key}() got an unexpected keyword argument '{keyword}'")
    nan_policy = form.get("nan_policy", "raise")
    table = form.get("data"), form.get("value"), form.get("group")
    summaries = form.get("sizes"), form.get("means"), form.get("sds"), form.get("variances")
    with at(key):
        if nan_policy not in ("raise", "omit"):
            raise InputError(f'nan_policy must be "raise" or "omit", but is {nan_policy!r}')
        if all(summary is None for summary in summaries):
            groups = read_groups(arguments, *table, omits_missing=nan_policy == "omit")
            return lambda test, **options: on_groups(key, test, groups, **options)
        if not takes_moments(key):
            raise InputError("this test needs the observations; sizes, means and SDs are not enough")
        if arguments or any(part is not None for part in table):
            raise InputError("give either the observations or their summaries, not both")
        needs_means = any(test.hypothesis == "means" for test in tests_in(PROCEDURES[key]))
        moments = read_moments(*summaries, needs_means=needs_means)
    return lambda test: on_moments(key, test, moments)
