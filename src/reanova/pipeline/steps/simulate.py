"""The step that simulates one batch of scenarios."""

from pathlib import Path

from reanova.errors import InputError
from reanova.locations import simulation_digest
from reanova.pipeline import store
from reanova.pipeline.plan_file import read_plan
from reanova.pipeline.steps import run
from reanova.simulation.engine import count_rejections
from reanova.toolkit.studies.user_functions import own_test


def simulate(plan: Path, counts: Path) -> None:
    """Count the rejections in the batch, and in the part of its replications, that the file's name stands for."""
    # The file's name covers all that decides the counts, so an edit elsewhere need not stop a long run.
    batch = read_plan(plan, allows_edits=True).batch_of_file(counts)
    functions = {key: own_test(each.file, each.function) for key, each in batch.own.items()}
    changed = InputError(f"The code behind {counts} changed during this run. Run again.")
    if counts.name not in batch.files:
        raise changed
    blocks = batch.run.blocks_of(batch.files.index(counts.name))
    result = count_rejections(batch.outcomes, batch.run, blocks, functions)
    # Some code is imported only at its first use, so an edit during the simulation counts too.
    if simulation_digest() != batch.code or not all(each.is_unchanged() for each in batch.own.values()):
        raise changed
    store.save_counts(counts, result)


if __name__ == "__main__":
    run(simulate)
