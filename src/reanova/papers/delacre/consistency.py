"""Expected power, and how consistent the observed power is with it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from statistics import fmean
from typing import ClassVar

from reanova.papers.delacre.design import HEADS, SETTINGS, Setting
from reanova.papers.terms.quantities import Estimate, OfRates
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Scenario


def expected_power(scenario: Scenario, procedure: str) -> float:
    """Return the power of a noncentral F with the test's degrees of freedom at the population variances."""
    return _expected_power(scenario.sizes, scenario.means, scenario.variances, procedure)


@cache
def _expected_power(sizes: tuple[int, ...], means: tuple[float, ...], variances: tuple[float, ...], key: str) -> float:
    from scipy.special import fdtri, ncfdtr

    from reanova.procedures.catalogue import OF_SUMMARIES
    from reanova.procedures.summaries import from_moments

    population = from_moments(sizes, means, variances)
    values, reference = OF_SUMMARIES[key](population)
    between_df, within_df = reference.degrees_of_freedom()
    # Welch's noncentrality leaves out his correction for small samples, and so is Cochran's statistic.
    noncentrality = OF_SUMMARIES["cochran"](population).values[0] if key == "welch" else between_df * values[0]
    return float(1 - ncfdtr(between_df, within_df, noncentrality, fdtri(between_df, within_df, 0.95)))


@dataclass(frozen=True)
class Consistency(OfRates):
    """The mean over scenarios of (observed - expected) / expected power."""

    summary: ClassVar[str] = "mean consistency"

    def expected(self, scenario: Scenario, procedure: str) -> float:
        return expected_power(scenario, procedure)

    def estimate(self, rates: Rates, published_run: RunSize) -> Estimate:
        weights = [1 / self.expected(scenario, key) / len(self.terms) for scenario, key, *_ in self.terms]
        ratio = self.weighted_sum(weights, rates, published_run)
        return ratio._replace(value=ratio.value - 1)


@dataclass(frozen=True)
class ConsistencyAtEqualVariances(Consistency):
    """The consistency as the text defines it, with the power expected at the pooled variance."""

    def expected(self, scenario: Scenario, procedure: str) -> float:
        pooled = fmean(scenario.variances, [size - 1 for size in scenario.sizes])
        return expected_power(scenario._replace(variances=(pooled,) * len(scenario.sizes)), procedure)


def consistency(settings: list[Setting], head: str) -> Consistency:
    return Consistency(tuple(setting.outcome(head) for setting in settings))


def scenario_rows(rates: Rates) -> Iterator[dict[str, object]]:
    """Yield the line of scenarios.csv for each scenario and test."""
    for setting in SETTINGS:
        labels = {**setting.actual.labels(), "distribution": setting.configuration}
        for head, key in HEADS.items():
            results = rates.columns(setting.outcome(head))
            expected = expected_power(setting.nominal, key) if setting.shift else None
            yield {
                **labels,
                "procedure": key,
                "critical_values": "nominal",
                **results,
                "cell": setting.condition.letter,
                "expected_power": expected,
                "consistency": expected and results["rate"] / expected - 1,
            }
