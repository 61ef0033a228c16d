"""What the README and the first page say of Parra-Frutos's paper."""

from collections.abc import Sequence
from itertools import product

from reanova.papers.parra_frutos.comparisons import (
    BROWN_FORSYTHE,
    EVERY_SHAPE,
    LEVENE,
    NOT_HIGHLY_SKEWED,
    RECOMMENDED,
    levels_of,
    plainly_named,
)
from reanova.papers.parra_frutos.design import CHI_SQUARE, EXPONENTIAL, FOURTEEN_SIZES, TABLE_HEADS, outcome
from reanova.papers.parra_frutos.tables import SMALL_SETTINGS
from reanova.papers.terms.advice import level_against_others, span
from reanova.papers.terms.measured import mean
from reanova.papers.terms.quantities import rate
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
        key_finding=f"The alternatives that she advises have Type I error rates of {span(advised)}, hardly better than "
        f"her refined Levene test with {span(_levels(evidence, [LEVENE], EVERY_SHAPE))}.",
    )


def _levels(evidence: Evidence, heads: Sequence[str], names: Sequence[str]) -> list[float]:
    return [100 * x.value for head in heads for x in levels_of(evidence.ours, head, names, FOURTEEN_SIZES).values()]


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
    if evidence.cells_under("chi_square_power_is_high"):
        sentences.append(_chi_square_powers(evidence))
    return " ".join(sentences)


def _chi_square_powers(evidence: Evidence) -> str:
    powers = (rate(outcome(head, CHI_SQUARE, *setting)) for head, setting in product(TABLE_HEADS, SMALL_SETTINGS))
    gaps = (evidence.printed(power) - evidence.ours(power) for power in powers)
    shift = 100 * mean(gap for gap in gaps if not gap.is_missing)
    return (
        f"The printed powers for chi-square data are on average {abs(shift.value):.1f} points "
        f"{'above' if shift.value > 0 else 'below'} ours (SE {shift.se:.2f}). This gap varies with our seed, and "
        "rounded scale factors in the author's program could account for what remains."
    )


def _advice(evidence: Evidence) -> str:
    def levels(heads: Sequence[str], shapes: Sequence[str]) -> dict[str, list[float]]:
        return {plainly_named(head): _levels(evidence, [head], shapes) for head in heads}

    sentences = (
        "All tests here are applied to the absolute deviations from the median, with structural zeros removed and "
        "critical values simulated.",
        level_against_others(
            "Without high skewness, where three tests are advised", levels([*RECOMMENDED, LEVENE], NOT_HIGHLY_SKEWED)
        ),
        level_against_others("With highly skewed data", levels([BROWN_FORSYTHE, LEVENE, *RECOMMENDED], [EXPONENTIAL])),
    )
    return " ".join(sentences)
