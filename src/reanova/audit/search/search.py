"""The search: screen every candidate, confirm the best on fresh draws, accept it, and go on with what is left."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from reanova.audit.search.candidates import PROPOSERS, Candidate, leads
from reanova.audit.search.ideas import Idea
from reanova.audit.search.judge import FEWEST_VALUES, Fit, Judge
from reanova.audit.search.misprints import misprint
from reanova.audit.search.simulator import Simulator, can_simulate
from reanova.audit.search.smaller_run import is_borne_out, smaller_runs
from reanova.audit.search.values import Scope, Value, grouped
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
LEAD_SHARE = 0.75  # of the misfit, which the first slip of a pair may leave
MOST_CAUSES = 5  # in one table
ALIKE = 4  # in the sum of squared z, for each test: two fits that differ by less cannot be told apart

Proposer = Callable[[Sequence[Value], Judge], Iterable[Candidate]]
RunSizes = Callable[[Sequence[Value], Judge], list[tuple[Scope, float]]]


class Found(NamedTuple):
    """A cause, with the part of the paper in which it fits."""

    cause: str
    instead: str
    story: str
    scope: Scope
    explained: Sequence[Value]
    zs: Sequence[float]  # of the scope's values under it
    alike: Sequence[Candidate] = ()  # other causes that fit as well


class Winner(NamedTuple):
    candidate: Candidate
    fit: Fit
    rates: Rates  # of the fresh draws that confirmed it
    alike: list[Candidate]


class Search:
    """One search among the values of a paper or a study."""

    def __init__(self, values: Sequence[Value], judge: Judge, simulator: Simulator) -> None:
        self.values, self.judge, self.simulator = values, judge, simulator
        self.simulated = [value for value in values if value.is_simulated]
        self.found: list[Found] = []
        self._tried: set[object] = set()
        self._misspellings = 0

    @property
    def tried(self) -> int:
        return len(self._tried) + self._misspellings

    def find_causes(self) -> None:
        """Search for every kind of cause."""
        self.run()
        self._look_for_pairs()
        self._find_misprints()

    def run(self, proposers: Sequence[Proposer] = PROPOSERS) -> None:
        """Find the causes but for misprints. A smaller run stands only if the scatter that is left bears it out."""
        start = self.judge.copy()
        self._run(proposers, smaller_runs)
        if not all(is_borne_out(x.scope, self.judge) for x in self.found if x.cause == "smaller_run"):
            self.judge, self.found = start, []
            self._run(proposers, lambda values, judge: [])

    def _look_for_pairs(self) -> None:
        """Where a single table stays unexplained, assume the slip that helps most, and search again on top of it.

        The pair stands only if it accounts for the whole table.
        """
        table, judge, found = self.simulated, self.judge, self.found
        if found or len({value.table for value in table}) > 1 or len(judge.deviating(table)) < 2 * FEWEST_VALUES:
            return
        candidates, rates = self._simulate(
            list(leads(table, judge)), lambda x: x.values, self.simulator.screening(SECOND_SCREEN), "Trying pairs"
        )
        misfits = [sum(math.log1p(judge.z(x, each.quantity(x), rates) ** 2) for x in table) for each in candidates]
        if min(misfits, default=math.inf) > LEAD_SHARE * sum(math.log1p(judge.z(x) ** 2) for x in table):
            return
        lead = candidates[misfits.index(min(misfits))]
        _, rates = self._simulate([lead], lambda scope: scope.values, self.simulator.fresh, "Confirming")
        self.judge, self.found = judge.copy(), []
        changed = [value for value in table if lead.quantity(value) != value.stated]
        explained = self.judge.accept({value: lead.quantity(value) for value in changed}, rates)
        self.judge.open |= {x for x in changed if x.is_legible and not self.judge.compare(x).agrees}
        self.run()
        is_whole = all(map(self.judge.is_clean, grouped(table, lambda value: value.test).values()))
        if len(self.found) == 1 and is_whole and self.found[0].cause not in TUNABLE and self.judge.open <= judge.open:
            second = self.found[0]._replace(explained=judge.deviating(self.found[0].explained))
            self.found = [Found(*lead[:4], explained, list(map(self.judge.z, changed))), second]
        else:
            self.judge, self.found = judge, found

    def _run(self, proposers: Sequence[Proposer], run_sizes: RunSizes) -> None:
        """Assume any smaller run first, unless one slip explains most of what deviates."""
        tables = list(grouped(self.simulated, lambda value: value.table).values())
        smaller = run_sizes(self.simulated, self.judge)
        if smaller and len(tables) == 1 and self._explain(tables[0], proposers):
            smaller = []
        for scope, size in smaller:
            self._assume(scope, size)
        for table in tables:
            self._explain(table, proposers)
        for scope, size in run_sizes(self.simulated, self.judge) if not smaller else ():  # a slip may have hidden it
            self._assume(scope, size)

    def _explain(self, table: Sequence[Value], proposers: Sequence[Proposer]) -> bool:
        """Accept causes one by one, and keep those whose tests they leave with nothing more to explain.

        Where a fault is not on our list, some candidate will fit a part of it, and a patchwork of them even the whole.
        """
        judge, found = self.judge.copy(), list(self.found)
        winners: list[Winner] = []
        while len(winners) < MOST_CAUSES and (winner := self._best(table, proposers)):
            winners.append(winner)
            self._accept(winner)
        tests = [{value.test for value in x.candidate.scope.values} for x in winners]
        doubted = set()
        for test, column in grouped(table, lambda value: value.test).items():
            causes = [x.candidate for x, its_tests in zip(winners, tests) if test in its_tests]
            if causes and (_is_patchwork(causes) or not self.judge.is_clean(column)):
                doubted.add(test)
        for its_tests in tests:  # a later cause may build on an earlier one
            doubted |= its_tests if its_tests & doubted else set()
        self.judge, self.found = judge, found
        kept = [winner for winner, its_tests in zip(winners, tests) if not its_tests & doubted]
        for winner in kept:
            self._accept(winner)
        return bool(kept)

    def try_idea(self, idea: Idea) -> dict[Value, tuple[float, float]]:
        """Find where an idea fits, and return the z of each value that it changes, without it and with it."""
        outcomes = (outcome for value in idea.changed for outcome in idea.quantity(value).outcomes)
        rates = self.simulator.rates(outcomes, self.simulator.fresh, "Simulating the idea")
        self.run([idea.propose])
        unchanged = Judge(self.judge.paper, [], self.judge.rates, self.judge.replications)
        return {x: (unchanged.z(x), unchanged.z(x, idea.quantity(x), rates)) for x in idea.changed}

    def _find_misprints(self) -> None:
        for table in grouped(self.values, lambda value: value.table).values():
            found = {value: misprint(value, table, self.judge) for value in self.judge.deviating(table)}
            for value, (slip, tried) in found.items():
                self._misspellings += tried
                if slip:
                    self.judge.open.remove(value)
                    self.found.append(Found("misprint", slip.corrected, slip.story, Scope((value,)), [value], [slip.z]))

    def _assume(self, scope: Scope, size: float) -> None:
        conditions, tables = set(scope.conditions), {value.table for value in scope.values}
        # A test that was set aside ran on the same data sets.
        values = [x for x in self.simulated if x.table in tables and conditions <= set(x.labels.values())]
        self.judge.assume_run_size(values, size)
        self._tried.add(("smaller_run", scope))
        tests = grouped(values, lambda value: value.test).values()
        explained = self.judge.settle(
            [*scope.values, *(x for test in tests if self.judge.is_clean(test) for x in test)]
        )
        rounded = f"{float(f'{size:.2g}'):.0f}"
        story = f"there were about {int(rounded):,} replications, and not {self.judge.paper.run.replications:,.0f}"
        self.found.append(Found("smaller_run", rounded, story, scope, explained, list(map(self.judge.z, scope.values))))

    def _best(self, table: Sequence[Value], proposers: Sequence[Proposer]) -> Winner | None:
        """Return the candidate that fits a table best."""
        judge, simulator = self.judge, self.simulator
        if len(judge.deviating(table)) < 2:
            return None
        candidates = [candidate for propose in proposers for candidate in propose(table, judge)]
        self._tried.update((x.story, x.scope.values) for x in candidates)
        run, later = simulator.screening(FIRST_SCREEN), 2 * len(judge.deviating(table)) * simulator.run.replications
        candidates, rates = self._simulate(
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

    def _simulate(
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
        candidates, rates = self._simulate(candidates, lambda scope: scope.values, run, label)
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

    def _accept(self, winner: Winner) -> None:
        (best, fit, rates, alike), judge = winner, self.judge
        quantities = {value: best.quantity(value) for value in best.scope.values}
        # The prose may repeat a value of a table.
        repeated = {judge.quantity(value): quantities[value] for value in fit.explained}
        for value in judge.deviating(self.simulated):
            new = repeated.get(judge.quantity(value))
            if new and value not in quantities and judge.compare(value, new, rates).agrees:
                quantities[value] = new
        changed = {value for value in quantities if quantities[value] != judge.quantity(value)}
        explained = judge.accept(quantities, rates)
        for index, found in enumerate(self.found):  # the wider errors of a smaller run had let some of them pass
            if found.cause == "smaller_run":
                explained += [value for value in found.explained if value in changed]
                self.found[index] = found._replace(explained=[x for x in found.explained if x not in changed])
        if aside := {value: best.quantity(value) for value in best.scope.set_aside}:  # it may have a slip on top
            outcomes = [outcome for quantity in aside.values() for outcome in quantity.outcomes]
            if all(map(can_simulate, outcomes)):
                judge.accept(aside, self.simulator.rates(outcomes, self.simulator.fresh, "Confirming"), settles=False)
        others = {x.story: x for x in alike if x.story != best.story}
        self.found.append(Found(*best[:4], explained, fit.zs, list(others.values())))


def _suffices(candidate: Candidate, fit: Fit, table: Sequence[Value]) -> bool:
    """A change of method never rests on one or two values, nor on one row, whose tests share their data."""
    rows = {value.row for value in fit.explained}
    scenarios = {value.stated.outcomes[0].scenario for value in fit.explained}
    if candidate.cause == "swapped_rows":
        return len(rows) == 2
    # The tests of a table usually share their data, so other data for one test alone take more evidence.
    is_one_of_several = len({x.test for x in candidate.scope.values}) == 1 < len({x.test for x in table})
    is_odd = is_one_of_several and candidate.cause not in ("other_test", "shifted_rows", "idea")
    return len(fit.explained) >= (FEWEST_FOR_ONE_TEST if is_odd else FEWEST_VALUES) and len(scenarios) >= (
        3 if candidate.cause in TUNABLE else 2
    )


def _is_patchwork(causes: Sequence[Candidate]) -> bool:
    """Tell whether one test needs more than two slips, or one kind of slip twice, or two that can be tuned to fit."""
    kinds = [x.cause for x in {candidate.story: candidate for candidate in causes}.values()]
    return len(causes) > 2 or len(set(kinds)) < len(kinds) or sum(kind in TUNABLE for kind in kinds) > 1


def _are_alike(fit: Fit, best: Fit, candidate: Candidate) -> bool:
    return fit.gain > best.gain - ALIKE * (1 + len({value.test for value in candidate.scope.values}))


def _ranked(fits: list[tuple[Candidate, Fit]]) -> Iterator[tuple[Candidate, Fit]]:
    while fits:
        leader, best = max(fits, key=lambda each: each[1].gain)
        alike = [each for each in fits if _are_alike(each[1], best, leader)]
        yield from sorted(alike, key=lambda each: CAUSES.index(each[0].cause) if each[0].cause in CAUSES else 0)
        fits = [each for each in fits if not _are_alike(each[1], best, leader)]
