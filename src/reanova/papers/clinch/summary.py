"""What the README and the first page say of Clinch's thesis."""

from collections.abc import Sequence

from reanova.papers.clinch.comparisons import NAMES, leads, nulls, tabled_powers
from reanova.papers.clinch.design import NORMAL, Condition
from reanova.papers.clinch.sequential_claims import largest_pretest_gain
from reanova.papers.terms.advice import level_against_others
from reanova.papers.terms.summary import Evidence, PaperSummary


def summarise(evidence: Evidence) -> PaperSummary:
    """Say what differs from print, and how the advised tests keep their Type I error rate."""
    about = (
        "This thesis asks whether a test of variances should choose between the ANOVA F-test and a test of means that "
        "allows unequal variances (Welch's or Brown and Forsythe's), with four groups of normal or skewed data."
    )
    return PaperSummary(
        about,
        _numbers(evidence),
        _advice(evidence),
        subject="Testing the variances before testing the means",
        key_finding="Testing variances first gains little: averaged over the variances, it brings the Type I error "
        f"rate at most {largest_pretest_gain(evidence.ours):.1f} points nearer to 5%.",
    )


def _numbers(evidence: Evidence) -> str:
    explained = [cell for cell in evidence.cells if cell.verdict == "explained"]
    sentences, deviating = [], []
    if gaps := [abs(cell.difference) for cell in explained if cell.procedure == "b"]:
        sentences.append(
            f"Of the explained values, {len(gaps)} are coefficients of the F-test's bias that are off by at most "
            f"{max(gaps):.2f}."
        )
    if misprints := evidence.cells_under("contradicted_by_another_table", "lone_rates", "one_bias_coefficient"):
        deviating.append(f"{len(misprints)} look like misprints or errors of our scan")
    if counts := evidence.cells_under("number_of_conditions"):
        deviating.append(f"{len(counts)} are counts of the conditions that do not match the design")
    if deviating:
        sentences.append(f"Of those that deviate, {', and '.join(deviating)}.")
    return " ".join(sentences)


def _advice(evidence: Evidence) -> str:
    def levels(heads: Sequence[str], conditions: Sequence[Condition]) -> dict[str, list[float]]:
        return {NAMES[head]: [evidence.ours(x.rate(head)).value for x in conditions] for head in heads}

    moderate = max(evidence.ours(x.rate("F*")).value for x in nulls() if x.c < 1)
    losses = [x.value for x in leads(evidence.ours, "W", "F*", tabled_powers(48) + tabled_powers(144)).values()]
    sentences = (
        level_against_others("Over normal and skewed data", levels(("F*", "W", "F"), nulls())),
        f"Outside the most unequal variances, which the thesis excepts, the advised test reaches {moderate:.1f}%. It "
        f"has on average {sum(losses) / len(losses):.0f} percentage points less power than Welch's.",
        level_against_others("With normal data", levels(("W", "F*", "F"), nulls([NORMAL]))),
    )
    return " ".join(sentences)
