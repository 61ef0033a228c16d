"""A study gives the files that commit e7bd97a wrote for it. Never regenerate the files in stored/."""

import shutil
from pathlib import Path

from driving import read_rows, snakemake

STORED = Path(__file__).with_name("stored")


def test_a_study_gives_the_same_files_and_remarks(tmp_path):
    shutil.copytree(STORED / "config/studies", tmp_path / "config/studies")
    output = snakemake(tmp_path, "reports/studies/second/cells.csv", "reports/studies/second/rates.csv")
    for name in ("rates", "cells"):
        assert read_rows(tmp_path / f"reports/studies/second/{name}.csv") == read_rows(STORED / f"second_{name}.csv")
    assert all("'Pairing' is not read" in " ".join(remark.split()) for remark in output.split("Remark:")[1:])
