"""Distributions that keep their own means and spreads, and the warning when they lose them."""

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.errors import InputError

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

NORMALS = [stats.norm(0, 2), stats.norm(0, 2), stats.norm(1.6, 2)]
RATINGS = ["discrete(.3,.3,.2,.1,.1)", "discrete(.1,.2,.3,.2,.2)"]


def simulate(distribution, sizes=(20, 20), **keywords):
    return reanova.simulate(sizes, distribution=distribution, **{"replications": 4000, **keywords})["rate"]


@pytest.mark.parametrize(
    ("distribution", "keywords", "lost"),
    [
        (NORMALS, {"sizes": [20] * 3}, "mean 0 in place of 0:0:1.6"),
        (RATINGS, {}, "mean 0 in place of 2.4:3.2"),
        (":".join(RATINGS), {"sds": [1, 1]}, "mean 0 in place of 2.4:3.2"),
        ([stats.poisson(4), stats.binom(8, 0.5)], {}, "SD 1 in place of 2:1.41"),
        ([stats.gamma(2), stats.gamma(3)], {}, "mean 0 in place of 2:3"),
        (["normal", stats.norm(scale=3)], {"means": [0, 0]}, "SD 1 in place of 1:3"),
        ([stats.Normal(), stats.Normal(mu=1)], {}, "mean 0 in place of 0:1"),
        (stats.norm(100, 15), {"means": [100, 110]}, "SD 1 in place of 15:15"),
    ],
)
def test_a_lost_mean_or_spread_is_warned_of(distribution, keywords, lost):
    with pytest.warns(UserWarning, match=f"{lost}.*standardize=False") as caught:
        rates = simulate(distribution, **keywords)
    assert caught[0].filename == __file__
    assert rates.equals(simulate(distribution, **keywords, standardize=True))


@pytest.mark.parametrize(
    ("distribution", "keywords"),
    [
        (stats.norm(100, 15), {}),
        ([stats.norm(), stats.expon()], {}),
        ([stats.t(5), stats.t(30)], {}),
        (["normal", RATINGS[0]], {}),
        ([RATINGS[0], f"mirrored_{RATINGS[0]}"], {}),
        (RATINGS, {"means": [0, 0], "sds": [1, 1]}),
        ([stats.norm(), stats.uniform(-1.732, 3.464)], {}),
    ],
)
def test_plain_shapes_get_no_warning(distribution, keywords):
    assert simulate(distribution, **keywords)["welch"] == pytest.approx(0.05, abs=0.02)


@pytest.mark.parametrize("keywords", [{}, {"draws": "summaries"}, {"critical_values": "size_adjusted"}])
def test_own_normals_have_the_power_of_the_noncentral_f(keywords):
    power = stats.ncf.sf(stats.f.isf(0.05, 2, 57), 2, 57, 20 * 0.8**2 * 2 / 3)
    rates = simulate(NORMALS, [20] * 3, standardize=False, replications=40_000, **keywords)
    assert rates["anova_f"] == pytest.approx(power, abs=0.012)


@pytest.mark.parametrize("critical_values", ["simulated", "size_adjusted"])
def test_null_samples_have_the_distributions_own_variances(critical_values):
    """The nominal F test rejects about 30% of these true null hypotheses."""
    unequal = [stats.norm(5, 4), stats.norm(5, 1)]
    rates = simulate(unequal, [5, 20], standardize=False, critical_values=critical_values)
    assert rates["anova_f"] == pytest.approx(0.05, abs=0.015)


def test_ratings_are_whole_numbers_that_tie_across_groups():
    seen = set()

    def kruskal(a, b, axis):
        seen.update(a.ravel(), b.ravel())
        return stats.kruskal(a, b, axis=axis)

    rates = simulate(RATINGS, [30, 30], standardize=False, procedures=["welch", "kruskal_wallis", kruskal])
    assert seen == {1, 2, 3, 4, 5}
    assert rates["kruskal"] == rates["kruskal_wallis"]
    random = np.random.default_rng(1)
    a, b = (random.choice(5, (20_000, 30), p=p) for p in ([0.3, 0.3, 0.2, 0.1, 0.1], [0.1, 0.2, 0.3, 0.2, 0.2]))
    power = np.mean(stats.ttest_ind(a, b, axis=1, equal_var=False).pvalue < 0.05)
    assert rates["welch"] == pytest.approx(power, abs=0.025)


def test_a_distribution_needs_no_variance():
    rates = simulate(stats.cauchy(), standardize=False, procedures=["kruskal_wallis", "anova_f"])
    assert rates["anova_f"] < 0.035 < rates["kruskal_wallis"] < 0.065


@pytest.mark.parametrize(
    ("distribution", "keywords", "message"),
    [
        (stats.norm(), {"means": [0, 0]}, "cannot be set"),
        (stats.norm(), {"sds": [1, 2]}, "cannot be set"),
        (stats.norm(), {"center": "median"}, "cannot be set"),
        ("t(5)", {}, "names only a shape"),
        (f"mirrored_{RATINGS[0]}", {}, "names only a shape"),
        (stats.cauchy(), {"critical_values": "size_adjusted"}, "only nominal critical values"),
        (stats.norm(scale=-1), {}, "outside its range"),
        (stats.norm([0, 1]), {}, "one number for each parameter"),
        (stats.norm(), {"standardize": "no"}, "True or False"),
    ],
)
def test_refusals(distribution, keywords, message):
    with pytest.raises(InputError, match=message):
        simulate(distribution, **{"standardize": False, **keywords})
