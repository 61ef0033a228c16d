"""The job that reads the workbooks of Delacre and others."""

from pathlib import Path

from reanova.papers.delacre.workbooks import read_workbooks
from reanova.workflow import store


def read(output: str, *workbooks: str) -> None:
    store.save_record(Path(output), read_workbooks(Path(workbooks[0]).parent))
