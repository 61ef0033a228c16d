"""The tests that are compared, and their plain names."""

from typing import NamedTuple

from reanova.papers.terms.contribution import Recommendation
from reanova.procedures.catalogue import TESTS, Hypothesis
from reanova.procedures.keys import hypothesis_of
from reanova.simulation.scenarios import Outcome, Scenario, Threshold
from reanova.toolkit.advice.candidates import CANDIDATES, Candidate
from reanova.toolkit.cross_design.designs import all_designs, contribution_of

NAMES = {
    "anova_f": "Classical ANOVA F",
    "welch": "Welch",
    "welch_adjusted": "Adjusted Welch",
    "cochran": "Cochran",
    "brown_forsythe_means": "Brown-Forsythe (means)",
    "mehrotra": "Mehrotra",
    "asiribo_gurland": "Asiribo-Gurland",
    "james_first_order": "First-order James",
    "james_second_order": "Second-order James",
    "alexander_govern": "Alexander-Govern",
    "welch_trimmed": "Trimmed-means Welch",
    "brown_forsythe_after_jackknife": "Jackknife pretest for Brown-Forsythe (means)",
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
    label: str = ""  # the user's own name for it

    @property
    def name(self) -> str:
        """The test's label, its name in plain words, or its key if we have none."""
        return (self.label or NAMES.get(self.procedure, self.procedure)) + THRESHOLD_NAMES.get(self.threshold, "")

    @property
    def competes(self) -> bool:
        """Whether the test can be named the best, and so count against another."""
        return self.has_one_hypothesis and self.procedure not in OF_ANOTHER_HYPOTHESIS

    @property
    def unadjusted(self) -> "Entrant":
        """The test as its level is judged, since size adjustment makes every level alpha."""
        return self._replace(threshold="nominal") if self.threshold == "size_adjusted" else self

    def outcome(self, setting: Scenario, alpha: float = 0.05) -> Outcome:
        """Return the event that the test rejects in the scenario."""
        if self.ignores_means and any(setting.means):
            setting = Scenario(setting.distributions, setting.sizes, setting.variances, (0.0,) * len(setting.means))
        return Outcome(setting, self.procedure, self.threshold, alpha)


def _entrant(key: str, threshold: Threshold = "nominal") -> Entrant:
    if hypothesis_of(key) == "means":
        return Entrant(key, "means", threshold)
    return Entrant(key, "variances", threshold, ignores_means=TESTS[key].is_invariant)


def entrant_of(candidate: Candidate) -> Entrant:
    """Return the entrant that stands for a test that can be advised."""
    return _entrant(candidate.key, candidate.threshold)


def recommended(advice: Recommendation) -> list[Entrant]:
    """List the entrants that a paper's recommendation names."""
    return [_entrant(key, advice.threshold) for key in advice.procedures]


OF_MEANS = (
    *("anova_f", "welch", "welch_adjusted", "cochran", "brown_forsythe_means", "mehrotra", "asiribo_gurland"),
    *("james_first_order", "james_second_order", "alexander_govern", "welch_trimmed"),
    # These have been advised for skewed data: with small equal groups, with large ones, and under positive pairing.
    *("brown_forsythe_after_jackknife", "welch_after_levene_median", "welch_after_box_andersen"),
)
OF_VARIANCES = ("bartlett", "levene_mean", "levene_median", "obrien", "mp", "brown_forsythe_noguchi_gel")
WITH_SIMULATED_CRITICAL_VALUES = ("brown_forsythe", "welch", "james_second_order", "alexander_govern")
ENTRANTS = (
    *map(_entrant, (*OF_MEANS, *OF_VARIANCES)),
    *(_entrant(f"{statistic}_noguchi_gel", "simulated") for statistic in WITH_SIMULATED_CRITICAL_VALUES),
)
# The serious candidates, whose power is compared at equal levels.
SIZE_ADJUSTED = {
    hypothesis: [entrant_of(candidate._replace(threshold="size_adjusted")) for candidate in candidates]
    for hypothesis, candidates in CANDIDATES.items()
}


def all_entrants() -> list[Entrant]:
    """List the usual entrants, and after them any other test that a paper recommends."""
    advice = (each for key in all_designs() for each in contribution_of(key).recommendations)
    return list(dict.fromkeys([*ENTRANTS, *(entrant for each in advice for entrant in recommended(each))]))
