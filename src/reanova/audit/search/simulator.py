"""Simulating the candidates on all the cores, with a progress display."""

import multiprocessing
import sys
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import replace
from itertools import groupby, islice

from tqdm import tqdm

from reanova.procedures.catalogue import tests_in
from reanova.procedures.keys import SIMULATED
from reanova.procedures.user_function import OwnTest
from reanova.simulation.blocks import LARGEST_SEED, Run, largest_block_for
from reanova.simulation.counts import Counts
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome

OUTCOMES_PER_TASK = 300
LONG_SECONDS, TIMED_PARTS = 120, 6
_user_functions: dict[str, OwnTest] = {}  # a forked worker inherits them


def can_simulate(outcome: Outcome) -> bool:
    """Tell whether a procedure is defined for these group sizes and critical values."""
    if outcome.procedure not in SIMULATED:
        return isinstance(outcome.threshold, str)  # a fixed critical value belongs to one of our statistics
    return all(test.smallest_group <= min(outcome.scenario.sizes) for test in tests_in(SIMULATED[outcome.procedure]))


class Simulator:
    """Gives the rates of any outcomes, at any run size. It simulates each only once."""

    def __init__(self, run: Run, cores: int, user_functions: Mapping[str, OwnTest]) -> None:
        _user_functions.update(user_functions)
        self.run, self.cores = replace(run, draws="values"), cores
        self._batches: dict[Run, list[tuple[Sequence[Outcome], Counts]]] = {}
        self._known: dict[Run, set[Outcome]] = {}
        self._has_estimated = False
        self._pool: Executor = (
            ProcessPoolExecutor(cores, multiprocessing.get_context("fork"))
            if sys.platform == "linux"
            else ThreadPoolExecutor(cores)
        )

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)

    def screening(self, replications: int) -> Run:
        return replace(self.run, replications=min(replications, self.run.replications))

    @property
    def fresh(self) -> Run:
        """The run at its full size, on draws that played no part in choosing a candidate."""
        return replace(self.run, seed=(self.run.seed + 1) % LARGEST_SEED)

    def rates(self, outcomes: Iterable[Outcome], run: Run, label: str, still_to_come: float = 0) -> Rates:
        """Simulate these outcomes. `still_to_come` is the later work, in outcomes times replications."""
        known, batches = self._known.setdefault(run, set()), self._batches.setdefault(run, [])
        new = [outcome for outcome in dict.fromkeys(outcomes) if outcome not in known]
        known.update(new)
        parts = list(_parts(new))
        # A few long simulations are shared among the cores by their blocks.
        shares = self.cores if len(parts) < 4 * self.cores else 1
        futures = [[self._pool.submit(_count, part, run, share, shares) for share in range(shares)] for part in parts]
        seconds = []  # for each rate of a part
        with tqdm(desc=label, total=len(new), unit=" rates", leave=False, disable=None if new else True) as progress:
            for part, its_futures in zip(parts, futures):
                (total, *others), times = zip(*(future.result() for future in its_futures))
                for other in others:
                    total += other
                batches.append((part, total))
                progress.update(len(part))
                seconds.append(sum(times) / len(part))
                if len(seconds) == min(TIMED_PARTS, len(parts)) and still_to_come:
                    # The quickest part is the one least likely to have waited for the compiler.
                    self._estimate(min(seconds) * (len(new) + still_to_come / run.replications) / self.cores)
        return Rates(batches)

    def _estimate(self, seconds: float) -> None:
        if seconds > LONG_SECONDS and not self._has_estimated:
            self._has_estimated = True
            tqdm.write(f"The search of this table may take about {seconds / 60:,.0f} minutes.", sys.stderr)


def _parts(outcomes: Sequence[Outcome]) -> Iterator[list[Outcome]]:
    """Divide outcomes into tasks whose scenarios can share their draws."""

    def draws(outcome: Outcome) -> tuple[object, ...]:
        return outcome.scenario.distributions, largest_block_for(sum(outcome.scenario.sizes))

    for _, alike in groupby(sorted(outcomes, key=lambda x: (draws(x), x.scenario)), draws):
        while part := list(islice(alike, OUTCOMES_PER_TASK)):
            yield part


def _count(outcomes: Sequence[Outcome], run: Run, share: int, shares: int) -> tuple[Counts, float]:
    start = time.thread_time()
    run = run.for_sizes(outcomes[0].scenario.sizes)
    blocks = range(share * run.blocks // shares, (share + 1) * run.blocks // shares)
    return count_rejections(outcomes, run, blocks, _user_functions), time.thread_time() - start
