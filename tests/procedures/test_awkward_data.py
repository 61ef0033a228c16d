"""The public functions on the data that users really have."""

import doctest
import pickle
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import reanova
from reanova.procedures.catalogue import PROCEDURES

every_procedure = pytest.mark.parametrize("key", PROCEDURES)
SCALE_DEPENDENT = [key for key in PROCEDURES if key == "mp" or key.startswith("anova_f_")]
ORDER_DEPENDENT = [key for key in PROCEDURES if key.endswith(("box_scheffe", "best_transformation"))]
INVARIANT = [key for key in PROCEDURES if key not in SCALE_DEPENDENT]
# These divide by each group's variance or take its logarithm.
NEED_EVERY_VARIANCE = [
    key
    for key in PROCEDURES
    if key.startswith(
        ("welch", "cochran", "james", "alexander", "bartlett", "box", "combined", "jackknife", "levene_log")
    )
    or "_after_" in key
    if not key.endswith("after_levene_median")
]
A, B = [1.2, 3.5, 2.1, 7.7, 4.6, 0.4], [2.2, 9.1, 4.9, 3.3, 8.4, 6.0, 1.5]


@st.composite
def whole_numbers(draw):
    """Groups of distinct small integers, which every shift, scale and type below keeps exact."""
    sizes = draw(st.lists(st.integers(5, 12), min_size=3, max_size=4))
    random = np.random.default_rng(draw(st.integers(0, 2**32)))
    groups = [random.choice(120, size, replace=False).astype(float) for size in sizes]
    for group in groups:
        group[group.argmax()] += group.sum() % len(group) == 0  # so that no value is the mean
    return groups


def same(result, expected):
    return result[:2] == pytest.approx(expected[:2], rel=1e-8, abs=1e-11)


@pytest.mark.parametrize("key", INVARIANT)
@given(
    groups=whole_numbers(),
    offset=st.sampled_from([0, 1e9, -1e15]),
    exponent=st.sampled_from([-1060, -500, 0, 970]),
)
def test_shift_and_scale_change_nothing(key, groups, offset, exponent):
    function = getattr(reanova, key)
    expected = function(*groups)
    assert same(function(*(np.ldexp(group + offset, exponent) for group in groups)), expected)
    assert same(function(*(group * -3.7e-200 for group in groups)), expected)


@every_procedure
@given(groups=whole_numbers(), random=st.randoms(use_true_random=True))
def test_order_changes_nothing(key, groups, random):
    function = getattr(reanova, key)
    expected = function(*groups)
    assert same(function(*random.sample(groups, len(groups))), expected)
    if key not in ORDER_DEPENDENT:
        assert same(function(*(random.sample(list(group), len(group)) for group in groups)), expected)


def gives_the_same_in_every_type(function, groups):
    expected = function(*groups)
    return all(
        function(*(pd.Series(group, index=range(9, 9 + len(group))).astype(dtype) for group in groups)) == expected
        for dtype in ("int8", "uint8", "float16", "float32", "Int64", "object")
    )


@given(groups=whole_numbers())
def test_the_type_changes_nothing(groups):
    assert gives_the_same_in_every_type(reanova.bartlett_kurtosis, groups)


@every_procedure
def test_every_procedure_converts_and_checks_its_groups(key):
    """All share one reader, which the tests before and after this one try more widely."""
    function = getattr(reanova, key)
    assert gives_the_same_in_every_type(
        function, [[119, 3, 64, 20, 97], [8, 111, 45, 72, 30, 101], [5, 90, 13, 118, 57]]
    )
    with pytest.raises(ValueError, match=r"group 2.*NaN"):
        function(A, [*B, np.nan])


@pytest.mark.parametrize(
    ("second", "cause"),
    [
        ([], "empty"),
        ([*B, np.nan], "NaN"),
        ([*B, -np.inf], "infinity"),
        ([*B, None], "missing"),
        (pd.Series([1, 2, 3, 4, None], dtype="Int64"), "missing"),
        (["1", "2", "3", "4"], "not a real number"),
        ([1j, 2, 3, 4], "not a real number"),
        ([B, B], "flat list"),
        (np.ma.masked_greater(B, 0), "masked"),
    ],
)
def test_unusable_group_is_named(second, cause):
    with pytest.raises(ValueError, match=f"group 2.*{cause}"):
        reanova.welch(A, second)


def test_ranks_need_no_variance_within_groups():
    assert reanova.kruskal_wallis([1, 1, 1], [2, 2, 2]).statistic == pytest.approx(5)
    for function, groups in [(reanova.kruskal_wallis, ([1, 1], [1, 1])), (reanova.fligner_killeen, ([0, 2], [5, 7]))]:
        with pytest.raises(ValueError, match=r"group 1 .* tied"):
            function(*groups)


@pytest.mark.parametrize("key", [key for key in PROCEDURES if key != "kruskal_wallis"])
def test_all_groups_constant(key):
    for size in (3, 6, 7):
        with pytest.raises(ValueError, match="group 1"):
            getattr(reanova, key)([0.1] * size, [0.7] * size, [0.1] * size)


def test_a_constant_group_matters_only_if_the_pretest_chooses_welchs_test():
    groups = A, B, [0.1] * 6
    assert reanova.welch_after_levene_median(*groups, alpha=1e-9)[:2] == reanova.anova_f(*groups)[:2]
    with pytest.raises(ValueError, match=r"group 3.*constant"):
        reanova.welch_after_levene_median(*groups, alpha=0.5)


@pytest.mark.parametrize("key", [key for key in PROCEDURES if key != "welch_after_levene_median"])
def test_one_constant_group(key):
    function = getattr(reanova, key)
    if key in NEED_EVERY_VARIANCE or key == "anova_f_best_transformation":
        with pytest.raises(ValueError, match=r"group 3.*constant"):
            function(A, B, [0.1] * 6)
    else:
        assert 0 < function(A, B, [0.1] * 6).pvalue <= 1


@every_procedure
def test_one_value_in_a_group(key):
    function = getattr(reanova, key)
    if key in ("anova_f", "anova_f_log", "anova_f_root", "anova_f_reciprocal"):
        assert function(A, B, [3.0]).df == (2, 11)
    elif key == "kruskal_wallis":
        assert function(A, B, [3.0]).df == 2
    else:
        with pytest.raises(ValueError, match="group 3 has only one value"):
            function(A, B, [3.0])


@pytest.mark.parametrize(
    "key", [key for key in PROCEDURES if any(x in key for x in ("lev", "noguchi", "mp", "scheffe"))]
)
def test_two_values_per_group_in_a_levene_type_test(key):
    with pytest.raises(ValueError, match="group 1 has only two values"):
        getattr(reanova, key)([0.1, 0.7], [1000.3, 1000.4], [0.2, 5.9])


@pytest.mark.parametrize("offset", [0, 1000, 1e6])
@pytest.mark.parametrize(
    ("key", "groups"),
    [
        *(
            (key, [[0.1, 0.3] * 3, [0.2, 0.9] * 3])
            for key in ("levene_mean", "levene_median", "levene_squared", "jackknife")
        ),
        ("bartlett_kurtosis", [[0.1, 0.3] * 3, [0.7, 0.9] * 3]),
        ("levene_log", [[0.1, 0.2, 0.3], A]),
        ("welch_noguchi_gel", [[0.1, 0.2, 0.3], A, B]),
        ("jackknife", [[0.1, 0.1, 0.1, 0.7], A]),
        ("box_scheffe", [[0.1, 0.2, 0.6, 0.7], [1.1, 1.5, 2.3, 2.7]]),
    ],
)
def test_rounding_noise_does_not_define_a_statistic(key, groups, offset):
    with pytest.raises(ValueError, match="group 1"):
        getattr(reanova, key)(*(np.array(group) + offset for group in groups))


def test_a_very_tight_group_does_not_upset_welch():
    tight = np.array([1, 2, 4, 7]) * 1e-30
    assert same(reanova.welch(A, tight, B), reanova.welch(A, tight * 1e20, B))


def test_values_outside_a_transformation():
    for function in (reanova.anova_f_log, reanova.anova_f_root, reanova.anova_f_reciprocal):
        with pytest.raises(ValueError, match=r"group 2.*below -10"):
            function(A, [*B, -11])


def test_other_input():
    assert reanova.welch([Decimal(str(x)) for x in A], tuple(B)) == reanova.welch(A, B)
    with pytest.raises(ValueError, match="at least two groups"):
        reanova.welch(A)
    assert pickle.loads(pickle.dumps(reanova.welch)) is reanova.welch


@pytest.mark.parametrize("key", [*PROCEDURES, "simulate"])
def test_docstring_example_runs(key):
    example = doctest.DocTestParser().get_doctest(getattr(reanova, key).__doc__, {}, key, None, None)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert (failed, attempted > 0) == (0, True)


def test_docstrings_state_the_exceptions():
    for key in PROCEDURES:
        text = " ".join(getattr(reanova, key).__doc__.split())
        assert ("depends on the shift" in text) == (key in SCALE_DEPENDENT)
        assert ("depends on the order" in text) == (key in ORDER_DEPENDENT)
