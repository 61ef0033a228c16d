"""What is particular to Clinch: the two forms of Box-Andersen, and figures quoted from the thesis's run."""

import math
from dataclasses import replace

import pytest

from reanova.papers.clinch import PAPER
from reanova.papers.clinch.comparisons import with_run_error
from reanova.papers.clinch.design import FROM_THE_BARE_M, NORMAL, Condition
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.variants import VARIANTS
from reanova.replication.measured import Measured


def test_box_andersen_is_reproduced_as_stated_and_corrected_only_in_the_reading():
    cells = [cell for table in PAPER.tables for _, _, cell in table.cells() if cell.procedure in FROM_THE_BARE_M]
    assert {cell.procedure for cell in cells} == {"Box-Andersen", "Combined M", "FW/BA", "FW/CM", "FF*/BA", "FF*/CM"}
    for cell in cells:
        key = PAPER.heads[cell.procedure]
        assert {outcome.procedure for outcome in cell.quantity.outcomes} == {f"{key}_uncorrected"}
        assert {outcome.procedure for outcome in cell.reading.quantity.outcomes} == {key}


@pytest.mark.parametrize("head", ["FW/BA", "FW/CM", "FF*/BA", "FF*/CM"])
def test_a_sequential_procedure_from_the_bare_m_differs_only_in_its_pretest(head):
    key = FROM_THE_BARE_M[head]
    pretest = VARIANTS[key.partition("_after_")[2]]
    assert VARIANTS[key] == replace(PROCEDURES[PAPER.heads[head]], pretest=pretest)


@pytest.mark.parametrize(("own_error", "expected"), [(0.1, 100 * math.sqrt(0.2 * 0.8 / 2000)), (2.0, 2.0)])
def test_a_rate_is_given_the_error_of_the_thesis_run_only_once(own_error, expected):
    value = with_run_error(lambda quantity: Measured(20.0, {"own": own_error}))
    assert value(Condition(NORMAL, 48).rate("F")).se == pytest.approx(expected)
