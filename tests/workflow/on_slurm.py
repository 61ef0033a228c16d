"""`make test-slurm`: one paper through a real SLURM node, which lives on 127.0.0.1 for this test alone.

The file's name keeps it out of the usual test run. It needs Debian's slurmctld, slurmd, slurm-client and munge.
"""

import getpass
import os
import re
import secrets
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import pytest
from driving import ROOT, snakemake

SEARCH_PATH = os.pathsep.join([os.environ["PATH"], "/usr/sbin"])
CONFIGURATION = """\
ClusterName=reanova
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/munge
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
SlurmdParameters=config_overrides
MinJobAge=3600
ReturnToService=2
NodeName=node NodeHostname={host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
PartitionName=main Nodes=node Default=YES MaxTime=INFINITE State=UP
"""


def free_ports(count):
    with ExitStack() as stack:
        return [stack.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(count)]


def wait_for(condition, what, folder):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            pytest.fail(f"{what} did not start:\n" + "\n".join(path.read_text() for path in folder.glob("*.log")))
        time.sleep(0.3)


def stop(process):
    process.terminate()
    try:
        process.wait(timeout=30)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()


@pytest.fixture
def cluster():
    """The environment in which SLURM's commands reach the node."""
    if missing := [
        name for name in ("munged", "slurmctld", "slurmd", "sbatch") if not shutil.which(name, path=SEARCH_PATH)
    ]:
        pytest.fail(f"{', '.join(missing)} not found. On Debian: apt-get install slurmctld slurmd slurm-client munge")
    with ExitStack() as stack:
        # Not pytest's folder, whose path can be too long for a socket.
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="reanova-slurm-")))
        folder.chmod(0o755)
        environment = os.environ | {
            "SLURM_CONF": str(folder / "slurm.conf"),
            "PATH": f"{folder}{os.pathsep}{SEARCH_PATH}",
        }
        # Inside a job Snakemake clears SLURM's variables, and srun would then look for a cluster elsewhere.
        srun = shutil.which("srun", path=SEARCH_PATH)
        (folder / "srun").write_text(f'#!/bin/sh\nSLURM_CONF="{folder}/slurm.conf" exec "{srun}" "$@"\n')
        (folder / "srun").chmod(0o755)
        host = socket.gethostname().split(".")[0]
        settings = CONFIGURATION.format(host=host, ports=free_ports(2), user=getpass.getuser(), folder=folder)
        (folder / "slurm.conf").write_text(settings)
        (folder / "munge.key").touch(0o600)
        (folder / "munge.key").write_bytes(secrets.token_bytes(128))

        def start(*command):
            log = stack.enter_context((folder / f"{command[0]}.log").open("w"))
            stack.callback(stop, subprocess.Popen(command, env=environment, stdout=log, stderr=log))

        def is_idle():
            return subprocess.run(["sinfo", "-h", "-o", "%T"], env=environment, capture_output=True).stdout == b"idle\n"

        places = {"socket": "munge.socket", "key-file": "munge.key", "pid-file": "munge.pid", "seed-file": "munge.seed"}
        start("munged", "--foreground", *(f"--{option}={folder / name}" for option, name in places.items()))
        wait_for((folder / "munge.socket").exists, "munge", folder)
        start("slurmctld", "-D")
        start("slurmd", "-D", "-N", "node")
        wait_for(is_idle, "The node", folder)
        stack.callback(subprocess.run, ["scancel", "--partition", "main"], env=environment)
        yield environment


def contents(folder):
    paths = (path for pattern in ("reports/*/*", "results/*/counts/*") for path in folder.glob(pattern))
    return {path.relative_to(folder): path.read_bytes() for path in paths}


def test_a_paper_on_slurm_has_the_bytes_of_a_local_run(cluster, tmp_path):
    on_slurm = [
        *("--profile", ROOT / "workflow/profiles/slurm", "--slurm-no-account", "--slurm-status-command", "squeue"),
        *("--slurm-init-seconds-before-status-checks", "2", "--seconds-between-status-checks", "2"),
    ]
    # The second count is large enough to split one simulation into two jobs.
    for number, (target, count, jobs) in enumerate(
        [("mendes", "2000", 12), ("reports/hartung/table_03.csv", "2.1e6", 3)]
    ):
        remote, local = tmp_path / f"slurm {number}", tmp_path / f"local {number}"
        output = snakemake(remote, target, *on_slurm, "--config", f"replications={count}", cores="2", env=cluster)
        snakemake(local, target, "--config", f"replications={count}", cores="2")
        assert len(re.findall("has been submitted with SLURM jobid", output.log)) == jobs
        assert contents(remote) == contents(local)
        assert contents(local)
