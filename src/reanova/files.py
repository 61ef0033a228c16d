"""Writing files so that a reader finds the whole of one or nothing."""

import csv
import io
import math
import os
import uuid
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from reanova.errors import InputError


def write(path: Path, content: str | bytes) -> None:
    """Write a file through a draft beside it, so that a reader never finds a part of it."""
    draft = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())  # some file systems report a full disk only now
        draft.replace(path)
    except OSError as error:
        raise InputError(f"Could not write {path}: {error.strerror}. Put that right and run again.") from error
    finally:
        draft.unlink(missing_ok=True)


def csv_text(columns: Sequence[str], rows: Iterable[Mapping[str, object] | tuple[object, ...]]) -> str:
    """Return the text of a CSV file. A row is a mapping by column, or a tuple that begins with the columns."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    for row in rows:
        writer.writerow(map(_field, row[: len(columns)] if isinstance(row, tuple) else map(row.get, columns)))
    return text.getvalue()


def read_csv(path: Path, required: Sequence[str] = ()) -> list[dict[str, str]]:
    """Read a CSV file that we wrote, and return each line as a mapping by column."""
    try:
        with path.open(encoding="utf-8-sig", newline="") as file:
            reader = csv.DictReader(file, restval="")
            if missing := [column for column in required if column not in (reader.fieldnames or ())]:
                raise InputError(f"{path} has no column '{missing[0]}'. Is it a file that reanova wrote?")
            return list(reader)
    except (OSError, UnicodeDecodeError, csv.Error) as error:
        raise InputError(f"Cannot read {path}: {error}.") from None


def _field(value: object) -> str:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, float):
        return f"{value:.12g}"
    text = str(value)
    # A spreadsheet would run such text as a formula. Numbers and patterns like -1:0:1 are harmless.
    if text.startswith(("=", "+", "-", "@", "\t", "\r")) and text.strip("0123456789.:e+-"):
        return f"'{text}"
    return text
