"""Runs one job. Only the rules call this, with the command that `wiring.py` writes."""

import argparse
import gc
import sys
from pathlib import Path

gc.disable()  # imports make many objects and little garbage; collecting is a fifth of start-up


def main() -> int:
    """Run the job, and return its exit status."""
    from reanova.errors import InputError
    from reanova.workflow import jobs, ledger
    from reanova.workflow.plan import plan
    from reanova.workflow.settings import Settings

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=["simulate", *jobs.JOBS])
    parser.add_argument("--order", type=Path)
    parser.add_argument("--plan", action="append", default=[])
    parser.add_argument("--seed", type=int)
    parser.add_argument("--replications", type=int)
    parser.add_argument("--override", action="append", default=[])
    parser.add_argument("--supplement", type=Path)
    parser.add_argument("--software")
    parser.add_argument("--log", type=Path, required=True, help="its place shows where results/ is")
    parser.add_argument("--outputs", type=Path, nargs="+", required=True)
    options = parser.parse_args()
    gc.set_threshold(200_000)
    gc.enable()
    try:
        if options.job == "simulate":
            jobs.simulate(options.order, *options.outputs)
            return 0
        overrides = tuple(options.override)
        settings = Settings(options.seed, options.replications, (), options.supplement, overrides, options.software)
        plans = [plan(name, settings) for name in options.plan]
        is_own = options.log.parent.as_posix().endswith(f"{plans[0].name}/logs")
        results = options.log.parents[1 + (len(Path(plans[0].name).parts) if is_own else 0)]
        jobs.JOBS[options.job](jobs.Job(plans, results, options.outputs))
        if options.job not in ("write_summary", "read_workbooks"):
            ledger.record(results, options.outputs, {each.name: each.identity for each in plans})
    except InputError as error:
        print(f"reanova: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    status = main()
    gc.freeze()  # spares a last sweep of all that numba and matplotlib have loaded
    sys.exit(status)
