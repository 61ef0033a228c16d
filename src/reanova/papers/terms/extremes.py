"""Printed extremes. Each is one draw from a skewed distribution, and is judged against that distribution."""

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from reanova.papers.terms.quantities import Array, Estimate, OfRates
from reanova.simulation.rates import Rates, RunSize, jackknife_se


@dataclass(frozen=True)
class ExtremeStatistic(OfRates):
    """The lowest or highest of `draws` values of a statistic. The terms are its tails at ascending cut-offs."""

    is_rate: ClassVar[bool] = False
    draws: int
    is_highest: bool

    def describe(self) -> str:
        scenario, procedure, _, _ = self.terms[0]
        return f"{procedure}: the {'highest' if self.is_highest else 'lowest'} of {self.draws:,}, {scenario.describe()}"

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        from scipy.special import betaln

        cuts = np.array([outcome.threshold for outcome in self.terms], dtype=float)
        middles = (cuts[1:] + cuts[:-1]) / 2
        above = np.array([rates.rate(outcome) for outcome in self.terms])

        def masses(tails: Array) -> Array:
            return np.diff((1 - tails) ** self.draws if self.is_highest else 1 - tails**self.draws)

        def cdf(x: float) -> float:
            # The chance that no draw lies beyond x, given how many of our own data sets did.
            ours = rates.run_size(self.terms[0]).replications
            share = float(np.interp(x, cuts, above))
            beyond = ours * (share if self.is_highest else 1 - share) + 0.5
            none_beyond = math.exp(betaln(beyond, ours + 1 - beyond + self.draws) - betaln(beyond, ours + 1 - beyond))
            return none_beyond if self.is_highest else 1 - none_beyond

        mean = float(masses(above) @ middles)
        se = jackknife_se(masses(rates.leaving_out_folds(self.terms)) @ middles)
        return Estimate(mean, se, math.sqrt(masses(above) @ (middles - mean) ** 2), cdf=cdf)


@dataclass(frozen=True)
class LargestExcess(OfRates):
    """The largest of several rates less alpha. Noise inflates it, so this is its expectation in the paper's run."""

    summary: ClassVar[str] = "largest excess over the nominal level"

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        from scipy.special import ndtr

        sds = np.sqrt([rates.variance(outcome, published_run) for outcome in self.terms]) + 1e-9
        excesses = np.array([rates.rate(outcome) for outcome in self.terms]) - self.alphas
        cuts = np.linspace(excesses.max() - 8 * sds.max(), excesses.max() + 8 * sds.max(), 400)
        middles = (cuts[1:] + cuts[:-1]) / 2

        def masses(centres: Array) -> Array:
            below: Array = ndtr((cuts[:, None] - centres) / sds)
            return np.asarray(np.diff(below.prod(axis=1)))

        mean = float(masses(excesses) @ middles)
        left_out = rates.leaving_out_folds(self.terms) - self.alphas
        se = jackknife_se(np.array([masses(centres) @ middles for centres in left_out]))
        return Estimate(mean, se, math.sqrt(masses(excesses) @ (middles - mean) ** 2))
