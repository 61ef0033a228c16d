"""What the Snakefile does before any job: read the settings, and prepare the jobs' environment."""

import os
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from reanova.errors import InputError
from reanova.locations import ROOT, digest
from reanova.workflow import store
from reanova.workflow.rule_inputs import Wiring
from reanova.workflow.settings import from_config, read_config


@contextmanager
def brief_errors() -> Iterator[None]:
    """Bad input ends the run with its message alone."""
    try:
        yield
    except InputError as error:
        print(f"reanova: {error}", file=sys.stderr)
        raise SystemExit(1) from None


def is_main(workflow: Any) -> bool:
    """Whether the user started our Snakefile, and not another that uses it as a module."""
    return Path(workflow.main_snakefile).resolve() == (ROOT / "Snakefile").resolve()


def launch(workflow: Any, config: Mapping[str, Any]) -> Wiring:
    """The wiring of the chosen papers."""
    files = [Path(workflow.workdir_init, file) for file in workflow.overwrite_configfiles or ()]
    with brief_errors():
        settings = from_config(read_config(config, files, sys.argv, not is_main(workflow)), Path(workflow.workdir_init))
    uses_conda = any(method.name == "CONDA" for method in workflow.deployment_settings.deployment_method)
    software = (ROOT / "workflow" / "envs" / "jobs.yaml").read_bytes() if uses_conda else store.versions()
    overrides = tuple(key for key in ("seed", "replications") if key in config)
    # By default glibc hands each block's arrays back to the system, and faulting them in again costs a fifth of a job.
    os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(32 << 20))
    os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(512 << 20))
    return Wiring(settings.papers, replace(settings, overrides=overrides, software=digest(software)), uses_conda)


def one_of(names: Iterable[str]) -> str:
    """A wildcard constraint. With no names it matches nothing."""
    return "|".join(map(re.escape, names)) or "(?!)"
