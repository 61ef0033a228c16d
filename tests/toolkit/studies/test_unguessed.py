"""No head, digit or row of a published table is dropped or guessed without a word."""

import re
from pathlib import Path

import pytest
from reading import cells_of, study_of
from test_xlsx import workbook

from reanova.errors import InputError
from reanova.toolkit.studies.study import read_study

FILES = Path(__file__).with_name("files")
HEADS, ROW = "Distribution,Sizes,SDs,", "\nNormal,10:10,1:2,"


@pytest.fixture
def read(tmp_path):
    return lambda *arguments, **named: study_of(tmp_path, *arguments, **named)


def values_of(study):
    return [cell.bound + cell.value for cell in study.published.table.cells]


@pytest.mark.parametrize(
    ("printed", "unit", "values"),
    [
        ("0.0497 1 0.1 0 0.5782 0.1851", "proportion", "0.0497 1.0000 0.1000 0.0000 0.5782 0.1851"),
        ("0.04971 1", "proportion", "0.04971 1.00000"),
        ("0.050 0.163 1 <.01", "proportion", "0.050 0.163 1.000 <0.01"),
        ("4.97 5* 5.1 16.32", "percent", "4.97 5.00 5.10 16.32"),
        ("5.0 16.3 100", "percent", "5.0 16.3 100"),
    ],
)
def test_dropped_zeros_come_back_with_a_remark(read, printed, unit, values):
    rows = "".join(f"\nNormal,10:10,1:{sd},{value}" for sd, value in enumerate(printed.split(), 1))
    study = read(f"{HEADS}welch{rows}", unit=unit)
    assert values_of(study) == values.split()
    assert any("last zeros" in remark for remark in study.remarks) == (printed != values)


def test_each_column_has_its_own_decimals(read):
    study = read(
        f"{HEADS}anova_f,welch,mehrotra{ROW}0.0497,0.05,1\n,,1:3,0.1,0.1,1\n,,1:4,0.0512,0.06,1", unit="proportion"
    )
    assert values_of(study)[3:6] == ["0.1000", "0.10", "1.0000"]


@pytest.mark.parametrize(
    ("table", "alphas"),
    [
        (f"{HEADS}Test,Type I error (α = .01){ROW}welch,1", [0.01]),
        (f'{HEADS}Test,"Rate (%, 1% level)"{ROW}welch,1', [0.01]),
        (f"{HEADS}Test,Rate (α = .1),Rate (α = .01){ROW}welch,9,1", [0.1, 0.01]),
        (f"{HEADS}Welch (α = .1),Welch (α = .01){ROW}9,1", [0.1, 0.01]),
        (f"{HEADS}Type I error (α = .01),\n,,,anova_f,welch{ROW}1,1", [0.01, 0.01]),
        (f"Distribution,Sizes (n1 n2),Variance (s²),welch{ROW}5", [0.05]),
        (f"Distribution,Sizes (A:B),SD (group 1:group 2),welch{ROW}5", [0.05]),
        (f"Distribution,Sizes (n1:n2),SD (σ),Test,Rate (in %){ROW}welch,5", [0.05]),
    ],
)
def test_the_bracket_of_a_head_is_read(read, table, alphas):
    study = read(table)
    assert ([cell.alpha for cell in study.published.table.cells], study.remarks) == (alphas, ())


@pytest.mark.parametrize(
    "head", ["SD (squared)", "SD (σ²)", "SD (^2)", "SD (×10)", "Variances (log)", "Means (in SD units)"]
)
def test_a_bracket_that_may_change_a_pattern_is_refused(read, head):
    table = f"Sizes,{head},welch\n4:4,1:4,5"
    with pytest.raises(InputError, match=rf"in the head '{re.escape(head)}'.*heads: "):
        read(table)
    assert cells_of(read(table, published=f'heads: {{"{head}": variances}}')) == ["normal 4:4 1:4 0:0 0.05 welch 5"]


@pytest.mark.parametrize(
    ("table", "remark"),
    [
        (f"Distribution (mirrored),Sizes,SDs,welch{ROW}5", "'mirrored' in the head"),
        (f"{HEADS}Test,Rate (one-sided){ROW}welch,5", "'one-sided' in the head"),
        (f"{HEADS}Test,Rate (0.02){ROW}welch,2", "'0.02' in the head"),
        (f"{HEADS}Skewed,\n,,,anova_f,welch{ROW}5,5", "the head 'Skewed' is not read"),
        *[
            (f"{title}\n{HEADS}welch{ROW}1.1", "judged at 0.05")
            for title in (
                "Rates at the 1% level",
                "Share with p < .01",
                "Rates, significance level of 0.01",
                "Rates at 10%",
            )
        ],
    ],
)
def test_what_is_not_read_gets_a_remark(read, table, remark):
    (only,) = read(table).remarks
    assert remark in only


@pytest.mark.parametrize(
    "table",
    [
        f"{HEADS}Bartlett,Cochran{ROW}5,5",
        f"{HEADS}Test,Rate{ROW}Cochran's test,5\n,,,levene_median,5",
        f"{HEADS}Hartley,Cochran{ROW}5,5",
        f"Tests of equal variances\n{HEADS}cochran{ROW}5",
    ],
)
def test_cochran_among_tests_of_variances(read, table):
    with pytest.raises(InputError, match=r"Cochran's C.*ignore"):
        read(table)
    assert "cochran" in read(table, published="heads: {Cochran: cochran}").procedures


@pytest.mark.parametrize(
    ("table", "left_out"),
    [
        (f"{HEADS}welch{ROW}5\nCauchy,10:10,1:1,2\n,,1:3,2", {"the rows of 'Cauchy'": 2}),
        ("Sizes,SDs,welch\nCauchy\n10:10,1:1,2\nNormal\n10:10,1:2,5", {"the rows of 'Cauchy'": 1}),
        (f"{HEADS}Test,Rate{ROW}Hartley,2\n,,,welch,5", {"the rows of 'Hartley'": 1}),
        (f"{HEADS}Hartley,welch,Box{ROW}2,5,3", {"the column 'Hartley'": 1, "the column 'Box'": 1}),
        (f"{HEADS}welch\nNormal\nUnequal variances\n,10:10,1:2,5", {}),
    ],
)
def test_values_that_are_left_out_are_counted(read, table, left_out):
    study = read(table, published="heads: {Cauchy: ignore, Hartley: ignore, Unequal variances: ignore}")
    assert (cells_of(study), dict(study.published.table.left_out)) == (["normal 10:10 1:4 0:0 0.05 welch 5"], left_out)


@pytest.mark.parametrize(("merged", "distribution"), [((), "normal"), (["A3:A4"], "t(5)")])
def test_hidden_rows_and_columns_are_left_out(read, merged, distribution):
    def hide(book):
        book.active.row_dimensions[3].hidden = True
        book.active.column_dimensions.group("D", "E", hidden=True)

    rows = [["Normal", "4:4", "1:1", 1, 2, 5], ["t(5)", "4:4", "1:1", 1, 2, 0], [None, "8:8", "1:1", 1, 2, 6]]
    heads = ["Distribution", "Sizes", "SDs", "anova_f", "mehrotra", "welch"]
    study = read(workbook(*rows, heads=heads, merged=merged, change=hide))
    assert cells_of(study) == ["normal 4:4 1:1 0:0 0.05 welch 5", f"{distribution} 8:8 1:1 0:0 0.05 welch 6"]
    assert ["row 3, column D, column E" in remark for remark in study.remarks] == [True]
    assert dict(study.published.table.left_out) == {"hidden rows": 1, "hidden columns": 6}


@pytest.mark.parametrize(
    ("number_format", "values"),
    [
        ('[<0.1]"<0.1";0.0', ["<0.1", "5.2", "100.0"]),
        ('[>99.9]">99.9";[<0.1]"<0.1";0.00', ["<0.1", "5.23", ">99.9"]),
        ("[Red][>=10]0;0.00", ["0.02", "5.23", "100"]),
    ],
)
def test_a_format_with_conditions(read, number_format, values):
    rows = (["normal", "5:5", f"1:{value}", (value, number_format)] for value in (0.0234, 5.2345, 99.97))
    assert values_of(read(workbook(*rows))) == values


def test_a_second_band_of_heads_is_refused_and_read_from_a_file_of_its_own(tmp_path):
    with pytest.raises(InputError, match=r"line 4: .*move the lines from here on"):
        read_study(FILES / "two_bands.yaml")
    (tmp_path / "s.yaml").write_text((FILES / "two_bands.yaml").read_text())
    (tmp_path / "two_bands.csv").write_text("\n".join((FILES / "two_bands.csv").read_text().splitlines()[3:]))
    assert cells_of(read_study(tmp_path / "s.yaml")) == [
        "laplace 20:20 1:1 0:0 0.05 bartlett 18.4",
        "exponential 20:20 1:1 0:0 0.05 bartlett 26.9",
    ]


@pytest.mark.parametrize(
    "table",
    [
        "Sizes,SDs,welch,\n,,5%,1%\n4:4,1:1,5.1,1.2\nSizes,SDs,welch,\n,,10%,2.5%\n4:4,1:2,9.9,2.4",
        ",Normal,,t(5),\nSizes,T,welch,T,welch\n4:4,1,5,1,5\n,Skewed,,Heavy,\n8:8,1,7,1,4",
        ",Normal,,t(5),\nSizes,T,welch,T,welch\n4:4,1,5,1,5\nPanel B,Laplace,,Uniform,\n8:8,1,7,1,4",
        "Sizes,test,Normal,t(5)\n4:4,welch,5,5\n,,Laplace,Uniform\n4:4,welch,4,5",
    ],
)
def test_other_second_bands(read, table):
    with pytest.raises(InputError, match="a file and a study of their own"):
        read(table)


def test_a_slash_parts_two_sizes(read):
    assert [x.sizes for x in read_study(FILES / "slash_sizes.yaml").scenarios] == [(40, 10), (20, 20)]
    with pytest.raises(InputError, match="name their column once"):
        read("n,welch\n40/10,5", published='design: {sizes: "{n}:{n}"}')
    assert read("n,welch\n40/10,5", published='design: {sizes: "{n}"}').scenarios[0].sizes == (40, 10)
    assert read("N,welch\n40,5", published='design: {sizes: "{N}/2:{N}/2"}').scenarios[0].sizes == (20, 20)
    with pytest.raises(InputError, match="write 40:10"):
        read(lists="sizes: [40/10, 60/20]\nprocedures: welch")


@pytest.mark.parametrize(
    ("typed", "meant", "patterns"),
    [
        ("4:4;1/3;0", "4:4;1:3;0", "4:4 1:9 0:0"),
        ("4:4;1,3;0", "4:4;1:3;0", "4:4 1:9 0:0"),
        ("4:4;2/2;0/1", "4:4;2/2;0:1", "4:4 4:4 0:1"),
        ("10,20;1/1;0", "10:20;1/1;0", "10:20 1:1 0:0"),
    ],
)
def test_what_may_be_one_number_or_two_is_refused(read, typed, meant, patterns):
    with pytest.raises(InputError, match="If it is two numbers") as refusal:
        read(f"Sizes;SDs;Means;welch\n{typed};5")
    assert re.search(r"write (\S+) in the table", str(refusal.value))[1] in meant.split(";")
    assert cells_of(read(f"Sizes;SDs;Means;welch\n{meant};5")) == [f"normal {patterns} 0.05 welch 5"]


@pytest.mark.parametrize("head", ["Welch t-test", "Welch's t test", "Welch t", "Welch-Test"])
@pytest.mark.parametrize(("label", "name"), [("t4", "t(4)"), ("Chi4", "chi_square(4)"), ("χ²2", "chi_square(2)")])
def test_usual_short_names(read, head, label, name):
    for table in (f"{HEADS}{head}\n{label},4:4,1:1,5", f"Sizes,SDs,{head}\n{label}\n4:4,1:1,5"):
        assert cells_of(read(table)) == [f"{name} 4:4 1:1 0:0 0.05 welch 5"]


@pytest.mark.parametrize("label", ["Chi2", "Chi24", "Heavy"])
def test_an_unknown_distribution_is_first_to_be_explained(read, label):
    table = f"{HEADS}welch,t3\n{label},4:4,1:1,5,6"
    with pytest.raises(InputError) as refusal:
        read(table)
    remedy = re.search(r"heads: \{.*?\}", str(refusal.value))[0]
    assert cells_of(read(table, published=remedy)) == ["t(4) 4:4 1:1 0:0 0.05 welch 5"]


@pytest.mark.parametrize("ignored", [False, True])
@pytest.mark.parametrize(
    ("head", "text"), [("SE", "0.2"), ("Welch SE", "0.2"), ("Page", "12"), ("Seconds", "310.5"), ("df", "18.0")]
)
def test_columns_without_rates_are_no_values_left_out(read, head, text, ignored):
    study = read(
        f"{HEADS}welch,{head},Box{ROW}5.0,{text},5.1", published=f"heads: {{{head}: ignore}}" if ignored else ""
    )
    assert dict(study.published.table.left_out) == {"the column 'Box'": 1}


def test_a_point_that_may_mark_thousands_in_a_size_gets_a_remark(read):
    (remark,) = read("Distribution;Sizes;SDs;welch\nNormal;2.000:20;1:1;5,1").remarks
    assert remark.endswith("line 2: the size 2.000 is read as 2, not 2000.")


def test_a_heading_of_variances_ends_one_of_sds(tmp_path):
    table = "sizes,welch\nsds = 1:2\n5:5,5.1\nvariances = 1:3\n5:5,5.2\n"
    assert [cell.split()[2] for cell in cells_of(study_of(tmp_path, table))] == ["1:4", "1:3"]


@pytest.mark.parametrize(
    ("head", "text"),
    [
        *[("df", text) for text in ("2/27", "27.0", "29", "4", "11.3", "11")],
        ("d.f.", "27"),
        ("ν", "27"),
        ("λ", "6.67"),
        ("h", "8.2"),
        ("Skewness", "0.01"),
        ("Kurtosis", '"2,98"'),
        ("Skewness", "–"),
    ],
)
def test_a_column_that_suits_normal_data_is_only_remarked_on(read, head, text):
    """With these sizes Welch's denominator df are 11.2, and the harmonic mean is 8.2."""
    study = read(f"Sizes,SDs,Means,{head},anova_f\n5:10:15,1:1:1,0:0:0,{text},5.0")
    assert cells_of(study) == ["normal 5:10:15 1:1:1 0:0:0 0.05 anova_f 5.0"]
    assert any(f"'{head}' is not read" in remark for remark in study.remarks)


@pytest.mark.parametrize(("head", "text"), [("df", "5"), ("ν", "3"), ("h", "0.05"), ("g", ".2"), ("Kurtosis", "6")])
def test_a_column_that_may_give_another_shape_is_refused(read, head, text):
    with pytest.raises(InputError, match="may change the distribution"):
        read(f"Sizes,SDs,{head},anova_f\n5:10:15,1:1:1,{text},5.0")


@pytest.mark.parametrize(
    ("heads", "lists", "key"),
    [
        ("Welch,Welch t-test", "", "welch"),
        ("anova_f,Welch t-test", "procedures: [anova_f]", "anova_f"),
        ("bartlett,Cochran-Test", "", "bartlett"),
    ],
)
def test_a_column_that_was_left_unread_does_not_stop_a_study(read, heads, lists, key):
    study = read(f"{HEADS}{heads}{ROW}5.0,5.1", lists)
    assert cells_of(study) == [f"normal 10:10 1:4 0:0 0.05 {key} 5.0"]
    assert dict(study.published.table.left_out) == {f"the column '{heads.split(',')[1]}'": 1}


def test_a_function_for_a_head_that_the_table_lacks_is_not_looked_for(read):
    assert values_of(read(f"{HEADS}welch{ROW}5.0", published='heads: {Q: "gone.py:f"}')) == ["5.0"]


def test_a_short_name_on_its_own_line_can_be_ignored(read):
    study = read("Sizes,SDs,welch\nNormal\n4:4,1:1,5.0\nt4\n4:4,1:1,4.0", published="heads: {t4: ignore}")
    assert values_of(study) == ["5.0"]


def test_the_remedy_for_cochrans_c_names_the_printed_head(read):
    table = f"{HEADS}bartlett,Cochran's test{ROW}5.0,5.1"
    with pytest.raises(InputError) as refusal:
        read(table)
    assert values_of(read(table, published=re.search(r"heads: \{.*?\}", str(refusal.value))[0])) == ["5.0"]
