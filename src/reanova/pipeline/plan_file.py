"""plan.json: the settings of a paper's or a study's run, and a digest of all that decides its reports.

Snakemake follows no imports and trusts modification times. So every report has this file among its inputs, and the
file is rewritten whenever its content would differ.
"""

import json
from pathlib import Path
from typing import Any

from reanova.errors import InputError
from reanova.pipeline.plan import Plan, plan
from reanova.pipeline.settings import Settings


def content_of(planned: Plan) -> dict[str, Any]:
    """Return what the file holds for a plan."""
    settings = planned.settings
    return {
        "name": planned.name,
        "seed": planned.run.seed,
        "replications": planned.run.replications,
        "supplement": str(settings.delacre_supplement) if planned.has_supplement else None,
        "results": str(settings.results),
        "digest_of_libraries": settings.software,
        "digest_of_published_values": planned.sources,
        "digest_of_everything": planned.identity,
    }


def read_plan(path: Path, allows_edits: bool = False) -> Plan:
    """Plan the run again in a job, and make sure that it is the one that Snakemake planned."""
    content = json.loads(path.read_bytes())
    settings = Settings(
        content["seed"],
        content["replications"],
        delacre_supplement=content["supplement"] and Path(content["supplement"]),
        overrides=("seed", "replications"),
        software=content["digest_of_libraries"],
    )
    planned = plan(content["name"], settings)
    if planned.identity != content["digest_of_everything"] and not allows_edits:
        raise InputError(f"The code or the published values of {planned.name} changed during this run. Run again.")
    return planned
