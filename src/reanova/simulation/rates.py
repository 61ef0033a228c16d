"""Rejection rates and their Monte Carlo errors, from counts."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.simulation.counts import LOOSER, STRICTER, Counts
from reanova.simulation.scenarios import Outcome

# Had the undefined statistics all rejected, a rate would be higher by their share. A tenth of alpha is as far as
# Bradley's stringent criterion lets a level stray, so a smaller share hardly changes what a rate says of a test.
HARMLESS_SHARE_OF_ALPHA = 0.1


class RunSize(NamedTuple):
    """The data sets behind a rate, and the null data sets behind its critical value if that was simulated."""

    replications: float
    null_replications: float = math.inf


class _Totals(NamedTuple):
    """An outcome's counts over all folds, as plain numbers, with which a line of output is quickly made."""

    rejections: int
    near_threshold: int
    undefined: int
    size: RunSize


class Rates:
    """The counts of one run, by outcome."""

    def __init__(self, batches: Iterable[tuple[Sequence[Outcome], Counts]]) -> None:
        self._places: dict[Outcome, tuple[Counts, int]] = {}
        self._totals: dict[Outcome, _Totals] = {}
        for outcomes, counts in batches:
            self._places.update((outcome, (counts, index)) for index, outcome in enumerate(outcomes))
            replications = int(counts.replications.sum())
            null_replications = counts.null_replications.sum() + counts.added_null_replications
            sizes = [RunSize(replications, count) for count in null_replications.tolist()]
            totals = (counts.rejections.sum(axis=1), counts.near_threshold, counts.undefined)
            self._totals.update(zip(outcomes, map(_Totals, *(each.tolist() for each in totals), sizes)))

    def run_size(self, outcome: Outcome) -> RunSize:
        return self._totals[outcome].size

    def rate(self, outcome: Outcome) -> float:
        totals = self._totals[outcome]
        return totals.rejections / totals.size.replications

    def undefined(self, outcome: Outcome) -> int:
        """Count the data sets on which the procedure's statistic was undefined."""
        return self._totals[outcome].undefined

    def undefined_share(self, outcome: Outcome) -> float:
        return self.undefined(outcome) / self.run_size(outcome).replications

    def is_often_undefined(self, outcome: Outcome) -> bool:
        """Return whether the statistic was undefined on enough data sets to matter to the rate."""
        return self.undefined_share(outcome) > HARMLESS_SHARE_OF_ALPHA * outcome.alpha

    def variance(self, outcome: Outcome, size: RunSize | None = None) -> float:
        """Return the variance of the rate in a run of that size, by default this one.

        A simulated critical value has a true level that varies like a binomial proportion, and the rate
        follows that level with a slope which the counts near the threshold give.
        """
        totals = self._totals[outcome]
        replications, null_replications = size or totals.size
        rate, alpha = self.rate(outcome), outcome.alpha
        slope = totals.near_threshold / totals.size.replications / ((LOOSER - STRICTER) * alpha)
        return float(rate * (1 - rate) / replications + slope**2 * alpha * (1 - alpha) / null_replications)

    def leaving_out_folds(self, outcomes: Sequence[Outcome]) -> NDArray[np.float64]:
        """Return the rates without each fold in turn: one row per fold, one column per outcome."""
        rejections = np.array([counts.rejections[index] for counts, index in map(self._places.__getitem__, outcomes)])
        replications = self._places[outcomes[0]][0].replications
        return np.asarray((rejections.sum(axis=1) - rejections.T) / (replications.sum() - replications)[:, None])

    def columns(self, outcome: Outcome) -> dict[str, float]:
        """Return a rate as it is reported, with its error and counts."""
        return {
            "rate": self.rate(outcome),
            "se": math.sqrt(self.variance(outcome)),
            "undefined": self.undefined(outcome),
            "replications": self.run_size(outcome).replications,
        }


def jackknife_se(leaving_out_folds: NDArray[np.float64]) -> float:
    """Return the standard error of a function of rates. Folds are independent, though outcomes share their draws."""
    return math.sqrt((len(leaving_out_folds) - 1) * float(np.var(leaving_out_folds)))
