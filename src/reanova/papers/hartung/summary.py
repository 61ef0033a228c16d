"""What the README and the first page say of the paper."""

from reanova.papers.hartung.design import NAMES
from reanova.papers.hartung.lines import NORMAL, SKEWED, highest_level, rates
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary

MISPRINT = "f_star_repeats_f"  # its entry in the register


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the findings on the paper into sentences, with the numbers of this run."""
    levels = {head: [x.value for x in rates(evidence.ours, head, NORMAL + SKEWED).values()] for head in NAMES}
    highest = {head: highest_level(evidence.ours, head, NORMAL + SKEWED).value for head in NAMES}
    return PaperSummary(
        about="The paper compares seven tests of equal means in 3 to 9 groups of 5 to 30 observations, with normal and "
        "with skewed data, and proposes an adjusted Welch test.",
        numbers=_misprint(evidence),
        advice="In the paper's designs, the Type I error rate of Mehrotra's test, nominally 5%, never exceeds "
        f"{highest['B*']:.1f}%, but with skewed data it falls as low as {min(levels['B*']):.1f}%; "
        "the related Asiribo-Gurland test, which the authors "
        f"do not recommend, reaches {highest['F*']:.1f}%. The adjusted Welch test reaches "
        f"{highest_level(evidence.ours, 'W*', NORMAL).value:.1f}% with normal data and {highest['W*']:.1f}% with "
        f"skewed data. Cochran's test rejects a true null hypothesis in {min(levels['C']):.1f}% to "
        f"{max(levels['C']):.1f}% of samples.",
        tables=[_ranges_of_levels(evidence)],
        subject="Seven tests of means in small samples",
        key_finding=f"The Type I error rate of Mehrotra's test is at most {highest['B*']:.1f}%, against "
        f"{highest['W']:.1f}% for Welch's, but skewed data can lower it to {min(levels['B*']):.1f}%.",
        proposed="W*",
    )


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
