"""As a module of another workflow, in other environments, and through `reanova run`."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import sysconfig
import threading
import venv
from pathlib import Path
from types import SimpleNamespace

from driving import ROOT, SMALL, TABLE, read_rows, rules_run, snakemake

from reanova.cli.run import snakemake_arguments
from reanova.pipeline.launch import BASE_RULES
from reanova.pipeline.scheduler_patch import keep_one_timer

IMPORTER = f"""
module reanova:
    snakefile: "{ROOT / "Snakefile"}"
    config: {{"replications": 200, "papers": "hartung", "colour": "red"}}
    prefix: "theirs"

use rule * from reanova as reanova_*

rule mine:
    input: "theirs/{TABLE}", "theirs/reports/studies/example/cells.csv"
    output: "mine.csv"
    shell: "cp {{input[0]}} {{output}}"
"""


def test_another_workflow_can_use_ours_as_a_module(tmp_path):
    (tmp_path / "Snakefile").write_text(IMPORTER)
    assert "no use for these config keys: colour" in snakemake(tmp_path, "mine", home=tmp_path)
    assert len(read_rows(tmp_path / "mine.csv")) == 70
    assert "200 replications" in (tmp_path / "theirs" / TABLE).with_suffix(".md").read_text(encoding="utf-8")
    assert not {"results", "reports"} & {path.name for path in tmp_path.iterdir()}


def test_another_workflow_can_pick_rules_by_name_and_change_their_resources(tmp_path):
    picks = "use rule hartung_build_table from reanova as our_*\n"
    picks += "use rule hartung_simulate from reanova as simulate with:\n    resources: mem_mb=777\n"
    (tmp_path / "Snakefile").write_text(IMPORTER.partition("use rule")[0] + picks)
    output = snakemake(tmp_path, f"theirs/{TABLE}", "--dry-run", home=tmp_path)
    assert rules_run(output) == ["simulate", "our_hartung_build_table"]
    assert "mem_mb=777" in output


def test_the_name_of_each_derived_rule_gives_its_base():
    rules = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("workflow/rules/*.smk"))
    derived = re.findall(r"^use rule (\w+) as (\w+)", rules, re.MULTILINE)
    assert {base for base, _ in derived} == set(BASE_RULES)
    assert [name for base, name in derived if not name.endswith(BASE_RULES[base])] == []


def test_jobs_need_only_the_libraries(tmp_path):
    """What --sdm conda rests on: no reanova, no Snakemake and no PYTHONPATH. Nor is `python3` on PATH of any use."""
    venv.create(tmp_path / "env", symlinks=True)
    packages = next((tmp_path / "env").glob("lib/*/site-packages"))
    for path in Path(sysconfig.get_path("purelib")).iterdir():
        if not re.search("reanova|snakemake", path.name):
            (packages / path.name).symlink_to(path)
    python, folder, page = tmp_path / "env/bin/python", tmp_path / "run", "reports/studies/example/index.html"
    assert subprocess.run([python, "-c", "import reanova"], capture_output=True, env={}).returncode == 1
    output = snakemake(folder, page, "--printshellcmds", "--config", SMALL)
    shutil.rmtree(folder / "reports")
    for command in re.findall(r"^Shell command: (.*) 2>&1", output, re.MULTILINE):
        interpreter, *arguments = shlex.split(command)
        assert interpreter == sys.executable
        subprocess.run([python, *arguments], cwd=folder, env={"HOME": str(Path.home())}, check=True)
    assert {cell["verdict"] for cell in read_rows((folder / page).with_name("cells.csv"))} == {"agrees"}
    assert "reanova 0." in (folder / page).read_text(encoding="utf-8")


def test_reanova_run_without_a_home_and_with_the_config_first(tmp_path):
    (tmp_path / "file").touch()
    environment = {key: value for key, value in os.environ.items() if key != "XDG_CACHE_HOME"}
    command = [sys.executable, "-m", "reanova", "run", "--dry-run", "--config", SMALL, TABLE]
    output = subprocess.check_output(
        command, cwd=tmp_path, env=environment | {"HOME": str(tmp_path / "file/home")}, text=True
    )
    assert "hartung_build_table" in output
    assert "clinch" not in output


def test_the_help_names_the_targets_in_a_screen():
    for arguments in (["--help"], ["run", "--help"]):
        text = subprocess.check_output([sys.executable, "-m", "reanova", *arguments], text=True)
        assert ("table_03.md" in text, len(text.splitlines()) < 30) == (True, True)


def test_slurm_names_stay_names():
    from snakemake.resources import Resources

    documented = re.search(r"--default-resources (.*)", (ROOT / "docs/running.md").read_text(encoding="utf-8"))[1]
    typed = documented.replace("ACCOUNT", "2024-11").replace("PARTITION", "all")
    for arguments in (shlex.split(typed), snakemake_arguments(["slurm_account=2024-11", "slurm_partition=all"])):
        resources = Resources.parse(arguments, allow_expressions=True)
        given = {"wildcards": {}, "input": [], "attempt": 1, "threads": 1, "rulename": "", "async_run": None}
        values = [resources[name].evaluate(**given).value for name in ("slurm_account", "slurm_partition")]
        assert values == ["2024-11", "all"]


def test_the_scheduler_keeps_one_timer():
    from snakemake.scheduling.job_scheduler import JobScheduler

    scheduler = SimpleNamespace(_schedule_reevalutation=JobScheduler._schedule_reevalutation)
    scheduler._open_jobs = threading.Semaphore(0)
    keep_one_timer(scheduler)
    for delay in (0.5, 0.5, 0.01):
        scheduler._schedule_reevalutation(delay)
    assert [scheduler._open_jobs.acquire(timeout=timeout) for timeout in (10, 0.7)] == [True, False]
    keep_one_timer(object())  # another Snakemake is left alone
