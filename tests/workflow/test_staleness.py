"""No report is stale, or mixes two runs, without saying so."""

import gzip
import json
import os
import shutil

import pytest
from driving import SMALL, TABLE, edit, read_rows, rules_run, snakemake

from reanova.cli import main
from reanova.locations import ROOT
from reanova.pipeline import staleness

PAGE = "reports/studies/mine/index.html"
STUDY = "published: {file: theirs.csv, replications: 1e4, unit: percent}\nreplications: 1000\n"
VALUES = "sizes,variances,procedure,value\n5:5:5,1:1:1,anova_f,5.1\n"


@pytest.fixture
def reanova(capsysbinary):
    return lambda *arguments: (main([*map(str, arguments)]), capsysbinary.readouterr().out.decode())


@pytest.fixture(scope="module")
def finished_study(tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    (folder / "config/studies").mkdir(parents=True)
    (folder / "config/studies/mine.yaml").write_text(STUDY)
    (folder / "config/studies/theirs.csv").write_text(VALUES)
    snakemake(folder, PAGE)
    return folder


@pytest.fixture
def study(finished_study, tmp_path):
    return shutil.copytree(finished_study, tmp_path / "copy")


def as_another_release(findings):
    content = json.loads(gzip.decompress(findings.read_bytes()))
    findings.write_bytes(gzip.compress(json.dumps(content | {"release": "0.1", "code": "other"}).encode()))


@pytest.mark.xdist_group("study")
@pytest.mark.parametrize(
    ("file", "old", "new", "is_of_this_release", "is_outdated"),
    [
        ("theirs.csv", "5.1", "15.1", True, True),
        ("theirs.csv", "5.1", "15.1", False, True),
        ("mine.yaml", "1e4", "1e3", True, True),
        ("mine.yaml", "replications: 1000", "replications: 2000  # more\nseed: 3", True, False),
        ("mine.yaml", "replications: 1000", "replications: 2000", False, False),
    ],
)
def test_an_edited_study(study, reanova, file, old, new, is_of_this_release, is_outdated):
    if not is_of_this_release:
        as_another_release(study / "results/studies/mine/findings.json.gz")
    edit(study / "config/studies" / file, old, new)
    assert reanova("audit", "mine", "--check", "--directory", study)[0] == is_outdated
    assert ("is outdated" in reanova("audit", "mine", "--directory", study)[1]) == is_outdated
    assert ("is outdated" in reanova("diff", *[study / "reports/studies/mine/cells.csv"] * 2)[1]) == is_outdated
    shutil.rmtree(study / "config")
    assert reanova("audit", "mine", "--check", "--directory", study)[0] == 0


@pytest.mark.xdist_group("study")
def test_the_hint_to_run_again_keeps_a_studys_own_settings(study, reanova):
    edit(study / "config/studies/theirs.csv", "5.1", "15.1")
    edit(study / "config/studies/mine.yaml", "replications: 1000", "replications: 2000")
    text = reanova("audit", "mine", "--directory", study)[1]
    assert "seed=" in text
    assert "replications=" not in text


@pytest.mark.xdist_group("study")
def test_missing_damaged_or_outdated_findings_are_rebuilt_whatever_their_time(study):
    findings, cells = study / "results/studies/mine/findings.json.gz", "reports/studies/mine/cells.csv"
    for spoil in (findings.unlink, lambda: findings.write_bytes(b"")):
        spoil()
        assert "study_gather_findings" in rules_run(snakemake(study, cells))

    edit(study / "config/studies/theirs.csv", "5.1", "15.1")
    assert "is outdated" in snakemake(study, "reports/studies/mine/rates.csv")
    shutil.rmtree(study / ".snakemake")
    for path in (findings, study / cells):  # as a copy may leave them
        os.utime(path)
    snakemake(study, cells)
    assert read_rows(study / cells)[0]["verdict"] == "deviates"
    assert rules_run(snakemake(study, cells, "--dry-run")) == []


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [("published/hartung/table_03.csv", "F,5.0", "F,25.0"), ("deviations/hartung.yaml", "title: ", "title: So ")],
)
def test_edited_published_values_or_an_edited_register(small_run, tmp_path, monkeypatch, reanova, file, old, new):
    shutil.copytree(ROOT / "config", tmp_path / "config")
    monkeypatch.setattr(staleness, "ROOT", tmp_path)
    assert reanova("audit", "hartung", "--check", "--directory", small_run)[0] == 0
    edit(tmp_path / "config" / file, old, new)
    status, text = reanova("audit", "hartung", "--check", "--directory", small_run)
    assert (status, f"is outdated: config/{file.split('/')[0]}/hartung" in text) == (1, True)
    assert "is outdated" in reanova("diff", small_run, small_run)[1]


def test_a_folder_with_two_runs_says_so(small_run, tmp_path, reanova):
    folder = shutil.copytree(small_run, tmp_path / "copy")
    assert "mixes runs" not in reanova("audit", "--summary", "--directory", folder)[1]

    snakemake(folder, "reports/hartung/scenarios.csv", "--touch")
    assert json.loads((folder / "results/hartung/plan.json").read_bytes())["replications"] == 1000

    plan = (folder / "results/hartung/plan.json").read_bytes()
    assert "mixes runs" in snakemake(folder, TABLE, "--config", "replications=200")
    status, text = reanova("audit", "--check", "--directory", folder)
    assert (status, "Hartung was run in part with seed 20260101 and 200 replications" in text) == (1, True)
    (folder / "results/hartung/plan.json").write_bytes(plan)
    assert f"mixes runs: {TABLE}" in reanova("diff", small_run, folder)[1]

    snakemake(folder, "results/parra_frutos/findings.json.gz", "--config", "replications=200")
    text = reanova("audit", "--summary", "--directory", folder)[1]
    assert "Parra-Frutos with seed 20260101 and 200 replications" in text.splitlines()[0]
    assert "mixes runs: reports/cells.csv" in text


def test_another_numba_simulates_again_and_old_times_do_not(small_run, tmp_path):
    folder = shutil.copytree(small_run, tmp_path / "copy")
    for counts in folder.glob("results/*/counts/*"):
        os.utime(counts)
    assert rules_run(snakemake(folder, TABLE, "--dry-run", "--config", SMALL)) == []
    (tmp_path / "numba-9.9.dist-info").mkdir()
    (tmp_path / "numba-9.9.dist-info/METADATA").write_text("Name: numba\nVersion: 9.9\n")
    upgraded = snakemake(folder, TABLE, "--config", SMALL, env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert rules_run(upgraded) == ["hartung_simulate", "hartung_build_table"]
    assert "numba 9.9" not in (folder / "reports/hartung/index.html").read_text(encoding="utf-8")
