"""What is particular to Clinch: two forms of Box-Andersen, figures from the thesis's run, and its recommendation."""

import math
from dataclasses import replace

import pytest

from reanova.audit.conclusions import judge_claim
from reanova.papers.clinch import PAPER
from reanova.papers.clinch.comparisons import with_run_error
from reanova.papers.clinch.design import FROM_THE_BARE_M, NEGATIVE, NORMAL, Condition, conditions
from reanova.papers.terms.measured import Measured
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.variants import VARIANTS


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


def test_each_condition_has_a_name_of_its_own_with_sizes_in_the_order_of_the_variances():
    assert len({x.describe() for x in conditions()}) == len(list(conditions()))
    assert Condition(NORMAL, 48, 3.0, NEGATIVE, 1.0, "dichotomized", NEGATIVE).describe() == (
        "normal data, sizes 18:14:10:6, variances 0.15:0.43:0.72:2.70, means falling in one step"
    )


@pytest.mark.parametrize(
    ("claim_id", "levels", "verdict"),
    [
        ("f_star_is_best_overall", {"brown_forsythe_means": 6}, "holds"),
        ("f_star_is_best_overall", {"brown_forsythe_means": 6, "welch_after_jackknife": 5}, "fails"),
        ("only_f_star_is_reliable", {"brown_forsythe_means": 6}, "holds"),
        ("only_f_star_is_reliable", {"brown_forsythe_means": 6, "anova_f_log": 6}, "partly"),
        ("only_f_star_is_reliable", {"brown_forsythe_means": 8}, "fails"),
        ("f_star_is_no_worse_at_the_most_unequal_variances", {"brown_forsythe_means": 8}, "holds"),
        ("f_star_is_no_worse_at_the_most_unequal_variances", {"brown_forsythe_means": 8, "welch": 5}, "fails"),
    ],
)
def test_the_recommended_test_is_held_against_the_best_other_procedure(claim_id, levels, verdict):
    (claim,) = (claim for claim in PAPER.claims if claim.id == claim_id)
    judgement = judge_claim(claim, lambda quantity: Measured(levels.get(quantity.outcomes[0].procedure, 10)))
    assert judgement.verdict == verdict
