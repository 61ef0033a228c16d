"""A table in its printed layout, as CSV, Markdown and LaTeX, and as the grid that the pages show."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from reanova.audit.records import CELL_COLUMNS, CellRecord
from reanova.files import csv_text
from reanova.replication.paper import Paper
from reanova.replication.tables import Column, Table
from reanova.report.text import decimals_of, fixed, markdown
from reanova.simulation.blocks import Run

MARKS = {"agrees": "", "explained": "†", "deviates": "✗", "lost": "?", "not_comparable": "§"}
MEANINGS = {
    "explained": "deviates as described, but agrees under a registered reading",
    "deviates": "deviates",
    "lost": "illegible in our copy",
    "not_comparable": "not comparable",
}


class Shown(NamedTuple):
    """A cell, with our value in the digits of the printed table."""

    record: CellRecord
    ours: str
    as_read: str  # empty where no reading applies


def grid(table: Table, records: Sequence[CellRecord]) -> list[list[Shown | str]]:
    by_position = {(record.row, record.column): record for record in records}
    positions = iter(table.cells())

    def shown() -> Shown:
        record = by_position[next(positions)[:2]]
        decimals = decimals_of(record.published, 1) if table.decimals is None else table.decimals
        return Shown(record, fixed(record.reproduced, decimals), fixed(record.reading_value, decimals))

    return [[entry if isinstance(entry, str) else shown() for entry in row.entries] for row in table.rows]


def spans(columns: Sequence[Column]) -> list[tuple[str, int]]:
    """The upper row of heads, each with the number of columns that it covers."""
    return [(group, len(list(members))) for group, members in groupby(columns, key=lambda column: column.group)]


def _full_head(column: Column) -> str:
    return f"{column.group}: {column.head}" if column.group else column.head


def as_csv(table: Table, records: Sequence[CellRecord]) -> str:
    if records:
        return csv_text(CELL_COLUMNS, records)
    heads = [_full_head(column) for column in table.columns]
    return csv_text(heads, (dict(zip(heads, row.entries, strict=True)) for row in table.rows))


def run_note(paper: Paper, run: Run) -> str:
    """The replications and the seed, for a caption."""
    note = f"{run.replications:,} replications, seed {run.seed}"
    if run.replications < paper.default_replications:
        note += f"; this is below the default of {paper.default_replications:,}"
    return note


def as_markdown(table: Table, records: Sequence[CellRecord], paper: Paper, run: Run) -> str:
    def entry(shown: Shown | str, is_italic: bool) -> str:
        if isinstance(shown, str):
            return markdown(shown)
        verdict = shown.record.verdict
        text = f"{markdown(shown.record.published) or '–'} / {shown.ours or '–'}"
        text = f"**{text}**" if verdict in ("explained", "deviates") else text
        return f"{f'_{text}_' if is_italic else text} {MARKS[verdict]}".strip()

    has_one_group = len({column.group for column in table.columns} - {""}) == 1
    heads = [column.head if has_one_group else _full_head(column) for column in table.columns]
    rows = grid(table, records)
    lines = [
        f"# {paper.name}: {table.title}",
        "",
        markdown(table.caption),
        "",
        f"| {' | '.join(map(markdown, heads))} |",
        "|" + "|".join("---" if isinstance(first, str) else "---:" for first in rows[0]) + "|",
    ]
    for row, entries in zip(table.rows, rows, strict=True):
        lines.append(f"| {' | '.join(entry(shown, row.is_italic) for shown in entries)} |")
    if records:
        verdicts = {record.verdict for record in records}
        legend = "".join(
            f" {MARKS[verdict]} {meaning}." for verdict, meaning in MEANINGS.items() if verdict in verdicts
        )
        simulated = f" ({run_note(paper, run)})" if any(table.outcomes) else ""
        lines += ["", f"Each cell is printed / reproduced{simulated}.{legend}"]
        if "deviates" in verdicts:
            lines.append("The printed values are model-labelled from a scan, so a lone bad digit may be the scan's.")
    return "\n".join([*lines, ""])
