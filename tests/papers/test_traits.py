"""The skewness by which a recommendation's scope is decided."""

import numpy as np
import pytest
from scipy import stats

from reanova.papers.terms.traits import SKEWNESS, is_highly_skewed, is_skewed, skewness
from reanova.simulation.distributions import distribution
from reanova.simulation.families import FAMILIES
from reanova.simulation.scenarios import scenario

SYMMETRIC = [
    *("normal", "uniform", "laplace", "logistic", "t(3)", "contaminated_normal(0.1, 4)", "beta(2, 2)"),
    *("fernandez_steel(1)", "skew_normal(0)", "g_and_h(0, 0.2)", "fleishman(0, 1)", "discrete(0.3, 0.4, 0.3)"),
]
SKEWED = [
    *("chi_square(4)", "gamma(2)", "beta(6, 1.5)", "weibull(1.5)", "lognormal(0.3)", "mirrored_fernandez_steel(10)"),
    *("skew_normal(-4)", "g_and_h(0.2, 0.05)", "fleishman(1, 2)", "discrete(0.5, 0.3, 0.2)"),
]
HIGHLY_SKEWED = ["exponential", "mirrored_chi_square(3)", "lognormal(1)", "gamma(1)", "weibull(1)", "g_and_h(0.5, 0.4)"]


def test_every_family_has_a_skewness():
    assert SKEWNESS.keys() == FAMILIES.keys()


@pytest.mark.parametrize("name", [*SYMMETRIC, *SKEWED, *HIGHLY_SKEWED])
def test_one_group_makes_a_scenario_skewed(name):
    setting = scenario(["normal", name], [5, 5])
    assert (is_skewed(setting), is_highly_skewed(setting)) == (name not in SYMMETRIC, name in HIGHLY_SKEWED)


@pytest.mark.parametrize("name", SKEWED)
def test_the_skewness_is_that_of_the_draws(name):
    values = np.empty(400_000)
    distribution(name).fill(np.random.Generator(np.random.SFC64(1)), values)
    assert skewness(name) == pytest.approx(stats.skew(values), abs=0.04)
