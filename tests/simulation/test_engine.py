import gc
import io
import sys
import weakref

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.compiler.fused import F_RATIOS, fused_rejections
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.mp import mp_all_values
from reanova.procedures.summaries import Summary, side_by_side
from reanova.simulation.blocks import Run, largest_block_for
from reanova.simulation.engine import count_rejections
from reanova.simulation.scenarios import Outcome, scenario
from reanova.toolkit.library import simulating


def near(rates, key, expected):
    return abs(rates.loc[key, "rate"] - expected) < 4 * rates.loc[key, "se"]


@pytest.mark.parametrize("alpha", [0.01, 0.05])
@pytest.mark.parametrize("critical_values", ["nominal", "simulated"])
def test_anova_f_has_its_exact_level_and_power(alpha, critical_values):
    sizes, means = [5, 10, 15], np.array([0, 1, 2.0])
    design = {"sizes": sizes, "variances": [4, 4, 4], "alpha": alpha, "critical_values": critical_values}
    assert near(reanova.simulate(**design), "anova_f", alpha)
    noncentrality = sizes @ (means - np.average(means, weights=sizes)) ** 2 / 4
    assert near(
        reanova.simulate(means=means, **design),
        "anova_f",
        stats.ncf.sf(stats.f.isf(alpha, 2, 27), 2, 27, noncentrality),
    )


@pytest.mark.parametrize(
    ("name", "sizes", "alpha"),
    [("laplace", (10, 20, 40), 0.05), ("normal", (2, 3, 2), 0.01), ("discrete(0.8, 0.2)", (4, 5, 6), 0.05)],
)
def test_tests_counted_in_one_loop_have_the_counts_of_separate_ones(name, sizes, alpha):
    setting, run = scenario(name, sizes, (4, 1, 2), (0, 0.5, 1)), Run(3, 20_010)
    outcomes = [Outcome(setting, key, alpha=alpha) for key in [*F_RATIOS, "cochran"]]  # the last keeps them apart
    together, apart = (count_rejections(asked, run, range(run.blocks)) for asked in (outcomes[:-1], outcomes))
    assert (together.rejections == apart.rejections[:-1]).all()
    assert (together.undefined == apart.undefined[:-1]).all()


def test_one_loop_gives_up_at_a_statistic_that_is_undefined_or_at_the_threshold():
    def rejections(f_ratio):
        means = np.sqrt([0, 100, 100, f_ratio / 10])
        groups = side_by_side([Summary(10.0, 9.0, sign * means, np.ones(4)) for sign in (-1, 0, 1)])
        return fused_rejections(tuple(sorted(F_RATIOS)), groups, 0.05, blocks=2)

    assert rejections(50).tolist() == [[1, 2]] * 3
    assert rejections(stats.f.isf(0.05, 2, 27)) is None
    assert rejections(np.nan) is None


def test_groups_are_freed_without_the_garbage_collector():
    data = DataSets([Member(Group(values)) for values in np.random.default_rng(1).normal(size=(3, 5, 4))])
    mp_all_values(data)
    groups = [weakref.ref(member.group) for member in data.members]
    gc.disable()
    try:
        del data
        assert not any(group() for group in groups)
    finally:
        gc.enable()


def test_simulated_critical_values_give_every_test_its_level():
    keys = [key for key in PROCEDURES if "_after_" not in key]
    rates = reanova.simulate(
        [5, 6, 9], [2, 2, 2], [1, 1, 1], procedures=keys, critical_values="simulated", replications=40_000
    )
    assert all(near(rates, key, 0.05) for key in keys)


def test_null_of_a_test_of_means_keeps_the_variances():
    rates = reanova.simulate([5, 10, 15], [9, 4, 1], critical_values="simulated", procedures=["anova_f", "bartlett"])
    assert near(rates, "anova_f", 0.05)
    assert rates.loc["bartlett", "rate"] > 0.5


def test_james_second_order_keeps_its_level_in_small_groups():
    """With the minus sign that Parra-Frutos prints in the formula, the level here would be 0.08."""
    assert reanova.simulate([5] * 4, procedures="james_second_order")["rate"].item() == pytest.approx(0.049, abs=0.003)


def test_sequential_procedures_run_with_either_threshold():
    keys = [key for key in PROCEDURES if "_after_" in key]
    for critical_values in ("nominal", "simulated"):
        rates = reanova.simulate(
            [20] * 3,
            [1, 1, 400],
            procedures=[*keys, "welch"],
            critical_values=critical_values,
            replications=2000,
        )
        assert rates.loc["welch_after_bartlett", "rate"] == rates.loc["welch", "rate"]


def test_counts_depend_on_neither_company_nor_division():
    wanted = Outcome(scenario("chi_square(3)", (5, 9, 7), (1, 4, 9), (0, 1, 0)), "welch", "size_adjusted")
    others = [
        Outcome(scenario(name, (30, 4, 12)), "levene_median", "simulated") for name in ("normal", "chi_square(3)")
    ]
    run = Run(seed=3, replications=10_007)
    alone = count_rejections([wanted], run, range(run.blocks))
    together = count_rejections([*others, wanted], run, range(7, run.blocks))
    together += count_rejections([*others, wanted], run, reversed(range(7)))
    assert (alone.rejections[0] == together.rejections[-1]).all()
    assert alone.near_threshold[0] == together.near_threshold[-1]
    assert together.replications.sum() == 10_007


def test_blocks_that_run_together_keep_their_own_counts():
    outcomes = [Outcome(scenario("laplace", (4, n), (1, n)), "levene_median") for n in range(2, 110)]
    run = Run(seed=3, replications=4_007)
    together, alone = (count_rejections(each, run, range(run.blocks)) for each in (outcomes, outcomes[-1:]))
    assert (together.rejections[-1] == alone.rejections[0]).all()
    assert (together.replications == alone.replications).all()


@pytest.mark.parametrize("replications", [20, 1000, 100_001, 10**8])
def test_blocks_are_many_bounded_and_each_in_one_job(replications):
    run = Run(1, replications)
    blocks = [block for part in range(run.parts) for block in run.blocks_of(part)]
    assert blocks == list(range(run.blocks))
    assert len(blocks) >= 20
    assert sum(map(run.block_size, blocks)) == replications
    assert max(map(run.block_size, blocks)) <= 5000
    assert max(len(run.blocks_of(part)) for part in range(run.parts)) <= 400


def test_large_groups_get_small_blocks_and_a_whole_null_sample():
    run = Run(1, 100, largest_block=largest_block_for(4000))
    counts = count_rejections([Outcome(scenario("normal", (2000, 2000)), "anova_f", "simulated")], run, [0])
    assert run.largest_block < counts.null_replications.sum() == 2000


def test_undefined_statistics_are_counted_and_do_not_reject():
    keys = [
        "levene_mean",
        "levene_log",
        "levene_median",
        "welch_keyes_levy",
        "mp",
        "welch_after_levene_median",
    ]
    for critical_values in ("nominal", "simulated"):
        rates = reanova.simulate(
            [2, 2, 2], [1, 2, 3], procedures=keys, replications=5000, critical_values=critical_values
        )
        assert rates[["rate", "undefined"]].to_numpy().tolist() == [[0, 5000]] * len(keys)
    partly = reanova.simulate([5, 5], [100, 100], procedures="anova_f_log", replications=20_000)
    assert partly["undefined"].item() / 20_000 == pytest.approx(1 - stats.norm.cdf(1) ** 10, abs=0.012)


def test_result_and_seed():
    first, again, other = (reanova.simulate([5, 10], replications=1e4, seed=seed) for seed in (1, 1, 2))
    assert list(first.columns) == ["rate", "se", "undefined", "replications"]
    assert first.equals(again)
    assert not first.equals(other)
    assert first["se"].tolist() == pytest.approx(np.sqrt(first["rate"] * (1 - first["rate"]) / 1e4).tolist())


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_in_a_terminal_only(monkeypatch, is_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(simulating, "SECONDS_BEFORE_PROGRESS", 0)
    reanova.simulate([5, 5], replications=100)
    assert ("Simulating" in stream.getvalue()) == is_terminal


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sizes": [5]}, "2 to 1,000 groups"),
        ({"sizes": [5, 5.5]}, "whole numbers"),
        ({"sizes": [5, 1]}, "welch needs at least 2"),
        ({"sizes": [5, 10**7]}, "limit"),
        ({"variances": [1, 0]}, "positive"),
        ({"variances": [1, 1, 1]}, "one entry per group"),
        ({"means": [0, float("nan")]}, "finite"),
        ({"procedures": ["welsh"]}, "Did you mean 'welch'"),
        ({"procedures": []}, "empty"),
        ({"alpha": 5}, "alpha"),
        ({"replications": 0}, "replications"),
        ({"replications": 10.5}, "replications"),
        ({"seed": -1}, "seed"),
        ({"critical_values": "simulate"}, "Did you mean 'simulated'"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(ValueError, match=message):
        reanova.simulate(**{"sizes": [5, 5], **change})
