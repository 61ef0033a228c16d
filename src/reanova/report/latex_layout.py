"""Fitting a table to a printed page: its blocks of rows, the place of their labels, and the size of the type."""

import re
import textwrap
from collections.abc import Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from reanova.papers.terms.tables import Column, Table
from reanova.report.tables import Estimated, Shown

Entry = Estimated | Shown | str

# In points: the text of the article class, and the height that its page leaves beside a caption, heads and a note.
TEXT_WIDTH, BODY_HEIGHT = 345, 415
NARROWEST_GAP, WIDEST_GAP, BLOCK_GAP = 7, 12, 5
# As shares of the font size.
LEADING, DIGIT = 1.2, 0.52
# In characters: a longer label or head is set on several lines.
LONGEST_LABEL, LONGEST_HEAD = 62, 12
MOST_ROWS = 36  # of a block, which must fit on a page


class Line(NamedTuple):
    """A row of the table, in which a label that repeats the one above is blank."""

    entries: Sequence[Entry]
    is_italic: bool


class Block(NamedTuple):
    """Rows that stay on one page."""

    heading: str
    lines: Sequence[Line]

    @property
    def line_count(self) -> int:
        """The lines of type that the block takes."""
        depths = (max(len(label_lines(_text(entry))) for entry in line.entries) for line in self.lines)
        return sum(depths) + (1 if self.heading else 0)


class Layout(NamedTuple):
    """A table with all its tests side by side."""

    columns: Sequence[Column]
    blocks: Sequence[Block]
    font_size: int

    @property
    def text_width(self) -> float:
        """An estimate of the columns' width in points, without the gaps between them."""
        rows = [line.entries for block in self.blocks for line in block.lines]
        digits = 0.0
        for index, column in enumerate(self.columns):
            texts = [part for row in rows if span(row, index) == 1 for part in label_lines(_text(row[index]))]
            digits += max(map(_digits, [*texts, *head_lines(column.head)]))
        return DIGIT * self.font_size * digits

    @property
    def column_gap(self) -> int:
        """The space between two columns in points, which grows until the table is as wide as its headings."""
        heading = DIGIT * self.font_size * max(_digits(block.heading) for block in self.blocks)
        needed, spare = ((width - self.text_width) / len(self.columns) for width in (heading, TEXT_WIDTH))
        return int(max(NARROWEST_GAP, needed, min(WIDEST_GAP, spare)))

    @property
    def fits(self) -> bool:
        """Whether the table is no wider than the text."""
        return self.text_width + self.column_gap * len(self.columns) <= TEXT_WIDTH

    def pages(self) -> list[list[Block]]:
        """Put as many whole blocks on each page as it holds."""
        pages: list[list[Block]] = []
        room = 0.0
        for block in self.blocks:
            height = block.line_count * LEADING * self.font_size + (BLOCK_GAP if len(block.lines) > 1 else 0)
            if height > room:
                pages.append([])
                room = BODY_HEIGHT
            pages[-1].append(block)
            room -= height
        return pages


def lay_out(table: Table, grid: Sequence[Sequence[Entry]], names_labels: bool = False) -> Layout:
    """Choose the first layout that fits the text's width, or else the narrowest.

    With `names_labels`, a heading names the column of each label, as patterns like 1:2:3 need.
    """
    kept = [index for index, column in enumerate(table.columns) if not column.is_guide]
    columns = [table.columns[index] for index in kept]
    lines = [Line([entries[i] for i in kept], row.is_italic) for row, entries in zip(table.rows, grid, strict=True)]
    labels = _labels(columns, lines)
    # Pairs of rows are too short to be set apart.
    depth = sum(len(lines) > 2 * len(_runs(lines, labels[:end])) for end in range(1, len(labels) + 1))
    outer = labels[:depth]
    runs = _runs(lines, outer) if outer else [[line] for line in lines]
    runs = [run[start : start + MOST_ROWS] for run in runs for start in range(0, len(run), MOST_ROWS)]

    beside = [Block("", _without_repeats(run, labels, hidden=[])) for run in runs]
    above = [
        Block(_heading(columns, run[0], outer, names_labels), _without_repeats(run, labels, hidden=outer))
        for run in runs
    ]
    others = [column for index, column in enumerate(columns) if index not in outer]
    layouts = [Layout(*parts, size) for size in (9, 8) for parts in ((columns, beside), (others, above))]
    return next((layout for layout in layouts if layout.fits), layouts[-1])


def label_lines(label: str) -> list[str]:
    """Break a long label into lines."""
    return textwrap.wrap(label, LONGEST_LABEL) or [""]


def head_lines(head: str) -> list[str]:
    """Break a head after a slash, as in FW/BS, and a long one between its words."""
    return [
        line
        for part in re.split("(?<=/)(?=[A-Z])", head)
        for line in textwrap.wrap(part, LONGEST_HEAD, break_long_words=False)
    ]


def span(entries: Sequence[Entry], index: int) -> int:
    """Count the columns that an entry takes: a label runs on into an empty place beside it."""
    return 2 if isinstance(entries[index], str) and entries[index] and entries[index + 1 : index + 2] == [""] else 1


def _labels(columns: Sequence[Column], lines: Sequence[Line]) -> list[int]:
    """Find the leading columns of labels, and put the one that changes least often first."""

    def is_label(index: int) -> bool:
        return not columns[index].group and all(isinstance(line.entries[index], str) for line in lines)

    return sorted(takewhile(is_label, range(len(columns))), key=lambda index: len(_runs(lines, [index])))


def _runs(lines: Sequence[Line], labels: Sequence[int]) -> list[list[Line]]:
    return [list(run) for _, run in groupby(lines, key=lambda line: [line.entries[index] for index in labels])]


def _without_repeats(run: Sequence[Line], labels: Sequence[int], hidden: Sequence[int]) -> list[Line]:
    lines = [run[0]]
    for above, line in pairwise(run):
        entries = list(line.entries)
        for index in labels:
            if entries[index] != above.entries[index]:
                break
            entries[index] = ""
        lines.append(line._replace(entries=entries))
    return [line._replace(entries=[x for i, x in enumerate(line.entries) if i not in hidden]) for line in lines]


def _heading(columns: Sequence[Column], first: Line, labels: Sequence[int], names_labels: bool) -> str:
    parts = []
    for index in sorted(labels):
        head, label = columns[index].head, _text(first.entries[index])
        if len(head) == 1:
            parts.append(f"{head} = {label}")
        elif names_labels or (label.isalpha() and label.islower()):  # "positive" does not say what it describes
            parts.append(f"{head}: {label}")
        else:
            parts.append(label)
    return "; ".join(parts)


def _text(entry: Entry) -> str:
    return entry if isinstance(entry, str) else entry.ours


def _digits(text: str) -> float:
    """Estimate the width of a text, with that of a digit as the unit."""
    return sum(
        0.6 if x in " .,:;()il" else 1.9 if x in "MWm" else 1.45 if x.isupper() or x in "=%" else 1 for x in text
    )
