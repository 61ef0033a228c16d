"""Delacre's workbooks, from stand-ins with the same layout and quirks."""

import os
import shutil
from pathlib import Path

import openpyxl
import pytest
from driving import SMALL, rates_in, read_rows, snakemake

from reanova.audit.findings import audit_supplement
from reanova.audit.published import Printed
from reanova.errors import InputError
from reanova.locations import digest
from reanova.papers.delacre.summary import AGREEING_WORKBOOK_RATES
from reanova.papers.delacre.workbooks import SHEETS, read_workbooks
from reanova.pipeline import store
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import Settings

LABELS = [
    (float(f"2.{sd}"), f"{n};{round(n * ratio)}")
    for n in (20, 30, 40, 50, 100)
    for ratio in (0.5, 1, 1.5, 2)
    for sd in (1, 2, 4, 8)
]


def write_workbooks(folder, changes=()):
    """Every rate is 0.05, but for the changes: (file, sheet, address, value)."""
    level_heads, power_heads = ["F-test", "Welch", "B-F", None] * 4, (["F", "W", "F*"] * 3 + [None]) * 2
    for index, (name, heads) in enumerate({"Type I error rate.xlsx": level_heads, "Power.xlsx": power_heads}.items()):
        workbook = openpyxl.Workbook()
        for titles in SHEETS.values():
            sheet = workbook.create_sheet(titles[index])
            for row in (["K=2"], ["K=2"], ["Condition"] * index + ["sd", "SS", *heads]):
                sheet.append(row)
            for number, labels in enumerate(LABELS, 1):
                sheet.append([number] * index + [*labels, *(head and 0.05 for head in heads)])
            sheet["AE4"] = "#REF!"
        for file, title, address, value in changes:
            if file == index:
                workbook[title][address] = value
        workbook.save(folder / name)
    return folder


def test_rates_are_read_with_their_digits(tmp_path):
    wide = "Doublex with correct scale para"
    changes = [
        (0, wide, "C4", "0,018"),
        (0, wide, "Q23", "0,086*"),
        (1, SHEETS["double_exponential_wide"][1], "D4", 0.46799993),
    ]
    lines = read_workbooks(write_workbooks(tmp_path, [*changes, (1, "Normal", "P83", 0.25)]))
    values = {(line["item"], line["row"], line["column"]): line["value"] for line in lines}
    assert len(values) == 11_520
    assert values["type_i_error_double_exponential_wide", "1", "1"] == "0.018"
    assert values["type_i_error_double_exponential_wide", "20", "12"] == "0.086"
    assert values["power_double_exponential_wide", "1", "1"] == "0.468"
    assert values["power_normal", "80", "6"] == "0.250000"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ((0, "Mixed", "D3", "Yuen"), "needs the heads"),
        ((1, "Normal", "C5", "9;9"), "row 5"),
        ((1, "Normal", "E9", None), "cell E9"),
    ],
)
def test_another_layout_says_where_to_obtain_them(tmp_path, change, message):
    with pytest.raises(InputError, match=f"{message}.*github.com/mdelacre/W-ANOVA"):
        read_workbooks(write_workbooks(tmp_path, [change]))


def test_a_missing_or_foreign_file_says_where_to_obtain_them(tmp_path):
    output = snakemake(tmp_path, "--config", f"delacre_supplement={tmp_path}", fails=True)
    assert "Type I error rate.xlsx" in output
    assert "github.com/mdelacre/W-ANOVA" in output
    (write_workbooks(tmp_path) / "Power.xlsx").write_text("not a workbook")
    with pytest.raises(InputError, match=r"Power\.xlsx.*W-ANOVA"):
        read_workbooks(tmp_path)


def test_workflow_audits_every_rate(tmp_path, small_run):
    # The workbooks change no simulation, so none need be repeated.
    shutil.copytree(small_run / "results/delacre/counts", tmp_path / "results/delacre/counts")
    write_workbooks(tmp_path)
    settings = ["--config", SMALL, "papers=delacre", "delacre_supplement=."]
    snakemake(tmp_path, "audit", "reports/delacre/supplement.csv", *settings)
    rows = read_rows(tmp_path / "reports/delacre/supplement.csv")
    assert len(rows) == 11_520
    assert list(rows[0]) == list(read_rows(tmp_path / "reports/cells.csv")[0])
    # With normal data and equal variances, the level of F is 0.05 and its power is not.
    verdicts = {row["item"]: row["verdict"] for row in rows if (row["row"], row["column"]) == ("6", "1")}
    assert (verdicts["type_i_error_normal"], verdicts["power_normal"]) == ("agrees", "deviates")
    assert "| Power with the nominal SDs" in (tmp_path / "reports/deviations.md").read_text(encoding="utf-8")


@pytest.mark.skipif(
    not {"REANOVA_WORKBOOKS", "REANOVA_RUN"} <= set(os.environ),
    reason="needs REANOVA_WORKBOOKS, the folder of the authors' workbooks, and REANOVA_RUN, that of a default run",
)
def test_the_stated_number_of_the_authors_rates_agrees_with_a_default_run():
    default = plan("delacre", Settings(20260101, None, software=digest(store.versions())))
    rates = rates_in(Path(os.environ["REANOVA_RUN"]), default)
    lines = [Printed(line) for line in read_workbooks(Path(os.environ["REANOVA_WORKBOOKS"]))]
    _, cells = audit_supplement(default.paper, lines, rates, default.register())
    assert sum(cell.verdict == "agrees" for cell in cells) == AGREEING_WORKBOOK_RATES
