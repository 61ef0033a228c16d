"""The findings in plain words. The pages, the README and the terminal all take their sentences from here."""

from collections.abc import Sequence
from typing import NamedTuple

from reanova.audit.causes import Cause
from reanova.audit.records import OUTCOMES, Conclusion, Findings, Tally
from reanova.report.text import decimals_of, fixed

# The shares of agreeing values from which a paper is said to reproduce, and to reproduce in part.
NEARLY_ALL, HALF = 0.98, 0.5
KIND_WORDS = {"reading": "another method fits", "misprint": "probable misprint", "unexplained": "unexplained"}


class Standing(NamedTuple):
    """Of a paper's recommendation."""

    verdict: str
    caveat: str = ""


def counted(number: int, singular: str, plural: str = "") -> str:
    """As in "1 cell" and "2,000 cells"."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def listed(parts: Sequence[str]) -> str:
    """As in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def short_name(found: Findings) -> str:
    """The first author, or a study's name."""
    return found.name.split()[0].rstrip(",") if found.is_paper else found.name


def verdict(found: Findings) -> str:
    """Whether the numbers reproduce, in a word or three."""
    if not found.counts.judged:
        return "Simulated"
    share = found.counts.agrees / found.counts.judged
    return "Reproduces" if share >= NEARLY_ALL else "Reproduces in part" if share >= HALF else "Does not reproduce"


def agreement(counts: Tally) -> str:
    """One sentence on how many values agree."""
    if not counts.judged:
        return "It has no published value to judge."
    if counts.agrees == counts.judged:
        return f"All {counts.judged:,} values agree with ours." if counts.judged > 1 else "Its value agrees with ours."
    parts = [f"{counts.agrees:,} of {counts.judged:,} values agree with ours"]
    parts += [f"{counts.explained:,} more by a method that we infer"] * bool(counts.explained)
    parts += [counted(counts.deviates, "deviates", "deviate")] * bool(counts.deviates)
    return f"{', '.join(parts[:-1])}, and {parts[-1]}."


def finding(found: Findings) -> str:
    """The agreement, and then what the register has in brief."""
    return " ".join(
        [found.in_brief or agreement(found.counts), *(entry.in_brief for entry in found.entries if entry.in_brief)]
    )


def standing(found: Findings) -> Standing:
    """Whether the recommendation stands, by the conclusions on which it rests."""
    grounds = [claim for claim in found.claims if claim.is_advice]
    ours, as_read = (_standing([getattr(x, source) for x in grounds]) for source in ("on_reproduced", "on_readings"))
    if ours != as_read:
        return Standing(ours, f"By the method that we infer, it {as_read.lower()}.")
    doubted = [f"“{x.title}” is {x.outcome.replace('_', ' ')}." for x in grounds if x in doubts(found)]
    return Standing(ours, " ".join(doubted[:1]))


def _standing(verdicts: Sequence[str]) -> str:
    decided = set(verdicts) - {"untestable", "undecided"}
    if not decided:
        return "Is undecided"
    if decided == {"holds"}:
        return "Stands"
    return "Does not stand" if 2 * verdicts.count("fails") > len(verdicts) else "Stands in part"


def doubts(found: Findings) -> list[Conclusion]:
    """The headline conclusions that do not hold on our values, those behind the recommendation first."""
    doubted = (x for x in found.claims if x.headline and x.outcome in ("overstated", "not_replicated"))
    return sorted(doubted, key=lambda claim: not claim.is_advice)


def qualified(claim: Conclusion) -> str:
    """A conclusion's outcome, with what speaks for the authors."""
    remarks = [
        (claim.on_reproduced == "partly", "it holds in at least half of the decided cases"),
        (claim.on_readings == "holds", "it holds under the readings"),
        (claim.on_published == "untestable", "the paper does not print the rates that it needs"),
    ]
    return "; ".join([claim.outcome.replace("_", " "), *(remark for applies, remark in remarks if applies)])


def conclusions(found: Findings) -> str:
    """One sentence on the outcomes of the paper's conclusions."""
    parts = [f"{found.outcomes[x]} {x.replace('_', ' ')}" for x in OUTCOMES if found.outcomes[x]]
    return f"{counted(len(found.claims), 'conclusion')}: {', '.join(parts)}."


def kind(cause: Cause) -> str:
    """What sort of cause it is."""
    return "a smaller run fits" if cause.entry and cause.entry.implied else KIND_WORDS[cause.kind]


def size(cause: Cause) -> str:
    """How far off its cells are: the values of one or two, or else the median difference."""
    if len(cause.cells) <= 2:
        pairs = (f"printed {x.published}, ours {fixed(x.reproduced, decimals_of(x.published))}" for x in cause.cells)
        return "; ".join(pairs)
    are_points = cause.paper.unit == 100 and all(cell.se_published for cell in cause.cells)
    return f"typically {float(f'{cause.median_difference:.2g}'):g}{' points' * are_points} off"
