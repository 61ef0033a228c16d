"""A value's test and design in words, and the columns and factors in which the values that do not agree lie."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from reanova.audit.records import DEVIATING, CellRecord
from reanova.report.plain_names import in_words

# As `describe` writes the design of a rate. It is read back, since earlier releases stored nothing else.
DESIGN = re.compile(
    r"(?P<test>.+?): (?:(?P<summary>.+ scenarios), such as )?(?P<distribution>.+), "
    r"sizes (?P<sizes>[\d:]+), variances (?P<variances>[^ ,]+)(?:, means (?P<means>\S+))?"
)
# Fewer values than this are named, and make no pattern.
FEWEST_FOR_A_PATTERN = 3


class Level(NamedTuple):
    """A level of a factor, such as one column or one pattern of variances."""

    factor: str
    label: str  # in a list under the factor's name
    phrase: str  # after "the values"


class Share(NamedTuple):
    """The number of judged values at a level, and of those that do not agree."""

    level: Level
    deviating: int
    judged: int


class Region(NamedTuple):
    """The part of a table outside which every value agrees."""

    phrase: str
    inside: Sequence[CellRecord]

    @property
    def fails_throughout(self) -> bool:
        """Whether most of its rows have a value that does not agree."""
        failing = {(cell.item, cell.row) for cell in self.inside if cell.verdict in DEVIATING}
        return 2 * len(failing) > len({(cell.item, cell.row) for cell in self.inside})


def _is_equal(pattern: str) -> bool:
    return len(set(pattern.split(":"))) == 1


def _test(design: re.Match[str]) -> str:
    return in_words(f"{design['test']}: ").removesuffix(": ")


def named(text: str, head: str) -> str:
    """Name a value by its test, the head of its column and its conditions, given the text of its design."""
    design = DESIGN.fullmatch(text)
    if not design:
        return in_words(text) or head
    sizes, variances = design["sizes"].split(":"), design["variances"].split(":")
    parts = [
        f"{in_words(design['distribution'])} data",
        f"{len(sizes)} groups of {sizes[0]}" if _is_equal(design["sizes"]) else f"sizes {design['sizes']}",
        f"variances all {variances[0]}" if _is_equal(design["variances"]) else f"variances {design['variances']}",
        *([f"means {design['means']}"] if design["means"] else []),
    ]
    test = _test(design) if head == _test(design) else f"{_test(design)} ({head})"
    summary = f"{design['summary']}, such as " if design["summary"] else ""
    return f"{test}, {summary}{', '.join(parts)}"


@cache
def _levels_of(head: str, text: str) -> tuple[Level, ...]:
    """List the levels of a value, with those first that make the plainest pattern."""
    design = DESIGN.fullmatch(text)
    test = re.sub("^(The|A) ", lambda word: word[0].lower(), _test(design)) if design else head
    column = Level("column", head, f"in the column {head}" + (f" ({test})" if test != head else ""))
    if not design or design["summary"]:  # a mean over scenarios has no one design
        return (column,)
    patterns = {"variances": design["variances"], "sizes": design["sizes"], "means": design["means"] or "0"}
    equality = {name: f"{'equal' if _is_equal(x) else 'unequal'} {name}" for name, x in patterns.items()}
    groups, distribution = str(design["sizes"].count(":") + 1), in_words(design["distribution"])
    return (
        column,
        *(Level(f"equality of {name}", label, f"with {label}") for name, label in equality.items()),
        Level("distribution", distribution, f"with {distribution} data"),
        Level("number of groups", groups, f"with {groups} groups"),
        *(Level(name, label, f"with {name} {label}") for name, label in patterns.items()),
    )


def _by_level(cells: Sequence[CellRecord]) -> dict[tuple[str, str], tuple[Level, list[CellRecord]]]:
    groups: dict[tuple[str, str], tuple[Level, list[CellRecord]]] = {}
    for cell in cells:
        for level in _levels_of(cell.procedure, cell.design):
            groups.setdefault((level.factor, level.label), (level, []))[1].append(cell)
    return groups


def _judged(cells: Sequence[CellRecord]) -> list[CellRecord]:
    return [cell for cell in cells if cell.verdict in ("agrees", *DEVIATING)]


def _deviating(cells: Sequence[CellRecord]) -> int:
    return sum(cell.verdict in DEVIATING for cell in cells)


def shares(cells: Sequence[CellRecord]) -> dict[str, list[Share]]:
    """Count the values that do not agree at each level of each factor that varies, the largest count first."""
    factors: dict[str, list[Share]] = {}
    for level, group in _by_level(_judged(cells) if _deviating(cells) >= FEWEST_FOR_A_PATTERN else ()).values():
        factors.setdefault(level.factor, []).append(Share(level, _deviating(group), len(group)))
    return {
        factor: sorted(levels, key=lambda share: (-share.deviating, share.judged))
        for factor, levels in factors.items()
        if len(levels) > 1 and any(share.deviating for share in levels)
    }


def shares_of_tables(cells: Sequence[CellRecord], titles: Mapping[str, str]) -> list[Share]:
    """Count the values that do not agree in each table, the largest count first."""
    tables: dict[str, list[CellRecord]] = {}
    for cell in _judged(cells):
        tables.setdefault(titles[cell.item], []).append(cell)
    found = (Share(Level("table", x, f"in {x}"), _deviating(group), len(group)) for x, group in tables.items())
    return sorted(found, key=lambda share: (-share.deviating, share.judged))


def region(cells: Sequence[CellRecord]) -> Region | None:
    """Narrow a table to the levels that hold every value that does not agree, if any level does."""
    inside, total, phrases = _judged(cells), _deviating(cells), []
    while total >= FEWEST_FOR_A_PATTERN:
        holding = [(x, group) for x, group in _by_level(inside).values() if _deviating(group) == total]
        narrower = [(level, group) for level, group in holding if len(group) < len(inside)]
        if not narrower:
            break
        level, inside = min(narrower, key=lambda each: len(each[1]))
        phrases.append(level.phrase)
    return Region(" and ".join(phrases), inside) if phrases else None
