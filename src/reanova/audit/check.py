"""Whether the register still accounts for a finished run."""

from collections.abc import Iterator, Mapping, Sequence

from reanova.audit.register import KINDS_FOR_DEVIATING_CELLS, Entry

# A reading fits while at least this share of its cells lies within the bound under it.
SHARE_THAT_MUST_FIT = 0.85


def problems(cells: Sequence[Mapping[str, str]], register: Sequence[Entry], bound: float) -> Iterator[str]:
    """`cells` are the lines of cells.csv for one paper."""
    kinds = {entry.id: entry.kind for entry in register}
    for cell in cells:
        name = f"{cell['paper']} {cell['item']} row {cell['row']} column {cell['column']} ({cell['procedure']})"
        entries = cell["deviation"].split(";")
        if cell["verdict"] == "deviates" and not any(kinds.get(x) in KINDS_FOR_DEVIATING_CELLS for x in entries):
            yield f"{name} deviates, and no entry calls it a misprint or unexplained."
        if cell["verdict"] == "explained" and any(kinds.get(x) != "reading" for x in cell["reading"].split(";")):
            yield f"{name} is explained by a reading that is not in the register."
    for entry in register:
        if entry.kind != "reading" or entry.in_supplement:
            continue
        covered = [cell for cell in cells if entry.id in cell["deviation"].split(";") and cell["published"]]
        fitting = sum(entry.id in cell["reading"].split(";") and _fits(cell, bound) for cell in covered)
        if fitting < SHARE_THAT_MUST_FIT * len(covered):
            yield f"The reading {entry.id} no longer fits: {fitting} of its {len(covered)} cells lie within the bound."


def _fits(cell: Mapping[str, str], bound: float) -> bool:
    return abs(float(cell["reading_z"])) <= bound if cell["reading_z"] else cell["verdict"] != "deviates"
