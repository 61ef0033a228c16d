"""The tables as LaTeX and Markdown, filled with the reference results."""

import math
import re
import shutil
import subprocess
from functools import cache

import pytest
from driving import ROOT, read_rows

from reanova import papers
from reanova.audit.records import CellRecord
from reanova.report import tables
from reanova.report.latex import as_latex
from reanova.report.plain_names import in_words
from reanova.simulation.blocks import Run

TABLES = [(key, table.name) for key in papers.KEYS for table in papers.load(key).tables]


@cache
def reference():
    records = {}
    for line in read_rows(ROOT / "reports/reference/cells.csv"):
        numbers = {"row": int(line["row"]), "column": int(line["column"]), "reading_value": math.nan}
        numbers["reproduced"] = float(line["reproduced"] or "nan")
        fields = {name: line.get(name, "") for name in CellRecord._fields} | numbers
        records.setdefault((line["paper"], line["item"]), []).append(CellRecord(**fields))
    return records


def latex_of(key, name):
    paper = papers.load(key)
    table = paper.table(name)
    return as_latex(table, tables.grid(table, reference().get((key, name), [])), paper.name, "")


def markdown_of(key, name, **changes):
    paper, records = papers.load(key), [cell._replace(**changes) for cell in reference().get((key, name), [])]
    return tables.as_markdown(paper.table(name), records, paper, Run(seed=1, replications=100_000))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
@pytest.mark.parametrize("packages", ["booktabs", "booktabs,longtable"])
def test_each_table_compiles_fits_its_page_and_takes_one_number(tmp_path, packages):
    body = "\\clearpage\n".join(latex_of(*table) for table in TABLES)
    document = f"\\documentclass{{article}}\\usepackage{{{packages}}}\\begin{{document}}\n{body}\\end{{document}}"
    (tmp_path / "all.tex").write_text(document, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "all.tex"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout[-2000:]
    assert not re.findall("Float too large.*|Overfull.*", result.stdout)
    labels = dict(re.findall(r"newlabel\{(tab:.*?)\}\{\{(\d+)", (tmp_path / "all.aux").read_text()))
    assert list(map(int, labels.values())) == list(range(1, len(TABLES) + 1))
    assert "tab:mendes:table_02" in labels


def test_latex_keeps_the_tests_side_by_side_and_breaks_only_between_blocks():
    text = latex_of("parra_frutos", "table_01")
    rows = [line for line in text.splitlines() if re.search(r"& 0\.\d{3}", line)]
    assert [row.count("&") for row in rows] == [7] * 90
    assert [row.split(" &")[0] for row in rows if not row.endswith("*")] == ["Mean absolute deviation"] * 6
    assert re.findall(r"(.*?) &.*\n\\TableTurn", text) == ["Mean absolute deviation"] * 2
    assert text.count("Uniform") == 1


def test_latex_prints_a_row_label_once_with_space_between_blocks():
    text = latex_of("hartung", "table_03")
    assert re.findall(r"^(\w?) & \d", text, re.MULTILINE) == ["A", "", "B", "", "C", "", "", "D", "", ""]
    assert text.count(r"\addlinespace") == 3
    assert "Table" not in re.search(r"\\caption.*", text)[0]


@pytest.mark.parametrize(("verdict", "mark"), [("explained", r"$^\dagger$"), ("deviates", r"$^\times$")])
def test_latex_marks_the_cells_that_do_not_agree(verdict, mark):
    text = latex_of("mendes", "table_02")
    assert text.count(rf"\rlap{{{mark}}}") == sum(x.verdict == verdict for x in reference()["mendes", "table_02"]) > 0
    assert f"{mark}The published value" in text
    assert mark not in latex_of("hartung", "table_03")


def test_markdown_has_a_verdict_and_the_spanning_heads():
    assert "139 of 140 values" in markdown_of("hartung", "table_16")
    assert "| B | 10:10:10 twice |" in markdown_of("hartung", "table_16")
    assert "| n-ratio: 1 |" in markdown_of("delacre", "table_01")


def test_values_from_workbooks_are_not_said_to_come_from_a_scan():
    assert "scan" in markdown_of("hartung", "table_03", verdict="deviates")
    assert "scan" not in markdown_of("delacre", "figure_02", verdict="deviates")


@pytest.mark.parametrize("key", papers.KEYS)
def test_no_design_is_shown_with_a_key(key):
    cells = (cell for table in papers.load(key).tables for _, _, cell in table.cells())
    designs = {in_words(cell.quantity.describe()) for cell in cells if cell.quantity}
    assert [design for design in designs if re.search("[_`]", design)] == []
