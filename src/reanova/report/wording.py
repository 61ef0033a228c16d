"""The findings in plain words. The pages, the README and the terminal all take their sentences from here."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from reanova.audit.causes import Cause, causes
from reanova.audit.records import OUTCOMES, Conclusion, Findings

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
    """The first author."""
    return found.name.split()[0].rstrip(",")


def verdict(found: Findings) -> str:
    """Whether the numbers reproduce, in a word or three."""
    share = found.counts.agrees / max(found.counts.judged, 1)
    return "Reproduces" if share >= NEARLY_ALL else "Reproduces in part" if share >= HALF else "Does not reproduce"


def agreement(found: Findings) -> str:
    """One sentence on how many values agree, and what the others are."""
    agrees, judged = found.counts.agrees, found.counts.judged
    if agrees == judged:
        return f"All {judged:,} values agree with ours."
    kinds: Counter[str] = Counter()
    for cause in causes([found]):
        kinds[cause.kind] += len(cause.cells)
    others = {
        "reading": ("fits only a method or run that we infer", "fit only a method or run that we infer"),
        "misprint": ("looks like a misprint", "look like misprints"),
        "unexplained": ("is unexplained", "are unexplained"),
    }
    rest = listed([counted(kinds[kind], *words) for kind, words in others.items() if kinds[kind]])
    return f"{agrees:,} of {judged:,} values agree with ours; {rest}."


def finding(found: Findings) -> str:
    """The agreement, and then what the register has in brief."""
    return " ".join([agreement(found), *(entry.in_brief for entry in found.entries if entry.in_brief)])


def standing(found: Findings) -> Standing:
    """Whether the recommendation stands, by the conclusions on which it rests."""
    grounds = [claim for claim in found.claims if claim.is_advice]
    ours, as_read = (_standing([getattr(x, source) for x in grounds]) for source in ("on_reproduced", "on_readings"))
    if ours != as_read:
        return Standing(ours, f"That is as described; as we infer it was run, it {as_read.lower()}.")
    return Standing(ours)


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
        (claim.is_exception_printed, "the paper's tables have the same exception, within their error"),
    ]
    return "; ".join([claim.outcome.replace("_", " "), *(remark for applies, remark in remarks if applies)])


def conclusions(found: Findings) -> str:
    """One sentence on the outcomes of the paper's conclusions."""
    parts = [f"{found.outcomes[x]} {x.replace('_', ' ')}" for x in OUTCOMES if found.outcomes[x]]
    return f"{counted(len(found.claims), 'conclusion')}: {', '.join(parts)}."


def size(cause: Cause) -> str:
    """How far off its cells are: the two values of a lone cell, or else the median difference."""
    first = cause.cells[0]
    if len(cause.cells) == 1:
        return f"printed {first.published}, ours {first.reproduced:.{len(first.published.partition('.')[2])}f}"
    are_points = cause.paper.unit == 100 and all(cell.se_published for cell in cause.cells)
    return f"typically {float(f'{cause.median_difference:.2g}'):g}{' points' * are_points} off"
