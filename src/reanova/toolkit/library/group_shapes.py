"""The distributions given to `simulate` are either standardised or keep their own means and spreads."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from reanova.errors import InputError
from reanova.simulation import scipy_distributions as from_scipy
from reanova.simulation.distributions import distribution
from reanova.simulation.families import rating_moments, rating_shares
from reanova.simulation.scenarios import Scenario, pattern, scenario
from reanova.simulation.scipy_distributions import SciPyDistribution
from reanova.toolkit.library.design_checks import checked_means, checked_variances
from reanova.toolkit.library.per_group import caution

Shape = Any  # the name of one of our distributions, or one of SciPy's
Design = tuple[Scenario, dict[str, SciPyDistribution]]  # with SciPy's distributions by their names in the scenario
Numbers = Sequence[float] | None

# Moments that differ by less than this share of a standard deviation count as equal, since parameters get rounded.
NEGLIGIBLE = 0.005


def standardised_design(
    shapes: Sequence[Shape], sizes: Sequence[int], variances: Numbers, means: Numbers, draws: str
) -> Design:
    """Return the design in which each shape is standardised, and then gets its group's mean and variance."""
    drawn = [shape if isinstance(shape, str) else from_scipy.standardised(shape) for shape in shapes]
    if draws == "summaries":
        drawn = ["normal" if isinstance(each, SciPyDistribution) and each.is_normal else each for each in drawn]
    return _design(drawn, sizes, variances, means)


def unstandardised_design(shapes: Sequence[Shape], sizes: Sequence[int], threshold: object, draws: str) -> Design:
    """Return the design in which each distribution keeps its own mean and spread."""
    sources = [_in_scipy(shape) if isinstance(shape, str) else shape for shape in shapes]
    if threshold == "nominal" and draws == "values":
        # Values that are never rescaled keep their ties across groups exactly, and need no finite variance.
        return _design([from_scipy.unstandardised(source) for source in sources], sizes, None, None)
    means, variances = zip(*map(from_scipy.own_moments, sources))
    if not all(map(math.isfinite, means + variances)):
        raise InputError(
            f"The distributions have the variances {pattern(variances, 3)}. Without finite ones, only nominal "
            "critical values and draws='values' can be used."
        )
    return standardised_design(sources, sizes, checked_variances(variances), checked_means(means), draws)


def _design(
    drawn: Sequence[str | SciPyDistribution], sizes: Sequence[int], variances: Numbers, means: Numbers
) -> Design:
    names = [each if isinstance(each, str) else f"{each.name} in group {i}" for i, each in enumerate(drawn, 1)]
    scipy_by_name = {name: each for name, each in zip(names, drawn) if not isinstance(each, str)}
    return scenario(names, sizes, variances, means), scipy_by_name


def _in_scipy(name: str) -> Any:
    """Return SciPy's form of a named distribution, if the name leaves no doubt about its mean and spread."""
    from scipy import stats

    family, parameters, is_mirrored = distribution(name)
    if family == "normal":
        return stats.norm()
    if family == "discrete" and not is_mirrored:
        return stats.rv_discrete(name=name, values=(range(1, len(parameters) + 1), rating_shares(parameters)))
    raise InputError(
        f"standardize=False needs distributions with their own mean and spread, but '{name}' names only a shape. "
        "Give one of SciPy's, such as scipy.stats.expon(scale=2), or discrete(p1, p2, ...) for the ratings 1, 2, ..."
    )


class _OriginalMoments(NamedTuple):
    """A distribution has this mean and spread before it is standardised."""

    family: str  # "discrete" for all ratings and counts, whose units are never arbitrary
    mean: float = 0.0
    sd: float = 1.0
    is_placed: bool = False  # the user wrote a location or a scale


def _original_moments(shape: Shape) -> _OriginalMoments:
    if isinstance(shape, str):
        family, parameters, is_mirrored = distribution(shape)
        if family != "discrete" or is_mirrored:
            return _OriginalMoments(shape)
        mean, sd = rating_moments(parameters)
        return _OriginalMoments(family, mean + 1, sd)
    mean, variance = from_scipy.own_moments(shape)
    bare = from_scipy.standardised(shape)
    if not hasattr(shape, "rvs"):  # in SciPy's newer classes, location and scale are parameters like any other
        return _OriginalMoments(bare.name, mean, math.sqrt(variance), is_placed=True)
    family = "discrete" if hasattr(shape, "pmf") else bare.name.partition("(")[0]
    return _OriginalMoments(family, mean, math.sqrt(variance), (mean, math.sqrt(variance)) != (bare.mean, bare.sd))


def warn_of_lost_moments(shapes: Sequence[Shape], variances: Numbers, means: Numbers) -> None:
    """Warn if standardising removes a mean or a spread that the user may have meant, and no argument replaces it.

    Different families in their standard forms, such as norm() and expon(), are plainly meant as shapes.
    """
    groups = [_original_moments(shape) for shape in shapes]
    is_placed = any(group.is_placed for group in groups)
    tolerance = NEGLIGIBLE * min(group.sd for group in groups)
    loses_means = loses_sds = False
    for family in {group.family for group in groups}:
        _, original_means, original_sds, _ = zip(*(group for group in groups if is_placed or group.family == family))
        if max(original_means) - min(original_means) > tolerance:
            loses_means = True
        if (is_placed or family == "discrete") and max(original_sds) - min(original_sds) > tolerance:
            loses_sds = True
    # Even a scale that all groups share decides how large a difference of means is.
    if means and len(set(means)) > 1 and any(group.is_placed and abs(group.sd - 1) > NEGLIGIBLE for group in groups):
        loses_sds = True
    lost = []
    if loses_means and means is None:
        lost.append(f"the mean 0 in place of {pattern((group.mean for group in groups), 3)}")
    if loses_sds and variances is None:
        lost.append(f"the SD 1 in place of {pattern((group.sd for group in groups), 3)}")
    if lost:
        caution(
            f"The distributions are standardised, so every group has {', and '.join(lost)}. To keep their own means "
            "and spreads, pass standardize=False, without means, sds or variances. To use only their shapes, "
            "pass standardize=True."
        )
