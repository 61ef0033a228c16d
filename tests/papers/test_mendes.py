"""These tests cover what we simulate beyond the printed lines of Mendeş, Turhan and Gürbüz, and the claims for MP."""

from functools import cache

import naive
import numpy as np
import pytest
from scipy import stats

from reanova.audit.conclusions import judge_claim
from reanova.audit.published import paired, read_published
from reanova.papers.mendes import PAPER, readings
from reanova.papers.mendes.design import BETA, CHI_SQUARE, NULLS, OTHER_BETA, POWERS, Condition
from reanova.papers.mendes.extensions import STANDARDISED, TEST_SCORES, UNIT_TESTS, level_in_unit
from reanova.papers.terms.measured import MISSING, Measured
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.variants import VARIANTS
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates


def test_the_other_beta_is_simulated_for_every_beta_cell():
    simulated = {outcome for batch in PAPER.batches.values() for outcome in batch}
    described = [
        x for table in PAPER.tables for *_, cell in table.cells() if cell.quantity for x in cell.quantity.outcomes
    ]
    beta = [outcome for outcome in described if outcome.scenario.distributions[0] == BETA]
    assert len(beta) == 504
    for outcome in beta:
        rival = outcome.scenario._replace(distributions=(OTHER_BETA,) * len(outcome.scenario.sizes))
        assert outcome._replace(scenario=rival) in simulated


def test_chi_square_standardised_as_if_with_two_degrees_of_freedom():
    (outcome,) = readings.reading(Condition(CHI_SQUARE, (4, 8), (1, 4)), "MP").quantity.outcomes
    groups = [stats.chi2(3, loc=-2 * sd / 2, scale=sd / 2) for sd in (1, 2)]
    assert outcome.scenario.means == pytest.approx([group.mean() for group in groups])
    assert outcome.scenario.variances == pytest.approx([group.var() for group in groups])


@pytest.mark.parametrize("change", [1, 2, 3])
def test_mp_without_one_change_agrees_with_its_twin(change):
    random = np.random.default_rng(7)
    moves = {6: (0.0, 1.0), 9: (0.7, 2.0), 12: (-0.5, -0.6)}
    members = [Member(Group(random.exponential(size=(n, 25)) - 1), *move) for n, move in moves.items()]
    values, reference = VARIANTS[f"mp_without_change_{change}"].statistic(DataSets(members))
    expected = [naive.mp_all_values([x.values[:, r].tolist() for x in members], change) for r in range(25)]
    assert values == pytest.approx([statistic for statistic, _ in expected], rel=1e-7)
    assert reference[:2] == (2, 27 - 6)


def test_what_we_add_does_not_enter_the_jobs_of_the_printed_tables():
    needed = {PAPER.batch_of(outcome) for table in PAPER.tables for outcome in table.outcomes}
    assert needed == {"chi_square", "beta", "weibull", "t"}
    assert set(PAPER.batches) - needed == {"added"}


def test_a_change_of_unit_breaks_both_versions_of_mp_but_not_an_ordinary_test():
    """The expected rates are from 40,000 data sets of plain NumPy, with `scipy.stats.levene` for the ordinary test."""
    outcomes = [
        level_in_unit(procedure, unit, CHI_SQUARE).outcomes[0]
        for unit in (STANDARDISED, TEST_SCORES)
        for procedure in UNIT_TESTS.values()
    ]
    run = Run(1, 10_000)
    rates = Rates([(outcomes, count_rejections(outcomes, run, range(run.blocks)))])
    assert list(map(rates.rate, outcomes)) == pytest.approx([0.076, 0.049, 0.047, 0.988, 0.992, 0.047], abs=0.01)


@cache
def printed_with(head_for_mp):
    """Return the printed rates, with the column of this test in the place of MP's."""
    printed = {
        cell.quantity: Measured(float(line.number))
        for table in PAPER.tables[1:6]
        for cell, line in paired("mendes", table, read_published("mendes", table.name))
        if line.number is not None
    }
    swap = {x.rate("MP"): x.rate(head_for_mp) for x in NULLS + POWERS}
    return lambda quantity: printed.get(swap.get(quantity, quantity), MISSING)


@pytest.mark.parametrize(
    ("claim_id", "as_printed", "with_bartlett"),
    [
        ("mp_keeps_its_level_best", "partly", "fails"),
        ("mp_keeps_its_level_best_with_unequal_sizes", "partly", "fails"),
        ("mp_is_superior_especially_beyond_chi_square", "holds", "partly"),
        ("mp_is_closest_under_each_distribution", "holds", "fails"),
        ("mp_is_least_affected_by_k", "holds", "fails"),
        ("larger_groups_help_mp", "holds", "fails"),
        ("chi_square_affects_mp_least", "holds", "fails"),
        ("mp_is_the_best_compromise", "holds", "partly"),
    ],
)
def test_claims_for_the_level_of_mp_do_not_hold_for_bartlett(claim_id, as_printed, with_bartlett):
    claim = next(claim for claim in PAPER.claims if claim.id == claim_id)
    verdicts = [judge_claim(claim, printed_with(head)).verdict for head in ("MP", "Bart")]
    assert verdicts == [as_printed, with_bartlett]
