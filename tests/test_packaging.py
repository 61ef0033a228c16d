import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
import venv
from importlib.metadata import requires

import pytest
import yaml
from driving import ROOT, SMALL, TABLE, read_rows
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from procedures_page import procedures_page

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LOCK = (ROOT / "requirements.lock").read_text().splitlines()
ENVIRONMENT = yaml.safe_load((ROOT / "environment.yml").read_text())
JOBS = yaml.safe_load((ROOT / "workflow/envs/jobs.yaml").read_text())
MOCK_PYTHON = """\
#!/bin/sh
if echo "$*" | grep -q "$FAILING"; then exit 1; fi
case "$0 $*" in
  .venv*-VV) cat .venv/version ;;
  *-VV) echo "$VERSION" ;;
  *"-m venv"*)
    if [ "$3" = --clear ]; then rm -rf .venv; fi
    mkdir -p .venv/bin && echo "$VERSION" > .venv/version
    for program in python reanova snakefmt lint-imports; do cp "$0" .venv/bin/$program; done ;;
esac
"""


def test_the_lock_holds_names_and_versions_only():
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+", line) for line in LOCK)


def test_the_lock_satisfies_the_project_and_is_complete():
    pinned = {canonicalize_name(name): version for name, version in (line.split("==") for line in LOCK)}
    wanted = PROJECT["dependencies"] + [x for extra in PROJECT["optional-dependencies"].values() for x in extra]
    wanted += [x for name in PROJECT["dependencies"] for x in requires(Requirement(name).name) or [] if ";" not in x]
    for requirement in map(Requirement, wanted):
        if requirement.name != "setuptools":
            assert requirement.specifier.contains(pinned[canonicalize_name(requirement.name)]), requirement


def test_environment_yml_is_in_step():
    python, *libraries, pip, from_pip = ENVIRONMENT["dependencies"]
    assert python == f"python{PROJECT['requires-python']}"
    assert set(libraries) <= set(PROJECT["dependencies"])
    assert (pip, from_pip) == ("pip", {"pip": ["--editable ."]})


def test_both_conda_environments_need_conda_forge_alone():
    assert ENVIRONMENT["channels"] == JOBS["channels"] == ["conda-forge"]


def test_the_jobs_environment_has_the_libraries_alone():
    python, *packages = JOBS["dependencies"]
    wanted = {each.name: each.specifier for each in map(Requirement, PROJECT["dependencies"])}
    assert python == f"python{PROJECT['requires-python']}"
    assert [Requirement(each).name for each in packages] == [name for name in wanted if name != "snakemake"]
    for package in map(Requirement, packages):
        assert all(wanted[package.name].contains(bound.version) for bound in package.specifier), package


@pytest.mark.parametrize("library", ["numba", "numpy", "scipy"])
def test_the_jobs_environment_pins_what_decides_a_count(library):
    """Under --sdm conda the file stands for the versions, so another version must need another file."""
    (locked,) = (line.rpartition(".")[0] for line in LOCK if line.startswith(f"{library}=="))
    assert any(re.fullmatch(rf"{locked}\.\d+", each) for each in JOBS["dependencies"])


@pytest.fixture
def make(tmp_path):
    """Return a function that runs the Makefile with a mock Python, which fails if its arguments match a pattern."""
    python = tmp_path / "python"
    python.write_text(MOCK_PYTHON)
    python.chmod(0o755)
    for name in ("Makefile", "pyproject.toml", "requirements.lock"):
        shutil.copy(ROOT / name, tmp_path)

    def run(*arguments, failing="^$", version="3.11"):
        environment = {"PATH": os.environ["PATH"], "FAILING": failing, "VERSION": version}
        command = ["make", f"PYTHON={python}", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    return run


@pytest.mark.parametrize(("failing", "state"), [("^$", "locked"), ("requirements.lock", "unlocked")])
def test_make_does_without_a_lock_that_does_not_install(make, tmp_path, failing, state):
    result = make("test", failing=failing)
    assert (result.returncode, (tmp_path / ".venv/installed").read_text()) == (0, f"{state}\n")
    assert ("pip will choose others" in result.stderr) == (state == "unlocked")
    assert ("-m mypy" in result.stdout, "-m pytest" in result.stdout) == (state == "locked", True)


def test_make_test_fails_if_lint_does(make):
    assert "lint] Error" in make("test", failing="mypy").stderr


@pytest.mark.parametrize("failing", ["venv .venv", "pip install", "editable"])
def test_a_failed_set_up_does_not_count_as_installed(make, tmp_path, failing):
    assert make().returncode == 0
    assert make("--always-make", failing=failing).returncode != 0
    assert not (tmp_path / ".venv/installed").exists()


@pytest.mark.parametrize(("version", "is_kept"), [("3.11", True), ("3.13", False)])
def test_make_clears_only_the_environment_of_another_python(make, tmp_path, version, is_kept):
    make()
    (tmp_path / ".venv/extra").touch()
    assert make("--always-make", version=version).returncode == 0
    assert (tmp_path / ".venv/extra").exists() == is_kept


def test_make_refuses_an_old_python(make, tmp_path):
    result = make(failing="version_info")
    assert f"needs Python {PROJECT['requires-python'].removeprefix('>=')} or newer" in result.stderr
    assert (result.returncode, (tmp_path / ".venv").exists()) == (2, False)


def test_the_page_of_procedures_is_current():
    page = procedures_page()
    assert (ROOT / "docs/procedures.md").read_text(encoding="utf-8") == page, "run: make docs"


def test_the_library_knows_no_paper():
    code = "import sys; from reanova import *; sys.exit('reanova.papers' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


@pytest.mark.parametrize("flag", ["--help", "--version"])
def test_help_loads_nothing_heavy(flag):
    result = subprocess.run([sys.executable, "-X", "importtime", "-m", "reanova", flag], capture_output=True, text=True)
    assert (result.returncode, "reanova" in result.stdout) == (0, True)
    assert not re.search(r"\b(numpy|numba|pandas|snakemake)\b", result.stderr)


def test_the_installed_wheel_builds_a_table_and_writes_nothing_into_itself(tmp_path):
    pip = [sys.executable, "-m", "pip", "--quiet"]
    subprocess.run([*pip, "wheel", "--no-deps", "--no-build-isolation", "-w", tmp_path, ROOT], check=True)
    venv.create(tmp_path / "env", symlinks=True)
    packages = next((tmp_path / "env").glob("lib/*/site-packages"))
    subprocess.run(
        [*pip, "--python", tmp_path / "env/bin/python", "install", "--no-deps", *tmp_path.glob("*.whl")], check=True
    )
    (packages / "outer.pth").write_text(sysconfig.get_path("purelib"))  # the dependencies, without the checkout
    installed = {path: path.stat().st_mtime_ns for path in packages.rglob("*")}
    folder, reanova = tmp_path / "empty", tmp_path / "env/bin/reanova"
    folder.mkdir()
    environment = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}

    assert subprocess.check_output([reanova, "path"], text=True, env=environment).startswith(str(packages))
    subprocess.run(
        [reanova, "run", "--cores", "all", TABLE, "--config", SMALL], cwd=folder, env=environment, check=True
    )
    assert len(read_rows(folder / TABLE)) == 70
    assert {path: path.stat().st_mtime_ns for path in packages.rglob("*")} == installed
