"""Against SciPy, statsmodels, R and NIST."""

from pathlib import Path

import numpy as np
import pytest
import scipy
from scipy import special, stats
from statsmodels.stats import oneway

import reanova
from reanova.procedures.references import REJECT, STEPS, F, critical_value_table

GROUPS = [
    [4.1, 5.3, 4.8, 5.9, 5.0, 4.4],
    [6.2, 3.1, 7.9, 5.5, 8.8, 4.0, 6.6],
    [5.2, 7.4, 6.1, 9.3, 6.9, 7.7, 5.8, 8.3],
]


def pair(result, pvalue="pvalue"):
    return result.statistic, getattr(result, pvalue)


def scale_test(transform):
    return lambda groups: pair(oneway.test_scale_oneway(groups, method="equal", center="mean", transform=transform))


LIBRARIES = {
    "anova_f": lambda groups: pair(stats.f_oneway(*groups)),
    "welch": lambda groups: pair(stats.f_oneway(*groups, equal_var=False)),
    "alexander_govern": lambda groups: pair(stats.alexandergovern(*groups)),
    "bartlett": lambda groups: pair(stats.bartlett(*groups)),
    "levene_mean": lambda groups: pair(stats.levene(*groups, center="mean")),
    "levene_median": lambda groups: pair(stats.levene(*groups, center="median")),
    "levene_squared": scale_test("square"),
    "levene_log": scale_test(lambda d: np.log(d**2)),
    "levene_root": scale_test(lambda d: np.sqrt(np.abs(d))),
    "kruskal_wallis": lambda groups: pair(stats.kruskal(*groups)),
    # In whole numbers, since SciPy lets rounding part deviations that are equal.
    "fligner_killeen": lambda groups: pair(stats.fligner(*(np.round(group * 1e9) for group in groups))),
    "obrien": lambda groups: pair(stats.f_oneway(*stats.obrientransform(*groups))),
    "welch_trimmed": lambda groups: pair(oneway.anova_oneway(groups, trim_frac=0.2)),
    # In statsmodels "bf" has Mehrotra's p-value, and that of 1974 is pvalue2.
    "mehrotra": lambda groups: pair(oneway.anova_oneway(groups, use_var="bf")),
    "brown_forsythe_means": lambda groups: pair(oneway.anova_oneway(groups, use_var="bf"), "pvalue2"),
}
# R 4.2.2 and car 3.1.1, with y the values of GROUPS and g their group.
FROM_R = {
    "anova_f": (3.68948287433169, 0.0454137400138803),  # oneway.test(y ~ g, var.equal = TRUE)
    "welch": (7.61020975064133, 0.00864099220492407),  # oneway.test(y ~ g)
    "bartlett": (5.40381010907513, 0.0670776044475756),  # bartlett.test(y ~ g)
    "levene_mean": (2.8203131548782, 0.0860046124164236),  # car::leveneTest(y, g, center = mean)
    "levene_median": (2.507083507121, 0.109520445533754),  # car::leveneTest(y, g, center = median)
}
NIST = Path(scipy.__file__).parent / "stats" / "tests" / "data" / "nist_anova"


@pytest.mark.parametrize("key", LIBRARIES)
def test_against_python_libraries(key):
    random = np.random.default_rng(1)
    for groups in (list(map(np.array, GROUPS)), [random.standard_t(4, n) * n for n in (4, 10, 19, 22)]):
        assert getattr(reanova, key)(*groups)[:2] == pytest.approx(LIBRARIES[key](groups), rel=1e-9)


@pytest.mark.parametrize("key", FROM_R)
def test_against_r(key):
    assert getattr(reanova, key)(*GROUPS)[:2] == pytest.approx(FROM_R[key], rel=1e-11)


@pytest.mark.parametrize("sizes", [(2, 4), (5, 9), (10, 14), (15, 251)])
def test_two_trimmed_groups_give_yuens_test(sizes):
    a, b = (np.random.default_rng(size).exponential(size=size) for size in sizes)
    yuen = stats.ttest_ind(a, b, equal_var=False, trim=0.2)
    assert np.hstack(reanova.welch_trimmed(a, b)) == pytest.approx([yuen.statistic**2, yuen.pvalue, 1, yuen.df])


@pytest.mark.parametrize("sizes", [(3, 4), (8, 9, 10), (4,) * 70, (150, 90, 11)])
def test_ranks_with_many_ties(sizes):
    random = np.random.default_rng(3)
    groups = [random.integers(-2, 3, size).astype(float) for size in sizes]
    for unit, offset in [(1, 0), (0.1, 0), (0.1, 1000.3), (1e-200, 0)]:
        moved = [group * unit + offset for group in groups]
        assert reanova.kruskal_wallis(*moved)[:2] == pytest.approx(stats.kruskal(*groups), rel=1e-9)
        assert reanova.fligner_killeen(*moved)[:2] == pytest.approx(stats.fligner(*groups), rel=1e-9)


def test_ranks_are_kept_beside_a_far_outlier():
    groups = [[1e-30, 3e-30, 2e-20, 7e-10, 1e30], [2e-30, 1e-20, 3e-20, 1e-10, 0.5], [0.0, 1e-40, 3e-30]]
    assert reanova.kruskal_wallis(*groups)[:2] == pytest.approx(stats.kruskal(*groups))
    groups = [[1.0, 4, 6, 13, 1e18], [2.0, 3, 9, 20, 31]]
    assert reanova.fligner_killeen(*groups)[:2] == pytest.approx(stats.fligner(*groups))


def test_degrees_of_freedom():
    assert reanova.anova_f(*GROUPS).df == (2, 18)
    assert reanova.bartlett(*GROUPS).df == 2
    assert reanova.welch(*GROUPS).df == pytest.approx(oneway.anova_oneway(GROUPS).df)


@pytest.mark.parametrize("name", ["AtmWtAg", "SiRstv", *(f"SmLs0{number}" for number in range(1, 10))])
def test_anova_f_on_certified_data(name):
    lines = (NIST / f"{name}.dat").read_text().splitlines()
    certified = float(next(line for line in lines if line.startswith("Between")).split()[-1])
    labels, values = np.loadtxt(lines[60:]).T
    groups = [values[labels == label] for label in np.unique(labels)]
    ours, theirs = (abs(test(*groups).statistic / certified - 1) for test in (reanova.anova_f, stats.f_oneway))
    assert ours <= max(10 * theirs, 1e-12)


@pytest.mark.parametrize(("alpha", "tolerance"), [(0.05, 3e-7), (0.001, 2e-6), (0.5, 3e-7), (1e-10, 2e-5)])
@pytest.mark.parametrize("numerator", [1.0, 2.0, 8.0])
def test_error_of_the_interpolated_critical_value(numerator, alpha, tolerance):
    midpoints = np.arange(STEPS) + 0.5
    table = critical_value_table(numerator, alpha)
    exact = special.fdtri(numerator, STEPS / midpoints, 1 - alpha)
    assert (table[:STEPS] + table[1 : STEPS + 1]) / 2 == pytest.approx(exact, rel=tolerance)


@pytest.mark.parametrize("alpha", [0.001, 0.05, 0.5])
def test_decisions_with_varying_df_are_the_exact_ones(alpha):
    random = np.random.default_rng(2)
    values, denominators = random.exponential(3, 50_000), np.exp(random.uniform(0, 9, 50_000))
    for numerators in (1.0, 3.0, random.uniform(1, 8, 50_000)):
        decisions = F(numerators, denominators).decide(values, alpha)
        assert ((decisions == REJECT) == (stats.f.sf(values, numerators, denominators) < alpha)).all()
