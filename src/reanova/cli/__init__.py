"""The `reanova` command. It imports little until it knows what is asked, so that help comes at once."""

import argparse
import os
import re
import signal
import sys
import warnings
from pathlib import Path

import reanova
from reanova.errors import InputError
from reanova.locations import ROOT
from reanova.papers import KEYS

TARGETS = f"""\
targets of `reanova run --cores all`:
  (none)                           everything, ending in reports/index.html
  PAPER                            one paper, by its key: {", ".join(KEYS)}
  reports/hartung/table_03.md      one table (.md, .csv, .tex) or figure (.svg, .png, .pdf)
  audit                            the verdicts, without any figure
  reports/studies/NAME/index.html  your own study, from config/studies/NAME.yaml"""
OPTIONS = """\
usual options:
  --config replications=1000  a rough run; the other keys are seed, papers and delacre_supplement
  --directory DIR             put every output under DIR
  --dry-run, --verbose        show each job
Any other option goes to Snakemake: see `snakemake --help`."""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="reanova",
        description="Replicate and audit Monte Carlo papers on ANOVA.",
        epilog=TARGETS,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    commands.add_parser(
        "run", help="run the workflow in this folder; the arguments go to Snakemake, as in: run --cores all"
    )
    commands.add_parser("path", help="print the folder that holds the Snakefile, the config and the SLURM profile")
    audit = commands.add_parser("audit", help="print the findings of a finished run; piped, every deviating cell")
    audit.add_argument("paper", nargs="?", metavar="PAPER", help="such as hartung, or the name of a study")
    audit.add_argument("item", nargs="?", metavar="ITEM", help="a table or figure, such as XVI, 4 or table_16")
    audit.add_argument("--directory", type=Path, default=Path(), metavar="DIR", help="the folder of the run")
    instead = audit.add_mutually_exclusive_group()
    instead.add_argument(
        "--check",
        action="store_true",
        help="exit 1 if the audit is outdated or mixes runs, if a value deviates beyond chance with no registered "
        "cause, or if a cause no longer fits",
    )
    instead.add_argument("--summary", action="store_true", help="print the counts, as in reports/README.md")
    explain = commands.add_parser("explain", help="search for the slips that would make deviating values fit")
    explain.add_argument("paper", metavar="NAME", help="such as mendes, or the name of a study")
    explain.add_argument("item", nargs="?", metavar="TABLE", help="one table, such as 4, XVI or table_16")
    explain.add_argument(
        "--try",
        dest="tries",
        nargs=3,
        action="append",
        default=[],
        metavar=("KEY", "OLD", "NEW"),
        help="test your own idea in place of the search, as in: --try variances 1:1:4 1:1:3. KEY is procedure, "
        "distribution, sizes, variances, sds, means or alpha. Several apply together",
    )
    explain.add_argument("--directory", type=Path, default=Path(), metavar="DIR", help="the folder of the run")
    explain.add_argument("--cores", default="all", metavar="N", help="how many cores to use (default: all)")
    explain.add_argument(
        "--config", nargs="+", metavar="KEY=VALUE", help="as for run (default: the settings of the run in the folder)"
    )
    diff = commands.add_parser("diff", help="compare two runs; exit 1 if they differ beyond Monte Carlo error")
    diff.add_argument("first", type=Path, metavar="A", help="a run's folder, or its cells.csv")
    diff.add_argument("second", type=Path, metavar="B", help="likewise")
    advise = commands.add_parser("advise", help="say which test keeps its level for your group sizes")
    advise.add_argument("sizes", nargs="+", metavar="SIZE", help="the number of observations in each group")
    advise.add_argument("--shape", default="skewed", help="symmetric, skewed (the default) or heavy")
    advise.add_argument(
        "--max-sd-ratio", type=float, default=3, metavar="R", help="the largest SD over the smallest (default: 3)"
    )
    advise.add_argument("--compare", default="means", help="means (the default) or variances")
    advise.add_argument("--alpha", type=float, default=0.05, help="the nominal level (default: 0.05)")
    return parser


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:
        if arguments[1:] in (["--help"], ["-h"]):
            print(f"usage: reanova run --cores all [TARGET ...] [--config KEY=VALUE ...]\n\n{TARGETS}\n\n{OPTIONS}")
            return 0
        from reanova.cli.run import run

        run(arguments[1:])
    parser = _parser()
    # With a space before it, a pattern like -1:0:1 is not taken for an option.
    options = parser.parse_args([f" {word}" if re.match(r"-[\d.]+:", word) else word for word in arguments])
    if options.version:
        print(f"reanova {reanova.__version__}")
    elif options.command == "path":
        print(ROOT)
    elif options.command:
        try:
            text, has_passed = {"audit": _audit, "explain": _explain, "diff": _diff, "advise": _advise}[
                options.command
            ](options)
        except InputError as error:
            print(f"reanova: {error}", file=sys.stderr)
            return 2
        _show(text)
        return 0 if has_passed else 1
    else:
        parser.print_help()
    return 0


def _audit(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.cli.finished_run import FinishedRun
    from reanova.report import pages, terminal

    run = FinishedRun(options.directory, options.paper, None if options.summary else options.item)
    if options.check:
        return run.check()
    notices = run.notices()
    remedy = run.remedy() if notices else ""
    if sys.stdout.isatty() and not options.summary:
        return terminal.audit(run.findings, run.items, notices, run.folder, remedy), True
    warning = "".join(f"> **{notice}**\n\n" for notice in notices) + (f"Run again: `{remedy}`\n\n" if notices else "")
    if not options.summary:
        return warning + pages.deviations(run.findings, run.items, run.folder), True
    run.require_whole_papers()
    return warning + pages.summary(run.findings, run.cross_design()), True


def _explain(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.cli.explain import explain

    for_run = ["--cores", options.cores, *(["--config", *options.config] if options.config else [])]
    tries = [[word.strip() for word in words] for words in options.tries]
    return explain(options.paper, options.item, tries, options.directory, for_run), True


def _diff(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.audit.diff import difference, read_results
    from reanova.cli.finished_run import notices_on
    from reanova.report import terminal

    found = difference(read_results(options.first), read_results(options.second))
    notices = "".join(f"{notice}\n" for run in (options.first, options.second) for notice in notices_on(run))
    return notices + terminal.difference(found), found.is_chance


def _advise(options: argparse.Namespace) -> tuple[str, bool]:
    from reanova.toolkit.advice.text import in_a_terminal

    try:
        sizes = [float(size) for size in options.sizes]
    except ValueError:
        raise InputError("Give the size of each group and not the data, as in: reanova advise 8 15 40") from None
    # Inside a kernel, numba turns a KeyboardInterrupt into another error. Nothing needs tidying, so Ctrl-C kills.
    handler = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        with warnings.catch_warnings():
            # Python's own format would point at a line of this program.
            warnings.showwarning = lambda message, *_, **__: print(f"reanova: {message}", file=sys.stderr)
            table = reanova.advise(sizes, options.shape, options.max_sd_ratio, options.compare, options.alpha)
    finally:
        signal.signal(signal.SIGINT, handler)
    return in_a_terminal(table, options.alpha), True


def _show(text: str) -> None:
    try:
        sys.stdout.buffer.write(text.encode())
        sys.stdout.flush()
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
