"""The sentences of the report, and finding a table by its printed number."""

from types import SimpleNamespace

import pytest

from reanova import papers
from reanova.audit.causes import causes
from reanova.audit.records import AuditedEntry, CellRecord, tally
from reanova.cli.finished_run import items_named
from reanova.errors import InputError
from reanova.papers.terms.summary import PaperSummary
from reanova.report import terminal, wording


@pytest.mark.parametrize(
    ("key", "name", "items"),
    [
        ("hartung", "XVI", ["table_16", "example_tests"]),
        ("hartung", "Table xv", ["table_15", "example_data"]),
        ("hartung", "16", ["table_16", "example_tests"]),
        ("hartung", "III", ["table_03"]),
        ("hartung", "table_16", ["table_16"]),
        ("clinch", "2", ["table_02"]),
        ("clinch", "Fig. 2", ["figure_02"]),
        ("delacre", "14", ["figure_14"]),
        ("mendes", "Text", ["text"]),
        ("hartung", "XXI", None),
        ("delacre", "Table 14", None),
    ],
)
def test_a_table_is_found_by_its_printed_number(key, name, items):
    paper = papers.load(key)
    found = SimpleNamespace(key=key, titles={x.name: x.title for x in (*paper.tables, *paper.figures)})
    if items:
        assert items_named(name, found) == items
    else:
        with pytest.raises(InputError, match="Unknown table or figure"):
            items_named(name, found)


def test_another_method_is_counted_apart_from_a_smaller_run():
    blank = CellRecord._make([""] * len(CellRecord._fields))
    cells = [
        blank._replace(verdict="agrees", reading="smaller"),
        blank._replace(verdict="explained", reading="method;smaller", is_unsure=True),
        blank._replace(verdict="explained", reading="method;smaller", needs_smaller_run="yes"),
        blank._replace(verdict="explained", reading="smaller", needs_smaller_run="yes"),
        blank._replace(verdict="deviates"),
    ]
    assert wording.agreement(tally(cells)) == (
        "1 of 5 values agrees with ours; 2 are explained by another method that we infer "
        "(though for 1 we are unsure of it), "
        "1 fits only if the run was smaller than stated and 1 deviates."
    )


def test_one_gross_misprint_comes_before_many_small_differences():
    def cell(name, difference):
        fields = {"verdict": "deviates", "deviation": name, "difference": difference, "se_published": 0.1}
        return CellRecord(**dict.fromkeys(CellRecord._fields, "") | fields)

    entries = [AuditedEntry(name, "misprint", name, "", "", "", "") for name in ("small", "gross")]
    found = SimpleNamespace(entries=entries, cells=[*[cell("small", 0.2)] * 25, cell("gross", -18)], unit=100)
    assert [cause.title for cause in causes([found])] == ["gross", "small"]


def test_a_smaller_run_is_given_with_its_estimate():
    entry = AuditedEntry(
        "x", "reading", "", "Section 2", "300,000.", "Fitted.", "Noise.", implied=(12345, 9876, 104900)
    )
    fields = wording.labelled(entry, SimpleNamespace(published_replications=300_000))
    assert list(fields)[1:] == ["The paper states", "What fits instead", "What we did", "Evidence", "How sure we are"]
    assert fields["What fits instead"].startswith("About 12,000 replications (95% interval 9,900 to 105,000)")


def paper_with(name, proposed="", **verdicts):
    """Stand in for the findings on a paper, given the verdicts on the cells of each of its tests."""
    blank = dict.fromkeys(CellRecord._fields, "")
    cells = [CellRecord(**blank | {"procedure": head, "verdict": x}) for head in verdicts for x in verdicts[head]]
    summary = PaperSummary(proposed=proposed)
    return SimpleNamespace(
        name=name, is_paper=True, cells=cells, counts=tally(cells), claims=(), summary=summary, scope=()
    )


def test_a_proposed_test_that_does_not_reproduce_is_not_hidden_among_the_established_ones():
    verdicts = {"New": ["agrees", "explained", "deviates"], "Old": ["agrees"] * 9 + ["deviates", "lost"]}
    found, sound = paper_with("Ash (2000)", "New", **verdicts), paper_with("Elm (2001)", "New", New=["agrees"] * 2)
    clause = "the proposed test does not reproduce (1 of 3 values), though the established tests mostly do (9 of 10)."
    assert wording.verdict(found).startswith("The proposed test does not reproduce")
    assert terminal.in_a_line(found) == f"Ash: {clause}"
    assert wording.abstract([sound, found]).endswith(
        f"Elm reproduces: 2 of 2 values agree with ours. In Ash's study, {clause}"
    )
    assert terminal.in_a_line(paper_with("Ash (2000)", **verdicts)) == "Ash: reproduces in part (10 of 13 values)."
