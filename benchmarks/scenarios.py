"""These benchmarks time one scenario through `reanova.simulate`, taking turns with its peers."""

import shutil
import time
from collections.abc import Sequence
from functools import partial
from itertools import product
from statistics import median

from measuring import best_chunk, cpu_seconds, fastest_chunk, report, require_same_rates
from peers import floor, numpy_summary_rates, r_loop, scipy_rates

import reanova
from reanova.simulation.scenarios import scenario
from reanova.simulation.workers import available_cores

REPEATS = 9
OURS, SCIPY, R = 500_000, 100_000, 1_000


def compare(label: str, sizes: Sequence[int], procedures: Sequence[str], targets: dict[str, str]) -> None:
    setting = scenario("normal", sizes)
    chunk = best_chunk(setting, procedures)
    has_r = "R" in targets and shutil.which("Rscript")
    rates = reanova.simulate(sizes, procedures=procedures, replications=OURS)["rate"].tolist()
    require_same_rates("SciPy", rates, OURS, scipy_rates(setting, procedures, SCIPY, chunk), SCIPY)
    if has_r:
        require_same_rates("R", rates, OURS, r_loop(sizes, 10 * R)[1], 10 * R)

    times: dict[str, list[float]] = {"ours": [], "SciPy": [], "floor": [], "R": []}
    for _ in range(REPEATS):
        times["SciPy"].append(cpu_seconds(lambda: scipy_rates(setting, procedures, SCIPY, chunk)) / SCIPY)
        times["ours"].append(
            cpu_seconds(lambda: reanova.simulate(sizes, procedures=procedures, replications=OURS)) / OURS
        )
        times["floor"].append(cpu_seconds(lambda: floor(sizes, OURS)) / OURS)
        if has_r:
            times["R"].append(r_loop(sizes, R)[0] / R)
    for peer, target in targets.items():
        if not times[peer]:
            print(f"| {label}: {peer} is not installed | | {target} |")
        elif peer == "floor":
            report(
                f"{label}: our time over the {peer}'s",
                [a / b for a, b in zip(times["ours"], times[peer])],
                target,
            )
        else:
            report(
                f"{label}: {peer}'s time over ours",
                [b / a for a, b in zip(times["ours"], times[peer])],
                target,
            )
    each = ", ".join(f"{peer} {median(seconds) * 1e6:,.2f}" for peer, seconds in times.items() if seconds)
    print(f"| {label}: microseconds per data set (SciPy in chunks of {chunk:,}) | {each} | |")


def compare_summaries() -> None:
    """Time F and Welch with `draws="summaries"` against NumPy that also draws only means and variances."""
    sizes, count = (20, 40, 80), 1_000_000
    label = "F and Welch from summaries, 20:40:80"
    chunk = fastest_chunk(partial(numpy_summary_rates, sizes, 200_000))
    ours = partial(reanova.simulate, sizes, replications=count, draws="summaries")
    theirs = partial(numpy_summary_rates, sizes, count, chunk)
    require_same_rates("NumPy", ours()["rate"].tolist(), count, theirs(), count)
    pairs = [(cpu_seconds(ours), cpu_seconds(theirs)) for _ in range(REPEATS)]
    report(f"{label}: NumPy's time over ours", [b / a for a, b in pairs], "1.2 or more")
    our_time, their_time = (median(seconds) / count * 1e6 for seconds in zip(*pairs))
    each = f"ours {our_time:.3f}, NumPy {their_time:.3f}"
    print(f"| {label}: microseconds per data set (NumPy in chunks of {chunk:,}) | {each} | |")


def compare_workers(label: str, sizes: Sequence[int], procedures: Sequence[str], replications: int) -> None:
    """Time one worker against two by the clock, which is what workers save. The machine must be otherwise idle."""
    label, target = f"{label}: the time of one worker over that of two", "1.7 or more"
    if available_cores() < 2:
        print(f"| {label} | there is only one core | {target} |")
        return
    reanova.simulate(sizes, procedures=procedures, replications=100)
    ratios = []
    for _ in range(5):
        seconds, rates = [], []
        for workers in (1, 2):
            start = time.perf_counter()
            rates.append(reanova.simulate(sizes, procedures=procedures, replications=replications, workers=workers))
            seconds.append(time.perf_counter() - start)
        if not rates[0].equals(rates[1]):
            raise SystemExit(f"{label}: the rates differ, so no time is compared.")
        ratios.append(seconds[0] / seconds[1])
    report(label, ratios, target)


def time_advice() -> None:
    """Time `advise` for six groups and 500 observations, once its kernels are compiled."""
    sizes = [40, 60, 80, 90, 110, 120]
    for compare, shape in product(("means", "variances"), ("skewed", "heavy")):
        advise = partial(reanova.advise, sizes, shape, compare=compare)
        advise()
        report(f"advise for {compare}, {shape} data: seconds", [cpu_seconds(advise) for _ in range(3)], "about 5")


def run() -> None:
    targets = {"SciPy": "5 or more", "R": "800 or more", "floor": "1.3 or less"}
    compare("F and Welch, 20:40:80", (20, 40, 80), ("anova_f", "welch"), targets)
    compare_summaries()
    compare(
        "Bartlett and median Levene, 4:10:18:22",
        (4, 10, 18, 22),
        ("bartlett", "levene_median"),
        {"SciPy": "4 or more"},
    )
    compare("Kruskal-Wallis, 4:10:18:22", (4, 10, 18, 22), ("kruskal_wallis",), {"SciPy": "3 or more"})
    compare("Fligner-Killeen, 4:10:18:22", (4, 10, 18, 22), ("fligner_killeen",), {"SciPy": "3 or more"})
    compare("O'Brien, 4:10:18:22", (4, 10, 18, 22), ("obrien",), {"SciPy": "3 or more"})
    compare("Trimmed Welch, 20:40", (20, 40), ("welch_trimmed",), {"SciPy": "3 or more"})  # SciPy's takes two groups
    compare_workers("F and Welch, 20:40:80", (20, 40, 80), ("anova_f", "welch"), 4_000_000)
