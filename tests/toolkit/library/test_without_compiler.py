"""A test of one ordinary data set needs no compiler, and gives what the compiled kernels give."""

import os
import subprocess
import sys

import numpy as np
import pytest

import reanova
from reanova.procedures import catalogue

SCRIPT = """
import sys, numpy as np, reanova
from reanova.procedures.catalogue import PROCEDURES

groups = np.random.default_rng(1).normal(size=(3, {size}))
for key in {keys}:
    assert 0 <= getattr(reanova, key)(*groups).pvalue <= 1
reanova.welch(sizes=[5, 6], means=[1, 2], sds=[1, 3])
print(*{{"numba", "pandas"}} & sys.modules.keys())
"""


def slow_imports(size, keys, **variables):
    command = [sys.executable, "-c", SCRIPT.format(size=size, keys=keys)]
    result = subprocess.run(command, env=os.environ | variables, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout.split()


def test_no_procedure_imports_numba_or_pandas():
    assert slow_imports(30, "PROCEDURES") == []


def test_a_huge_data_set_is_compiled_even_without_a_writable_cache(tmp_path):
    (tmp_path / "file").touch()
    assert "numba" in slow_imports(2000, ["welch"], NUMBA_CACHE_DIR=str(tmp_path / "file" / "cache"))


def test_a_huge_data_set_is_tested_with_the_compiler_off():
    assert "numba" in slow_imports(2000, "PROCEDURES", NUMBA_DISABLE_JIT="1")


@pytest.mark.parametrize("key", catalogue.TESTS)
def test_python_and_the_compiler_agree(key, monkeypatch):
    random = np.random.default_rng(1)
    groups = [random.normal(size=size).round(2) for size in (7, 12, 230)]
    by_python = getattr(reanova, key)(*groups)
    monkeypatch.setattr(catalogue, "MOST_INTERPRETED_VALUES", 0)
    assert np.hstack(getattr(reanova, key)(*groups)) == pytest.approx(np.hstack(by_python), rel=1e-10)
