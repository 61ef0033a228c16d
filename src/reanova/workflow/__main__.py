"""Runs one job: `python -m reanova.workflow KIND JOB ...`. Only the rules call this."""

import argparse
import gc
import importlib
import sys
from pathlib import Path

from reanova.errors import InputError
from reanova.workflow.settings import Settings


def main() -> int:
    gc.set_threshold(200_000)  # imports make many objects and little garbage; collecting is a fifth of start-up
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--replications", type=int)
    parser.add_argument("kind", choices=["paper", "study", "report", "workbook"])
    parser.add_argument("job")
    parser.add_argument("arguments", nargs=argparse.REMAINDER)
    options = parser.parse_args()
    settings = Settings(options.seed, options.replications)
    # Each job imports only what it needs, since start-up is most of the cost of a small one.
    job = getattr(importlib.import_module(f"reanova.workflow.{options.kind}_jobs"), options.job)
    arguments = options.arguments
    try:
        if options.kind == "paper":
            from reanova.workflow.plan import Plan

            arguments = [Plan(arguments[0], settings), *arguments[1:]]
        elif options.kind == "study":
            from reanova.workflow.study_plan import StudyPlan

            arguments = [StudyPlan(Path(arguments[0]).parts[2], settings), *arguments]  # the output's folder
        job(*arguments)
    except InputError as error:
        print(f"reanova: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    status = main()
    gc.freeze()  # spares a last sweep of all that numba and matplotlib have loaded
    sys.exit(status)
