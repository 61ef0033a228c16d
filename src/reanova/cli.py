"""The `reanova` command. It imports little until it knows what is asked, so that help comes at once."""

import argparse
import os
import sys
from pathlib import Path
from typing import NoReturn

import reanova
from reanova.errors import InputError
from reanova.locations import ROOT


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="reanova", description="Replicate and audit five Monte Carlo papers on ANOVA."
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    commands.add_parser(
        "run", help="run the workflow in this folder; the arguments go to Snakemake, as in: run --cores all"
    )
    commands.add_parser("path", help="print the folder that holds the Snakefile, the config and the SLURM profile")
    audit = commands.add_parser("audit", help="print the findings of a finished run; piped, every deviating cell")
    audit.add_argument("paper", nargs="?", metavar="PAPER", help="such as hartung, or the name of a study")
    audit.add_argument("item", nargs="?", metavar="ITEM", help="such as table_16")
    audit.add_argument("--directory", type=Path, default=Path(), metavar="DIR", help="the folder of the run")
    instead = audit.add_mutually_exclusive_group()
    instead.add_argument(
        "--check",
        action="store_true",
        help="exit 1 if a cell deviates beyond chance without an entry, or a reading no longer fits",
    )
    instead.add_argument("--summary", action="store_true", help="print the counts, as in reports/README.md")
    diff = commands.add_parser("diff", help="compare two runs; exit 1 if they differ beyond Monte Carlo error")
    diff.add_argument("first", type=Path, metavar="A", help="a run's folder, or its cells.csv")
    diff.add_argument("second", type=Path, metavar="B", help="likewise")
    return parser


def _run(arguments: list[str]) -> NoReturn:
    # Snakemake takes this process's place, so that signals reach it directly.
    os.execv(
        sys.executable,
        [sys.executable, "-P", "-m", "snakemake", f"--snakefile={ROOT / 'Snakefile'}", *arguments],
    )


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:
        _run(arguments[1:])
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.version:
        print(f"reanova {reanova.__version__}")
    elif options.command == "path":
        print(ROOT)
    elif options.command:
        try:
            text, has_passed = _audit(options) if options.command == "audit" else _diff(options)
        except InputError as error:
            print(f"reanova: {error}", file=sys.stderr)
            return 2
        _show(text)
        return 0 if has_passed else 1
    else:
        parser.print_help()
    return 0


def _audit(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.report import pages, terminal
    from reanova.workflow.finished_run import FinishedRun

    run = FinishedRun(options.directory, options.paper, options.item)
    if options.check:
        return run.check()
    if options.summary:
        return pages.summary(run.findings), True
    return (terminal.audit if sys.stdout.isatty() else pages.deviations)(run.findings, run.item), True


def _diff(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.audit.diff import difference, read_results
    from reanova.report import terminal

    found = difference(read_results(options.first), read_results(options.second))
    return terminal.difference(found), found.is_chance


def _show(text: str) -> None:
    try:
        sys.stdout.buffer.write(text.encode())
        sys.stdout.flush()
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
