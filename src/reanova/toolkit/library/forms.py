"""Read the arguments that all tests share: the data in any form, and the options of a simulated p-value."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Literal, TypedDict

from reanova.errors import InputError, at, resolve
from reanova.procedures.catalogue import PROCEDURES, Test, tests_in
from reanova.procedures.keys import hypothesis_of
from reanova.simulation.blocks import LARGEST_SEED, MOST_REPLICATIONS
from reanova.toolkit.library.groups import Heads, read_groups
from reanova.toolkit.library.moments import read_moments
from reanova.toolkit.library.observed import Result, on_groups, on_moments, simulated_pvalue, with_notes
from reanova.toolkit.library.per_group import caution
from reanova.user_files import whole_number

# The keywords of a simulated p-value, with their defaults.
SIMULATION = {"critical_values": "nominal", "replications": 10_000, "seed": 1}
MOST_GROUPS_SHOWN = 20
MP_WARNING = (
    "mp depends on the unit and the origin of the data, and can reject equal variances almost always. "
    "It is here to replicate its paper. To compare variances, use brown_forsythe_noguchi_gel or levene_median."
)


class Form(TypedDict, total=False):
    data: Any
    value: Heads
    group: Heads
    sizes: Any
    means: Any
    sds: Any
    variances: Any
    nan_policy: Literal["raise", "omit"]
    critical_values: Literal["nominal", "simulated"]
    replications: int
    seed: int


def takes_moments(key: str) -> bool:
    """Return whether sizes, means and SDs are all that the procedure needs."""
    return not any(test.needs_values for test in tests_in(PROCEDURES[key]))


def takes_simulated_pvalue(key: str) -> bool:
    """Return whether the statistic has one null distribution for all normal groups of the same sizes."""
    return hypothesis_of(key) == "variances" and all(test.is_invariant for test in tests_in(PROCEDURES[key]))


def tester(key: str, arguments: Sequence[Any], form: Form) -> Callable[..., Result]:
    """Read the data once, and return the function that applies a test, with any options, to them."""
    if unknown := sorted(form.keys() - Form.__annotations__.keys()):
        raise TypeError(f"{key}() got an unexpected keyword argument '{unknown[0]}'")
    with at(key):
        simulation = _simulation(key, form)
        names, sizes, nominal = _read(key, arguments, form)
    if key == "mp":
        caution(MP_WARNING)

    def apply(test: Test, **options: object) -> Result:
        result = nominal(test, **options)
        if simulation is None:
            return with_notes(result, _listed(names, sizes))
        replications, seed = simulation
        pvalue = simulated_pvalue(test, result.statistic, sizes, replications, seed, **options)
        note = f"The p-value is simulated from {replications:,} normal data sets, with seed {seed}."
        return with_notes(result._replace(pvalue=pvalue), _listed(names, sizes), note)

    return apply


def _listed(names: Sequence[str], sizes: Sequence[int]) -> str:
    """Return the line of a result's repr that gives the label and the size of each group."""
    groups = [f"{name.removeprefix('group ')} (n = {size})" for name, size in zip(names, sizes)]
    if len(groups) > MOST_GROUPS_SHOWN:
        groups[MOST_GROUPS_SHOWN - 1 : -1] = ["..."]
    return f"{len(names)} groups: {', '.join(groups)}"


def _simulation(key: str, form: Form) -> tuple[int, int] | None:
    """Return the replications and the seed of a simulated p-value, or None for the nominal one."""
    given = SIMULATION | form
    if resolve("critical_values", given["critical_values"], ("nominal", "simulated")) == "nominal":
        return None
    if not takes_simulated_pvalue(key):
        unknowns = "variances of the groups" if hypothesis_of(key) == "means" else "mean and variance of the data"
        raise InputError(
            f"this test has no simulated p-value, since its null distribution depends on the unknown {unknowns}. "
            "Leave out critical_values."
        )
    return (
        whole_number("replications", given["replications"], 1, MOST_REPLICATIONS),
        whole_number("seed", given["seed"], 0, LARGEST_SEED),
    )


def _read(key: str, arguments: Sequence[Any], form: Form) -> tuple[list[str], list[int], Callable[..., Result]]:
    """Return the names and the sizes of the groups, and the function that gives a test's nominal result on them."""
    nan_policy = form.get("nan_policy", "raise")
    table = form.get("data"), form.get("value"), form.get("group")
    summaries = form.get("sizes"), form.get("means"), form.get("sds"), form.get("variances")
    if nan_policy not in ("raise", "omit"):
        raise InputError(f'nan_policy must be "raise" or "omit", but is {nan_policy!r}')
    if all(summary is None for summary in summaries):
        takes_ordinal = all(test.uses_only_order for test in tests_in(PROCEDURES[key]))
        groups = read_groups(arguments, *table, omits_missing=nan_policy == "omit", takes_ordinal=takes_ordinal)
        return (
            [name for name, _ in groups],
            [len(values) for _, values in groups],
            partial(on_groups, key, groups=groups),
        )
    if not takes_moments(key):
        raise InputError("this test needs the observations; sizes, means and SDs are not enough")
    if arguments or any(part is not None for part in table):
        raise InputError("give either the observations or their summaries, not both")
    needs_means = any(test.hypothesis == "means" for test in tests_in(PROCEDURES[key]))
    moments = read_moments(*summaries, needs_means=needs_means)
    return (
        [group.name for group in moments],
        [group.size for group in moments],
        partial(on_moments, key, groups=moments),
    )
