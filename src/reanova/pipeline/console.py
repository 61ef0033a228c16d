"""What a run shows: its progress in a few lines, and then its findings. Snakemake's log file keeps all the rest."""

import logging
import sys
from typing import Any

from reanova.errors import InputError
from reanova.pipeline import final_lines
from reanova.pipeline.settings import Settings

ROUTINE_EVENTS = {
    "job_info",
    "job_started",
    "job_finished",
    "run_info",
    "resources_info",
    "group_info",
    "workflow_started",
}
ROUTINE_MESSAGES = ("Select jobs", "Conda environments: ignored", "Using shell", "Assuming unrestricted")
LAST_MESSAGES = ("Complete log", "Elapsed time")
STEPS = 10


class Console(logging.Filter):
    """Warnings and errors always pass. A dry run, --verbose and --printshellcmds show all that Snakemake does."""

    def __init__(self, workflow: Any, settings: Settings) -> None:
        super().__init__()
        self.workflow, self.settings, self.step, self.has_closed = workflow, settings, 0, False
        output = workflow.output_settings
        self.is_silent = any(each.name == "ALL" for each in output.quiet or ())
        self.is_brief = not (output.verbose or output.printshellcmds)
        if not output.dryrun and workflow.exec_mode.name == "DEFAULT":
            for handler in logging.getLogger("snakemake.logging").handlers:
                if handler.name == "DefaultStreamHandler":
                    handler.addFilter(self)

    def filter(self, record: logging.LogRecord) -> bool:
        event, message = str(getattr(record, "event", "")), str(record.msg)
        if record.levelno != logging.INFO:
            return True
        if message.startswith("Nothing to be done"):  # Snakemake then calls no hook
            print(message, file=sys.stderr)
            self.close()
            return False
        if event == "progress" and self.is_brief:
            before, self.step = self.step, STEPS * getattr(record, "done", 0) // getattr(record, "total", 1)
            return self.step > before
        is_routine = event in ROUTINE_EVENTS or message.startswith(ROUTINE_MESSAGES)
        return not (self.is_brief and (is_routine or (self.has_closed and message.startswith(LAST_MESSAGES))))

    def close(self) -> None:
        """End a successful run."""
        self.has_closed = True
        try:
            lines = final_lines.lines(sorted(map(str, self.workflow.dag_settings.targets)), self.settings)
        except InputError as error:
            lines = [f"reanova: {error}"]
        if not self.is_silent:
            print("", *lines, sep="\n", file=sys.stderr)
