"""Remark on what looks amiss in a published table that could be read, and restore its dropped zeros."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from reanova.errors import InputError
from reanova.procedures.keys import hypothesis_of
from reanova.simulation.scenarios import Scenario
from reanova.spreadsheets import Sheet
from reanova.toolkit.studies.notation import CLOCK, RATE, level, looks_like_rate
from reanova.toolkit.studies.table_reader.cell_formats import ShownNumber
from reanova.toolkit.studies.table_reader.heads import Glossary
from reanova.toolkit.studies.table_reader.published_file import PrintedCell, PrintedTable
from reanova.toolkit.studies.table_reader.table_rows import PATTERN, text_of

LEVEL = r"(0?[.,]\d+(?: ?%)?|[\d.]+ ?%)"
STATED_ALPHA = rf"(?:α|alpha|nominal|(?<!confidence )level|significance)\s*(?:=|of|is|:)?\s*{LEVEL}"
STATED_ALPHA += rf"|{LEVEL}\s*(?:nominal |significance |alpha )?level"
# In a footnote, p < .01 explains an asterisk.
TITLE_ALPHA = rf"{STATED_ALPHA}|\bp\s*[<≤]=?\s*{LEVEL}|\bat (?:the )?(0?[.,](?:01|05|10)\b|(?:1|5|10) ?%)"
OF_VARIANCES = r"hartley|levene|bartlett|tests? (of|for) (the )?(equal(ity of)? |homogeneity of )?variances"
MOST_DECIMALS = 6  # more are no printed digits, but the result of a division


def with_zeros(table: PrintedTable, sheet: Sheet, unit: float, remarks: list[str]) -> PrintedTable:
    """Give each value its column's usual number of decimals, since R and spreadsheets write 0.1000 as 0.1."""
    loose = [cell for cell in table.cells if cell.value and not cell.bound and not cell.has_format]
    lengths = [(x.column, min(len(x.value.partition(".")[2]), MOST_DECIMALS)) for x in loose if "." in x.value]
    # Column 0 is the whole table, for a column of whole numbers. The commonest length comes last, and so stays.
    counts = Counter([*lengths, *((0, length) for _, length in lengths)])
    usual = dict(sorted(counts, key=lambda pair: (counts[pair], pair[1])))
    # Where a typed 5.0 has kept its zero, a value like 100 that is one decimal short was printed so.
    keeps_zeros = bool(sheet.separator) and any("." in cell.value and cell.value.endswith("0") for cell in loose)
    longer = {}
    for cell in loose:
        whole, _, decimals = cell.value.partition(".")
        places = usual.get(cell.column, usual.get(0, 0))
        is_as_printed = keeps_zeros and len(decimals) == places - 1 and (unit == 100 or len(decimals) > 1)
        if len(decimals) < places and not is_as_printed:
            longer[cell] = cell._replace(value=f"{whole}.{decimals.ljust(places, '0')}")
    if longer:
        listing = [f"{old.value} as {new.value} (line {old.line})" for old, new in longer.items()]
        remarks.append(
            f"{sheet.name}, line {next(iter(longer)).line}: values with fewer decimals than their column are taken "
            f"to have lost their last zeros, so we read {_some(listing)}."
        )
    return replace(table, rows=tuple(x._replace(cells=tuple(longer.get(y, y) for y in x.cells)) for x in table.rows))


def on_cochran(table: PrintedTable, sheet: Sheet, glossary: Glossary, listed: Collection[str]) -> Iterator[str]:
    """Refuse Cochran among tests of variances, where it means Cochran's C. Remark on it among both kinds of test."""
    cell = next((cell for cell in table.cells if cell.procedure == "cochran"), None)
    if cell is None or "cochran" in listed or "cochran" in map(str.casefold, glossary.meanings.values()):
        return
    kinds = {hypothesis_of(key) for key in {cell.procedure for cell in table.cells} - {"cochran"}}
    words = " ".join([table.title, *sheet.header.fields, *(part for part, _ in table.left_out)])
    if "variances" not in kinds and ("means" in kinds or not re.search(OF_VARIANCES, words, re.IGNORECASE)):
        return
    texts = (text for row in [*sheet.above, sheet.header, *sheet.below] for text in row.fields)
    head = next((text for text in texts if ("procedure", "cochran") in glossary.settings(text)), "Cochran")
    doubt = (
        f"{sheet.place()}: among tests of variances, Cochran usually means Cochran's C, but our cochran "
        f"is his test of means. For C, write heads: {{{head}: ignore}} under published, or name a function of your own "
        f"there. For the test of means, write heads: {{{head}: cochran}}."
    )
    if "means" not in kinds:
        raise InputError(doubt)
    if "cochran" not in cell.head:
        yield doubt


def remarks_on(table: PrintedTable, sheet: Sheet, unit: float) -> Iterator[str]:
    """Yield the remarks on a table, each with its file and line."""
    if hidden := sheet.hidden_names:
        yield f"{sheet.name}: hidden rows and columns are left out, here {_some(hidden)}."
    if struck := sheet.struck_out:
        yield f"{sheet.name}: struck-out text is read like any other, here in {_some(struck)}. Delete what is void."
    yield from _on_times(sheet)
    yield from _on_unit(table.cells, sheet, unit)
    yield from _on_title(table, {cell.alpha for cell in table.cells}, sheet)
    yield from _on_power(table, sheet)
    yield from _on_repeats(table.cells, sheet)


def _some(texts: Sequence[str]) -> str:
    return ", ".join(texts[:5]) + (f" and {len(texts) - 5:,} more" if texts[5:] else "")


def _on_times(sheet: Sheet) -> Iterator[str]:
    # In a CSV file, only a padded number or AM and PM tell a time from a typed pattern.
    clocks = ((text, row.line) for row in sheet.below for text in row.fields if CLOCK.fullmatch(text))
    times = [f"{x} (line {line})" for x, line in clocks if isinstance(x, ShownNumber) or re.search(r"(?i):0\d|m", x)]
    if times:
        yield (
            f"{sheet.name}: patterns are recovered from the times {_some(times)}. A spreadsheet turns 20:40:80 into "
            "20:41:20, so check them against the paper, or type them anew in cells formatted as text."
        )


def _on_unit(cells: list[PrintedCell], sheet: Sheet, unit: float) -> Iterator[str]:
    legible = [cell for cell in cells if cell.value]
    # At a level of 1% or less, percentages are that small too.
    is_too_small = any(float(cell.value) < 100 * cell.alpha / 4 for cell in legible)
    if unit == 100 and is_too_small and all(float(cell.value) <= 1 for cell in legible):
        place = f"{sheet.name}, line {legible[0].line}"
        yield f"{place}: no value is above 1, though the unit is percent. Are they proportions?"


def _on_title(table: PrintedTable, alphas: set[float], sheet: Sheet) -> Iterator[str]:
    footnotes = sheet.below[-len(table.footnotes) :] if table.footnotes else []
    for row in [*sheet.above, *footnotes]:
        found = re.findall(STATED_ALPHA if row in footnotes else TITLE_ALPHA, text_of(row, sheet), re.IGNORECASE)
        for stated in dict.fromkeys(map("".join, found)):
            if RATE.fullmatch(stated) and level(stated) not in alphas and level(stated) <= 0.5:
                judged = ", ".join(f"{alpha:g}" for alpha in sorted(alphas))
                yield (
                    f"{sheet.place(row)}: this speaks of alpha {stated}, but the values are judged at {judged}. "
                    "The study's key alpha sets another level."
                )
    for row in sheet.above:
        is_row = any(map(PATTERN.fullmatch, row.fields)) and any(map(looks_like_rate, row.fields))
        if is_row and not row.fields[0].startswith("#"):
            yield f"{sheet.place(row)}: this looks like a row, but stands above the header and is not read."


def _on_power(table: PrintedTable, sheet: Sheet) -> Iterator[str]:
    """Remark on power at equal means, since a table's means often stand only in its title or in the text."""
    rows = [row for row in [*sheet.above, sheet.header] if re.search(r"(?i)\bpower\b", text_of(row, sheet))]
    are_equal = rows and all(len(set(cell.scenario.means)) == 1 for cell in table.cells)
    if are_equal and any(hypothesis_of(cell.procedure) == "means" for cell in table.cells):
        yield f"{sheet.place(rows[0])}: this speaks of power, but the means are equal in every row."


def _on_repeats(cells: list[PrintedCell], sheet: Sheet) -> Iterator[str]:
    by_meaning: dict[tuple[Scenario, str, float], list[PrintedCell]] = {}
    for cell in cells:
        by_meaning.setdefault((cell.scenario, cell.procedure, cell.alpha), []).append(cell)
    for (scenario, procedure, _), same in by_meaning.items():
        if len(same) > 1:
            listing = [f"{cell.bound}{cell.value or 'lost'} on line {cell.line}" for cell in same]
            yield (
                f"{sheet.name}, line {same[1].line}: {procedure} at {scenario.describe()} is listed "
                f"{len(same)} times: {_some(listing)}."
            )
