"""Distributions with mean 0 and variance 1, by name: `normal`, `t(5)`, `mirrored_beta(6, 1.5)`.

Each value takes its random numbers in turn, so a short draw is the start of a long one.
"""

import math
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError, at, normalised, resolve
from reanova.procedures.compiled import Vector
from reanova.simulation import transformed_normals as normals
from reanova.simulation.blocks import sampler

MIRRORED = "mirrored_"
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
    """A half normal stretched by xi to the right, joined to one shrunk by xi to the left."""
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
    return np.array(probabilities) / sum(probabilities)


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
# Without spaces, hyphens or capitals. None of them is also used for another distribution.
OTHER_NAMES = {
    "normal": ("gaussian", "gauss", "norm", "standardnormal"),
    "uniform": ("rectangular", "unif"),
    "exponential": ("exp", "expon"),
    "laplace": ("doubleexponential", "doubleexp", "laplacian"),
    "t": ("student", "studentt", "student'st", "student’st", "studentst"),
    "chi_square": ("chisquared", "chisq", "chi2", "chi²", "χ2", "χ²"),
    "lognormal": ("lognorm", "lnorm"),
    "logistic": ("logis",),
    "skew_normal": ("skewnorm", "azzalini"),
    "g_and_h": ("gh", "g&h", "tukeygandh", "tukeygh"),
    "discrete": ("likert", "ratings", "ordinal"),
}


class Distribution(NamedTuple):
    family: str
    parameters: tuple[float, ...] = ()
    is_mirrored: bool = False

    @property
    def name(self) -> str:
        arguments = ", ".join(f"{parameter:.15g}" for parameter in self.parameters)
        return MIRRORED * self.is_mirrored + self.family + (f"({arguments})" if arguments else "")

    @property
    def has_ties(self) -> bool:
        return self.family == "discrete"

    def fill(self, stream: Generator, values: Vector) -> None:
        FAMILIES[self.family].fill(stream, values, *self.parameters)
        if self.is_mirrored:
            np.negative(values, out=values)


@cache
def distribution(name: str) -> Distribution:
    """The distribution that a name stands for, whatever its letter case and spacing."""
    parts = re.fullmatch(r"\s*(mirrored[\s_-]*)?([^()]*?)\s*(?:\(([^()]*)\))?\s*", name, re.IGNORECASE)
    if parts is None:
        raise InputError(f"Cannot read the distribution '{name}'. Write it like normal, t(5) or beta(6, 1.5).")
    family = _family(parts[2])
    _, expected, check = FAMILIES[family]
    names = ["p1", "p2", "..."] if expected is None else [parameter.name for parameter in expected]
    usage = family + (f"({', '.join(names)})" if names else "")
    try:
        values = tuple(map(_number, _parted(parts[3] or "")))
    except (ValueError, ZeroDivisionError):
        raise InputError(f"The distribution '{name}' needs numbers, as in {usage}.") from None
    if len(values) < 2 if expected is None else len(values) != len(expected):
        raise InputError(f"The distribution '{name}' must be written {usage}, with a point as the decimal mark.")
    for value, (parameter, above, below) in zip(values, expected or ()):
        if not above < value < below:
            raise InputError(
                f"In '{name}', {parameter} must lie above {above:g} and below {below:g}, "
                "so that the distribution can be standardised."
            )
    if check:
        with at(f"The distribution '{name}' cannot be simulated"):
            check(*values)
    return Distribution(family, values, bool(parts[1]))


def group_distributions(text: str, k: int) -> tuple[str, ...]:
    """The name of each of k groups' distributions, from one for all or from one for each: `normal:chi_square(2)`."""
    names = [distribution(part).name for part in re.split(r":(?![^()]*\))", text)]
    if len(names) not in (1, k):
        raise InputError(f"'{text}' names {len(names)} distributions for {k} groups. Give one, or one for each group.")
    return tuple(names * (k // len(names)))


def _family(name: str) -> str:
    letters = normalised(name).replace("_", "")
    meant = next((family for family, others in OTHER_NAMES.items() if letters in others), name)
    return resolve("distribution", meant, FAMILIES)


def _parted(arguments: str) -> Sequence[str]:
    """Where commas are decimal marks, a semicolon or a space parts the parameters."""
    if not re.search(r";|,\s", arguments.strip()):
        return arguments.split(",") if arguments.strip() else []
    texts = re.split(r";|,\s", arguments)
    return [part for text in texts for part in (text.split(",") if "." in text else [text])]


def _number(text: str) -> float:
    numerator, bar, denominator = text.replace(",", ".").replace("−", "-").partition("/")
    return float(numerator) / (float(denominator) if bar else 1) + 0.0  # + 0.0 turns -0.0 into 0.0
