"""One module for each step of the workflow. A rule runs it with an option for each argument of its function."""

import argparse
import gc
import inspect
import sys
from collections.abc import Callable
from pathlib import Path

from reanova.errors import InputError


def run(step: Callable[..., None]) -> None:
    """Call a step with the paths on the command line. Bad input ends it with a message and no traceback."""
    parser = argparse.ArgumentParser(description=step.__doc__)
    for name, parameter in inspect.signature(step).parameters.items():
        count = "*" if parameter.annotation == list[Path] else None
        parser.add_argument(f"--{name.replace('_', '-')}", type=Path, nargs=count, required=True)
    gc.set_threshold(200_000)
    gc.enable()
    try:
        step(**vars(parser.parse_args()))
    except InputError as error:
        sys.exit(f"reanova: {error}")
    gc.freeze()  # spares a last sweep of all that numba and matplotlib have loaded
