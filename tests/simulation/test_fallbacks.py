"""Without numba's undocumented parts, or without its compiler, a simulation gives the same counts."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from reanova.procedures.catalogue import PROCEDURES
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.scenarios import Outcome, Scenario

# numba needs these names itself, so they are hidden from reanova alone.
SCRIPT = """
import builtins, json, sys, types

hidden, keys = json.loads(sys.argv[1])
real_import = builtins.__import__

def without_hidden(name, globals=None, locals=None, fromlist=(), level=0):
    module = real_import(name, globals, locals, fromlist, level)
    if not (name.startswith("numba") and (globals or {}).get("__name__", "").startswith("reanova")):
        return module
    return without(module)

def without(module):
    copy = types.ModuleType("numba")
    for name, value in vars(module).items():
        if name not in hidden and not name.startswith("__"):
            setattr(copy, name, without(value) if name in ("cgutils", "config") else value)
    for name in {"njit", "register_jitable"} & vars(copy).keys():
        setattr(copy, name, refusing_hidden_options(getattr(copy, name)))
    copy.__version__ = sys.modules["numba"].__version__
    return copy

def refusing_hidden_options(decorator):
    def call(*arguments, **options):
        assert not options.keys() & hidden
        return decorator(*arguments, **options)
    return call

builtins.__import__ = without_hidden
from test_fallbacks import counts
print(counts(keys))
"""


def counts(keys):
    """Count rejections on normal data, which the fused loop takes if it may, and on data with other samplers."""
    designs = [(("normal",) * 3, ("anova_f", "welch")), (("normal", "exponential", "t(5)"), keys)]
    outcomes = [
        Outcome(Scenario(distributions, (5, 6, 9), (1.0, 2.0, 3.0), (0.0, 0.0, 1.0)), key, "nominal", 0.05)
        for distributions, its_keys in designs
        for key in its_keys
    ]
    run = Run(seed=1, replications=400)
    found = count_rejections(outcomes, run, range(run.blocks))
    assert found.rejections.any()
    return [found.rejections.tolist(), found.undefined.tolist()]


def in_new_process(hidden, keys, **variables):
    paths = os.pathsep.join([str(Path(__file__).parent), *filter(None, [os.environ.get("PYTHONPATH")])])
    command = [sys.executable, "-c", SCRIPT, json.dumps([hidden, keys])]
    result = subprocess.run(command, env=os.environ | variables | {"PYTHONPATH": paths}, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return json.loads(result.stdout), result.stderr


def test_a_missing_private_name_changes_no_count(tmp_path):
    keys = ["welch", "bartlett"]
    expected = counts(keys)

    def given_up_without(name, cache):
        dispensable = ["cpu_target", "CACHE_DIR", "CPUTargetOptions", "no_cfunc_wrapper", "_nrt"]
        found, warnings = in_new_process([name, *dispensable], keys, NUMBA_CACHE_DIR=str(tmp_path / cache))
        assert found == expected, name
        return {part for part in ("tracer", "fused loop", "inline generator") if f"'s {part}" in warnings}

    # A cached kernel would hide that it no longer compiles. So a cache passes on only to a process that gives up less.
    assert given_up_without("cgutils", "first") == {"tracer", "fused loop", "inline generator"}
    shutil.copytree(tmp_path / "first", tmp_path / "second")
    assert given_up_without("for_range", "first") == {"tracer", "fused loop"}
    assert given_up_without("alloca_once_value", "first") == {"fused loop"}
    assert given_up_without("_constants", "second") == {"inline generator"}


def test_every_procedure_is_simulated_with_the_compiler_off():
    keys = list(PROCEDURES)
    assert in_new_process([], keys, NUMBA_DISABLE_JIT="1") == (counts(keys), "")
