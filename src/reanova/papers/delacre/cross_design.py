"""What the paper contributes to the cross-design comparison."""

from reanova.papers.delacre import design
from reanova.papers.terms.contribution import Contribution, Recommendation
from reanova.papers.terms.traits import is_skewed
from reanova.simulation.scenarios import Scenario


def _is_within_scope(setting: Scenario) -> bool:
    """Leave out skewed groups below 50, or below 100 if there are more than four, as the authors advise."""
    return not is_skewed(setting) or min(setting.sizes) >= (50 if len(setting.sizes) <= 4 else 100)


def _job_of(setting: Scenario) -> str:
    size = setting.sizes[0]
    return "small" if size <= 30 else "medium" if size <= 50 else "large"


CONTRIBUTION = Contribution(
    author="Delacre",
    scenarios=lambda: (setting.actual for setting in design.SETTINGS),
    recommendations=[Recommendation("Welch, but not for small skewed groups", ("welch",), _is_within_scope)],
    # The design has thousands of alternatives, and the tests of variances are the slower ones to simulate.
    size_adjusted={
        "means": lambda x: len(x.sizes) <= 3 and x.sizes[0] in (20, 50),
        "variances": lambda x: len(x.sizes) <= 3 and x.sizes[0] == 20,
    },
    job_of=_job_of,
)
