"""A patch to two private attributes of Snakemake's scheduler. It is skipped if either is missing."""

import threading
from typing import Any


def keep_one_timer(scheduler: Any) -> None:
    """Cancel the timer that each pass sets for another, or the passes multiply in a run of thousands of jobs."""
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
