"""The register of choices, readings, misprints, errata and unexplained deviations."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from reanova.errors import InputError
from reanova.locations import REGISTERS
from reanova.user_files import place, read_yaml, validate

KINDS = ("choice", "reading", "misprint", "erratum", "unexplained")
# Only these account for a cell that deviates.
KINDS_FOR_DEVIATING_CELLS = ("misprint", "unexplained")

# Columns of a published file, each with the values that it may have. An item may be a pattern like table_0*.
Selector = Mapping[str, str | Sequence[str]]


@dataclass(frozen=True)
class Entry:
    """One entry of a paper's register, with the cells that it covers."""

    id: str
    kind: str
    title: str
    where: str
    paper_says: str
    we_did: str
    why: str
    cells: Sequence[Selector] = ()
    excluding: Sequence[Selector] = ()
    rivals: Mapping[str, str] = field(default_factory=dict)
    implied_replications: bool = False
    in_supplement: bool = False
    in_brief: str = ""
    variants_tried: int = 0
    what_fits: str = ""
    how_sure: str = ""
    changes: Sequence[str] = ()

    @property
    def is_unsure(self) -> bool:
        """Whether it is a reading that we ourselves doubt, which every count of its cells must then say."""
        return self.kind == "reading" and self.how_sure.startswith("We are unsure")

    def covers(self, fields: Mapping[str, str]) -> bool:
        """Tell whether the entry applies to this line of a published file."""
        return _any_selects(self.cells, fields) and not _any_selects(self.excluding, fields)


def _any_selects(selectors: Sequence[Selector], fields: Mapping[str, str]) -> bool:
    return any(all(_has(fields, column, wanted) for column, wanted in selector.items()) for selector in selectors)


def _has(fields: Mapping[str, str], column: str, wanted: str | Sequence[str]) -> bool:
    values = (wanted,) if isinstance(wanted, str) else tuple(wanted)
    return _item_matches(fields["item"], values) if column == "item" else fields.get(column) in values


@cache
def _item_matches(item: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(item, pattern) for pattern in patterns)


def register_path(paper: str) -> Path:
    return REGISTERS / f"{paper}.yaml"


def read_register(path: Path, is_validated: bool = False) -> list[Entry]:
    """Read a paper's register, checking it against the schema unless that was done. A missing file is empty."""
    if not path.exists():
        return []
    content = read_yaml(path)
    if not is_validated:
        validate(content, "deviations", path)
    entries: dict[str, Entry] = {}
    for fields in content["entries"]:
        if fields["id"] in entries:
            raise InputError(f"{place(path, fields['id'])}: the id '{fields['id']}' is repeated.")
        flags = {key: fields.get(key) == "true" for key in ("implied_replications", "in_supplement")}
        entries[fields["id"]] = Entry(**{**fields, **flags, "variants_tried": int(fields.get("variants_tried", 0))})
    return list(entries.values())
