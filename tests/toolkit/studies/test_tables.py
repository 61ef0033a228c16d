"""Published tables as papers print them and as people type them."""

import csv
import io
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from reading import cells_of, study_of

from reanova.errors import InputError
from reanova.toolkit.studies.notation import numbers_in, rate_in

FILES = Path(__file__).parent / "files"
LISTS = (FILES / "study.yaml").read_text().split("published")[0]
LONG = "distribution,sizes,variances,means,procedure,value,note\n"
ROW = "normal,5:10:15,1:1:1,0:0:0,welch,5.3,\n"
WIDE = "distribution,sizes,sds,anova_f,welch\nnormal,5:10,1:1,5.0,5.3\n"


@pytest.fixture
def read(tmp_path):
    return lambda *arguments, **named: study_of(tmp_path, *arguments, **named)


def sample(name):
    return (FILES / name).read_text()


@pytest.mark.parametrize("lists", [LISTS, ""])
def test_a_wide_table(read, lists):
    study = read(sample("wide.csv"), lists)
    assert cells_of(study) == [
        "normal 5:10:15 1:1:1 0:0:0 0.05 anova_f 5.0",
        "normal 5:10:15 1:1:1 0:0:0 0.05 welch 5.3",
        "normal 5:10:15 9:4:1 0:0:0 0.05 anova_f 16.3",
        "normal 5:10:15 9:4:1 0:0:0 0.05 welch 5.9",
    ]
    table = study.published.table
    assert [(x.row, x.column, x.note) for x in table.cells] == [(1, 1, ""), (1, 2, ""), (2, 1, "*"), (2, 2, "")]
    assert (table.title, table.footnotes) == ("Table 3. Type I error (%)", ("* outside Bradley's limits",))
    assert (table.label_heads, table.value_heads) == (("Distribution", "Sizes", "SDs"), ("anova_f", "welch"))
    assert [row.labels for row in table.rows] == [("Normal", "5:10:15", "1:1:1"), ("", "", "3:2:1")]
    assert (len(study.wanted), study.remarks) == (8 if lists else 4, ())


def test_the_table_as_the_design_asks_for_its_own_cells(read):
    study = read(LONG + ROW + ",,9:4:1,0:0:1,anova_f,60,\n,,1:1:1,,,5.1,\n")
    assert cells_of(study)[1:] == [
        "normal 5:10:15 9:4:1 0:0:1 0.05 anova_f 60.0",
        "normal 5:10:15 1:1:1 0:0:0 0.05 anova_f 5.1",
    ]
    assert (len(study.scenarios), study.procedures, len(study.wanted)) == (2, ("welch", "anova_f"), 3)
    assert [(x.row, x.column) for x in study.published.table.cells] == [(1, 1), (2, 1), (3, 1)]


def test_listed_procedures_run_in_every_scenario_of_the_table(read):
    assert [key for _, key, _ in read(LONG + ROW, "procedures: [cochran, welch]").wanted] == ["cochran", "welch"]


@pytest.mark.parametrize(
    ("table", "last_cell"),
    [
        (sample("head_mean.csv"), "normal 5:10:15 1:1:1 0:0:1 0.05 anova_f 63.0"),
        (sample("head_mean.csv").replace("mean,", "mu,"), "normal 5:10:15 1:1:1 0:0:1 0.05 anova_f 63.0"),
        (sample("head_mean.csv").replace("mean,", "µ,"), "normal 5:10:15 1:1:1 0:0:1 0.05 anova_f 63.0"),
        ("dist,n,var,alpha,test,rate\nt(5),4:4,1/4:1,.01,Welch,1\n", "t(5) 4:4 0.25:1 0:0 0.01 welch 1"),
        ("Shape,Sizes,σ²,α (%),Welch's test\nNormal,4:4,1,0.1,0.2\n", "normal 4:4 1:1 0:0 0.001 welch 0.2"),
        (",sizes,sds,level,welch\nuniform,4:4,1:1,5%,5\n,,,1%,1\n", "uniform 4:4 1:1 0:0 0.01 welch 1"),
        ("distribution,sizes,sds,alpha,welch\nnormal,4:4,.1:1,5,5\n,,,1,1", "normal 4:4 0.01:1 0:0 0.01 welch 1"),
        ("distribution,sizes,sds,means,welch\nnormal,4:4,1:1,0:1,20\n,,1:2,,9", "normal 4:4 1:4 0:1 0.05 welch 9"),
        ("dist;(n1, n2);σ1:σ2;welch\nnormal;(4, 6);1,5:1;5,3\n", "normal 4:6 2.25:1 0:0 0.05 welch 5.3"),
        (WIDE + '"""",〃,1:2,5,6\n', "normal 5:10 1:4 0:0 0.05 welch 6"),
        ("α = .01\n" + WIDE, "normal 5:10 1:1 0:0 0.01 welch 5.3"),
        (LONG + "means = 0:0:1\n" + ROW.replace("0:0:0", ""), "normal 5:10:15 1:1:1 0:0:1 0.05 welch 5.3"),
        (WIDE + ",,1:2,,\n", "normal 5:10 1:4 0:0 0.05 welch"),
        (WIDE + "t(5)\n,8:8,,,\n,,1:2,5,6\n", "t(5) 8:8 1:4 0:0 0.05 welch 6"),
        (WIDE + "α = .01,,,,\n" + WIDE, "normal 5:10 1:1 0:0 0.01 welch 5.3"),
        (WIDE + "normal:t(5),,,5,6\n", "normal:t(5) 5:10 1:1 0:0 0.05 welch 6"),
        ("sizes,sds,welch\nNormal data\n4:4,1:1,5\nLaplace\n4:4,1:1,6\n", "laplace 4:4 1:1 0:0 0.05 welch 6"),
        ("sizes,sds,test,Normal,t(5)\n4:4,1:1,welch,5,6\n", "t(5) 4:4 1:1 0:0 0.05 welch 6"),
        (",,Normal,,t(5),\nsizes,sds,cochran,welch,cochran,welch\n4:4,1:1,1,2,3,4", "t(5) 4:4 1:1 0:0 0.05 welch 4"),
        (
            "dist,sizes,sds,Cochran,,Welch,\n,,,.05,.01,.05,.01\nnormal,4:4,1:1,5,1,6,2",
            "normal 4:4 1:1 0:0 0.01 welch 2",
        ),
        ("dist,sizes,sds,Type I error,\n,,,Cochran,Welch\nnormal,4:4,1:1,5,6\n", "normal 4:4 1:1 0:0 0.05 welch 6"),
        (
            'dist,"Sample\nsizes",sds,"Alexander-\nGovern"\nnormal,4:4,1:1,5',
            "normal 4:4 1:1 0:0 0.05 alexander_govern 5",
        ),
        ("note,distribution,sizes,sds,welch\n#1,normal,4:4,1:1,5\n", "normal 4:4 1:1 0:0 0.05 welch 5"),
    ],
)
def test_layouts_that_are_read_without_a_remark(read, table, last_cell):
    study = read(table)
    assert (cells_of(study)[-1], study.remarks) == (last_cell, ())


def test_the_study_stands_in_for_a_column_and_explains_the_heads(read):
    heads = 'heads: {W: welch, "W*": welch_adjusted, Spread: sds, SE: ignore}'
    study = read("Pattern,Sizes,Spread,W,W*,SE\nA,4:4,1:2,5,6,.2\n", "distributions: t(5)\nmeans: 0:1", heads)
    assert cells_of(study) == ["t(5) 4:4 1:4 0:1 0.05 welch 5", "t(5) 4:4 1:4 0:1 0.05 welch_adjusted 6"]
    table = study.published.table
    assert ([x.head for x in table.cells], table.rows[0].labels) == (["W", "W*"], ("A", "4:4", "1:2"))
    assert ["'Pattern'" in remark for remark in study.remarks] == [True]
    assert cells_of(read(LONG + ROW.replace("welch", "W"), published=heads))[0].endswith("welch 5.3")


def test_a_mean_of_rates_is_no_pattern_of_means(read):
    study = read("sizes,sds,welch,mean\n4:4,1:1,5.3,5.1\n", "sizes: 4:4")
    assert (cells_of(study), len(study.remarks)) == (["normal 4:4 1:1 0:0 0.05 welch 5.3"], 1)


def test_notes_and_footnotes(read):
    table = read(LONG.replace("note", "Notes") + ROW.replace("5.3,", "5.3†,sic") + "Note. Of 1, 2, 3, 4, 5, 6 runs")
    assert table.published.table.cells[0].note == "†; sic"
    assert table.published.table.footnotes == ("Note. Of 1, 2, 3, 4, 5, 6 runs",)


@pytest.mark.parametrize(
    ("table", "remark"),
    [
        (sample("proportions.csv"), "line 2: .*Are they proportions"),
        (LONG + ROW + "#" + ROW, "line 3: .*comment"),
        (LONG + ROW * 2 + ROW.replace("5.3", "9.0"), "line 3: welch .* 3 times: 5.3 on line 2, .* 9.0 on line 4"),
        (LONG.replace("note", "page") + ROW.replace("5.3,", "5.3,12"), "line 1: the column 'page' is not read"),
        ("distribution,sizes,variances,sds,welch\nnormal,4:4,2:1,1.41:1,5\n", "line 1: the column 'sds' is not"),
        (WIDE.replace("anova_f", "cochrane"), "line 1: .*'cochrane' is not read. Did you mean 'cochran'"),
        ("sizes,sds,welch\n4:4,1:1,5\n", "line 1: .*taken to be normal"),
        ("Rates at α = .01\n" + WIDE, r"line 1: .*alpha \.01.*judged at 0.05"),
        (WIDE + "Note. Nominal level 10%", "line 3: .*alpha 10%"),
        (WIDE + "Unequal variances\nnormal,5:10,1:2,5,6\n", "line 3: 'Unequal variances' is taken for a heading"),
        ("Table 4. Power\n" + WIDE, "line 1: this speaks of power"),
        (ROW + LONG + ROW, "line 1: .*above the header"),
        ((LONG + ROW.strip() + "опечатка").encode("cp1251"), "line 2: this is not UTF-8"),
    ],
)
def test_remarks(read, table, remark):
    (only,) = read(table).remarks
    assert re.search(rf"t\.csv, {remark}", only)


@pytest.mark.parametrize(("encoding", "note"), [("cp1251", "опечатка"), ("gbk", "印刷错误"), ("cp932", "表の誤植")])
def test_a_named_code_page(read, encoding, note):
    study = read((LONG + ROW.strip() + note).encode(encoding), published=f"encoding: {encoding}")
    assert (study.published.table.cells[0].note, study.remarks) == (note, ())


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (sample("open_quote.csv"), "line 2: a quotation mark"),
        (LONG + (ROW.strip() + '"\n') * 2, "line 2: a quotation mark"),
        (WIDE + '",",1:2,5,6\n', "line 3: a quotation mark"),
        (sample("decimal_comma_before_note.csv"), "line 2: 5,3 could be one value"),
        (WIDE + ",,1:2,5,3,\n", "line 3: a field has no column"),
        (WIDE + "normal;5:10;1:2;5.1;5.2\n", "line 3: this row is not parted"),
        ("sizes,sds,alpha,welch\n4:4,1:1,3,5\n", "line 2: alpha must lie"),
        (WIDE + ",,1:2,5.1\n", "line 3: the line ends before the column 'welch'"),
        (WIDE + ",,1:2,5.O,5\n", "line 3: '5.O' is not a number"),
        (WIDE + ",,1:2,〃,5\n", "line 3: .*ditto"),
        (WIDE + ",,,five,six\n", "line 3: 'five' is not a number"),
        (WIDE + ",10,1:1,5,5\n", "line 3: sizes '10' is one number"),
        (WIDE + ",5:5:5,,5,5\n", "line 3: sds 1:1 has 2 groups"),
        (WIDE + ",,1:-2,5,5\n", "line 3: sds must be positive"),
        (WIDE + ",1:5,,5,5\n", "line 3: welch needs at least 2"),
        (WIDE + "Skewed\n,5:10,1:1,5,6\n", "line 3: 'Skewed' is not read, but may give the distribution of line 4"),
        (WIDE + "#t(5),5:10,1:1,5,6\n,,1:2,5,6\n", "line 3: .*may give the distribution of line 4"),
        (WIDE + WIDE.replace("anova_f,welch", "welch,anova_f"), "line 3: .*nor the header again"),
        (WIDE + "normal,5:10 1:2,x,y,z\n", "line 3: .*not a number"),
        ("sizes,sds,mean,welch\n4:4,1:1,0.5,15\n", "line 2: the column 'mean' .*may change the means"),
        ("sizes,sds,welch\nNormal\n4:4,1:1,5\nSkewed\n4:4,1:1,6\n", "line 4: 'Skewed' is not read"),
        (WIDE.replace("normal", ""), "line 2: 'distribution' is empty"),
        (WIDE.replace("anova_f", "welch"), "line 1: the column 'welch' is repeated"),
        (WIDE.replace("anova_f,welch", "F,W"), "line 1: .*Explain 'F', 'W' under published.heads"),
        (",,,Normal,,t(5)\nsizes,sds,cochran,welch,cochran,welch\n4:4,1:1,1,2,3,4", "line 2: the heads"),
        (sample("head_mean.csv").replace("mean,", "shift,"), "line 2: the column 'shift' .* may change the means"),
        (sample("head_mean.csv").replace("mean,", "meens,"), "line 2: .*Did you mean 'means'"),
        ("sizes,sds,effect size,welch\n4:4,1:1,0,5\n,,0.8,20\n", "line 3: .*may change the means"),
        ("sizes,sds,skewness,welch\n4:4,1:1,0,5\n,,2,9\n", "line 3: .*may change the distribution"),
        ("k,sizes,sds,welch\n3,4:4:4,1:1:1,5\n6,,,7\n", "line 3: .*may change the sizes"),
        ("sizes,variances,sds,welch\n4:4,1:4,1:4,5\n", "line 2: the column 'sds'"),
        (LONG + ROW.replace("welch", "own.py:mine"), "line 2: .*cannot name code"),
    ],
)
def test_refusals(read, table, message):
    with pytest.raises(InputError, match=rf"t\.csv, {message}"):
        read(table)


@pytest.mark.parametrize(
    ("lists", "table", "message"),
    [
        ("alpha: [.05, .01]", WIDE, "needs a column 'alpha'"),
        ("alpha: .05", "sizes,sds,alpha,welch\n4:4,1:1,.01,1", "alpha 0.01 is not among"),
        ("distributions: t(5)", WIDE, "has the distribution normal. Add that"),
        ("distributions: [laplace, t(5)]", WIDE, "has the distribution normal"),
        ("distributions: [normal, t(5)]\nsizes: 4:4", "sizes,sds,welch\n4:4,1:1,5", "distribution must be given"),
        ("procedures: [anova_f, welch, jackknife]", WIDE + ",2:5,,5,5", "jackknife needs at least 3"),
    ],
)
def test_a_table_at_odds_with_its_study(read, lists, table, message):
    with pytest.raises(InputError, match=message):
        read(table, lists)


@pytest.mark.parametrize(
    ("text", "rate"),
    [
        *[(f"5.0{mark}", ("5.0", "", mark.strip())) for mark in ("†", "a", "**", " a,b", "¹", " (0.2)", " ± 0.2")],
        *[(lost, ("", "", "")) for lost in ("", "NaN", "n.a.", "N/A", "--", "—", ".", "?", "#N/A")],
        ("<.001", ("0.001", "<", "")),
        ("> 99,9 %", ("99.9", ">", "")),
        ("≤0.1*", ("0.1", "<", "*")),
        ("5·3", ("5.3", "", "")),
        ("(5.3)", ("5.3", "", "in brackets")),
        ("5e-2", ("0.05", "", "")),
        ("5.", ("5", "", "")),
    ],
)
def test_rates(text, rate):
    assert rate_in(text, 100) == rate


@pytest.mark.parametrize("text", ["5.l", "5.0 5.3", "5-6", "1/4", "5:3", "5.3)", "3-May", "5‰", "#DIV/0!", "-5", "inf"])
def test_what_is_no_rate(text):
    with pytest.raises(InputError):
        rate_in(text, 100)


@pytest.mark.parametrize(
    ("text", "groups", "numbers"),
    [
        *[(text, None, [5, 10, 15]) for text in ("5, 10, 15", "(5,10,15)", "5 10 15", "5;10;15", "5:10:15 AM")],
        ("1/4:½:1", 3, [0.25, 0.5, 1]),
        ("10:10:00", None, [10, 10]),
        ("1:00:00", 2, [1, 0]),
        ("1:00:00", 3, [1, 0, 0]),
        ("12:00:01 AM", 3, [0, 0, 1]),
        ("3:15:15 PM", None, [15, 15, 15]),
        ("0:01:01.5", 2, [1, 1.5]),
    ],
)
def test_patterns(text, groups, numbers):
    assert numbers_in(text, groups) == numbers


@pytest.mark.parametrize("text", ["10/10/10", "1/1/1900 6:30:30", "2015-05-10", "1,5, 2", "1:1/0", "1:1,000", "1::2"])
def test_uncertain_patterns(text):
    with pytest.raises(InputError):
        numbers_in(text)


DESIGNS = st.tuples(
    st.sampled_from(["normal", "beta(6, 1.5)"]),
    st.sampled_from(["5:10:15", "10:10:10"]),
    st.sampled_from(["1:1:1", "9:4:0.25"]),
)


@settings(max_examples=40)
@given(st.lists(DESIGNS, min_size=1, unique=True), st.randoms(use_true_random=False), st.sampled_from(",;\t"))
def test_any_printing_of_a_table_means_the_same(tmp_path_factory, designs, random, separator):
    is_wide, has_sds, prints_once, has_commas = (random.random() < 0.5 for _ in range(4))
    rows = [
        [
            "Distribution",
            "Sizes",
            "SDs" if has_sds else "Variances",
            *(["Cochran", "Welch"] if is_wide else ["Test", "Value"]),
        ]
    ]
    expected, above = [], [None] * 3
    for name, sizes, variances in designs:
        values = {key: f"{random.randint(11, 999) / 10:.1f}" for key in ("cochran", "welch")}
        expected += [f"{name} {sizes} {variances} 0:0:0 0.05 {key} {value}" for key, value in values.items()]
        printed = [value.replace(".", ".,"[has_commas]) + random.choice(["", "*", "a"]) for value in values.values()]
        labels = [name, sizes, variances.replace("9:4:0.25", "3:2:1/2") if has_sds else variances]
        for rest in [printed] if is_wide else zip(values, printed):
            rows.append([*("" if prints_once and new == old else new for new, old in zip(labels, above)), *rest])
            above = labels
    order = [*random.sample(range(3), 3), 3, 4]
    file = io.StringIO()
    table = [["Table 1, in %"], [], *([row[i] for i in order] for row in rows), ["a Liberal, at 5%."]]
    csv.writer(file, delimiter=separator).writerows(table)
    study = study_of(tmp_path_factory.mktemp("table"), file.getvalue().encode(random.choice(["utf-8-sig", "utf-16"])))
    assert (cells_of(study), study.remarks) == (expected, ())
