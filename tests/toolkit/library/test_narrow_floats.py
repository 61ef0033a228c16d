"""Decimals give the same result in float32 as in float64."""

import numpy as np
import pandas as pd
import pytest

import reanova
from reanova.procedures.catalogue import TESTS

A, B = [10.2, 9.5, 9.6, 7.6, 11.8], [11.1, 9.7, 10.8, 10.3, 9.4]


@pytest.mark.parametrize(
    "narrow",
    [
        np.float32,
        np.float16,
        lambda values: list(np.float32(values)),
        lambda values: pd.Series([*values, None], dtype="Float32"),
        lambda values: np.ma.masked_equal(np.float32([*values, -99]), -99),
    ],
)
def test_equal_deviations_stay_tied(narrow):
    # scipy.stats.fligner gives this on the values times 10.
    assert reanova.fligner_killeen(narrow(A), narrow(B), nan_policy="omit").pvalue == pytest.approx(0.5741, abs=1e-4)


@pytest.mark.parametrize("key", TESTS)
def test_every_test_reads_the_decimals(key):
    groups = [*A, 1234.567, 0.0], [*B, -0.0031, 10.2]
    test = getattr(reanova, key)
    assert test(*map(np.float32, groups)) == test(np.float32(groups[0]), groups[1]) == test(*groups)


def test_a_group_that_was_widened_keeps_its_ties():
    a, b = np.float32([0.1, 0.2, 0.3, 0.4]), np.float32([0.1, 0.2, 0.3, 0.7])
    assert reanova.kruskal_wallis(a, b.tolist()).pvalue == pytest.approx(0.8831, abs=1e-4)  # scipy.stats.kruskal


def test_rounding_in_float32_does_not_define_a_statistic():
    with pytest.raises(ValueError, match="equals its mean"):
        reanova.levene_log(np.float32([10.1, 10.2, 10.3]), np.float32(B))


def test_binary_fractions_stay_as_they_are():
    groups = [100 + np.array(steps) / 1024 for steps in ([1, 8, 15, 3, 13], [2, 9, 16, 4, 30])]
    assert reanova.welch(*map(np.float32, groups)) == reanova.welch(*groups)
