"""`reanova run`: Snakemake with our Snakefile, and with three of its pitfalls removed."""

import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NoReturn

from reanova.locations import ROOT

# Snakemake evaluates a resource as Python, so that the account 2024-11 would be 2013.
NAMED_RESOURCE = re.compile(r"((?:\w+:)?slurm_(?:account|partition|qos)=)([\w.,-]+)")


def snakemake_arguments(arguments: Sequence[str]) -> list[str]:
    """Set the targets that follow --config apart from it, and quote SLURM's names."""
    targets: list[str] = []
    rest: list[str] = []
    is_config = False
    for argument in arguments:
        if argument.startswith("-"):
            is_config = argument in ("--config", "-C")
        elif is_config and not re.match(r"[\w-]+=", argument):
            targets.append(argument)
            continue
        named = NAMED_RESOURCE.fullmatch(argument)
        rest.append(f"{named[1]}'{named[2]}'" if named else argument)
    if targets and "--" not in rest:
        rest.append("--")
    return [*rest, *targets]


def run(arguments: Sequence[str]) -> NoReturn:
    """Let Snakemake take this process's place, so that signals reach it directly.

    A process that was started for something else, such as a notebook's kernel, must live on, and gets a child.
    """
    environment = dict(os.environ)
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111 (never raises)
    try:
        cache.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=cache).close()
    except OSError:  # Snakemake cannot start without a cache folder
        environment["XDG_CACHE_HOME"] = tempfile.mkdtemp(prefix="reanova-")
    command = [sys.executable, "-P", "-m", "snakemake", f"--snakefile={ROOT / 'Snakefile'}"]
    command += snakemake_arguments(arguments)
    if sys.orig_argv[-len(arguments) - 1 :] == ["run", *arguments]:
        os.execve(sys.executable, command, environment)
    sys.exit(_run_as_child(command, environment))


def _run_as_child(command: Sequence[str], environment: Mapping[str, str]) -> int:
    """Return the command's exit status. Its output goes through `sys.stdout`, which is what a notebook shows."""
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, errors="replace"
    ) as child:
        try:
            _relay(child)
        except KeyboardInterrupt:  # it reaches the whole process group, so Snakemake is now stopping its jobs
            _relay(child)
            raise
    return child.returncode


def _relay(child: subprocess.Popen[str]) -> None:
    for line in child.stdout or ():
        print(line, end="", flush=True)
