"""What the means of a design set: the populations' means, trimmed means or medians."""

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.simulation.centers import center_of
from reanova.simulation.distributions import distribution
from reanova.simulation.families import FAMILIES
from reanova.simulation.scipy_distributions import standardised

NAMES = [
    *("normal", "uniform", "exponential", "laplace", "logistic", "t(5)", "chi_square(1)", "gamma(0.1)"),
    *("mirrored_beta(6, 1.5)", "weibull(1.5)", "contaminated_normal(0.1, 4)", "skew_normal(-4)", "lognormal(1)"),
    *("fernandez_steel(1.5)", "fernandez_steel(0.1)", "g_and_h(-0.5, 0.1)", "discrete(0.45, 0, 0.3, 0.15, 0.1)"),
    *("fleishman(2, 7)", "fleishman(1, 0.5)"),  # the second cubic does not rise everywhere
]
FROM_SCIPY = [
    stats.gumbel_r(3, 2),
    stats.poisson(1.3, loc=2),
    stats.rv_discrete(values=([0.5, 2, 7.25], [0.3, 0.4, 0.3])),
    stats.exp(stats.Normal(sigma=0.5)),
    stats.Binomial(n=5, p=0.15),
]


def test_every_family_is_tried():
    assert {distribution(name).family for name in NAMES} == FAMILIES.keys()


@pytest.mark.parametrize("given", NAMES + FROM_SCIPY, ids=lambda given: given if isinstance(given, str) else "scipy")
def test_centers_are_those_of_a_large_sample(given):
    shape, values = distribution(given) if isinstance(given, str) else standardised(given), np.empty(400_000)
    shape.fill(np.random.Generator(np.random.SFC64(1)), values)
    assert center_of(shape, "trimmed_mean") == pytest.approx(stats.trim_mean(values, 0.2), abs=0.006)
    assert center_of(shape, "median") == pytest.approx(np.median(values), abs=0.008)


@pytest.mark.parametrize(
    ("name", "frozen"),
    [("exponential", stats.expon()), ("lognormal(1)", stats.lognorm(1)), ("beta(0.35, 3)", stats.beta(0.35, 3))],
)
def test_centers_equal_scipys_integrals(name, frozen):
    trimmed = frozen.expect(lb=frozen.ppf(0.2), ub=frozen.ppf(0.8), conditional=True)
    for center, value in {"trimmed_mean": trimmed, "median": frozen.median()}.items():
        expected = pytest.approx((value - frozen.mean()) / frozen.std(), abs=1e-9)
        assert center_of(distribution(name), center) == expected
        assert center_of(standardised(frozen), center) == expected


def test_a_median_between_two_ratings_lies_halfway():
    assert center_of(distribution("discrete(0.1, 0.4, 0.4, 0.1)"), "median") == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize(
    ("center", "measure"), [("median", np.median), ("trimmed_mean", lambda x: stats.trim_mean(x, 0.2))]
)
def test_the_means_set_the_center(center, measure):
    seen = []

    def record(*groups, axis):
        seen.append([group.ravel() for group in groups])
        return np.ones(len(groups[0]))

    shapes = ["exponential", "mirrored_lognormal(1)", stats.gamma(2)]
    reanova.simulate([50] * 3, [1, 4, 9], [0, 1, 2], shapes, record, replications=4000, center=center)
    assert [measure(values) for values in np.hstack(seen)] == pytest.approx([0, 1, 2], abs=0.025)


def test_null_samples_have_the_same_center():
    design = {"sizes": [40, 40], "sds": [1, 5], "distribution": "exponential", "procedures": "welch_trimmed"}

    def rate(**keywords):
        return reanova.simulate(**design, replications=10_000, **keywords)["rate"].item()

    assert rate() > 0.2
    assert rate(center="trimmed_mean") < 0.08
    assert rate(center="trimmed_mean", critical_values="size_adjusted") == pytest.approx(0.05, abs=0.008)
    with pytest.raises(ValueError, match="Unknown center 'mode'"):
        rate(center="mode")
