"""Study files and published values, as people type and save them."""

import pytest

from reanova.errors import InputError
from reanova.toolkit.studies.study import read_study

STUDY = """\
distributions: [normal, "beta(6, 1.5)"]
sizes: [[5, 10, 15], [8, 8]]
variances: [[1, 1, 1], [9, 4, 0.5], [1, 2]]
procedures: [anova_f, welch]
published:
  file: theirs.csv
  replications: 100000
  unit: percent
"""
VALUES = """\
distribution,sizes,variances,means,procedure,value
normal,5:10:15,9:4:0.5,0:0:0,anova_f,17.30
"beta(6, 1.5)",8:8,1:2,0:0,welch,4.9
"""
SPREADSHEET = """\
Résultats;;;;;
;;;;;
Distribution; SIZES ;Variances;Means;Procedure;Value (%)
Normal;05:10:15;9:4:0,5;;ANOVA F;17,30 %
;;;;;
Beta(6;1,5);8 : 8;1:2;0:0; Welch ;4,9%
"""


@pytest.fixture
def read(tmp_path):
    def read(study=STUDY, values=VALUES, encoding="utf-8", newline="\n"):
        (tmp_path / "mine.yaml").write_text(study, encoding=encoding, newline=newline)
        (tmp_path / "theirs.csv").write_text(values, encoding=encoding, newline=newline)
        return read_study(tmp_path / "mine.yaml")

    return read


def meaning(study):
    cells = study.published.table.cells
    return study.wanted, study.threshold, study.published[:3], [(x.scenario, x.procedure, x.value) for x in cells]


def test_lists_cross_by_their_number_of_groups(read):
    study = read()
    assert [(x.sizes, x.variances) for x in study.scenarios[:3]] == [
        ((5, 10, 15), (1, 1, 1)),
        ((5, 10, 15), (9, 4, 0.5)),
        ((8, 8), (1, 2)),
    ]
    assert (len(study.scenarios), study.alphas, study.threshold, study.remarks) == (6, (0.05,), "nominal", ())
    assert [(x.procedure, x.value) for x in study.published.table.cells] == [("anova_f", "17.30"), ("welch", "4.9")]


@pytest.mark.parametrize(
    ("encoding", "newline"),
    [*((x, "\r\n") for x in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")), ("utf-8", "\r")],
)
def test_a_spreadsheets_file(read, encoding, newline):
    assert meaning(read(f"# étude\n{STUDY}", SPREADSHEET, encoding, newline)) == meaning(read())


@pytest.mark.parametrize(
    "values",
    [
        VALUES.replace('"', ""),
        VALUES.replace("17.30", '"17,30"'),
        SPREADSHEET.replace(";", "\t").replace("6\t1", "6;1"),
        f"sep=,\n{VALUES}\n\n",
    ],
)
def test_other_forms_of_the_values(read, values):
    assert meaning(read(values=values)) == meaning(read())


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("[[5, 10, 15], [8, 8]]", "[5:10:15, 8:8]"),
        ("[[5, 10, 15], [8, 8]]", "\n  - 5:10:15\n  - [8:8]"),
        ('"beta(6, 1.5)"', "beta(6, 1.5)"),
        ('[normal, "beta(6, 1.5)"]', "Normal, beta(6, 1.5)"),
        ("100000", "1e5"),
        ("100000", "100,000"),
        ("procedures: [anova_f, welch]", "Procedures: [ANOVA F, Welch]\nalpha: 5e-2\nCritical Values: Nominal\nmeans:"),
    ],
)
def test_yaml_means_what_the_user_meant(read, old, new):
    assert meaning(read(STUDY.replace(old, new))) == meaning(read())


def test_a_percent_sign_in_a_study_of_proportions(read):
    study = read(STUDY.replace("percent", "proportion"), SPREADSHEET)
    assert [line.value for line in study.published.table.cells] == ["0.1730", "0.049"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("variances:", "varainces:", "line 3.*Did you mean 'variances'"),
        ("  unit:", "  units:", "line 8.*Did you mean 'unit'"),
        ("welch]", "welsh]", "line 4.*Did you mean 'welch'"),
        ("normal", "nromal", "line 1.*Did you mean 'normal'"),
        ("normal", "t(2)", "line 1.*above 2"),
        ("[8, 8]", "[8, 1]", "line 2.*welch needs at least 2"),
        ("[8, 8]", "[8, 8.5]", "line 2.*whole numbers"),
        ("[8, 8]", "[8, 8], [4, 4, 4, 4]", "line 2.*4 groups"),
        ("[8, 8]", "[8, 8e8]", "line 2.*limit"),
        ("[1, 2]", "[1, -2]", "line 3.*positive"),
        ("[1, 2]", "[1, .nan]", "line 3.*not a number"),
        ("[1, 2]", ", ".join(f"[1, {v}]" for v in range(1, 6000)), "past the limit of 10,000"),
        (STUDY[STUDY.index("procedures") :], "", "needs procedures"),
        ("procedures", "alpha: 5\nprocedures", "line 4.*alpha"),
        ("procedures", "sizes: [4, 4]\nprocedures", "line 4.*repeated"),
        ("welch]", "welch", "not valid YAML"),
        ("100000", "10.000", "line 7.*without a point"),
        ("theirs.csv", "absent.csv", "Cannot read"),
    ],
    ids=lambda value: value[:20],
)
def test_faulty_study(read, old, new, message):
    with pytest.raises(InputError, match=message):
        read(STUDY.replace(old, new))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("17.30", "17,30", "line 2.*no column"),
        ("17.30", "173", "line 2.*no rate"),
        ("17.30", "=1+1", "line 2.*not a number"),
        ("8:8", "8:9", "line 3.*no scenario"),
        ("8:8", "8-Aug", "line 3.*date"),
        ("welch", "cochran", "line 3.*not among"),
        (",welch,4.9", "", "line 3.*ends before"),
        ("variances", "varianzes", "line 1.*Did you mean 'variances'"),
        ("means", "value", "line 1.*repeated"),
    ],
)
def test_faulty_values(read, old, new, message):
    with pytest.raises(InputError, match=f"theirs.csv, {message}"):
        read(values=VALUES.replace(old, new))
