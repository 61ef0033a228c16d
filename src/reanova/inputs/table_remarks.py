"""What looks amiss in a published table that could be read."""

import re
from collections.abc import Iterator

from reanova.inputs.notation import RATE, level
from reanova.inputs.published_file import PrintedCell, PrintedTable
from reanova.inputs.spreadsheets import Sheet
from reanova.inputs.table_rows import PATTERN, text_of
from reanova.procedures.catalogue import PROCEDURES, tests_in
from reanova.simulation.scenarios import Scenario

STATED_ALPHA = re.compile(r"(?:α|alpha|nominal level|nominal)\s*(?:=|of|is)?\s*(0?[.,]\d+(?: ?%)?|[\d.]+ ?%)", re.I)


def remarks_on(table: PrintedTable, sheet: Sheet, unit: float) -> Iterator[str]:
    """Sentences with the file and line."""
    cells = table.cells
    yield from _on_unit(cells, sheet, unit)
    yield from _on_title(table, {cell.alpha for cell in cells}, sheet)
    yield from _on_power(table, sheet)
    yield from _on_repeats(cells, sheet)


def _on_unit(cells: list[PrintedCell], sheet: Sheet, unit: float) -> Iterator[str]:
    legible = [cell for cell in cells if cell.value]
    if unit == 1 or not legible or any(float(cell.value) > 1 for cell in legible):
        return
    # At a level of 1% or less, percentages are that small too.
    if any(float(cell.value) < 100 * cell.alpha / 4 for cell in legible):
        yield (
            f"{sheet.name}, line {legible[0].line}: no value is above 1, though the unit is percent. "
            "Are they proportions?"
        )


def _on_title(table: PrintedTable, alphas: set[float], sheet: Sheet) -> Iterator[str]:
    footnotes = sheet.below[-len(table.footnotes) :] if table.footnotes else []
    for row in [*sheet.above, *footnotes]:
        for stated in STATED_ALPHA.findall(text_of(row, sheet)):
            if RATE.fullmatch(stated) and level(stated) not in alphas:
                judged = ", ".join(f"{alpha:g}" for alpha in sorted(alphas))
                yield f"{sheet.place(row)}: this speaks of alpha {stated}, but the values are judged at {judged}."
    for row in sheet.above:
        is_row = any(map(PATTERN.fullmatch, row.fields)) and any(RATE.fullmatch(field[:100]) for field in row.fields)
        if is_row and not row.fields[0].startswith("#"):
            yield f"{sheet.place(row)}: this looks like a row, but stands above the header and is not read."


def _on_power(table: PrintedTable, sheet: Sheet) -> Iterator[str]:
    """The means of a table of power often stand only in its title, or in the text."""
    rows = [row for row in [*sheet.above, sheet.header] if re.search(r"(?i)\bpower\b", text_of(row, sheet))]
    if not rows or any(len(set(cell.scenario.means)) > 1 for cell in table.cells):
        return
    keys = {cell.procedure for cell in table.cells} & PROCEDURES.keys()
    if any(tests_in(PROCEDURES[key])[-1].hypothesis == "means" for key in keys):
        yield f"{sheet.place(rows[0])}: this speaks of power, but the means are equal in every row."


def _on_repeats(cells: list[PrintedCell], sheet: Sheet) -> Iterator[str]:
    by_meaning: dict[tuple[Scenario, str, float], list[PrintedCell]] = {}
    for cell in cells:
        by_meaning.setdefault((cell.scenario, cell.procedure, cell.alpha), []).append(cell)
    for (scenario, procedure, _), same in by_meaning.items():
        if len(same) > 1:
            listing = ", ".join(f"{cell.bound}{cell.value or 'lost'} on line {cell.line}" for cell in same[:5])
            yield (
                f"{sheet.name}, line {same[1].line}: {procedure} at {scenario.describe()} is listed "
                f"{len(same)} times: {listing}{', ...' * (len(same) > 5)}."
            )
