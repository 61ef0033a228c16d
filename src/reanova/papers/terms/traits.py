"""What a user could know of a scenario in advance, and so what a recommendation may depend on."""

import math
from collections.abc import Callable
from functools import cache

from reanova.simulation.distributions import distribution
from reanova.simulation.families import rating_shares, standardised_ratings
from reanova.simulation.scenarios import Scenario

ROUNDING = 1e-9
HIGH_SKEWNESS = math.sqrt(2)  # that of chi-square(4)


def has_one_shape(setting: Scenario) -> bool:
    """Tell whether all groups come from one distribution, but for its mean and variance."""
    return len(set(setting.distributions)) == 1


def is_balanced(setting: Scenario) -> bool:
    """Tell whether all groups have one size."""
    return len(set(setting.sizes)) == 1


def is_normal(setting: Scenario) -> bool:
    """Tell whether all groups are normal."""
    return set(setting.distributions) == {"normal"}


def is_skewed(setting: Scenario) -> bool:
    """Tell whether any group is skewed."""
    return any(abs(skewness(name)) > ROUNDING for name in setting.distributions)


def is_highly_skewed(setting: Scenario) -> bool:
    """Tell whether any group is more skewed than chi-square(4), to either side."""
    return any(abs(skewness(name)) > HIGH_SKEWNESS + ROUNDING for name in setting.distributions)


@cache
def skewness(name: str) -> float:
    """Return the third standardised moment of a distribution. A symmetric one gets 0 even if it has no such moment."""
    shape = distribution(name)
    value = SKEWNESS[shape.family](*shape.parameters)
    return -value if shape.is_mirrored else value


def _from_raw_moments(first: float, second: float, third: float) -> float:
    return (third - 3 * first * second + 2 * first**3) / math.pow(second - first**2, 1.5)


def _fernandez_steel(xi: float) -> float:
    of_half_normal = {1: math.sqrt(2 / math.pi), 2: 1.0, 3: 2 * math.sqrt(2 / math.pi)}
    moments = (moment * (xi ** (r + 1) + (-1) ** r / xi ** (r + 1)) for r, moment in of_half_normal.items())
    return _from_raw_moments(*(moment / (xi + 1 / xi) for moment in moments))


def _skew_normal(shape: float) -> float:
    mean = math.sqrt(2 / math.pi) * shape / math.hypot(1, shape)
    return (4 - math.pi) / 2 * (mean / math.sqrt(1 - mean**2)) ** 3


def _g_and_h(g: float, h: float) -> float:
    def moment(r: int) -> float:
        terms = ((-1) ** i * math.comb(r, i) * math.expm1(((r - i) * g) ** 2 / 2 / (1 - r * h)) for i in range(r))
        return sum(terms) / g**r / math.sqrt(1 - r * h)

    if g == 0:
        return 0.0
    try:
        return _from_raw_moments(*map(moment, (1, 2, 3))) if h < 1 / 3 else math.copysign(math.inf, g)
    except OverflowError:
        return math.copysign(math.inf, g)


SYMMETRIC_FAMILIES = ("normal", "uniform", "laplace", "logistic", "t", "contaminated_normal")
SKEWNESS: dict[str, Callable[..., float]] = {
    **dict.fromkeys(SYMMETRIC_FAMILIES, lambda *parameters: 0.0),
    "exponential": lambda: 2.0,
    "chi_square": lambda df: math.sqrt(8 / df),
    "gamma": lambda shape: 2 / math.sqrt(shape),
    "beta": lambda a, b: 2 * (b - a) * math.sqrt((a + b + 1) / (a * b)) / (a + b + 2),
    "weibull": lambda shape: _from_raw_moments(*(math.gamma(1 + r / shape) for r in (1, 2, 3))),
    "lognormal": lambda sigma: (math.exp(sigma**2) + 2) * math.sqrt(math.expm1(sigma**2)),
    "fernandez_steel": _fernandez_steel,
    "skew_normal": _skew_normal,
    "g_and_h": _g_and_h,
    "fleishman": lambda skew, excess_kurtosis: skew,
    "discrete": lambda *probabilities: float(rating_shares(probabilities) @ standardised_ratings(probabilities) ** 3),
}
