"""The step that simulates."""

from pathlib import Path

from reanova.errors import InputError
from reanova.locations import simulation_digest
from reanova.pipeline import store
from reanova.pipeline.plan_file import read_plan
from reanova.simulation.engine import count_rejections


def simulate(counts: Path) -> None:
    """Count the rejections in the batch, and in the part of its replications, that the file's name stands for."""
    # The file's name covers all that decides the counts, so an edit elsewhere need not stop a long run.
    planned = read_plan(counts.parent.with_name("plan.json"), allows_edits=True)
    changed = InputError(f"The code or the design behind {counts} changed during this run. Run again.")
    batch = planned.batches.get(counts.name.rsplit(".", 3)[0])  # before the digest, the part and the suffix
    if batch is None or counts.name not in batch.files:
        raise changed
    blocks = batch.run.blocks_of(batch.files.index(counts.name))
    result = count_rejections(batch.outcomes, batch.run, blocks, planned.user_functions(batch))
    # Some code is imported only at its first use, so an edit during the simulation counts too.
    simulation_digest()
    if planned.user_code(batch.outcomes, afresh=True) != planned.user_code(batch.outcomes):
        raise changed
    store.save_counts(counts, result)
