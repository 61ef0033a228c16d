"""Conclusions that are still written as checks with a tolerance, and no Monte Carlo error."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

from reanova.replication import measured
from reanova.replication.claims import Assertion, Claim, within
from reanova.replication.quantities import Quantity

# A quantity's value in the paper's unit, or NaN where the source lacks it.
Values = Callable[[Quantity], float]


class Check(NamedTuple):
    """One case of a claim: the value lies between the limits, give or take the claim's tolerance."""

    case: str
    value: float
    low: float = -math.inf
    high: float = math.inf


Predicate = Callable[[Values], Iterable[Check]]


class Claims(list[Claim]):
    def add(self, where: str, tolerance: float = 0.0) -> Callable[[Predicate], Predicate]:
        def register(checks: Predicate) -> Predicate:
            def assertions(values: measured.Values) -> Iterable[Assertion]:
                for case, value, low, high in checks(lambda quantity: values(quantity).value):
                    yield within(case, measured.Measured(value), low - tolerance, high + tolerance)

            name, statement = checks.__name__, " ".join((checks.__doc__ or "").split())
            self.append(Claim(name, name.replace("_", " ").capitalize(), where, statement, assertions))
            return checks

        return register

    def add_untestable(self, name: str, where: str, statement: str, reason: str) -> None:
        self.append(Claim(name, name, where, statement, lambda values: (), untestable=reason))


def at_least(case: str, value: float, other: float) -> Check:
    """The first value is no smaller than the second; the check is of their difference."""
    return Check(f"{case} (difference)", value - other, low=0)


def largest(values: Iterable[float]) -> float:
    """Like max, but NaN as soon as one value is missing."""
    numbers = list(values)
    return math.nan if any(map(math.isnan, numbers)) else max(numbers)


def smallest(values: Iterable[float]) -> float:
    return -largest(-value for value in values)


def mean(values: Iterable[float]) -> float:
    numbers = list(values)
    return sum(numbers) / len(numbers)
