"""`reanova.simulate` estimates rejection rates in one design."""

import numbers
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from tqdm import tqdm

from reanova.errors import InputError, resolve
from reanova.procedures.user_function import OwnFunction, OwnTest
from reanova.simulation.blocks import LARGEST_SEED, MOST_REPLICATIONS, Run
from reanova.simulation.counts import Counts
from reanova.simulation.distributions import distribution as named_distribution
from reanova.simulation.distributions import group_distributions
from reanova.simulation.engine import count_rejections
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome, Threshold
from reanova.simulation.scipy_distributions import SciPyDistribution, is_from_scipy
from reanova.simulation.workers import available_cores, in_parallel
from reanova.toolkit.library import design_checks as checks
from reanova.toolkit.library import group_shapes
from reanova.toolkit.library.per_group import in_one_order
from reanova.toolkit.library.procedure_labels import hypothesis_of_functions, labelled_procedures
from reanova.toolkit.library.undefined import warn_of_undefined
from reanova.user_files import whole_number

SECONDS_BEFORE_PROGRESS = 1.0


def simulate(
    sizes: Iterable[Any],
    variances: Iterable[Any] | None = None,
    means: Iterable[Any] | None = None,
    distribution: Any = "normal",
    procedures: str | OwnFunction | Iterable[str | OwnFunction] | Mapping[str, str | OwnFunction | None] = (
        "anova_f",
        "welch",
    ),
    alpha: float | Iterable[float] = 0.05,
    replications: int = 100_000,
    seed: int = 1,
    critical_values: str = "nominal",
    *,
    sds: Iterable[Any] | None = None,
    workers: int = 1,
    standardize: bool | None = None,
    center: str = "mean",
    draws: str = "values",
    compare: str | None = None,
) -> pd.DataFrame:
    """Estimate how often procedures reject in one design.

    Parameters
    ----------
    sizes, variances, means, sds : lists, dicts or Series with one number per group
        The variances, or the sds in their place, default to 1 and the means to 0. Labels are matched, in the order
        of the sizes. A list, or a Series with the default index, pairs by position.
    distribution : str or SciPy distribution, or a list with one for each group
        The shape of the errors: a name such as `normal`, `t(5)`, `mirrored_lognormal(1)` or, for ratings,
        `discrete(0.2, 0.5, 0.3)`; or an object like `scipy.stats.gumbel_r()`. The section "Distributions" of
        docs/library.md lists all names.
    procedures : list of keys and functions, or a dict of them by label
        Keys of procedures, which all see the same data sets. `A_after_B` is `anova_f`, or the test of means A where
        the test of variances B rejects. A function in SciPy's manner, `f(*groups, axis=...)`, returns p-values or
        an object with a `pvalue`; without `axis` it is called for each data set. It rejects below alpha, and NaN is
        undefined. Its row has its name. A dict, such as `{"W": "welch"}`, gives the rows other labels.
    alpha : float, or a list of them
        The level, also that of the pretest in a sequential procedure. All levels see the same data sets.
    replications : int
        The number of data sets. In a terminal, a long run shows its progress.
    seed : int
        The same seed gives the same rates, whichever other procedures are listed.
    critical_values : {"nominal", "simulated", "size_adjusted"}
        Simulated ones come from normal data with the null hypothesis made true, and `se` includes their noise.
        Size-adjusted ones come from the design's own distributions instead, so every test has the level alpha and
        the rate is its size-adjusted power. The statistic is adjusted and not the p-value, so tests that share a
        statistic, such as `mehrotra` and `brown_forsythe_means`, share that power.
    workers : int
        The number of cores to use, or -1 for all. It changes no rate, unless a function draws random numbers.
    standardize : bool, optional
        By default each distribution gets mean 0 and variance 1 before `means` and `variances` are applied, with a
        warning if that removes a difference between the groups. True does so without the warning. False uses SciPy's
        distributions, and `discrete(...)` as the ratings 1, 2, ..., with their own means and spreads; `means`,
        `variances`, `sds` and `center` are then refused.
    center : {"mean", "trimmed_mean", "median"}
        What `means` sets in each population. The trimmed mean leaves out 20% of each tail, as `welch_trimmed` does.
    draws : {"values", "summaries"}
        With "summaries", each normal group's mean and variance are drawn directly, so the cost does not grow with
        its size. It uses other random numbers, and is refused for other shapes and for tests that need the values.
    compare : {"means", "variances"}, optional
        What your functions test, which simulated and size-adjusted critical values need to know. These are then
        found for the p-value. By default it is what the built-in procedures beside them test, if all test the same.

    Returns
    -------
    DataFrame
        By procedure, and by alpha if that is a list: `rate` (a proportion), its `se`, the number of data sets
        in which the statistic was `undefined` and so did not reject, and `replications`.

    Examples
    --------
    >>> import reanova
    >>> rates = reanova.simulate(sizes=[5, 10, 15], variances=[9, 4, 1], procedures=["anova_f", "welch"])
    >>> level_of_welch = rates.loc["welch", "rate"]
    """
    groups = _groups(sizes, variances, sds, means, distribution)
    labelled, functions = labelled_procedures(procedures)
    keys = list(labelled.values())
    threshold = checks.checked_threshold(critical_values, keys)
    hypothesis = hypothesis_of_functions(compare, keys, threshold)
    own = {key: OwnTest(function, hypothesis) for key, function in functions.items()}
    center, draws = checks.checked_center(center), resolve("draws", draws, checks.DRAWS)
    design, own_distributions = _design(groups, standardize, center, threshold, draws)
    checks.check_scenario(design, keys)
    has_levels = isinstance(alpha, Iterable) and not isinstance(alpha, str)
    alphas = _checked_alphas(alpha if has_levels else [alpha], threshold)
    run = Run(
        whole_number("seed", seed, 0, LARGEST_SEED),
        whole_number("replications", replications, 1, MOST_REPLICATIONS),
        center=center,
        draws=checks.checked_draws(draws, [design], keys),
    ).for_sizes(design.sizes)
    outcomes = [Outcome(design, key, threshold, level) for key in keys for level in alphas]
    rates = simulate_outcomes(list(dict.fromkeys(outcomes)), run, _checked_workers(workers), own, own_distributions)
    warn_of_undefined(rates, outcomes, labelled)
    index = pd.MultiIndex.from_product([list(labelled), alphas], names=["procedure", "alpha"])
    return pd.DataFrame(map(rates.columns, outcomes), index if has_levels else index.droplevel("alpha"))


class _Groups(NamedTuple):
    """This holds the groups as the user gave them, in one order. What was left out is None."""

    shapes: Sequence[group_shapes.Shape]
    sizes: tuple[int, ...]
    variances: tuple[float, ...] | None
    means: tuple[float, ...] | None


def _groups(sizes: Any, variances: Any, sds: Any, means: Any, distribution: Any) -> _Groups:
    if variances is not None and sds is not None:
        raise InputError("Give either variances or sds, not both.")
    if sizes is None:
        raise InputError("sizes must be a list with one number per group, but is None.")
    is_for_each = isinstance(distribution, Iterable) and not isinstance(distribution, str)
    _, given = in_one_order(
        sizes=sizes, variances=variances, sds=sds, means=means, distribution=distribution if is_for_each else None
    )
    sizes = checks.checked_sizes(given["sizes"])
    for name, entries in given.items():
        if len(entries) != len(sizes):
            raise InputError(f"{name} needs one entry per group, but has {len(entries)} for {len(sizes)} groups.")
    if is_for_each or is_from_scipy(distribution):
        listed = given.get("distribution", [distribution] * len(sizes))
        shapes = [each if is_from_scipy(each) else named_distribution(str(each)).name for each in listed]
    else:
        shapes = list(group_distributions(str(distribution), len(sizes)))
    if variances is not None or sds is not None:
        variances = checks.checked_variances(given["variances"]) if sds is None else checks.checked_sds(given["sds"])
    return _Groups(shapes, sizes, variances, None if means is None else checks.checked_means(given["means"]))


def _design(groups: _Groups, standardize: object, center: str, threshold: Threshold, draws: str) -> group_shapes.Design:
    if standardize is not None and not isinstance(standardize, bool | np.bool_):
        raise InputError(f"standardize must be True or False, but is {standardize!r}.")
    if standardize is None or standardize:
        design = group_shapes.standardised_design(*groups, draws)
        if standardize is None:
            group_shapes.warn_of_lost_moments(groups.shapes, groups.variances, groups.means)
        return design
    if groups.variances or groups.means or center != "mean":
        raise InputError(
            "With standardize=False each distribution keeps its own location and spread, so means, sds, variances and "
            "center cannot be set. Leave them out and write, for example, scipy.stats.norm(1.6, 2); "
            "or leave out standardize."
        )
    return group_shapes.unstandardised_design(groups.shapes, groups.sizes, threshold, draws)


def _checked_alphas(alphas: Any, threshold: Threshold) -> list[float]:
    if isinstance(alphas, Mapping) or getattr(alphas, "ndim", 1) != 1 or not (levels := list(alphas)):
        raise InputError(f"alpha must be a level or a list of levels, but is {alphas!r}.")
    return list(dict.fromkeys(checks.checked_alpha(level, threshold) for level in levels))


def _checked_workers(workers: Any) -> int:
    if (
        isinstance(workers, bool)
        or not isinstance(workers, numbers.Integral)
        or not (workers == -1 or int(workers) > 0)
    ):
        raise InputError(f"workers must be a number of cores, or -1 for all, but is {workers!r}.")
    return available_cores() if workers == -1 else min(int(workers), available_cores())


def simulate_outcomes(
    outcomes: Sequence[Outcome],
    run: Run,
    workers: int = 1,
    own: Mapping[str, OwnTest] | None = None,
    own_distributions: Mapping[str, SciPyDistribution] | None = None,
    label: str = "Simulating",
) -> Rates:
    """Estimate the rates of the outcomes. In a terminal, a long run shows its progress under that label."""
    own = own or {}
    progress = partial(tqdm, desc=label, unit="block", delay=SECONDS_BEFORE_PROGRESS, disable=None, leave=False)
    count = partial(count_rejections, outcomes, run, own=own, own_distributions=own_distributions)
    if workers == 1:
        return Rates([(outcomes, count(progress(range(run.blocks))))])
    # One data set loads the kernels here, once for all workers and for all later calls.
    ours = [outcome._replace(procedure="anova_f") if outcome.procedure in own else outcome for outcome in outcomes]
    count_rejections(ours, replace(run, replications=1), [0], own_distributions=own_distributions)
    total = Counts.zeros(len(outcomes), run.folds)
    shares = in_parallel(count, run.blocks, workers, runs_users_code=bool(own))
    with closing(shares), progress(total=run.blocks) as bar:
        for blocks, counts in shares:
            total += counts
            bar.update(len(blocks))
    return Rates([(outcomes, total)])
