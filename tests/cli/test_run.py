"""`reanova run` becomes Snakemake in a process of its own, and spares a process that only hosts it."""

import os
import signal
import subprocess
import sys
import time

import pytest

STAND_IN = """
import os, sys, time

try:
    print(os.getpid(), *sys.argv[2:], file=sys.stderr, flush=True)
    if "wait" in sys.argv:
        open("waiting", "w").close()
        time.sleep(60)
except KeyboardInterrupt:
    time.sleep(0.5)
    print("cleaned up")
sys.exit(3)
"""
# This is what IPython's `%run -m reanova run` does, in a kernel whose sys.stdout is the cell's output.
NOTEBOOK = """
import contextlib, io, runpy, sys

sys.argv = ["reanova", "run", sys.argv[1]]
with contextlib.redirect_stdout(io.StringIO()) as cell:
    try:
        runpy.run_module("reanova", run_name="__main__", alter_sys=True)
    except (SystemExit, KeyboardInterrupt) as end:
        print(repr(end))
print("cell:", *cell.getvalue().split()[1:])
"""


@pytest.fixture
def start(tmp_path):
    """Start Python with these arguments, where a stand-in takes the place of Snakemake."""
    (tmp_path / "snakemake.py").write_text(STAND_IN)
    paths = os.pathsep.join([str(tmp_path), *filter(None, [os.environ.get("PYTHONPATH")])])
    return lambda *arguments: subprocess.Popen(
        [sys.executable, *arguments],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": paths},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        start_new_session=True,
        # A shell lets its background jobs ignore interrupts, and Python would inherit that.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )


@pytest.mark.parametrize("command", [["-m", "reanova"], ["console_script.py"]], ids=["module", "script"])
def test_from_a_terminal_snakemake_takes_over_the_process(start, tmp_path, command):
    (tmp_path / "console_script.py").write_text("from reanova.cli import main; main()")
    process = start(*command, "run", "--cores", "1")
    assert (process.communicate()[0], process.returncode) == (f"{process.pid} --cores 1\n", 3)


def test_a_notebook_survives_and_gets_the_output_and_the_status(start):
    assert start("-c", NOTEBOOK, "hartung").communicate()[0] == "cell: hartung SystemExit(3)\n"


def test_an_interrupted_notebook_waits_until_snakemake_has_cleaned_up(start, tmp_path):
    process = start("-c", NOTEBOOK, "wait")
    while process.poll() is None and not (tmp_path / "waiting").exists():
        time.sleep(0.05)
    time.sleep(0.2)
    os.killpg(process.pid, signal.SIGINT)  # as Jupyter does
    assert process.communicate()[0] == "cell: wait cleaned up KeyboardInterrupt()\n"
