"""The check of the rule of advice: the Type I error rates of its tests, on the papers' designs and on new ones."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reanova.papers.terms.contribution import Scope
from reanova.papers.terms.traits import has_one_shape, is_skewed
from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.advice import rule
from reanova.toolkit.advice.candidates import MEHROTRA, NOGUCHI_GEL, OBRIEN, TOLERATED, WELCH, Candidate
from reanova.toolkit.cross_design.entrants import Entrant, entrant_of

ALPHA = 0.05
TOO_HIGH, TOO_LOW = TOLERATED * ALPHA, ALPHA / 2
ROUNDING = 1e-9  # so that a limit itself is within
# The tests that run on the new designs. O'Brien's is there as the best hope where the groups differ in shape.
CHECKED: dict[Hypothesis, tuple[Candidate, ...]] = {"means": (WELCH, MEHROTRA), "variances": (NOGUCHI_GEL, OBRIEN)}


class Situation(NamedTuple):
    """Something that a user can know of the data in advance, and for which the rule names one test."""

    hypothesis: Hypothesis
    label: str
    applies: Scope


def _is_large(setting: Scenario) -> bool:
    return min(setting.sizes) >= rule.ENOUGH_FOR_WELCH


SKEWED = Situation("means", "skewed data", is_skewed)
ONE_SHAPE = Situation("variances", "groups of one shape", has_one_shape)
SITUATIONS = (
    Situation(
        "means",
        f"symmetric data, every group of {rule.ENOUGH_FOR_WELCH} or more",
        lambda x: not is_skewed(x) and _is_large(x),
    ),
    Situation(
        "means", f"symmetric data, a group below {rule.ENOUGH_FOR_WELCH}", lambda x: not (is_skewed(x) or _is_large(x))
    ),
    SKEWED,
    ONE_SHAPE,
)


@dataclass(frozen=True)
class Record:
    """The Type I error rates in some null scenarios."""

    levels: Mapping[Scenario, float]

    @property
    def count(self) -> int:
        return len(self.levels)

    @property
    def highest(self) -> float:
        return max(self.levels.values())

    @property
    def lowest(self) -> float:
        return min(self.levels.values())

    @property
    def too_high(self) -> list[Scenario]:
        return [setting for setting, level in self.levels.items() if level > TOO_HIGH + ROUNDING]

    @property
    def too_low(self) -> list[Scenario]:
        return [setting for setting, level in self.levels.items() if level < TOO_LOW - ROUNDING]


def advised(hypothesis: Hypothesis, setting: Scenario) -> Candidate | None:
    """Return the test that the rule names for a user who knows the scenario's sizes and shapes."""
    if hypothesis == "means":
        return rule.for_means(not is_skewed(setting), min(setting.sizes))
    return rule.for_variances(has_one_shape(setting))


def record_of(entrant: Entrant, nulls: Iterable[Scenario], rates: Rates) -> Record:
    """Gather the rates of one test."""
    return Record({setting: rates.rate(entrant.outcome(setting)) for setting in nulls})


def record_of_rule(hypothesis: Hypothesis, nulls: Iterable[Scenario], rates: Rates) -> Record:
    """Gather the rate of the rule's test in each scenario for which it names one."""
    return Record({x: rates.rate(entrant_of(test).outcome(x)) for x in nulls if (test := advised(hypothesis, x))})


def advised_in(situation: Situation, nulls: Sequence[Scenario]) -> Candidate:
    """Return the one test that the rule names throughout a situation."""
    (test,) = {advised(situation.hypothesis, setting) for setting in nulls if situation.applies(setting)}
    assert test
    return test
