"""From a table as it was printed to its verdicts."""

import openpyxl
import pytest
from driving import ROOT, SMALL, TABLE, edit, read_rows, rules_run, snakemake

import reanova
from reanova.cli import main

OWN = "from scipy import stats\n\ndef mine(*groups, axis):\n    return stats.f_oneway(*groups, axis=axis)\n"


@pytest.fixture
def studies(tmp_path):
    (tmp_path / "config/studies").mkdir(parents=True)
    return tmp_path / "config/studies"


def test_a_wide_workbook_gets_the_verdicts_of_the_papers_own_rules(small_run, tmp_path, studies, capsysbinary):
    heads = ["F", "W", "B"]
    printed = [x for x in read_rows(ROOT / "config/published/hartung/table_03.csv") if x["procedure"] in heads]
    printed[4]["value"] = "25.0"
    book = openpyxl.Workbook()
    for row in (["Table III"], ["Sizes", "Variances", *heads]):
        book.active.append(row)
    for line in zip(*[iter(printed)] * 3):
        book.active.append([line[0]["sizes"], line[0]["variances"], *(float(cell["value"]) for cell in line)])
    book.save(studies / "table.xlsx")
    (studies / "mine.yaml").write_text(
        "published: {file: table.xlsx, replications: 10000, unit: percent,\n"
        "  heads: {F: anova_f, W: welch, B: brown_forsythe_means}}\n"
    )
    output = snakemake(tmp_path, "reports/studies/mine/index.html", "--config", SMALL)
    assert "29 of 30 values agree with ours; 1 deviates" in output

    cells = read_rows(tmp_path / "reports/studies/mine/cells.csv")
    theirs = [cell for cell in read_rows(small_run / TABLE) if cell["procedure"] in heads]
    theirs[4]["verdict"] = "deviates"
    assert [(x["reproduced"], x["verdict"]) for x in cells] == [(x["reproduced"], x["verdict"]) for x in theirs]
    assert list(cells[4].items())[-5:-2] == [("alpha", "0.05"), ("distribution", "normal"), ("sizes", "5:5:5")]
    assert main(["audit", "mine", "--directory", str(tmp_path)]) == 0
    assert b"table.xlsx row 2 column 2" in capsysbinary.readouterr().out


def test_own_functions_levels_bounds_and_remarks(tmp_path, studies):
    (studies / "own.py").write_text(OWN)
    (studies / "t.csv").write_text("sizes,alpha,anova_f,Page\n5:9,.05,<.2,x\n5:9,.01,>.2,x\n")
    (studies / "s.yaml").write_text(
        "sizes: [5:9]\nprocedures: [anova_f, own.py:mine]\nalpha: [0.05, 0.01]\nseed: 3\nreplications: 900\n"
        "published: {file: t.csv, replications: 1000, unit: proportion}\n"
    )
    page, folder = "reports/studies/s/index.html", tmp_path / "reports/studies/s"
    output = snakemake(tmp_path, page, "--config", "replications=600")
    assert "Page" in output.partition("Remark:")[2]
    assert "Page" in (tmp_path / page).read_text(encoding="utf-8").partition('id="answer"')[2][:1000]
    direct = reanova.simulate([5, 9], procedures="anova_f", alpha=[0.05, 0.01], replications=600, seed=3)
    assert [float(row["rate"]) for row in read_rows(folder / "rates.csv")] == pytest.approx([*direct["rate"]] * 2)
    assert [cell["verdict"] for cell in read_rows(folder / "cells.csv")] == ["agrees", "deviates"]

    edit(studies / "own.py", "stats.f_oneway(*groups, axis=axis)", "1 / 0")
    output = snakemake(tmp_path, page, "--config", "replications=600", fails=True)
    assert rules_run(output)[0] == "study_simulate"
    assert "own.py:mine raised ZeroDivisionError" in output
