"""Statistics that weight each group's mean by its size: ANOVA F and the Brown-Forsythe family.

Equations are those of Hartung, Argaç and Makambi (2002), section 2.
"""

import numpy as np

from reanova.procedures.compiled import Vector, kernel
from reanova.procedures.references import F, Statistic
from reanova.procedures.summaries import PerGroup, Summaries, per_group


def anova_f(groups: Summaries) -> Statistic:
    between_df, within_df = len(groups.sizes) - 1.0, float(sum(groups.dfs))
    factor = between_df / within_df if within_df else np.nan
    weights = per_group([factor * df for df in groups.dfs])
    values = _between_over_within(groups.sizes, groups.means, groups.variances, weights)
    return Statistic(values, F(between_df, within_df))


def brown_forsythe(groups: Summaries) -> Statistic:
    values, weights = _brown_forsythe_statistic(groups)
    denominator_df = _satterthwaite_df(groups.dfs, groups.variances, weights)
    return Statistic(values, F(len(groups.sizes) - 1.0, denominator_df, fewest_df=min(groups.dfs) or 1.0))


def mehrotra(groups: Summaries) -> Statistic:
    values, weights = _brown_forsythe_statistic(groups)
    numerator_df = _box_df(groups.sizes, groups.variances)
    return Statistic(values, F(numerator_df, _satterthwaite_df(groups.dfs, groups.variances, weights)))


def asiribo_gurland(groups: Summaries) -> Statistic:
    """F divided by the estimate of Box's bias coefficient, which equals the Brown-Forsythe statistic."""
    values, _ = _brown_forsythe_statistic(groups)
    numerator_df = _box_df(groups.sizes, groups.variances)
    return Statistic(values, F(numerator_df, _satterthwaite_df(groups.dfs, groups.variances, groups.dfs)))


def _brown_forsythe_statistic(groups: Summaries) -> tuple[Vector, PerGroup]:
    total = sum(groups.sizes)
    # The variance of a single score is unknown, and here it would carry weight.
    weights = per_group([1 - size / total if size > 1 else np.nan for size in groups.sizes])
    return _between_over_within(groups.sizes, groups.means, groups.variances, weights), weights


@kernel
def _between_over_within(sizes: PerGroup, means: PerGroup, variances: PerGroup, weights: PerGroup) -> Vector:
    """The sum of squares between groups, over a weighted sum of their variances."""
    values = np.empty(len(means[0]))
    share = 1 / sum(sizes)
    for r in range(len(values)):
        grand_mean = between = within = 0.0
        for g in range(len(sizes)):
            grand_mean += sizes[g] * share * means[g][r]
        for g in range(len(sizes)):
            between += sizes[g] * (means[g][r] - grand_mean) ** 2
            within += weights[g] * variances[g][r]
        values[r] = between / within
    return values


@kernel
def _satterthwaite_df(dfs: PerGroup, variances: PerGroup, weights: PerGroup) -> Vector:
    """The degrees of freedom of a weighted sum of variances."""
    result = np.empty(len(variances[0]))
    for r in range(len(result)):
        total = spread = 0.0
        for g in range(len(dfs)):
            term = weights[g] * variances[g][r]
            total += term
            spread += term**2 * (1 / dfs[g])
        result[r] = total**2 / spread
    return result


@kernel
def _box_df(sizes: PerGroup, variances: PerGroup) -> Vector:
    """Box's degrees of freedom for the sum of squares between groups."""
    result = np.empty(len(variances[0]))
    total = sum(sizes)
    for r in range(len(result)):
        expected = mean_variance = squares = 0.0
        for g in range(len(sizes)):
            share = sizes[g] / total
            expected += (1 - share) * variances[g][r]
            mean_variance += share * variances[g][r]
            squares += (1 - 2 * share) * variances[g][r] ** 2
        result[r] = expected**2 / (squares + mean_variance**2)
    return result
