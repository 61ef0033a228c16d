"""plan.json: the settings of a paper's or a study's run, and a digest of all that decides its reports.

Snakemake follows no imports and trusts modification times. So every report has this file among its inputs, and the
file is rewritten whenever its content would differ.
"""

import json
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from reanova.errors import InputError
from reanova.pipeline import store
from reanova.pipeline.plan import Plan, plan
from reanova.pipeline.settings import Settings


def new_text(planned: Plan, path: Path, reports: Path) -> str:
    """Return what to write to the file, or nothing if it is to stay as it is."""
    content: dict[str, Any] = {
        "name": planned.name,
        "seed": planned.run.seed,
        "replications": planned.run.replications,
        "supplement": planned.supplement and str(planned.supplement),
        "results": str(planned.settings.results),
        "digest_of_libraries": planned.settings.software,
        "digest_of_everything": planned.identity,
    }
    with suppress(OSError, ValueError, AttributeError):  # missing or damaged
        if content.items() <= json.loads(path.read_bytes()).items():
            if not _hides_bad_findings(planned, path, reports):
                return ""
            content["written_again"] = time.time()  # Snakemake overlooks a newer file with the same content
    return json.dumps(content, indent=2) + "\n"


def _hides_bad_findings(planned: Plan, path: Path, reports: Path) -> bool:
    """Tell whether the findings are missing, damaged or another plan's, while Snakemake would rebuild nothing."""
    findings = path.with_name(store.FINDINGS)
    made_of_them = [findings, reports / planned.name / "index.html", reports / planned.name / "cells.csv"]
    if planned.name in planned.settings.papers:
        made_of_them.append(reports / "cells.csv")
    if not any(x.exists() and x.stat().st_mtime_ns >= path.stat().st_mtime_ns for x in made_of_them):
        return False
    with suppress(InputError):
        return bool(store.load_record(findings).get("plan") != planned.identity)
    return True


def read_plan(path: Path, allows_edits: bool = False) -> Plan:
    """Plan the run again in a job, and make sure that it is the one that Snakemake planned."""
    content = json.loads(path.read_bytes())
    settings = Settings(
        content["seed"],
        content["replications"],
        delacre_supplement=content["supplement"] and Path(content["supplement"]),
        overrides=("seed", "replications"),
        software=content["digest_of_libraries"],
        results=Path(content["results"]),
    )
    planned = plan(content["name"], settings)
    if not allows_edits and planned.identity != content["digest_of_everything"]:
        raise InputError(f"The code or the published values of {planned.name} changed during this run. Run again.")
    return planned
