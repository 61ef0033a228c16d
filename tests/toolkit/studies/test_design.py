"""A table's design is read, spelt out under `published.design`, or refused with the line to write."""

import re

import pytest
from reading import cells_of, study_of

from reanova.errors import InputError


@pytest.fixture
def read(tmp_path):
    return lambda *arguments, **named: study_of(tmp_path, *arguments, **named)


@pytest.mark.parametrize(
    ("table", "cell"),
    [
        ("Distribution,Sizes,σ1,σ2,welch\nNormal,5:15,3,1,5", "normal 5:15 9:1 0:0"),
        ("n1,n2,SD1,SD2,welch\n10,20,1,2,5", "normal 10:20 1:4 0:0"),
        ("n₁;n₂;σ₁²;σ₂²;μ1;μ2;welch\n10;20;1,5;2;0;-1;5", "normal 10:20 1.5:2 0:-1"),
        ("Sizes,s1,s2,s3,welch\n4:4:4,1,2,3,5", "normal 4:4:4 1:4:9 0:0:0"),
        ("n,SDs,welch\n8,1:2,5", "normal 8:8 1:4 0:0"),
        ("Sizes,Variance ratio,welch\n4:4,9,5", "normal 4:4 1:9 0:0"),
        ("Sizes,VR,welch\n4:4:4,9,5", "normal 4:4:4 1:1:9 0:0:0"),
        ("Sizes,Spread,welch\n4:4,1:3,5", "normal 4:4 1:3 0:0"),
        ("Sizes,SDs,delta,welch\n4:4,1:1,0.5,5", "normal 4:4 1:1 0:0.5"),
    ],
)
def test_the_line_that_a_refusal_shows_reads_the_table(read, table, cell):
    with pytest.raises(InputError) as refusal:
        read(table)
    line = re.search(r'design: \{.*?"\}', str(refusal.value))[0]
    assert cells_of(read(table, published=line)) == [f"{cell} 0.05 welch 5"]


@pytest.mark.parametrize(
    ("table", "published", "last_cell"),
    [
        (
            "df,n1,n2,SD ratio,Shift,welch\n8,10,20,1,0,5\n,,,2,1,6",
            'design: {distribution: "chi_square({df})", sizes: "{n1}:{n2}", sds: "1:{sd ratio}", means: "0:{Shift}"}',
            "chi_square(8) 10:20 1:4 0:1 0.05 welch 6",
        ),
        ("N,n,test,rate\n12,4,welch,5", 'design: {sizes: "{n}:{n}:{n}", alpha: 1%}', "4:4:4 1:1:1 0:0:0 0.01 welch 5"),
        ("a,b,c,welch\n4,5,6,5\n7,8,-,6", 'design: {sizes: "{a}:{b}:{c}"}', "7:8 1:1 0:0 0.05 welch 6"),
        ("a,b,welch\n4,5,5\n7,8,", 'design: {sizes: "{a}:{b}"}', "7:8 1:1 0:0 0.05 welch"),
        (
            "Shape,df,sizes,welch\nt,5,4:4,5\nNormal,-,,6",
            'design: {distribution: "{Shape}({df})"}',
            "normal 4:4 1:1 0:0 0.05 welch 6",
        ),
        (
            "Sizes,Pairing,welch\n5:10,positive,5\n,negative,6",
            'design: {sds: "{Pairing}"}, heads: {positive: sds = 1:3, negative: sds = 3:1}',
            "5:10 9:1 0:0 0.05 welch 6",
        ),
        ("Sizes,SD (squared),welch\n4:4,1:4,5", 'design: {variances: "{SD (squared)}"}', "4:4 1:4 0:0 0.05 welch 5"),
    ],
)
def test_designs(read, table, published, last_cell):
    assert cells_of(read(table, published=published))[-1].endswith(last_cell)


def test_beside_a_design_an_unread_column_gets_a_remark(read):
    study = read("dist,n,ratio,welch\nnormal,4,3,5", published='design: {sizes: "{n}:{n}"}')
    assert [remark.split(": ")[1][:30] for remark in study.remarks] == [
        "the column 'ratio' is not read",
        "the table gives no variances, ",
    ]


@pytest.mark.parametrize(
    ("design", "message"),
    [
        ('{sizes: "{n1}:{n4}"}', r"names \{n4\}, but no column.*n1, n2, n3"),
        ('{sizes: "{n1}:{n2}:{n3}"}', "line 3: 'n3' is empty"),
        ('{sizes: "{n1}:{n2"}', "each pair of braces"),
        ("{sizes: {n1}:{n2}}", "quotation marks"),
        ("{sizes: {n1}}", "quotation marks"),
        ('{size: "{n1}:{n2}"}', "Did you mean 'sizes'"),
        ('{sizes: "{n1}:2*{n2}"}', "'2\\*5' is not a number"),
        ('{sizes: "4:4", sds: "1:1", variances: "1:1"}', "not both"),
    ],
)
def test_faulty_designs(read, design, message):
    with pytest.raises(InputError, match=message):
        read("n1,n2,n3,sds,welch\n4,5,6,1,5\n7,8,,1,6", published=f"design: {design}")


@pytest.mark.parametrize(
    ("lists", "table", "column"),
    [
        ("", "Sizes,SDs,Pairing,welch\n5:10,1:2,Positive,5\n,,Negative,6", "Pairing"),
        ("sizes: 5:10", "Sizes,Pairing,welch\n5:10,Positive,5", "Pairing"),
        ("sizes: 5:10", "Sizes,ratio,welch\n5:10,4,5", "ratio"),
        ("sds: 1:1", "Sizes,σ1,σ2,welch\n5:10,3,1,5", "σ1"),
        ("", "N,Sizes,SDs,welch\n60,2:4,1:1,5", "N"),
    ],
)
def test_a_column_that_changes_the_design_is_not_passed_over(read, lists, table, column):
    with pytest.raises(InputError, match=f"the column '{column}' is not read.*design: .*ignore"):
        read(table, lists)


def test_ignoring_one_group_does_not_make_the_other_a_variance(read):
    with pytest.raises(InputError, match="the column 'σ2' is not read"):
        read("Sizes,σ1,σ2,welch\n5:10,3,1,5", published="heads: {σ1: ignore}")


def test_columns_that_restate_the_design_are_passed_over(read):
    study = read("N,Sizes,SDs,Pairing,welch\n15,5:10,2:1,Negative,5")
    assert cells_of(study) == ["normal 5:10 4:1 0:0 0.05 welch 5"]


def test_a_table_without_variances_has_equal_ones(read):
    study = read("Distribution,Sizes,anova_f\nNormal,10:10:10,5.0")
    assert cells_of(study) == ["normal 10:10:10 1:1:1 0:0:0 0.05 anova_f 5.0"]
    assert ["taken to be equal" in remark for remark in study.remarks] == [True]


@pytest.mark.parametrize(
    ("lists", "table", "scenarios"),
    [
        ("sizes: [4:4]", "dist,welch\nNormal,5\nExponential,6", ["normal 4:4 1:1 0:0", "exponential 4:4 1:1 0:0"]),
        ("sizes: [4:4, 6:6]", "sizes,sds,welch\n4:4,1:2,5", ["normal 4:4 1:4 0:0", "normal 6:6 1:4 0:0"]),
        ("sizes: [4:4, 4:4:4]", "sizes,means,welch\n4:4,0:1,5", ["normal 4:4 1:1 0:1", "normal 4:4:4 1:1:1 0:0:0"]),
        ("distributions: [normal, t(5)]", "dist,sizes,welch\nt(5),4:4,5", ["t(5) 4:4 1:1 0:0"]),
    ],
)
def test_what_the_lists_leave_open_comes_from_the_table(read, lists, table, scenarios):
    assert [" ".join(x.labels().values()) for x in read(table, lists).scenarios] == scenarios


def test_a_thousands_comma_between_braces(read, tmp_path):
    (tmp_path / "t.csv").write_text("sizes,sds,welch\n4:4,1:1,5")
    for count in (10_000, 1_000_000):
        study = read(lists=f"published: {{file: t.csv, replications: {count:,}, unit: percent}}")
        assert study.published.replications == count


@pytest.mark.parametrize(
    ("table", "design"),
    [
        ("g,h,Sizes,SDs,welch\n0,0,4:4,1:1,5\n0.5,0.2,,,3", ""),
        ("g,h,Sizes,welch\n0.5,0.2,4:4,3", ""),
        ("n,g,h,welch\n4,0.5,0.2,3", ', sizes: "{n}:{n}"'),
    ],
)
def test_unread_g_and_h_are_refused_with_their_design(read, table, design):
    with pytest.raises(InputError, match=r"'g' is not read.*the distribution") as refusal:
        read(table, published=design and f"design: {{{design[2:]}}}")
    line = re.search(r'design: \{distribution: ".*?"', str(refusal.value))[0]
    assert cells_of(read(table, published=f"{line}{design}}}"))[-1] == "g_and_h(0.5, 0.2) 4:4 1:1 0:0 0.05 welch 3"


@pytest.mark.parametrize("head", ["df", "ν", "gamma1", "h", "Skewness"])
def test_other_parameters_of_a_shape(read, head):
    with pytest.raises(InputError, match="new column 'Distribution'"):
        read(f"{head},Sizes,SDs,welch\n5,4:4,1:1,5")
    assert cells_of(read(f"Distribution,{head},Sizes,SDs,welch\nt(5),5,4:4,1:1,5"))[0].startswith("t(5)")


@pytest.mark.parametrize(("head", "text"), [("No.", "7"), ("g", "2"), ("h", "0"), ("df", "6"), ("H", "4.8")])
def test_numbers_that_are_no_shape(read, head, text):
    assert cells_of(read(f"Sizes,SDs,{head},welch\n4:4,1:1,{text},5")) == ["normal 4:4 1:1 0:0 0.05 welch 5"]
