"""Two repairs to Snakemake itself. It has no public interface for them, so each does nothing if its hold is gone."""

import fcntl
import json
import os
import socket
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from reanova.workflow.rule_inputs import RECORDS

LOCKS = Path(".snakemake", "locks")
STARTED = time.time()


def keep_one_timer(scheduler: Any) -> None:
    """Each pass of the scheduler sets a timer for another, so that the passes multiply with the finished jobs."""
    if not (hasattr(scheduler, "_schedule_reevalutation") and hasattr(scheduler, "_open_jobs")):
        return
    pending: list[threading.Timer] = []

    def wake_later(delay: float) -> None:
        while pending:
            pending.pop().cancel()
        pending.append(threading.Timer(delay, scheduler._open_jobs.release))
        pending[0].daemon = True
        pending[0].start()

    scheduler._schedule_reevalutation = wake_later


def claim_locks() -> None:
    """Note which of Snakemake's locks are this run's. The system frees the note however the process ends."""
    with suppress(OSError):
        ours = {path.name: path.stat().st_mtime_ns for path in LOCKS.glob("*") if path.stat().st_mtime >= STARTED - 0.1}
        RECORDS.mkdir(parents=True, exist_ok=True)
        note = os.open(RECORDS / f"{socket.gethostname()}.{os.getpid()}.run", os.O_WRONLY | os.O_CREAT | os.O_TRUNC)
        fcntl.flock(note, fcntl.LOCK_EX | fcntl.LOCK_NB)
        os.write(note, json.dumps(ours).encode())


def free_locks_of_dead_runs() -> None:
    """Those of a killed run on this host. The locks of a live run, or of any other, stay."""
    for path in RECORDS.glob(f"{socket.gethostname()}.*.run"):
        with suppress(OSError, ValueError), path.open("r+") as note:
            fcntl.flock(note, fcntl.LOCK_EX | fcntl.LOCK_NB)
            for name, written in json.load(note).items():
                if (LOCKS / name).exists() and (LOCKS / name).stat().st_mtime_ns == written:
                    (LOCKS / name).unlink()
            path.unlink()
