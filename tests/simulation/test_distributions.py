import math

import numpy as np
import pytest
from scipy import stats

from reanova.errors import InputError
from reanova.simulation.blocks import stream
from reanova.simulation.distributions import FAMILIES, OTHER_NAMES, distribution, group_distributions
from reanova.simulation.transformed_normals import fleishman_coefficients, g_and_h_moments


def standardised(frozen):
    return lambda x: frozen.cdf(frozen.mean() + frozen.std() * x)


def mixture_cdf(x):
    """SD 5.06 with weight 0.1 and 1.265 with 0.9, as Delacre and others have it for an SD of 2."""
    return 0.1 * stats.norm.cdf(2 * x / 5.06) + 0.9 * stats.norm.cdf(2 * x / 1.265)


def two_piece_cdf(x):
    y = 7.899057 + 6.051024 * x  # the mean and SD at xi = 10
    return np.where(y < 0, 2 / 101 * stats.norm.cdf(10 * y), (1 + 100 * (2 * stats.norm.cdf(y / 10) - 1)) / 101)


# Gauss-Hermite nodes and weights, which integrate a function of a standard normal variate.
Z, WEIGHTS = np.polynomial.hermite_e.hermegauss(150)
WEIGHTS /= WEIGHTS.sum()


def tukey(g, h):
    return lambda z: (np.expm1(g * z) / g if g else z) * np.exp(h * z**2 / 2)


def moments(function):
    """Mean, SD, skewness and excess kurtosis of a function of Z."""
    mean = WEIGHTS @ function(Z)
    sd = np.sqrt(WEIGHTS @ (function(Z) - mean) ** 2)
    standard = (function(Z) - mean) / sd
    return mean, sd, WEIGHTS @ standard**3, WEIGHTS @ standard**4 - 3


def of_normal(increasing):
    mean, sd, skewness, _ = moments(increasing)
    grid = np.linspace(-6, 6, 20_001)
    return (lambda x: stats.norm.cdf(np.interp(mean + sd * x, increasing(grid), grid))), skewness


def from_scipy(frozen):
    return standardised(frozen), frozen.stats("s")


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
    "lognormal(0.5)": from_scipy(stats.lognorm(0.5)),
    "gamma(0.7)": from_scipy(stats.gamma(0.7)),
    "logistic": from_scipy(stats.logistic()),
    "skew_normal(-4)": from_scipy(stats.skewnorm(-4)),
    "skew_normal(0)": (stats.norm.cdf, 0),
    **{f"g_and_h({g}, {h})": of_normal(tukey(g, h)) for g, h in [(0, 0), (0, 0.1), (-0.5, 0), (0.2, 0.05)]},
    "fleishman(2, 7)": of_normal(lambda z: 0.761585 * z + 0.260023 * z**2 + 0.053072 * z**3),
}
RATINGS = "discrete(0.5, 0, 0.3, 0.15, 0.05)"


def draw(name, count):
    values = np.empty(count)
    distribution(name).fill(stream(1, name, 0, 0, "test"), values)
    return values


def test_every_family_is_tested():
    assert {distribution(name).family for name in [*KNOWN, RATINGS]} == set(FAMILIES)


@pytest.mark.parametrize("name", KNOWN)
def test_moments_and_quantiles(name):
    values, (cdf, skewness) = draw(name, 500_000), KNOWN[name]
    assert values.mean() == pytest.approx(0, abs=0.006)
    assert values.var() == pytest.approx(1, abs=0.02)
    assert stats.skew(values) == pytest.approx(skewness, abs=0.1)
    assert stats.kstest(values[:200_000], cdf).pvalue > 1e-4


def two_pieces(random, xi=2.0):
    mean = math.sqrt(2 / math.pi) * (xi - 1 / xi)
    value = abs(random.standard_normal()) * (xi if random.random() < xi**2 / (1 + xi**2) else -1 / xi)
    return (value - mean) / math.sqrt(xi**2 - 1 + xi**-2 - mean**2)


def in_turn(variate):
    return lambda random, count: [variate(random) for _ in range(count // 10)]


# Most are long enough to reach the tails of the ziggurats a hundred times.
FROM_NUMPY = {
    "normal": lambda random, count: random.standard_normal(count),
    "exponential": lambda random, count: random.standard_exponential(count) - 1,
    "chi_square(1)": lambda random, count: (random.standard_normal(count) ** 2 - 1) * 2**-0.5,
    "chi_square(2)": lambda random, count: random.standard_exponential(count) - 1,
    "chi_square(3)": lambda random, count: (random.chisquare(3, count) - 3) * 6**-0.5,
    "gamma(0.25)": lambda random, count: (random.standard_gamma(0.25, count) - 0.25) * 2,
    "t(4)": lambda random, count: random.standard_t(4, count) * 2**-0.5,
    "beta(3, 1)": lambda random, count: (random.beta(3, 1, count) - 3 / 4) * (3 / 80) ** -0.5,
    "beta(1, 1)": lambda random, count: (random.beta(1, 1, count) - 1 / 2) * (1 / 12) ** -0.5,
    "laplace": in_turn(lambda random: math.copysign(random.standard_exponential() * 0.5**0.5, random.random() - 0.5)),
    "contaminated_normal(0.2, 4)": in_turn(lambda random: random.normal() * (2 if random.random() < 0.2 else 0.5)),
    "fernandez_steel(2)": in_turn(two_pieces),
}


@pytest.mark.parametrize("name", FROM_NUMPY)
def test_draws_are_numpys_and_leave_the_stream_where_it_does(name):
    ours, numpys = (stream(1, name, 0, 0, "test") for _ in range(2))
    expected = FROM_NUMPY[name](numpys, 400_000)
    values = np.empty(len(expected))
    distribution(name).fill(ours, values)
    assert np.allclose(values, expected, rtol=0, atol=1e-13)  # some builds of NumPy fuse products with sums
    assert ours.random() == numpys.random()


def test_ratings_are_equally_spaced_and_standardised():
    levels, counts = np.unique(draw(RATINGS, 200_000), return_counts=True)
    ratings = stats.rv_discrete(values=([1, 3, 4, 5], [0.5, 0.3, 0.15, 0.05]))
    assert levels == pytest.approx((ratings.xk - ratings.mean()) / ratings.std())
    assert stats.chisquare(counts, 200_000 * ratings.pk).pvalue > 1e-4
    for thirds in ("discrete(0.33, 0.33, 0.33)", "discrete(1/3, 1/3, 1/3)"):
        assert np.unique(draw(thirds, 99)) == pytest.approx([-(1.5**0.5), 0, 1.5**0.5])


@pytest.mark.parametrize(("g", "h"), [(0, 0.3), (1e-9, 0.2), (0.5, 0.2), (-1, 0), (0.2, 0.4)])
def test_moments_of_g_and_h(g, h):
    with np.errstate(over="ignore"):
        assert g_and_h_moments(g, h) == pytest.approx(moments(tukey(g, h))[:2], rel=1e-6, abs=1e-12)


@pytest.mark.parametrize(
    "wanted", [(0, 0), (0, -1.15), (0, 25), (-0.5, -0.5), (1.75, 3.75), (3, 21), (4, 42), (0, 100)]
)
def test_fleishmans_cubic_has_the_moments_asked_for(wanted):
    b, c, d = fleishman_coefficients(*wanted)
    assert moments(lambda z: -c + b * z + c * z**2 + d * z**3) == pytest.approx((0, 1, *wanted), abs=1e-8)
    assert b > 0 or wanted == (0, 100)  # (3, 21) has a second cubic, with b = -0.68


@pytest.mark.parametrize("name", [*KNOWN, RATINGS])
def test_a_short_draw_is_the_start_of_a_long_one(name):
    assert (draw(name, 1000)[:77] == draw(name, 77)).all()


def test_spelling():
    assert distribution(" Chi-Square ( 3.0 ) ").name == "chi_square(3)"
    assert distribution("BETA(6;1,5)").name == "beta(6, 1.5)"
    assert distribution("Double Exponential").name == "laplace"
    assert distribution("mirrored log-normal(1/2)").name == "mirrored_lognormal(0.5)"
    assert distribution("g-and-h(−0.5; -0)").name == "g_and_h(-0.5, 0)"
    assert distribution("Likert(.2,.3, .5)").name == "discrete(0.2, 0.3, 0.5)"
    assert OTHER_NAMES.keys() < FAMILIES.keys()


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("normal(0,1)", "normal"),
        ("N(0, 1)", "normal"),
        ("Gaussian(0.0; 1.0)", "normal"),
        ("Exp(1)", "exponential"),
        ("mirrored exp(1)", "mirrored_exponential"),
        ("U(0,1)", "uniform"),
        ("Laplace(0, 1)", "laplace"),
    ],
)
def test_a_standard_form_names_its_family(name, meant):
    assert distribution(name).name == meant


def test_a_distribution_for_each_group():
    assert group_distributions("Gaussian : chi2(2)", 2) == ("normal", "chi_square(2)")
    assert group_distributions("beta(6, 1.5)", 3) == ("beta(6, 1.5)",) * 3
    with pytest.raises(InputError, match="2 distributions for 4 groups"):
        group_distributions("normal:laplace", 4)


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("t(2)", "above 2"),
        ("beta(6)", r"beta\(a, b\)"),
        ("normall", "Did you mean 'normal'"),
        ("t(x)", "numbers"),
        ("t(nan)", "above"),
        ("t(5/0)", "numbers"),
        ("lognormal", r"lognormal\(sigma\)"),
        ("lognormal(0, 1)", r"lognormal\(sigma\)"),
        ("N(0,4)", r"written normal\. A name gives only the shape.*sds or variances"),
        ("normal(5, 1)", r"written normal\. .*location with means"),
        ("Exp(2)", r"written exponential\. A name gives only the shape"),
        ("gamma(2, 3)", r"written gamma\(shape\)\. A name gives only the shape"),
        ("t(2,5)", "a point as the decimal mark"),
        ("lognormal(0,1)", r"variances\. If you mean lognormal\(mu, sigma\), write lognormal\(1\)\.$"),
        ("gamma(2,1)", r"variances\. If you mean gamma\(shape, scale\), write gamma\(2\)\.$"),
        ("mirrored_weibull(1.5,2)", r"write mirrored_weibull\(1\.5\)\.$"),
        ("lognormal(0,0.5)", r"write lognormal\(0\.5\)\.$"),
        ("gamma(2,5)", r"write gamma\(2\)\. If you mean gamma\(2\.5\), write it so"),
        ("beta(2,5,0,1,3)", r"sds or variances\.$"),
        ("N", "Unknown distribution 'N'"),
        ("poisson(3)", r"scipy\.stats\.poisson\(3\)"),
        ("Binomial(10, 0.3)", r"scipy\.stats\.binom\(10, 0\.3\)"),
        ("gamma(0)", "shape must lie above"),
        ("g_and_h(0, 0.5)", "variance becomes infinite"),
        ("g_and_h(0, -0.1)", "at least 0"),
        ("g_and_h(3, 0.499)", "too large"),
        ("fleishman(2, 1)", "no distribution has an excess kurtosis below"),
        ("fleishman(2, 3)", "no cubic"),
        ("fleishman(0, -1.2)", "no cubic"),
        ("discrete(0.5)", r"discrete\(p1, p2, ...\)"),
        ("discrete(1, 0)", "two or more must be possible"),
        ("discrete(1, 2, 3, 4, 5)", "probability"),
        ("discrete(0.2, 0.3, 0.4)", "add up to 1, but give 0.9"),
        ("discrete(nan, 0.5, 0.5)", "probability"),
    ],
)
def test_refusals(name, message):
    with pytest.raises(InputError, match=message):
        distribution(name)
