"""A paper's summary does not say what rests on an entry that the register no longer has."""

from types import SimpleNamespace

import pytest

from reanova import papers
from reanova.audit.register import read_register, register_path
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
