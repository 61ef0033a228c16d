import subprocess
import sys

import pytest

import reanova
from reanova.library import simulating
from reanova.simulation import workers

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
