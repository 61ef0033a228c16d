"""What was written against a release keeps working, and what was stored with it opens whole.

These tests use only what is promised: the names that `import reanova` gives, the command line, the targets and files.
Each folder of stored/ is named by a release's commit, and that release made its results. Never regenerate them.

    program.py, program.json   a program that uses what the release added, and what it printed
    rules.txt, files.txt       the rules and the reports that it added, without rules whose wildcard matched nothing
    config/, reports/studies/  a user's config and studies, and their results
    audit.tar.xz               a finished audit of Mendeş, with the register of the time
    scenarios/                 some lines of each paper's scenarios.csv, at 1,000 replications
"""

import io
import json
import re
import runpy
import shutil
import sys
import tarfile
from pathlib import Path

import pytest
import yaml
from driving import copy_of_checkout, read_rows, snakemake

import reanova

STORED = Path(__file__).with_name("stored")
RELEASES = FIRST, SECOND, THIRD = "e141d9a", "e7bd97a", "9adce33"
PAPERS = ["clinch", "delacre", "hartung", "mendes", "parra_frutos"]
SUMMARIES = {
    FIRST: ["| 2,046 | 1,157 | 852 | 160 | 30 | 5 | 2 | 0.99 |"],
    SECOND: ["21 conclusions tested", "most of its rates fit a reading in five parts"],
    THIRD: ["1,808 of 2,039 values agree", "24 conclusions tested"],
}
# The second release already had other names for these rules of the first.
RENAMED = {
    *(f"{paper}_draw_figure" for paper in ("clinch", "delacre", "parra_frutos")),
    *("simulate_study", "tabulate_study", "write_study_page"),
}

each_release = pytest.mark.parametrize("release", RELEASES)


@pytest.fixture
def command(monkeypatch, capsysbinary):
    """Return a function that runs `python -m reanova` in this process, expects success and gives the output."""

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["reanova", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            runpy.run_module("reanova", run_name="__main__")
        output, errors = (text.decode() for text in capsysbinary.readouterr())
        assert ended.value.code == 0, output + errors
        return output

    return run


def unpacked(release, folder):
    with tarfile.open(STORED / release / "audit.tar.xz") as archive:
        archive.extractall(folder, filter="data")
    return folder


def names(release, kind):
    return set((STORED / release / f"{kind}.txt").read_text().split())


def about(expected):
    if isinstance(expected, dict):
        return {name: about(value) for name, value in expected.items()}
    if isinstance(expected, list):
        return list(map(about, expected))
    return pytest.approx(expected, rel=1e-9) if isinstance(expected, float) else expected


def columns(path):
    return list(read_rows(path)[0])


@each_release
def test_a_program_gives_the_same_results(release, monkeypatch, capsys):
    expected = json.loads((STORED / release / "program.json").read_text())
    procedures = [name for name in expected if name in reanova.__all__]  # which the first program asks for
    monkeypatch.setattr(sys, "stdin", io.StringIO(json.dumps(procedures)))
    runpy.run_path(str(STORED / release / "program.py"), run_name="__main__")
    results = json.loads(capsys.readouterr().out)
    assert results == about(expected)


def test_the_commands_that_need_no_run_take_their_flags(command):
    assert command("--version") == f"reanova {reanova.__version__}\n"
    assert (Path(command("path").strip()) / "Snakefile").exists()
    flags = ["--shape", "symmetric", "--max-sd-ratio", 2, "--compare", "means", "--alpha", 0.1]
    advised = json.loads((STORED / THIRD / "program.json").read_text())["call"][0]
    assert advised in command("advise", 8, 15, *flags)


def test_the_rules_keep_their_names(tmp_path):
    rules = set(re.findall(r"^\w+", snakemake(tmp_path, "--list-rules"), re.MULTILINE))
    assert {name for release in RELEASES for name in names(release, "rules")} - RENAMED - rules == set()


@each_release
def test_a_run_writes_the_same_files_with_the_same_columns(release, small_run, tmp_path):
    assert {name for name in names(release, "files") if not (small_run / name).exists()} == set()
    reports = unpacked(release, tmp_path) / "reports"
    for path in [*reports.glob("*.csv"), *reports.glob("mendes/*.csv")]:
        old = columns(path)
        assert columns(small_run / path.relative_to(tmp_path))[: len(old)] == old, path.name


@pytest.mark.parametrize("paper", PAPERS)
def test_a_seed_gives_the_same_rates(paper, small_run):
    """The stored lines hold every procedure and distribution. Another maths library may change one decision."""
    old = read_rows(STORED / FIRST / "scenarios" / f"{paper}.csv")
    labels = [column for column in old[0] if column not in ("rate", "se", "expected_power", "consistency")]
    new = {tuple(map(row.get, labels)): row for row in read_rows(small_run / "reports" / paper / "scenarios.csv")}
    rates = [float(new[tuple(map(row.get, labels))]["rate"]) for row in old]
    assert rates == pytest.approx([float(row["rate"]) for row in old], abs=0.0011)


@each_release
def test_a_finished_audit_opens_whole_and_passes_its_check(release, command, tmp_path):
    folder = ("--directory", unpacked(release, tmp_path))
    stored, shown = (tmp_path / "reports/deviations.md").read_text(encoding="utf-8"), command("audit", *folder)
    # A value's row has since gained its design in front, and its evidence is shown only where there is any.
    rows = [line.rsplit("|", 2)[0] if " column " in line else line for line in stored.splitlines() if line[:2] == "| "]
    assert [row for row in rows if row not in shown and not row.startswith("| Cell |")] == []
    assert shown.count(" column ") >= stored.count(" column ") > 0
    assert all(text in shown for text in re.findall("^- (?:We|Why): (.*)", stored, re.MULTILINE))
    summary = command("audit", "--summary", *folder)
    assert all(text in summary for text in SUMMARIES[release])
    assert "Checked mendes:" in command("audit", "--check", *folder)
    for table in ("table_04", "4"):
        assert "Checked mendes table_04" in command("audit", "mendes", table, "--check", *folder)
    assert "identical" in command("diff", tmp_path, tmp_path / "reports/cells.csv")


def test_a_finished_study_opens(command, tmp_path):
    assert "4 of 6 values agree with ours" in command("audit", "third", "--directory", unpacked(THIRD, tmp_path))
    assert "identical" in command("diff", *[tmp_path / "reports/studies/third"] * 2)


@each_release
def test_a_new_run_in_an_old_folder_takes_its_config_studies_and_register(release, tmp_path):
    folder, home = unpacked(release, tmp_path / "folder"), copy_of_checkout(tmp_path / "home")
    shutil.copytree(STORED / release / "config", folder / "config", dirs_exist_ok=True)
    register = shutil.copy(folder / "register.yaml", home / "config/deviations/mendes.yaml")
    counts = {path: path.read_bytes() for path in folder.glob("results/*/counts/*")}
    results = [path.relative_to(STORED / release) for path in (STORED / release).glob("reports/studies/*/*.csv")]
    for path in results:
        (folder / path).unlink(missing_ok=True)
    # A whole audit is costly, so only the oldest register gets one. The others are read for a table without rates.
    target = "audit" if release == FIRST else "reports/mendes/table_01.md"
    output = snakemake(folder, target, *results, "--config", "papers=mendes", home=home)

    for path in results:
        old, new = read_rows(STORED / release / path), read_rows(folder / path)
        assert [list(row.items())[: len(old[0])] for row in new] == [list(row.items()) for row in old]
    if release == SECOND:
        assert all("'Pairing' is not read" in " ".join(remark.split()) for remark in output.split("Remark:")[1:])
    if release == FIRST:
        assert [path.read_bytes() for path in counts] == [*counts.values()] != []
        assert read_rows(folder / "reports/claims.csv")[0]["outcome"]
        shown = (folder / "reports/deviations.md").read_text(encoding="utf-8").replace("\\", "")
        entries = yaml.safe_load(register.read_text(encoding="utf-8"))["entries"]
        assert [entry["title"] for entry in entries if entry["title"] not in shown] == []
