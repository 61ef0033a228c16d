"""Picking the candidate that fits a table best: screens on few replications, and then a test on fresh draws."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from reanova.audit.search.candidates import Candidate
from reanova.audit.search.judge import FEWEST_VALUES, Fit, Judge
from reanova.audit.search.simulator import Simulator, can_simulate
from reanova.audit.search.values import Scope, Value
from reanova.simulation.blocks import Run
from reanova.simulation.rates import Rates

# From the simplest slip to the one with the most freedom to fit by chance.
CAUSES = (
    *("sds_for_variances", "variances_for_sds", "reversed_order", "swapped_columns", "swapped_rows", "shifted_rows"),
    *("other_alpha", "not_centered", "other_test", "other_distribution", "other_number"),
)
TUNABLE = ("other_distribution", "other_number")
FIRST_SCREEN, SECOND_SCREEN = 2_000, 20_000  # replications
CONFIRMED_TOGETHER, MOST_CONFIRMED = 6, 18
FEWEST_FOR_ONE_TEST = 5
ALIKE = 4  # in the sum of squared z, for each test: two fits that differ by less cannot be told apart

Proposer = Callable[[Sequence[Value], Judge], Iterable[Candidate]]


class Winner(NamedTuple):
    candidate: Candidate
    fit: Fit
    rates: Rates  # of the fresh draws that confirmed it
    alike: list[Candidate]


class Screening(NamedTuple):
    """The choice among candidates, in one state of the search."""

    judge: Judge
    simulator: Simulator
    tried: set[object]  # which it adds to

    def best(self, table: Sequence[Value], proposers: Sequence[Proposer]) -> Winner | None:
        """Return the candidate that fits a table best."""
        judge, simulator = self.judge, self.simulator
        if len(judge.deviating(table)) < 2:
            return None
        candidates = [candidate for propose in proposers for candidate in propose(table, judge)]
        self.tried.update((x.story, x.scope.values) for x in candidates)
        run, later = simulator.screening(FIRST_SCREEN), 2 * len(judge.deviating(table)) * simulator.run.replications
        candidates, rates = self.simulate(
            candidates, judge.probes, run, f"Screening {len(candidates):,} candidates", later
        )
        candidates = [x for x in candidates if judge.passes_probes(x.quantity, x.scope, rates)]
        for screen in dict.fromkeys([run, simulator.screening(SECOND_SCREEN)]):
            candidates = [
                candidate for candidate, _ in self._fitting(table, candidates, screen, "Narrowing them down")[0]
            ]
        for start in range(0, min(len(candidates), MOST_CONFIRMED), CONFIRMED_TOGETHER):
            fitting, rates = self._fitting(
                table, candidates[start : start + CONFIRMED_TOGETHER], simulator.fresh, "Confirming"
            )
            if fitting:
                (best, fit), *others = fitting
                return Winner(best, fit, rates, [x for x, its_fit in others if _are_alike(its_fit, fit, best)])
        return None

    def simulate(
        self,
        candidates: Sequence[Candidate],
        values: Callable[[Scope], Sequence[Value]],
        run: Run,
        label: str,
        later: float = 0,
    ) -> tuple[list[Candidate], Rates]:
        """Simulate what these values of each candidate stand for, and drop the candidates that are impossible."""
        possible, outcomes = [], []
        for candidate in candidates:
            changed = (new for x in values(candidate.scope) if (new := candidate.quantity(x)) != self.judge.quantity(x))
            needed = [outcome for quantity in changed for outcome in quantity.outcomes]
            if all(map(can_simulate, needed)):
                possible.append(candidate)
                outcomes += needed
        return possible, self.simulator.rates(outcomes, run, label, later)

    def _fitting(
        self, table: Sequence[Value], candidates: Sequence[Candidate], run: Run, label: str
    ) -> tuple[list[tuple[Candidate, Fit]], Rates]:
        """Keep the candidates that fit their whole scope, the best first, and among equals the simplest."""
        candidates, rates = self.simulate(candidates, lambda scope: scope.values, run, label)
        fits = []
        for candidate in candidates:
            fit = self.judge.fit(candidate.quantity, candidate.scope, rates, is_screen=run != self.simulator.fresh)
            if (
                fit
                and _suffices(candidate, fit, table)
                and self.judge.is_weighty(fit.explained, candidate.scope, table)
            ):
                fits.append((candidate, fit))
        return list(_ranked(fits)), rates


def _suffices(candidate: Candidate, fit: Fit, table: Sequence[Value]) -> bool:
    """A change of method never rests on one or two values, nor on one row, whose tests share their data."""
    rows = {value.row for value in fit.explained}
    scenarios = {value.stated.outcomes[0].scenario for value in fit.explained}
    if candidate.cause == "swapped_rows":
        return len(rows) == 2 or (len(rows) > 2 and len(scenarios) == 2)  # the latter with a row for each test
    # The tests of a table usually share their data, so other data for one test alone take more evidence.
    is_one_of_several = len({x.test for x in candidate.scope.values}) == 1 < len({x.test for x in table})
    is_odd = is_one_of_several and candidate.cause not in ("other_test", "shifted_rows", "idea")
    return len(fit.explained) >= (FEWEST_FOR_ONE_TEST if is_odd else FEWEST_VALUES) and len(scenarios) >= (
        3 if candidate.cause in TUNABLE else 2
    )


def _are_alike(fit: Fit, best: Fit, candidate: Candidate) -> bool:
    return fit.gain > best.gain - ALIKE * (1 + len({value.test for value in candidate.scope.values}))


def _ranked(fits: list[tuple[Candidate, Fit]]) -> Iterator[tuple[Candidate, Fit]]:
    while fits:
        leader, best = max(fits, key=lambda each: each[1].gain)
        alike = [each for each in fits if _are_alike(each[1], best, leader)]
        yield from sorted(alike, key=lambda each: CAUSES.index(each[0].cause) if each[0].cause in CAUSES else 0)
        fits = [each for each in fits if not _are_alike(each[1], best, leader)]
