"""These checks refuse a design that cannot be simulated, before a number is drawn."""

import math
import numbers
import re
from collections.abc import Iterable, Sequence
from typing import cast

from reanova.errors import InputError, at, resolve
from reanova.procedures.catalogue import PROCEDURES, tests_in
from reanova.procedures.keys import AFTER, ALTERNATIVE_TESTS, OF_VARIANCES, OFFERED, SIMULATED
from reanova.simulation.scenarios import Scenario, Threshold, pattern

MOST_GROUPS = 1_000
MOST_OBSERVATIONS = 1_000_000  # in one data set
LARGEST_VALUE = 1e100
# A mean beyond this many standard deviations would swallow the digits of the errors.
FARTHEST_MEAN = 1e9
ALPHAS = {"nominal": (1e-10, 0.5), "simulated": (0.001, 0.5), "size_adjusted": (0.001, 0.5)}
CENTERS = ("mean", "trimmed_mean", "median")
DRAWS = ("values", "summaries")


def _numbers(name: str, values: Iterable[object]) -> tuple[float, ...]:
    if isinstance(values, str) or not isinstance(values, Iterable):
        raise InputError(f"{name} must be a list with one number per group, but is {values!r}.")
    result = []
    for value in values:
        if isinstance(value, bool) or not isinstance(value, numbers.Real) or not abs(float(value)) <= LARGEST_VALUE:
            raise InputError(f"{name} must be finite numbers of at most {LARGEST_VALUE:g}, but one is {value!r}.")
        result.append(float(value))
    if not 2 <= len(result) <= MOST_GROUPS:
        raise InputError(
            f"{name} must be given for 2 to {MOST_GROUPS:,} groups, but {pattern(result[:9])} has {len(result)}."
        )
    return tuple(result)


def checked_sizes(values: Iterable[object]) -> tuple[int, ...]:
    """Return the groups' sizes as whole numbers."""
    sizes = _numbers("sizes", values)
    if any(size < 1 or size % 1 for size in sizes) or max(sizes) < 2:
        raise InputError(f"sizes must be whole numbers of at least 1, and not all 1, but are {pattern(sizes)}.")
    if sum(sizes) > MOST_OBSERVATIONS:
        raise InputError(f"sizes {pattern(sizes)} pass the limit of {MOST_OBSERVATIONS:,} observations per data set.")
    return tuple(map(int, sizes))


def checked_variances(values: Iterable[object]) -> tuple[float, ...]:
    """Return the groups' variances, which must be positive."""
    variances = _numbers("variances", values)
    if min(variances) < 1 / LARGEST_VALUE:
        raise InputError(f"variances must be positive (at least {1 / LARGEST_VALUE:g}), but are {pattern(variances)}.")
    return variances


def checked_sds(values: Iterable[object], as_typed: bool = False) -> tuple[float, ...]:
    """Return the variances that these standard deviations stand for.

    With `as_typed` they are rounded, so that an SD of 0.1 in a study matches the variance 0.01 in its table.
    """
    sds, largest = _numbers("sds", values), math.sqrt(LARGEST_VALUE)
    if not 1 / largest <= min(sds) <= max(sds) <= largest:
        raise InputError(f"sds must be positive (from {1 / largest:g} to {largest:g}), but are {pattern(sds)}.")
    if as_typed:
        return tuple(float(f"{sd * sd:.15g}") for sd in sds)
    return tuple(sd**2 for sd in sds)


def checked_means(values: Iterable[object]) -> tuple[float, ...]:
    """Return the groups' means, which must be finite."""
    return tuple(mean + 0.0 for mean in _numbers("means", values))


def checked_procedure(name: object) -> str:
    """Return the key that a name stands for. `A_after_B` takes any test of means A and any test of variances B."""
    parts = re.fullmatch(r"(.+?)[\s_-]*after[\s_-]*(.+)", str(name), re.IGNORECASE)
    if parts is None:
        return resolve("procedure", name, PROCEDURES)
    with at(f"In '{name}'"):
        alternative = resolve("test of means", parts[1], ALTERNATIVE_TESTS)
        return alternative + AFTER + resolve("test of variances", parts[2], OF_VARIANCES)


def checked_threshold(name: object, procedures: Iterable[str] = ()) -> Threshold:
    """Return the kind of critical value that the name stands for, if it suits the procedures."""
    threshold = resolve("critical_values", name, ALPHAS)
    if threshold == "size_adjusted" and (sequential := [x for x in procedures if x in OFFERED and AFTER in x]):
        raise InputError(
            f"{sequential[0]} cannot be size-adjusted, since it chooses between two tests and so has no single "
            "statistic. Leave it out, or use nominal critical values."
        )
    return cast(Threshold, threshold)


def checked_center(name: object) -> str:
    """Return the measure of location that the name stands for, which a scenario's means then set."""
    return resolve("center", name, CENTERS)


def checked_draws(name: object, scenarios: Iterable[Scenario], procedures: Iterable[str]) -> str:
    """Return the kind of draws that the name stands for, if it suits the scenarios and the procedures.

    A procedure that is no key of ours is taken for a user's function.
    """
    draws = resolve("draws", name, DRAWS)
    if draws == "values":
        return draws
    remedy = "Leave out draws, or set it to 'values'."
    for shape in (shape for scenario in scenarios for shape in scenario.distributions):
        if shape not in ("normal", "mirrored_normal"):
            raise InputError(f"Summaries can be drawn only for normal data, but one distribution is {shape}. {remedy}")
    for key in procedures:
        if key not in SIMULATED or any(test.needs_values for test in tests_in(SIMULATED[key])):
            subject = key if key in SIMULATED else f"The function {key}"
            raise InputError(f"{subject} needs the values, but summaries are only means and variances. {remedy}")
    return draws


def checked_alpha(alpha: object, threshold: Threshold) -> float:
    """Return alpha as a number, if this kind of critical value is accurate at that level."""
    lowest, highest = ALPHAS[str(threshold)]
    if not isinstance(alpha, numbers.Real) or not lowest <= float(alpha) <= highest:
        raise InputError(
            f"alpha must lie from {lowest:g} to {highest:g} with {threshold} critical values, but is {alpha!r}."
        )
    return float(alpha)


def check_scenario(scenario: Scenario, procedures: Sequence[str]) -> None:
    """Refuse a scenario that does not suit itself or the procedures. A user's own function takes any size."""
    _, sizes, variances, means = scenario
    if not len(sizes) == len(variances) == len(means):
        raise InputError(
            "sizes, variances and means need one entry per group, "
            f"but have {len(sizes)}, {len(variances)} and {len(means)}."
        )
    if max(map(abs, means)) > FARTHEST_MEAN * math.sqrt(min(variances)):
        raise InputError(f"means {pattern(means)} lie more than {FARTHEST_MEAN:g} standard deviations from 0.")
    for key in filter(OFFERED.__contains__, procedures):
        fewest = max(test.smallest_group for test in tests_in(OFFERED[key]))
        if min(sizes) < fewest:
            raise InputError(f"{key} needs at least {fewest} values in every group, but sizes are {pattern(sizes)}.")
