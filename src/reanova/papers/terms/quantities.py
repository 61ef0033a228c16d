"""How a printed number follows from simulated rates, and how much it varies from run to run."""

import math
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.simulation.rates import Rates, RunSize, jackknife_se
from reanova.simulation.scenarios import Outcome

Array = NDArray[np.float64]


class Estimate(NamedTuple):
    """Our value of a quantity, with its standard error in our run and in a run like the paper's."""

    value: float
    se: float = 0.0
    se_published: float = 0.0
    # For a rate: the data sets behind the paper's value and ours, for an exact tail near 0 and 1.
    trials: tuple[float, float] | None = None
    # For a printed value that is far from normal: the chance that a run like the paper's gives at most x.
    cdf: Callable[[float], float] | None = None
    # The value without each fold of our run in turn, which shows how it varies together with other values.
    leaving_out_folds: Array = np.zeros(1)

    @property
    def fold_deviations(self) -> Array:
        """The values without each fold, less their mean."""
        return np.asarray(self.leaving_out_folds - np.mean(self.leaving_out_folds))


@dataclass(frozen=True)
class Quantity:
    """Something that a paper prints, and that we can compute."""

    is_rate: ClassVar[bool] = True  # a proportion, which some papers print in percent

    @property
    def outcomes(self) -> tuple[Outcome, ...]:
        return ()

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        """Compute our value and its errors. `published_run` is the size of the paper's run."""
        raise NotImplementedError

    def describe(self) -> str:
        raise NotImplementedError


@dataclass(frozen=True)
class Exact(Quantity):
    """A value that involves no simulation. It is computed only when asked for."""

    is_rate: ClassVar[bool] = False
    description: str
    compute: Callable[[], float]

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        return Estimate(float(self.compute()))

    def describe(self) -> str:
        return self.description


@dataclass(frozen=True)
class OfRates(Quantity):
    """A function of rates. The paper simulated each scenario afresh; ours share their draws."""

    terms: tuple[Outcome, ...]
    summary: ClassVar[str] = "mean"

    @property
    def outcomes(self) -> tuple[Outcome, ...]:
        return self.terms

    @property
    def alphas(self) -> Array:
        """The nominal level of each term."""
        return np.array([outcome.alpha for outcome in self.terms])

    def describe(self) -> str:
        scenario, procedure, threshold, _ = self.terms[0]
        test = procedure + {"nominal": "", "size_adjusted": ", size-adjusted"}.get(
            str(threshold),
            ", simulated critical value" if threshold == "simulated" else f" above {threshold}",
        )
        if len(self.terms) == 1:
            return f"{test}: {scenario.describe()}"
        return f"{test}: {self.summary} over {len(self.terms)} scenarios, such as {scenario.describe()}"

    def weighted_sum(self, weights: Iterable[float], rates: Rates, published_run: RunSize) -> Estimate:
        """Estimate the sum of the terms' rates with these weights."""
        merged: dict[Outcome, float] = Counter()  # type: ignore[assignment]
        for outcome, weight in zip(self.terms, weights, strict=True):
            merged[outcome] += weight
        value = sum(weight * rates.rate(outcome) for outcome, weight in merged.items())
        published = sum(weight**2 * rates.variance(outcome, published_run) for outcome, weight in merged.items())
        left_out = rates.leaving_out_folds(list(merged)) @ np.array(list(merged.values()))
        if len(merged) == 1:
            se = abs(sum(merged.values())) * math.sqrt(rates.variance(self.terms[0]))
        else:
            se = jackknife_se(left_out)
        return Estimate(value, se, math.sqrt(published), leaving_out_folds=left_out)


@dataclass(frozen=True)
class MeanRate(OfRates):
    """A rejection rate, or the mean of several. `run` is given where it is not the paper's usual one."""

    run: RunSize | None = None

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        run = self.run or published_run
        count = len(self.terms)
        estimate = self.weighted_sum([1 / count] * count, rates, run)
        trials = (run.replications * len(set(self.terms)), rates.run_size(self.terms[0]).replications)
        return estimate._replace(value=min(estimate.value, 1.0), trials=trials)


def rate(*outcomes: Outcome) -> MeanRate:
    """Return the mean rate of these outcomes. They are sorted, so that a rate printed twice is the same quantity."""
    return MeanRate(tuple(sorted(outcomes)))


@dataclass(frozen=True)
class MeanAbsoluteDeviation(OfRates):
    """The mean of |rate - alpha|. Noise inflates it, so this is its expectation in a run like the paper's."""

    summary: ClassVar[str] = "mean distance from the nominal level"

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        published = np.array([rates.variance(outcome, published_run) for outcome in self.terms])
        ours = np.array([rates.variance(outcome) for outcome in self.terms])
        added_noise = np.sqrt(np.maximum(published - ours, 0))  # our rates bring some of the noise themselves
        offsets = np.array([rates.rate(outcome) for outcome in self.terms]) - self.alphas
        variances = offsets**2 + published - _folded_mean(offsets, np.sqrt(published)) ** 2
        left_out = _folded_mean(rates.leaving_out_folds(self.terms) - self.alphas, added_noise).mean(axis=1)
        return Estimate(
            float(_folded_mean(offsets, added_noise).mean()),
            jackknife_se(left_out),
            math.sqrt(max(variances.sum(), 0)) / len(self.terms),
            leaving_out_folds=left_out,
        )


def _folded_mean(mean: Array, sd: Array) -> Array:
    """Return E|X| for normal X."""
    from scipy.special import erf

    ratio = mean / np.maximum(sd, 1e-12)
    return np.asarray(sd * math.sqrt(2 / math.pi) * np.exp(-(ratio**2) / 2) + mean * erf(ratio / math.sqrt(2)))
