"""The two promises, against what commit e141d9a itself printed and stored. Never regenerate the files in stored/."""

import json
import re
import shutil
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest
from driving import read_rows, snakemake

from reanova import papers
from reanova.audit.register import read_register
from reanova.cli import main
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.scenarios import Outcome, scenario

STORED = Path(__file__).with_name("stored")


def test_a_program_gives_the_same_results():
    expected = json.loads((STORED / "program.json").read_text())
    names = json.dumps(list(expected)[:52])
    program = [sys.executable, Path(__file__).with_name("program.py")]
    results = json.loads(subprocess.check_output(program, input=names, text=True))
    assert results == {name: pytest.approx(values, rel=1e-9) for name, values in expected.items()}


@pytest.mark.parametrize("key", papers.KEYS)
def test_a_seed_gives_the_same_rates(key):
    """In the fourth block of the default run, for every procedure of the paper."""
    rows = [row for row in read_rows(STORED / "rates.csv") if row["paper"] == key]
    outcomes = []
    for row in rows:
        names, sizes, *moments = (row[column].split(":") for column in ("distributions", "sizes", "variances", "means"))
        setting = scenario(names, [int(size) for size in sizes], *([float(x) for x in each] for each in moments))
        outcomes.append(Outcome(setting, row["procedure"], row["threshold"]))
    assert set(outcomes) <= {outcome for batch in papers.load(key).batches.values() for outcome in batch}
    counts = count_rejections(outcomes, Run(20260101, int(rows[0]["replications"])), [3])
    assert counts.rejections.sum(axis=1) == pytest.approx([int(row["rejections"]) for row in rows], abs=1)
    assert counts.undefined.tolist() == [int(row["undefined"]) for row in rows]


def test_a_config_and_a_study_give_the_same_files(tmp_path):
    shutil.copytree(STORED / "config", tmp_path / "config")
    snakemake(tmp_path, "reports/studies/old/rates.csv", "reports/studies/old/cells.csv")
    for name in ("rates", "cells"):
        old, new = read_rows(STORED / f"study_{name}.csv"), read_rows(tmp_path / f"reports/studies/old/{name}.csv")
        assert [list(row.items())[: len(old[0])] for row in new] == [list(row.items()) for row in old]


@pytest.fixture
def finished_audit(tmp_path):
    with tarfile.open(STORED / "audit.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    return tmp_path


def test_a_finished_audit_opens_whole(finished_audit, capsysbinary):
    def run(*arguments):
        assert main([*arguments]) == 0
        return capsysbinary.readouterr().out.decode()

    folder = ("--directory", str(finished_audit))
    stored, shown = (finished_audit / "reports/deviations.md").read_text(encoding="utf-8"), run("audit", *folder)
    assert [line for line in stored.splitlines() if line.startswith("|")] == re.findall(r"^\|.*", shown, re.MULTILINE)
    assert all(text in shown for text in re.findall("^- (?:We|Why): (.*)", stored, re.MULTILINE))
    assert "| 2,046 | 1,157 | 852 | 160 | 30 | 5 | 2 | 0.99 |" in run("audit", "--summary", *folder)
    assert "Checked mendes table_04" in run("audit", "mendes", "table_04", "--check", *folder)
    assert "identical" in run("diff", str(finished_audit), str(finished_audit / "reports/cells.csv"))
    assert len(read_register(finished_audit / "register.yaml")) == 18


def test_a_new_run_keeps_the_old_counts(finished_audit):
    (counts,) = finished_audit.glob("results/mendes/counts/*")
    content = counts.read_bytes()
    snakemake(finished_audit, "audit", "--config", "papers=mendes", "replications=100")
    assert counts.read_bytes() == content
    assert read_rows(finished_audit / "reports/claims.csv")[0]["outcome"]
