"""The one simulation loop: over blocks, then scenarios, then procedures. Kernels loop over the data sets."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import islice
from statistics import fmean

import numpy as np

from reanova.procedures.catalogue import PROCEDURES, Procedure, Test, tests_in
from reanova.procedures.compiled import Vector
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import REJECT, Decisions, Statistic, exceeding, tally
from reanova.procedures.variants import VARIANTS
from reanova.simulation.blocks import Run
from reanova.simulation.counts import LOOSER, STRICTER, Counts
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import Outcome, Scenario, Threshold

MANY_SCENARIOS = 100
BLOCKS_TOGETHER = 3  # of the largest size, or more smaller ones

# By null scenario and test, then by multiple of alpha.
CriticalValues = dict[tuple[Scenario, Test], dict[float, float]]


def count_rejections(outcomes: Sequence[Outcome], run: Run, blocks: Iterable[int]) -> Counts:
    questions: dict[Scenario, list[tuple[int, Procedure, Threshold]]] = {}
    nulls: dict[Scenario, dict[Test, None]] = {}
    for index, outcome in enumerate(outcomes):
        scenario, key, threshold = outcome
        procedure = PROCEDURES.get(key) or VARIANTS[key]
        questions.setdefault(scenario, []).append((index, procedure, threshold))
        for test in tests_in(procedure) if outcome.has_null_sample else ():
            nulls.setdefault(null_scenario(scenario, test, threshold), {})[test] = None
    sampler, null_sampler = Sampler(list(questions)), Sampler(list(nulls))
    counts = Counts.zeros(len(outcomes), run.folds)

    # With many scenarios, Python's cost per scenario matters, and neighbouring blocks share it.
    shares_blocks = len(questions) >= MANY_SCENARIOS and not nulls
    together = BLOCKS_TOGETHER * run.largest_block // run.block_size(0) if shares_blocks else 1

    remaining = iter(blocks)
    while sizes := {block: run.block_size(block) for block in islice(remaining, together)}:
        lengths = np.array(list(sizes.values()))
        rejections, undefined = np.zeros((len(outcomes), len(sizes)), np.int32), [0] * len(outcomes)
        with np.errstate(all="ignore"):  # an undefined statistic is counted, and needs no warning
            critical_values = _simulate_critical_values(nulls, null_sampler, run, min(sizes)) if nulls else {}
            for (scenario, asked), data in zip(questions.items(), sampler.data_sets(run.seed, sizes, "data")):
                trial = _Trial(scenario, data, run.alpha, critical_values)
                for index, procedure, threshold in asked:
                    undefined[index] = tally(trial.decide(procedure, threshold), lengths, rejections[index])
                    if threshold in ("simulated", "size_adjusted"):
                        counts.near_threshold[index] += trial.near_threshold(procedure, threshold)
        counts.undefined += undefined
        for (block, size), block_rejections in zip(sizes.items(), rejections.T):
            counts.rejections[:, block % run.folds] += block_rejections
            counts.replications[block % run.folds] += size
            counts.null_replications[block % run.folds] += run.null_sample_size(block)
    return counts


@cache
def null_scenario(scenario: Scenario, test: Test, threshold: Threshold) -> Scenario:
    """The scenario with the test's null hypothesis made true, and normal data unless the test is size-adjusted."""
    k = len(scenario.sizes)
    distributions = scenario.distributions if threshold == "size_adjusted" else ("normal",) * k
    means = (0.0,) * k if test.is_invariant else scenario.means
    if test.hypothesis == "means":
        return Scenario(distributions, scenario.sizes, scenario.variances, (fmean(means),) * k)
    variance = 1.0 if test.is_invariant else fmean(scenario.variances)
    return Scenario(distributions, scenario.sizes, (variance,) * k, means)


def _simulate_critical_values(
    nulls: dict[Scenario, dict[Test, None]], sampler: Sampler, run: Run, block: int
) -> CriticalValues:
    size = run.null_sample_size(block)
    pieces: dict[tuple[Scenario, Test], list[Vector]] = {}
    for start in range(0, size, run.largest_block):
        data_sets = sampler.data_sets(run.seed, {block: min(run.largest_block, size - start)}, f"null {start}")
        for null, data in zip(nulls, data_sets):
            for test in nulls[null]:
                pieces.setdefault((null, test), []).append(test.statistic(data).values)
    # Order statistic i of m has the expected tail 1 - i / (m + 1), so these ranks leave the level unbiased.
    multiples = (STRICTER, 1.0, LOOSER)
    ranks = [(1 - multiple * run.alpha) * (size + 1) for multiple in multiples]
    critical_values = {}
    for key, values in pieces.items():
        statistics = np.concatenate(values)
        statistics[~np.isfinite(statistics)] = -1e300  # an undefined statistic does not reject
        quantiles = np.interp(ranks, np.arange(1, size + 1), np.sort(statistics))
        critical_values[key] = dict(zip(multiples, quantiles.tolist()))
    return critical_values


class _Trial:
    """One scenario in one block. Procedures share the statistics and decisions that they have in common."""

    def __init__(self, scenario: Scenario, data: DataSets, alpha: float, critical_values: CriticalValues) -> None:
        self.scenario, self.data, self.alpha, self.critical_values = scenario, data, alpha, critical_values
        self.statistics: dict[Test, Statistic] = {}
        self.nominal_decisions: dict[Test, Decisions] = {}

    def near_threshold(self, procedure: Procedure, threshold: Threshold) -> int:
        looser, stricter = (self.decide(procedure, threshold, multiple) == REJECT for multiple in (LOOSER, STRICTER))
        return int(np.count_nonzero(looser) - np.count_nonzero(stricter))

    def decide(self, procedure: Procedure, threshold: Threshold, multiple: float = 1.0) -> Decisions:
        if not isinstance(procedure, Test):
            return procedure.combine(lambda test: self.decide(test, threshold, multiple))
        statistic = self.statistics.get(procedure)
        if statistic is None:
            statistic = self.statistics[procedure] = procedure.statistic(self.data)
        values, reference = statistic
        if threshold == "nominal":
            decisions = self.nominal_decisions.get(procedure)
            if decisions is None:
                decisions = self.nominal_decisions[procedure] = reference.decide(values, self.alpha)
            return decisions
        if isinstance(threshold, float):
            return exceeding(values, threshold)
        null = null_scenario(self.scenario, procedure, threshold)
        return exceeding(values, self.critical_values[null, procedure][multiple])
