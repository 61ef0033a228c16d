"""These benchmarks time whole runs through Snakemake, beside the last release and beside runs of another size."""

import compileall
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path
from typing import NamedTuple

import psutil
from measuring import report

from reanova import papers
from reanova.files import read_csv
from reanova.locations import ROOT
from reanova.simulation.blocks import REPLICATIONS_PER_JOB

RELEASE = "9adce33"
DELACRE, SMALL_TABLE = "reports/delacre/scenarios.csv", "reports/hartung/table_03.md"
IDLE_JOB = "import sys\nopen(sys.argv[-1], 'w').close()\n"  # the last argument of both steps is their output


class Usage(NamedTuple):
    cpu: float
    own_cpu: float  # of Snakemake's process alone
    wall: float
    peak_mib: float  # of any one process


def snakemake(home: Path, folder: Path, cache: Path, cores: int, *arguments: str) -> Usage:
    folder.mkdir(parents=True, exist_ok=True)
    command = [sys.executable, "-m", "snakemake", "-s", str(home / "Snakefile"), "-c", str(cores), *arguments]
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen(command, cwd=folder, env=os.environ | {"NUMBA_CACHE_DIR": str(cache)}, stderr=log)
        os.waitid(os.P_PID, process.pid, os.WEXITED | os.WNOWAIT)
        own = psutil.Process(process.pid).cpu_times()
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            log.seek(0)
            raise SystemExit(log.read())
    cpu = usage.ru_utime + usage.ru_stime
    return Usage(cpu, own.user + own.system, time.perf_counter() - start, usage.ru_maxrss / 1024)


@contextmanager
def workplace() -> Iterator[tuple[Path, dict[str, Path]]]:
    """Provide a temporary folder, and the checkouts of the release and of today."""
    with tempfile.TemporaryDirectory() as temporary:
        release = Path(temporary, "release source")
        release.mkdir()
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
        subprocess.run(["tar", "-x", "-C", release], input=archive, check=True)
        for home in (release, ROOT):  # so that neither has bytecode which the other lacks
            compileall.compile_dir(home / "src", quiet=1)
        yield Path(temporary), {"release": release, "ours": ROOT}


def side_by_side(base: Path, homes: dict[str, Path], folder: str, cache: str, *arguments: str) -> list[Usage]:
    """Run the release and today's code at the same time, on a core each, so that a drift in speed hits both."""

    def one(name: str) -> Usage:
        return snakemake(homes[name], base / name / folder, base / name / cache, 1, *arguments)

    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(one, homes))


def largest_change(release: Path, ours: Path) -> float:
    """Find the largest change of any rate in the release's default run, in decisions per 100,000."""

    def rates(file: Path) -> dict[tuple[tuple[str, str], ...], float]:
        rows = read_csv(file)
        return {tuple(takewhile(lambda item: item[0] != "rate", row.items())): float(row["rate"]) for row in rows}

    files = [*(f"reports/{key}/scenarios.csv" for key in papers.KEYS), "reports/cross_design/rates.csv"]
    pairs = ((rates(release / file), rates(ours / file)) for file in files)
    return 1e5 * max(abs(rate - new[place]) for old, new in pairs for place, rate in old.items())


def against_the_release() -> None:
    with workplace() as (base, homes):
        old, new = side_by_side(base, homes, "cold", "cache")
        report("The whole default run, cold: CPU time over the release's", [new.cpu / old.cpu], "0.9 or less")
        print(f"| CPU seconds | release {old.cpu:.0f}; ours {new.cpu:.0f} | |", flush=True)
        report("The largest process: memory over the release's", [new.peak_mib / old.peak_mib], "1 or less")
        print(f"| MiB | release {old.peak_mib:.0f}; ours {new.peak_mib:.0f} | |", flush=True)
        change = largest_change(base / "release" / "cold", base / "ours" / "cold")
        report("The largest change of a rate, in 100,000", [change], "3 or less")


def the_tests() -> None:
    """Run `make test` of the release and of today at the same time, each with a cold cache and this environment."""

    def seconds(name: str) -> float:
        home = homes[name]
        if not (home / ".venv").exists():
            (home / ".venv").symlink_to(sys.prefix)
        variables = {"PYTHONPATH": str(home / "src"), "NUMBA_CACHE_DIR": str(base / name)}
        variables |= {"PYTEST_XDIST_AUTO_NUM_WORKERS": "1", "PYTEST_ADDOPTS": f"--basetemp={base / name}_tests"}
        make = ["make", "--assume-old=.venv/installed"]  # so that neither installs anything
        command = [*make, f"MAKE={' '.join(make)}", "test"]
        process = subprocess.Popen(command, cwd=home, env=os.environ | variables, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"make test fails in {home}.")
        return usage.ru_utime + usage.ru_stime

    with workplace() as (base, homes), ThreadPoolExecutor(2) as pool:
        old, new = pool.map(seconds, homes)
    report("make test: CPU time over the release's", [new / old], "0.7 or less")
    print(f"| CPU seconds | release {old:.0f}; ours {new:.0f} | |", flush=True)


def memory() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        base = Path(temporary)
        small, large = (
            snakemake(ROOT, base / count, base / "cache", 1, DELACRE, "--config", f"replications={count}")
            for count in ("1e5", "1e6")
        )
    report("Delacre at ten times the replications: peak memory", [large.peak_mib / small.peak_mib], "1.2 or less")


def first_call() -> None:
    """Time a new process up to its first result, with an empty kernel cache."""
    data = "[4.1, 5.3, 4.8], [6.2, 3.1, 7.9, 5.5], [5.2, 7.4, 6.1]"

    def seconds(code: str) -> float:
        with tempfile.TemporaryDirectory() as cache:
            process = subprocess.Popen([sys.executable, "-c", code], env=os.environ | {"NUMBA_CACHE_DIR": cache})
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            raise SystemExit(f"This failed: {code}")
        return usage.ru_utime + usage.ru_stime

    ours, scipy = f"import reanova; reanova.welch({data})", f"from scipy import stats; stats.f_oneway({data})"
    ratios = [seconds(ours) / seconds(scipy) for _ in range(7)]
    report("The first reanova.welch in a new process: CPU time over SciPy's first f_oneway", ratios, "1 or less")


def one_table() -> None:
    with workplace() as (base, homes):
        for label, flags in {"from nothing": (), "again with --force": ("--force",)}.items():
            runs = [side_by_side(base, homes, f"table {n}", f"cache {n}", SMALL_TABLE, *flags) for n in range(3)]
            report(f"One small table, {label}: over the release's", [b.cpu / a.cpu for a, b in runs], "1 or less")


def _growth(label: str, small: float, large: float, target: str) -> None:
    report(label, [large / small], target)
    print(f"| CPU seconds | {small:.1f} and {large:.1f} | |", flush=True)


def many_jobs() -> None:
    """Time Snakemake itself in a copy whose jobs only create their files, since the real ones would take days."""
    batches = sum(len(papers.load(key).batches) for key in papers.KEYS)
    parts = math.ceil(450 / batches)
    targets = [f"reports/{key}/scenarios.csv" for key in papers.KEYS]
    with tempfile.TemporaryDirectory() as temporary:
        base, seconds = Path(temporary), []
        for name in ("src", "workflow", "config", "profiles"):
            shutil.copytree(ROOT / name, base / name)
        shutil.copy(ROOT / "Snakefile", base)
        (base / "workflow/scripts/run_module.py").write_text(IDLE_JOB)
        for count in (parts, 4 * parts):
            config = ("--config", f"replications={count * REPLICATIONS_PER_JOB}")
            seconds.append(snakemake(base, base / f"run {count}", base, 2, *targets, *config).own_cpu)
    _growth(f"Snakemake's own process: {4 * parts * batches:,} jobs over {parts * batches}", *seconds, "about 4")


def many_scenarios() -> None:
    def study(variances: Sequence[int]) -> str:
        sizes, patterns = ", ".join(f"{n}:10:15" for n in range(4, 104)), ", ".join(f"{v}:1:1" for v in variances)
        return f"sizes: [{sizes}]\nvariances: [{patterns}]\nprocedures: [anova_f, welch]\nreplications: 10000\n"

    with tempfile.TemporaryDirectory() as temporary:
        base, seconds = Path(temporary), []
        (base / "config/studies").mkdir(parents=True)
        for name, patterns in {"warm": 1, "small": 10, "large": 100}.items():
            (base / f"config/studies/{name}.yaml").write_text(study(range(1, patterns + 1)))
            target = f"reports/studies/{name}/{'rates.csv' if name == 'warm' else 'index.html'}"
            seconds.append(snakemake(ROOT, base, base / "cache", 2, target).cpu)
    _growth("A study of 10,000 scenarios over one of 1,000", *seconds[1:], "11 or less")


PARTS = {
    "release": against_the_release,
    "table": one_table,
    "tests": the_tests,
    "first_call": first_call,
    "memory": memory,
    "jobs": many_jobs,
    "study": many_scenarios,
}
