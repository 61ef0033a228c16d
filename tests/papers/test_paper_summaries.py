"""A paper's summary does not say what rests on an entry that the register no longer has."""

import re
from types import SimpleNamespace

import pytest

from reanova import papers
from reanova.audit.register import read_register, register_path
from reanova.papers.terms.advice import level_against_others
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.summary import Evidence

# A phrase of the summary, and the entries of which it needs at least one.
STATEMENTS = {
    "hartung": {"One power in Table XVI": {"f_star_repeats_f"}},
    "clinch": {
        "the F-test's bias": {"bias_weighted_by_size"},
        "look like misprints": {"contradicted_by_another_table", "lone_rates", "one_bias_coefficient"},
        "counts of the conditions": {"number_of_conditions"},
    },
    "mendes": {
        "ive changes": {"mp_as_run"},
        "with equal group sizes": {"smaller_run_equal_sizes"},
        "with unequal": {"smaller_run_unequal_sizes"},
        "300,000 replications": {"smaller_run_equal_sizes", "smaller_run_unequal_sizes"},
    },
    "parra_frutos": {"One row of our copy": {"row_of_0.943"}, "for chi-square data": {"chi_square_power_is_high"}},
}


def evidence_with(entries):
    """Stand in for an audit in which each entry covers one cell, and a reading explains its cell."""
    cells = [
        SimpleNamespace(
            entry_ids=[entry.id],
            procedure="b" if entry.id == "bias_weighted_by_size" else "MP",
            verdict="explained" if entry.kind == "reading" else "deviates",
            published="1.0",
            reproduced=2.0,
            difference=-1.0,
            needs_smaller_run="",
        )
        for entry in entries
    ]
    values = [lambda quantity: Measured(0.05)] * 3
    return Evidence(*values, cells, {entry.id: 1000 for entry in entries if entry.implied_replications})


@pytest.mark.parametrize("key", papers.KEYS)
def test_a_statement_goes_with_its_entries(key):
    register, statements = read_register(register_path(key), is_validated=True), STATEMENTS.get(key, {})
    # With no entry at all, a summary also fails on any that it names and that is not listed above.
    for removed in [set(), *statements.values(), {entry.id for entry in register}]:
        kept = [entry for entry in register if entry.id not in removed]
        summary = papers.load(key).summary(evidence_with(kept))
        text = " ".join([summary.numbers, summary.advice, summary.abstract])
        for phrase, entries in statements.items():
            assert (phrase in text) == bool(entries - removed), (phrase, removed)
        assert ("smaller than stated" in text) == ("Five changes" in text and "300,000" in text)


@pytest.mark.parametrize("key", papers.KEYS)
def test_each_paper_has_its_line_for_the_front_page_and_answers_the_one_question(key):
    summary = papers.load(key).summary(evidence_with(read_register(register_path(key), is_validated=True)))
    assert 0 < len(summary.subject.split()) <= 8
    assert 0 < len(summary.key_finding.split()) <= 25
    assert " its Type I error rate (" in summary.advice


@pytest.mark.parametrize(
    ("levels", "answer"),
    [
        ([2, 5, 7.5], "keeps its Type I error rate (2.0% to 7.5%), which exceeds 7.5% in 0"),
        ([5, 5, 8], "mostly keeps its Type I error rate (5.0% to 8.0%), which exceeds 7.5% in 1"),
        ([5, 8, 9], "does not keep its Type I error rate (5.0% to 9.0%), which exceeds 7.5% in 2"),
    ],
)
def test_the_answer_on_the_advice_follows_from_the_rates(levels, answer):
    assert level_against_others("Here", {"W": levels, "F": [4, 9, 20]}) == (
        f"Here, W {answer} of 3 conditions. That count is 2 for F (4.0% to 20.0%)."
    )


@pytest.mark.parametrize("key", papers.KEYS)
def test_a_text_says_which_brown_forsythe_test_it_means(key):
    """The two authors gave their names to a test of means and to a test of variances."""
    paper, register = papers.load(key), read_register(register_path(key), is_validated=True)
    summary = paper.summary(evidence_with(register))
    texts = [paper.advice, *paper.outline, summary.about, summary.advice, summary.key_finding]
    texts += [text for claim in paper.claims for text in (claim.title, claim.statement)]
    texts += [text for x in register for text in (x.title, x.paper_says, x.what_fits, x.we_did, x.why, x.how_sure)]
    first_mentions = (re.search("Brown-Forsythe.*", text) for text in texts)
    assert [x[0] for x in first_mentions if x and not x[0].startswith("Brown-Forsythe test of ")] == []
