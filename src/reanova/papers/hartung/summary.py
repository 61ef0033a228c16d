"""What the README and the first page say of the paper."""

from collections.abc import Sequence

from reanova.papers.hartung import example
from reanova.papers.hartung.design import NAMES, Line
from reanova.papers.hartung.lines import NORMAL, SKEWED, highest_level, rates
from reanova.papers.terms.advice import level_against_others
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary

MISPRINT = "f_star_repeats_f"  # its entry in the register


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the findings on the paper into sentences, with the numbers of this run."""
    mehrotra, welch = (highest_level(evidence.ours, head, NORMAL + SKEWED).value for head in ("B*", "W"))
    lowest = min(x.value for x in rates(evidence.ours, "B*", SKEWED).values())
    return PaperSummary(
        about="The paper compares seven tests of equal means in 3 to 9 groups of 5 to 30 observations, with normal and "
        "with skewed data, and proposes an adjusted Welch test.",
        numbers=_misprint(evidence),
        advice=_advice(evidence.ours),
        tables=[_ranges_of_levels(evidence)],
        subject="Seven tests of means in small samples",
        key_finding=f"The Type I error rate of Mehrotra's test is at most {mehrotra:.1f}%, against "
        f"{welch:.1f}% for Welch's, but skewed data can lower it to {lowest:.1f}%.",
        proposed="W*",
    )


def _advice(ours: Values) -> str:
    def levels(heads: Sequence[str], lines: list[Line]) -> dict[str, list[float]]:
        return {NAMES[head]: [x.value for x in rates(ours, head, lines).values()] for head in heads}

    mehrotra, brown_forsythe = (ours(example.level(head)).value for head in ("B*", "B"))
    conservative = sum(x.value < 2.5 for x in rates(ours, "B*", SKEWED).values())
    sentences = (
        level_against_others(
            "Over normal and skewed data", levels(("B*", "B", "F*", "W*", "W", "F", "C"), NORMAL + SKEWED)
        ),
        f"But Mehrotra's test falls below 2.5% in {conservative} of the {len(SKEWED)} conditions with skewed data.",
        f"In the paper's example it has {mehrotra:.1f}%, and {NAMES['B']} {brown_forsythe:.1f}%.",
        level_against_others("With normal data", levels(("W*", "W"), NORMAL)),
    )
    return " ".join(sentences)


def _misprint(evidence: Evidence) -> str:
    cells = evidence.cells_under(MISPRINT)
    if not cells:
        return ""
    return (
        f"One power in Table XVI is printed as {cells[0].published}% where we find {cells[0].reproduced:.1f}%. "
        "It repeats another number of its line, and is probably a misprint or an error of our scan."
    )


def _ranges_of_levels(evidence: Evidence) -> Exhibit:
    rows = []
    for head, name in NAMES.items():
        by_shape = ([x.value for x in rates(evidence.ours, head, lines).values()] for lines in (NORMAL, SKEWED))
        rows.append([f"{name.removeprefix('the ')} ({head})", *(f"{min(x):.1f} to {max(x):.1f}" for x in by_shape)])
    return Exhibit(
        "Type I error rates of the seven tests",
        f"Our lowest and highest rate, in percent, over the {len(NORMAL)} designs of each distribution in Tables III "
        "to VIII. The nominal level is 5%.",
        ["Test", "Normal data", "Skewed data"],
        [[label[0].upper() + label[1:], *ranges] for label, *ranges in rows],
    )
