"""The measures and the verdicts, on rates that we set."""

import numpy as np
import pytest

from reanova import papers
from reanova.papers.terms.traits import is_normal, is_skewed
from reanova.procedures.keys import shared_hypothesis
from reanova.simulation.counts import Counts
from reanova.simulation.distributions import group_distributions
from reanova.simulation.rates import Rates
from reanova.toolkit.cross_design.comparison import entrants_of
from reanova.toolkit.cross_design.contest import Contest
from reanova.toolkit.cross_design.designs import all_designs, contribution_of, scenarios_of
from reanova.toolkit.cross_design.entrants import Entrant, recommended
from reanova.toolkit.cross_design.fresh import SHAPES, fresh_nulls
from reanova.toolkit.cross_design.power import Powers, alternatives

F, WELCH, TRIMMED = (Entrant(key, "means") for key in ("anova_f", "welch", "welch_trimmed"))
FOLDS, PER_FOLD = 20, 1000


def contest(designs, rate_of, noise=None):
    return Contest(designs, list(rate_of), exact_rates(designs, rate_of, noise), 0.05)


def exact_rates(designs, rate_of, noise=None):
    """With each test's rate as a function of the scenario; exact, unless there is a stream of noise."""
    scenarios = [x for design in designs for x in scenarios_of(design)]
    outcomes = [entrant.outcome(x) for entrant in rate_of for x in scenarios]
    rates = np.array([[rate(x)] for rate in rate_of.values() for x in scenarios])
    counts = Counts.zeros(len(outcomes), FOLDS)
    counts.replications[:] = PER_FOLD
    counts.rejections[:] = (
        noise.binomial(PER_FOLD, rates, counts.rejections.shape) if noise else (rates * PER_FOLD).round()
    )
    return Rates([(outcomes, counts)])


def test_each_paper_has_its_design_under_names_that_a_study_reads():
    assert all_designs() == papers.KEYS
    assert [len(scenarios_of(key)) for key in all_designs()] == [632, 3840, 180, 336, 432]
    for key in all_designs():
        for setting in {x.distributions: x for x in scenarios_of(key)}.values():
            assert group_distributions(setting.labels()["distribution"], len(setting.sizes)) == setting.distributions


def test_designs_weigh_equally_and_the_worst_level_is_placed():
    # Half of Hartung's 60 null scenarios are normal, and none of Mendeş's 336.
    found = contest(["hartung", "mendes"], {F: lambda x: 0.2 if is_normal(x) else 0.075})
    (row,) = found.standings
    assert (row.liberal.value, row.strict.value, row.liberal.se) == pytest.approx((0.75, 0, 0))
    assert (row.lowest.rate.value, row.highest.rate.value) == pytest.approx((0.075, 0.2))
    assert row.highest.design == "hartung"
    assert is_normal(row.highest.scenario)


def test_too_many_and_too_few_rejections_are_counted_apart():
    (row,) = contest(["hartung"], {F: lambda x: 0.05 if is_normal(x) else 0.2 if len(x.sizes) == 3 else 0.01}).standings
    assert (row.liberal.value, row.too_high.value, row.too_low.value) == pytest.approx((1 / 2, 1 / 6, 1 / 3))


def test_power_is_averaged_by_variance_ratio():
    def power(x):
        return 0.5 if len(set(x.variances)) == 1 else 0.3

    rates = exact_rates(["hartung"], {F: power, WELCH: lambda x: 0.4})
    powers = Powers([F, WELCH], {"hartung": alternatives("hartung", "means")}, rates)
    assert [(row.ratio, row.powers) for row in powers.by_ratio()] == [
        ("1", pytest.approx([0.5, 0.4])),
        ("4 to 10", pytest.approx([0.3, 0.4])),
    ]
    assert powers.shortfall("anova_f", "welch", lambda x: True) == pytest.approx((0.6 * 0.1 - 0.4 * 0.1, 0.1))


def test_the_error_of_a_share_is_that_of_fresh_runs():
    noise = np.random.default_rng(1)
    runs = [contest(["hartung"], {F: lambda x: 0.075}, noise).trials[0].share(F) for _ in range(40)]
    assert np.mean([x.se for x in runs]) == pytest.approx(np.std([x.value for x in runs]), rel=0.35)


@pytest.mark.parametrize(("misses", "word"), [(3, "best or near best"), (4, "behind"), (13, "far behind")])
def test_a_recommendation_is_placed_by_its_gap_to_the_best(misses, word):
    missed = [x for x in scenarios_of("hartung") if not any(x.means)][:misses]
    advice = contribution_of("clinch").recommendations[0]
    found = contest(["hartung"], {recommended(advice)[0]: lambda x: 0.1 if x in missed else 0.05, F: lambda x: 0.05})
    verdict = found.verdict("clinch", advice, at_home=False)
    assert (verdict.word, verdict.is_cautious) == (word, False)


def test_a_recommendation_is_tried_in_its_own_scope_and_by_its_own_criterion():
    delacre, hartung = (contribution_of(key).recommendations[0] for key in ("delacre", "hartung"))
    rate_of = {
        WELCH: lambda x: 0.2 if is_skewed(x) else 0.05,
        recommended(hartung)[0]: lambda x: 0.01,
        F: lambda x: 0.05,
    }
    found = contest(["hartung"], rate_of)
    assert found.verdict("delacre", delacre, at_home=False).gap.value == 0
    assert found.verdict("hartung", hartung, at_home=True).gap.value == 0
    assert found.verdict("hartung", hartung._replace(minds_too_few=True), at_home=True).word == "far behind"


def test_the_fresh_designs_have_shapes_and_numbers_of_groups_that_the_papers_lack():
    fresh, known = fresh_nulls("means"), [x for key in all_designs() for x in scenarios_of(key)]
    assert len(set(fresh)) >= 500
    assert {x.distributions[0] for x in fresh}.isdisjoint(name for x in known for name in x.distributions)
    assert {len(x.sizes) for x in fresh} - {len(x.sizes) for x in known} == {7, 10, 15, 20}
    assert {x.distributions[0] for x in fresh if not is_skewed(x)} == set(SHAPES[:3])


def test_a_test_of_another_hypothesis_is_not_ranked():
    assert contest(["hartung"], {TRIMMED: lambda x: 0.05, F: lambda x: 0.2}).ranking().shares.keys() == {F}


@pytest.mark.parametrize(
    ("others", "hypotheses"),
    [
        (["welch"], ["means"]),
        (["mp"], ["variances"]),
        ([], ["means", "variances"]),
        (["mp", "welch"], ["means", "variances"]),
    ],
)
def test_a_users_function_is_judged_like_the_procedures_beside_it(others, hypotheses):
    own = entrants_of({"own.py:mine": shared_hypothesis(others)}, {"own.py:mine": "Ours"}, "nominal")
    assert {x.name for x in own} == {"Ours"}
    assert [x.hypothesis for x in own] == hypotheses
    assert all(x.competes == (len(hypotheses) == 1) for x in own)
