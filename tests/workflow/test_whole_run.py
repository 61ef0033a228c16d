"""The real workflow at a small count."""

import math
import os
import pty
import re
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from driving import SMALL, TABLE, read_rows, rules_run, snakemake

from reanova import papers

PROMISED = "paper item row column procedure published reproduced se se_published z verdict "
PROMISED += "reading reading_value reading_se reading_z deviation"


def reanova(*arguments, folder):
    return subprocess.run(
        [sys.executable, "-m", "reanova", *arguments], cwd=folder, capture_output=True, encoding="utf-8"
    )


def test_a_run_says_little_and_ends_with_its_findings(small_run):
    console = (small_run / "console.txt").read_text(encoding="utf-8")
    assert len(console.encode()) < 10_000
    assert console.count("steps (") == 10
    assert len(re.findall(r"^\S+: (?:reproduces|the proposed test)", console, re.MULTILINE)) == 5
    assert "propose MP" in console
    assert console.splitlines()[-1] == f"Open {small_run}/reports/index.html"


def test_every_cell_is_judged(small_run):
    cells = read_rows(small_run / "reports/cells.csv")
    assert list(cells[0])[:16] == PROMISED.split()
    assert len(cells) == 10_759
    lost = [cell for cell in cells if cell["verdict"] == "lost"]
    assert len(lost) == 98
    assert all(cell["reproduced"] for cell in lost)
    assert all(cell["note"] for cell in cells if cell["verdict"] == "not_comparable")
    for key in ("hartung", "clinch", "parra_frutos", "delacre"):
        verdicts = Counter(cell["verdict"] for cell in cells if cell["paper"] == key)
        assert verdicts["deviates"] < 0.015 * verdicts["agrees"]


def test_z_follows_from_the_columns(small_run):
    for cell in read_rows(small_run / "reports/hartung/table_12.csv"):
        variance = float(cell["se"]) ** 2 + float(cell["se_published"]) ** 2 + 0.1**2 / 12
        assert float(cell["z"]) == pytest.approx(
            (float(cell["published"]) - float(cell["reproduced"])) / math.sqrt(variance), abs=1e-8
        )


def test_every_item_has_its_files_and_its_lines_of_cells_csv(small_run):
    cells = read_rows(small_run / "reports/cells.csv")
    for key in papers.KEYS:
        folder, paper = small_run / "reports" / key, papers.load(key)
        for table in paper.tables:
            if expected := [cell for cell in cells if (cell["paper"], cell["item"]) == (key, table.name)]:
                assert read_rows(folder / f"{table.name}.csv") == expected
            lines = (folder / f"{table.name}.md").read_text(encoding="utf-8").splitlines()
            assert sum(line.startswith("|") for line in lines) == len(table.rows) + 2
        for figure in paper.figures:
            starts = [(folder / f"{figure.name}.{suffix}").read_bytes()[:4] for suffix in ("svg", "png", "pdf")]
            assert starts == [b"<?xm", b"\x89PNG", b"%PDF"]
    assert len(read_rows(small_run / "reports/delacre/scenarios.csv")) == 3 * 3840
    assert not (small_run / "reports/README.md").exists()


def test_tables_show_both_values_and_mark_what_deviates(small_run):
    ours = float(read_rows(small_run / "reports/hartung/table_16.csv")[40]["reproduced"])
    assert f"**78.6 / {ours:.1f}**_ ✗" in (small_run / "reports/hartung/table_16.md").read_text(encoding="utf-8")
    assert rf"\textit{{{ours:.1f}}}" in (small_run / "reports/hartung/table_16.tex").read_text()
    assert list(read_rows(small_run / "reports/hartung/table_02.csv")[-1].values()) == [
        "D",
        "σ²",
        *["10", "6", "2"] * 3,
    ]


def test_conclusions(small_run):
    claims = read_rows(small_run / "reports/claims.csv")
    assert list(claims[0])[:7] == [
        "paper",
        "claim",
        "where",
        "on_published",
        "on_reproduced",
        "on_readings",
        "evidence",
    ]
    assert list(claims[0])[7:] == ["statement", "tolerance", "headline", "outcome", "size"]
    assert {claim["paper"] for claim in claims} == set(papers.KEYS)
    assert sum(claim["on_reproduced"] != "untestable" for claim in claims) >= 120
    mp = next(claim for claim in claims if claim["claim"] == "mp_keeps_its_level_best")
    assert (mp["headline"], mp["outcome"]) == ("yes", "not_replicated")
    assert " conditions, by up to " in mp["size"]


def test_a_second_run_has_nothing_to_do(small_run):
    assert "Nothing to be done" in snakemake(small_run, "--dry-run", "--config", SMALL)


def test_one_table_alone_needs_one_simulation_and_has_the_same_bytes(small_run, tmp_path):
    output = snakemake(tmp_path, TABLE, "--config", SMALL)
    assert rules_run(output) == ["hartung_simulate", "hartung_build_table"]
    assert "Table III. All 70 values agree" in output
    assert (tmp_path / TABLE).read_bytes() == (small_run / TABLE).read_bytes()
    snakemake(tmp_path, TABLE, "--config", SMALL, "seed=2")
    assert [x["reproduced"] for x in read_rows(tmp_path / TABLE)] != [
        x["reproduced"] for x in read_rows(small_run / TABLE)
    ]


def test_other_items_alone_have_the_same_bytes(small_run, tmp_path):
    targets = [
        "reports/mendes/table_03.csv",
        *(f"reports/clinch/figure_01.{suffix}" for suffix in ("svg", "png", "pdf")),
    ]
    in_a_notebook = os.environ | {"MPLBACKEND": "inline"}
    snakemake(tmp_path, *targets, "--config", SMALL, env=in_a_notebook)
    for target in targets:
        assert (tmp_path / target).read_bytes() == (small_run / target).read_bytes()


def test_the_audit_needs_no_figure(tmp_path):
    rules = rules_run(snakemake(tmp_path, "audit", "--dry-run", "--config", "papers=clinch, Hartung"))
    assert {re.sub("^(clinch|hartung)_", "", rule) for rule in rules} == {
        "simulate",
        "gather_findings",
        "collect_audit",
        "audit",
    }


def test_audit_command(small_run):
    assert reanova("audit", folder=small_run).stdout == (small_run / "reports/deviations.md").read_text(
        encoding="utf-8"
    )
    one_table = reanova("audit", "hartung", "table_16", folder=small_run).stdout
    assert "table_16 row 6 column 6" in one_table
    assert "Clinch" not in one_table
    assert "example_is_normal" not in one_table
    misspelt = reanova("audit", "hartnug", folder=small_run)
    assert (misspelt.returncode, "Did you mean 'hartung'" in misspelt.stderr) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ([], "Hartung: reproduces"),
        (["mendes"], "more causes"),
        (["hartung"], "printed 78.6"),
        (["hartung", "table_16"], "139 of 140 values agree"),
        (["hartung", "XVI"], "Example, Table XVI. All"),
    ],
)
def test_in_a_terminal_the_audit_takes_one_screen(small_run, arguments, expected):
    screen, terminal = pty.openpty()
    environment = os.environ | {"COLUMNS": "80", "LINES": "24"}
    command = [sys.executable, "-m", "reanova", "audit", *arguments]
    subprocess.run(command, cwd=small_run, stdout=terminal, env=environment, check=True)
    lines = os.read(screen, 10_000).decode().splitlines()
    assert len(lines) < 24
    assert max(map(len, lines)) <= 80
    assert expected in " ".join(" ".join(lines).split())
    assert "index.html" in lines[-1]


def test_audit_check(small_run, tmp_path):
    assert "Run: reanova run" in reanova("audit", "--check", folder=tmp_path).stderr
    shutil.copytree(small_run / "results/parra_frutos", tmp_path / "results/parra_frutos")
    (tmp_path / "reports").mkdir()
    text = (small_run / "reports/cells.csv").read_text(encoding="utf-8")
    for content, status in ((text, 0), (text.replace("row_of_0.943", ""), 1)):
        (tmp_path / "reports/cells.csv").write_text(content, encoding="utf-8")
        result = reanova("audit", "--check", "parra_frutos", "table_02", folder=tmp_path)
        assert result.stdout.startswith("Checked parra_frutos table_02: ")
        assert (result.returncode, "table_02 row 90 column 6" in result.stdout) == (status, bool(status))
