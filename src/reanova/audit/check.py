"""Whether the register still accounts for a finished run."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from reanova.audit.records import cell_name
from reanova.audit.register import KINDS_FOR_DEVIATING_CELLS, Entry

Line = Mapping[str, str]  # of cells.csv
# A reading fits while at least this share of its cells lies within the bound under it.
SHARE_THAT_MUST_FIT = 0.85
# Another seed can carry a cell past the bound by this many of our own standard errors, but not many cells at once.
BORDERLINE_ERRORS, MOST_BORDERLINE_CELLS = 4, 5


class Check(NamedTuple):
    """What a register fails to account for."""

    problems: list[str]
    borderline: list[str]  # cells that deviate without an entry, by so little that another seed can do it


def check(
    cells: Sequence[Line], register: Sequence[Entry], bound: float, name_of: Callable[[Line], str] = cell_name
) -> Check:
    """Check the lines of cells.csv for one paper, against its register."""
    kinds = {entry.id: entry.kind for entry in register}
    problems, borderline = [], []
    for cell in cells:
        name = name_of(cell)
        has_entry = any(kinds.get(x) in KINDS_FOR_DEVIATING_CELLS for x in cell["deviation"].split(";"))
        if cell["verdict"] == "deviates" and not has_entry:
            if _is_within_chance(cell, bound):
                borderline.append(name)
            else:
                problems.append(f"{name} deviates, and no entry calls it a misprint or unexplained.")
        if cell["verdict"] == "explained" and any(kinds.get(x) != "reading" for x in cell["reading"].split(";")):
            problems.append(f"{name} is explained by a reading that is not in the register.")
    if len(borderline) > MOST_BORDERLINE_CELLS:
        problems.append(f"{len(borderline)} cells deviate narrowly without an entry, which is too many for chance.")
    for entry in register:
        if entry.kind != "reading" or entry.in_supplement:
            continue
        covered = [cell for cell in cells if entry.id in cell["deviation"].split(";") and cell["published"]]
        fitting = sum(entry.id in cell["reading"].split(";") and _is_within_chance(cell, bound) for cell in covered)
        if fitting < SHARE_THAT_MUST_FIT * len(covered):
            problems.append(f"The reading {entry.id} no longer fits: only {fitting} of its {len(covered)} cells do.")
    return Check(problems, borderline)


def _is_within_chance(cell: Line, bound: float) -> bool:
    """Tell whether the cell, under any readings, is within the bound or could be with another seed."""
    prefix = "reading_" if cell["reading"] else ""
    if not cell[f"{prefix}z"]:  # nothing was simulated
        return cell["verdict"] != "deviates"
    z, se = abs(float(cell[f"{prefix}z"])), float(cell[f"{prefix}se"])
    difference = abs(float(cell["published"].lstrip("<>")) - float(cell["reading_value" if prefix else "reproduced"]))
    share_of_ours = min(z * se / difference, 1) if difference else 0
    return math.isfinite(z) and z <= bound + BORDERLINE_ERRORS * share_of_ours
