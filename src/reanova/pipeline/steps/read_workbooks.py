"""The step that reads the workbooks of Delacre and others."""

from pathlib import Path

from reanova.papers.delacre import workbooks
from reanova.pipeline import store
from reanova.pipeline.steps import run


def read_workbooks(folder: Path, supplement: Path) -> None:
    """Store the rates of the workbooks in that folder, in the form of a published file."""
    store.save_record(supplement, workbooks.read_workbooks(folder))


if __name__ == "__main__":
    run(read_workbooks)
