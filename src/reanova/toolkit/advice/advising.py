"""`reanova.advise`, which simulates a design's worst cases and ranks the candidate tests."""

import numbers
from collections.abc import Iterable, Mapping, Sequence
from statistics import fmean
from typing import Any, cast

import pandas as pd

from reanova.errors import InputError, resolve
from reanova.procedures.catalogue import TESTS, Hypothesis
from reanova.simulation.blocks import Run, largest_block_for
from reanova.simulation.scenarios import Outcome, Scenario
from reanova.toolkit.advice import choice, text
from reanova.toolkit.advice.candidates import CANDIDATES, TOLERATED
from reanova.toolkit.advice.cutoffs import find_cutoffs, powers_with, rounded_down
from reanova.toolkit.advice.grid import SHAPES, KnownDesign, describe
from reanova.toolkit.library.design_checks import checked_alpha, checked_sizes
from reanova.toolkit.library.per_group import caution, in_one_order
from reanova.toolkit.library.simulating import simulate_outcomes

SEED = 1
# A level is estimated from about this many rejections. Tests of variances cost more for each data set.
REJECTIONS = {"means": 2_000, "variances": 1_000}
MOST_REPLICATIONS, REPLICATIONS_FOR_POWER = 400_000, 5_000
MANY_VALUES = 10**10  # drawing so many takes about a minute
LARGEST_SD_RATIO = 1000
USUAL_GROUPS, MOST_GROUPS = 20, 100
NOT_DATA = (
    "advise takes the sizes of the groups, as in advise([8, 15, 40]), and never the data. Advice from a sample's own "
    "variances and skewness misleads: it is most reassuring in the very samples that give a false rejection. "
    "For groups a, b and c, write advise([len(a), len(b), len(c)])."
)


def advise(
    sizes: Iterable[Any], shape: str = "skewed", max_sd_ratio: float = 3, compare: str = "means", alpha: float = 0.05
) -> pd.DataFrame:
    """Find which test keeps its level for these group sizes, and at what power.

    It takes what is known before the data are seen, and never the data, and simulates a small grid of worst cases.
    It names the test of our general rule, unless at these sizes that test loses its level, or another that keeps its
    level has over 5 points more power, both size-adjusted and as it would be used.
    For means, the rule is Welch's test if the data are symmetric and every group has 10 values or more, and otherwise
    Mehrotra's. For variances it is the Noguchi-Gel test with a simulated p-value.

    Parameters
    ----------
    sizes : list, dict or Series of int
        The number of observations in each group.
    shape : {"symmetric", "skewed", "heavy"}
        What this kind of measurement is known to be like. "symmetric" has tails from the uniform's to those of t(5).
        "skewed" adds a long tail on one side, up to the exponential's skewness of 2. "heavy" adds lognormal(1), and
        groups that are skewed in opposite directions; take it too for values that pile up at a bound. For
        variances, "heavy" lets the groups differ in shape, and then no test is advised.
    max_sd_ratio : float
        The largest standard deviation over the smallest, at most. It plays no part in a comparison of variances.
    compare : {"means", "variances"}
        What is to be tested for equality.
    alpha : float
        The nominal level.

    Returns
    -------
    DataFrame
        One row for each test, with the advised one first. `keeps_level` says whether `highest_level`, the highest
        Type I error rate on the grid, is at most 1.5 alpha. `se` is that rate's Monte Carlo error, and `worst_case`
        says where it occurs. `lowest_level` is the lowest rate, `power` the mean size-adjusted power, and `call` runs
        the test on a list of `groups`. `cutoff` is the p-value below which to reject: alpha if the test keeps its
        level, and otherwise the value at which its highest rate on the grid is 1.5 alpha. Tests that keep their level
        come first, and the others follow by `highest_level`. If none keeps it, the first is the one to use with its
        cut-off. `attrs["advice"]` and `attrs["assumptions"]` give the advice, its reason and its limits in words.

    Examples
    --------
    >>> import reanova
    >>> reanova.advise([20, 20, 20], shape="symmetric").index[0]
    'welch'
    """
    design, alpha = _checked_design(sizes, shape, max_sd_ratio, compare), checked_alpha(alpha, "size_adjusted")
    candidates, nulls, alternatives = choice.in_order_of_preference(design), design.nulls(), design.alternatives()
    levels = {x: [Outcome(setting, x.key, x.threshold, alpha) for setting in nulls] for x in candidates}
    powers = {x: [Outcome(setting, x.key, "size_adjusted", alpha) for setting in alternatives] for x in candidates}
    replications = min(round(REJECTIONS[design.hypothesis] / min(alpha, 0.05)), MOST_REPLICATIONS)
    _warn_if_long(nulls, replications)
    block = largest_block_for(sum(design.sizes))
    null_run, power_run = Run(SEED, replications, block), Run(SEED, REPLICATIONS_FOR_POWER, block)
    under_null = simulate_outcomes(_joined(levels.values()), null_run, label="Type I error rates")
    power = simulate_outcomes(_joined(powers.values()), power_run, label="Power")
    too_liberal = {
        test: scenarios
        for test in candidates
        if (scenarios := [x.scenario for x in levels[test] if under_null.rate(x) > TOLERATED * alpha * (1 + 1e-9)])
    }
    cutoffs = dict.fromkeys(candidates, alpha) | find_cutoffs(too_liberal, null_run, alpha)
    shown = {test: rounded_down(x) if test in too_liberal else x for test, x in cutoffs.items()}
    costs = powers_with(shown, alternatives, power_run, alpha)

    rows = {}
    for candidate in candidates:
        worst = max(levels[candidate], key=under_null.rate)
        rows[candidate.key] = {
            "keeps_level": candidate not in too_liberal,
            "highest_level": under_null.rate(worst),
            "se": under_null.variance(worst) ** 0.5,
            "worst_case": describe(worst.scenario),
            "lowest_level": min(map(under_null.rate, levels[candidate])),
            "power": fmean(map(power.rate, powers[candidate])),
            "call": candidate.call,
            "cutoff": cutoffs[candidate],
        }
    table = pd.DataFrame.from_dict(rows, orient="index").rename_axis("procedure")
    table = choice.ranked(table, {test.key: at_cutoff for test, (_, at_cutoff) in costs.items()})
    table.attrs["advice"] = text.advice(table, design, alpha, costs)
    table.attrs["assumptions"] = text.assumptions(design, alpha, replications)
    return table


def _checked_design(sizes: Any, shape: Any, max_sd_ratio: Any, compare: Any) -> KnownDesign:
    """Return the design that the arguments describe, or raise an error that names the faulty one."""
    if _is_collection(shape) or hasattr(sizes, "columns") or hasattr(sizes, "ngroups") or getattr(sizes, "ndim", 1) > 1:
        raise InputError(NOT_DATA)
    if sizes is None:
        raise InputError("sizes must be a list with one number per group, but is None.")
    entries = in_one_order(sizes=sizes).entries["sizes"]
    if len(entries) > MOST_GROUPS or any(map(_cannot_be_a_size, entries)):
        raise InputError(
            f"sizes must be 2 to {MOST_GROUPS} whole numbers, and these look like observations. {NOT_DATA}"
        )
    checked = checked_sizes(entries)
    hypothesis = cast(Hypothesis, resolve("value of compare", compare, CANDIDATES))
    fewest = max(TESTS[candidate.key].smallest_group for candidate in CANDIDATES[hypothesis])
    if min(checked) < fewest:
        raise InputError(
            f"To compare {hypothesis}, every group needs at least {fewest} observations, but one size is "
            f"{min(checked)}. If these numbers are your data, give the sizes of the groups instead."
        )
    is_number = isinstance(max_sd_ratio, numbers.Real) and not isinstance(max_sd_ratio, bool)
    if not (is_number and 1 <= max_sd_ratio <= LARGEST_SD_RATIO):
        raise InputError(
            "max_sd_ratio is the largest standard deviation over the smallest. "
            f"It must lie from 1 to {LARGEST_SD_RATIO}, but is {max_sd_ratio!r}."
        )
    if len(checked) > USUAL_GROUPS:
        caution(f"These {len(checked)} numbers are taken as the sizes of {len(checked)} groups. {NOT_DATA}")
    return KnownDesign(tuple(sorted(checked)), resolve("shape", shape, SHAPES), float(max_sd_ratio), hypothesis)


def _warn_if_long(nulls: Sequence[Scenario], replications: int) -> None:
    shapes = {name.removeprefix("mirrored_") for setting in nulls for name in setting.distributions}
    values = len(shapes) * sum(nulls[0].sizes) * replications
    if values > MANY_VALUES:
        caution(
            f"Groups this large need over {values // 10**9:,} billion random values, so the advice will take minutes "
            "or longer. Press Ctrl-C to stop."
        )


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable | Mapping) and not isinstance(value, str | bytes)


def _cannot_be_a_size(entry: object) -> bool:
    return _is_collection(entry) or (isinstance(entry, numbers.Real) and float(entry) % 1 != 0)


def _joined(lists: Iterable[Sequence[Outcome]]) -> list[Outcome]:
    return list(dict.fromkeys(outcome for outcomes in lists for outcome in outcomes))
