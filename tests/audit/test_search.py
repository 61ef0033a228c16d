"""The search for causes, on tables that were simulated without our engine."""

import json
import shutil
from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from driving import edit, read_rows, rules_run, snakemake
from made_up_tables import Row, rates, write_study
from searching import searched

from reanova.audit.search.ideas import read_idea
from reanova.audit.search.misprints import misspellings
from reanova.audit.search.values import values_of
from reanova.cli import main
from reanova.errors import InputError
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings
from reanova.report import explanation
from reanova.report.plain_names import from_words

SLIPS = Path(__file__).with_name("slips")
TRUTH = json.loads((SLIPS / "truth.json").read_text())

pytestmark = pytest.mark.xdist_group("search")  # so that one worker compiles the catalogue


@pytest.fixture
def studies(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plan.cache_clear()
    return shutil.copytree(SLIPS, tmp_path / "config/studies")


def lines_of(name, replications=20_000):
    Path("causes.csv").write_text(explanation.as_csv(searched(name, replications)), encoding="utf-8")
    return read_rows(Path("causes.csv"))


@pytest.mark.parametrize("name", TRUTH)
def test_the_slip_is_named(studies, name):
    lines = lines_of(name, replications=None)
    assert [line["cause"] for line in lines] == TRUTH[name]["causes"]
    assert all(TRUTH[name]["instead"] in line["instead"] for line in lines)
    assert Path("causes.csv").read_text().startswith("cause,where,instead,cells,tried,")


@pytest.mark.parametrize(
    "faults", [["swapped_rows"], ["swapped_columns"], ["smaller_run"], ["other_alpha", "misprint"]], ids=str
)
def test_planted_slips(studies, faults):
    write_study(studies, "planted", faults, seed=3)
    assert {line["cause"] for line in lines_of("planted")} == set(faults)


@pytest.mark.parametrize(("fault", "number"), [("outliers", 100), ("scaled rates", 110)])
def test_no_patchwork_is_offered_for_a_fault_that_is_not_on_the_list(studies, fault, number):
    write_study(studies, "planted", [fault], seed=[1, number])
    assert [line["cause"] for line in lines_of("planted")] == ["unexplained"]


def rows_of(shapes=("normal",), variances=((1, 1), (1, 3)), means=((0, 0),)):
    sizes = [(5, 15), (15, 5), (8, 24)]
    return [Row(*each, ("anova_f", "welch")) for each in product(shapes, sizes, variances, means)]


def write_table(studies, stated, run, is_long=False):
    """Write the study `mine`, whose table states some rows and holds the rates of others."""
    random, tests = np.random.default_rng(1), stated[0].tests
    lines = [["distribution", "sizes", "variances", "means", *(["procedure", "value"] if is_long else tests)]]
    for row, other in zip(stated, run, strict=True):
        design = [row.distribution, *(":".join(map(str, x)) for x in (row.sizes, row.variances, row.means))]
        values = [f"{100 * rate:.1f}" for rate in rates(other, 10_000, random)]
        lines += [[*design, *each] for each in zip(tests, values)] if is_long else [[*design, *values]]
    (studies / "mine.csv").write_text("".join(f"{','.join(line)}\n" for line in lines))
    (studies / "mine.yaml").write_text("published: {file: mine.csv, replications: 10000, unit: percent}")


def test_no_second_slip_undoes_the_first_where_that_fails(studies):
    """So it looks if the powers are those of one-sided tests."""
    stated = rows_of(variances=[(1, 1)], means=[(0, 0), (0, 0.5), (0, 0.8), (0, 1)])
    write_table(studies, stated, [replace(row, alpha=0.1) if any(row.means) else row for row in stated])
    assert [line["cause"] for line in lines_of("mine")] == ["unexplained"]


def test_groups_of_one_variance_cannot_tell_that_data_were_not_centred(studies):
    stated = rows_of(["chi_square(4)"], [(1, 1)], [(0, 0), (0, 1), (0, 2)])
    write_table(studies, stated, [replace(row, variances=(8, 8)) for row in stated])  # centred, but not standardised
    assert "not_centered" not in [line["cause"] for line in lines_of("mine")]


@pytest.mark.parametrize(
    ("order", "cause", "where"),
    [
        ([0, 4, 2, 3, 1, 5], "swapped_rows", "all tests, scenarios 2 and 5"),
        ([0, 0, 1, 2, 3, 5], "shifted_rows", "all tests, scenarios 2 to 5"),
    ],
)
def test_scenarios_may_move_in_a_table_with_a_row_for_each_test(studies, order, cause, where):
    stated = rows_of(variances=[(1, 1)], means=[(0, 0), (0, 1)])
    write_table(studies, stated, [stated[index] for index in order], is_long=True)
    assert [(line["cause"], line["where"]) for line in lines_of("mine")] == [(cause, where)]


def test_two_levels_whose_headings_are_swapped_are_one_cause(studies):
    heads = [f"{test} (α = {alpha})" for alpha in (0.01, 0.05) for test in ("anova_f", "welch")]
    lines = [",".join(["sizes", *heads]), *(f"{n}:{n},5.0,4.9,1.0,1.0" for n in (20, 30, 40))]
    write_table(studies, rows_of()[:1], rows_of()[:1])
    (studies / "mine.csv").write_text("\n".join(lines), encoding="utf-8")
    assert [(line["cause"], line["cells"]) for line in lines_of("mine")] == [("swapped_columns", "12")]


def test_a_cause_says_which_block_it_changes(studies):
    stated = rows_of(variances=[(1, 1), (1, 2.25)], means=[(0, 1)])
    write_table(studies, stated, [replace(row, variances=(1, 4)) if row.variances[1] > 1 else row for row in stated])
    (line,) = lines_of("mine")
    assert (line["cause"], line["instead"], line["where"]) == ("other_number", "1:4", "all tests, variances 1:2.25")


@pytest.mark.parametrize(("printed", "meant"), [("53.0", "5.3"), ("14.9", "41.9"), ("8.6", "78.6"), (".94", ".64")])
def test_misspellings(printed, meant):
    assert meant in dict(misspellings(printed, len(meant.partition(".")[2])))


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        ("sds 1:1:2 1:1:3", "variances 1:1:9"),
        ("distribution chi-square(3) chi2(2)", "chi_square(2)"),
        ("sizes 10:10:10 9:9:9", "sizes 9:9:9"),
        ("procedure lev1 Lev2", "levene_squared"),
        ("procedure MP mp_as_run", "mp_all_values"),
        ("variances 1:1:5 1:1:3", "No value has the variances 1:1:5. There are: 1:2:3, 1:1:4."),
        ("sizes 10:10:10 9:9", "each of the 3 groups"),
        ("sizes 10:10:10 1:9:9", "cannot be simulated"),
        ("alpha 0.05 5", "between 0 and 1"),
        ("procedure MP mp", "changes no published value"),
    ],
)
def test_an_idea_is_read_or_refused(words, expected):
    mendes = plan("mendes", Settings(1))
    try:
        idea = read_idea([words.split()], values_of(mendes.pairs([mendes.paper.table("table_04")])), ())
    except InputError as error:
        described = [str(error)]
    else:
        described = [idea.quantity(value).describe() for value in idea.changed]
    assert all(expected in text for text in described)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (("sizes", "3 groups of 10", "3 groups of 9"), "sizes 9:9:9"),
        (("variances", "1:1:4", "all 2"), "variances 2:2:2"),
        (("means", "all 0", "0:0:1"), "means 0:0:1"),
        (("distribution", "chi-square(3) data", "left-skewed Fernández-Steel(2)"), "mirrored_fernandez_steel(2)"),
        (("procedure", "Bartlett's test of variances (Bart)", "Welch's test of means"), "welch"),
        (("procedure", "Bartlett's test of variances", "Lev2"), "levene_squared"),
    ],
)
def test_an_idea_may_be_spelt_as_the_audit_shows_it(words, expected):
    mendes = plan("mendes", Settings(1))
    idea = read_idea([list(map(from_words, words))], values_of(mendes.pairs([mendes.paper.table("table_04")])), ())
    assert all(expected in idea.quantity(value).describe() for value in idea.changed)


def test_the_command_keeps_the_runs_settings_and_takes_a_users_function(studies, capfdbinary):
    target = "reports/studies/levene_center/causes.csv"
    output = snakemake(Path.cwd(), target, "--config", "replications=4000")
    assert "fit if they are those of the test levene_mean" in " ".join(output.split())
    assert set(rules_run(output)) == {"study_simulate", "study_explain"}
    before = {path: path.stat().st_mtime_ns for path in Path().glob("re*/studies/*/**/*.*")}

    Path("own.py").write_text(
        "from scipy import stats\n"
        "def mine(*groups, axis):\n"
        "    return stats.f_oneway(*(abs(x - x.mean(axis, keepdims=True)) for x in groups), axis=axis)\n"
    )
    assert main(["explain", "levene_center", "--try", "procedure", "levene_median", "own.py:mine"]) == 0
    assert b"- After: 18 of the 18 values" in (text := capfdbinary.readouterr().out)
    assert b"The idea fits" in text
    assert main(["explain", "levene_center", "--try", "means", "all 0", "-1:0:1"]) == 0
    assert b"The idea does not fit" in capfdbinary.readouterr().out
    assert before == {path: path.stat().st_mtime_ns for path in before}
    assert main(["explain", "levene_center", "--try", "colour", "red", "blue"]) == 2


def test_an_idea_that_mends_one_block_of_several_is_not_said_to_fail(studies, capfdbinary):
    stated = rows_of(variances=[(1, 1)], means=[(0, 0.5), (0, 1)])
    write_table(studies, stated, [replace(row, means=(0, 2 * row.means[1])) for row in stated])
    edit(studies / "mine.yaml", "published", "procedures: {F: anova_f, W: welch}\nreplications: 20000\npublished")
    assert main(["explain", "mine", "--try", "means", "0:1", "0:2", "--try", "procedure", "W", "welch"]) == 0
    assert b"fits the values that it changes, but 6 other values still deviate" in capfdbinary.readouterr().out


def test_the_committed_search_finds_what_it_should_and_nothing_for_mp():
    lines = read_rows(SLIPS.parents[2] / "reports/reference/causes.csv")
    assert [line["cause"] for line in lines if line["paper"] == "hartung"] == ["misprint"]
    of_mendes = [line for line in lines if line["paper"] == "mendes"]
    assert {"1:1:3", "chi_square(2)", "one row down"} <= {line["instead"] for line in of_mendes}
    assert [line["cause"] for line in of_mendes if "MP" in line["where"].replace("but MP", "")] == ["unexplained"]
