"""Fill in a study's `published.design`, in which {head} stands for a column, and suggest one in a message."""

import re
from collections.abc import Mapping

from reanova.errors import InputError
from reanova.toolkit.studies.table_reader.heads import PLACEHOLDER, Glossary
from reanova.toolkit.studies.table_reader.table_columns import Columns

ABSENT = re.compile(r"[-–—−]+|n/?a", re.IGNORECASE)
EXAMPLE_HEADS = {"distribution": "df", "sizes": "n", "variances": "ratio", "sds": "ratio", "means": "delta"}


def filled(texts: Mapping[str, str], glossary: Glossary) -> dict[str, str]:
    """Return a row's texts by role, with the design's entries in place of the columns that they name."""
    design = {role: text for role, text in texts.items() if not PLACEHOLDER.fullmatch(role)}
    for role, template in glossary.design.items():
        if role in design:
            raise InputError(f"both a heading above this line and published.design give the {role}.")
        parts = PLACEHOLDER.split(template)
        values = [_value(texts[name], role, glossary) for name in parts[1::2]]
        if role == "sizes" and len(values) > 1 and any("/" in value for value in values):
            raise InputError("a size is no fraction. For sizes like 40/10, name their column once in published.design.")
        while len(values) > 1 and ABSENT.fullmatch(values[-1]) and parts[2 * len(values) - 2] in (":", "("):
            # A dash stands for a last group, or a parameter, that this row lacks.
            values.pop()
            parts[2 * len(values) :] = [""]
        parts[1::2] = values
        design[role] = "".join(parts)
    return design


def _value(text: str, role: str, glossary: Glossary) -> str:
    if glossary.translated(text) != text:
        return glossary.as_role(role, text)
    return text.replace(",", ".") if re.fullmatch(r"[-−]?\d+,\d\d?", text) else text


def suggested(columns: Columns, role: str, head: str = "", groups: int | None = None) -> str:
    """Write a design line for the numbered heads and for this role, from the column `head` if one is suspected."""
    design = {each: ":".join(f"{{{columns.heads[x]}}}" for x in family) for each, family in columns.numbered.items()}
    design = {each: text for each, text in design.items() if each not in columns.by_role}
    patterns = (field for row in columns.body[:5] for field in row.fields if ":" in field)
    groups = groups or max(map(len, columns.numbered.values()), default=next(patterns, "::").count(":") + 1)
    if role not in design and not (role == "variances" and "sds" in design):
        head = head or (columns.heads[columns.by_role[role]] if role in columns.by_role else EXAMPLE_HEADS[role])
        name = f"{{{head}}}"
        others = {"sizes": name, "means": "0"}.get(role, "1")
        design[role] = f"chi_square({name})" if role == "distribution" else f"{others}:" * (groups - 1) + name
    line = ", ".join(f'{each}: "{text}"' for each, text in design.items())
    return f"Under published, spell out the design, for example as design: {{{line}}}"
