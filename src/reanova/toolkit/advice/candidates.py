"""The tests among which advice chooses, each with the call that runs it on data."""

from typing import NamedTuple

from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.scenarios import Threshold

TOLERATED = 1.5  # the highest level of an advised test, times alpha: the upper of Bradley's liberal limits


class Candidate(NamedTuple):
    """A test that can be advised."""

    key: str
    name: str
    threshold: Threshold = "nominal"

    @property
    def call(self) -> str:
        """The Python call that runs the test on a list of groups."""
        option = ', critical_values="simulated"' if self.threshold == "simulated" else ""
        return f"reanova.{self.key}(*groups{option})"


WELCH, MEHROTRA = Candidate("welch", "Welch's test"), Candidate("mehrotra", "Mehrotra's test")
OBRIEN = Candidate("obrien", "O'Brien's test")
BROWN_FORSYTHE = Candidate("brown_forsythe_means", "the Brown-Forsythe test of means")
NOGUCHI_GEL = Candidate("brown_forsythe_noguchi_gel", "the Noguchi-Gel test with a simulated p-value", "simulated")
CLASSICAL = ("anova_f", "bartlett")  # they assume the most, and so never win a near tie
# The better known a test is, the earlier it stands.
CANDIDATES: dict[Hypothesis, tuple[Candidate, ...]] = {
    "means": (
        Candidate("anova_f", "the classical F-test"),
        WELCH,
        BROWN_FORSYTHE,
        MEHROTRA,
    ),
    "variances": (
        Candidate("bartlett", "Bartlett's test"),
        Candidate("levene_median", "Levene's test on the median"),
        OBRIEN,
        NOGUCHI_GEL,
    ),
}
