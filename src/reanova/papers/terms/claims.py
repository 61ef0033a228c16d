"""A paper's conclusions, written as assertions about rates. They can be judged on any source of those rates."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from reanova.papers.terms.measured import Measured, Values, mean
from reanova.papers.terms.summary import Evidence

# The values that an assertion is about, by the name of their setting.
Cases = Mapping[str, Measured] | Measured
# A rate, a difference of rates, or any other number. Values and limits are in the paper's unit all the same.
Unit = Literal["%", "points", ""]


@dataclass(frozen=True)
class Assertion:
    """One thing that a conclusion says: that a value lies between two limits, in every case unless it is hedged."""

    says: str  # as a clause, such as "Welch's test has more power than the F-test"
    cases: Mapping[str, Measured]
    low: float = -math.inf
    high: float = math.inf
    is_difference: bool = False  # then a tie with the limit does not bear it out
    hedge: Literal["always", "mostly", "on average", "somewhere"] = "always"
    unit: Unit = "%"
    is_warning: bool = False

    def as_warning(self) -> "Assertion":
        """Mark it as a warning of a procedure's fault. A case against it is one where the procedure does better."""
        return replace(self, is_warning=True)

    def mostly(self) -> "Assertion":
        """Assert it of more than half of the cases."""
        return replace(self, hedge="mostly")

    def on_average(self) -> "Assertion":
        """Assert it of the mean of the cases that the source has."""
        return replace(self, hedge="on average")

    def somewhere(self) -> "Assertion":
        """Assert it of at least one case."""
        return replace(self, hedge="somewhere")


def within(says: str, cases: Cases, low: float = -math.inf, high: float = math.inf, unit: Unit = "%") -> Assertion:
    """Assert that the value keeps these limits. That is no difference, so a tie with a limit bears it out."""
    return Assertion(says, {"": cases} if isinstance(cases, Measured) else cases, low, high, unit=unit)


def above(says: str, cases: Cases, limit: float = 0.0, unit: Unit = "points") -> Assertion:
    """Assert that the value exceeds the limit. To compare two rates, give the first minus the second."""
    return replace(within(says, cases, low=limit, unit=unit), is_difference=True)


def below(says: str, cases: Cases, limit: float = 0.0, unit: Unit = "points") -> Assertion:
    """Assert that the value falls short of the limit."""
    return replace(within(says, cases, high=limit, unit=unit), is_difference=True)


def slightly_above(says: str, cases: Cases, limit: float, by_at_most: float, unit: Unit = "points") -> Assertion:
    """Assert that the value exceeds the limit, but not by much."""
    return replace(above(says, cases, limit, unit), high=limit + by_at_most)


class OurLimit(NamedTuple):
    """A limit that the authors leave open, and the usual others, with which the claim is judged too."""

    value: float
    others: tuple[float, ...]


# It takes the values, and our limit if the claim has one.
Predicate = Callable[..., Iterable[Assertion]]
Remark = Callable[[Evidence], str]
Rank = Literal["detail", "headline"]  # a headline is in the abstract, the summary or the recommendations


class Criterion(NamedTuple):
    """Another usual way to judge a sentence that leaves the way open, or the authors' own."""

    words: str  # they open a sentence, such as "By the highest Type I error rate"
    restate: Callable[[Predicate], Predicate]  # given the predicate of our own criterion


def judged_by(words: str, predicate: Predicate) -> Criterion:
    """Make the criterion that asserts this in place of what we do."""
    return Criterion(words, lambda ours: predicate)


def in_the_mean(over: str, group_of: Mapping[str, str] | None = None) -> Criterion:
    """Make the criterion that asks of a mean what we ask of every case.

    Cases that the sentence tells apart must not be averaged together, so `group_of` can give the group of each.
    """

    def pooled(assertion: Assertion) -> Assertion:
        if assertion.hedge != "always":
            return assertion
        groups: dict[str, list[Measured]] = {}
        for name, case in assertion.cases.items():
            groups.setdefault(group_of[name] if group_of else "", []).append(case)
        return replace(assertion, cases={name: mean(cases) for name, cases in groups.items()})

    return Criterion(f"In the mean over {over}", lambda ours: lambda *given: map(pooled, ours(*given)))


class Claim(NamedTuple):
    """One conclusion of a paper, with the function that turns it into assertions."""

    id: str
    title: str
    where: str
    statement: str
    predicate: Predicate
    rank: Rank = "detail"
    limit: OurLimit | None = None
    untestable: str = ""  # the reason, where no rate can decide it
    remark: Remark | None = None
    extension: Remark | None = None  # what we found beyond the paper's own design
    criteria: Sequence[Criterion] = ()

    def assertions(
        self, values: Values, limit: float | None = None, criterion: Criterion | None = None
    ) -> list[Assertion]:
        """List what the claim asserts of these values, with our own limit and criterion or with others."""
        predicate = criterion.restate(self.predicate) if criterion else self.predicate
        if self.limit is None:
            return list(predicate(values))
        return list(predicate(values, self.limit.value if limit is None else limit))


class Claims(list[Claim]):
    """The conclusions of a paper, which are added by decorating their predicates."""

    def add(
        self,
        title: str,
        where: str,
        rank: Rank = "detail",
        limit: OurLimit | None = None,
        remark: Remark | None = None,
        extension: Remark | None = None,
        criteria: Sequence[Criterion] = (),
    ) -> Callable[[Predicate], Predicate]:
        """Register a predicate. Its name is the id, and its docstring the statement, in which {limit} is ours."""

        def register(predicate: Predicate) -> Predicate:
            statement = " ".join((predicate.__doc__ or "").split())
            if limit:
                statement = f"{statement.replace('{limit}', f'{limit.value:g}')} The limit of {limit.value:g} is ours."
            name = predicate.__name__
            self.append(Claim(name, title, where, statement, predicate, rank, limit, "", remark, extension, criteria))
            return predicate

        return register

    def add_untestable(
        self, name: str, title: str, where: str, statement: str, reason: str, rank: Rank = "detail"
    ) -> None:
        """Register a conclusion that no rate can decide."""
        self.append(Claim(name, title, where, statement, lambda values: (), rank=rank, untestable=reason))
