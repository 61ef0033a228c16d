"""The advice for a design, and its assumptions, in words."""

from collections.abc import Mapping

import pandas as pd

from reanova.report.text import sentences, wrapped
from reanova.toolkit.advice import rule
from reanova.toolkit.advice.candidates import CANDIDATES, TOLERATED, Candidate
from reanova.toolkit.advice.choice import by_rule
from reanova.toolkit.advice.cutoffs import rounded_down
from reanova.toolkit.advice.grid import EFFECT, KnownDesign

Costs = Mapping[Candidate, tuple[float, float]]  # each test's power at alpha, and at its cut-off

SHAPE_WORDS = {
    "symmetric": "The data are symmetric, with tails between those of the uniform distribution and of t(5).",
    "skewed": "Each group is symmetric or skewed, at most as much as the exponential distribution, and all long tails "
    "point the same way. Stronger skew, such as the lognormal's, or values that pile up at a bound, can raise every "
    "rate; the shape 'heavy' goes further.",
    "heavy": "The data may be as skewed as lognormal(1), and groups may be skewed in opposite directions.",
}


def percent(proportion: float, alpha: float) -> str:
    """Write a rate with enough decimals for its level."""
    return f"{proportion:.{1 if alpha >= 0.02 else 2}%}"


def advice(table: pd.DataFrame, design: KnownDesign, alpha: float, costs: Costs) -> str:
    """Say what to do, and why if that is not the rule's test."""
    usual = by_rule(design)
    highest = {str(key): percent(rate, alpha) for key, rate in table["highest_level"].items()}
    nominal = f"at a nominal {100 * alpha:g}%"
    if not usual:
        low, high = (percent(rate, alpha) for rate in (table["highest_level"].min(), table["highest_level"].max()))
        return (
            "We name no test: where the groups may differ in shape, we know no safe test of variances. At these sizes, "
            f"the highest Type I error rates of the tests below range from {low} to {high} {nominal}. If you know that "
            "all groups have one shape, and a milder one, ask again with the shape 'skewed' or 'symmetric'."
        )
    test = next(x for x in CANDIDATES[design.hypothesis] if x.key == table.index[0])
    # The rule's test of variances needs a simulated p-value, so a reader may wonder about the others.
    kind = " with its usual p-value" if design.hypothesis == "variances" and test.threshold == "nominal" else ""
    use, reason = f"Use {test.name}{kind}, {test.call}", _reason(table, design, test, usual, alpha, costs)
    if table["keeps_level"].iloc[0]:
        level = f"its Type I error rate is at most {highest[test.key]} {nominal} in the cases that we tried"
        return f"{use}: {level}. {reason}"
    before, after = (f"{power:.0%}" for power in costs[test])
    cost = f"lowers the test's power from {before} to {after}" if before != after else f"leaves its power at {after}"
    return sentences(
        f"{use}, and reject only if its p-value is below {rounded_down(table['cutoff'].iloc[0]):g}.",
        f"No test is safe at the usual cut-off of {alpha:g}, where this one's Type I error rate can reach "
        f"{highest[test.key]}. The stricter cut-off holds it to {percent(TOLERATED * alpha, alpha)} in the cases that "
        f"we tried, and {cost}.",
        reason,
        _remedy(design),
    )


def _reason(
    table: pd.DataFrame, design: KnownDesign, test: Candidate, usual: Candidate, alpha: float, costs: Costs
) -> str:
    """Say that the test is the rule's, or which of the two reasons speaks against the rule's."""
    if test == usual:
        is_pair = design.hypothesis == "means" and len(design.sizes) == 2
        also = ": for two groups, Welch's and Mehrotra's are the same test" if is_pair else ""
        return f"It is the test that our general rule names{also}."
    start = f"Our general rule names {usual.name}"
    if not table["keeps_level"][usual.key]:
        loses = f"{start}, but at these sizes that test loses its level: its rate can reach "
        loses += percent(table["highest_level"][usual.key], alpha)
        if not table["keeps_level"].any():
            return f"{loses}, and with a cut-off of its own it has clearly less power, {costs[usual][1]:.0%}."
        return f"{loses}."
    return (
        f"{start}, which also keeps its level, but at these sizes {test.name} has clearly more power: "
        f"{table['power'][test.key]:.0%} against {table['power'][usual.key]:.0%} (size-adjusted) on the "
        "alternatives that we tried."
    )


def _remedy(design: KnownDesign) -> str:
    groups = "Larger groups" if len(set(design.sizes)) == 1 else "Larger or more equal groups"
    if design.hypothesis == "variances":
        return f"{groups} would help."
    return f"{groups} would help, as would knowing that the SDs are closer or the shape milder."


def assumptions(design: KnownDesign, alpha: float, replications: int) -> list[str]:
    """List what the advice rests on."""
    if design.hypothesis == "means":
        scope = f"The largest SD is at most {design.max_sd_ratio:g} times the smallest."
        change = "one group's mean (the smallest or the largest group, with a low or a high SD) is shifted"
        remarks = (
            " The Brown-Forsythe test of means and Mehrotra's share a statistic, and so share this power. The SDs are "
            "as unequal as you allow, so the tests can differ far more than on the papers' alternatives, over which "
            "our report averages."
        )
    else:
        scope = "All groups have the same shape." if design.has_one_shape else "Groups may differ in shape."
        change, remarks = "the variance of the smallest or the largest group is raised or lowered", ""
    return [
        SHAPE_WORDS[design.shape],
        f"{scope} The observations are independent. {rule.NO_PRETEST}",
        f"A test keeps its level if its Type I error rate is at most {100 * TOLERATED * alpha:g}% in all "
        f"{len(design.nulls())} null scenarios that we tried, each with {replications:,} replications. "
        "Too few rejections do not count against it here, and show as its lowest rate. Rejecting only below a test's "
        "cut-off keeps it within that limit.",
        f"Power is averaged over alternatives in which {change} by {EFFECT:g} standard errors. It is size-adjusted, "
        f"so it compares the tests fairly, but is not the power that you will get.{remarks}",
    ]


def in_a_terminal(table: pd.DataFrame, alpha: float) -> str:
    """Give the advice of `reanova.advise`, then its table, then its assumptions."""
    width = max(map(len, table.index))
    lines = [*wrapped(table.attrs["advice"]), "", f"{'':{width}}  {'Keeps':>5}  {'Type I error rate':^21}"]
    lines.append(f"{'Test':{width}}  level  {'highest (SE)':>13}  {'lowest':>6}  Power  Cut-off")
    for key, row in table.iterrows():
        highest = f"{percent(row['highest_level'], alpha)} ({100 * row['se']:.2f})"
        keeps, lowest = "yes" if row["keeps_level"] else "no", percent(row["lowest_level"], alpha)
        cutoff = alpha if row["keeps_level"] else rounded_down(row["cutoff"])
        lines.append(f"{key!s:{width}}  {keeps:>5}  {highest:>13}  {lowest:>6}  {row['power']:>5.0%}  {cutoff:>7g}")
    lines += ["", "Where each rate is highest:"]
    lines += [line for key, case in table["worst_case"].items() for line in wrapped(f"{key}: {case}", "- ")]
    lines += ["", "Assumptions:", *(line for text in table.attrs["assumptions"] for line in wrapped(text, "- "))]
    return "\n".join([*(line.rstrip() for line in lines), ""])
