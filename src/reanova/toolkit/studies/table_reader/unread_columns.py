"""Remark on a column of a published table that is not read, or refuse it if it would change a scenario."""

import math
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from statistics import covariance, harmonic_mean

from reanova.errors import InputError
from reanova.simulation.scenarios import Scenario
from reanova.spreadsheets import Sheet, SheetRow
from reanova.toolkit.studies.notation import looks_like_rate, numbers_in, rate_in
from reanova.toolkit.studies.table_reader.design_line import suggested
from reanova.toolkit.studies.table_reader.heads import DESIGN, Glossary, plain, role_of
from reanova.toolkit.studies.table_reader.table_columns import Columns, hint_for
from reanova.toolkit.studies.table_reader.table_rows import PATTERN

OF_MEANS = re.compile(r"(^|_)(means?|mu|μ)(_|\d|$)|effect|shift|delta|δ|location|centrality|^(ncp|d|es|m\d)$|cohen")
DF = r"d\.?f\.?|ν|nu"
# A capital G or H usually names a test.
OF_SHAPE = re.compile(rf"[gh]|(?i:{DF}|(\u03b3|gamma)_?[12₁₂]|shape .*)")
NO_RATES = re.compile(r"(^|[_(])((mc_?)?s\.?e\.?|(std\.?|standard)_err(or)?|ci|time|skew(ness)?|kurt(osis)?)($|[_()])")
NOTHING = re.compile(r"[-–—0.,: ]*|n\.?a\.?|equal|none|null|no|h0", re.IGNORECASE)
PAIRING = re.compile(r"(?P<direct>pos(itive)?|direct|\+)|neg(ative)?|inverse|reversed?|indirect", re.IGNORECASE)
ROUNDING = 0.05  # the share by which a printed pattern may differ from the one that it restates


class UnreadColumn:
    """A column that is not read may still bear on a scenario. Numbered columns, like n1 and n2, count as one."""

    def __init__(self, column: int, columns: Columns, glossary: Glossary, is_design: bool) -> None:
        self.column, self.head, self.columns = column, columns.heads[column], columns
        self.name, self.has_design = plain(self.head), bool(glossary.design)
        families = ((role, family) for role, family in columns.numbered.items() if column in family)
        self.role, self.family = next(families, (glossary.role(self.head), [column]))
        self.gives_sizes = self.role == "sizes" or self.name in ("k", "groups", "number_of_groups")
        # A study with its own sizes has stated its design, so numbers beside the values are taken for other results.
        is_label = column < min(columns.values) and not self.gives_sizes
        self.may_be_design = is_design or is_label or self.role in ("variances", "sds")
        self.may_be_means = bool(OF_MEANS.search(self.name)) or hint_for(self.head) == hint_for("means")
        self.may_be_shape = re.search("^skew|kurt", self.name) or (is_label and OF_SHAPE.fullmatch(self.head))
        self.counts_groups = self.name in ("groups", "number_of_groups") or (self.name == "k" and is_design)

    def check(self, row: SheetRow, scenario: Scenario, assumed: Collection[str]) -> None:
        """Refuse a row that this column would change. `assumed` are the roles that are neither given nor certain."""
        text = ":".join(filter(None, map(row.field, self.family)))
        if not text or not (role := self._changed(text, scenario, assumed if self.may_be_design else ())):
            return
        groups = len(scenario.sizes)
        if role == "distribution" and {"g", "h"} <= set(self.columns.heads):
            remedy = 'Under published, write design: {distribution: "g_and_h({g}, {h})"}, or add that entry to it'
        elif role == "distribution":
            remedy = "Name each row's distribution in a new column 'Distribution'"
        elif "pair" in self.name or PAIRING.match(text):
            remedy = (
                f'Under published, write design: {{{role}: "{{{self.head}}}"}} and give each pairing its {role}, '
                f'as in heads: {{"{text}": {role} = {":".join(map(str, range(groups, 0, -1)))}}}'
            )
        else:
            head = "" if self.gives_sizes and role != "sizes" else self.head
            remedy = suggested(self.columns, role, head, 1 if PATTERN.fullmatch(text) else groups)
        raise InputError(
            f"the column '{self.head}' is not read, but its '{row.field(self.column)}' may change the {role}."
            f'{hint_for(self.head)} {remedy}. If it changes nothing, write heads: {{"{self.head}": ignore}}.'
        )

    def remark(self, sheet: Sheet) -> str:
        """Say that the column is not read, and how it could be."""
        name = f"the column '{self.head}'" if self.head else "a column without a head"
        advice = hint_for(self.head) or " published.heads can say what it holds."
        return f"{sheet.place()}: {name} is not read.{advice if self.head and not self.role else ''}"

    def _changed(self, text: str, scenario: Scenario, assumed: Collection[str]) -> str | None:
        if "distribution" in assumed and self.may_be_shape and not self._suits_normal_data(text, scenario):
            return "distribution"
        if self.has_design:
            return None
        groups, numbers = len(scenario.sizes), list[float]()
        if PATTERN.fullmatch(text):
            with suppress(InputError):
                numbers = numbers_in(text, groups)
        is_pairing = PAIRING.match(text) if "pair" in self.name else PAIRING.fullmatch(text.split()[0])
        if len(numbers) == groups and (role := self._changed_by_pattern(numbers, scenario)):
            return "variances" if "variances" in assumed and not (self.role or self.may_be_means) else role
        if self.counts_groups and re.fullmatch(r"\d{1,4}", text) and int(text) > groups and int(text) % groups == 0:
            return "sizes"
        if self.role == "sizes" and text.isdecimal() and int(text) not in (sum(scenario.sizes), *scenario.sizes):
            return "sizes"
        slope = covariance(scenario.sizes, scenario.variances) / max(scenario.variances)
        if is_pairing and round(slope, 9) * (1 if is_pairing["direct"] else -1) < 0:
            return "variances"
        if "means" in assumed and self.may_be_means and not NOTHING.fullmatch(text):
            return "means"
        may_be_spread = numbers or looks_like_rate(text) or is_pairing or "pair" in self.name
        return "variances" if "variances" in assumed and may_be_spread else None

    def _suits_normal_data(self, text: str, scenario: Scenario) -> bool:
        """Tell whether a text gives the normal shape, or else the number of groups, their size or the df of a test."""
        n, k = scenario.sizes, len(scenario.sizes)
        weights = [size / variance for size, variance in zip(n, scenario.variances)]
        welch = (k * k - 1) / 3 / sum((1 - x / sum(weights)) ** 2 / max(size - 1, 1) for x, size in zip(weights, n))
        other = {"g": k, "h": harmonic_mean(n)}.get(self.name, 3 if "kurt" in self.name else 0)
        is_df = re.fullmatch(DF, self.name)
        usual = [k - 1, min(n) - 1, sum(n) - k, sum(n) - 1, welch, int(welch)] if is_df else [0, other]
        numbers = [float(x) for x in re.findall(r"\d*\.?\d+", text if is_df else text.replace(",", "."))]
        is_usual = any(abs(x - y) < ROUNDING * max(y, 1) for x in numbers[:1] for y in usual)
        return bool(NOTHING.fullmatch(text) or (is_df if numbers[1:] else is_usual))  # two df are those of F

    def _changed_by_pattern(self, numbers: list[float], scenario: Scenario) -> str | None:
        read = {role: getattr(scenario, role) for role in ("sizes", "variances", "means")}
        read["sds"] = [math.sqrt(variance) for variance in scenario.variances]
        restated = {role for role, other in read.items() if _are_proportional(numbers, other)}
        if self.role in read:
            return None if self.role in restated else self.role
        is_read = "means" in {*self.columns.by_role, *restated} or (restated and not self.may_be_means)
        return None if is_read or len(set(numbers)) == 1 else "means"


def holds_rates(texts: Sequence[str], have_decimals: bool, unit: float) -> bool:
    """Say whether a column, with its head, holds rates like those that are read, and no counts, errors or design."""
    heads = [text for text in texts if text and not looks_like_rate(text)]
    if any(NO_RATES.search(plain(x)) or OF_SHAPE.fullmatch(x) or role_of(x) in DESIGN for x in heads):
        return False
    with suppress(InputError):
        rates = [rate_in(text, unit).digits for text in texts if looks_like_rate(text)]
        return not have_decimals or any("." in rate for rate in rates)
    return False


def _are_proportional(these: Sequence[float], those: Sequence[float]) -> bool:
    this_scale, that_scale = max(map(abs, these)) or 1, max(map(abs, those)) or 1
    return all(abs(this / this_scale - that / that_scale) <= ROUNDING for this, that in zip(these, those))
