"""The tests that are compared, by their plain names, and the papers' recommendations."""

from collections.abc import Callable
from typing import NamedTuple

from reanova.advice.candidates import CANDIDATES, Candidate
from reanova.cross_design.designs import is_balanced, is_highly_skewed, is_normal, is_skewed
from reanova.procedures.catalogue import TESTS, Hypothesis
from reanova.simulation.scenarios import Outcome, Scenario, Threshold

NAMES = {
    "anova_f": "Classical ANOVA F",
    "welch": "Welch",
    "welch_adjusted": "Adjusted Welch",
    "cochran": "Cochran",
    "brown_forsythe_means": "Brown-Forsythe",
    "mehrotra": "Mehrotra",
    "asiribo_gurland": "Asiribo-Gurland",
    "james_first_order": "First-order James",
    "james_second_order": "Second-order James",
    "alexander_govern": "Alexander-Govern",
    "welch_trimmed": "Trimmed-means Welch",
    "brown_forsythe_after_jackknife": "Jackknife pretest for Brown-Forsythe",
    "welch_after_levene_median": "Levene pretest for Welch",
    "welch_after_box_andersen": "Box-Andersen pretest for Welch",
    "bartlett": "Bartlett",
    "levene_mean": "Mean-based Levene",
    "levene_median": "Median-based Levene",
    "obrien": "O'Brien",
    "mp": "MP",
    "brown_forsythe_noguchi_gel": "Noguchi-Gel Brown-Forsythe",
    "welch_noguchi_gel": "Noguchi-Gel Welch",
    "james_second_order_noguchi_gel": "Noguchi-Gel James",
    "alexander_govern_noguchi_gel": "Noguchi-Gel Alexander-Govern",
}
THRESHOLD_NAMES: dict[Threshold, str] = {"simulated": " (simulated)", "size_adjusted": " (size-adjusted)"}
# With skewed data, equal means do not make these tests' own null hypothesis true.
OF_ANOTHER_HYPOTHESIS = {"welch_trimmed", "kruskal_wallis"}


class Entrant(NamedTuple):
    """A procedure with its critical values, judged as a test of one hypothesis."""

    procedure: str
    hypothesis: Hypothesis
    threshold: Threshold = "nominal"
    has_one_hypothesis: bool = True
    ignores_means: bool = False  # so that scenarios which differ only in their means are simulated once

    @property
    def name(self) -> str:
        """In plain words, where we have them."""
        return NAMES.get(self.procedure, self.procedure) + THRESHOLD_NAMES.get(self.threshold, "")

    @property
    def competes(self) -> bool:
        """Whether it can be named the best, and so count against another test."""
        return self.has_one_hypothesis and self.procedure not in OF_ANOTHER_HYPOTHESIS

    def outcome(self, setting: Scenario, alpha: float = 0.05) -> Outcome:
        """The event that it rejects in the scenario."""
        if self.ignores_means and any(setting.means):
            setting = setting._replace(means=(0.0,) * len(setting.means))
        return Outcome(setting, self.procedure, self.threshold, alpha)


def _of_variances(key: str, threshold: Threshold = "nominal") -> Entrant:
    return Entrant(key, "variances", threshold, ignores_means=TESTS[key].is_invariant)


def entrant_of(candidate: Candidate) -> Entrant:
    """Return the entrant that stands for a test that can be advised."""
    if TESTS[candidate.key].hypothesis == "means":
        return Entrant(candidate.key, "means", candidate.threshold)
    return _of_variances(candidate.key, candidate.threshold)


def _estimated(statistic: str) -> Entrant:
    return _of_variances(f"{statistic}_noguchi_gel", "simulated")


OF_MEANS = (
    *("anova_f", "welch", "welch_adjusted", "cochran", "brown_forsythe_means", "mehrotra", "asiribo_gurland"),
    *("james_first_order", "james_second_order", "alexander_govern", "welch_trimmed"),
    # Clinch advises these for skewed data: with small equal groups, with large ones, and under positive pairing.
    *("brown_forsythe_after_jackknife", "welch_after_levene_median", "welch_after_box_andersen"),
)
OF_VARIANCES = ("bartlett", "levene_mean", "levene_median", "obrien", "mp", "brown_forsythe_noguchi_gel")
GROUP_A = tuple(map(_estimated, ("welch", "james_second_order", "alexander_govern")))
ENTRANTS = (
    *(Entrant(key, "means") for key in OF_MEANS),
    *map(_of_variances, OF_VARIANCES),
    _estimated("brown_forsythe"),
    *GROUP_A,
)
# The serious candidates, whose power is compared at equal levels.
SIZE_ADJUSTED = {
    hypothesis: [entrant_of(candidate._replace(threshold="size_adjusted")) for candidate in candidates]
    for hypothesis, candidates in CANDIDATES.items()
}


class Recommendation(NamedTuple):
    """A paper's advice, with the scenarios that it is meant for."""

    paper: str
    advice: str
    entrants: tuple[Entrant, ...]  # it holds only if it does for each
    applies: Callable[[Scenario], bool] = lambda setting: True
    minds_too_few: bool = True  # whether its authors count a Type I error rate that is too low against a test


def _is_small_and_unequal(setting: Scenario) -> bool:
    """As in Parra-Frutos's Tables 1 and 2."""
    return max(setting.sizes) <= 30 and not is_balanced(setting)


def _is_within_delacres_scope(setting: Scenario) -> bool:
    """The authors advise against Welch's test for skewed groups below 50, or below 100 if there are more than four."""
    return not is_skewed(setting) or min(setting.sizes) >= (50 if len(setting.sizes) <= 4 else 100)


RECOMMENDATIONS = (
    Recommendation("clinch", "Brown-Forsythe", (Entrant("brown_forsythe_means", "means"),)),
    Recommendation(
        "delacre", "Welch, but not for small skewed groups", (Entrant("welch", "means"),), _is_within_delacres_scope
    ),
    Recommendation("hartung", "Mehrotra", (Entrant("mehrotra", "means"),), minds_too_few=False),
    Recommendation(
        "hartung",
        "Adjusted Welch, for normal data",
        (Entrant("welch_adjusted", "means"),),
        is_normal,
        minds_too_few=False,
    ),
    Recommendation("clinch", "Median-based Levene", (_of_variances("levene_median"),)),
    Recommendation("mendes", "MP, for non-normal data", (_of_variances("mp"),), lambda x: not is_normal(x)),
    Recommendation(
        "parra_frutos",
        "Noguchi-Gel Welch, James or Alexander-Govern (simulated), for small unequal groups without high skew",
        GROUP_A,
        lambda x: _is_small_and_unequal(x) and not is_highly_skewed(x),
    ),
    Recommendation(
        "parra_frutos",
        "Noguchi-Gel Brown-Forsythe (simulated), for small unequal groups with high skew",
        (_estimated("brown_forsythe"),),
        lambda x: _is_small_and_unequal(x) and is_highly_skewed(x),
    ),
)
