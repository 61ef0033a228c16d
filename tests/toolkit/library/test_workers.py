import os
import random
import subprocess
import sys
import time

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.simulation import workers
from reanova.toolkit.library import simulating

DESIGN = {"sizes": [5, 10, 15], "sds": [3, 2, 1], "replications": 4007}


@pytest.fixture(params=["forks", "threads"])
def three_cores(request, monkeypatch):
    monkeypatch.setattr(simulating, "available_cores", lambda: 3)
    if request.param == "threads":
        monkeypatch.setattr(workers, "_can_fork", lambda: False)


@pytest.mark.usefixtures("three_cores")
@pytest.mark.parametrize("critical_values", ["nominal", "simulated"])
def test_workers_change_no_rate(critical_values):
    design = {**DESIGN, "procedures": ["welch", "levene_median"], "critical_values": critical_values}
    alone = reanova.simulate(**design)
    assert alone.equals(reanova.simulate(**design, workers=2))
    assert alone.equals(reanova.simulate(**design, workers=-1))


@pytest.mark.usefixtures("three_cores")
def test_workers_take_lambdas_and_pass_on_their_errors():
    design = {**DESIGN, "procedures": lambda a, b, c, axis: (a.mean(axis) > 1) * 0.5}
    assert reanova.simulate(**design, workers=2).equals(reanova.simulate(**design))
    with pytest.raises(ValueError, match="function lambda raised ZeroDivisionError"):
        reanova.simulate(**DESIGN, procedures=lambda *groups: 1 / 0, workers=2)


@pytest.mark.usefixtures("three_cores")
def test_workers_draw_distinct_random_numbers(tmp_path):
    generator, legacy, of_python = np.random.default_rng(1), np.random.RandomState(1), random.Random(1)
    legacy.normal()  # leaves a second variate in reserve
    sources = [np.random.random, random.random, generator.random, legacy.normal, of_python.random, stats.norm().rvs]

    sequence = np.random.SeedSequence(2)
    sources += [lambda: generator.spawn(1)[0].random(), lambda: np.random.default_rng(sequence.spawn(1)[0]).random()]

    def record(*groups, axis):
        time.sleep(0.01)  # or else one worker may take every share
        with (tmp_path / "draws").open("a") as file:
            file.write("".join(f"{draw()}\n" for draw in sources))
        return np.ones(len(groups[0]))

    reanova.simulate(**DESIGN, procedures=record, workers=3)
    draws = (tmp_path / "draws").read_text().split()
    assert len(set(draws)) == len(draws) >= 20 * len(sources)


@pytest.mark.skipif(sys.platform != "linux", reason="only forked workers are processes")
def test_a_seeded_generator_repeats_its_rate_and_a_lost_worker_is_explained(monkeypatch):
    monkeypatch.setattr(simulating, "available_cores", lambda: 2)

    def rate(seed):
        generator = np.random.default_rng(seed)
        return reanova.simulate(**DESIGN, procedures=lambda *groups: generator.random(), workers=2)["rate"].item()

    assert rate(1) == rate(1) != rate(2)
    with pytest.raises(ValueError, match="Use workers=1"):
        reanova.simulate(**DESIGN, procedures=lambda *groups: os._exit(1), workers=2)


PARALLEL_FUNCTION = """
import numba, numpy as np, reanova
from reanova.toolkit.library import simulating
simulating.available_cores = lambda: 2

@numba.njit(parallel=True)
def mine(a, b, axis):
    pvalues = np.empty(len(a))
    for r in numba.prange(len(a)):
        pvalues[r] = 0.01 if a[r, 0] > b[r, 0] else 0.5
    return pvalues

alone, shared = (reanova.simulate([5, 5], procedures=mine, replications=400, workers=count) for count in (1, 2))
print(alone.equals(shared))
"""


def test_a_function_that_has_started_numbas_threads():
    """It runs in a process of its own, since numba's threads cannot be stopped again."""
    assert subprocess.check_output([sys.executable, "-c", PARALLEL_FUNCTION], text=True).strip() == "True"


@pytest.mark.parametrize("blocks", [1, 20, 4321])
def test_each_block_is_in_one_share(blocks):
    shares = list(workers.in_parallel(lambda share: list(share), blocks, 2))
    assert [block for _, counted in shares for block in counted] == list(range(blocks))


def test_a_script_needs_no_main_guard(tmp_path):
    script = tmp_path / "script.py"
    script.write_text("import reanova\nprint('started')\nprint(len(reanova.simulate([5, 5], workers=2)))\n")
    assert subprocess.check_output([sys.executable, script], text=True).split() == ["started", "2"]


@pytest.mark.parametrize("count", [0, -2, 1.5, "2", True, None])
def test_refusals(count):
    with pytest.raises(ValueError, match="workers must be"):
        reanova.simulate(**DESIGN, workers=count)
