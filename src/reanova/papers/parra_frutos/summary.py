"""What the README and the first page say of Parra-Frutos's paper."""

from collections.abc import Sequence
from statistics import fmean

from reanova.papers.parra_frutos.comparisons import (
    BROWN_FORSYTHE,
    EVERY_SHAPE,
    LEVENE,
    NOT_HIGHLY_SKEWED,
    RECOMMENDED,
    levels_of,
)
from reanova.papers.parra_frutos.design import EXPONENTIAL, FOURTEEN_SIZES
from reanova.papers.terms.summary import Evidence, PaperSummary


def summarise(evidence: Evidence) -> PaperSummary:
    """Say what differs from print, and how far the recommended tests keep their level."""
    about = (
        "This paper asks whether Levene's test of equal variances improves in small, unequal groups when its ANOVA "
        "step is replaced by a test that allows unequal variances, such as Welch's."
    )
    advised = _levels(evidence, RECOMMENDED, NOT_HIGHLY_SKEWED) + _levels(evidence, [BROWN_FORSYTHE], [EXPONENTIAL])
    return PaperSummary(
        about,
        _numbers(evidence),
        _advice(evidence),
        subject="Levene-type tests of variances in unequal groups",
        key_finding=f"The advised tests have Type I error rates of {_span(advised)}; Levene's test, refined in the "
        f"same way, has {_span(_levels(evidence, [LEVENE], EVERY_SHAPE))}.",
    )


def _levels(evidence: Evidence, heads: Sequence[str], names: Sequence[str]) -> list[float]:
    return [100 * x.value for head in heads for x in levels_of(evidence.ours, head, names, FOURTEEN_SIZES).values()]


def _span(levels: Sequence[float]) -> str:
    return f"{min(levels):.1f}% to {max(levels):.1f}%"


def _numbers(evidence: Evidence) -> str:
    sentences = []
    if row := evidence.cells_under("row_of_0.943"):
        copied = sum(cell.verdict == "deviates" for cell in row)
        sentences.append(
            f"One row of our copy repeats a single number across its columns, which accounts for {copied} of the "
            "values that deviate."
        )
    if gaps := [abs(cell.difference) for cell in evidence.cells if cell.verdict == "explained"]:
        sentences.append(f"The explained values are powers that are off by at most {100 * max(gaps):.1f} points.")
    high = evidence.cells_under("chi_square_power_is_high")
    if shifts := [cell.difference for cell in high if cell.verdict in ("agrees", "deviates")]:
        shift = fmean(shifts)
        sentences.append(
            f"The printed powers for chi-square data are on average {100 * abs(shift):.1f} points "
            f"{'above' if shift > 0 else 'below'} ours, which we cannot explain."
        )
    return " ".join(sentences)


def _advice(evidence: Evidence) -> str:
    def levels(heads: Sequence[str], names: Sequence[str]) -> list[float]:
        return [x.value for head in heads for x in levels_of(evidence.ours, head, names, FOURTEEN_SIZES).values()]

    def span(heads: Sequence[str], names: Sequence[str]) -> str:
        return f"{min(levels(heads, names)):.1%} to {max(levels(heads, names)):.1%}"

    return (
        "At a nominal 5%, Welch's, James's and the Alexander-Govern test have Type I error rates of "
        f"{span(RECOMMENDED, NOT_HIGHLY_SKEWED)}, except with highly skewed data, where they reach "
        f"{max(levels(RECOMMENDED, [EXPONENTIAL])):.1%}. The Brown-Forsythe test has "
        f"{span([BROWN_FORSYTHE], EVERY_SHAPE)} over all six distributions. Levene's test, with the same two "
        f"refinements, has {span([LEVENE], EVERY_SHAPE)}, so the advised tests are safe, but hardly better than it."
    )
