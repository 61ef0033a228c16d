"""The one simulation loop runs over blocks, then scenarios, then procedures. Kernels loop over the data sets."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby, islice
from statistics import fmean
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from reanova.errors import InputError
from reanova.procedures.catalogue import Hypothesis, Procedure, Test, tests_in
from reanova.procedures.compiler.compiled import Matrix, Vector, checking_code_once
from reanova.procedures.compiler.fused import F_RATIOS, fused_rejections
from reanova.procedures.datasets import DataSets
from reanova.procedures.keys import SIMULATED
from reanova.procedures.references import REJECT, Decisions, Statistic, exceeding, tally
from reanova.procedures.scores import RAW
from reanova.procedures.user_function import OwnTest, as_test
from reanova.simulation.blocks import Run
from reanova.simulation.counts import LOOSER, STRICTER, Counts
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import Outcome, Scenario, Threshold
from reanova.simulation.scipy_distributions import SciPyDistribution

# Neighbouring blocks run side by side, to share Python's cost per outcome, as far as memory allows.
DATA_SETS_PER_OUTCOME = 100
MOST_DATA_SETS = 25_000
MOST_VALUES = 30_000_000

# By null scenario and test, then by multiple of alpha, with one value for each block.
CriticalValues = dict[tuple[Scenario, Test], dict[float, Vector]]


@checking_code_once()
def count_rejections(
    outcomes: Sequence[Outcome],
    run: Run,
    blocks: Iterable[int],
    own: Mapping[str, OwnTest] | None = None,
    own_distributions: Mapping[str, SciPyDistribution] | None = None,
) -> Counts:
    """Count each outcome's rejections in these blocks. Outcomes refer to users' functions and distributions by name."""
    with_null_sample = {outcome.procedure for outcome in outcomes if outcome.has_null_sample}
    own_tests = {key: as_test(key, test, key in with_null_sample) for key, test in (own or {}).items()}
    questions: dict[Scenario, list[tuple[int, Procedure, Threshold, float]]] = {}
    nulls: dict[float, dict[Scenario, dict[Test, None]]] = {}  # by alpha, which decides the size of the null sample
    for index, outcome in enumerate(outcomes):
        scenario, key, threshold, alpha = outcome
        procedure = own_tests.get(key) or SIMULATED[key]
        if key in own_tests and threshold != "nominal" and not own_tests[key].hypothesis:
            raise InputError(f"The function {key} takes only nominal critical values: its null hypothesis is unknown.")
        questions.setdefault(scenario, []).append((index, procedure, threshold, alpha))
        for test in tests_in(procedure) if outcome.has_null_sample else ():
            nulls.setdefault(alpha, {}).setdefault(null_scenario(scenario, test, threshold), {})[test] = None
    tests = {test for asked in questions.values() for _, procedure, *_ in asked for test in tests_in(procedure)}
    needs_values = any(test.needs_values for test in tests)
    options = needs_values, own_distributions, run.center, run.draws
    sampler = Sampler(list(questions), *options)
    null_sampler = {alpha: Sampler(list(nulls[alpha]), *options) for alpha in nulls}
    fusions = [_fusion([index for index, *_ in asked], outcomes, own_tests) for asked in questions.values()]
    counts = Counts.zeros(len(outcomes), run.folds)
    null_alphas = np.array([outcome.alpha if outcome.has_null_sample else 0 for outcome in outcomes])

    per_block = sampler.values_per_data_set(tests) * run.block_size(0)
    for alpha, each in null_sampler.items():
        per_block += each.values_per_data_set(tests) * min(run.null_sample_size(0, alpha), run.largest_block)
    width = min(DATA_SETS_PER_OUTCOME * len(outcomes), MOST_DATA_SETS)
    most_blocks = min(width // run.block_size(0), MOST_VALUES // max(per_block, 1))
    for together in _side_by_side(blocks, run, max(most_blocks, 1)):
        size = run.block_size(together[0])
        rejections, undefined = np.zeros((len(outcomes), len(together)), np.int32), [0] * len(outcomes)
        with np.errstate(all="ignore"):  # an undefined statistic is counted, and needs no warning
            critical_values = {
                alpha: _simulate_critical_values(nulls[alpha], null_sampler[alpha], run, together, alpha)
                for alpha in nulls
            }
            data_sets = sampler.data_sets(run.seed, together, size, "data")
            for (scenario, asked), fusion, data in zip(questions.items(), fusions, data_sets):
                # A shortcut with the same formulas, only where a scenario asks for nothing but the tests in F_RATIOS.
                fused = fusion and fused_rejections(fusion.keys, data[RAW], fusion.alpha, len(together))
                if fusion and fused is not None:
                    rejections[fusion.indices] = fused
                    continue
                trial = _Trial(scenario, data, critical_values)
                for index, procedure, threshold, alpha in asked:
                    undefined[index] = tally(trial.decide(procedure, threshold, alpha), rejections[index])
                    if threshold in ("simulated", "size_adjusted"):
                        counts.near_threshold[index] += trial.near_threshold(procedure, threshold, alpha)
        counts.undefined += undefined
        for block, block_rejections in zip(together, rejections.T):
            counts.rejections[:, block % run.folds] += block_rejections
            counts.replications[block % run.folds] += size
            counts.null_replications[block % run.folds] += run.null_sample_size(block)
            for alpha in nulls:
                added = run.null_sample_size(block, alpha) - run.null_sample_size(block)
                counts.added_null_replications[null_alphas == alpha] += added
    return counts


class _Fusion(NamedTuple):
    """A fusion holds all the outcomes of a scenario, where one loop can count them."""

    indices: NDArray[np.intp]
    keys: tuple[str, ...]
    alpha: float


def _fusion(indices: list[int], outcomes: Sequence[Outcome], own: Container[str]) -> _Fusion | None:
    indices = sorted(indices, key=lambda index: outcomes[index].procedure)  # so any order has the same kernel
    _, keys, thresholds, alphas = zip(*(outcomes[index] for index in indices))
    are_f_ratios = all(key in F_RATIOS and key not in own for key in keys) and len(set(keys)) == len(keys)
    is_one_level = set(thresholds) == {"nominal"} and len(set(alphas)) == 1
    return _Fusion(np.array(indices), keys, alphas[0]) if are_f_ratios and is_one_level else None


def _side_by_side(blocks: Iterable[int], run: Run, most_blocks: int) -> Iterator[list[int]]:
    """Yield neighbouring blocks of one size, at most so many at a time."""
    for _, alike in groupby(blocks, run.block_size):
        while together := list(islice(alike, most_blocks)):
            yield together


def null_scenario(scenario: Scenario, test: Test, threshold: Threshold) -> Scenario:
    """Return the scenario with the test's null hypothesis made true, and normal data unless it is size-adjusted."""
    return _null_scenario(scenario, test.hypothesis, test.is_invariant, threshold)


@cache  # not by the test, which would keep every function of a user's alive
def _null_scenario(
    scenario: Scenario, hypothesis: Hypothesis | None, is_invariant: bool, threshold: Threshold
) -> Scenario:
    k = len(scenario.sizes)
    distributions = scenario.distributions if threshold == "size_adjusted" else ("normal",) * k
    means = (0.0,) * k if is_invariant else scenario.means
    if hypothesis == "means":
        return Scenario(distributions, scenario.sizes, scenario.variances, (fmean(means),) * k)
    variance = 1.0 if is_invariant else fmean(scenario.variances)
    return Scenario(distributions, scenario.sizes, (variance,) * k, means)


def _simulate_critical_values(
    nulls: dict[Scenario, dict[Test, None]], sampler: Sampler, run: Run, blocks: Sequence[int], alpha: float
) -> CriticalValues:
    size = run.null_sample_size(blocks[0], alpha)
    # Order statistic i of m has the expected tail 1 - i / (m + 1), so these ranks leave the level unbiased.
    multiples = (STRICTER, 1.0, LOOSER)
    positions = np.clip([(1 - multiple * alpha) * (size + 1) - 1 for multiple in multiples], 0, size - 1)
    below, above = np.floor(positions).astype(int), np.ceil(positions).astype(int)
    # Of each block's statistics, only the largest can be a critical value.
    unused = below.min()
    tails: dict[tuple[Scenario, Test], Matrix] = {}
    for start in range(0, size, run.largest_block):
        data_sets = sampler.data_sets(run.seed, blocks, min(run.largest_block, size - start), f"null {start}")
        for null, data in zip(nulls, data_sets):
            for test in nulls[null]:
                values = test.statistic(data).values.reshape(len(blocks), -1)
                values = np.where(np.isfinite(values), values, -1e300)  # an undefined statistic does not reject
                if (null, test) in tails:
                    values = np.hstack([tails[null, test], values])
                first = max(values.shape[1] - (size - unused), 0)
                values.partition(first)
                tails[null, test] = np.sort(values[:, first:])
    critical_values = {}
    for key, tail in tails.items():
        low, high = tail[:, below - unused], tail[:, above - unused]
        critical_values[key] = dict(zip(multiples, (low + (positions - below) * (high - low)).T))
    return critical_values


class _Trial:
    """A trial decides one scenario's data sets. Procedures share the statistics and decisions they have in common."""

    def __init__(self, scenario: Scenario, data: DataSets, critical_values: dict[float, CriticalValues]) -> None:
        self.scenario, self.data, self.critical_values = scenario, data, critical_values
        self.statistics: dict[Test, Statistic] = {}
        self.nominal_decisions: dict[tuple[Test, float], Decisions] = {}

    def near_threshold(self, procedure: Procedure, threshold: Threshold, alpha: float) -> int:
        looser, stricter = (self.decide(procedure, threshold, alpha, times) == REJECT for times in (LOOSER, STRICTER))
        return int(np.count_nonzero(looser) - np.count_nonzero(stricter))

    def decide(self, procedure: Procedure, threshold: Threshold, alpha: float, multiple: float = 1.0) -> Decisions:
        if not isinstance(procedure, Test):
            return procedure.combine(lambda test: self.decide(test, threshold, alpha, multiple))
        statistic = self.statistics.get(procedure)
        if statistic is None:
            statistic = self.statistics[procedure] = procedure.statistic(self.data)
        values, reference = statistic
        if threshold == "nominal":
            decisions = self.nominal_decisions.get((procedure, alpha))
            if decisions is None:
                decisions = self.nominal_decisions[procedure, alpha] = reference.decide(values, alpha)
            return decisions
        if isinstance(threshold, float):
            return exceeding(values, threshold)
        null = null_scenario(self.scenario, procedure, threshold)
        return exceeding(values, self.critical_values[alpha][null, procedure][multiple])
