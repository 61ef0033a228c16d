"""Each family of distributions has its parameters, and a sampler that draws it with mean 0 and variance 1.

Each value takes its random numbers in turn, so a short draw is the start of a long one.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError
from reanova.procedures.compiler.compiled import Vector
from reanova.simulation import transformed_normals as normals
from reanova.simulation.blocks import sampler

SMALLEST_PARAMETER, LARGEST_PARAMETER = 0.02, 1e6
# Printed probabilities, such as 0.33 three times, may miss a sum of 1 by this much.
ROUNDING_OF_PROBABILITIES = 0.0201


@sampler
def _exponential(stream: Generator, values: Vector) -> None:
    for i in range(len(values)):
        values[i] = stream.standard_exponential() - 1


@sampler
def _laplace(stream: Generator, values: Vector) -> None:
    for i in range(len(values)):
        values[i] = math.copysign(stream.standard_exponential() * math.sqrt(0.5), stream.random() - 0.5)


@sampler
def _contaminated_normal(stream: Generator, values: Vector, share: float, sd_ratio: float) -> None:
    usual_sd = 1 / math.sqrt(1 - share + share * sd_ratio**2)
    for i in range(len(values)):
        values[i] = stream.standard_normal() * (sd_ratio * usual_sd if stream.random() < share else usual_sd)


@sampler
def _fernandez_steel(stream: Generator, values: Vector, xi: float) -> None:
    """Draw from a half normal stretched by xi to the right, joined to one shrunk by xi to the left."""
    mean = math.sqrt(2 / math.pi) * (xi - 1 / xi)
    sd = math.sqrt(xi**2 - 1 + xi**-2 - mean**2)
    right_share, right, left, centre = xi**2 / (1 + xi**2), xi / sd, -1 / xi / sd, mean / sd
    for i in range(len(values)):
        values[i] = abs(stream.standard_normal()) * (right if stream.random() < right_share else left) - centre


@sampler
def _gammas(stream: Generator, values: Vector, shape: float) -> None:
    for i in range(len(values)):
        values[i] = stream.standard_gamma(shape)


@sampler
def _betas(stream: Generator, values: Vector, a: float, b: float) -> None:
    for i in range(len(values)):
        first = stream.standard_gamma(a)
        values[i] = first / (first + stream.standard_gamma(b))


@sampler
def _ts(stream: Generator, values: Vector, df: float) -> None:
    for i in range(len(values)):
        values[i] = math.sqrt(df / 2) * stream.standard_normal() / math.sqrt(stream.standard_gamma(df / 2))


def _standardise(variates: Vector, values: Vector, mean: float, variance: float) -> None:
    np.subtract(variates, mean, out=values)
    values *= variance**-0.5


def _uniform(stream: Generator, values: Vector) -> None:
    _standardise(stream.random(out=values), values, 1 / 2, 1 / 12)


def _t(stream: Generator, values: Vector, df: float) -> None:
    _ts(stream, values, df)
    _standardise(values, values, 0, df / (df - 2))


def _chi_square(stream: Generator, values: Vector, df: float) -> None:
    # With one or two degrees of freedom, these identities are several times faster than the gamma sampler.
    if df == 1:
        normals.normal(stream, values)
        _standardise(np.square(values, out=values), values, 1, 2)
    elif df == 2:
        _exponential(stream, values)
    else:
        _gamma(stream, values, df / 2)


def _beta(stream: Generator, values: Vector, a: float, b: float) -> None:
    if min(a, b) >= 1 and max(a, b) > 1:
        _betas(stream, values, a, b)
    else:
        values[:] = stream.beta(a, b, len(values))
    _standardise(values, values, a / (a + b), a * b / (a + b) ** 2 / (a + b + 1))


def _weibull(stream: Generator, values: Vector, shape: float) -> None:
    mean = math.gamma(1 + 1 / shape)
    _standardise(stream.weibull(shape, len(values)), values, mean, math.gamma(1 + 2 / shape) - mean**2)


def _gamma(stream: Generator, values: Vector, shape: float) -> None:
    if shape >= 1:
        _gammas(stream, values, shape)
    else:
        stream.standard_gamma(shape, out=values)
    _standardise(values, values, shape, shape)


def _logistic(stream: Generator, values: Vector) -> None:
    _standardise(stream.logistic(size=len(values)), values, 0, math.pi**2 / 3)


def rating_shares(probabilities: Sequence[float]) -> Vector:
    """Rescale probabilities that were rounded, so that they add up to 1."""
    return np.asarray(np.divide(probabilities, sum(probabilities)), dtype=np.float64)


def rating_moments(probabilities: Sequence[float]) -> tuple[float, float]:
    """Return the mean and the standard deviation of the ratings 0, 1, 2 and so on."""
    shares, ratings = rating_shares(probabilities), np.arange(len(probabilities))
    mean = float(shares @ ratings)
    return mean, math.sqrt(shares @ (ratings - mean) ** 2)


def standardised_ratings(probabilities: Sequence[float]) -> Vector:
    """Return the equally spaced values that have mean 0 and variance 1 with these probabilities."""
    mean, sd = rating_moments(probabilities)
    return (np.arange(len(probabilities)) - mean) / sd


def _discrete(stream: Generator, values: Vector, *probabilities: float) -> None:
    _choose(stream, values, standardised_ratings(probabilities), np.cumsum(rating_shares(probabilities)[:-1]))


@sampler
def _choose(stream: Generator, values: Vector, levels: Vector, boundaries: Vector) -> None:
    for i in range(len(values)):
        uniform, level = stream.random(), 0
        for j in range(len(boundaries)):
            level += uniform >= boundaries[j]
        values[i] = levels[level]


def _check_probabilities(*probabilities: float) -> None:
    if not all(0 <= probability < 1 for probability in probabilities) or np.count_nonzero(probabilities) < 2:
        raise InputError("each rating needs its probability, from 0 to below 1, and two or more must be possible")
    if abs(sum(probabilities) - 1) > ROUNDING_OF_PROBABILITIES:
        raise InputError(f"the probabilities must add up to 1, but give {sum(probabilities):g}")


class Parameter(NamedTuple):
    name: str
    above: float = SMALLEST_PARAMETER
    below: float = LARGEST_PARAMETER


class Family(NamedTuple):
    fill: Callable[..., None]
    parameters: tuple[Parameter, ...] | None = ()  # None for any number of them
    check: Callable[..., object] | None = None  # refuses parameters that do not go together


def _signed(name: str) -> Parameter:
    return Parameter(name, above=-LARGEST_PARAMETER)


FAMILIES = {
    "normal": Family(normals.normal),
    "uniform": Family(_uniform),
    "exponential": Family(_exponential),
    "laplace": Family(_laplace),
    "t": Family(_t, (Parameter("df", above=2),)),
    "chi_square": Family(_chi_square, (Parameter("df"),)),
    "beta": Family(_beta, (Parameter("a"), Parameter("b"))),
    "weibull": Family(_weibull, (Parameter("shape", below=1000),)),
    "contaminated_normal": Family(_contaminated_normal, (Parameter("share", 0, 1), Parameter("sd_ratio"))),
    "fernandez_steel": Family(_fernandez_steel, (Parameter("xi"),)),
    "lognormal": Family(normals.lognormal, (Parameter("sigma", 0, 5),)),
    "gamma": Family(_gamma, (Parameter("shape"),)),
    "logistic": Family(_logistic),
    "skew_normal": Family(normals.skew_normal, (_signed("shape"),)),
    "g_and_h": Family(normals.g_and_h, (_signed("g"), _signed("h")), normals.g_and_h_moments),
    "fleishman": Family(
        normals.fleishman, (_signed("skewness"), _signed("excess_kurtosis")), normals.fleishman_coefficients
    ),
    "discrete": Family(_discrete, None, _check_probabilities),
}
