"""Statistics that weight each group's mean by its size: ANOVA F and the Brown-Forsythe family.

Equations are those of Hartung, Argaç and Makambi (2002), section 2.
"""

import math

from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.compiler.formulas import formula, total
from reanova.procedures.references import F, Statistic
from reanova.procedures.summaries import PerGroup, Summaries


def anova_f(groups: Summaries) -> Statistic:
    (values,) = anova_f_formula(groups)
    return Statistic(values, F(len(groups.sizes) - 1.0, float(sum(groups.dfs))))


def brown_forsythe(groups: Summaries) -> Statistic:
    values, denominator_df = _brown_forsythe_if_defined(groups)
    return Statistic(values, F(len(groups.sizes) - 1.0, denominator_df, min(groups.dfs)))


def mehrotra(groups: Summaries) -> Statistic:
    values, denominator_df = _brown_forsythe_if_defined(groups)
    numerator_df, _ = _box_dfs(groups)
    return Statistic(values, F(numerator_df, denominator_df, min(groups.dfs)))


def asiribo_gurland(groups: Summaries) -> Statistic:
    """F divided by the estimate of Box's bias coefficient, which equals the Brown-Forsythe statistic."""
    values, _ = _brown_forsythe_if_defined(groups)
    numerator_df, denominator_df = _box_dfs(groups)
    return Statistic(values, F(numerator_df, denominator_df, min(groups.dfs)))


def _brown_forsythe_if_defined(groups: Summaries) -> tuple[Vector, Vector]:
    values, denominator_df = brown_forsythe_formula(groups)
    if min(groups.sizes) == 1:  # the variance of a single score is unknown, and here it would carry weight
        values[:] = math.nan
    return values, denominator_df


def _between_squares(n: PerGroup, mean: PerGroup) -> Vector:
    grand_mean = total(n / total(n) * mean)
    squares: Vector = total(n * (mean - grand_mean) ** 2)
    return squares


def _satterthwaite_df(terms: PerGroup, df: PerGroup) -> Vector:
    """Approximate the degrees of freedom of a sum of weighted variances."""
    result: Vector = total(terms) ** 2 / total(terms**2 / df)
    return result


@formula
def anova_f_formula(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector]:
    """Divide the mean square between groups by that within them."""
    within = total(df / total(df) * variance)
    return (_between_squares(n, mean) / (len(n) - 1) / within,)


@formula
def brown_forsythe_formula(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector, Vector]:
    """Return Brown and Forsythe's statistic and its denominator degrees of freedom."""
    terms = (1 - n / total(n)) * variance
    return _between_squares(n, mean) / total(terms), _satterthwaite_df(terms, df)


@formula
def _box_dfs(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup) -> tuple[Vector, Vector]:
    """Return Box's degrees of freedom for the sums of squares between and within groups."""
    share = n / total(n)
    spread = total((1 - 2 * share) * variance**2) + total(share * variance) ** 2
    return total((1 - share) * variance) ** 2 / spread, _satterthwaite_df(df * variance, df)
