"""What the paper contributes to the cross-design comparison."""

from reanova.papers.mendes.design import DISTRIBUTIONS, NULLS, POWERS
from reanova.papers.terms.contribution import Contribution, Recommendation, everywhere
from reanova.papers.terms.traits import is_normal
from reanova.simulation.scenarios import Scenario, scenario


def _scenarios() -> list[Scenario]:
    in_order = sorted([*NULLS, *POWERS], key=lambda x: (list(DISTRIBUTIONS).index(x.distribution), x.k))
    return [scenario(*condition) for condition in in_order]


CONTRIBUTION = Contribution(
    author="Mendeş",
    scenarios=_scenarios,
    recommendations=[Recommendation("MP, for non-normal data", ("mp",), lambda x: not is_normal(x))],
    size_adjusted={"variances": everywhere},
)
