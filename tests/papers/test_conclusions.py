"""Every conclusion can fail. With REANOVA_RUN naming the folder of a default run, these use its sharper rates."""

import os
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from driving import rates_in
from foiling import fixed, foiled_values
from foils import FOILS

from reanova import papers
from reanova.audit.choices import OURS, other_choices, verdict_under
from reanova.audit.conclusions import CLOSE_FOR_OURS, CLOSE_FOR_PRINTED, judge_claim
from reanova.audit.paper_audit import PaperAudit
from reanova.audit.values import printed_values
from reanova.locations import digest
from reanova.papers.terms.quantities import OfRates
from reanova.pipeline import store
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings

CLAIMS = [(key, claim) for key in papers.KEYS for claim in papers.load(key).claims]
# Their foils miss the claim by only a few standard errors of the small run. The default run must contradict them.
WITHIN_A_ROUGH_ERROR = {
    "adjusted_welch_suits_normal_data",
    "larger_groups_help_all_but_bartlett",
    "more_groups_lower_them_most_in_small_samples",
    "no_test_is_always_acceptable_under_skew",
    "only_b_star_is_never_too_liberal",
    "sizes_that_welch_needs_under_skew",
    "welch_is_less_consistent_with_other_shapes",
}
pytestmark = pytest.mark.xdist_group("small_run")
every_claim = pytest.mark.parametrize(
    ("key", "claim"), [pytest.param(*pair, id=f"{pair[0]}-{pair[1].id}") for pair in CLAIMS if not pair[1].untestable]
)


@pytest.fixture(scope="module")
def rates(request):
    folder = os.environ.get("REANOVA_RUN")

    @cache
    def of(key):
        settings = Settings(20260101, None if folder else 1000, software=digest(store.versions()))
        return rates_in(Path(folder or request.getfixturevalue("small_run")), plan(key, settings))

    return of


def test_the_foils_are_those_of_the_testable_conclusions():
    assert {(key, name) for key in FOILS for name in FOILS[key]} == {
        (key, x.id) for key, x in CLAIMS if not x.untestable
    }


@every_claim
def test_a_conclusion_is_contradicted_under_its_foil(rates, key, claim):
    verdicts = {"partly", "fails"}
    if claim.id in WITHIN_A_ROUGH_ERROR and "REANOVA_RUN" not in os.environ:
        verdicts.add("undecided")
    values = foiled_values(papers.load(key), rates(key), FOILS[key][claim.id])
    assert judge_claim(claim, values).verdict in verdicts


@pytest.mark.skipif("REANOVA_RUN" not in os.environ, reason="the most lenient limits need the rates of a default run")
@every_claim
def test_no_usual_limit_or_criterion_saves_a_conclusion_from_its_foil(rates, key, claim):
    values = foiled_values(papers.load(key), rates(key), FOILS[key][claim.id])
    verdicts = {x.words(100): verdict_under(x, claim, values, CLOSE_FOR_OURS) for x in (OURS, *other_choices(claim))}
    assert {words: verdict for words, verdict in verdicts.items() if verdict not in ("partly", "fails")} == {}


@pytest.mark.parametrize("key", papers.KEYS)
def test_with_all_rates_equal_no_claim_of_a_difference_holds(rates, key):
    paper = papers.load(key)
    equal = foiled_values(paper, rates(key), fixed(0.05))
    differences = [claim for claim in paper.claims if any(x.is_difference for x in claim.assertions(equal))]
    assert differences
    assert [claim.id for claim in differences if judge_claim(claim, equal).verdict == "holds"] == []


FAVOURING = {
    ("hartung", "welch", "anova_f"): ["w_and_b_mostly_replace_f", "w_b_and_w_star_are_acceptable_overall"],
    ("clinch", "welch", "anova_f"): [
        "welch_holds_its_level",
        "welch_for_normal_f_star_for_skewed",
        "welch_is_preferred_with_skewed_data",
        "larger_n_helps_welch_not_f_star",
    ],
    ("delacre", "welch", "anova_f"): [
        "welch_gains_considerably",
        "welch_controls_best_with_normal_data",
        "welch_generally_controls_best",
        "welch_is_nearest_in_figures_4_and_5",
        "unequal_sds_do_not_affect_welch",
        "balance_helps_welch",
    ],
    ("mendes", "mp", "bartlett"): [
        "mp_is_closest_under_each_distribution",
        "mp_is_least_affected_by_k",
        "mp_is_the_best_compromise",
        "larger_groups_help_mp",
        "chi_square_affects_mp_least",
    ],
}


@pytest.mark.parametrize(("key", "favoured", "worse"), FAVOURING)
def test_a_claim_for_a_tests_level_stops_holding_with_a_worse_test_in_its_place(rates, key, favoured, worse):
    own = plan(key, Settings(20260101))
    printed = printed_values(PaperAudit(own.paper, own.pairs(own.paper.tables), rates(key), own.register()).cells)

    def swapped(quantity):
        if isinstance(quantity, OfRates):
            terms = (x._replace(procedure=worse) if x.procedure == favoured else x for x in quantity.terms)
            quantity = replace(quantity, terms=tuple(terms))
        return printed(quantity)

    claims = [claim for claim in own.paper.claims if claim.id in FAVOURING[key, favoured, worse]]
    before, after = (
        {x.id for x in claims if judge_claim(x, values, CLOSE_FOR_PRINTED).verdict in ("holds", "untestable")}
        for values in (printed, swapped)
    )
    assert (before, after) == (set(FAVOURING[key, favoured, worse]), set())


def test_each_paper_has_headlines_and_distinct_claims():
    assert sum(not claim.untestable for _, claim in CLAIMS) >= 120
    for key in papers.KEYS:
        claims = papers.load(key).claims
        ranks = [claim.rank for claim in claims]
        assert ranks.count("headline") >= 2
        assert len({claim.id for claim in claims}) == len({claim.title for claim in claims}) == len(claims)
        assert all("{" not in claim.statement for claim in claims)
