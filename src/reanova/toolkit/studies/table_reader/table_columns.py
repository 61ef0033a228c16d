"""Find the columns of a published table that hold the design, the values and the notes."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

from reanova.errors import InputError, at, hint
from reanova.procedures.catalogue import PROCEDURES
from reanova.spreadsheets import Sheet, SheetRow
from reanova.toolkit.studies.table_reader.cell_formats import MERGED
from reanova.toolkit.studies.table_reader.heads import PATTERN_ROLES, ROLES, Glossary, HeadSetting, numbered, plain

MOST_HEAD_ROWS = 2  # above the header, and again below it


@dataclass
class Columns:
    title_rows: list[SheetRow]
    head_rows: list[SheetRow]
    body: list[SheetRow]
    heads: list[str] = field(default_factory=list)  # as printed, from the top row down
    by_role: dict[str, int] = field(default_factory=dict)  # all but the values; also by the design's {head}
    numbered: dict[str, list[int]] = field(default_factory=dict)  # those with heads like n1 and n2, by role
    values: dict[int, dict[str, str]] = field(default_factory=dict)  # with what their heads set, by role
    unread: list[int] = field(default_factory=list)

    @property
    def design(self) -> dict[str, int]:
        """Map each role but the note to its column."""
        return {role: column for role, column in self.by_role.items() if role != "note"}

    @property
    def labels(self) -> list[int]:
        """List the columns that say what a row is, with any others at the left of the values."""
        others = [column for column in self.unread if column < min(self.values) and self.heads[column]]
        return sorted([*self.design.values(), *others])

    def given_roles(self, glossary: Glossary) -> set[str]:
        """Return the roles that a column, the study's design or the heads of the values give."""
        return {*self.by_role, *glossary.design, *next(iter(self.values.values()))}


def columns_of(sheet: Sheet, glossary: Glossary, remarks: list[str]) -> Columns:
    """Sort the columns. A table with procedure and value is long; otherwise each known head makes a value column."""
    with at(sheet.place()):
        by_role = _roles(sheet.header.fields, glossary)
        is_long = {"procedure", "value"} <= by_role.keys()
        value_column = by_role.pop("value", None)
        columns = Columns(list(sheet.above), [sheet.header], list(sheet.below), by_role=by_role)
        if not is_long:
            _take_head_rows(columns, glossary)
        stacks = _stacks(columns)
        columns.heads = [" ".join(" ".join(stack).split()) for stack in stacks]
        used = {column for row in [*columns.head_rows, *columns.body] for column, text in enumerate(row.fields) if text}
        others = sorted(used.intersection(range(len(stacks))) - set(by_role.values()))
        if not is_long:
            columns.values = _value_columns({column: stacks[column] for column in others}, columns, glossary)
        if not columns.values and value_column is not None:
            columns.values = {value_column: {}}
        if not columns.values:
            unknown = [columns.heads[column] for column in others if columns.heads[column]]
            advice = f" Explain {', '.join(map(repr, unknown))} under published.heads, as in {{W: welch}}."
            hints = "".join(map(hint_for, unknown)) + (advice if unknown else "")
            raise InputError(f"there is no column 'value', and none is named after a test.{hints}")
        columns.unread = [column for column in others if column not in columns.values]
        _recognise_by_content(columns, glossary)
        _leave_mean_rate(columns, glossary)
        numbers = numbered([head if column in columns.unread else "" for column, head in enumerate(columns.heads)])
        columns.numbered = {role: x for role, x in numbers.items() if not glossary.is_ignored(columns.heads[x[0]])}
        for text in _unread_parts(columns, stacks, glossary):
            remarks.append(f"{sheet.place()}: {text} is not read. published.heads can say what it means.")
    return columns


@lru_cache(maxsize=4096)
def hint_for(head: str) -> str:
    """Suggest the role or procedure that a head may be a slip for."""
    return hint(plain(head), [*ROLES, *PROCEDURES])


def _unread_parts(columns: Columns, stacks: list[list[str]], glossary: Glossary) -> list[str]:
    """Name the words that say nothing known in the heads of columns that are read. Refuse those on a pattern."""
    parts = []
    for column in [*(column for role, column in columns.by_role.items() if role in ROLES), *columns.values]:
        for head in stacks[column]:
            role, aside = glossary.role(head), glossary.aside(head)
            if aside and role in PATTERN_ROLES and column not in columns.values:
                raise InputError(
                    f"'{aside}' in the head '{head}' may change what the column holds. Say what it holds under "
                    f'published, as in heads: {{"{head}": {role}}} if its numbers are the {role} as they stand.'
                )
            if aside and role not in (None, "note"):
                parts.append(f"'{aside}' in the head '{head}'")
            elif column in columns.values and not (role or glossary.settings(head)):
                parts.append(f"the head '{head}'")
    return list(dict.fromkeys(parts))


def _named_column(name: str, heads: list[str]) -> int:
    """Find the column that the design names. Letter case counts only where it must, as with n and N."""
    found = [column for column, head in enumerate(heads) if head.split() == name.split()]
    found = found or [column for column, head in enumerate(heads) if plain(head) == plain(name)]
    if len(found) != 1:
        known = [head for head in heads if head]
        raise InputError(
            f"published.design names {{{name}}}, but {'several columns have' if found else 'no column has'} that head."
            f"{'' if found else hint(name, known)} The heads are: {', '.join(known)}."
        )
    return found[0]


def _roles(heads: list[str], glossary: Glossary) -> dict[str, int]:
    """Find the column of each role. The design goes first, and a role's own name before its other names."""
    by_role = {name: _named_column(name[1:-1], heads) for name in glossary.placeholders}
    spelt_out = {*glossary.design, *(("variances", "sds") if glossary.design.keys() & {"variances", "sds"} else ())}
    # Beside σ1, σ2 is the second group's SD and no square.
    families = [column for family in numbered(heads).values() for column in family]
    taken = {*by_role.values(), *(column for column in families if glossary.translated(heads[column]) == heads[column])}
    claims: dict[str, list[int]] = {}
    for column, head in enumerate(heads):
        if (role := glossary.role(head)) and role not in spelt_out and column not in taken:
            claims.setdefault(role, []).append(column)
    for role, claimants in claims.items():
        by_name = [column for column in claimants if plain(glossary.translated(heads[column])) == role]
        if len(by_name or claimants) > 1 and (by_name or role != "note"):
            raise InputError(
                f"the column '{role}' is repeated, as {' and '.join(heads[each] for each in claimants)}. "
                "Name the one that counts in published.design, or map the other to ignore under published.heads."
            )
        by_role[role] = (by_name or claimants)[0]
    if "variances" in by_role:
        by_role.pop("sds", None)
    return by_role


def _take_head_rows(columns: Columns, glossary: Glossary) -> None:
    """Add the rows of heads that span several columns, or that divide one."""

    def settings_in(row: SheetRow) -> list[int]:
        return [column for column, text in enumerate(row.fields) if glossary.settings(text)]

    for _ in range(MOST_HEAD_ROWS):
        if columns.title_rows and (found := settings_in(row := columns.title_rows[-1])):
            is_over_values = not set(found) & set(columns.by_role.values()) and not all(row.fields[: found[0]])
            if is_over_values:
                columns.head_rows.insert(0, columns.title_rows.pop())
        if columns.body and settings_in(row := columns.body[0]):
            texts = [text for text in row.fields if text not in ("", MERGED)]
            has_labels = any(row.field(column) not in ("", MERGED) for column in columns.by_role.values())
            has_values = any(re.fullmatch(r"[\d.,%]+", text) and not glossary.setting(text) for text in texts)
            # A lone text below a complete header opens a block of rows.
            opens_block = len(texts) == 1 and settings_in(columns.head_rows[-1])
            if not (has_labels or has_values or opens_block):
                columns.head_rows.append(columns.body.pop(0))


def _stacks(columns: Columns) -> list[list[str]]:
    """List each column's heads from the top down. A head spans the empty places at its right that have one below."""
    stacks: list[list[str]] = [[] for _ in range(max(len(row.fields) for row in columns.head_rows))]
    for row in reversed(columns.head_rows):
        spanning = ""
        for column, stack in enumerate(stacks):
            text = "" if row.field(column) == MERGED else row.field(column)
            is_label = column in columns.by_role.values()
            spanning = "" if is_label else text or (spanning if stack else "")
            if text or spanning:
                stack.insert(0, text or spanning)
    return stacks


def _value_columns(stacks: dict[int, list[str]], columns: Columns, glossary: Glossary) -> dict[int, dict[str, str]]:
    values: dict[int, dict[str, str]] = {}
    seen: set[frozenset[HeadSetting]] = set()
    for column, stack in stacks.items():
        settings = [setting for text in stack for setting in glossary.settings(text)]
        is_ignored = any(map(glossary.is_ignored, stack))
        if is_ignored or not (settings and (glossary.settings(stack[-1]) or glossary.role(stack[-1]) == "value")):
            continue
        values[column] = dict(settings)
        first = next(iter(values))
        if frozenset(settings) in seen:
            raise InputError(
                f"the column '{columns.heads[column]}' is repeated. Say above each what sets it apart, as in α = .01."
            )
        seen.add(frozenset(settings))
        if len(values[column]) < len(set(settings)) or values[column].keys() != values[first].keys():
            raise InputError(
                f"the heads '{columns.heads[first]}' and '{columns.heads[column]}' do not say the same kinds of thing. "
                "A head over several columns stands in the first of them, and published.heads can explain it."
            )
    return values


def _recognise_by_content(columns: Columns, glossary: Glossary) -> None:
    """Read a column of distributions or tests under any head or none, and one of usual levels under Level."""
    for column in list(columns.unread):
        head = columns.heads[column]
        is_level = re.search("level|nominal|^sig", plain(head)) or hint_for(head) == hint_for("alpha")
        wanted = {"distribution", "procedure", *(["alpha"] if is_level else [])} - columns.given_roles(glossary)
        if not wanted or glossary.is_ignored(head):
            continue
        texts = dict.fromkeys(row.field(column) for row in columns.body if row.has_several_fields)
        settings = (glossary.setting(text) for text in texts if is_level or text[:1].isalpha())
        if role := next((setting.role for setting in settings if setting and setting.role in wanted), None):
            columns.by_role[role] = column
            columns.unread.remove(column)


def _leave_mean_rate(columns: Columns, glossary: Glossary) -> None:
    """Leave a column of single numbers under Mean unread, since it may hold the mean of the rates."""
    column = columns.by_role.get("means")
    if column is not None and plain(glossary.translated(columns.heads[column])) != "means":
        texts = {row.field(column) for row in columns.body} - {"", "0", columns.heads[column]}
        if texts and all(re.fullmatch(r"\d+([.,]\d+)?%?", text) for text in texts):
            columns.unread.append(columns.by_role.pop("means"))
