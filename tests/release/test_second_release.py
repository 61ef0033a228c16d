"""The two promises, against what commit e7bd97a itself stored. Never regenerate the files in stored/."""

import re
import shutil
import tarfile
from pathlib import Path

from driving import read_rows, snakemake

from reanova.audit.register import read_register
from reanova.cli import main

STORED = Path(__file__).with_name("stored")


def test_a_study_gives_the_same_files_and_remarks(tmp_path):
    shutil.copytree(STORED / "config/studies", tmp_path / "config/studies")
    output = snakemake(tmp_path, "reports/studies/second/cells.csv", "reports/studies/second/rates.csv")
    for name in ("rates", "cells"):
        assert read_rows(tmp_path / f"reports/studies/second/{name}.csv") == read_rows(STORED / f"second_{name}.csv")
    assert all("'Pairing' is not read" in " ".join(remark.split()) for remark in output.split("Remark:")[1:])


def test_a_finished_audit_opens_whole(tmp_path, capsysbinary):
    def run(*arguments):
        assert main([*arguments, "--directory", str(tmp_path)]) == 0
        return capsysbinary.readouterr().out.decode()

    with tarfile.open(STORED / "second_audit.tar.xz") as archive:
        archive.extractall(tmp_path, filter="data")
    stored, shown = (tmp_path / "reports/deviations.md").read_text(encoding="utf-8"), run("audit")
    assert [line for line in stored.splitlines() if line.startswith("|")] == re.findall(r"^\|.*", shown, re.MULTILINE)
    assert all(text in shown for text in re.findall("^- (?:We|Why): (.*)", stored, re.MULTILINE))
    summary = run("audit", "--summary")
    assert "21 conclusions tested" in summary
    assert "most of its rates fit a reading in five parts" in summary
    assert "Checked mendes table_04" in run("audit", "mendes", "4", "--check")
    assert len(read_register(tmp_path / "register.yaml")) == 20
