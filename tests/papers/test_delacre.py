"""The rival to the workbook's expected power, and the register's cover of the faulty workbook column."""

import pytest
from scipy import stats

from reanova.audit.register import read_register, register_path
from reanova.papers.delacre.consistency import ConsistencyAtEqualVariances
from reanova.papers.delacre.design import CONDITIONS, HEADS, Condition, Setting


def test_at_equal_variances_every_test_of_two_equal_groups_expects_the_power_of_student():
    scenario = Setting("normal", 2, Condition(20, 1, 4), shift=1).nominal
    # The pooled variance is 10, so the noncentrality is 1 / (10 / 20 + 10 / 20).
    student = stats.ncf.sf(stats.f.isf(0.05, 1, 38), 1, 38, 1)
    for procedure in HEADS.values():
        assert ConsistencyAtEqualVariances(()).expected(scenario, procedure) == pytest.approx(student)


def test_the_copied_powers_are_apart_from_the_unexplained_ones():
    register = {entry.id: entry for entry in read_register(register_path("delacre"))}
    column = {"item": "power_double_exponential_wide", "groups": "2", "procedure": "F-test"}
    cells = [
        column | {"row": str(row)} | {name: f"{value:g}" for name, value in condition._asdict().items()}
        for row, condition in enumerate(CONDITIONS, 1)
    ]
    copied, unexplained = (
        [int(cell["row"]) for cell in cells if register[name].covers(cell)]
        for name in ("wide_power_of_f_copied", "wide_power_of_f")
    )
    assert copied == [3, 9, 11, 13, 15, 17, 19, 25, 27, 29, 31, 33, 35, 41, 43, 45, 47]
    assert unexplained == [1, 7, 23, 39]
