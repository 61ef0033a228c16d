"""Columns of a published table that are not read. Each gets a remark, or a refusal if it would change a scenario."""

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress

from reanova.errors import InputError
from reanova.inputs.heads import Glossary, plain
from reanova.inputs.notation import numbers_in
from reanova.inputs.spreadsheets import Row, Sheet
from reanova.inputs.table_columns import Columns, hint_for
from reanova.inputs.table_rows import PATTERN
from reanova.simulation.scenarios import Scenario

OF_MEANS = re.compile(r"(^|_)(means?|mu|μ)(_|\d|$)|effect|shift|delta|δ|location|centrality|^(ncp|d|es|m\d)$|cohen")
NOTHING = re.compile(r"[-0.,: ]*|equal|none|null|no|h0", re.IGNORECASE)
ROUNDING = 0.05  # the share by which a printed pattern may differ from the one that it restates


class UnreadColumn:
    """A column without a role, in a table that is the study's design or is not."""

    def __init__(self, column: int, columns: Columns, glossary: Glossary, is_design: bool) -> None:
        self.column, self.head = column, columns.heads[column]
        self.name, self.role = plain(self.head), glossary.role(self.head)
        self.may_be_means = bool(OF_MEANS.search(self.name)) or hint_for(self.head) == hint_for("means")
        self.counts_groups = self.name in ("groups", "number_of_groups") or (self.name == "k" and is_design)
        self.has_means = "means" in columns.by_role
        self.is_filled = False

    def check(self, row: Row, scenario: Scenario, assumed: Collection[str]) -> None:
        """Refuse a row that this column would change. `assumed` are the roles that are neither given nor certain."""
        text = row.field(self.column)
        self.is_filled |= bool(text)
        if text and (role := self._changed(text, scenario, assumed)):
            raise InputError(
                f"the column '{self.head}' is not read, but its '{text}' may change the {role}.{hint_for(self.head)} "
                f"Give the {role} in one column of that name, or map '{self.head}' to ignore under published.heads."
            )

    def remark(self, sheet: Sheet) -> str:
        """That the column is not read, and how it could be."""
        name = f"the column '{self.head}'" if self.head else "a column without a head"
        advice = hint_for(self.head) or " published.heads can say what it holds."
        return f"{sheet.place(sheet.header)}: {name} is not read.{advice if self.head and not self.role else ''}"

    def _changed(self, text: str, scenario: Scenario, assumed: Collection[str]) -> str | None:
        groups = len(scenario.sizes)
        numbers: list[float] = []
        if PATTERN.fullmatch(text):
            with suppress(InputError):
                numbers = numbers_in(text, groups)
        if len(numbers) == groups:
            return self._changed_by_pattern(numbers, scenario)
        if self.counts_groups and re.fullmatch(r"\d{1,4}", text) and int(text) > groups and int(text) % groups == 0:
            return "sizes"
        if NOTHING.fullmatch(text):
            return None
        if "means" in assumed and self.may_be_means:
            return "means"
        is_shape = self.name.startswith("skew") or ("kurt" in self.name and not re.fullmatch(r"3([.,]0*)?", text))
        return "distribution" if "distribution" in assumed and is_shape else None

    def _changed_by_pattern(self, numbers: list[float], scenario: Scenario) -> str | None:
        sds = [math.sqrt(variance) for variance in scenario.variances]
        read: dict[str | None, Sequence[float]] = {"sizes": scenario.sizes, "variances": scenario.variances, "sds": sds}
        if self.role in read:
            return None if _are_proportional(numbers, read[self.role]) else self.role
        if self.role == "means":
            return None if _are_proportional(numbers, scenario.means) else "means"
        is_restated = any(_are_proportional(numbers, other) for other in read.values()) and not self.may_be_means
        is_read = self.has_means or is_restated or _are_proportional(numbers, scenario.means)
        return None if is_read or len(set(numbers)) == 1 else "means"


def _are_proportional(these: Sequence[float], those: Sequence[float]) -> bool:
    this_scale, that_scale = max(map(abs, these)) or 1, max(map(abs, those)) or 1
    return all(abs(this / this_scale - that / that_scale) <= ROUNDING for this, that in zip(these, those))
