"""The CSV file of published values beside a study."""

from collections.abc import Collection
from pathlib import Path
from typing import NamedTuple

from reanova.errors import InputError, at
from reanova.inputs.design_checks import checked_procedure
from reanova.inputs.notation import numbers_in
from reanova.inputs.spreadsheets import read_records
from reanova.inputs.user_files import decimal
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Scenario, scenario

DESIGN = ("distribution", "sizes", "variances", "means")
REQUIRED = ("distribution", "sizes", "variances", "procedure", "value")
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
    for number, fields in read_records(path, REQUIRED):
        with at(f"{path}, line {number}"):
            lines.append(_line(fields, unit, scenarios, procedures))
    if not lines:
        raise InputError(f"{path} has no line below its header.")
    return lines


def _line(
    fields: dict[str, str], unit: float, scenarios: Collection[Scenario], procedures: Collection[str]
) -> PublishedLine:
    sizes, variances = numbers_in(fields["sizes"]), numbers_in(fields["variances"])
    means = numbers_in(fields["means"]) if fields.get("means") else None
    whole_sizes = [int(size) for size in sizes]
    setting = scenario(distribution(fields["distribution"]).name, whole_sizes, variances, means)
    if whole_sizes != sizes or setting not in scenarios:
        written = ", ".join(f"{column} {fields.get(column) or '(none)'}" for column in DESIGN)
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
