"""The CSV file of published values beside a study, as a person or a spreadsheet saves it."""

import csv
import io
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from reanova.errors import InputError, normalised, unknown
from reanova.library.design_checks import checked_procedure
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Scenario, scenario
from reanova.studies.notation import at, numbers_in, rejoined
from reanova.user_files import decimal, read_text

COLUMNS = ("distribution", "sizes", "variances", "means", "procedure", "value")
REQUIRED = tuple(column for column in COLUMNS if column != "means")
SEPARATORS = ",;\t|"
ILLEGIBLE = ("", "na", "n/a", "#n/a", "-", "–", "—")


class PublishedLine(NamedTuple):
    scenario: Scenario
    procedure: str
    value: str  # with its printed digits, in the study's unit; empty if illegible
    note: str


def read_lines(
    path: Path, unit: float, scenarios: Collection[Scenario], procedures: Collection[str]
) -> list[PublishedLine]:
    lines = []
    for number, fields in _records(path):
        with at(f"{path}, line {number}"):
            lines.append(_line(fields, unit, scenarios, procedures))
    if not lines:
        raise InputError(f"{path} has no line below its header.")
    return lines


def _rows(text: str, separator: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != "\t")
    try:
        for row in reader:
            fields = [field.strip() for field in row]
            if any(fields):
                yield reader.line_num, fields
    except csv.Error as error:
        raise InputError(f"{path}, line {reader.line_num}: {error}. Is a quotation mark unmatched?") from None


def _heads(fields: list[str]) -> list[str]:
    return [normalised(field).removesuffix("(%)").strip("_%") for field in fields]


def _records(path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """The header is the line that names most columns; what stands above it is a title."""
    text = read_text(path)
    candidates = [
        (len(set(_heads(fields)) & set(COLUMNS)), -number, separator, _heads(fields))
        for number, line in enumerate(text.split("\n")[:100], 1)
        for separator in SEPARATORS
        for _, fields in _rows(line, separator, path)
    ]
    named, header_line, separator, heads = max(candidates, default=(0, 0, ",", []))
    if named < 2:
        raise InputError(f"{path}, line 1: there is no header with the columns {', '.join(COLUMNS)}.")
    with at(f"{path}, line {-header_line}"):
        _check_header(heads)
    below = "\n" * -header_line + "\n".join(text.split("\n")[-header_line:])
    for number, fields in _rows(below, separator, path):
        if _heads(fields) == heads or fields[0].startswith("#"):
            continue
        if separator in ",;":
            fields = rejoined(fields, separator)
        if any(fields[len(heads) :]) or any(field and not head for head, field in list(zip(heads, fields))[1:]):
            raise InputError(
                f"{path}, line {number}: a field has no column. If a comma marks decimals, quote the number."
            )
        record = dict(zip(heads, fields))
        if missing := [column for column in REQUIRED if column not in record]:
            raise InputError(f"{path}, line {number}: the line ends before the column '{missing[0]}'.")
        yield number, record


def _check_header(heads: list[str]) -> None:
    for column in COLUMNS:
        if heads.count(column) > 1:
            raise InputError(f"the column '{column}' is repeated.")
    if missing := [column for column in REQUIRED if column not in heads]:
        stray = next((head for head in heads if head and head not in (*COLUMNS, "note")), None)
        raise InputError(f"the column '{missing[0]}' is missing. {unknown('column', stray, COLUMNS) if stray else ''}")


def _line(
    fields: dict[str, str], unit: float, scenarios: Collection[Scenario], procedures: Collection[str]
) -> PublishedLine:
    sizes, variances = numbers_in(fields["sizes"]), numbers_in(fields["variances"])
    means = numbers_in(fields["means"]) if fields.get("means") else None
    whole_sizes = [int(size) for size in sizes]
    setting = scenario(distribution(fields["distribution"]).name, whole_sizes, variances, means)
    if whole_sizes != sizes or setting not in scenarios:
        written = ", ".join(f"{column} {fields.get(column) or '(none)'}" for column in COLUMNS[:4])
        raise InputError(f"no scenario of the study has {written}.")
    procedure = checked_procedure(fields["procedure"])
    if procedure not in procedures:
        raise InputError(f"the procedure '{procedure}' is not among those of the study: {', '.join(procedures)}.")
    return PublishedLine(setting, procedure, _value(fields["value"], unit), fields.get("note", ""))


def _value(text: str, unit: float) -> str:
    if text.casefold() in ILLEGIBLE:
        return ""
    value = decimal(text.lstrip("'").removesuffix("%"))
    if text.endswith("%") and unit == 1:
        value = value.scaleb(-2)
    if not 0 <= value <= unit:
        raise InputError(f"the value {text} is no rate in the study's unit, which runs from 0 to {unit:g}.")
    return f"{value:f}"
