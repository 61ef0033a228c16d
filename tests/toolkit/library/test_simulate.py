"""The arguments of `simulate`, as people hold them."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import reanova
from reanova.procedures.keys import OFFERED, hypothesis_of

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def simulate(*arguments, **keywords):
    return reanova.simulate(*arguments, **{"replications": 4000, **keywords})


def test_a_dict_gives_its_values_and_not_its_keys():
    level = reanova.simulate([10, 10, 10], means={0: 0, 1: 0, 2: 0}).loc["anova_f", "rate"]
    liberal = reanova.simulate([5, 10, 15], variances={1: 9, 2: 4, 3: 1}).loc["anova_f", "rate"]
    assert (level, liberal) == pytest.approx((0.05, 0.165), abs=0.004)


@pytest.mark.parametrize(
    "design",
    [
        {"sizes": pd.Series({"c": 15, "b": 10, "a": 5}), "variances": pd.Series({"a": 9, "b": 4, "c": 1})},
        {"sizes": {"c": 15, "b": 10, "a": 5}, "sds": {"b": 2, "a": 3, "c": 1}},
        {"sizes": {"c": 15, "b": 10, "a": 5}, "sds": [1, 2, 3]},
        {"sizes": {"c": 15, "b": 10, "a": 5}, "sds": pd.Series([1, 2, 3])},
        {"sizes": np.array([15, 10, 5]), "means": {"c": 0, "b": 0, "a": 0}, "sds": {"c": 1, "b": 2, "a": 3}},
        {"sizes": iter([15, 10, 5]), "variances": {"x": 1, "y": 4, "z": 9}.values()},
    ],
)
def test_groups_are_matched_by_label_in_the_order_of_the_sizes(design):
    assert simulate(**design).equals(simulate([15, 10, 5], [1, 4, 9]))


@pytest.mark.parametrize("labels", [list("abc"), [0, 1, 2], pd.Categorical(list("abc"), list("abcd"))])
def test_a_design_as_value_counts_and_groupby_give_it(labels):
    frame = pd.DataFrame({"g": pd.Series(labels).repeat([5, 10, 15]), "v": np.repeat([9, 4, 1], [5, 10, 15])})
    rates = simulate(frame.g.value_counts(), frame.groupby("g", observed=False).v.mean())
    assert rates.equals(simulate([15, 10, 5], [1, 4, 9]))


def test_series_that_are_paired_by_position_against_their_labels_get_a_warning():
    with pytest.warns(UserWarning, match="by position"):
        rates = simulate(pd.Series([15, 10, 5], [2, 1, 0]), pd.Series([1, 4, 9], list("xyz")))
    assert rates.equals(simulate([15, 10, 5], [1, 4, 9]))


def test_unlabelled_sizes_beside_labels_in_two_orders_get_a_warning():
    design = {"variances": {"c": 1, "b": 4, "a": 9}, "means": {"a": 2, "b": 1, "c": 0}}
    assert simulate([9, 9, 9], **design).equals(simulate([9, 9, 9], [1, 4, 9], [0, 1, 2]))
    with pytest.warns(UserWarning, match="paired with variances"):
        assert simulate([15, 10, 5], **design).equals(simulate([15, 10, 5], [1, 4, 9], [0, 1, 2]))


def test_a_distribution_for_each_group():
    sizes = {"a": 5, "b": 30}
    rates = simulate(sizes, distribution=["chi2(1)", "Gaussian"])
    assert rates.equals(simulate(sizes, distribution={"b": "normal", "a": "chi_square(1)"}))
    assert rates.equals(simulate(sizes, distribution="chi_square(1):normal"))
    assert rates.loc["welch", "rate"] > 0.1 > simulate(sizes, distribution="normal:chi2(1)").loc["welch", "rate"]


@pytest.mark.parametrize(
    ("distribution", "skewness"),
    [
        (stats.gamma(4, loc=7, scale=3), 1),
        (stats.binom(4, p=0.2), 0.75),
        (stats.norm, 0),
        (stats.Uniform(a=2, b=9), 0),
        (stats.rv_discrete(values=([1, 2], [0.2, 0.8])), -1.5),
    ],
)
def test_scipys_distributions_are_standardised(distribution, skewness):
    seen = []

    def record(a, b, axis):
        seen.append(b)
        return np.ones(len(b))

    simulate([2, 20], sds=[1, 2], means=[0, 5], distribution=["normal", distribution], procedures=record)
    values = np.concatenate(seen, axis=None)
    assert (values.mean(), values.std(), stats.skew(values)) == pytest.approx((5, 2, skewness), abs=0.06)


def test_a_seed_reproduces_a_scipy_distribution_however_it_is_written():
    rates = simulate([5, 10], distribution=stats.gamma(2))
    respelt = [stats.gamma(a=2.0), stats.gamma(2, 5, 3)]
    assert rates.equals(simulate([5, 10], distribution=respelt, workers=2, standardize=True))
    assert not rates.equals(simulate([5, 10], distribution=stats.gamma(2), seed=2))


def test_any_test_of_means_after_any_test_of_variances():
    keys = ["kruskal_wallis", "Kruskal-Wallis after Fligner-Killeen", "anova_f"]
    keys += ["brown_forsythe_after_obrien", "brown_forsythe_means_after_obrien"]
    unequal = simulate([30, 30, 30], [1, 1, 1e4], procedures=keys)["rate"]
    assert unequal["kruskal_wallis_after_fligner_killeen"] == unequal["kruskal_wallis"] != unequal["anova_f"]
    assert unequal["brown_forsythe_after_obrien"] == unequal["brown_forsythe_means_after_obrien"] < unequal["anova_f"]


@pytest.mark.parametrize("critical_values", ["nominal", "simulated"])
def test_each_of_several_levels_gives_what_it_gives_alone(critical_values):
    design = {"sizes": [5, 9], "means": [0, 1], "critical_values": critical_values}
    design["procedures"] = ["welch", "james_second_order", "welch_after_bartlett"]
    rates = simulate(**design, alpha=np.array([0.1, 0.01, 0.05, 0.1]))
    assert (rates.index.names, len(rates)) == (["procedure", "alpha"], 9)
    for alpha in (0.01, 0.05, 0.1):
        assert rates.xs(alpha, level="alpha").equals(simulate(**design, alpha=alpha))


def test_the_error_of_a_simulated_critical_value_is_that_of_its_level():
    """At the level 0.01, each of 20 blocks has 10,000 null data sets, and under the null the slope is 1."""
    rate, se = simulate([5, 9], alpha=0.01, critical_values="simulated", replications=100_000).iloc[0, :2]
    assert se == pytest.approx((rate * (1 - rate) * (1 / 100_000 + 1 / 200_000)) ** 0.5, rel=0.06)


def test_hypothesis_of_a_key():
    assert {hypothesis_of(key) for key in OFFERED if "_after_" in key} == {"means"}
    keys = ["welch_trimmed", "kruskal_wallis", "obrien", "mp_midrange", "own.py:mine"]
    assert list(map(hypothesis_of, keys)) == ["means", "means", "variances", "variances", None]


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sizes": None}, "sizes must be a list"),
        ({"sizes": {5, 10, 15}}, "sizes is a set"),
        ({"sizes": b"abc"}, "sizes must be a list"),
        ({"means": pd.DataFrame([[0, 0, 0]])}, "means is a frame"),
        ({"means": np.zeros((3, 1))}, "means must be a list"),
        ({"means": np.ma.masked_equal([0, 0, 9], 9)}, "masked"),
        ({"procedures": "bartlett_after_welch"}, "Unknown test of means 'bartlett'"),
        ({"procedures": "welch_after_anova_f"}, "Unknown test of variances 'anova_f'"),
        ({"procedures": "welch_after_obrien", "sizes": [2, 5]}, "at least 3 values"),
        ({"alpha": []}, "alpha must be a level or a list"),
        ({"alpha": {0.05: 0.01}}, "alpha must be a level or a list"),
        ({"alpha": [0.05, 5]}, "alpha must lie"),
        ({"distribution": stats.cauchy()}, "cauchy cannot be standardised"),
        ({"distribution": stats.t(2)}, "its variance inf"),
        ({"distribution": stats.norm(scale=-1)}, "cannot be standardised"),
        ({"distribution": stats.gamma}, "one number for each parameter"),
        ({"distribution": stats.gamma([1, 2, 3])}, "one number for each parameter"),
        ({"distribution": stats.multivariate_normal([0, 0])}, "one variable"),
        ({"variances": 4}, "variances must be a list"),
        ({"sds": [1, 2, -3]}, "sds must be positive"),
        ({"sds": [1, 2]}, "sds needs one entry per group"),
        ({"sds": [1, 2, 3], "variances": [1, 4, 9]}, "not both"),
        ({"sizes": {"a": 5, "b": 5}, "sds": {"a": 1, "B": 2}}, "same labels, each once, but have 'a', 'B' and"),
        ({"sizes": {1: 5, 2: 5}, "sds": {"1": 1, "2": 2}}, "same labels"),
        ({"sizes": pd.Series([5, 6, 7], list("aab")), "sds": pd.Series([1, 2, 3], list("aba"))}, "each once"),
        ({"distribution": ["normal", "laplace"]}, "distribution needs one entry per group"),
        ({"distribution": {"normal", "laplace", "uniform"}}, "distribution is a set"),
    ],
)
def test_refusals(change, message):
    with pytest.raises(ValueError, match=message):
        simulate(**{"sizes": [5, 10, 15], **change})
