import numpy as np
import pytest
from scipy import stats

from reanova.errors import InputError
from reanova.simulation.blocks import stream
from reanova.simulation.distributions import FAMILIES, distribution


def standardised(frozen):
    return lambda x: frozen.cdf(frozen.mean() + frozen.std() * x)


def mixture_cdf(x):
    """SD 5.06 with weight 0.1 and 1.265 with 0.9, as Delacre and others have it for an SD of 2."""
    return 0.1 * stats.norm.cdf(2 * x / 5.06) + 0.9 * stats.norm.cdf(2 * x / 1.265)


def two_piece_cdf(x):
    y = 7.899057 + 6.051024 * x  # the mean and SD at xi = 10
    return np.where(y < 0, 2 / 101 * stats.norm.cdf(10 * y), (1 + 100 * (2 * stats.norm.cdf(y / 10) - 1)) / 101)


# The distribution function and the skewness.
KNOWN = {
    "normal": (stats.norm.cdf, 0),
    "uniform": (standardised(stats.uniform()), 0),
    "exponential": (standardised(stats.expon()), 2),
    "laplace": (standardised(stats.laplace()), 0),
    "t(9)": (standardised(stats.t(9)), 0),
    **{f"chi_square({df})": (standardised(stats.chi2(df)), (8 / df) ** 0.5) for df in (1, 2, 3)},
    "beta(6, 1.5)": (standardised(stats.beta(6, 1.5)), -0.921),
    "mirrored_beta(6, 1.5)": (standardised(stats.beta(1.5, 6)), 0.921),
    "weibull(1.5)": (standardised(stats.weibull_min(1.5)), 1.072),
    "contaminated_normal(0.1, 4)": (mixture_cdf, 0),
    "fernandez_steel(10)": (two_piece_cdf, 0.990),
}


def draw(name, count):
    values = np.empty(count)
    distribution(name).fill(stream(1, name, 0, 0, "test"), values)
    return values


def test_every_family_is_tested():
    assert {distribution(name).family for name in KNOWN} == set(FAMILIES)


@pytest.mark.parametrize("name", KNOWN)
def test_moments_and_quantiles(name):
    values, (cdf, skewness) = draw(name, 500_000), KNOWN[name]
    assert values.mean() == pytest.approx(0, abs=0.006)
    assert values.var() == pytest.approx(1, abs=0.02)
    assert stats.skew(values) == pytest.approx(skewness, abs=0.1)
    assert stats.kstest(values, cdf).pvalue > 1e-4


@pytest.mark.parametrize("name", KNOWN)
def test_a_short_draw_is_the_start_of_a_long_one(name):
    assert (draw(name, 1000)[:77] == draw(name, 77)).all()


def test_spelling():
    assert distribution(" Chi-Square ( 3.0 ) ").name == "chi_square(3)"
    assert distribution("BETA(6;1,5)").name == "beta(6, 1.5)"


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("t(2)", "above 2"),
        ("beta(6)", r"beta\(a, b\)"),
        ("normall", "Did you mean 'normal'"),
        ("t(x)", "numbers"),
        ("t(nan)", "above"),
    ],
)
def test_refusals(name, message):
    with pytest.raises(InputError, match=message):
        distribution(name)
