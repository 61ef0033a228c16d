"""Driving the real workflow from tests."""

import csv
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SMALL = "replications=1000"
TABLE = "reports/hartung/table_03.csv"


def command(folder, *arguments, cores="1", home=ROOT, python=sys.executable):
    return [
        python,
        "-m",
        "snakemake",
        "-s",
        home / "Snakefile",
        "--cores",
        cores,
        *arguments,
        "--directory",
        folder,
    ]


class Output(str):
    """What a run showed. `log` has every job, as the output of a dry run does."""

    log: str


def snakemake(folder, *arguments, fails=False, env=None, cwd=None, **where):
    """Its output, both streams together."""
    Path(folder).mkdir(parents=True, exist_ok=True)
    earlier = set(Path(folder).glob(".snakemake/log/*"))
    result = subprocess.run(
        command(folder, *arguments, **where),
        cwd=cwd or folder,
        env=env,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    assert (result.returncode != 0) == fails, result.stdout[-4000:]
    output = Output(result.stdout)
    output.log = "".join(path.read_text() for path in set(Path(folder).glob(".snakemake/log/*")) - earlier) or output
    return output


def rules_run(output):
    return re.findall(r"^(?:local)?rule (\w+):", output.log, re.MULTILINE)


def copy_of_checkout(folder):
    for name in ("src", "workflow", "config", "profiles"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("Snakefile", "environment.yml"):
        shutil.copy(ROOT / name, folder)
    return folder


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


def rates_in(folder, plan):
    """The rates that a finished run holds for a plan."""
    return replace(plan, settings=replace(plan.settings, results=folder / "results")).rates()


def read_rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
