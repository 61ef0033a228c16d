"""These distributions are functions of normal variates, and come with the constants that standardise them."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import product

import numpy as np
from numpy.random import Generator

from reanova.errors import InputError
from reanova.procedures.compiler.compiled import Vector
from reanova.simulation.blocks import sampler

NEGLIGIBLE_G = 1e-12
# Beyond this mean, nearly all values would round to one number once it is subtracted.
LARGEST_MEAN = 1e6


@sampler
def normal(stream: Generator, values: Vector) -> None:
    """Fill the values with standard normal variates."""
    for i in range(len(values)):
        values[i] = stream.standard_normal()


@sampler
def skew_normal(stream: Generator, values: Vector, shape: float) -> None:
    """Draw from Azzalini's distribution, a weighted sum of a half normal and a normal."""
    rest = 1 / math.sqrt(1 + shape**2)
    delta = shape * rest
    mean = delta * math.sqrt(2 / math.pi)
    per_sd = 1 / math.sqrt(1 - mean**2)
    for i in range(len(values)):
        values[i] = (delta * abs(stream.standard_normal()) + rest * stream.standard_normal() - mean) * per_sd


def lognormal(stream: Generator, values: Vector, sigma: float) -> None:
    """Draw exp(sigma Z), which once standardised is the g distribution."""
    g_and_h(stream, values, sigma, 0.0)


def g_and_h(stream: Generator, values: Vector, g: float, h: float) -> None:
    """Draw Tukey's (exp(g Z) - 1) / g × exp(h Z² / 2), whose first factor is Z where g is 0."""
    normal(stream, values)
    g_and_h_of(values, g, h)


def g_and_h_of(values: Vector, g: float, h: float) -> Vector:
    """Turn standard normal values into standardised g-and-h values, in place, and return them."""
    mean, sd = g_and_h_moments(g, h)
    tails = np.exp(h / 2 * values**2) if h else 1.0
    skewed = np.expm1(g * values) / g if abs(g) > NEGLIGIBLE_G else values
    np.multiply(skewed * tails - mean, 1 / sd, out=values)
    return values


def g_and_h_moments(g: float, h: float) -> tuple[float, float]:
    """Return the mean and the standard deviation of the g-and-h distribution before it is standardised."""
    if not 0 <= h < 0.5:
        raise InputError("h must be at least 0 and below 0.5, where the variance becomes infinite")
    if abs(g) <= NEGLIGIBLE_G:
        return 0.0, (1 - 2 * h) ** -0.75
    exponent = g**2 / (1 - 2 * h)
    if exponent > 300 or abs(mean := math.expm1(g**2 / (1 - h) / 2) / g / math.sqrt(1 - h)) > LARGEST_MEAN:
        raise InputError("the variance is too large for floating point")
    mean_square = (math.expm1(2 * exponent) - 2 * math.expm1(exponent / 2)) / g**2 / math.sqrt(1 - 2 * h)
    return mean, math.sqrt(mean_square - mean**2)


def fleishman(stream: Generator, values: Vector, skewness: float, excess_kurtosis: float) -> None:
    """Draw Fleishman's (1978) cubic, -c + b Z + c Z² + d Z³."""
    b, c, d = fleishman_coefficients(skewness, excess_kurtosis)
    normal(stream, values)
    np.subtract(((d * values + c) * values + b) * values, c, out=values)


@cache
def fleishman_coefficients(skewness: float, excess_kurtosis: float) -> tuple[float, float, float]:
    """Return b, c and d of the cubic that has these moments and is most correlated with Z."""
    from scipy.optimize import root

    def misfit(coefficients: Sequence[float] | Vector) -> list[float]:
        b, c, d = coefficients
        fourth = b * d + c**2 * (1 + b**2 + 28 * b * d) + d**2 * (12 + 48 * b * d + 141 * c**2 + 225 * d**2)
        return [
            b**2 + 6 * b * d + 2 * c**2 + 15 * d**2 - 1,
            2 * c * (b**2 + 24 * b * d + 105 * d**2 + 2) - skewness,
            24 * fourth - excess_kurtosis,
        ]

    if excess_kurtosis < skewness**2 - 2:
        raise InputError(f"no distribution has an excess kurtosis below skewness² − 2, here {skewness**2 - 2:g}")
    starts = product((1.0, 0.5, -0.5), (skewness / 6, skewness / 20), (0.0, 0.1, 0.3))
    found = [root(misfit, start, tol=1e-13).x for start in starts]
    solutions = [(float(b), float(c), float(d)) for b, c, d in found if max(map(abs, misfit((b, c, d)))) < 1e-9]
    if not solutions:
        raise InputError("no cubic of a normal variate has this skewness with this excess kurtosis")
    # Z and -Z are alike, so b and d may change their signs together. The correlation with Z is b + 3 d.
    solutions += [(-b, c, -d) for b, c, d in solutions]
    return max(solutions, key=lambda cubic: cubic[0] + 3 * cubic[2])
