"""`make test-conda` builds one table in environment.yml and under --sdm conda, and compares it with pip's.

The file's name keeps it out of the usual test run. It needs micromamba, and downloads from conda-forge and PyPI.
"""

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest
import yaml
from driving import ROOT, snakemake

TABLES = ["reports/hartung/table_03.md", "reports/hartung/table_03.csv"]
VARIABLES = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}


def create_environment(prefix, *arguments):
    if not shutil.which("micromamba"):
        pytest.fail("These tests need micromamba. Install it, and put it on PATH.", pytrace=False)
    options = ["--quiet", "--yes", "--override-channels", "--channel", "conda-forge"]
    subprocess.run(["micromamba", "create", *options, "--prefix", prefix, *arguments], env=VARIABLES, check=True)


def build_tables(folder, *arguments, **where):
    snakemake(folder, *TABLES, *arguments, **where)
    return [(folder / table).read_bytes() for table in TABLES]


@pytest.fixture(scope="module")
def scratch():
    """Give a folder that is removed at the end, since pytest would keep the gigabytes of the environments."""
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder)


@pytest.fixture(scope="module")
def python_of_environment_yml(scratch):
    create_environment(scratch / "reanova", "--file", ROOT / "environment.yml")
    return scratch / "reanova/bin/python"


@pytest.fixture(scope="module")
def tables_of_pip(tmp_path_factory):
    return build_tables(tmp_path_factory.mktemp("pip"))


def test_environment_yml_gives_the_same_table(python_of_environment_yml, tables_of_pip, tmp_path):
    assert build_tables(tmp_path, python=python_of_environment_yml, env=VARIABLES) == tables_of_pip


def test_sdm_conda_gives_the_same_table_with_the_pinned_libraries(scratch, tables_of_pip, tmp_path):
    create_environment(scratch / "conda", "conda")
    # conda adds the channels of the user's own settings to those of the file, unless a list is marked as final.
    (scratch / "conda/.condarc").write_text("channels: #!final\n  - conda-forge\n")
    variables = VARIABLES | {"PATH": os.pathsep.join([str(scratch / "conda/condabin"), VARIABLES["PATH"]])}
    tables = build_tables(tmp_path, "--sdm", "conda", "--conda-prefix", scratch / "jobs", env=variables)
    assert tables == tables_of_pip

    packages = yaml.safe_load((ROOT / "workflow/envs/jobs.yaml").read_text())["dependencies"]
    with np.load(next(tmp_path.glob("results/**/*.npz"))) as counts:
        assert json.loads(str(counts["versions"])) == dict(each.split("==") for each in packages if "==" in each)
