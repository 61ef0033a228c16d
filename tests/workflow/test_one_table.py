"""One table is audited and compared with nothing else built."""

import re
import shlex
import shutil

import pytest
from driving import ROOT, edit, snakemake

from reanova.cli import main
from reanova.pipeline import staleness

pytestmark = pytest.mark.xdist_group("one table")
ROUGH = ("--config", "seed=7", "replications=5000")


@pytest.fixture
def reanova(capsysbinary):
    def run(*arguments):
        status = main([*map(str, arguments)])
        return status, b"".join(capsysbinary.readouterr()).decode()

    return run


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("one table")
    (folder / "console.txt").write_text(snakemake(folder, "reports/hartung/table_16.tex", *ROUGH), encoding="utf-8")
    return folder


@pytest.fixture
def folder(built, tmp_path):
    return shutil.copytree(built, tmp_path / "a copy")


def hint_in(text):
    """Return the arguments of the command that a message suggests running."""
    return shlex.split(re.search(r"reanova (run [^`\n]*)", text)[1])


def test_the_audit_speaks_of_that_table_and_says_that_it_is_rough(built, reanova):
    assert "rough run of 5,000" in (built / "console.txt").read_text(encoding="utf-8")
    for arguments in (["hartung", "XVI"], ["hartung"], []):
        status, text = reanova("audit", *arguments, "--directory", built)
        assert (status, "139 of 140 values agree" in text, "rough run" in text) == (0, True, True)
        assert text.index("6 groups of 10") < text.index("our choice")
        assert "| Fit |" not in text
        assert "Table XII" not in text
        status, text = reanova("audit", *arguments, "--check", "--directory", built)
        assert (status, text.startswith("Checked hartung table_16:")) == (0, True)
    assert (
        f"reanova explain hartung table_16 --directory '{built}'"
        in reanova("audit", "hartung", "16", "--directory", built)[1]
    )
    assert reanova("audit", "--summary", "--directory", built)[0] == 2


def test_diff_compares_two_such_folders(built, folder, reanova):
    assert reanova("diff", built, folder) == (0, "The runs are identical in their 140 cells.\n")
    assert reanova("diff", built / "reports/hartung", folder / "reports/hartung/table_16.csv")[0] == 0


def test_an_outdated_table_says_so_and_fails_its_check(built, tmp_path, monkeypatch, reanova):
    shutil.copytree(ROOT / "config", tmp_path / "config")
    monkeypatch.setattr(staleness, "ROOT", tmp_path)
    edit(tmp_path / "config/published/hartung/table_16.csv", "78.6", "71.5")
    status, text = reanova("audit", "hartung", "16", "--check", "--directory", built)
    assert (status, "is outdated" in text) == (1, True)
    target = "reports/hartung/table_16.md"
    assert hint_in(text) == ["run", "--cores", "all", target, "--directory", str(built), "--config", *ROUGH[1:]]
    assert "is outdated" in reanova("diff", built, built)[1]


def test_the_hint_brings_back_lost_findings_with_the_same_settings(folder, reanova):
    (folder / "results/hartung/tables/table_16.json.gz").unlink()
    status, text = reanova("audit", "hartung", "table_16", "--directory", folder)
    assert status == 2
    with pytest.raises(SystemExit, match="0"):
        reanova(*hint_in(text))
    assert "Seed 7, 5,000 replications" in reanova("audit", "hartung", "table_16", "--directory", folder)[1]


def test_the_newer_of_a_table_and_a_whole_audit_is_shown(tmp_path, reanova):
    def shown(*arguments):
        return reanova("audit", "mendes", *arguments, "--directory", tmp_path)[1]

    snakemake(tmp_path, "reports/mendes/table_04.md", "--config", "replications=100")
    older = shutil.copytree(tmp_path / "results/mendes/tables", tmp_path / "older")
    snakemake(tmp_path, "results/mendes/findings.json.gz", "--config", "replications=200")
    assert ", 200 replications" in shown("4")
    assert "reports/mendes/table_04.csv is from another one" in shown("4")

    shutil.copytree(older, tmp_path / "results/mendes/tables", copy_function=shutil.copy, dirs_exist_ok=True)
    assert ", 100 replications" in shown("4")
    assert ("mixes runs" in shown("4"), "mixes runs" in shown()) == (False, True)


def test_a_study_with_only_its_rates_gets_a_hint_that_keeps_its_settings(tmp_path, reanova):
    (tmp_path / "results/studies/mine").mkdir(parents=True)
    (tmp_path / "results/studies/mine/plan.json").write_text(
        '{"name": "studies/mine", "seed": 7, "replications": 1000}'
    )
    status, text = reanova("audit", "mine", "--directory", tmp_path)
    expected = [
        "reports/studies/mine/index.html",
        "--directory",
        str(tmp_path),
        "--config",
        "seed=7",
        "replications=1000",
    ]
    assert (status, hint_in(text)[3:]) == (2, expected)
