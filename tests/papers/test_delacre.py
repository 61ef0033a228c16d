"""Delacre's expected power, the faulty workbook column, our added simulation, and the summary."""

from statistics import fmean

import pytest
from scipy import stats

from reanova.audit.records import Tally
from reanova.audit.register import read_register, register_path
from reanova.papers.delacre import PAPER, supplement
from reanova.papers.delacre.consistency import ConsistencyAtEqualVariances
from reanova.papers.delacre.design import CONDITIONS, HEADS, Condition, Setting
from reanova.papers.delacre.summary import AGREEING_WORKBOOK_RATES, summarise
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.summary import Evidence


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


def test_no_two_workbook_cells_are_taken_for_printings_of_one_rate():
    quantities = [cell.quantity for table in supplement.tables() for _, _, cell in table.cells()]
    assert len(set(quantities)) == len(quantities) == 11_520


def stand_in_evidence(workbooks=None):
    """Every test has the level 5%. Welch's has the power 40%, and the others 47%, or 42% if size-adjusted."""

    def rate(outcome):
        if not any(outcome.scenario.means):
            return 0.05
        if outcome.procedure == "welch":
            return 0.4
        return 0.42 if outcome.threshold == "size_adjusted" else 0.47

    def value(quantity):
        return Measured(fmean(map(rate, quantity.outcomes)))

    return Evidence(value, value, value, (), {}, workbooks)


def test_our_added_outcomes_stay_out_of_the_batches_of_the_authors_design():
    added = set(PAPER.extensions)
    assert {frozenset(outcome in added for outcome in batch) for batch in PAPER.batches.values()} == {
        frozenset([True]),
        frozenset([False]),
    }


def test_the_summary_gives_the_loss_of_power_before_and_after_size_adjustment():
    summary = summarise(stand_in_evidence())
    assert "loses up to 7 percentage points" in summary.advice
    assert "from 7 to 2 points" in summary.advice
    assert summary.tables[0].rows[0][1:] == ["42.0 (47.0)", "40.0 (40.0)", "42.0 (47.0)"]


def test_the_summary_counts_the_workbooks_if_it_has_them_and_otherwise_says_that_it_needs_them():
    counted = summarise(stand_in_evidence(Tally(11_520, 9_876, 0, 1_644, 0, 0, 0))).numbers
    assert "11,520 single rates in them, 9,876 agree" in counted
    assert "needs" not in counted
    quoted = summarise(stand_in_evidence()).numbers
    assert f"11,520 single rates in them, {AGREEING_WORKBOOK_RATES:,} agree" in quoted
    assert "needs the authors' workbooks" in quoted
