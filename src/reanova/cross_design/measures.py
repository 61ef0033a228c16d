"""How well tests keep their level on several designs, and at what cost in power.

Each measure is computed on the run and on its replicas, and their scatter is its Monte Carlo error. A replica moves
all rates as leaving out one fold does, either way, but as far as a fresh run would. For a mean of rates this is the
jackknife. Unlike the jackknife it also suits a share of scenarios, which small moves leave unchanged.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.cross_design.designs import scenarios_of
from reanova.cross_design.entrants import Entrant
from reanova.procedures.catalogue import Hypothesis
from reanova.rates import Rates
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, Scenario

Array = NDArray[np.float64]
Scope = Callable[[Scenario], bool]

LIBERAL, STRICT = 0.5, 0.1  # Bradley's limits lie this fraction of alpha to either side of it
STANDARD_ERRORS = 2


@dataclass(frozen=True)
class Measure:
    """A value on the run, and then on each replica. It is NaN where there is nothing to measure."""

    values: Array

    @property
    def value(self) -> float:
        """On the run itself."""
        return float(self.values[0])

    @property
    def se(self) -> float:
        """Taken around the run's own value, so that it includes the bias that noise gives a share or a maximum."""
        moves = self.values[1:] - self.value
        moves = moves[~np.isnan(moves)]
        return math.sqrt(np.mean(moves**2)) if len(moves) else math.nan

    @property
    def is_missing(self) -> bool:
        """Whether no scenario was left to measure."""
        return math.isnan(self.value)

    def __sub__(self, other: "Measure") -> "Measure":
        return Measure(self.values - other.values)

    def exceeds(self, bound: float) -> bool:
        """Whether it lies above the bound beyond its Monte Carlo error."""
        return self.value - STANDARD_ERRORS * self.se > bound

    def falls_short_of(self, bound: float) -> bool:
        """Whether it lies below the bound beyond its Monte Carlo error."""
        return self.value + STANDARD_ERRORS * self.se < bound


class Level(NamedTuple):
    """A test's rate of rejections in one null scenario."""

    rate: Measure
    design: str
    scenario: Scenario


def _mean_where(values: Array | NDArray[np.bool_], is_counted: NDArray[np.bool_]) -> Array:
    """Over the last axis; NaN where nothing is counted."""
    with np.errstate(invalid="ignore"):
        return np.asarray(np.sum(values, axis=-1, where=is_counted) / np.sum(is_counted, axis=-1))


def weighed_equally(measures: Iterable[Measure]) -> Measure:
    """The mean of those that are not missing."""
    values = np.column_stack([measure.values for measure in measures])
    return Measure(_mean_where(values, ~np.isnan(values) & ~np.isnan(values[0])))


def _with_replicas(rates: Rates, outcomes: Sequence[Outcome]) -> Array:
    """One column for each outcome: its rate, and below that its replicas."""
    observed = np.array([rates.rate(outcome) for outcome in outcomes])
    left_out = rates.leaving_out_folds(outcomes)
    moves = math.sqrt(len(left_out) - 1) * (left_out - observed)
    return np.vstack([observed, observed + moves, observed - moves])


def _counterpart(setting: Scenario, hypothesis: Hypothesis) -> Hashable:
    """What an alternative shares with the null scenarios that tell whether a test keeps its level there."""
    if hypothesis == "means":
        return setting.distributions, setting.sizes, setting.variances
    # Some papers change a distribution's parameters along with its variance, or list null sizes in one order only.
    families = frozenset(distribution(name)._replace(parameters=()).name for name in setting.distributions)
    return families - {"normal"}, tuple(sorted(setting.sizes)), any(setting.means)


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
        """Which scenarios are null and in the scope."""
        if scope and scope not in self._nulls:
            self._nulls[scope] = self.is_null & np.array(list(map(scope, self.scenarios)))
        return self._nulls[scope]

    def _is_within(self, entrant: Entrant, limits: float) -> NDArray[np.bool_]:
        return np.asarray(np.abs(self.rates[entrant] / self.alpha - 1) <= limits + 1e-9)  # a limit itself is within

    def share(self, entrant: Entrant, limits: float = LIBERAL, scope: Scope | None = None) -> Measure:
        """The share of null scenarios in which the test's level is within the limits."""
        return Measure(_mean_where(self._is_within(entrant, limits), self.nulls(scope)))

    def share_too_high(self, entrant: Entrant, scope: Scope | None = None) -> Measure:
        """The share of null scenarios in which the test's level is above the liberal limits."""
        is_too_high = ~self._is_within(entrant, LIBERAL) & (self.rates[entrant] > self.alpha)
        return Measure(_mean_where(is_too_high, self.nulls(scope)))

    def extreme_levels(self, entrant: Entrant) -> tuple[Level, Level]:
        """The test's lowest level and its highest."""
        places, levels = np.flatnonzero(self.is_null), self.rates[entrant][:, self.is_null]
        lowest, highest = (self.scenarios[places[i]] for i in (levels[0].argmin(), levels[0].argmax()))
        return (
            Level(Measure(levels.min(axis=1)), self.design, lowest),
            Level(Measure(levels.max(axis=1)), self.design, highest),
        )

    @cached_property
    def _valid_power(self) -> dict[Entrant, Array]:
        """The power under each alternative, or NaN unless the test keeps its level in all the null counterparts."""
        numbers: dict[Hashable, int] = {}
        kinds = np.array([numbers.setdefault(_counterpart(x, self.hypothesis), len(numbers)) for x in self.scenarios])
        null_kinds, alternative_kinds = kinds[self.is_null], kinds[~self.is_null]
        power = {}
        for entrant, rates in self.rates.items():
            keeps_level = np.zeros((len(rates), len(numbers)), bool)
            keeps_level[:, null_kinds] = True
            replicas, nulls = np.nonzero(~self._is_within(entrant, LIBERAL)[:, self.is_null])
            keeps_level[replicas, null_kinds[nulls]] = False
            power[entrant] = np.where(keeps_level[:, alternative_kinds], rates[:, ~self.is_null], np.nan)
        return power

    def power_lost(self, entrant: Entrant) -> tuple[Measure, Measure]:
        """The mean power lost to the best test where both keep their level, and the share of such alternatives."""
        own = self._valid_power[entrant]
        best_rival = np.full_like(own, np.nan)
        for rival in self.entrants:
            if rival.competes and rival != entrant:
                np.fmax(best_rival, self._valid_power[rival], out=best_rival)
        lost = np.maximum(best_rival - own, 0)
        is_compared = ~np.isnan(lost)
        return Measure(_mean_where(lost, is_compared)), Measure(_mean_where(is_compared, np.ones(own.shape[1], bool)))
