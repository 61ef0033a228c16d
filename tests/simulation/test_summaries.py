"""Means and variances of normal groups that are drawn without their values."""

import pytest
from scipy import stats

import reanova
from reanova.errors import InputError
from reanova.procedures.scores import RAW
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import scenario


def simulate(sizes, **keywords):
    return reanova.simulate(sizes, **{"replications": 40_000, "draws": "summaries", **keywords})


def test_summaries_have_their_sampling_distributions():
    sizes = (2, 3, 3, 500)
    sampler = Sampler([scenario("normal", sizes, [4] * 4, [1] * 4)], keeps_values=False, draws="summaries")
    (data,) = sampler.data_sets(1, [0, 1], 20_000, "data")
    means, variances = data[RAW].means, data[RAW].variances
    for n, mean, variance in zip(sizes, means, variances):
        assert stats.kstest(mean, stats.norm(1, 2 / n**0.5).cdf).pvalue > 1e-3
        assert stats.kstest(variance, stats.chi2(n - 1, scale=4 / (n - 1)).cdf).pvalue > 1e-3
    correlations = stats.spearmanr([*means, *variances], axis=1).statistic
    assert (abs(correlations) > 0.02).sum() == len(correlations)


@pytest.mark.parametrize("critical_values", ["nominal", "simulated", "size_adjusted"])
def test_f_has_its_exact_power_with_a_group_of_one(critical_values):
    rates = simulate([1, 2, 7], means=[2, 0, 0], procedures="anova_f", critical_values=critical_values)
    rate, se, undefined, _ = rates.loc["anova_f"]
    assert rate == pytest.approx(stats.ncf.sf(stats.f.isf(0.05, 2, 7), 2, 7, 3.6), abs=3.5 * se)
    assert undefined == 0


def test_summaries_give_the_rates_of_values_from_other_random_numbers():
    design = {"sds": [3, 2, 1], "procedures": ["welch", "james_second_order", "bartlett", "welch_after_bartlett"]}
    summaries, values = (simulate([4, 8, 12], **design, draws=draws) for draws in ("summaries", "values"))
    assert (abs(summaries["rate"] - values["rate"]) < 5 * values["se"]).all()
    assert not summaries.equals(values)
    assert summaries.equals(simulate([4, 8, 12], **design, workers=2))
    assert summaries.iloc[:1].equals(simulate([4, 8, 12], sds=[3, 2, 1], procedures="welch"))


def test_huge_groups():
    assert simulate([400_000, 600_000])["rate"].tolist() == pytest.approx([0.05, 0.05], abs=0.004)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"distribution": "normal:t(5)"}, r"only for normal data, but one distribution is t\(5\)"),
        ({"distribution": stats.gamma(2)}, r"only for normal data, but one distribution is scipy.gamma\(2\)"),
        ({"procedures": "welch_trimmed"}, "welch_trimmed needs the values"),
        ({"procedures": "welch_after_levene_median"}, "needs the values"),
        ({"procedures": {"welch": stats.f_oneway}}, "function 'welch' needs the values"),
        ({"draws": "moments"}, "Unknown draws"),
    ],
)
def test_refusals(keywords, message):
    with pytest.raises(InputError, match=message):
        simulate([5, 5], **keywords)
