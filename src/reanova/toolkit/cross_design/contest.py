"""The tests of one hypothesis over several designs: their standings, the best of them, and the papers' advice."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from reanova.papers.terms.contribution import Recommendation, Scope
from reanova.simulation.rates import Rates
from reanova.toolkit.cross_design.designs import all_designs, contribution_of
from reanova.toolkit.cross_design.entrants import Entrant, recommended
from reanova.toolkit.cross_design.measures import LIBERAL, STRICT, Level, Measure, Trial, weighed_equally

# A test is near the best, or far behind it, by the gap between their shares of null scenarios with the level kept.
NEAR, FAR = 0.05, 0.20
NEAR_BEST = "best or near best"


def place(gap: Measure) -> str:
    """Put a gap to the best test into words. One cut-off serves all tests, so a better test never ranks lower."""
    return NEAR_BEST if gap.value <= NEAR + 1e-9 else "behind" if gap.value <= FAR + 1e-9 else "far behind"


class Standing(NamedTuple):
    """A test's measures, with the designs weighed equally."""

    entrant: Entrant
    liberal: Measure
    too_high: Measure
    too_low: Measure
    strict: Measure
    lowest: Level
    highest: Level
    undefined: int


class Ranking(NamedTuple):
    """The share of some null scenarios in which each competing test is within the liberal limits, the best first."""

    shares: dict[Entrant, Measure]

    @property
    def best(self) -> Entrant:
        """The test with the largest share."""
        return next(iter(self.shares))

    def gap(self, entrant: Entrant) -> Measure:
        """Return how far the test is behind the best."""
        return self.shares[self.best] - self.shares[entrant]


class Placing(NamedTuple):
    """How a recommendation fares on some designs, going by the weakest of its tests."""

    share: Measure
    best: Entrant
    gap: Measure
    is_cautious: bool  # it misses the limits more often below than above

    @property
    def word(self) -> str:
        return place(self.gap)


class Contest:
    """Tests of one hypothesis at one alpha, on several designs."""

    def __init__(self, designs: Sequence[str], entrants: Sequence[Entrant], rates: Rates, alpha: float) -> None:
        self.hypothesis, self.entrants, self.alpha = entrants[0].hypothesis, list(entrants), alpha
        self.trials = [Trial(design, entrants, rates, alpha) for design in designs]

    def _standing(self, entrant: Entrant) -> Standing:
        lowest, highest = zip(*(trial.extreme_levels(entrant) for trial in self.trials if trial.is_null.any()))
        return Standing(
            entrant,
            weighed_equally(trial.share(entrant, LIBERAL) for trial in self.trials),
            weighed_equally(trial.share_too_high(entrant) for trial in self.trials),
            weighed_equally(trial.share_too_low(entrant) for trial in self.trials),
            weighed_equally(trial.share(entrant, STRICT) for trial in self.trials),
            min(lowest, key=lambda level: level.rate.value),
            max(highest, key=lambda level: level.rate.value),
            sum(trial.undefined[entrant] for trial in self.trials),
        )

    @cached_property
    def standings(self) -> list[Standing]:
        """The measures of every test, in order of its share within the liberal limits."""
        return sorted(map(self._standing, self.entrants), key=lambda standing: -standing.liberal.value)

    def ranking(
        self,
        scope: Scope | None = None,
        trials: Sequence[Trial] = (),
        minds_too_few: bool = True,
        also: Sequence[Entrant] = (),
    ) -> Ranking:
        """Rank the competing tests, and `also` these, on the null scenarios in the scope, by default of all designs."""

        def kept(trial: Trial, entrant: Entrant) -> Measure:
            if minds_too_few:
                return trial.share(entrant, LIBERAL, scope)
            return Measure(1 - trial.share_too_high(entrant, scope).values)

        competing = (entrant for entrant in self.entrants if entrant.competes or entrant in also)
        shares = {x: weighed_equally(kept(trial, x) for trial in trials or self.trials) for x in competing}
        return Ranking(dict(sorted(shares.items(), key=lambda item: -item[1].value)))

    @property
    def recommendations(self) -> list[tuple[str, Recommendation]]:
        """Every paper's advice on this hypothesis, each with the paper's key."""
        advice = ((key, each) for key in all_designs() for each in contribution_of(key).recommendations)
        return [(key, each) for key, each in advice if recommended(each)[0].hypothesis == self.hypothesis]

    def verdict(self, paper: str, advice: Recommendation, at_home: bool) -> Placing:
        """Try a recommendation in its own scope and by its own criterion, on its paper's design or on the others."""
        trials = [trial for trial in self.trials if (trial.design == paper) == at_home]
        ranking = self.ranking(advice.applies, trials, advice.minds_too_few, also=recommended(advice))
        weakest = min(recommended(advice), key=lambda entrant: ranking.shares[entrant].value)
        share = ranking.shares[weakest]
        too_high = weighed_equally(trial.share_too_high(weakest, advice.applies) for trial in trials)
        return Placing(share, ranking.best, ranking.gap(weakest), too_high.value < (1 - share.value) / 2)

    def null_count(self, scope: Scope | None = None) -> int:
        """Count the null scenarios in the scope, over all designs."""
        return sum(int(trial.nulls(scope).sum()) for trial in self.trials)
