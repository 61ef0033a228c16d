"""What an edit reruns, in a copy of the checkout."""

import os
import shutil

from driving import SMALL, TABLE, copy_of_checkout, edit, read_rows, rules_run, snakemake

SIMULATED, RENDERED = ["hartung_simulate", "hartung_build_table"], ["hartung_build_table"]


def test_edits(tmp_path):
    home, folder = copy_of_checkout(tmp_path / "checkout"), tmp_path / "run"
    source = home / "src" / "reanova"
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}

    def run(*arguments):
        return rules_run(snakemake(folder, TABLE, *arguments, "--config", SMALL, home=home, env=environment))

    def rates(head):
        return [row["reproduced"] for row in read_rows(folder / TABLE) if row["procedure"] == head]

    assert run() == SIMULATED
    anova, welch = rates("F"), rates("W")

    for path in home.rglob("*"):
        os.utime(path)
    assert run() == []

    published = home / "config/published/hartung/table_03.csv"
    shutil.copy2(published, tmp_path / "old.csv")
    edit(published, "F,5.0", "F,25.0")
    run("--touch")
    assert run() == RENDERED
    assert (read_rows(folder / TABLE)[0]["verdict"], rates("F")) == ("deviates", anova)

    shutil.copy2(tmp_path / "old.csv", published)  # with its old time
    assert run("--rerun-triggers", "mtime") == RENDERED
    assert read_rows(folder / TABLE)[0]["verdict"] == "agrees"

    register = home / "config/deviations/hartung.yaml"
    edit(register, "title: ", "title: So ")
    os.utime(register, (0, 0))
    assert run("--rerun-triggers", "mtime") == RENDERED

    edit(source / "toolkit/advice/text.py", "import pandas", "# A comment.\nimport pandas")
    assert run("--dry-run") == []

    edit(source / "report/templates/page.html.j2", "All papers", "Every paper")
    assert run("--dry-run") == RENDERED

    # With its size and time unchanged, numba's own cache would not notice this edit.
    kernel = source / "procedures/weighted.py"
    before = kernel.stat()
    edit(kernel, "squares / (k - 1 + 2", "squares / (k + 1 + 2")
    os.utime(kernel, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert run() == SIMULATED
    assert rates("F") == anova
    assert rates("W") != welch

    edit(source / "papers/hartung/design.py", '"A": (5, 5, 5)', '"A": (6, 6, 6)')
    assert run("--dry-run") == SIMULATED


def test_settings_and_the_commands_of_the_readme(tmp_path):
    def run(*arguments):
        return rules_run(snakemake(tmp_path, TABLE, *arguments))

    run("--config", SMALL)
    first = (tmp_path / TABLE).read_bytes()
    assert run("--force", "--config", "replications=1e3") == RENDERED
    assert run("--forceall", "--dry-run", "--config", SMALL) == SIMULATED
    assert run("--config", "replications=2000") == SIMULATED
    assert (tmp_path / TABLE).read_bytes() != first
    plan = (tmp_path / "results/hartung/plan.json").read_bytes()
    assert run("--dry-run", "--rerun-triggers", "mtime", "--config", SMALL) == RENDERED
    assert (tmp_path / "results/hartung/plan.json").read_bytes() == plan
    assert run("--rerun-triggers", "mtime", "--config", SMALL) == RENDERED  # the first counts were kept
    assert (tmp_path / TABLE).read_bytes() == first
    shutil.rmtree(tmp_path / ".snakemake")
    assert run("--config", "replications=2000") == RENDERED
    assert (tmp_path / TABLE).read_bytes() != first


def test_another_seed_is_noticed_without_snakemakes_records(small_run, tmp_path):
    folder = shutil.copytree(small_run, tmp_path / "copy", ignore=shutil.ignore_patterns(".snakemake"))
    rules = rules_run(snakemake(folder, "hartung", "--dry-run", "--config", SMALL, "seed=2"))
    assert rules.count("hartung_simulate") == 13
    assert "hartung_write_page" in rules
