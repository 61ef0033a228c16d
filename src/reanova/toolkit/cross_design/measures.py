"""How well tests keep their level on several designs.

A share of scenarios changes in jumps, which the plain jackknife misses. So each fold's jackknife deviation is rescaled
to that of an independent run and applied in both directions. The scatter of a measure over these replicas of the run
is its Monte Carlo error.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.papers.terms.contribution import Scope
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome, Scenario
from reanova.toolkit.cross_design.designs import scenarios_of
from reanova.toolkit.cross_design.entrants import Entrant

Array = NDArray[np.float64]

LIBERAL, STRICT = 0.5, 0.1  # Bradley's limits lie this fraction of alpha to either side of it


@dataclass(frozen=True)
class Measure:
    """A value on the run, and then on each replica. It is NaN where there is nothing to measure."""

    values: Array

    @property
    def value(self) -> float:
        """The measure's value on the run itself."""
        return float(self.values[0])

    @property
    def se(self) -> float:
        """The scatter of the replicas around the run's value, which includes the bias that noise gives a share."""
        moves = self.values[1:] - self.value
        moves = moves[~np.isnan(moves)]
        return math.sqrt(np.mean(moves**2)) if len(moves) else math.nan

    @property
    def is_missing(self) -> bool:
        """Whether no scenario was left to measure."""
        return math.isnan(self.value)

    def __sub__(self, other: "Measure") -> "Measure":
        return Measure(self.values - other.values)


class Level(NamedTuple):
    """A test's rate of rejections in one null scenario."""

    rate: Measure
    design: str
    scenario: Scenario


def _mean_where(values: Array | NDArray[np.bool_], is_counted: NDArray[np.bool_]) -> Array:
    """Average the counted values over the last axis. The mean is NaN where nothing is counted."""
    with np.errstate(invalid="ignore"):
        return np.asarray(np.sum(values, axis=-1, where=is_counted) / np.sum(is_counted, axis=-1))


def weighed_equally(measures: Iterable[Measure]) -> Measure:
    """Return the mean of the measures that are not missing."""
    values = np.column_stack([measure.values for measure in measures])
    return Measure(_mean_where(values, ~np.isnan(values) & ~np.isnan(values[0])))


def _with_replicas(rates: Rates, outcomes: Sequence[Outcome]) -> Array:
    """Return a column for each outcome, with its rate and below that its replicas."""
    observed = np.array([rates.rate(outcome) for outcome in outcomes])
    left_out = rates.leaving_out_folds(outcomes)
    moves = math.sqrt(len(left_out) - 1) * (left_out - observed)
    return np.vstack([observed, observed + moves, observed - moves])


class Trial:
    """The tests of one hypothesis on one design."""

    def __init__(self, design: str, entrants: Sequence[Entrant], rates: Rates, alpha: float) -> None:
        self.design, self.entrants, self.alpha = design, entrants, alpha
        self.hypothesis = entrants[0].hypothesis
        self.scenarios = scenarios_of(design)
        self.is_null = np.array([x.is_null_for(self.hypothesis) for x in self.scenarios])
        self.rates: dict[Entrant, Array] = {}
        self.undefined: dict[Entrant, int] = {}
        for entrant in entrants:
            outcomes = [entrant.outcome(setting, alpha) for setting in self.scenarios]
            self.rates[entrant] = _with_replicas(rates, outcomes)
            self.undefined[entrant] = sum(map(rates.undefined, outcomes))
        self._nulls: dict[Scope | None, NDArray[np.bool_]] = {None: self.is_null}

    def nulls(self, scope: Scope | None = None) -> NDArray[np.bool_]:
        """Mark which scenarios are null and in the scope."""
        if scope and scope not in self._nulls:
            self._nulls[scope] = self.is_null & np.array(list(map(scope, self.scenarios)))
        return self._nulls[scope]

    def _is_within(self, entrant: Entrant, limits: float) -> NDArray[np.bool_]:
        return np.asarray(np.abs(self.rates[entrant] / self.alpha - 1) <= limits + 1e-9)  # a limit itself is within

    def share(self, entrant: Entrant, limits: float = LIBERAL, scope: Scope | None = None) -> Measure:
        """Return the share of null scenarios in which the test's level is within the limits."""
        return Measure(_mean_where(self._is_within(entrant, limits), self.nulls(scope)))

    def share_too_high(self, entrant: Entrant, scope: Scope | None = None) -> Measure:
        """Return the share of null scenarios in which the test's level is above the liberal limits."""
        is_too_high = ~self._is_within(entrant, LIBERAL) & (self.rates[entrant] > self.alpha)
        return Measure(_mean_where(is_too_high, self.nulls(scope)))

    def share_too_low(self, entrant: Entrant) -> Measure:
        """Return the share of null scenarios in which the test's level is below the liberal limits."""
        return Measure(1 - self.share(entrant).values - self.share_too_high(entrant).values)

    def extreme_levels(self, entrant: Entrant) -> tuple[Level, Level]:
        """Return the test's lowest level and its highest."""
        places, levels = np.flatnonzero(self.is_null), self.rates[entrant][:, self.is_null]
        lowest, highest = (self.scenarios[places[i]] for i in (levels[0].argmin(), levels[0].argmax()))
        return (
            Level(Measure(levels.min(axis=1)), self.design, lowest),
            Level(Measure(levels.max(axis=1)), self.design, highest),
        )
