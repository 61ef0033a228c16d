"""No report is stale, or mixes two runs, without saying so."""

import os
import shutil

from driving import SMALL, TABLE, rules_run, snakemake

from reanova.audit import published
from reanova.cli import main


def test_a_folder_with_two_runs_says_so_until_it_has_one(small_run, tmp_path, capsysbinary):
    folder = shutil.copytree(small_run, tmp_path / "copy")

    def audit(*arguments):
        return main(["audit", *arguments, "--directory", str(folder)]), capsysbinary.readouterr().out.decode()

    def marked():
        pages = folder.glob("reports/**/index.html")
        return {page.parent.name for page in pages if "mixes runs" in page.read_text(encoding="utf-8")}

    assert "mixes runs" not in audit("--summary")[1]
    assert "mixes runs" in snakemake(folder, "audit", "--config", "replications=200", "papers=delacre")
    assert marked() == {"reports", "delacre"}
    assert "Delacre with seed 20260101 and 200 replications" in audit("--summary")[1].splitlines()[0]
    status, text = audit("--check")
    assert (status, text.startswith("Checked delacre:"), "mixes runs" in text) == (1, True, True)

    snakemake(folder, "reports/index.html", "--config", SMALL, "papers=hartung")
    assert marked() == {"reports", "delacre"}
    shutil.rmtree(folder / "reports/delacre")
    assert "mixes runs" not in snakemake(folder, "hartung", "--config", SMALL)
    assert marked() == set()


def test_an_audit_says_when_its_published_values_have_changed(small_run, tmp_path, monkeypatch, capsysbinary):
    monkeypatch.setattr(published, "PUBLISHED", tmp_path)
    main(["audit", "hartung", "--directory", str(small_run)])
    assert b"This audit is outdated" in capsysbinary.readouterr().out.splitlines()[0]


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
