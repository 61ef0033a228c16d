"""The search: accept the best candidate, go on with what is left, and keep only accounts that are complete."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from reanova.audit.search.candidates import PROPOSERS, Candidate, leads
from reanova.audit.search.ideas import Idea
from reanova.audit.search.judge import FEWEST_VALUES, Judge
from reanova.audit.search.misprints import misprint
from reanova.audit.search.screening import SECOND_SCREEN, TUNABLE, Proposer, Screening, Winner
from reanova.audit.search.simulator import Simulator, can_simulate
from reanova.audit.search.smaller_run import is_borne_out, smaller_runs
from reanova.audit.search.values import Scope, Value, grouped, narrowest

LEAD_SHARE = 0.75  # of the misfit, which the first slip of a pair may leave
MOST_CAUSES = 5  # in one table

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

    @property
    def _screening(self) -> Screening:
        return Screening(self.judge, self.simulator, self._tried)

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
        candidates, rates = self._screening.simulate(
            list(leads(table, judge)), lambda x: x.values, self.simulator.screening(SECOND_SCREEN), "Trying pairs"
        )
        misfits = [sum(math.log1p(judge.z(x, each.quantity(x), rates) ** 2) for x in table) for each in candidates]
        if min(misfits, default=math.inf) > LEAD_SHARE * sum(math.log1p(judge.z(x) ** 2) for x in table):
            return
        lead = candidates[misfits.index(min(misfits))]
        _, rates = self._screening.simulate([lead], lambda scope: scope.values, self.simulator.fresh, "Confirming")
        self.judge, self.found = judge.copy(), []
        changed = [value for value in table if lead.quantity(value) != value.stated]
        explained = self.judge.accept({value: lead.quantity(value) for value in changed}, rates)
        self.judge.open |= {x for x in changed if x.is_legible and not self.judge.compare(x).agrees}
        self.run()
        is_whole = all(map(self.judge.is_clean, grouped(table, lambda value: value.test).values()))
        seconds = [x._replace(explained=judge.deviating(x.explained)) for x in self.found]
        if len(seconds) == 1 and is_whole and _may_follow(lead, seconds[0]) and self.judge.open <= judge.open:
            self.found = [Found(*lead[:4], explained, list(map(self.judge.z, changed))), *seconds]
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
        while len(winners) < MOST_CAUSES and (winner := self._screening.best(table, proposers)):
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

    def fits_alone(self, idea: Idea) -> bool:
        """Tell whether an idea that was tried fits the values that it changes, whatever else deviates."""
        rates = self.simulator.rates((), self.simulator.fresh, "")
        return bool(self.judge.fit(idea.quantity, Scope(tuple(idea.changed)), rates, is_screen=False))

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

    def _accept(self, winner: Winner) -> None:
        (best, fit, rates, alike), judge = winner, self.judge
        quantities = {value: best.quantity(value) for value in best.scope.values}
        # Reversing the means as well is no other cause, where they are all equal.
        same = [x for x in alike if x.cause == best.cause and quantities == {y: x.quantity(y) for y in x.scope.values}]
        others = {x.story: x for x in alike if x.story != best.story and x not in same}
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
        scope = narrowest(best.scope, [value for value in best.scope.values if value in changed])
        self.found.append(Found(*best[:3], scope, explained, fit.zs, list(others.values())))


def _may_follow(lead: Candidate, second: Found) -> bool:
    """Tell whether a second slip has evidence of its own, and does not just undo the first where that fails."""
    causes = {lead.cause, second.cause}
    undoes = len(causes) == 1 or causes == {"sds_for_variances", "variances_for_sds"}
    return not undoes and second.cause not in TUNABLE and len(second.explained) >= FEWEST_VALUES


def _is_patchwork(causes: Sequence[Candidate]) -> bool:
    """Tell whether one test needs more than two slips, or one kind of slip twice, or two that can be tuned to fit."""
    kinds = [x.cause for x in {candidate.story: candidate for candidate in causes}.values()]
    return len(causes) > 2 or len(set(kinds)) < len(kinds) or sum(kind in TUNABLE for kind in kinds) > 1
