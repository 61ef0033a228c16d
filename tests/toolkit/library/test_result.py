"""A result shows what was tested, and is still a named tuple of three values."""

import copy
import pickle

import pandas as pd

import reanova
from reanova import Result

GROUPS = {"low": [1, 2, 4, 3], "mid": [2, 6, 7, 9, None], "high": [1, 5, 9, 14, 40]}
OMIT = {"nan_policy": "omit"}


def test_the_repr_gives_the_labels_and_the_sizes_that_were_tested():
    result = reanova.welch(GROUPS, **OMIT)
    assert repr(result) == f"{Result(*result)}\n  3 groups: 'low' (n = 4), 'mid' (n = 4), 'high' (n = 5)"
    assert "2 groups: 1 (n = 12), 2 (n = 8)" in repr(reanova.bartlett(sizes=[12, 8], sds=[1, 2]))
    many = repr(reanova.bartlett(sizes=[5] * 30, sds=range(1, 31)))
    assert "30 groups: 1 (n = 5)" in many
    assert many.endswith("19 (n = 5), ..., 30 (n = 5)")


def test_the_repr_says_which_test_a_pretest_chose():
    for alpha, key in [(0.05, "welch"), (1e-6, "anova_f")]:
        result = reanova.welch_after_bartlett(GROUPS, alpha=alpha, **OMIT)
        assert result == getattr(reanova, key)(GROUPS, **OMIT)
        assert f"'high' (n = 5)\n  The test is {key}, since bartlett gave p = " in repr(result)


def test_the_repr_says_that_a_pvalue_is_simulated():
    result = reanova.bartlett(GROUPS, critical_values="simulated", replications=1000, seed=3, **OMIT)
    assert repr(result).endswith("(n = 5)\n  The p-value is simulated from 1,000 normal data sets, with seed 3.")


def test_a_result_is_a_named_tuple_of_three():
    result = reanova.welch(GROUPS, **OMIT)
    statistic, pvalue, df = result
    assert result == (statistic, result[1], df) == Result(statistic, pvalue, df)
    assert hash(result) == hash(tuple(result))
    assert result._asdict() == {"statistic": statistic, "pvalue": pvalue, "df": df}
    assert repr(result._replace(pvalue=1, df=2)) == f"Result(statistic={statistic}, pvalue=1, df=2)"
    assert tuple(pd.DataFrame([result, result])) == result._fields == ("statistic", "pvalue", "df")
    for twin in (pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert (type(twin), twin, repr(twin)) == (Result, result, repr(result))
