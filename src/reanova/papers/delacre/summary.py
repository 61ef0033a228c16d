"""What the README and the first page say of the paper."""

from reanova.papers.delacre import size_adjusted
from reanova.papers.delacre.comparisons import UNEQUAL_SDS, levels
from reanova.papers.delacre.design import F_STAR, HEADS, NAMES, POWER_CELLS, SETTINGS, SKEWED, F, Setting, W, mean_rate
from reanova.papers.delacre.recommendations import highest_levels_under_skew, largest_loss_and_gain
from reanova.papers.terms.advice import level_against_others
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary

# The workbooks carry no licence, so a run without them cannot count this. A test holds it to a default run with them.
AGREEING_WORKBOOK_RATES = 11_496


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the findings on the paper into sentences, with the numbers of this run."""
    ours = evidence.ours
    return PaperSummary(
        about="The paper compares the classical ANOVA F-test with Welch's test and the Brown-Forsythe test of means, "
        "for groups that differ in size, standard deviation (SD) and shape. Our copy is not the journal's, but "
        "a reprint as chapter 3 of what appears to be a thesis.",
        numbers="Its figures print no numbers, so these values are their points, which we compute from the workbooks "
        f"of results that the authors published. {_agreement_with_workbooks(evidence)}",
        advice=_advice(ours),
        tables=[_adjusted_power(ours)],
        subject="Welch's test of means as the default",
        key_finding=f"With unequal SDs, Welch's mean Type I error rates are {_range(ours, W)} "
        f"(F-test: "
        f"{_range(ours, F)}), but five small, skewed groups can give {_worst_under_skew(ours, 5):.1%}.",
    )


def _is_in_scope(setting: Setting) -> bool:
    """Tell whether the authors advise Welch's test here, which they do not for small, skewed groups."""
    return setting.configuration not in SKEWED or min(setting.nominal.sizes) >= (100 if setting.k > 4 else 50)


def _advice(ours: Values) -> str:
    # With equal means the two Laplace configurations are one scenario, which counts once.
    nulls = {x.outcome(W): x for x in SETTINGS if not x.shift and _is_in_scope(x)}.values()
    rates = {NAMES[head]: [100 * ours(mean_rate([x], head)).value for x in nulls] for head in (W, F_STAR, F)}
    loss, gain = largest_loss_and_gain(ours)
    raw_loss, adjusted_loss = size_adjusted.largest_leads(ours, F_STAR, W, "def")
    return (
        f"{level_against_others('Where the authors advise it', rates)} With small, skewed groups, of which they warn, "
        f"Welch's test reaches {_worst_under_skew(ours, 3):.1%} with three groups and "
        f"{_worst_under_skew(ours, 5):.1%} with five. It loses up to {loss:.0f} percentage points of power where the "
        f"group with the highest mean has the largest SD, and gains up to {gain:.0f} where that group has the smallest "
        "(not counting the F-test where that is far too liberal). With all tests held to the same Type I error rate "
        f"(our extension, for normal groups of 20 to 50), the largest lead of {NAMES[F_STAR]} over Welch's goes from "
        f"{raw_loss:.0f} to {adjusted_loss:.0f} points."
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
