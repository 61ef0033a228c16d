"""Which run made each file. A folder can hold files of several runs, and its pages must then say so."""

import json
import os
import re
import time
from collections.abc import Mapping, Sequence
from pathlib import Path

from reanova import files
from reanova.locations import digest
from reanova.toolkit import cross_design

NOTICE = (
    '<p class="warning" id="mixed" role="note"><strong>This folder mixes runs.</strong> This page, or a file that it '
    "links to, was made before other settings, code or published values were run. Build the page again.</p>"
)


def record(plan_file: Path, outputs: Sequence[Path]) -> None:
    """Note the plan behind a job's outputs."""
    plan = json.loads(plan_file.read_bytes())
    _write(plan["results"], outputs, {plan["name"]: plan["digest_of_everything"]})


def record_joint(plan_files: Sequence[Path], outputs: Sequence[Path]) -> None:
    """Note the plans behind outputs that bring papers together, for which the choice of papers matters too."""
    plans = [json.loads(path.read_bytes()) for path in plan_files]
    runs = {plan["name"]: plan["digest_of_everything"] for plan in plans}
    of_papers = {name: identity for name, identity in runs.items() if name != cross_design.KEY}
    _write(plans[0]["results"], outputs, {**runs, "": digest(of_papers)})


def _write(results: str, outputs: Sequence[Path], runs: Mapping[str, str]) -> None:
    entry = {"time": time.time(), "outputs": [path.as_posix() for path in outputs], "runs": runs}
    files.write(Path(results, "ledger", f"{digest(outputs[0])}.json"), json.dumps(entry))


def is_current(folder: Path) -> dict[Path, bool]:
    """Tell for each known file in a working folder whether the latest run of its papers made it."""
    entries = []
    for path in folder.glob("results/ledger/*.json"):
        try:
            entries.append(json.loads(path.read_bytes()))
        except ValueError:  # damaged, so its files are unknown
            continue
    latest: dict[str, str] = {}
    runs_behind: dict[Path, dict[str, str]] = {}
    for entry in sorted(entries, key=lambda entry: entry["time"]):
        latest |= entry["runs"]
        runs_behind |= dict.fromkeys(map(Path, entry["outputs"]), entry["runs"])
    return {path: runs.items() <= latest.items() for path, runs in runs_behind.items() if (folder / path).exists()}


def mark_mixed_pages() -> list[Path]:
    """Put a notice on each page that no longer belongs with the files around it, and return those pages."""
    known, mixed = is_current(Path()), []
    for page in sorted(Path("reports").glob("**/index.html")):
        has_studies = "studies" in page.parts
        around = [known[x] for x in known if page.parent in x.parents and has_studies == ("studies" in x.parts)]
        before = page.read_text(encoding="utf-8", errors="replace")
        after = re.sub('<p class="warning" id="mixed".*?</p>', "", before)
        if around and not (known.get(page) and all(around)):
            after = after.replace("<body>", f"<body>{NOTICE}", 1)
            mixed.append(page)
        if after != before:
            times = page.stat()
            files.write(page, after)
            os.utime(page, ns=(times.st_atime_ns, times.st_mtime_ns))  # so that the page does not look rebuilt
    return mixed
