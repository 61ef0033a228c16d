"""The values that do not agree, as the audit tells of them in a terminal and in Markdown."""

from collections.abc import Mapping, Sequence

from reanova.audit.records import DEVIATING, AuditedEntry, CellRecord, Findings
from reanova.report import factors, wording
from reanova.report.factors import Share

MOST_LEVELS = 6  # of a factor, that a line lists
MOST_NAMED = 3  # values of a cause, that the opening names
# What an entry says that holds for any of its tables. Its other fields give the evidence from all of them.
FIELDS_FOR_ONE_TABLE = ("The paper states", "What fits instead", "How sure we are")


def value(cell: CellRecord, found: Findings, heads: Mapping[tuple[int, int], str]) -> str:
    """Name a value by its test, design and place, and set ours beside it."""
    numbers = {found.titles[item].split()[-1] for item in found.scope}
    table = f"{found.titles[cell.item]}, " if found.is_paper and len(numbers) != 1 else ""
    name = factors.named(cell.design, heads.get((cell.row, cell.column), cell.procedure))
    return f"{name} ({table}row {cell.row}): {wording.printed_and_ours(cell)}."


def pattern(cells: Sequence[CellRecord]) -> str:
    """Say in which part of a table all the values lie that do not agree, if there is such a part."""
    region = factors.region(cells)
    if not region:
        return ""
    count = sum(cell.verdict in DEVIATING for cell in cells)
    others = sum(cell.verdict == "agrees" for cell in cells) - (len(region.inside) - count)
    among = f"the {count:,}" if count == len(region.inside) else f"among the {len(region.inside):,}"
    rest = f"All {others:,} other values agree" if others > 1 else "The other value agrees"
    return f"Those that do not agree are {among} values {region.phrase}. {rest}."


def by_factor(found: Findings) -> list[str]:
    """Count the values that do not agree by column, and then by each factor, the most telling first.

    The factors of several tables have too many levels, and mean too many things, so those are counted by table.
    """
    shares = factors.shares(found.cells)
    if len({cell.item for cell in found.cells if cell.verdict in DEVIATING}) > 1:
        shares = {"column": shares.get("column", []), "table": factors.shares_of_tables(found.cells, found.titles)}
    for name in ("variances", "sizes", "means"):
        # The patterns themselves say as much, if they are few enough to be listed.
        shares.pop(f"equality of {name}" if len(shares.get(name, ())) <= MOST_LEVELS else "", None)
    order = sorted(filter(shares.get, shares), key=lambda factor: (factor != "column", -_spread(shares[factor])))
    return [f"By {factor}: {_listed(shares[factor])}." for factor in order]


def _spread(shares: Sequence[Share]) -> float:
    """Return the chi-square of the levels for each degree of freedom, up to a factor that all factors share."""
    overall = sum(share.deviating for share in shares) / sum(share.judged for share in shares)
    return sum(x.judged * (x.deviating / x.judged - overall) ** 2 for x in shares) / (len(shares) - 1)


def _listed(shares: Sequence[Share]) -> str:
    failing = [share for share in shares if share.deviating]
    sound = [share.level.label for share in shares if not share.deviating]
    shown = failing if len(failing) <= MOST_LEVELS else failing[: MOST_LEVELS // 2]
    parts = [f"{share.level.label} ({share.deviating:,} of {share.judged:,})" for share in shown]
    if rest := failing[len(shown) :]:
        parts.append(f"{len(rest)} more ({sum(x.deviating for x in rest):,} of {sum(x.judged for x in rest):,})")
    none = wording.listed(sound) if len(sound) <= MOST_LEVELS else f"the other {len(sound)}"
    return ", ".join(parts) + (f"; none in {none}" if sound else "")


def fields(entry: AuditedEntry, found: Findings) -> dict[str, str]:
    """Give the fields of a register entry. The audit of a table leaves out what rests on other tables."""
    labelled = wording.labelled(entry, found)
    if not found.scope or all(selector.get("item") in found.scope for selector in entry.cells):
        return labelled
    return {label: text for label, text in labelled.items() if label in FIELDS_FOR_ONE_TABLE}
