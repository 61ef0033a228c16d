"""Critical values by simulation: on a user's data, and size-adjusted."""

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.procedures.keys import OF_VARIANCES

SIZES = (4, 4, 4, 28)
SIMULATED = {"critical_values": "simulated"}


def null_groups(random):
    return [random.normal(size=n) for n in SIZES]


def test_the_p_value_is_uniform_and_rejects_as_simulate_does():
    random, test, count = np.random.default_rng(1), reanova.brown_forsythe_noguchi_gel, 3000
    results = [test(*null_groups(random), **SIMULATED, replications=199, seed=i) for i in range(count)]
    pvalues = np.array([result.pvalue for result in results])
    assert stats.chisquare(np.bincount((np.round(pvalues * 200).astype(int) - 1) // 10)).pvalue > 0.01
    rate = reanova.simulate(SIZES, procedures=test.__name__, replications=40_000, **SIMULATED)["rate"].item()
    assert np.mean(pvalues <= 0.05) == pytest.approx(rate, abs=3 * (0.0475 / count) ** 0.5)


@pytest.mark.parametrize("key", sorted(OF_VARIANCES.keys() - {"mp"}))
def test_every_test_of_variances_keeps_its_statistic_and_follows_its_seed(key):
    test, groups = getattr(reanova, key), np.random.default_rng(2).normal(size=(3, 9))
    first, again, other = (test(*groups, **SIMULATED, replications=4999, seed=seed) for seed in (1, 1, 2))
    assert (first.statistic, first.pvalue) == (test(*groups).statistic, again.pvalue)
    assert first.pvalue != other.pvalue
    assert first.pvalue * 5000 == pytest.approx(round(first.pvalue * 5000))


def test_bartletts_simulated_p_value_is_near_its_accurate_nominal_one():
    summaries = {"sizes": [20, 25, 30], "sds": [1, 1.3, 1.5]}
    nominal = reanova.bartlett(**summaries).pvalue
    assert reanova.bartlett(**summaries, **SIMULATED).pvalue == pytest.approx(nominal, abs=0.012)
    assert reanova.bartlett(sizes=[20, 20], sds=[1, 50], **SIMULATED, replications=99).pvalue == 0.01


@pytest.mark.parametrize(
    ("key", "options", "message"),
    [
        ("welch", SIMULATED, "unknown variances"),
        ("welch_after_bartlett", SIMULATED, "unknown variances"),
        ("mp", SIMULATED, "unknown mean and variance"),
        ("obrien", {"critical_values": "size_adjusted"}, "Allowed: nominal, simulated"),
        ("obrien", {**SIMULATED, "replications": 0}, "replications"),
        ("obrien", {**SIMULATED, "seed": -1}, "seed"),
    ],
)
def test_refusals(key, options, message):
    with pytest.raises(ValueError, match=message):
        getattr(reanova, key)(*null_groups(np.random.default_rng(3)), **options)


def test_mp_warns_of_units_and_the_docstrings_point_to_the_simulated_p_value():
    with pytest.warns(UserWarning, match="depends on the unit"):
        reanova.mp(*null_groups(np.random.default_rng(3)))
    assert "critical_values='simulated'" in reanova.brown_forsythe_noguchi_gel.__doc__
    assert "critical_values" not in reanova.welch.__doc__


def test_size_adjustment_gives_every_test_its_level_and_shared_statistics_one_power():
    design = {"sizes": [5, 10, 30], "sds": [3, 2, 1], "distribution": "exponential", "critical_values": "size_adjusted"}
    keys = ["anova_f", "welch", "mehrotra", "brown_forsythe_means"]
    levels = reanova.simulate(**design, procedures=keys, replications=40_000)["rate"]
    powers = reanova.simulate(**design, means=[4, 0, 0], procedures=keys, replications=2000)["rate"]
    assert levels.tolist() == pytest.approx([0.05] * 4, abs=0.006)
    assert powers["mehrotra"] == powers["brown_forsythe_means"] > 0.3
    with pytest.raises(ValueError, match="no single statistic"):
        reanova.simulate(**design, procedures="welch_after_bartlett")
