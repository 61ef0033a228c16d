"""The power of tests on the papers' alternatives, by the ratio of the largest variance to the smallest."""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from reanova.papers.terms.contribution import Scope
from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.cross_design.designs import all_designs, author_of, contribution_of, scenarios_of
from reanova.toolkit.cross_design.entrants import Entrant

RATIOS = {"1": (0, 1), "up to 4": (1, 4), "4 to 10": (4, 10), "over 10": (10, math.inf)}


def alternatives(design: str, hypothesis: Hypothesis) -> list[Scenario]:
    """List the scenarios of a paper in which the null hypothesis is false."""
    return [setting for setting in scenarios_of(design) if not setting.is_null_for(hypothesis)]


def adjusted_alternatives(hypothesis: Hypothesis) -> dict[str, list[Scenario]]:
    """List by design the alternatives that get size-adjusted power."""
    scopes = {key: contribution_of(key).size_adjusted.get(hypothesis) for key in all_designs()}
    return {key: list(filter(scope, alternatives(key, hypothesis))) for key, scope in scopes.items() if scope}


class PowerRow(NamedTuple):
    """The mean power of each test in one range of variance ratios."""

    ratio: str
    alternatives: int
    powers: Sequence[float]  # one for each test


class Powers(NamedTuple):
    """The power of some tests of one hypothesis."""

    entrants: Sequence[Entrant]
    by_design: Mapping[str, Sequence[Scenario]]
    rates: Rates
    alpha: float = 0.05

    @property
    def is_adjusted(self) -> bool:
        return self.entrants[0].threshold == "size_adjusted"

    @property
    def authors(self) -> list[str]:
        return [author_of(design) for design, scenarios in self.by_design.items() if scenarios]

    def by_ratio(self) -> list[PowerRow]:
        """Average each test's power in each range of variance ratios, with the designs weighed equally."""
        rows = []
        for label, (low, high) in RATIOS.items():
            designs = self._within(lambda x: low < self._ratio(x) <= high and self._tells_apart(x))  # noqa: B023
            if designs:
                powers = [
                    fmean(fmean(self._power(x, test) for x in each) for each in designs) for test in self.entrants
                ]
                rows.append(PowerRow(label, sum(map(len, designs)), powers))
        return rows

    def shortfall(self, key: str, other_key: str, scope: Scope) -> tuple[float, float]:
        """Return how much less power one test has than another in the scope: on average, and at most."""
        first, other = (next(x for x in self.entrants if x.procedure == wanted) for wanted in (key, other_key))
        gaps = [[self._power(x, other) - self._power(x, first) for x in each] for each in self._within(scope)]
        return fmean(map(fmean, gaps)), max(map(max, gaps))

    def _within(self, scope: Scope) -> list[list[Scenario]]:
        return [kept for scenarios in self.by_design.values() if (kept := list(filter(scope, scenarios)))]

    def _tells_apart(self, setting: Scenario) -> bool:
        """Tell whether the tests differ here. With two groups, the robust tests of means are nearly all one test."""
        return self.entrants[0].hypothesis == "variances" or len(setting.sizes) > 2

    def _power(self, setting: Scenario, entrant: Entrant) -> float:
        return self.rates.rate(entrant.outcome(setting, self.alpha))

    @staticmethod
    def _ratio(setting: Scenario) -> float:
        return round(max(setting.variances) / min(setting.variances), 6)
