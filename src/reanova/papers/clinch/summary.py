"""What the README and the first page say of Clinch's thesis."""

from reanova.papers.clinch.comparisons import leads, nulls, tabled_powers
from reanova.papers.clinch.design import CHI_SQUARE, NORMAL
from reanova.papers.clinch.sequential_claims import largest_pretest_gain
from reanova.papers.terms.summary import Evidence, PaperSummary


def summarise(evidence: Evidence) -> PaperSummary:
    """Say what differs from print, and how far the recommendation of the Brown-Forsythe test holds."""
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
    def highest(head: str, distribution: str) -> float:
        return max(evidence.ours(x.rate(head)).value for x in nulls([distribution]))

    moderate = max(evidence.ours(x.rate("F*")).value for x in nulls() if x.c < 1)
    losses = [x.value for x in leads(evidence.ours, "W", "F*", tabled_powers(48) + tabled_powers(144)).values()]
    return (
        f"With skewed data, the Type I error rate of the Brown-Forsythe test reaches {highest('F*', CHI_SQUARE):.1f}% "
        f"at a nominal 5%, against {highest('W', CHI_SQUARE):.1f}% for Welch's test and "
        f"{highest('F', CHI_SQUARE):.1f}% for the F-test; it stays at or below {moderate:.1f}% except at the most "
        f"unequal variances. With normal data Welch's test is the safer, at most {highest('W', NORMAL):.1f}% against "
        f"{highest('F*', NORMAL):.1f}%. The Brown-Forsythe test also has on average {sum(losses) / len(losses):.0f} "
        "points less power than Welch's."
    )
