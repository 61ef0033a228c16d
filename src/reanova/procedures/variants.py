"""Other computations of the procedures, simulated as readings and rival choices. None is offered to users."""

import math
from functools import partial

from reanova.procedures import bartlett, james, mp, pooled, scores, subsampling, transformations, weighted
from reanova.procedures.catalogue import ALTERNATIVES, TESTS, Procedure, Sequential, Test, on_scores
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import ChiSquare, Statistic
from reanova.procedures.summaries import Summaries


def _kurtosis(data: DataSets) -> Statistic:
    """Compute Box and Andersen's c2. It is no test, and is compared with fixed values only to find its distribution."""
    return Statistic(bartlett.box_andersen_kurtosis(data), ChiSquare(math.nan))


def _james_ratio(groups: Summaries) -> Statistic:
    """Divide James's statistic by its nominal 5% critical value, for use with simulated critical values."""
    values = weighted.cochran(groups).values / james.James(groups, second_order=True).critical_values(0.05)
    return Statistic(values, ChiSquare(math.nan))


def _zero_removed(pair_factor: float, exponent: float) -> Test:
    summary = scores.size_corrected(partial(scores.without_structural_zero, pair_factor=pair_factor), exponent)
    return on_scores(pooled.anova_f, scores.Score(scores.NOGUCHI_GEL.name, summary, 1))


_FROM_THE_BARE_M = {
    "box_andersen_uncorrected": Test("variances", partial(bartlett.box_andersen, corrected=False), 4),
    "combined_m_uncorrected": Test("variances", partial(bartlett.combined_m, corrected=False), 4),
}
VARIANTS: dict[str, Procedure] = {
    "welch_mildly_adjusted": on_scores(partial(weighted.welch_adjusted, phi=lambda n: (n + 1) / n), scores.RAW),
    "welch_unbiased": on_scores(partial(weighted.welch_adjusted, phi=lambda n: (n - 1) / (n - 3)), scores.RAW, 4),
    "mp_all_values": Test("variances", mp.mp_all_values, is_invariant=False),
    "mp_without_change_1": Test("variances", partial(mp.mp_all_values, scores_all=False), is_invariant=False),
    "mp_without_change_2": Test("variances", partial(mp.mp_all_values, usual_divisor=False), is_invariant=False),
    "mp_without_change_3": Test("variances", partial(mp.mp_all_values, borrows_centre=False), is_invariant=False),
    "mp_midrange": Test("variances", partial(mp.mp, midrange=True), is_invariant=False),
    "mp_centre_not_squared": Test("variances", partial(mp.mp, exponent=1), is_invariant=False),
    "bartlett_uncorrected": Test("variances", bartlett.uncorrected),
    **_FROM_THE_BARE_M,
    **{
        f"{name}_after_{key}": Sequential(pretest, TESTS["anova_f"], TESTS[alternative])
        for name, alternative in ALTERNATIVES.items()
        for key, pretest in _FROM_THE_BARE_M.items()
    },
    "box_andersen_kurtosis": Test("variances", _kurtosis, 4),
    "box_scheffe_by_3": Test("variances", partial(subsampling.box_scheffe, subsample_size=3)),
    "box_scheffe_by_5": Test("variances", partial(subsampling.box_scheffe, subsample_size=5)),
    "anova_f_always_transformed": Test(
        "means", partial(transformations.best_transformation, raw_competes=False), is_invariant=False
    ),
    "levene_noguchi_gel_divided": _zero_removed(pair_factor=2, exponent=-0.5),
    "levene_hines_pair": _zero_removed(pair_factor=math.sqrt(2), exponent=0.5),
    "james_ratio_noguchi_gel": on_scores(_james_ratio, scores.NOGUCHI_GEL),
}
