"""One printed value against one of ours. docs/method.md gives the reasoning."""

import math
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from reanova.audit.published import Printed
from reanova.papers.terms.quantities import Estimate

FAMILY_LEVEL = 0.05
# With fewer expected cases of the rarer result, in either run, the normal tail is too short.
FEWEST_FOR_NORMAL_TAIL = 25
SMALLEST_TAIL = 1e-300


class CellComparison(NamedTuple):
    """Our value beside a printed one, in the paper's unit. z is NaN if the cell is exact or illegible."""

    value: float = math.nan
    se: float = math.nan
    se_published: float = math.nan
    difference: float = math.nan  # published less ours
    z: float = math.nan
    agrees: bool = False


def bonferroni_bound(cells: int, family_level: float = FAMILY_LEVEL) -> float:
    """Return the |z| that any of so many cells passes by chance with at most this probability."""
    return -NormalDist().inv_cdf(family_level / 2 / max(cells, 1))


def compare(printed: Printed, estimate: Estimate, unit: float, bound: float, is_exact: bool = False) -> CellComparison:
    """Compare a printed value with our estimate. An exact value must agree to one unit of the last printed digit."""
    ours = CellComparison(unit * estimate.value, unit * estimate.se, unit * estimate.se_published)
    if printed.number is None:
        return ours
    difference = float(printed.number) - ours.value
    if printed.text.startswith("<" if difference > 0 else ">"):  # a printed bound that ours keeps has no z
        return ours._replace(agrees=True)
    if is_exact:
        return ours._replace(difference=difference, agrees=abs(difference) <= printed.last_digit * (1 + 1e-9))
    z = z_score(float(printed.number) / unit, printed.last_digit / unit, estimate)
    return ours._replace(difference=difference, z=z, agrees=abs(z) <= bound)


def z_score(published: float, last_digit: float, estimate: Estimate) -> float:
    """Return the published value less ours in standard errors, from an exact tail where the normal one fails."""
    if estimate.cdf:
        return NormalDist().inv_cdf(min(max(estimate.cdf(published), SMALLEST_TAIL), 1 - 1e-16))
    z = (published - estimate.value) / math.sqrt(estimate.se_published**2 + estimate.se**2 + last_digit**2 / 12)
    if estimate.trials is None or not 0 <= published <= 1:
        return z
    # A run whose error is not binomial counts as the binomial run with the same error.
    spread = estimate.value * (1 - estimate.value)
    theirs, ours = (
        spread / se**2 if spread and se else trials
        for se, trials in zip((estimate.se_published, estimate.se), estimate.trials, strict=True)
    )
    rarer = min(estimate.value, 1 - estimate.value)
    if rarer * min(theirs, ours) >= FEWEST_FOR_NORMAL_TAIL or rarer > 0.25:
        return z
    if estimate.value > 0.5:
        return -_exact_z(1 - published, last_digit, rarer, theirs, ours, far_off=-z)
    return _exact_z(published, last_digit, rarer, theirs, ours, far_off=z)


def _exact_z(published: float, last_digit: float, rate: float, theirs: float, ours: float, far_off: float) -> float:
    """Return z from the mid-p tail of the paper's count: beta-binomial, given our count and Jeffreys' prior."""
    # A run 100 times ours adds next to nothing to the variance, and a larger one only makes the sum long.
    trials = max(round(min(theirs, 100 * ours)), 1)
    a, b = rate * ours + 0.5, (1 - rate) * ours + 0.5
    # The counts that round to the printed value, or else the nearest one.
    nearest = round(published * trials)
    lowest = min(math.ceil((published - last_digit / 2) * trials), nearest)
    highest = max(math.floor((published + last_digit / 2) * trials), nearest)
    top = min(trials, 2 * highest + 100 + math.ceil((3 * a + 60) * trials / ours))
    # Each probability follows from the one before, which spares a table's job the import of SciPy.
    none = math.lgamma(trials + b) - math.lgamma(trials + a + b) + math.lgamma(a + b) - math.lgamma(b)
    counts = np.arange(top)
    steps = np.log((counts + a) / (counts + 1) * (trials - counts) / (trials - counts - 1 + b))
    mass = np.exp(none + np.append(0, np.cumsum(steps)))
    middle = mass[max(lowest, 0) : highest + 1].sum() / 2
    below, above = mass[: max(lowest, 0)].sum() + middle, mass[highest + 1 :].sum() + middle
    if min(below, above) < SMALLEST_TAIL:
        return far_off
    return NormalDist().inv_cdf(below) if below < above else -NormalDist().inv_cdf(above)
