"""Distributions with mean 0 and variance 1, by name: `normal`, `t(5)`, `mirrored_beta(6, 1.5)`.

Each value takes its random numbers in turn, so a short draw is the start of a long one.
"""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError, resolve
from reanova.procedures.compiled import Vector, kernel

MIRRORED = "mirrored_"
SMALLEST_PARAMETER, LARGEST_PARAMETER = 0.02, 1e6


@kernel
def _normal(stream: Generator, values: Vector) -> None:
    for i in range(len(values)):
        values[i] = stream.standard_normal()


@kernel
def _exponential(stream: Generator, values: Vector) -> None:
    for i in range(len(values)):
        values[i] = stream.standard_exponential() - 1


@kernel
def _laplace(stream: Generator, values: Vector) -> None:
    for i in range(len(values)):
        values[i] = math.copysign(stream.standard_exponential() * math.sqrt(0.5), stream.random() - 0.5)


@kernel
def _contaminated_normal(stream: Generator, values: Vector, share: float, sd_ratio: float) -> None:
    usual_sd = 1 / math.sqrt(1 - share + share * sd_ratio**2)
    for i in range(len(values)):
        values[i] = stream.standard_normal() * (sd_ratio * usual_sd if stream.random() < share else usual_sd)


@kernel
def _fernandez_steel(stream: Generator, values: Vector, xi: float) -> None:
    """A half normal stretched by xi to the right, joined to one shrunk by xi to the left."""
    mean = math.sqrt(2 / math.pi) * (xi - 1 / xi)
    sd = math.sqrt(xi**2 - 1 + xi**-2 - mean**2)
    right_share, right, left, centre = xi**2 / (1 + xi**2), xi / sd, -1 / xi / sd, mean / sd
    for i in range(len(values)):
        values[i] = abs(stream.standard_normal()) * (right if stream.random() < right_share else left) - centre


def _standardise(variates: Vector, values: Vector, mean: float, variance: float) -> None:
    np.subtract(variates, mean, out=values)
    values *= variance**-0.5


def _uniform(stream: Generator, values: Vector) -> None:
    _standardise(stream.random(out=values), values, 1 / 2, 1 / 12)


def _t(stream: Generator, values: Vector, df: float) -> None:
    _standardise(stream.standard_t(df, len(values)), values, 0, df / (df - 2))


def _chi_square(stream: Generator, values: Vector, df: float) -> None:
    # With one or two degrees of freedom, these identities are several times faster than the gamma sampler.
    if df == 1:
        _normal(stream, values)
        _standardise(np.square(values, out=values), values, 1, 2)
    elif df == 2:
        _exponential(stream, values)
    else:
        _standardise(stream.chisquare(df, len(values)), values, df, 2 * df)


def _beta(stream: Generator, values: Vector, a: float, b: float) -> None:
    _standardise(stream.beta(a, b, len(values)), values, a / (a + b), a * b / (a + b) ** 2 / (a + b + 1))


def _weibull(stream: Generator, values: Vector, shape: float) -> None:
    mean = math.gamma(1 + 1 / shape)
    _standardise(stream.weibull(shape, len(values)), values, mean, math.gamma(1 + 2 / shape) - mean**2)


class Parameter(NamedTuple):
    name: str
    above: float = SMALLEST_PARAMETER
    below: float = LARGEST_PARAMETER


class Family(NamedTuple):
    fill: Callable[..., None]
    parameters: tuple[Parameter, ...] = ()


FAMILIES = {
    "normal": Family(_normal),
    "uniform": Family(_uniform),
    "exponential": Family(_exponential),
    "laplace": Family(_laplace),
    "t": Family(_t, (Parameter("df", above=2),)),
    "chi_square": Family(_chi_square, (Parameter("df"),)),
    "beta": Family(_beta, (Parameter("a"), Parameter("b"))),
    "weibull": Family(_weibull, (Parameter("shape", below=1000),)),
    "contaminated_normal": Family(_contaminated_normal, (Parameter("share", 0, 1), Parameter("sd_ratio"))),
    "fernandez_steel": Family(_fernandez_steel, (Parameter("xi"),)),
}


class Distribution(NamedTuple):
    family: str
    parameters: tuple[float, ...] = ()
    is_mirrored: bool = False

    @property
    def name(self) -> str:
        arguments = ", ".join(f"{parameter:.15g}" for parameter in self.parameters)
        return MIRRORED * self.is_mirrored + self.family + (f"({arguments})" if arguments else "")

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
    family = resolve("distribution", parts[2], FAMILIES)
    expected = FAMILIES[family].parameters
    usage = family + (f"({', '.join(parameter.name for parameter in expected)})" if expected else "")
    arguments = (parts[3] or "").strip()
    # Where commas are decimal marks, a semicolon or a space parts the parameters.
    texts = re.split(r";|,\s" if re.search(r";|,\s", arguments) else ",", arguments)
    try:
        values = tuple(float(text.replace(",", ".")) for text in texts) if arguments else ()
    except ValueError:
        raise InputError(f"The distribution '{name}' needs numbers, as in {usage}.") from None
    if len(values) != len(expected):
        raise InputError(f"The distribution '{name}' must be written {usage}, with a point as the decimal mark.")
    for value, (parameter, above, below) in zip(values, expected):
        if not above < value < below:
            raise InputError(
                f"In '{name}', {parameter} must lie above {above:g} and below {below:g}, "
                "so that the distribution can be standardised."
            )
    return Distribution(family, values, bool(parts[1]))
