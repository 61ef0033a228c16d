"""The measures and the verdicts, on rates that we set."""

import numpy as np
import pytest

from reanova import papers
from reanova.cross_design import answer
from reanova.cross_design.comparison import entrants_of
from reanova.cross_design.contest import Contest
from reanova.cross_design.designs import AUTHORS, DESIGNS, is_normal, scenarios_of
from reanova.cross_design.entrants import RECOMMENDATIONS, Entrant
from reanova.rates import Rates
from reanova.simulation.counts import Counts
from reanova.simulation.distributions import group_distributions

F, WELCH, TRIMMED = (Entrant(key, "means") for key in ("anova_f", "welch", "welch_trimmed"))
FOLDS, PER_FOLD = 20, 1000


def contest(designs, rate_of, noise=None):
    """With each test's rate as a function of the scenario; exact, unless there is a stream of noise."""
    scenarios = [x for design in designs for x in scenarios_of(design)]
    outcomes = [entrant.outcome(x) for entrant in rate_of for x in scenarios]
    rates = np.array([[rate(x)] for rate in rate_of.values() for x in scenarios])
    counts = Counts.zeros(len(outcomes), FOLDS)
    counts.replications[:] = PER_FOLD
    counts.rejections[:] = (
        noise.binomial(PER_FOLD, rates, counts.rejections.shape) if noise else (rates * PER_FOLD).round()
    )
    return Contest(designs, list(rate_of), Rates([(outcomes, counts)]), 0.05)


def standing(found, entrant):
    return next(row for row in found.standings if row.entrant == entrant)


def test_each_paper_has_its_design_under_names_that_a_study_reads():
    assert list(DESIGNS) == list(AUTHORS) == papers.KEYS
    assert [len(scenarios_of(key)) for key in DESIGNS] == [632, 3840, 180, 336, 432]
    for key in DESIGNS:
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


def test_power_counts_only_where_both_tests_keep_their_level():
    def liberal_under_skew(x):
        return (0.6 if any(x.means) else 0.05) if is_normal(x) else (0.99 if any(x.means) else 0.3)

    found = contest(["hartung"], {F: liberal_under_skew, WELCH: lambda x: 0.5 if any(x.means) else 0.05})
    assert (standing(found, WELCH).power_lost.value, standing(found, WELCH).compared.value) == pytest.approx((0.1, 0.5))
    assert standing(found, F).power_lost.value == 0
    assert standing(contest(["mendes"], {F: lambda x: 0.05, WELCH: lambda x: 0.05}), F).power_lost.is_missing


def test_the_error_of_a_share_is_that_of_fresh_runs():
    noise = np.random.default_rng(1)
    runs = [contest(["hartung"], {F: lambda x: 0.075}, noise).trials[0].share(F) for _ in range(40)]
    assert np.mean([x.se for x in runs]) == pytest.approx(np.std([x.value for x in runs]), rel=0.35)


@pytest.mark.parametrize(("misses", "word"), [(2, "holds"), (6, "holds in part"), (13, "fails")])
def test_advice_is_judged_by_its_gap_to_the_best(misses, word):
    missed = [x for x in scenarios_of("hartung") if not any(x.means)][:misses]
    found = contest(["hartung"], {WELCH: lambda x: 0.1 if x in missed else 0.05, F: lambda x: 0.05})
    delacre = next(advice for advice in RECOMMENDATIONS if advice.paper == "delacre")
    assert found.verdict(delacre, at_home=False).word == word
    assert not found.verdict(delacre, at_home=False).is_cautious
    advice, remarks, _ = answer.choice(found)
    assert advice == f"To compare means, use the {'Welch' if word == 'holds' else 'Classical ANOVA F'} test."
    assert ("tied with" in remarks) == (word == "holds")
    assert "No test is safe" not in remarks


def test_a_test_of_another_hypothesis_is_not_ranked():
    assert contest(["hartung"], {TRIMMED: lambda x: 0.05, F: lambda x: 0.2}).ranking().leaders == [F]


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
    own = [x for x in entrants_of([*others, "own.py:mine"], "nominal") if x.procedure == "own.py:mine"]
    assert [x.hypothesis for x in own] == hypotheses
    assert all(x.competes == (len(hypotheses) == 1) for x in own)
