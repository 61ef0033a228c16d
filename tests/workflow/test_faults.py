"""Kills, damage, a full disk, a cold cache and odd paths."""

import errno
import os
import resource
import signal
import subprocess
import sysconfig
import time
import venv
from pathlib import Path

import pytest
from driving import SMALL, TABLE, command, copy_of_checkout, rules_run, snakemake

from reanova import files
from reanova.errors import InputError

TABLES = [f"reports/hartung/table_0{number}.csv" for number in (3, 6)]
LONGER = ("--config", "replications=300000")


def outputs(folder):
    return {
        path.relative_to(folder): path.read_bytes()
        for pattern in ("reports/*/[!.]*", "results/*/counts/*.npz")
        for path in folder.glob(pattern)
    }


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    snakemake(folder, *TABLES, *LONGER)
    return outputs(folder)


def kill_with_descendants(process, signal_number):
    """A terminal signals the whole group of processes that it started."""
    os.killpg(process.pid, signal_number)
    process.wait(timeout=120)


@pytest.mark.xdist_group("kills")
@pytest.mark.parametrize("signal_number", [signal.SIGINT, signal.SIGKILL])
def test_a_killed_run_goes_on_by_the_same_command(tmp_path, undisturbed, signal_number):
    process = subprocess.Popen(
        command(tmp_path, *TABLES, *LONGER),
        stderr=subprocess.DEVNULL,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    )
    # Until the second simulation has begun.
    while len(list(tmp_path.glob("results/*/logs/simulate.*"))) < 2 and process.poll() is None:
        time.sleep(0.02)
    if signal_number == signal.SIGKILL:  # while it lives, even stopped, its locks are left alone
        os.killpg(process.pid, signal.SIGSTOP)
        assert "cannot be locked" in snakemake(tmp_path, *TABLES, *LONGER, fails=True)
    kill_with_descendants(process, signal_number)
    (finished,) = tmp_path.glob("results/*/counts/*.npz")
    written = finished.stat().st_mtime_ns

    assert rules_run(snakemake(tmp_path, *TABLES, *LONGER)).count("hartung_simulate") == 1
    assert finished.stat().st_mtime_ns == written
    assert outputs(tmp_path) == undisturbed


def test_a_damaged_file_gives_an_error_and_no_table(tmp_path):
    snakemake(tmp_path, *TABLES, "--config", SMALL)
    expected = (tmp_path / TABLE).read_bytes()
    other, counts = sorted(tmp_path.glob("results/hartung/counts/*.npz"))
    sound = counts.read_bytes()
    flipped = bytearray(sound)
    flipped[len(sound) // 2] ^= 1
    for damaged in (sound[:-40], bytes(flipped), other.read_bytes()):
        counts.write_bytes(damaged)
        assert f"{counts.name} is damaged" in snakemake(tmp_path, TABLE, "--force", "--config", SMALL, fails=True)
        assert not (tmp_path / TABLE).exists()
    counts.unlink()
    snakemake(tmp_path, TABLE, "--config", SMALL)
    assert (tmp_path / TABLE).read_bytes() == expected


def test_a_write_that_fails_gives_an_error_and_no_file(tmp_path):
    """A limit on the size of files stands in for a full disk."""
    result = subprocess.run(
        command(tmp_path, "reports/hartung/table_09.csv", "--config", SMALL),
        capture_output=True,
        text=True,
        env=os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
    )
    assert result.returncode != 0
    assert "Could not write results/hartung/counts" in result.stdout + result.stderr
    assert not [*tmp_path.glob("results/*/counts/*"), *tmp_path.glob("reports/hartung/*")]


def test_a_full_disk_keeps_the_old_file(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    files.write(tmp_path / "table.csv", "old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        files.write(tmp_path / "table.csv", "new")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_jobs_fill_a_cold_cache_together(tmp_path):
    """Three and six groups compile the same kernels for different types, at the same time."""
    targets = [TABLE, "reports/hartung/table_04.csv"]
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    snakemake(tmp_path / "cold", *targets, "--config", SMALL, cores="2", env=environment)
    compiled = {path: path.stat().st_mtime_ns for path in (tmp_path / "cache").rglob("*.nbc")}
    snakemake(tmp_path / "warm", *targets, "--config", SMALL, env=environment)
    assert outputs(tmp_path / "cold") == outputs(tmp_path / "warm")
    assert {path: path.stat().st_mtime_ns for path in (tmp_path / "cache").rglob("*.nbc")} == compiled
    assert all(path.name.endswith(".1.nbc") for path in compiled)  # one signature under each name


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="threads are counted through /proc")
def test_a_job_on_one_core_has_one_thread(tmp_path):
    import psutil

    process = psutil.Popen(command(tmp_path, TABLE, *LONGER), stderr=subprocess.DEVNULL)
    threads = set()
    while process.poll() is None:
        try:
            threads |= {
                job.num_threads() for job in process.children(recursive=True) if "simulation.simulate" in job.cmdline()
            }
        except psutil.Error:
            continue
        time.sleep(0.05)
    assert (process.returncode, threads) == (0, {1})


def test_odd_paths_and_a_read_only_source_tree(tmp_path):
    odd = tmp_path / 'it\'s "très" odd'
    home, folder = copy_of_checkout(odd / "check out"), odd / "out put"
    venv.create(odd / "my env", symlinks=True)
    packages = next((odd / "my env").glob("lib/*/site-packages"))
    (packages / "outer.pth").write_text(sysconfig.get_path("purelib"))
    (odd / "my config.yaml").write_text("replications: 1e3\nseed: 2\n")
    before = sorted(home.rglob("*"))
    for path in before:
        path.chmod(path.stat().st_mode & ~0o222)
    where = {
        "home": home,
        "python": odd / "my env/bin/python",
        "cwd": odd,
        "env": os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
    }
    try:
        snakemake(folder, TABLE, "--configfile", "my config.yaml", **where)
        assert "1,000 replications, seed 2" in (folder / TABLE).with_suffix(".md").read_text(encoding="utf-8")
        assert sorted(home.rglob("*")) == before
    finally:
        for path in before:
            path.chmod(path.stat().st_mode | 0o200)
