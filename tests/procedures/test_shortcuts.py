"""The arithmetic that is there for speed, against the plain kind."""

import numpy as np
import pytest
from scipy import special

from reanova.procedures.compiler.logarithm import logs
from reanova.procedures.references import REJECT, RETAIN, UNDEFINED, F
from reanova.procedures.summaries import summarise


def test_logarithm_over_the_whole_range():
    random = np.random.default_rng(1)
    values = np.concatenate([2 ** random.uniform(-1074, 1023, 50_000), random.uniform(0.5, 2, 50_000), [1.0]])
    exact = np.log(values)
    assert (np.abs(logs(values) - exact) <= 2 * np.spacing(np.abs(exact))).all()
    assert np.isnan(logs(np.array([0, -1, np.inf, np.nan]))).all()


def test_variance_when_the_first_value_is_an_outlier():
    values = np.random.default_rng(1).normal(size=(2000, 3))
    values[0] = 1e6
    assert summarise(values).variance == pytest.approx(values.var(axis=0, ddof=1), rel=1e-10)


@pytest.mark.parametrize("alpha", [0.001, 0.05, 0.5])
@pytest.mark.parametrize("fewest_df", [1.0, 4.0, 19.0])
def test_decisions_just_beside_the_critical_value(alpha, fewest_df):
    random = np.random.default_rng(2)
    denominators = fewest_df / random.uniform(0, 1, 2000)
    for numerators in (2.0, random.uniform(1, 8, 2000)):
        critical_values = special.fdtri(numerators, denominators, 1 - alpha)
        reference = F(numerators, denominators, fewest_df)
        for factor, expected in [(1 - 3e-6, RETAIN), (1 + 3e-6, REJECT), (np.inf, UNDEFINED), (np.nan, UNDEFINED)]:
            assert (reference.decide(factor * critical_values, alpha) == expected).all()
