"""A paper's conclusions as predicates on rates, which can be judged on any source of those rates."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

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


# Words of an id that a title spells with capitals.
INITIALS = {"b", "f", "f*", "b*", "m", "mp", "w"}
NAMES = {
    "andersen",
    "bartlett",
    "box",
    "brown",
    "cochran",
    "forsythe",
    "gel",
    "keyes",
    "levene",
    "levy",
    "noguchi",
    "welch",
}


class Claim(NamedTuple):
    id: str
    where: str
    statement: str
    tolerance: float
    checks: Predicate
    untestable: str = ""  # the reason, where no rate can decide it

    @property
    def title(self) -> str:
        words = self.id.replace("_star", "*").replace("group_a", "group_A").split("_")
        text = " ".join(word.upper() if word in INITIALS else word.title() if word in NAMES else word for word in words)
        return text[0].upper() + text[1:]


class Claims(list[Claim]):
    def add(self, where: str, tolerance: float = 0.0) -> Callable[[Predicate], Predicate]:
        """Register a predicate. Its name is the claim's id, and its docstring the statement."""

        def register(checks: Predicate) -> Predicate:
            self.append(Claim(checks.__name__, where, " ".join((checks.__doc__ or "").split()), tolerance, checks))
            return checks

        return register

    def add_untestable(self, name: str, where: str, statement: str, reason: str) -> None:
        self.append(Claim(name, where, statement, 0.0, lambda values: (), reason))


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
