"""The audit on stand-in papers, which plain NumPy simulates as the authors did.

Each of their cells has data of its own and one critical value from one null sample. Ours share their draws, and
estimate a critical value in every block. Both sides are repeated, so z must come out standard normal.
"""

import numpy as np
import pytest
from scipy import stats

from reanova.audit.comparison import bonferroni_bound, compare
from reanova.audit.published import Printed
from reanova.papers.terms.quantities import MeanAbsoluteDeviation, rate
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, scenario

REPEATS, THEIRS, OURS = 300, 1_000, 4_000
BOUND = bonferroni_bound(2_000)
pytestmark = pytest.mark.xdist_group("calibration")


def means_outcome(distribution, shift, threshold="nominal"):
    return Outcome(scenario(distribution, (4, 7), (3, 1), (shift, 0)), "anova_f", threshold)


def variances_outcome(distribution, ratio):
    return Outcome(scenario(distribution, (6, 5), (ratio, 1)), "bartlett", "simulated")


KINDS = {
    "plain rates": [rate(means_outcome(name, shift)) for name in ("normal", "uniform") for shift in (0, 2)],
    "size-adjusted power": [
        rate(means_outcome(name, 2, "size_adjusted")) for name in ("normal", "uniform", "exponential")
    ],
    "estimated critical values": [
        rate(variances_outcome(*x)) for x in (("normal", 1), ("uniform", 9), ("exponential", 4))
    ],
    "averages": [
        rate(*(means_outcome("normal", shift) for shift in (1, 1.3, 1.6, 2))),
        rate(*(variances_outcome("exponential", ratio) for ratio in (4, 6, 9))),
        MeanAbsoluteDeviation(tuple(variances_outcome("uniform", ratio) for ratio in (1, 2, 2.5, 3))),
    ],
}
DRAW = {
    "normal": lambda random, shape: random.normal(size=shape),
    "uniform": lambda random, shape: random.uniform(-(3**0.5), 3**0.5, shape),
    "exponential": lambda random, shape: random.exponential(size=shape) - 1,
}


def statistics(random, design, procedure):
    a, b = (mean + variance**0.5 * DRAW[name](random, (THEIRS, n)) for name, n, variance, mean in zip(*design))
    (m, n), (u, v) = design.sizes, (a.var(axis=1, ddof=1), b.var(axis=1, ddof=1))
    pooled = ((m - 1) * u + (n - 1) * v) / (m + n - 2)
    if procedure == "anova_f":
        return (a.mean(axis=1) - b.mean(axis=1)) ** 2 / pooled / (1 / m + 1 / n)
    return (m - 1) * np.log(pooled / u) + (n - 1) * np.log(pooled / v)


def authors_rate(random, outcome):
    design, procedure, threshold, _ = outcome
    if threshold == "nominal":
        critical_value = stats.f.isf(0.05, 1, sum(design.sizes) - 2)
    else:
        null = design._replace(means=(0, 0)) if threshold == "size_adjusted" else scenario("normal", design.sizes)
        critical_value = np.sort(statistics(random, null, procedure))[THEIRS * 95 // 100 - 1 :][:2].mean()
    return (statistics(random, design, procedure) > critical_value).mean()


def printed(value):
    return Printed({"value": f"{100 * value:.2f}"})


@pytest.fixture(scope="module")
def repeats():
    """By kind, each cell's printed value and our estimate, for all repeats."""
    outcomes = list({outcome: None for cells in KINDS.values() for cell in cells for outcome in cell.outcomes})
    random, pairs = np.random.default_rng(0), {kind: [] for kind in KINDS}
    for seed in range(REPEATS):
        run = Run(seed, OURS)
        ours = Rates([(outcomes, count_rejections(outcomes, run, range(run.blocks)))])
        for kind, cells in KINDS.items():
            for cell in cells:
                rates = np.array([authors_rate(random, outcome) for outcome in cell.outcomes])
                value = np.abs(rates - 0.05).mean() if isinstance(cell, MeanAbsoluteDeviation) else rates.mean()
                pairs[kind].append((value, cell.estimate(ours, RunSize(THEIRS, THEIRS))))
    return pairs


@pytest.mark.parametrize("kind", KINDS)
def test_z_is_standard_normal(repeats, kind):
    z = np.array([compare(printed(value), estimate, 100, BOUND).z for value, estimate in repeats[kind]])
    print(f"{kind}: SD {z.std():.3f}, mean {z.mean():.3f}")
    assert 0.9 < z.std() < 1.1
    assert abs(z.mean()) < 0.15


@pytest.mark.parametrize("kind", KINDS)
def test_planted_errors_are_flagged(repeats, kind):
    flagged = []
    for index, (value, estimate) in enumerate(repeats[kind]):
        error = 6 * np.sqrt(estimate.se**2 + estimate.se_published**2 + 1e-8 / 12)
        planted = value - error if index % 2 and value > error else value + error
        flagged.append(not compare(printed(planted), estimate, 100, BOUND).agrees)
    print(f"{kind}: {np.mean(flagged):.3f} flagged")
    assert np.mean(flagged) >= 0.9
