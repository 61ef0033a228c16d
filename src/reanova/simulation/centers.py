"""The population trimmed mean or median of a standardised distribution is computed without random numbers."""

import math
from collections.abc import Callable
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np

from reanova.errors import InputError
from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.scores import ONE_IN
from reanova.simulation import transformed_normals as normals
from reanova.simulation.distributions import Distribution
from reanova.simulation.families import rating_shares, standardised_ratings
from reanova.simulation.scipy_distributions import SciPyDistribution

Quantile = Callable[[float], float]

LOWER, UPPER = 1 / ONE_IN, 1 - 1 / ONE_IN
SYMMETRIC = ("normal", "uniform", "laplace", "logistic", "t", "contaminated_normal")
SCIPY_NAMES = {
    "exponential": "expon",
    "chi_square": "chi2",
    "gamma": "gamma",
    "beta": "beta",
    "weibull": "weibull_min",
    "skew_normal": "skewnorm",
}
# A discrete distribution with more values than this between its quantiles is integrated like a continuous one.
MOST_STEPS = 1_000_000
ROUNDING_OF_SUMS = 1e-12


@lru_cache(maxsize=1024)
def center_of(shape: Distribution | SciPyDistribution, center: str) -> float:
    """Return the "mean", "trimmed_mean" or "median" of the values that the distribution draws."""
    if center == "mean":
        return 0.0
    if isinstance(shape, SciPyDistribution):
        return (_center_from_scipy(shape.source, center) - shape.mean) / shape.sd
    value = _center_of_family(shape.family, shape.parameters, center)
    return -value if shape.is_mirrored else value


def _center_of_family(family: str, parameters: tuple[float, ...], center: str) -> float:
    if family in SYMMETRIC:
        return 0.0
    if family == "discrete":
        return _center_of_steps(standardised_ratings(parameters), np.cumsum(rating_shares(parameters)), center)
    if family in QUANTILES:
        return _center_of_quantile(QUANTILES[family](*parameters), center)
    from scipy import stats

    frozen = getattr(stats, SCIPY_NAMES[family])(*parameters)
    return float((_center_of_quantile(frozen.ppf, center) - frozen.mean()) / frozen.std())


def _center_from_scipy(source: Any, center: str) -> float:
    quantile = getattr(source, "ppf", None) or getattr(source, "icdf", None)
    if quantile is None:
        raise InputError(f"center='{center}' needs a distribution with a quantile function, ppf or icdf.")
    low, high = float(quantile(LOWER)), float(quantile(UPPER))
    is_discrete = not hasattr(source, "pdf") or source.pdf(low) == math.inf  # SciPy's newer classes all have a pdf
    values = getattr(getattr(source, "dist", source), "xk", None)  # where the user listed them
    if values is None and is_discrete and high - low < MOST_STEPS:
        values = np.arange(low, high + 1)
    if values is None:
        return _center_of_quantile(quantile, center)
    return _center_of_steps(values, source.cdf(values), center)


def _center_of_quantile(quantile: Quantile, center: str) -> float:
    from scipy.integrate import quad

    if center == "median":
        return float(quantile(0.5))
    # With full_output, quad does not warn where rounding keeps it from the last digits.
    integral = quad(quantile, LOWER, UPPER, epsabs=0, epsrel=1e-11, limit=100, full_output=True)[0]
    return float(integral) / (UPPER - LOWER)


def _center_of_steps(values: Vector, cumulative: Vector, center: str) -> float:
    """Return the center of a discrete distribution. A median between two values lies halfway, as in a sample."""
    if center == "median":
        return float(values[np.searchsorted(cumulative, [0.5 - ROUNDING_OF_SUMS, 0.5 + ROUNDING_OF_SUMS])].mean())
    return float(values @ np.diff(np.clip(cumulative, LOWER, UPPER), prepend=LOWER)) / (UPPER - LOWER)


def _g_and_h_quantile(g: float, h: float = 0.0) -> Quantile:
    from scipy.special import ndtri

    return lambda p: float(normals.g_and_h_of(ndtri(np.array([p])), g, h)[0])


def _fernandez_steel_quantile(xi: float) -> Quantile:
    from scipy.special import ndtri

    mean, left_share = math.sqrt(2 / math.pi) * (xi - 1 / xi), 1 / (1 + xi**2)
    sd = math.sqrt(xi**2 - 1 + xi**-2 - mean**2)

    def quantile(p: float) -> float:
        value = ndtri(p / left_share / 2) / xi if p < left_share else -xi * ndtri((1 - p) / (1 - left_share) / 2)
        return float(value - mean) / sd

    return quantile


def _fleishman_quantile(skewness: float, excess_kurtosis: float) -> Quantile:
    """Return the inverse of the distribution function, since the cubic need not rise everywhere."""
    from scipy.optimize import brentq
    from scipy.special import ndtr

    b, c, d = normals.fleishman_coefficients(skewness, excess_kurtosis)
    cubic = np.polynomial.Polynomial([-c, b, c, d]).trim(1e-12)
    farthest = 10.0  # no normal variate lies beyond it

    def share_below(value: float) -> float:
        # The real part of a complex root only splits an interval in two, which does no harm.
        edges = np.sort([-farthest, *np.clip((cubic - value).roots().real, -farthest, farthest), farthest])
        return float(sum(ndtr(end) - ndtr(start) for start, end in pairwise(edges) if cubic((start + end) / 2) < value))

    # By Cantelli's inequality, the quantiles from 0.2 to 0.8 lie within two standard deviations of the mean.
    return lambda p: float(brentq(lambda value: share_below(value) - p, -2.1, 2.1, xtol=1e-13))


QUANTILES: dict[str, Callable[..., Quantile]] = {
    "lognormal": _g_and_h_quantile,
    "g_and_h": _g_and_h_quantile,
    "fernandez_steel": _fernandez_steel_quantile,
    "fleishman": _fleishman_quantile,
}
