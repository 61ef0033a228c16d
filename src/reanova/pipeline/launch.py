"""What the Snakefile does before any job: read the settings, and write the plans under results/.

This module and console.py read attributes of Snakemake's `workflow` that it does not document, which is why
pyproject.toml caps its version.
"""

import fcntl
import gc
import json
import os
import re
import shlex
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from snakemake.io import local

from reanova import files, papers
from reanova.audit.register import read_register, register_path
from reanova.errors import InputError
from reanova.locations import ROOT, digest
from reanova.pipeline import plan_file, store
from reanova.pipeline.plan import plan
from reanova.pipeline.settings import from_config, read_config
from reanova.pipeline.targets import JOINT, plans_behind

# Snakemake's options under which it builds nothing.
LOOKING = re.compile(
    r"touch|lint|(d3)?dag|(rule|file)graph|(detailed_)?summary|list_.*|delete_.*|cleanup_.*|unlock"
    "|print_compilation|conda_(create_envs_only|cleanup_envs)|containerize|archive|generate_unit_tests"
)
# The rules of base.smk, and the endings of the names that derive from each.
BASE_RULES = {
    "base_simulate": ("_simulate",),
    "base_build_table": ("_build_table", "_build_joint_tables"),
    "base_draw_figure": ("_draw_chart", "_draw_diagram"),
}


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
    """The command that runs a step with this workflow's own reanova.

    It is no string, since Snakemake would record that as a parameter, and a moved environment would rerun every job.
    """

    python: str

    def __str__(self) -> str:
        return shlex.join([self.python, "-P", str(ROOT / "workflow/scripts/run_module.py"), "reanova.pipeline.steps"])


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
        self._reports = Path(workflow.modifier.modify_path("reports/"))
        self._written: dict[str, Path] = {}
        _add_base_rules(workflow.modifier)
        self.python_command = PythonCommand("python" if uses_conda else sys.executable)
        # By default glibc hands each block's arrays back to the system, and faulting them in costs a fifth of a job.
        os.environ.setdefault("MALLOC_MMAP_THRESHOLD_", str(32 << 20))
        os.environ.setdefault("MALLOC_TRIM_THRESHOLD_", str(512 << 20))

    def write_plans(self) -> None:
        """Bring plan.json up to date for each paper or study that the targets need, and keep other runs out.

        A file is written only if it would differ, so its time is that of the last change. A run that builds nothing,
        such as a dry run, leaves it alone and gets a temporary copy, which shows what a real run would rebuild.
        """
        if not self._workflow.is_main_process:  # a job on a cluster reads the Snakefile again
            return
        options = _command_line()
        is_looking = self._workflow.output_settings.dryrun or any(options[x] for x in options if LOOKING.fullmatch(x))
        is_looking = is_looking or options.get("executor") in ("dryrun", "touch")
        is_looking = is_looking or (options.get("report") and not options.get("report_after_run"))
        with brief_errors():
            for name in dict.fromkeys(self._needed(options)):
                path = self._written[name] = self._path(name)
                if not is_looking:
                    _lock(path.parent.absolute())
                if text := self._new_text(name, path):
                    if is_looking:
                        self._written[name] = Path(self._drafts.name, name, path.name)
                    files.write(self._written[name], text)

    def written(self, name: str) -> str:
        """Name the file that `write_plans` wrote for a paper or a study, or its temporary copy."""
        if self._workflow.is_main_process and name not in self._written:
            _ = plan(name, self.settings).identity  # which names the fault, if it is a faulty study
            raise InputError(f"No plan was written for {name}. Name one of its files as a target on the command line.")
        with_its_prefix: str = local(str(self._written.get(name) or self._path(name)))
        return with_its_prefix

    def choice_of_papers(self, wildcards: object) -> str:
        """Name the record of the papers that the joint files cover, so that another choice rebuilds those."""
        return self.written(JOINT)

    def _path(self, name: str) -> Path:
        return self.settings.results / name / ("papers.json" if name == JOINT else "plan.json")

    def _needed(self, options: Mapping[str, Any]) -> Iterator[str]:
        if self.is_main and options:
            forced = [target for option in ("forcerun", "until", "prioritize") for target in options[option] or ()]
            yield from plans_behind([*(options["targets"] or ["all"]), *forced], self._workflow.rules, self.settings)
            return
        # Another workflow, or a program, may ask for any file.
        from reanova.toolkit.studies.study import study_files

        yield from (JOINT, *papers.KEYS, store.CROSS_DESIGN)
        for name in study_files():
            with suppress(InputError):  # it is raised again if that study is asked for
                _ = plan(f"studies/{name}", self.settings).identity
                yield f"studies/{name}"

    def _new_text(self, name: str, path: Path) -> str:
        if name == JOINT:
            text = json.dumps(self.settings.papers)
            return "" if path.exists() and path.read_bytes() == text.encode() else text
        if name in papers.KEYS:
            read_register(register_path(name))  # against its schema, which the jobs can then skip
        return plan_file.new_text(plan(name, self.settings), path, self._reports)

    @cached_property
    def _drafts(self) -> tempfile.TemporaryDirectory[str]:
        return tempfile.TemporaryDirectory(prefix="reanova-dry-run-")


def _add_base_rules(module: Any) -> None:
    """Where a workflow picks some of our rules by name, pick their base rules too, which Snakemake would miss."""
    picked = getattr(module, "rule_whitelist", None) or ()
    if bases := {base for base, endings in BASE_RULES.items() for name in picked if name.endswith(endings)}:
        module.rule_whitelist = {*picked, *bases}
        module.allow_rule_overwrite = True  # under `use rule ... as NAME`, the base has that name first


def _command_line() -> dict[str, Any]:
    """Parse Snakemake's options again, since it tells a Snakefile nothing of its targets while that is read."""
    cli = sys.modules.get("snakemake.cli")
    return vars(cli.get_argument_parser().parse_known_args()[0]) if cli and "snakemake" in sys.argv[0] else {}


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
