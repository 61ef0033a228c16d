"""What a plan makes of a paper's design."""

from types import SimpleNamespace

import pytest

from reanova import papers
from reanova.errors import InputError
from reanova.papers.terms.extremes import LargestExcess
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.quantities import MeanAbsoluteDeviation
from reanova.pipeline.plan import PaperPlan
from reanova.pipeline.settings import Settings
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, scenario


@pytest.mark.parametrize("order", [1, -1])
def test_no_rate_depends_on_which_scenario_of_a_batch_comes_first(order, monkeypatch):
    outcomes = [Outcome(scenario("normal", sizes), "welch") for sizes in [(5, 5), (2000, 2000)][::order]]
    paper = Paper("toy", "Toy", "", RunSize(1000), False, [], lambda outcome: "all", unprinted=outcomes)
    monkeypatch.setattr(papers, "load", lambda key: paper)
    with pytest.raises(InputError, match="a batch of its own"):
        _ = PaperPlan("toy", Settings(1)).batches


@pytest.mark.parametrize("quantity", [MeanAbsoluteDeviation, LargestExcess])
def test_a_distance_from_the_nominal_level_uses_the_outcomes_own_alpha(quantity):
    outcome, counts = Outcome(scenario("normal", (5, 5)), "anova_f", alpha=0.01), Counts.zeros(1, 20)
    counts.replications[:], counts.null_replications[:], counts.rejections[:] = 100_000, 100_000, 1_200
    estimate = quantity((outcome,)).estimate(Rates([([outcome], counts)]), RunSize(2_000_000))
    assert estimate.value == pytest.approx(0.002, abs=1e-5)


def test_a_table_needs_every_simulation_once_the_register_doubts_the_run_size(monkeypatch):
    hartung = PaperPlan("hartung", Settings(1))
    assert list(hartung.batches_behind(["table_03"])) == ["level_normal_k3"]
    monkeypatch.setattr(PaperPlan, "register", lambda plan: [SimpleNamespace(implied_replications=True)])
    assert hartung.batches_behind(["table_03"]).keys() == hartung.batches.keys()
