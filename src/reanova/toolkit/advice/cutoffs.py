"""The stricter cut-off for the p-value that holds a liberal test to the tolerated rate, and the power that is left."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from scipy import special
from tqdm import tqdm

from reanova.procedures.catalogue import TESTS
from reanova.procedures.compiler.compiled import Vector, checking_code_once
from reanova.procedures.references import REJECT, ChiSquare, F, Statistic
from reanova.simulation.blocks import Run
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import Scenario, scenario
from reanova.toolkit.advice.candidates import TOLERATED, Candidate
from reanova.toolkit.library.simulating import SECONDS_BEFORE_PROGRESS

Cases = Mapping[Candidate, Sequence[Scenario]]


@checking_code_once()
def find_cutoffs(too_liberal: Cases, run: Run, alpha: float) -> dict[Candidate, float]:
    """Return for each test the p-value below which it rejects at the tolerated rate in the worst of its scenarios."""
    allowed = math.floor(TOLERATED * alpha * run.replications + 1e-6)
    smallest: dict[tuple[Candidate, Scenario], Vector] = {}
    cutoffs = dict.fromkeys(too_liberal, alpha)
    for test, setting, pvalues in _significant(too_liberal, run, alpha, "Cut-offs"):
        kept = np.concatenate([smallest.get((test, setting), pvalues[:0]), pvalues])
        if len(kept) > allowed:
            # More draws can only lower this p-value, which is the first that must not reject.
            cutoffs[test] = min(cutoffs[test], float(np.partition(kept, allowed)[allowed]))
        smallest[test, setting] = kept[kept < cutoffs[test]]
    return cutoffs


@checking_code_once()
def powers_with(
    cutoffs: Mapping[Candidate, float], alternatives: Sequence[Scenario], run: Run, alpha: float
) -> dict[Candidate, tuple[float, float]]:
    """Return each test's mean power at alpha and at its cut-off. It is what a user gets, and not size-adjusted."""
    rejections = {test: np.zeros(2) for test in cutoffs}
    for test, _, pvalues in _significant(dict.fromkeys(cutoffs, alternatives), run, alpha, "Power at the cut-offs"):
        rejections[test] += np.array([len(pvalues), np.count_nonzero(pvalues < cutoffs[test])])
    total = run.replications * len(alternatives)
    return {test: (float(usual / total), float(strict / total)) for test, (usual, strict) in rejections.items()}


def rounded_down(cutoff: float) -> float:
    """Keep two significant digits of a cut-off, erring on the safe side."""
    if cutoff <= 0:
        return 0.0
    exponent = math.floor(math.log10(cutoff)) - 1
    return float(f"{math.floor(cutoff / 10.0**exponent + 1e-9)}e{exponent}")


def _significant(cases: Cases, run: Run, alpha: float, label: str) -> Iterator[tuple[Candidate, Scenario, Vector]]:
    """Yield, block by block, the p-values below alpha. The engine only counts them, but it draws the same data."""
    nulls = {test: _null_sample(test, cases[test][0].sizes, run) for test in cases if test.threshold == "simulated"}
    for test, setting, statistic in _statistics(cases, run, "data", label):
        if test in nulls:
            values, null = statistic.values[np.isfinite(statistic.values)], nulls[test]
            pvalues = (1 + len(null) - np.searchsorted(null, values)) / (run.replications + 1)
            yield test, setting, pvalues[pvalues < alpha]
        else:
            yield test, setting, _nominal(statistic, alpha)


def _null_sample(test: Candidate, sizes: Sequence[int], run: Run) -> Vector:
    """Return the sorted statistics from which a p-value is simulated."""
    drawn = _statistics({test: [scenario("normal", sizes)]}, run, "null", "Null sample")
    values = np.concatenate([statistic.values for *_, statistic in drawn])
    return np.sort(values[np.isfinite(values)])


def _statistics(cases: Cases, run: Run, purpose: str, label: str) -> Iterator[tuple[Candidate, Scenario, Statistic]]:
    tests_of: dict[Scenario, list[Candidate]] = {}
    for test, scenarios in cases.items():
        for setting in scenarios:
            tests_of.setdefault(setting, []).append(test)
    sampler = Sampler(list(tests_of), any(TESTS[test.key].needs_values for test in cases))
    for block in tqdm(range(run.blocks), label, unit="block", delay=SECONDS_BEFORE_PROGRESS, disable=None, leave=False):
        for setting, data in zip(tests_of, sampler.data_sets(run.seed, [block], run.block_size(block), purpose)):
            for test in tests_of[setting]:
                with np.errstate(all="ignore"):  # an undefined statistic does not reject
                    statistic = TESTS[test.key].statistic(data)
                yield test, setting, statistic


def _nominal(statistic: Statistic, alpha: float) -> Vector:
    """Return the p-values of the data sets that reject. Deciding is much cheaper than a p-value, so it comes first."""
    values, reference = statistic
    rejects = reference.decide(values, alpha) == REJECT
    if isinstance(reference, ChiSquare):
        return np.asarray(special.chdtrc(reference.df, values[rejects]))
    assert isinstance(reference, F)
    numerator, denominator = (np.broadcast_to(df, values.shape)[rejects] for df in reference[:2])
    return np.asarray(special.fdtrc(numerator, denominator, values[rejects]))
