"""Whole runs through Snakemake, against SciPy on a sample of Delacre's scenarios."""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from measuring import best_chunk, cpu_seconds, report, require_same_rates
from peers import scipy_rates

from reanova.files import read_csv
from reanova.locations import ROOT
from reanova.papers.delacre.design import HEADS, SETTINGS

REPEATS = 2
SAMPLED_SCENARIOS, SAMPLED_REPLICATIONS = 96, 10_000
DELACRE = "reports/delacre/scenarios.csv"
PROCEDURES = list(HEADS.values())


class Usage(NamedTuple):
    cpu: float
    wall: float
    peak_mib: float  # of any one process
    simulation_seconds: dict[str, float]  # by paper
    simulation_peak_mib: float


def snakemake(folder: Path, cache: Path, cores: int, *arguments: str) -> Usage:
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "-s",
        str(ROOT / "Snakefile"),
        "-d",
        str(folder),
        "-c",
        str(cores),
    ]
    start = time.perf_counter()
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen([*command, *arguments], env=os.environ | {"NUMBA_CACHE_DIR": str(cache)}, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            log.seek(0)
            raise SystemExit(log.read())
    wall = time.perf_counter() - start
    seconds: dict[str, float] = {}
    peak = 0.0
    for path in folder.glob("results/*/timings/*.tsv"):
        timing = dict(zip(*(line.split("\t") for line in path.read_text().splitlines())))
        seconds[path.parts[-3]] = seconds.get(path.parts[-3], 0) + float(timing["s"])
        peak = max(peak, float(timing["max_rss"]))
    return Usage(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss / 1024, seconds, peak)


class SciPySample:
    """A simple random sample of the scenarios, scaled up to all of them at 1,000,000 replications."""

    def __init__(self) -> None:
        self.indices = random.Random(1).sample(range(len(SETTINGS)), SAMPLED_SCENARIOS)
        typical = sorted((SETTINGS[i].actual for i in self.indices), key=lambda x: sum(x.sizes))[SAMPLED_SCENARIOS // 2]
        self.chunk = best_chunk(typical, PROCEDURES)
        self.rates: dict[int, list[float]] = {}

    def seconds_for_all(self) -> float:
        def work() -> None:
            for i in self.indices:
                self.rates[i] = scipy_rates(SETTINGS[i].actual, PROCEDURES, SAMPLED_REPLICATIONS, self.chunk, seed=i)

        return cpu_seconds(work) * len(SETTINGS) / SAMPLED_SCENARIOS * 1_000_000 / SAMPLED_REPLICATIONS

    def check(self, rows: Sequence[dict[str, str]]) -> None:
        for i, rates in self.rates.items():
            ours = [float(row["rate"]) for row in rows[3 * i : 3 * i + 3]]
            require_same_rates(f"SciPy on {SETTINGS[i]}", ours, 1_000_000, rates, SAMPLED_REPLICATIONS)


def run() -> None:
    sample = SciPySample()
    with tempfile.TemporaryDirectory() as temporary:
        base = Path(temporary)
        cache = base / "cache"
        # A shared machine's speed drifts, so SciPy is timed before and after each of our runs.
        scipy = [sample.seconds_for_all()]
        cold = snakemake(base / "cold", cache, 2)
        scipy.append(sample.seconds_for_all())
        sample.check(read_csv(base / "cold" / DELACRE))
        report(
            "Cold default run: SciPy's time for Delacre alone over ours",
            [fmean(scipy) / cold.cpu],
            "50 or more",
        )
        report("Cold default run on two cores: CPU time over wall time", [cold.cpu / cold.wall], "1.8 or more")
        report("Cold default run: the largest process, in MiB", [cold.peak_mib], "1,024 or less")
        each = ", ".join(f"{key} {seconds:.0f}" for key, seconds in sorted(cold.simulation_seconds.items()))
        print(f"| Cold default run: seconds | wall {cold.wall:.0f}, CPU {cold.cpu:.0f}; simulating {each} | |")

        ratios, full = [], []
        for repeat in range(REPEATS):
            full.append(snakemake(base / f"delacre {repeat}", cache, 1, DELACRE))
            scipy.append(sample.seconds_for_all())
            ratios.append(fmean(scipy[-2:]) / full[-1].cpu)
        report("Delacre through Snakemake: SciPy's time over ours", ratios, "250 or more")
        print(f"| Delacre: CPU seconds | ours {fmean(x.cpu for x in full):.0f}, SciPy {fmean(scipy):,.0f} | |")

        tenth = snakemake(base / "tenth", cache, 1, DELACRE, "--config", "replications=100000")
        growth = [usage.simulation_seconds["delacre"] / tenth.simulation_seconds["delacre"] for usage in full]
        report("Delacre at ten times the replications: simulation time", growth, "11 or less")
        memory = [usage.simulation_peak_mib / tenth.simulation_peak_mib for usage in full]
        report("Delacre at ten times the replications: peak memory", memory, "1.2 or less")

        small = snakemake(base / "small", base / "empty cache", 1, "reports/hartung/table_03.md")
        print(f"| One small table from nothing: seconds | {small.wall:.0f} | about 20 |")
