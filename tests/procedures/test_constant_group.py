"""A constant group leaves a statistic defined wherever SciPy's is finite, on a user's data and in a simulation."""

import math
from functools import partial
from itertools import product

import naive
import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.procedures.catalogue import TESTS
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.references import REJECT, UNDEFINED

FLAT, A, B = [2.0] * 6, [0.0, 1, 1, 0, 1, 1, 2, 0, 5], [3.0, 1, 4, 1, 5, 9, 2, 7]
OF_SCORES = [
    f"{name}_{scores}"
    for name in ("welch", "james_first_order", "james_second_order")
    for scores in ("keyes_levy", "noguchi_gel")
]
WEIGHTED = ["welch", "welch_adjusted", "welch_trimmed", "cochran", "james_first_order", "james_second_order"]
IN_SCIPY = {
    "anova_f": stats.f_oneway,
    "welch": lambda *groups: (stats.f_oneway if groups[2:] else stats.ttest_ind)(*groups, equal_var=False),
    "alexander_govern": stats.alexandergovern,
    "kruskal_wallis": stats.kruskal,
    "bartlett": stats.bartlett,
    "levene_mean": partial(stats.levene, center="mean"),
    "levene_median": stats.levene,
    "obrien": lambda *groups: stats.f_oneway(*stats.obrientransform(*groups)),
    "fligner_killeen": stats.fligner,
}


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("key", IN_SCIPY)
def test_a_statistic_is_defined_where_scipys_is_finite(key):
    for groups in [(FLAT, A), (A, FLAT), (A, B, FLAT), (A, FLAT, [3.0] * 5), (FLAT, [3.0] * 5), (FLAT, FLAT)]:
        expected = IN_SCIPY[key](*groups)
        if math.isfinite(expected.statistic):
            assert getattr(reanova, key)(*groups).pvalue == pytest.approx(expected.pvalue)
        else:
            with pytest.raises(ValueError, match="is undefined: group"):
                getattr(reanova, key)(*groups)


def test_known_values():
    # They are from scipy.stats.ttest_ind(equal_var=False), the last with trim=0.2.
    varied = [0, 1, 1, 0, 1, 1, 2, 0]
    assert reanova.welch([0] * 6, varied).pvalue == pytest.approx(0.019942, abs=1e-6)
    summarised = reanova.welch(sizes=[6, 8], means=[0, 0.75], variances=[0, 0.5])
    assert summarised.pvalue == pytest.approx(0.019942, abs=1e-6)
    assert reanova.welch_trimmed([1, 2, 2, 2, 2, 5], [1, 3, 4, 2, 6, 5]).pvalue == pytest.approx(0.19041, abs=1e-5)


@pytest.mark.parametrize("key", [*WEIGHTED, *OF_SCORES])
def test_one_of_two_groups_may_be_constant(key):
    expected = naive.TWINS[key]([FLAT, B])
    assert getattr(reanova, key)(B, FLAT)[:2] == pytest.approx(expected)
    assert getattr(reanova, key)(2 + 1e-7 * np.arange(6), B)[:2] == pytest.approx(expected, rel=1e-4)


def test_a_pretest_can_choose_welchs_test_of_a_constant_group():
    assert reanova.welch_after_levene_median(FLAT, B, alpha=0.5)[:2] == reanova.welch(FLAT, B)[:2]


def side_by_side(*data_sets):
    return DataSets([Member(Group(np.array(groups).T.copy())) for groups in zip(*data_sets)])


@pytest.mark.parametrize("key", ["welch", "cochran", "james_second_order"])
def test_compiled_formulas_need_one_group_that_varies(key):
    far = [value + 9 for value in B[:6]]
    with np.errstate(all="ignore"):
        data = side_by_side((FLAT, far), (far, FLAT), (FLAT, FLAT), (FLAT, [3.0] * 6))
        values, reference = TESTS[key].statistic(data)
        assert reference.decide(values, 0.05).tolist() == [REJECT, REJECT, UNDEFINED, UNDEFINED]
    assert values[:2] == pytest.approx([naive.TWINS[key]([FLAT, far])[0]] * 2)


@pytest.mark.parametrize("key", [key for key in OF_SCORES if key.endswith("noguchi_gel")])
def test_a_single_score_is_no_constant_group(key):
    with pytest.raises(ValueError, match="group 1 has only two values"):
        getattr(reanova, key)([1, 4], B)
    with np.errstate(all="ignore"):
        assert np.isnan(TESTS[key].statistic(side_by_side(([1.0, 4], B), ([2.0, 9], B))).values).all()


@pytest.mark.filterwarnings("ignore::RuntimeWarning", "ignore:The statistic was undefined")
@pytest.mark.parametrize(("sizes", "chance"), [((10, 40), 0.1), ((10, 40), 0.4)])
def test_the_rate_on_binary_data_is_that_by_enumeration(sizes, chance):
    """At the chance 0.4 both groups are never constant, so the fused loop of `welch` alone does not give up."""
    exact = 0.0
    for ones in product(*(range(size + 1) for size in sizes)):
        first, second = [(x / n, math.sqrt(x * (n - x) / (n * (n - 1))), n) for x, n in zip(ones, sizes)]
        statistic, pvalue = stats.ttest_ind_from_stats(*first, *second, equal_var=False)
        if math.isfinite(statistic) and pvalue < 0.05:
            exact += stats.binom.pmf(ones, sizes, chance).prod()
    assert chance != 0.1 or exact == pytest.approx(0.2031, abs=1e-4)
    alone, beside = (
        reanova.simulate(sizes, distribution=stats.bernoulli(chance), procedures=keys, replications=40_000).iloc[0]
        for keys in (["welch"], ["welch", "cochran"])
    )
    assert alone.equals(beside)
    assert alone.rate == pytest.approx(exact, abs=3 * alone.se)
