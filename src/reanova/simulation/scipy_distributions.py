"""A user's SciPy distribution, standardised like our own."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError
from reanova.procedures.compiled import Vector


@dataclass(frozen=True, eq=False)
class SciPyDistribution:
    name: str  # keys the stream, so it holds only what is the same in every run
    source: Any  # SciPy's object, without any location and scale that it was frozen with
    mean: float
    sd: float
    has_ties = True  # it may have, and allowing for them does no harm

    def fill(self, stream: Generator, values: Vector) -> None:
        if hasattr(self.source, "rvs"):
            draws = self.source.rvs(size=len(values), random_state=stream)
        else:
            draws = self.source.sample(len(values), rng=stream)
        np.multiply(draws - self.mean, 1 / self.sd, out=values)
        if not np.isfinite(values).all():
            raise InputError(f"The distribution {self.name} gave a value that is not finite.")


def is_from_scipy(candidate: object) -> bool:
    """Whether it is drawn from like `stats.gamma(2)` or like `stats.Normal()`."""
    return hasattr(candidate, "rvs") or (hasattr(candidate, "sample") and hasattr(candidate, "variance"))


def standardised(given: Any) -> SciPyDistribution:
    """The distribution with mean 0 and variance 1. The location and scale of a frozen one change no draw."""
    if not hasattr(given, "rvs"):
        name = f"scipy.{type(given).__name__}"
        return SciPyDistribution(name, given, *_moments(name, given, "variance"))
    family = getattr(given, "dist", given)
    name = f"scipy.{getattr(family, 'name', type(family).__name__)}"
    moments = _moments(name, given, "var")
    if family is not given:
        parameters = (family.shapes or "").replace(",", " ").split()
        by_name = {**dict(zip(parameters, given.args)), **given.kwds}
        shapes = [by_name[parameter] for parameter in parameters]
        name += f"({', '.join(f'{number:.15g}' for shape in shapes for number in np.ravel(shape))})"
        given = family(*shapes)
        moments = _moments(name, given, "var")
    return SciPyDistribution(name, given, *moments)


def _moments(name: str, given: Any, variance_method: str) -> tuple[float, float]:
    try:
        mean, variance = float(given.mean()), float(getattr(given, variance_method)())
    except (TypeError, AttributeError):
        raise InputError(
            f"The distribution {name} needs one variable, and one number for each parameter, like stats.gamma(2)."
        ) from None
    if not (math.isfinite(mean) and 0 < variance < math.inf):
        raise InputError(
            f"The distribution {name} cannot be standardised: its mean is {mean:g} and its variance {variance:g}."
        )
    return mean, math.sqrt(variance)
