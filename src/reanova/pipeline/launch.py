"""What the Snakefile does before any job: read the settings, and record them under results/.

This module and console.py read attributes of Snakemake's `workflow` that it does not document, which is why
pyproject.toml caps its version.
"""

import fcntl
import gc
import json
import os
import shlex
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from snakemake.io import local

from reanova import files
from reanova.errors import InputError
from reanova.locations import ROOT, digest
from reanova.pipeline import store
from reanova.pipeline.settings import from_config, read_config


@contextmanager
def brief_errors() -> Iterator[None]:
    """End the run with the message alone, if the input is bad."""
    try:
        yield
    except InputError as error:
        print(f"reanova: {error}", file=sys.stderr)
        raise SystemExit(1) from None


@dataclass(frozen=True)
class PythonCommand:
    """The command that runs a module with this workflow's own reanova.

    It is no string, since Snakemake would record that as a parameter, and a moved environment would rerun every job.
    """

    python: str

    def __str__(self) -> str:
        return shlex.join([self.python, "-P", str(ROOT / "workflow/scripts/run_module.py")])


class Launch:
    """One start of Snakemake on our Snakefile, or on another that uses it as a module."""

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        gc.set_threshold(200_000)  # the papers' tables are many objects and little garbage
        self._workflow = workflow
        self.is_main = Path(workflow.main_snakefile).resolve() == (ROOT / "Snakefile").resolve()
        folder = Path(workflow.workdir_init)
        config_files = [folder / file for file in workflow.overwrite_configfiles or ()]
        with brief_errors():
            settings = from_config(read_config(config, config_files, sys.argv, not self.is_main), folder)
        uses_conda = any(method.name == "CONDA" for method in workflow.deployment_settings.deployment_method)
        self.settings = replace(
            settings,
            overrides=tuple(key for key in ("seed", "replications") if key in config),
            software=digest((ROOT / "workflow/envs/jobs.yaml").read_bytes() if uses_conda else store.versions()),
            results=Path(workflow.modifier.modify_path("results/")),  # with the prefix of a module
        )
        self.reports = Path(workflow.modifier.modify_path("reports/"))
        self.python_command = PythonCommand("python" if uses_conda else sys.executable)
        # By default glibc hands each block's arrays back to the system, and faulting them in costs a fifth of a job.
        os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(32 << 20))
        os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(512 << 20))

    def choice_of_papers(self, wildcards: object) -> str:
        """Record which papers the joint files cover, so that another choice rebuilds them."""
        return self.record("audit/papers.json", self.settings.papers)

    def record(self, name: str, content: object) -> str:
        """Keep a file under results/ equal to the content, and return the path that a rule takes as its input.

        The file is written only if it differs, so its time is that of the last change. A run that builds nothing,
        such as a dry run, leaves it alone and gets a temporary copy, which shows what a real run would rebuild.
        """
        path, text = self.settings.results / name, json.dumps(content, indent=2) + "\n"
        if self._workflow.is_main_process:  # and not a job on a cluster, which reads the Snakefile again
            with brief_errors():
                if self._workflow.execution_settings and not self._workflow.output_settings.dryrun:
                    _lock(path.parent.absolute())
                elif not _holds(path, text):
                    path = Path(self._drafts.name, name)
                if not _holds(path, text):
                    files.write(path, text)
        with_its_prefix: str = local(str(path))
        return with_its_prefix

    @cached_property
    def _drafts(self) -> tempfile.TemporaryDirectory[str]:
        return tempfile.TemporaryDirectory(prefix="reanova-dry-run-")


def _holds(path: Path, text: str) -> bool:
    return path.exists() and path.read_bytes() == text.encode()


@cache
def _lock(folder: Path) -> None:
    """Keep other runs out of a folder until this process ends, however it ends. It replaces Snakemake's own lock."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        fcntl.flock(os.open(folder / ".lock", os.O_WRONLY | os.O_CREAT, 0o666), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise InputError(
            f"{folder} cannot be locked, since another run is using it. Wait for that run, or use --directory."
        ) from None
    except OSError:  # a file system without locks; one that cannot be written fails with a message of its own
        return
