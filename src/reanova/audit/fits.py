"""How well a set of cells fits, and the evidence on a lone one."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from statistics import fmean, median

from reanova.audit.comparison import CellComparison
from reanova.audit.published import Printed
from reanova.audit.records import AS_DESCRIBED, AS_INFERRED, WITH_SMALLER_RUN, Fit, GroupFit
from reanova.audit.register import Entry
from reanova.audit.verdicts import Auditor, Judged
from reanova.papers.terms.quantities import Quantity


def fit(label: str, comparisons: Iterable[CellComparison]) -> Fit:
    """Summarise the z scores and differences of some cells."""
    compared = [comparison for comparison in comparisons if not math.isnan(comparison.difference)]
    zs = [comparison.z for comparison in compared if not math.isnan(comparison.z)] or [math.nan]
    differences = [comparison.difference for comparison in compared] or [math.nan]
    return Fit(
        label=label,
        cells=len(compared),
        within=sum(comparison.agrees for comparison in compared),
        mean_z=fmean(zs),
        rms_z=math.sqrt(fmean(z * z for z in zs)),
        max_z=max(map(abs, zs)),
        mean_difference=fmean(differences),
        median_difference=median(map(abs, differences)),
    )


def fits_by(cells: Sequence[Judged], label: Callable[[Judged], str]) -> list[GroupFit]:
    """Summarise the simulated cells under each label. A small shift of a whole column shows only here."""
    groups: dict[str, list[Judged]] = {}
    for cell in cells:
        if cell.cell.quantity and cell.cell.quantity.outcomes and not cell.cell.not_comparable:
            groups.setdefault(label(cell), []).append(cell)
    return [
        GroupFit(fit(name, (x.described for x in group)), fit(name, (x.best for x in group if x.verdict != "deviates")))
        for name, group in groups.items()
    ]


def entry_fits(entry: Entry, at_stated_count: Sequence[Judged], final: Sequence[Judged], auditor: Auditor) -> list[Fit]:
    """Return the fit of the entry's cells as described, under its reading, and under each rival beside ours."""

    def covered(cells: Sequence[Judged]) -> list[Judged]:
        # One gross misprint would swamp the comparison of a choice with its rivals.
        skips_misprints = entry.kind == "choice"
        return [cell for cell in cells if entry in cell.entries and not (skips_misprints and cell.is_misprint)]

    before, after = covered(at_stated_count), covered(final)
    fits = [fit(AS_DESCRIBED, (cell.described for cell in before))]
    if entry.kind not in ("choice", "erratum"):
        if any(cell.readings for cell in before):
            fits.append(fit(AS_INFERRED, (cell.best for cell in before)))
        if any(old.readings != new.readings for old, new in zip(before, after, strict=True)):
            fits.append(fit(WITH_SMALLER_RUN, (cell.best for cell in after)))
    compared, kept = before, AS_INFERRED if entry.kind == "reading" else "Our choice"
    for rival, description in entry.rivals.items():
        cells = [cell for cell in before if rival in cell.cell.rivals]
        if cells != compared:
            fits.append(fit(f"{kept}, on just the values that are compared next", (cell.best for cell in cells)))
        compared = cells
        fits.append(
            fit(
                re.sub(r"^[a-z](?=[a-z])", lambda first: first[0].upper(), description),
                (auditor.compare(x.printed, x.cell.rivals[rival]) for x in cells),
            )
        )
    return [each for each in fits if each.cells]


def other_printings(cell: Judged, copies: Mapping[Quantity, Sequence[Printed]]) -> str:
    """Say where the paper prints the same quantity with another value."""
    others = copies.get(cell.cell.quantity, ()) if cell.cell.quantity else ()
    return "; ".join(
        f"{copy.fields['item']} row {copy.fields['row']} column {copy.fields['column']} prints it as {copy.text}"
        for copy in others
        if copy.number != cell.printed.number
    )
