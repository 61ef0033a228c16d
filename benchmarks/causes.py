"""How often the search for causes is right, silent and wrong on made-up tables, and what it costs."""

import os
import shutil
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from itertools import cycle, islice
from pathlib import Path

from measuring import report
from workflows import snakemake

from reanova import papers
from reanova.locations import ROOT
from reanova.report.explanation import in_sentences

sys.path.append(str(ROOT / "tests"))
from made_up_tables import IN_METHOD, IN_TABLE, SLIPS, UNLISTED, write_study
from searching import searched

# The rules of the search were settled on the tables of seeds 1 to 3, so its record is taken on others.
SEED = int(os.environ.get("SEED", "4"))
PLANTED = {
    "no fault": [[]] * 15,
    "one slip": [[slip] for slip in SLIPS * 5],
    "two slips": [list(pair) for pair in islice(zip(cycle(IN_METHOD), cycle([*IN_TABLE, "smaller_run"])), 15)],
    "a fault that is not on the list": [[fault] for fault in UNLISTED * 5],
}
RESULTS = ("unnoticed", "right", "partly right", "silent", "wrong")


def result_of(number: int, faults: list[str]) -> str:
    """Search one table. A cause is wrong unless it was planted, or is said to fit no better than one that was."""
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        truth = write_study(Path("config/studies"), "made_up", faults, [SEED, number])
        search = searched("made_up")

    def is_planted(cause: str, instead: str) -> bool:
        return cause in truth and truth[cause] in ("", instead)

    # Two tests can be the same test, as Welch's and Brown and Forsythe's are for two groups.
    named = {
        x.cause
        for found in search.found
        for x in (found, *found.alike)
        if x.cause == found.cause and is_planted(*x[:2])
    }
    if not all(any(is_planted(x.cause, x.instead) for x in (found, *found.alike)) for found in search.found):
        result = "wrong"
    elif not search.judge.at_start:
        return "unnoticed"
    else:
        result = "silent" if not named else "right" if named == truth.keys() else "partly right"
    if result != "right" and (truth or result == "wrong"):
        print(f"Table {number}, {truth or faults}: {result}.", *in_sentences(search), sep="\n  ", file=sys.stderr)
    return result


def record() -> None:
    kinds, faults = zip(*((kind, each) for kind, tables in PLANTED.items() for each in tables))
    with ProcessPoolExecutor() as pool:
        results = Counter(zip(kinds, pool.map(result_of, range(len(faults)), faults)))
    for kind, tables in PLANTED.items():
        counts = ", ".join(f"{results[kind, x]} {x}" for x in RESULTS if results[kind, x])
        print(f"| The search in {len(tables)} tables with {kind} | {counts} | |", flush=True)
    noticed = len(PLANTED["one slip"]) - results["one slip", "unnoticed"]
    report("The share of noticed single slips that it names", [results["one slip", "right"] / noticed], "0.9 or more")
    wrong = sum(results[kind, "wrong"] for kind in PLANTED)
    report("The share of all tables with a wrong cause", [wrong / len(faults)], "0.02 or less")


def cost() -> None:
    """Time the search through the workflow on two cores, from nothing, with an empty kernel cache at first."""
    with tempfile.TemporaryDirectory() as temporary:
        base = Path(temporary)
        shutil.copytree(ROOT / "tests/audit/slips", base / "config/studies")
        names = {"studies/fault_df": "30 or less", "studies/variances_as_sds": "30 or less"}
        for name, target in (names | dict.fromkeys(papers.KEYS, "the default run's or less")).items():
            usage = snakemake(ROOT, base, base / "cache", 2, f"reports/{name}/causes.csv")
            print(
                f"| Seconds to explain {name} | {usage.wall:.0f}, in {usage.peak_mib:.0f} MiB | {target} |", flush=True
            )
