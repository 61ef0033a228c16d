"""The tests of one hypothesis over several designs: their standings, the best of them, and the papers' advice."""

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from reanova.cross_design.designs import is_balanced, is_skewed, is_small
from reanova.cross_design.entrants import RECOMMENDATIONS, Entrant, Recommendation
from reanova.cross_design.measures import LIBERAL, STRICT, Level, Measure, Scope, Trial, weighed_equally
from reanova.rates import Rates
from reanova.simulation.scenarios import Scenario

# Of the share of null scenarios within the liberal limits.
TIE = 0.05  # a test no further behind the best is tied with it
FAR_BEHIND = 0.20  # advice fails if its test is further behind the best
SAFE = 0.90


class Standing(NamedTuple):
    """A test's measures, with the designs weighed equally."""

    entrant: Entrant
    liberal: Measure
    strict: Measure
    lowest: Level
    highest: Level
    power_lost: Measure
    compared: Measure  # the share of alternatives behind `power_lost`
    undefined: int

    def fails_somewhere(self, alpha: float) -> bool:
        """Whether its level is clearly outside the liberal limits in some scenario."""
        return self.highest.rate.exceeds((1 + LIBERAL) * alpha) or self.lowest.rate.falls_short_of(
            (1 - LIBERAL) * alpha
        )


class Ranking(NamedTuple):
    """The share of some null scenarios in which each competing test is within the liberal limits, the best first."""

    shares: dict[Entrant, Measure]

    @property
    def best(self) -> Entrant:
        """The test with the largest share."""
        return next(iter(self.shares))

    def gap(self, entrant: Entrant) -> Measure:
        """How far the test is behind the best."""
        return self.shares[self.best] - self.shares[entrant]

    @property
    def leaders(self) -> list[Entrant]:
        """The best test and those tied with it, by name, since their order means nothing."""
        return sorted((x for x in self.shares if not self.gap(x).exceeds(TIE)), key=lambda x: x.name)

    @property
    def trailers(self) -> list[Entrant]:
        """All the other tests."""
        return sorted(self.shares.keys() - self.leaders, key=lambda x: x.name)


class Verdict(NamedTuple):
    """Of a recommendation on some designs, from the weakest of its tests."""

    share: Measure
    best: Entrant
    gap: Measure
    is_cautious: bool  # it misses the limits more often below than above

    @property
    def word(self) -> str:
        """The middle band is many errors wide, so that no seed turns advice that holds into advice that fails."""
        return "holds" if self.gap.value <= TIE else "holds in part" if self.gap.value <= FAR_BEHIND else "fails"


class Situation(NamedTuple):
    """What a user knows in advance."""

    is_small: bool
    is_balanced: bool
    is_skewed: bool

    def __call__(self, setting: Scenario) -> bool:
        return self == (is_small(setting), is_balanced(setting), is_skewed(setting))


SITUATIONS = [Situation(*answers) for answers in product((True, False), (True, False), (False, True))]


class Contest:
    """Tests of one hypothesis at one alpha, on several designs."""

    def __init__(self, designs: Sequence[str], entrants: Sequence[Entrant], rates: Rates, alpha: float) -> None:
        self.hypothesis, self.entrants, self.alpha = entrants[0].hypothesis, list(entrants), alpha
        self.trials = [Trial(design, entrants, rates, alpha) for design in designs]

    def _standing(self, entrant: Entrant) -> Standing:
        lowest, highest = zip(*(trial.extreme_levels(entrant) for trial in self.trials))
        lost, compared = zip(*(trial.power_lost(entrant) for trial in self.trials))
        return Standing(
            entrant,
            weighed_equally(trial.share(entrant, LIBERAL) for trial in self.trials),
            weighed_equally(trial.share(entrant, STRICT) for trial in self.trials),
            min(lowest, key=lambda level: level.rate.value),
            max(highest, key=lambda level: level.rate.value),
            weighed_equally(lost),
            weighed_equally(compared),
            sum(trial.undefined[entrant] for trial in self.trials),
        )

    @cached_property
    def standings(self) -> list[Standing]:
        """Every test, by its share within the liberal limits."""
        return sorted(map(self._standing, self.entrants), key=lambda standing: -standing.liberal.value)

    @property
    def has_no_safe_test(self) -> bool:
        """Whether every test clearly misses the liberal limits somewhere."""
        return all(standing.fails_somewhere(self.alpha) for standing in self.standings)

    def ranking(self, scope: Scope | None = None, trials: Sequence[Trial] = ()) -> Ranking:
        """On the null scenarios in the scope, by default of all designs."""
        shares = {
            entrant: weighed_equally(trial.share(entrant, LIBERAL, scope) for trial in trials or self.trials)
            for entrant in self.entrants
            if entrant.competes
        }
        return Ranking(dict(sorted(shares.items(), key=lambda item: -item[1].value)))

    @property
    def recommendations(self) -> list[Recommendation]:
        """The papers' advice on its hypothesis."""
        return [advice for advice in RECOMMENDATIONS if advice.entrants[0].hypothesis == self.hypothesis]

    def verdict(self, advice: Recommendation, at_home: bool) -> Verdict:
        """On the paper's own design, or else on all the others."""
        trials = [trial for trial in self.trials if (trial.design == advice.paper) == at_home]
        ranking = self.ranking(advice.applies, trials)
        weakest = min(advice.entrants, key=lambda entrant: ranking.shares[entrant].value)
        share = ranking.shares[weakest]
        too_high = weighed_equally(trial.share_too_high(weakest, advice.applies) for trial in trials)
        return Verdict(share, ranking.best, ranking.gap(weakest), too_high.value < (1 - share.value) / 2)

    def null_count(self, scope: Scope | None = None) -> int:
        """The number of null scenarios in the scope, over all designs."""
        return sum(int(trial.nulls(scope).sum()) for trial in self.trials)
