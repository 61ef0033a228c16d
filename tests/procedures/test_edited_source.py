"""After an edit, a process computes what is in its memory, and leaves nothing wrong in the kernel cache."""

import importlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from reanova.locations import PACKAGE
from reanova.procedures.summaries import Summary, side_by_side

PRELUDE = """
import importlib, os, pathlib, numpy as np

def edit(file, old, new):
    path = pathlib.Path("reanova", file)
    before, text = path.stat(), path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))

def welch(k):
    from reanova.procedures import summaries, weighted
    groups = [summaries.Summary(5.0, 4.0, np.full(50, j * 1.0), np.full(50, j + 1.0)) for j in range(k)]
    return weighted.welch(summaries.side_by_side(groups)).values[0]

RIGHT, WRONG = "squares / (k - 1 + 2", "squares / (k + 1 + 2"
"""
# Welch's statistic for means 0, 1, 2, variances 1, 2, 3 and groups of five, as written and with k + 1 for k - 1.
RIGHT, WRONG = (pytest.approx(60 / 11 / (divisor + 170 / 121 / 8)) for divisor in (2, 4))


@pytest.fixture
def run(tmp_path):
    """Run a script in a new process, on a copy of the package with a cache of its own, and return what it prints."""
    shutil.copytree(PACKAGE, tmp_path / "reanova", ignore=shutil.ignore_patterns("__pycache__"))
    environment = os.environ | {"PYTHONPATH": str(tmp_path), "NUMBA_CACHE_DIR": str(tmp_path / "cache")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)

    def run(script):
        command = [sys.executable, "-c", PRELUDE + script]
        result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert result.returncode == 0, result.stderr
        return result.stdout.strip()

    return run


def test_an_edit_that_is_reverted_reaches_no_later_process(run):
    reloaded = run("""
welch(2)
edit("procedures/weighted.py", RIGHT, WRONG + " ")
importlib.reload(importlib.import_module("reanova.procedures.weighted"))
print(welch(3))
edit("procedures/weighted.py", WRONG + " ", RIGHT)
""")
    # This edit keeps the file's size and time, so Python's own bytecode is misleading too.
    reverted_before_the_first_call = run("""
edit("procedures/weighted.py", RIGHT, WRONG)
import reanova.procedures.weighted
edit("procedures/weighted.py", WRONG, RIGHT)
print(welch(3))
""")
    assert (float(reloaded), float(reverted_before_the_first_call)) == (WRONG, WRONG)
    assert float(run("print(welch(3))")) == RIGHT


def test_no_digest_is_given_for_code_that_may_not_be_in_memory(run):
    message = run("""
import reanova.simulation
edit("procedures/weighted.py", RIGHT, WRONG)
import reanova.procedures.weighted
edit("procedures/weighted.py", WRONG, RIGHT)
try:
    print(reanova.locations.simulation_digest())
except reanova.errors.InputError as error:
    print(error)
""")
    assert message.endswith("weighted.py changed during this run. Run again.")


def test_the_digest_ignores_what_editors_leave(run, tmp_path):
    script = "from reanova.locations import *; print(simulation_digest(), source_digest('.'))"
    before, folder = run(script), tmp_path / "reanova/procedures"
    (folder / ".#weighted.py").symlink_to("someone@somewhere.1234")
    (folder / ".ipynb_checkpoints").mkdir()
    shutil.copy(folder / "weighted.py", folder / ".ipynb_checkpoints/weighted-checkpoint.py")
    assert run(script) == before


MODULE = """
import numpy as np
from reanova.procedures.compiler.compiled import kernel, inlined
from reanova.procedures.compiler.formulas import formula, total
from reanova.simulation.blocks import sampler

CONSTANT = 1.0

@inlined
def inner(x):
    return x * 1.0 * CONSTANT

@inlined
def outer(x):
    return inner(x)

@kernel
def of_kernel(values):
    return outer(values[0]) / 1.0

def helper(x):
    return x * 1.0 * CONSTANT

@formula
def of_formula(n, df, mean, variance):
    return (total(helper(mean)) / 1.0,)

@sampler
def of_sampler(stream, values):
    values[0] = outer(stream.random()) / 1.0
"""


def patch_in_place(module):
    """Reload as IPython's autoreload does, which also patches the functions that others have imported."""
    old = dict(vars(module))
    importlib.reload(module)
    for name, function in old.items():
        if getattr(function, "__module__", None) == module.__name__:
            function.__code__, function.__dict__ = vars(module)[name].__code__, vars(module)[name].__dict__


@pytest.mark.parametrize(
    ("old", "new"),
    [("CONSTANT = 1.0", "CONSTANT = 2.00"), ("x * 1.0", "x * 2.00"), ("/ 1.0", "/ 0.50")],
    ids=["constant", "helper and part", "body"],
)
def test_functions_that_were_compiled_follow_an_edit(tmp_path, monkeypatch, old, new):
    path = Path(tmp_path, "edited_module.py")
    path.write_text(MODULE)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, path.stem, raising=False)
    module = importlib.import_module(path.stem)
    of_kernel, of_formula, of_sampler = module.of_kernel, module.of_formula, module.of_sampler

    def results():
        ones, drawn = np.ones(50), np.empty(50)
        of_sampler(np.random.Generator(np.random.SFC64(1)), drawn)
        return [of_kernel(ones), of_formula(side_by_side([Summary(5.0, 4.0, ones, ones)] * 2))[0][0], drawn[0]]

    before = results()
    path.write_text(MODULE.replace(old, new))
    patch_in_place(module)
    assert results() == [2 * each for each in before]

    module.inner.__code__ = module.helper.__code__ = (lambda x: 0.0 * x).__code__  # with no reload at all
    assert results() == [0, 0, 0]


def test_an_edit_between_two_simulations_reaches_the_second_and_a_new_process_compiles_nothing(run, tmp_path):
    simulation = """
import reanova
print(reanova.simulate([10, 10], means=[0, 1], procedures=["alexander_govern"], replications=2000)["rate"].item())
"""
    edit = """
from reanova.simulation import transformed_normals

def zeros(stream, values):
    values[:] = 0

transformed_normals.normal.__wrapped__.__code__ = zeros.__code__
"""
    before, after = run(simulation + edit + simulation).split()
    assert (float(before), float(after)) == (pytest.approx(0.56, abs=0.04), 0)

    cached = {path: path.stat().st_mtime_ns for path in tmp_path.glob("cache/**/*.nbc")}
    assert cached
    assert run(simulation) == before
    assert {path: path.stat().st_mtime_ns for path in tmp_path.glob("cache/**/*.nbc")} == cached


def test_a_profiler_does_not_make_a_kernel_compile_again(run):
    digests = run("""
import cProfile
from reanova.procedures import references
from reanova.procedures.compiler import fingerprints

print(fingerprints.Fingerprint(references.tally).digest)
cProfile.Profile().runcall(references.tally, np.ones(4, np.int8), np.zeros(1, np.int32))
print(fingerprints.Fingerprint(references.tally).digest)
""")
    before, after = digests.split()
    assert before == after
