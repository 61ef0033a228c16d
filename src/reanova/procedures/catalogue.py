"""Every procedure by its key, composed from the parts in this package."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Literal

from reanova.procedures import bartlett, james, mp, pooled, ranks, scores, subsampling, transformations, weighted
from reanova.procedures.compiler.compiled import interpreted
from reanova.procedures.datasets import DataSets
from reanova.procedures.references import Decisions, Statistic, chosen
from reanova.procedures.summaries import Summaries

Hypothesis = Literal["means", "variances"]
# Python takes milliseconds for so many, where loading numba and its kernels takes a second or more.
MOST_INTERPRETED_VALUES = 5_000


@dataclass(frozen=True, eq=False)
class Test:
    hypothesis: Hypothesis | None  # unknown for a user's own function
    compute: Callable[..., Statistic]  # of the data sets and any options
    smallest_group: int = 2
    is_invariant: bool = True  # to a common shift and scale of the data
    needs_values: bool = True  # and not just the size, mean and variance of each group
    uses_only_order: bool = False  # of all the values together

    def statistic(self, data: DataSets, **options: object) -> Statistic:
        """Compute the statistic of each data set. One data set of ordinary size needs no compiler."""
        if data.members[0].group.values.shape[1] == 1 and sum(data.sizes) <= MOST_INTERPRETED_VALUES:
            with interpreted():
                return self.compute(data, **options)
        return self.compute(data, **options)


@dataclass(frozen=True)
class Sequential:
    """A test of variances chooses between two tests of means."""

    pretest: Test
    if_equal: Test
    if_unequal: Test

    def combine(self, decide: Callable[[Test], Decisions]) -> Decisions:
        return chosen(decide(self.pretest), decide(self.if_equal), decide(self.if_unequal))


Procedure = Test | Sequential


def tests_in(procedure: Procedure) -> tuple[Test, ...]:
    if isinstance(procedure, Test):
        return (procedure,)
    return procedure.pretest, procedure.if_equal, procedure.if_unequal


def on_scores(statistic: Callable[[Summaries], Statistic], score: scores.Score, smallest_group: int = 2) -> Test:
    """Apply a statistic to scores: raw or trimmed values give a test of means, and others one of variances."""
    hypothesis: Hypothesis = "means" if score.is_location else "variances"
    return Test(hypothesis, lambda data: statistic(data[score]), smallest_group, needs_values=score is not scores.RAW)


def _transformed_f(name: str) -> Test:
    return Test("means", partial(transformations.transformed_f, name=name), smallest_group=1, is_invariant=False)


OF_SUMMARIES: dict[str, Callable[[Summaries], Statistic]] = {
    "anova_f": pooled.anova_f,
    "welch": weighted.welch,
    "welch_adjusted": weighted.welch_adjusted,
    "cochran": weighted.cochran,
    "brown_forsythe_means": pooled.brown_forsythe,
    "mehrotra": pooled.mehrotra,
    "asiribo_gurland": pooled.asiribo_gurland,
    "james_first_order": james.first_order,
    "james_second_order": james.second_order,
    "alexander_govern": weighted.alexander_govern,
}
# The name of each statistic once it is applied to deviations from the median.
ON_MEDIAN_DEVIATIONS = {
    "levene": "anova_f",
    "welch": "welch",
    "james_first_order": "james_first_order",
    "james_second_order": "james_second_order",
    "alexander_govern": "alexander_govern",
    "brown_forsythe": "brown_forsythe_means",
    "mehrotra": "mehrotra",
}
CORRECTIONS = {"keyes_levy": scores.KEYES_LEVY, "noguchi_gel": scores.NOGUCHI_GEL}
ALTERNATIVES = {"welch": "welch", "brown_forsythe": "brown_forsythe_means"}
PRETESTS = ("box_scheffe", "jackknife", "levene_median", "box_andersen", "bartlett", "combined_m")

TESTS: dict[str, Test] = {
    **{key: on_scores(statistic, scores.RAW, 1 if key == "anova_f" else 2) for key, statistic in OF_SUMMARIES.items()},
    "welch_trimmed": on_scores(weighted.welch, scores.TRIMMED),
    "kruskal_wallis": Test("means", ranks.kruskal_wallis, smallest_group=1, uses_only_order=True),
    "anova_f_log": _transformed_f("log"),
    "anova_f_root": _transformed_f("root"),
    "anova_f_reciprocal": _transformed_f("reciprocal"),
    "anova_f_best_transformation": Test("means", transformations.best_transformation, is_invariant=False),
    "bartlett": Test("variances", bartlett.bartlett, needs_values=False),
    "bartlett_kurtosis": Test("variances", bartlett.layard),
    "box_andersen": Test("variances", bartlett.box_andersen, smallest_group=4),
    "combined_m": Test("variances", bartlett.combined_m, smallest_group=4),
    "box_scheffe": Test("variances", subsampling.box_scheffe),
    "jackknife": on_scores(pooled.anova_f, scores.JACKKNIFE, smallest_group=3),
    "levene_mean": on_scores(pooled.anova_f, scores.ABSOLUTE_DEVIATIONS),
    "levene_squared": on_scores(pooled.anova_f, scores.SQUARED_DEVIATIONS),
    "levene_log": on_scores(pooled.anova_f, scores.LOG_DEVIATIONS),
    "levene_root": on_scores(pooled.anova_f, scores.ROOT_DEVIATIONS),
    "levene_median": on_scores(pooled.anova_f, scores.MEDIAN_DEVIATIONS),
    "obrien": on_scores(pooled.anova_f, scores.OBRIEN, smallest_group=3),
    "fligner_killeen": Test("variances", ranks.fligner_killeen),
    "mp": Test("variances", mp.mp, is_invariant=False),
    **{
        f"{name}_{correction}": on_scores(OF_SUMMARIES[key], score)
        for correction, score in CORRECTIONS.items()
        for name, key in ON_MEDIAN_DEVIATIONS.items()
    },
}
SEQUENTIAL = {
    f"{name}_after_{pretest}": Sequential(TESTS[pretest], TESTS["anova_f"], TESTS[key])
    for name, key in ALTERNATIVES.items()
    for pretest in PRETESTS
}
PROCEDURES: dict[str, Procedure] = {**TESTS, **SEQUENTIAL}
