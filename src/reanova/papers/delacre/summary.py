"""What the README and the first page say of the paper."""

from reanova.papers.delacre import size_adjusted
from reanova.papers.delacre.comparisons import UNEQUAL_SDS, levels
from reanova.papers.delacre.design import F_STAR, HEADS, NAMES, POWER_CELLS, SETTINGS, F, W
from reanova.papers.delacre.recommendations import highest_levels_under_skew, largest_loss_and_gain
from reanova.papers.terms.measured import Values, largest
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary

# The workbooks carry no licence, so a run without them cannot count this. A test holds it to a default run with them.
AGREEING_WORKBOOK_RATES = 11_496


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the findings on the paper into sentences, with the numbers of this run."""
    ours = evidence.ours
    loss, gain = largest_loss_and_gain(ours)
    raw_loss, adjusted_loss = size_adjusted.largest_leads(ours, F_STAR, W, "def")
    under_skew = largest(highest_levels_under_skew(ours, is_small=True).values()).value
    return PaperSummary(
        about="The paper compares the classical ANOVA F-test with Welch's test and the Brown-Forsythe test, for groups "
        "that differ in size, standard deviation (SD) and shape.",
        numbers="Its figures print no numbers, so these values are their points, which we compute from the workbooks "
        f"of results that the authors published. {_agreement_with_workbooks(evidence)}",
        advice=f"With three groups and unequal SDs, the mean Type I error rate of Welch's test is {_range(ours, W)}, "
        f"against {_range(ours, F)} for the F-test; with small, skewed groups Welch's test can reach {under_skew:.1%}, "
        "a risk of which the authors warn. Their claim that Welch's test loses very little power is too strong: it "
        f"loses up to {loss:.0f} percentage points where the group with the highest mean has the largest SD, though it "
        f"gains up to {gain:.0f} where that group has the smallest (not counting the F-test where that is far too "
        "liberal). With all tests held to the same Type I error rate (our extension, for normal groups of 20 to "
        f"50), the largest lead of the Brown-Forsythe test over Welch's goes from {raw_loss:.0f} to "
        f"{adjusted_loss:.0f} points.",
        tables=[_adjusted_power(ours)],
        subject="Welch's test of means as the default",
        key_finding=f"With unequal SDs, Welch's Type I error rate averages {_range(ours, W)} (F-test: "
        f"{_range(ours, F)}), but five small, skewed groups can give {_worst_under_skew(ours, 5):.1%}.",
    )


def _agreement_with_workbooks(evidence: Evidence) -> str:
    if counts := evidence.workbooks:
        return f"Of the {counts.cells:,} single rates in them, {counts.agrees:,} agree with ours."
    return (
        f"Of the {len(SETTINGS) * len(HEADS):,} single rates in them, {AGREEING_WORKBOOK_RATES:,} agree with our "
        "default run; checking this count needs the authors' workbooks, which we cannot distribute."
    )


def _worst_under_skew(value: Values, k: int) -> float:
    return max(level.value for level in highest_levels_under_skew(value, True, [k]).values())


def _range(value: Values, head: str) -> str:
    rates = [level.value for level in levels(value, head, UNEQUAL_SDS).values()]
    return f"{min(rates):.1%} to {max(rates):.1%}"


def _adjusted_power(value: Values) -> Exhibit:
    rows = []
    for letter, settings in size_adjusted.UNEQUAL_SDS.items():
        pairs = ([100 * value(x).value for x in size_adjusted.powers(settings, head)] for head in HEADS)
        condition = POWER_CELLS[letter]
        rows.append([condition[0].upper() + condition[1:], *(f"{adjusted:.1f} ({raw:.1f})" for raw, adjusted in pairs)])
    return Exhibit(
        "Size-adjusted power with unequal SDs (our extension)",
        "Mean power in percent for three normal groups, of which the first two have 20 to 50 observations. Every test "
        "is held to a Type I error rate of 5% by simulated critical values, and its unadjusted power in the same "
        "scenarios is in parentheses. The rows are cells d to i of the paper's Table 1.",
        ["Condition", *(name.removeprefix("the ") for name in NAMES.values())],
        rows,
    )
