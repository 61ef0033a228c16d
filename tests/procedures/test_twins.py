"""Every procedure against its slow twin."""

import naive
import numpy as np
import pytest

import reanova
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.catalogue import Test as Single
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.ordering import extremes_at_ends, in_order
from reanova.procedures.references import REJECT
from reanova.procedures.variants import VARIANTS

# Odd and even sizes, remainders of 0, 1 and 2 for Box-Scheffé, and more groups than are unrolled.
SIZES = [(5, 8), (6, 10, 14, 18), (9, 4, 70), (5, 6, 7) * 4]


def skewed(sizes, seed):
    random = np.random.default_rng(seed)
    return [(random.gamma(2, size=n) * random.uniform(0.5, 2)).tolist() for n in sizes]


def test_every_procedure_has_a_twin():
    assert set(naive.TWINS) == set(PROCEDURES)


@pytest.mark.parametrize("key", PROCEDURES)
def test_function_agrees_with_its_twin(key):
    tied = [[1.0, 2, 2, 5, 9, 1], [3.0, 1, 7, 3, 8], [2.0, 4, 9, 9, 4, 1, 0]]
    for groups in [tied, *(skewed(sizes, seed) for seed, sizes in enumerate(SIZES))]:
        assert getattr(reanova, key)(*groups)[:2] == pytest.approx(naive.TWINS[key](groups), rel=1e-7, abs=1e-13)


@pytest.mark.parametrize("key", [*PROCEDURES, "mp_all_values"])
def test_decisions_on_shifted_and_scaled_groups_are_those_of_the_twin(key):
    """This is the simulation's path: summaries derived from standardised groups, one of them mirrored."""
    random = np.random.default_rng(7)
    standardised = [random.exponential(size=(n, 25)) - 1 for n in (6, 9, 12)]
    members = [Member(Group(x), *move) for x, move in zip(standardised, [(0.0, 1.0), (0.7, 2.0), (-0.5, -0.6)])]
    data = DataSets(members)

    def decide(test):
        values, reference = test.statistic(data)
        return reference.decide(values, 0.05)

    procedure = PROCEDURES.get(key) or VARIANTS[key]
    decisions = decide(procedure) if isinstance(procedure, Single) else procedure.combine(decide)
    twin = naive.TWINS.get(key, naive.mp_all_values)
    expected = [twin([member.values[:, r].tolist() for member in members]) for r in range(25)]
    assert (decisions == REJECT).tolist() == [pvalue < 0.05 for _, pvalue in expected]
    if isinstance(procedure, Single):
        assert procedure.statistic(data).values == pytest.approx([statistic for statistic, _ in expected], rel=1e-7)


def test_jackknife_with_one_value_that_holds_nearly_all_the_spread():
    groups = [[1.0, 2, 4, 1e9], [3.0, 1, 7, 2, 8]]
    assert reanova.jackknife(*groups)[:2] == pytest.approx(naive.TWINS["jackknife"](groups), rel=1e-7)


def test_options():
    groups = skewed((12, 13, 14), 3)
    assert reanova.box_scheffe(*groups, subsample_size=3)[:2] == pytest.approx(naive.box_scheffe(groups, 3))
    assert reanova.anova_f_log(*groups, offset=0)[:2] == pytest.approx(reanova.anova_f(*map(np.log, groups))[:2])
    assert reanova.welch_after_bartlett(*groups, alpha=1 - 1e-9) == reanova.welch(*groups)
    assert reanova.welch_after_bartlett(*groups, alpha=1e-99) == reanova.anova_f(*groups)


def test_ordering_at_every_size():
    for size in range(1, 70):
        values = np.random.default_rng(size).normal(size=(size, 140))
        ordered, ends = np.sort(values, axis=0), extremes_at_ends(values)
        assert (in_order(values) == ordered).all()
        assert (ends[[0, -1]] == ordered[[0, -1]]).all()
        assert (np.sort(ends, axis=0) == ordered).all()
