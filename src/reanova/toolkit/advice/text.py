"""The advice for a design, and its assumptions, in words."""

import pandas as pd

from reanova.report.text import wrapped
from reanova.toolkit.advice.candidates import CANDIDATES, TOLERATED
from reanova.toolkit.advice.grid import EFFECT, KnownDesign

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


def advice(table: pd.DataFrame, design: KnownDesign, alpha: float) -> str:
    """Name the first test of the table, with its highest Type I error rate and the call that runs it."""
    first = table.iloc[0]
    name = next(x.name for x in CANDIDATES[design.hypothesis] if x.key == table.index[0])
    rate = f"{percent(first['highest_level'], alpha)} at a nominal {100 * alpha:g}%"
    if first["keeps_level"]:
        return f"Use {name}, {first['call']}: its Type I error rate is at most {rate} in the cases that we tried."
    if design.hypothesis == "variances":
        remedy = "It would help to know that all groups have one shape, or a milder one."
    else:
        groups = "Larger groups" if len(set(design.sizes)) == 1 else "Larger or more equal groups"
        remedy = f"{groups} would help, as would knowing that the SDs are closer or the shape milder."
    return (
        f"No test is safe for this design: the least bad is {name}, {first['call']}, whose Type I error rate can "
        f"reach {rate}. {remedy}"
    )


def assumptions(design: KnownDesign, alpha: float, replications: int) -> list[str]:
    """List what the advice rests on."""
    if design.hypothesis == "means":
        scope = f"The largest SD is at most {design.max_sd_ratio:g} times the smallest."
        change = "one group's mean (the smallest or the largest group, with a low or a high SD) is shifted"
        shared = " The Brown-Forsythe test and Mehrotra's share a statistic, and so share this power."
    else:
        scope = "Groups may differ in shape." if design.shape == "heavy" else "All groups have the same shape."
        change, shared = "the variance of the smallest or the largest group is raised or lowered", ""
    return [
        SHAPE_WORDS[design.shape],
        f"{scope} The observations are independent.",
        f"A test keeps its level if its Type I error rate is at most {100 * TOLERATED * alpha:g}% in all "
        f"{len(design.nulls())} null scenarios that we tried, each with {replications:,} replications. "
        "Too few rejections do not count against it here, and show as its lowest rate.",
        f"Power is averaged over alternatives in which {change} by {EFFECT:g} standard errors. It is size-adjusted, "
        f"so it compares the tests fairly, but is not the power that you will get.{shared}",
    ]


def in_a_terminal(table: pd.DataFrame, alpha: float) -> str:
    """Give the advice of `reanova.advise`, then its table, then its assumptions."""
    width = max(map(len, table.index))
    lines = [*wrapped(table.attrs["advice"]), "", f"{'':{width}}  {'Keeps':>5}  {'Type I error rate':^21}"]
    lines.append(f"{'Test':{width}}  level  {'highest (SE)':>13}  {'lowest':>6}  Power")
    for key, row in table.iterrows():
        highest = f"{percent(row['highest_level'], alpha)} ({100 * row['se']:.2f})"
        keeps, lowest = "yes" if row["keeps_level"] else "no", percent(row["lowest_level"], alpha)
        lines.append(f"{key!s:{width}}  {keeps:>5}  {highest:>13}  {lowest:>6}  {row['power']:>5.0%}")
    lines += ["", "Where each rate is highest:"]
    lines += [line for key, case in table["worst_case"].items() for line in wrapped(f"{key}: {case}", "- ")]
    lines += ["", "Assumptions:", *(line for text in table.attrs["assumptions"] for line in wrapped(text, "- "))]
    return "\n".join([*(line.rstrip() for line in lines), ""])
