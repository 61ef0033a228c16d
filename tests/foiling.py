"""Foils: changes to the rates under which a conclusion is false. They show that its test can fail."""

from collections.abc import Callable
from copy import copy
from typing import NamedTuple

from reanova.audit.values import our_values
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.quantities import Exact
from reanova.simulation.scenarios import Outcome

RateOf = Callable[[Outcome], float]  # as a proportion


class Foil(NamedTuple):
    """A change to the rates. `rate` gives an outcome's new rate from the true ones; `exact` changes an exact value."""

    rate: Callable[[Outcome, RateOf], float] = lambda outcome, true: true(outcome)
    exact: Callable[[str, float], float] = lambda description, value: value


def changed(change: Callable[[float], float], *procedures: str) -> Foil:
    """Pass the rates of these procedures, or of all, through a function of a proportion."""

    def rate(outcome: Outcome, true: RateOf) -> float:
        is_changed = not procedures or outcome.procedure in procedures
        return min(max(change(true(outcome)), 0.0), 1.0) if is_changed else true(outcome)

    return Foil(rate)


def fixed(proportion: float, *procedures: str) -> Foil:
    """Let these procedures, or all, reject at one rate everywhere."""
    return changed(lambda rate: proportion, *procedures)


def scaled(factor: float, *procedures: str) -> Foil:
    """Let these procedures, or all, reject so many times as often."""
    return changed(lambda rate: factor * rate, *procedures)


def inverted(*procedures: str) -> Foil:
    """Let these procedures, or all, reject where they retained, so that every order is reversed."""
    return changed(lambda rate: 1 - rate, *procedures)


def exchanged(first: str, second: str) -> Foil:
    """Give two procedures each other's rates."""
    other = {first: second, second: first}
    return Foil(lambda outcome, true: true(outcome._replace(procedure=other.get(outcome.procedure, outcome.procedure))))


def foiled_values(paper, rates, foil):
    changed = copy(rates)
    changed.rate = lambda outcome: foil.rate(outcome, rates.rate)
    changed.variance = rates.variance
    ours = our_values(Auditor(paper.key, changed, paper.run, paper.unit, 1))

    def value(quantity):
        if isinstance(quantity, Exact):
            return Measured(foil.exact(quantity.description, ours(quantity).value))
        return ours(quantity)

    return value
