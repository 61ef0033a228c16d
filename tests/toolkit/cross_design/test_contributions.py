"""A new paper joins the comparison through one optional field."""

from dataclasses import replace

import pytest

from reanova import papers
from reanova.errors import InputError
from reanova.papers.terms.contribution import Contribution, Recommendation, everywhere
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome, scenario
from reanova.toolkit.cross_design import designs
from reanova.toolkit.cross_design.comparison import Comparison, as_paper
from reanova.toolkit.cross_design.entrants import Entrant

UNEQUAL_VARIANCES = [scenario("logistic", [7, 9], [1, 3], [0, shift]) for shift in (0, 1)]
TOY = Contribution(
    "Toy", lambda: UNEQUAL_VARIANCES, [Recommendation("Kruskal-Wallis", ("kruskal_wallis",))], {"means": everywhere}
)


@pytest.fixture(autouse=True)
def three_papers(monkeypatch):
    hartung = papers.load("hartung")
    known = {
        "hartung": hartung,
        "toy": replace(hartung, cross_design=TOY),
        "aloof": replace(hartung, cross_design=None),
    }
    monkeypatch.setattr(papers, "KEYS", list(known))
    monkeypatch.setattr(papers, "load", known.__getitem__)
    yield
    designs.contribution_of.cache_clear()
    designs.scenarios_of.cache_clear()


def test_a_paper_brings_its_scenarios_and_the_test_that_it_recommends():
    batches, (null, alternative) = as_paper().batches, UNEQUAL_VARIANCES
    assert {Outcome(null, "welch"), Outcome(null, "kruskal_wallis")} <= set(batches["toy"])
    assert Outcome(alternative, "welch", "size_adjusted") in batches["size_adjusted_means"]


def test_a_paper_without_the_field_takes_no_part():
    assert designs.all_designs() == ["hartung", "toy"]
    assert designs.resolve_design("Toy") == "toy"
    with pytest.raises(InputError, match=r"'aloof' offers no design.*choose among hartung, toy"):
        designs.resolve_design("aloof")


def test_a_design_without_null_scenarios_is_left_out_of_the_measures():
    bartlett = Entrant("bartlett", "variances")
    outcomes = [bartlett.outcome(x) for key in designs.all_designs() for x in designs.scenarios_of(key)]
    counts = Counts.zeros(len(outcomes), 20)
    counts.replications[:], counts.rejections[:] = 100, 5
    rates = Rates([(outcomes, counts)])
    (contest,) = Comparison(["hartung", "toy"], [bartlett]).contests(rates)
    assert (contest.standings[0].liberal.value, contest.standings[0].highest.design) == (1, "hartung")
    assert not Comparison(["toy"], [bartlett]).contests(rates)
