"""Read the sheets of an xlsx workbook as the text that they show."""

import io
import re
import warnings
import zipfile
from itertools import product
from pathlib import Path
from typing import Any

from openpyxl import load_workbook
from openpyxl.utils.cell import get_column_letter, range_boundaries

from reanova.errors import InputError
from reanova.spreadsheets import LONGEST_TITLE, Rank, Sheet, SheetRow, best_header
from reanova.toolkit.studies.table_reader.cell_formats import MERGED, is_struck_out, shown
from reanova.user_files import read_bytes

MEGABYTE = 1_000_000
LARGEST_WORKBOOK, LARGEST_UNPACKED = 10 * MEGABYTE, 30 * MEGABYTE
MOST_CELLS = 2_000_000  # of a sheet, the empty ones included
STALE = re.compile(rb"fullCalcOnLoad\s*=\s*[\"']\s*(1|true)")
# The reader makes an object for each cell of these ranges.
RANGES = re.compile(rb"<(?:\w+:)?(?:mergeCell|hyperlink|comment)\b[^<>]*?\sref\s*=\s*[\"']([^\"']*)")


def read_sheet(path: Path, rank: Rank, title: str = "") -> Sheet | None:
    """Read the sheet with that title, or else the only visible one with a header. Return None without a header."""
    try:
        archive = _repacked(path)
        book = _opened(archive, with_results=False)
        formulas = [cell for page in book.worksheets for cell in _stored(page) if cell.data_type == "f"]
        book = _opened(archive, with_results=True) if formulas else book
    except InputError:
        raise
    except Exception:  # a damaged archive or workbook fails in many ways
        raise InputError(f"{path} is damaged, locked or no xlsx workbook. Save it anew as xlsx or CSV.") from None
    titles = [page.title for page in book.worksheets]
    if title and title.casefold() not in map(str.casefold, titles):
        raise InputError(f"{path} has no sheet '{title}'. Its sheets are: {', '.join(titles)}.")
    sheets = {}
    for page in book.worksheets:
        if page.title.casefold() == title.casefold() if title else page.sheet_state == "visible":
            name = f"{path} (sheet '{page.title}')" if len(titles) > 1 else str(path)
            rows, hidden_rows, hidden_columns, names = _rows(page, name)
            if header := best_header(((row.fields, index) for index, row in enumerate(rows[:LONGEST_TITLE])), rank):
                above, (heads, *below) = rows[: header[1]], rows[header[1] :]
                struck = [cell.coordinate for cell in _stored(page) if is_struck_out(cell)]
                sheets[page.title] = Sheet(name, above, heads, below, "", hidden_rows, hidden_columns, names, struck)
    if len(sheets) > 1:
        raise InputError(f"{path} has tables on the sheets {', '.join(sheets)}. Name one under published as sheet.")
    if not sheets:
        return None
    its_title, sheet = sheets.popitem()
    results = [book[its_title][cell.coordinate] for cell in formulas if cell.parent.title == its_title]
    _check_results(results, bool(STALE.search(archive)), sheet.name)
    return sheet


def _repacked(path: Path) -> bytes:
    """Return the workbook without compression. The sizes of its files are checked first, and then held to."""
    if len(content := read_bytes(path, LARGEST_WORKBOOK + 1)) > LARGEST_WORKBOOK:
        raise _too_large(path, f"{LARGEST_WORKBOOK // MEGABYTE} MB")
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(checked := io.BytesIO(), "w") as target:
        if sum(member.file_size for member in source.infolist()) > LARGEST_UNPACKED:
            raise _too_large(path, f"{LARGEST_UNPACKED // MEGABYTE} MB when unpacked")
        for member in source.infolist():
            # No other method of packing can be stopped at a given size.
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile
            part = source.open(member).read(member.file_size)
            _check_markup(part.replace(b"\0", b""), path)
            target.writestr(member.filename, part)
    return checked.getvalue()


def _opened(archive: bytes, with_results: bool) -> Any:
    with warnings.catch_warnings(action="ignore"):
        return load_workbook(io.BytesIO(archive), data_only=with_results, rich_text=True, keep_links=False)


def _stored(page: Any) -> list[Any]:
    """List the cells that hold something. openpyxl's public iterators would create all the empty ones between them."""
    return [cell for cell in page._cells.values() if cell.value is not None]


def _check_markup(content: bytes, path: Path) -> None:
    """Refuse the few lines of XML that would fill the memory."""
    if b"<!ENTITY" in content:
        raise zipfile.BadZipFile
    cells = 0
    for reference in RANGES.findall(content):
        left, top, right, bottom = range_boundaries(reference.decode())
        cells += ((right or 2**14) - (left or 1) + 1) * ((bottom or 2**20) - (top or 1) + 1)
    if cells > MOST_CELLS // 10:
        raise _too_large(path, f"{MOST_CELLS // 10:,} merged or linked cells")


def _rows(page: Any, name: str) -> tuple[list[SheetRow], list[SheetRow], list[list[str]], list[str]]:
    """Return the visible rows, the hidden rows, the hidden columns, and the names of the hidden ones."""
    # Merged and formatted cells can reach far beyond the last text.
    cells = _stored(page)
    height, width = max((x.row for x in cells), default=0), max((x.column for x in cells), default=0)
    if height * width > MOST_CELLS:
        raise _too_large(name, f"{MOST_CELLS:,} cells, since it reaches {get_column_letter(width)}{height}")
    grid = [[""] * width for _ in range(height)]
    for cell in cells:
        grid[cell.row - 1][cell.column - 1] = shown(cell, page.parent.epoch)
    filled = {cell.row - 1 for cell in cells if grid[cell.row - 1][cell.column - 1]}
    hidden = {line - 1 for line, row in page.row_dimensions.items() if row.hidden}
    unseen = {x for each in page.column_dimensions.values() if each.hidden for x in range(each.min - 1, each.max)}
    for area in (x for x in page.merged_cells.ranges if x.min_row <= height and x.min_col <= width):
        # A merged cell shows its text as long as any part of it is visible.
        down = [x for x in range(area.min_row - 1, min(area.max_row, height)) if x not in hidden]
        across = [x for x in range(area.min_col - 1, min(area.max_col, width)) if x not in unseen]
        if down and across and (text := grid[area.min_row - 1][area.min_col - 1]):
            grid[area.min_row - 1][area.min_col - 1] = ""
            for row, column in product(down, across if re.fullmatch(r"[\d.,% ]+", text) else across[:1]):
                grid[row][column] = text if (row, column) == (down[0], across[0]) else MERGED
    used = [column for column in range(width) if any(row[column] for row in grid)]
    # The empty columns at the left of a table are no part of it.
    first = next((column for column in used if column not in unseen), 0)
    kept = [column for column in range(first, width) if column not in unseen]
    rows = [SheetRow(index + 1, [grid[index][x] for x in kept]) for index in sorted(filled)]
    hidden_rows = [row for row in rows if row.line - 1 in hidden]
    columns = {get_column_letter(x + 1): [row[x] for row in grid] for x in used if x in unseen}
    names = [*(f"row {row.line}" for row in hidden_rows), *(f"column {letter}" for letter in columns)]
    return [x for x in rows if x.line - 1 not in hidden and any(x.fields)], hidden_rows, list(columns.values()), names


def _check_results(results: list[Any], is_stale: bool, name: str) -> None:
    """Refuse a formula that a program wrote with no result, or with a 0 to be replaced when the file is opened."""
    for cell in results:
        if (cell.value is None and cell.data_type != "str") or (is_stale and cell.value == 0):
            raise InputError(
                f"{name}, line {cell.row}: the formula in {cell.coordinate} has no stored result. "
                "Open the workbook in a spreadsheet and save it, or type the value."
            )


def _too_large(name: object, limit: str) -> InputError:
    return InputError(f"{name} passes the limit of {limit}. Copy the table to a new workbook, or save it as CSV.")
