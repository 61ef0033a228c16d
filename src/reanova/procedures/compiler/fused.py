"""The nominal rejections of several F tests of means, from one loop that stores nothing for a data set."""

import math
from collections.abc import Callable
from functools import cache
from inspect import unwrap
from typing import Any

import numpy as np

from reanova.procedures import pooled, weighted
from reanova.procedures.compiler.compiled import Matrix
from reanova.procedures.compiler.fallbacks import with_fallback
from reanova.procedures.compiler.formulas import Formula, of_unscaled, total
from reanova.procedures.references import horner, reciprocal_critical_value, screened
from reanova.procedures.summaries import MOST_UNROLLED_GROUPS, PerGroup, Summaries

# Each gives a statistic and its denominator degrees of freedom. The numerator has k - 1.
F_RATIOS: dict[str, Formula] = {
    "anova_f": lambda n, df, *moments: (*unwrap(pooled.anova_f_formula)(n, df, *moments), total(df)),
    "welch": lambda *groups: unwrap(weighted.cochran_and_welch_formula)(*groups)[1:],
    "brown_forsythe_means": lambda *groups: unwrap(pooled.brown_forsythe_formula)(*groups),
}


def fused_rejections(keys: tuple[str, ...], groups: Summaries, alpha: float, blocks: int) -> Matrix | None:
    """Count rejections by test and block, or return None if a decision is unsure or the loop does not apply."""
    k, fewest_df = len(groups.sizes), min(groups.dfs)
    if k > MOST_UNROLLED_GROUPS or fewest_df < 1:
        return None
    (coefficients,), error = reciprocal_critical_value(k - 1.0, k - 1.0, fewest_df, alpha)
    rejections = np.empty((len(keys), blocks))
    return rejections if _count(keys, groups, (error, *coefficients), rejections) else None


@cache
def _counting_loop(keys: tuple[str, ...]) -> Callable[..., bool]:
    from reanova.procedures.compiler import tracing

    def decisions(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup, error: Any, *coefficients: Any) -> Any:
        for key in keys:
            value, denominator = F_RATIOS[key](n, df, mean, variance)
            yield value.through(screened, denominator, horner(coefficients, denominator), error, math.nan)

    ratios = {key: of_unscaled(F_RATIOS[key]) for key in keys}
    return tracing.summed(of_unscaled(decisions), len(keys), ratios)


# Where the loop gives up, the engine counts each test's rejections in its usual way.
_count = with_fallback("fused loop", lambda keys, *arguments: _counting_loop(keys)(*arguments), lambda *_: False)
