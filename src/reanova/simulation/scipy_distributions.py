"""A user's SciPy distribution is either standardised like our own or left as it is."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError
from reanova.procedures.compiler.compiled import Vector


@dataclass(frozen=True, eq=False)
class SciPyDistribution:
    name: str  # keys the stream, so it holds only what is the same in every run
    source: Any  # SciPy's object
    mean: float  # is subtracted from its draws
    sd: float  # then divides them
    has_ties = True  # it may have, and allowing for them does no harm

    @property
    def is_normal(self) -> bool:
        return self.name in ("scipy.norm", "scipy.norm()", "scipy.Normal", "scipy.StandardNormal")

    def fill(self, stream: Generator, values: Vector) -> None:
        if hasattr(self.source, "rvs"):
            draws = self.source.rvs(size=len(values), random_state=stream)
        else:
            draws = self.source.sample(len(values), rng=stream)
        np.multiply(draws - self.mean, 1 / self.sd, out=values)
        if not np.isfinite(values).all():
            raise InputError(f"The distribution {self.name} gave a value that is not finite.")


def is_from_scipy(candidate: object) -> bool:
    """Tell whether an object is drawn from like `stats.gamma(2)` or like `stats.Normal()`."""
    return hasattr(candidate, "rvs") or (hasattr(candidate, "sample") and hasattr(candidate, "variance"))


def standardised(given: Any) -> SciPyDistribution:
    """Return the distribution with mean 0 and variance 1. The location and scale of a frozen one change no draw."""
    mean, variance = own_moments(given)
    if not (math.isfinite(mean) and 0 < variance < math.inf):
        raise InputError(
            f"The distribution {_family_name(given)} cannot be standardised: its mean is {mean:g} and its variance "
            f"{variance:g}. If its parameters are right, pass standardize=False to draw from it as it is."
        )
    name, bare = _without_location_and_scale(given)
    mean, variance = own_moments(bare)
    return SciPyDistribution(name, bare, mean, math.sqrt(variance))


def unstandardised(given: Any) -> SciPyDistribution:
    """Return the distribution as it is, with the stream that it has when standardised."""
    own_moments(given)  # refuses several variables, and missing parameters
    name, _ = _without_location_and_scale(given)
    if hasattr(given, "support") and np.isnan(given.support()).any():
        raise InputError(f"The distribution {name} has a parameter outside its range, such as a negative scale.")
    return SciPyDistribution(name, given, 0.0, 1.0)


def own_moments(given: Any) -> tuple[float, float]:
    """Return the mean and the variance of one of SciPy's distributions. They need not be finite."""
    try:
        return float(given.mean()), float(given.var() if hasattr(given, "rvs") else given.variance())
    except (TypeError, AttributeError):
        raise InputError(
            f"The distribution {_family_name(given)} needs one variable, and one number for each parameter, "
            "like stats.gamma(2)."
        ) from None


def _family_name(given: Any) -> str:
    if not hasattr(given, "rvs"):
        return f"scipy.{type(given).__name__}"
    family = getattr(given, "dist", given)
    return f"scipy.{getattr(family, 'name', type(family).__name__)}"


def _without_location_and_scale(given: Any) -> tuple[str, Any]:
    """Return a name with the shape parameters, and the distribution frozen with those alone."""
    if not (hasattr(given, "rvs") and hasattr(given, "dist")):
        return _family_name(given), given
    parameters = (given.dist.shapes or "").replace(",", " ").split()
    by_name = {**dict(zip(parameters, given.args)), **given.kwds}
    shapes = [by_name[parameter] for parameter in parameters]
    numbers = ", ".join(f"{number:.15g}" for shape in shapes for number in np.ravel(shape))
    return f"{_family_name(given)}({numbers})", given.dist(*shapes)
