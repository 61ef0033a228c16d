"""Numbers that carry their Monte Carlo error through arithmetic."""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from reanova.papers.terms.quantities import Array, Quantity


@dataclass(frozen=True, slots=True)
class Measured:
    """A value, and what each independent source of error adds to it. An error that two values share cancels."""

    value: float
    errors: Mapping[Hashable, Array | float] = field(default_factory=dict)

    @property
    def se(self) -> float:
        return math.sqrt(sum(float(np.dot(error, error)) for error in self.errors.values()))

    @property
    def is_missing(self) -> bool:
        return math.isnan(self.value)

    def __add__(self, other: "Measured | float") -> "Measured":
        if isinstance(other, Measured):
            return _weighted_sum([(1, self), (1, other)])
        return Measured(self.value + other, self.errors)

    def __sub__(self, other: "Measured | float") -> "Measured":
        return _weighted_sum([(1, self), (-1, other)]) if isinstance(other, Measured) else self + -other

    def __rsub__(self, other: float) -> "Measured":
        return -self + other

    def __mul__(self, factor: float) -> "Measured":
        return _weighted_sum([(factor, self)])

    __rmul__ = __mul__

    def __neg__(self) -> "Measured":
        return self * -1

    def __abs__(self) -> "Measured":
        return -self if self.value < 0 else self


MISSING = Measured(math.nan)
# A quantity in the paper's unit, or MISSING where the source lacks it.
Values = Callable[[Quantity], Measured]


def _weighted_sum(terms: Iterable[tuple[float, Measured]]) -> Measured:
    value = 0.0
    errors: dict[Hashable, Array | float] = {}
    for weight, term in terms:
        value += weight * term.value
        for source, error in term.errors.items():
            errors[source] = errors.get(source, 0.0) + weight * error
    return Measured(value, errors)


def mean(values: Iterable[Measured]) -> Measured:
    """Return the mean of the values, which is missing if any of them is."""
    terms = list(values)
    return _weighted_sum((1 / len(terms), term) for term in terms) if terms else MISSING


def largest(values: Iterable[Measured]) -> Measured:
    """Return the largest value with its own error. It is missing if any value is."""
    terms = list(values)
    return MISSING if any(term.is_missing for term in terms) else max(terms, key=lambda term: term.value)


def smallest(values: Iterable[Measured]) -> Measured:
    """Return the smallest value with its own error. It is missing if any value is."""
    return -largest(-value for value in values)
