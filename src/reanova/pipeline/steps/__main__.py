"""Run one step, as in: python -m reanova.pipeline.steps tables.build_tables --plan ... --markdown ..."""

import argparse
import gc
import inspect
import os
import sys
from importlib import import_module
from pathlib import Path

from reanova.errors import InputError

os.environ.pop("MPLBACKEND", None)  # a notebook names one that a job may lack, and figures are only saved

module, name = sys.argv[1].split(".")
step = getattr(import_module(f"reanova.pipeline.steps.{module}"), name)
parser = argparse.ArgumentParser(description=step.__doc__)
for option, parameter in inspect.signature(step).parameters.items():
    kind = parameter.annotation
    parser.add_argument(f"--{option}", type=int if kind is int else Path, nargs="*" if kind == list[Path] else None)
gc.set_threshold(200_000)
gc.enable()
try:
    step(**vars(parser.parse_args(sys.argv[2:])))
except InputError as error:
    sys.exit(f"reanova: {error}")
gc.freeze()  # spares a last sweep of all that numba and matplotlib have loaded
