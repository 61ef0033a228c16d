"""A user's function in a study has a label and a hypothesis, and is treated as any other test."""

import pytest
from reading import study_of
from small_studies import OWN, simulated

from reanova.errors import InputError
from reanova.toolkit.studies.as_paper import as_paper

DESIGN = "sizes: [5:10:15]\nvariances: [1:1:1, 9:4:1]\n"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "own.py").write_text(OWN)
    return tmp_path


def test_a_wrapper_of_the_f_test_has_the_range_of_the_f_test(folder):
    study, paper, rates = simulated(folder, f"{DESIGN}procedures: [own.py:plain_f, anova_f, welch]")
    summary = paper.own_summary(rates).numbers
    rows = paper.rate_rows(rates)
    low, high = (100 * row["rate"] for row in rows if row["procedure"] == "anova_f")
    assert f"{low:.1f} to {high:.1f}% for plain_f, {low:.1f} to {high:.1f}% for anova_f" in summary
    assert "limits: 1 of 2 for plain_f and 1 of 2 for anova_f. In this run, welch stays closest" in summary
    assert rows[0]["procedure"] == "own.py:plain_f"
    assert "we judge plain_f as testing equal means" in study.remarks[0]
    (figure,) = paper.figures
    assert [series.label for series in figure.panels[0].series] == ["plain_f", "anova_f", "welch"]


def test_tests_are_ranked_only_on_the_same_scenarios(folder):
    study, paper, rates = simulated(folder, f"{DESIGN}procedures: [own.py:plain_f, anova_f, bartlett]")
    assert "closest" not in paper.own_summary(rates).numbers
    assert "Add compare: means" in study.remarks[0]


def test_one_study_gives_nominal_levels_and_size_adjusted_power(folder):
    keys = "means: [0:0:0, 0:0:2]\nprocedures: {Ours: own.py:plain_f, F: anova_f}\ncritical_values: size_adjusted"
    study, paper, rates = simulated(folder, f"{DESIGN}{keys}\ncompare: means")
    rows = {(x["variances"], x["means"], x["procedure"]): x for x in paper.rate_rows(rates)}
    null, alternative = rows["9:4:1", "0:0:0", "Ours"], rows["9:4:1", "0:0:2", "Ours"]
    assert null["rate"] < 0.07 < 0.13 < null["nominal_rate"]
    assert alternative["rate"] == rows["9:4:1", "0:0:2", "F"]["rate"] < alternative["nominal_rate"]
    summary = paper.own_summary(rates).numbers
    assert f"to {100 * null['nominal_rate']:.1f}% for Ours" in summary
    assert f"size-adjusted power is {100 * alternative['rate']:.1f} to" in summary
    assert [{x.threshold for x in figure.outcomes} for figure in paper.figures] == [{"nominal"}, {"size_adjusted"}]
    assert study.remarks == ()


def test_a_test_of_variances_has_its_level_and_its_power_in_separate_figures(folder):
    figures = as_paper("s", study_of(folder, lists=f"{DESIGN}procedures: [bartlett]")).figures
    assert [figure.panels[0].measure for figure in figures] == ["Type I error rate", "Power"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("procedures: [own.py:plain_f]\ncritical_values: size_adjusted", "line 4.*Set compare"),
        ("procedures: [own.py:plain_f]\ncompare: medians", "line 4.*Unknown compare"),
        ("procedures: [own.py:of_two]", "line 3.*cannot be called with 3 groups"),
        ("procedures: {A: welch, B: Welch}", "two labels"),
        ("procedures: {welch: anova_f, Welch: }", "two procedures"),
        ("procedures: {W: welsh}", "Did you mean 'welch'"),
        ("procedures: [Ours: own.py:plain_f, welch]", "Labels go between braces"),
    ],
)
def test_what_cannot_be_done_is_refused_on_reading(folder, keys, message):
    with pytest.raises(InputError, match=message):
        study_of(folder, lists=DESIGN + keys)


@pytest.mark.parametrize(
    ("keys", "heads"),
    [
        ("", 'heads: {MP: "own.py:plain_f"}'),
        ("procedures: [welch]", 'heads: {MP: "own.py:plain_f"}'),
        ("procedures: {MP: own.py:plain_f, n: welch}", ""),
    ],
)
def test_a_function_is_named_once_for_a_table(folder, keys, heads):
    study = study_of(folder, "n,MP,welch\n5:10,5.0,5.1", keys, heads)
    assert [cell.procedure for cell in study.published.table.cells] == ["own.py:plain_f", "welch"]
    assert (set(study.procedures), list(study.own)) == ({"own.py:plain_f", "welch"}, ["own.py:plain_f"])


def test_a_table_still_cannot_name_code(folder):
    with pytest.raises(InputError, match="cannot name code"):
        study_of(folder, "n,MP,own.py:of_two\n5:10,5.0,5.1", "", 'heads: {MP: "own.py:plain_f"}')
