"""Reading the authors' two workbooks as they are. They carry no licence, so the project has no copy."""

import unicodedata
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from reanova.errors import InputError
from reanova.papers.delacre.design import CONDITIONS, FIRST_SD, HEADS, WIDE
from reanova.papers.delacre.supplement import GROUP_COUNTS

WHERE_TO_OBTAIN = (
    "Both workbooks, 'Type I error rate.xlsx' and 'Power.xlsx', are in the top folder of "
    "https://github.com/mdelacre/W-ANOVA (commit 68d09a36ac866b191eaec08b08304d838974a124)."
)
HEADER_ROW = 3


class Layout(NamedTuple):
    file: str
    label_column: int  # of "sd", with "SS" beside it; columns count from 0
    first_columns: tuple[int, ...]  # of the three rates, for each number of groups
    heads: tuple[str, ...]


LAYOUTS = {
    "type_i_error": Layout("Type I error rate.xlsx", 0, (2, 6, 10, 14), ("F-test", "Welch", "B-F")),
    "power": Layout("Power.xlsx", 1, (3, 13), ("F", "W", "F*")),
}
# In the order of LAYOUTS.
SHEETS = {
    "normal": ("Normal", "Normal"),
    "double_exponential": ("Doublex", "Double exponential"),
    WIDE: ("Doublex with correct scale para", "Doublex exponential (diff SD)"),
    "mixed_normal": ("Mixed", "Mixed normal"),
    "right_skewed": ("Skewpos,skewpos", "Right-skewed"),
    "right_left_skewed": ("Skewpos,skewneg", "Right-left skewed"),
    "chi_square_right_skewed": ("Chi²,skewpos", "Khi² and right-skewed"),
    "chi_square_left_skewed": ("Chi²,skewneg", "Khi² and left-skewed"),
}


def workbook_files(folder: Path) -> list[Path]:
    paths = [folder / layout.file for layout in LAYOUTS.values()]
    for path in paths:
        if not path.is_file():
            raise InputError(f"delacre_supplement: there is no {path}. {WHERE_TO_OBTAIN}")
    return paths


def read_workbooks(folder: Path) -> list[dict[str, str]]:
    """Return every rate as a line of a published file."""
    import openpyxl

    lines: list[dict[str, str]] = []
    for index, (measure, path) in enumerate(zip(LAYOUTS, workbook_files(folder), strict=True)):
        try:
            with warnings.catch_warnings(action="ignore"):  # about features of Excel that play no part here
                workbook = openpyxl.load_workbook(path, read_only=True, data_only=True, keep_links=False)
                sheets = {unicodedata.normalize("NFC", sheet.title): sheet for sheet in workbook.worksheets}
                for configuration, titles in SHEETS.items():
                    if titles[index] not in sheets:
                        raise ValueError(f"it has no sheet '{titles[index]}'")
                    lines += _read_sheet(sheets[titles[index]], measure, configuration)
                workbook.close()
        except Exception as error:  # openpyxl raises many kinds on a file that is no workbook
            raise InputError(f"{path} is not the authors' workbook: {error}. {WHERE_TO_OBTAIN}") from None
    return lines


def _read_sheet(sheet: Any, measure: str, configuration: str) -> Iterator[dict[str, str]]:
    from openpyxl.utils import get_column_letter

    layout = LAYOUTS[measure]
    columns = [first + offset for first in layout.first_columns for offset in range(len(HEADS))]
    last_row = HEADER_ROW + len(CONDITIONS)
    rows = list(sheet.iter_rows(min_row=HEADER_ROW, max_row=last_row, max_col=columns[-1] + 1, values_only=True))
    if len(rows) <= len(CONDITIONS) or [rows[0][i] for i in columns] != list(layout.heads) * len(layout.first_columns):
        raise ValueError(f"sheet '{sheet.title}' needs the heads {', '.join(layout.heads)} in row 3, and 80 rows below")
    for number, (condition, row) in enumerate(zip(CONDITIONS, rows[1:], strict=True), 1):
        # The pair of standard deviations is stored as one number: 2.4 stands for 2 and 4.
        labels = [f"{FIRST_SD}.{condition.last_sd}", f"{condition.first_size};{condition.last_size}"]
        if [str(label).strip() for label in row[layout.label_column : layout.label_column + 2]] != labels:
            raise ValueError(f"row {HEADER_ROW + number} of sheet '{sheet.title}' should be {' and '.join(labels)}")
        for position, column in enumerate(columns):
            address = f"sheet '{sheet.title}', cell {get_column_letter(column + 1)}{HEADER_ROW + number}"
            yield {
                "item": f"{measure}_{configuration}",
                "row": str(number),
                "column": str(position + 1),
                "distribution": configuration,
                "groups": str(GROUP_COUNTS[measure][position // len(HEADS)]),
                "first_size": str(condition.first_size),
                "size_ratio": f"{condition.size_ratio:g}",
                "last_sd": str(condition.last_sd),
                "procedure": list(HEADS)[position % len(HEADS)],
                "value": _printed(row[column], configuration == WIDE, address),
                "note": f"{layout.file}, {address}",
            }


def _printed(cell: object, is_wide: bool, address: str) -> str:
    """Write a cell with the digits that the authors kept, since a workbook drops trailing zeros."""
    try:
        value = float(str(cell).replace(",", ".").rstrip("* "))  # a few cells are text, like 0,086*
    except ValueError:
        value = -1.0
    if not 0 <= value <= 1:
        raise ValueError(f"{address} holds {cell!r}, which is no rate")
    return f"{value:.4f}".removesuffix("0") if is_wide else f"{value:.6f}"
