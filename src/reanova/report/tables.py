"""A table in its printed layout, as CSV, Markdown and LaTeX, and as the grid that the pages show."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from reanova.audit.records import CELL_COLUMNS, CellRecord, tally
from reanova.files import csv_text
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.tables import Column, Table
from reanova.report.text import decimals_of, fixed, markdown
from reanova.report.wording import agreement
from reanova.simulation.blocks import Run

MARKS = {"agrees": "", "explained": "†", "deviates": "✗", "lost": "?", "not_comparable": "§"}
# Each completes "The published value ...".
MEANINGS = {
    "agrees": "agrees with ours within Monte Carlo error",
    "explained": "agrees only by a method or a smaller run that we infer",
    "deviates": "deviates from ours",
    "lost": "is illegible in our copy",
    "not_comparable": "is not comparable",
}


class Shown(NamedTuple):
    """A cell, with our value in the digits of the printed table."""

    record: CellRecord
    ours: str
    as_read: str  # empty where no reading applies


class Estimated(NamedTuple):
    """A cell with a rate of ours alone, and its Monte Carlo standard error."""

    rate: str
    se: str
    marks: str = ""  # from * and †

    @property
    def ours(self) -> str:
        """The cell as plain text."""
        return f"{self.rate}{self.marks} ({self.se})"


def grid(table: Table, records: Sequence[CellRecord]) -> list[list[Shown | str]]:
    """Lay a table out in its printed rows, with labels as text and cells with our values."""
    by_position = {(record.row, record.column): record for record in records}
    positions = iter(table.cells())

    def shown() -> Shown:
        record = by_position[next(positions)[:2]]
        decimals = decimals_of(record.published, 1) if table.decimals is None else table.decimals
        return Shown(record, fixed(record.reproduced, decimals), fixed(record.reading_value, decimals))

    return [[entry if isinstance(entry, str) else shown() for entry in row.entries] for row in table.rows]


def spans(columns: Sequence[Column]) -> list[tuple[str, int]]:
    """Return the upper row of heads, each with the number of columns that it covers."""
    return [(group, len(list(members))) for group, members in groupby(columns, key=lambda column: column.group)]


def full_head(column: Column) -> str:
    """Join a column's head to the head that spans it."""
    return f"{column.group}: {column.head}" if column.group else column.head


def as_csv(table: Table, records: Sequence[CellRecord]) -> str:
    """Write a table's lines of cells.csv, or its labels if it only states a design."""
    if records:
        return csv_text(CELL_COLUMNS, records)
    heads = [full_head(column) for column in table.columns]
    return csv_text(heads, (dict(zip(heads, row.entries, strict=True)) for row in table.rows))


def run_note(paper: Paper, run: Run) -> str:
    """State the replications and the seed, for a caption."""
    note = f"{run.replications:,} replications, seed {run.seed}"
    if run.replications < paper.default_replications:
        note += f"; this is below the default of {paper.default_replications:,}"
    return note


def is_transcribed(table: Table, paper: Paper) -> bool:
    """Tell a table that we transcribed from the points of a figure, which come from the authors' own files."""
    return all(figure.name != table.name for figure in paper.figures)


def as_markdown(table: Table, records: Sequence[CellRecord], paper: Paper, run: Run) -> str:
    """Write a table as a Markdown file of its own."""
    values = values_as_markdown(table, records, paper, run)
    return f"# {paper.name}: {table.title}\n\n{markdown(table.caption)}\n\n{values}"


def markdown_row(texts: Iterable[str]) -> str:
    """Join texts that are already escaped into a row of a table."""
    return f"| {' | '.join(texts)} |"


def markdown_head(heads: Sequence[str], first_row: Sequence[object]) -> list[str]:
    """Write the two lines that open a table, with labels aligned to the left and values to the right."""
    rule = "|".join("---" if isinstance(entry, str) else "---:" for entry in first_row)
    return [markdown_row(map(markdown, heads)), f"|{rule}|"]


def values_as_markdown(table: Table, records: Sequence[CellRecord], paper: Paper, run: Run) -> str:
    """Set the published values beside ours, with the table's verdict and a legend."""

    def entry(shown: Shown | str, is_italic: bool) -> str:
        if isinstance(shown, str):
            return markdown(shown)
        verdict = shown.record.verdict
        text = f"{markdown(shown.record.published) or '–'} / {shown.ours or '–'}"
        text = f"**{text}**" if verdict in ("explained", "deviates") else text
        return f"{f'_{text}_' if is_italic else text} {MARKS[verdict]}".strip()

    heads = [column.head if table.caption.startswith(column.group) else full_head(column) for column in table.columns]
    rows = grid(table, records)
    lines = [
        *([f"**{agreement(tally(records))}**", ""] if records else []),
        *markdown_head(heads, rows[0]),
    ]
    for row, entries in zip(table.rows, rows, strict=True):
        lines.append(markdown_row(entry(shown, row.is_italic) for shown in entries))
    if records:
        verdicts = {record.verdict for record in records}
        simulated = f" ({run_note(paper, run)})" if any(table.outcomes) else ""
        lines += ["", f"Each cell is published / reproduced{simulated}."]
        lines += [f"{mark} The published value {MEANINGS[x]}." for x, mark in MARKS.items() if mark and x in verdicts]
        if "deviates" in verdicts and is_transcribed(table, paper):
            lines.append(
                "A model transcribed the published values from a scan, and they were not checked against print, so a "
                "lone bad digit may be ours. The authors have not been asked."
            )
    return "\n".join([*lines, ""])
