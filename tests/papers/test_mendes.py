"""The scenarios of Mendeş, Turhan and Gürbüz that are not simply those of a printed line."""

import pytest
from scipy import stats

from reanova.papers.mendes import PAPER, readings
from reanova.papers.mendes.design import BETA, CHI_SQUARE, OTHER_BETA, Condition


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
