import pytest
from driving import edit, read_rows, rules_run, snakemake

import reanova
from reanova.files import csv_text
from reanova.report.text import latex, markdown

NAME = "Zoë's $(touch x) <b &amp;"
PAGE = f"reports/studies/{NAME}/index.html"
SETTINGS = ("--config", "replications=4000", "seed=5")
STUDY = """\
distributions: [normal, chi_square(3)]
sizes: [5:10:15]
variances: [1:1:1, 9:4:1]
means: [0:0:0, -1:0:1]
procedures: [anova_f, welch, bartlett]
critical_values: simulated
published: {file: "=theirs.csv", replications: 1e4, unit: percent}
"""
VALUES = """\
distribution,sizes,variances,means,procedure,value,note
normal,5:10:15,9:4:1,0:0:0,welch,15.0,<script>alert(1)</script>
normal,5:10:15,1:1:1,0:0:0,anova_f,5.1,=HYPERLINK(1)
normal,5:10:15,1:1:1,0:0:0,welch,,
"""


def test_a_study_from_its_file_to_its_page(tmp_path):
    studies, folder = tmp_path / "config" / "studies", tmp_path / "reports" / "studies" / NAME
    studies.mkdir(parents=True)
    (studies / f"{NAME}.yaml").write_text(STUDY, encoding="utf-8")
    (studies / "=theirs.csv").write_text(VALUES)
    snakemake(tmp_path, PAGE, *SETTINGS)

    rates = read_rows(folder / "rates.csv")
    assert list(rates[0])[:7] == ["distribution", "sizes", "variances", "means", "procedure", "rate", "se"]
    assert len(rates) == 24
    assert list(rates[-1].values())[:5] == ["chi_square(3)", "5:10:15", "9:4:1", "-1:0:1", "bartlett"]
    direct = reanova.simulate(
        [5, 10, 15], [9, 4, 1], [-1, 0, 1], "chi_square(3)", ["bartlett"], 0.05, 4000, 5, "simulated"
    )
    assert [float(rates[-1][column]) for column in ("rate", "se")] == pytest.approx(direct.iloc[0, :2].tolist())

    cells = read_rows(folder / "cells.csv")
    assert [cell["verdict"] for cell in cells] == ["deviates", "agrees", "lost"]
    assert (cells[1]["note"], cells[1]["item"]) == ("'=HYPERLINK(1)", "'=theirs.csv")
    page = (folder / "index.html").read_text(encoding="utf-8")
    assert "&lt;script&gt;alert" in page
    assert "<script>alert" not in page
    assert "<b &" not in page
    assert "below the default" in page
    assert all((folder / name).exists() for name in ("rates.md", "rates.tex", "rates_01.png", "rates_01.pdf"))
    assert "Outside limits" in page
    assert not (tmp_path / "x").exists()

    edit(studies / "=theirs.csv", "15.0", "5.0")
    assert "study_simulate" not in rules_run(snakemake(tmp_path, PAGE, *SETTINGS))
    assert read_rows(folder / "cells.csv")[0]["verdict"] == "agrees"

    edit(studies / f"{NAME}.yaml", "welch", "welsh")
    output = snakemake(tmp_path, PAGE, *SETTINGS, fails=True)
    assert "Did you mean 'welch'" in output
    assert len(output.splitlines()) < 5
    assert (folder / "index.html").exists()


def test_text_stays_text():
    assert latex(r"5% of a_b & \input{x} $") == r"5\% of a\_b \& \textbackslash{}input\{x\} \$"
    assert markdown("F* | <b> [a](b) _c_ table_03\n#") == r"F\* \| \<b\> \[a\](b) \_c\_ table_03 #"
    rows = [{"a": value} for value in ("@x", "-1+cmd", "-1:0:1", -0.5)]
    assert csv_text(["a"], rows).split() == ["a", "'@x", "'-1+cmd", "-1:0:1", "-0.5"]
