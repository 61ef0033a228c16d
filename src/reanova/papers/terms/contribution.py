"""What a paper contributes to the cross-design comparison: its scenarios and its recommendations."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from reanova.simulation.scenarios import Scenario, Threshold

Scope = Callable[[Scenario], bool]


def everywhere(setting: Scenario) -> bool:
    """Accept every scenario."""
    return True


class Recommendation(NamedTuple):
    """A paper's advice, with the scenarios that it is meant for."""

    advice: str
    procedures: tuple[str, ...]  # all of one hypothesis; the advice holds only if it does for each
    applies: Scope = everywhere
    threshold: Threshold = "nominal"
    minds_too_few: bool = True  # whether its authors count a Type I error rate that is too low against a test


class Contribution(NamedTuple):
    """A paper's part in the cross-design comparison."""

    author: str  # the first author's name
    scenarios: Callable[[], Iterable[Scenario]]  # as described: no reading, rival choice or worked example
    recommendations: Sequence[Recommendation] = ()
    # The alternatives that get size-adjusted power, for the tests of "means" or of "variances". Each needs a null
    # sample, so list only the hypothesis that the design is about.
    size_adjusted: Mapping[str, Scope] = {}
    job_of: Callable[[Scenario], str] | None = None  # splits a design that is too large for one simulation job
