"""The printed values as the search sees them, and the parts of a table to which one slip can be confined."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from reanova.audit.published import Printed
from reanova.papers.terms.quantities import OfRates, Quantity
from reanova.papers.terms.tables import Cell
from reanova.simulation.scenarios import Outcome, pattern

Key = TypeVar("Key")
Labels = dict[str, str]


@dataclass(frozen=True, eq=False)
class Value:
    """One place in a table, with what is printed there and what the stated method computes for it."""

    table: str
    row: int
    column: int
    cell: Cell
    printed: Printed

    @property
    def test(self) -> str:
        return self.cell.procedure

    @property
    def is_legible(self) -> bool:
        return self.printed.number is not None

    @property
    def stated(self) -> Quantity:
        assert self.cell.quantity
        return self.cell.quantity

    @cached_property
    def labels(self) -> Labels:
        """The conditions that all its scenarios share, each in words."""
        first, *others = [_labels(outcome) for outcome in self.stated.outcomes] or [{}]
        return {role: text for role, text in first.items() if all(other[role] == text for other in others)}

    @property
    def is_simulated(self) -> bool:
        return isinstance(self.cell.quantity, OfRates)


def _labels(outcome: Outcome) -> Labels:
    scenario = outcome.scenario
    data, are_equal = f"{scenario.labels()['distribution']} data", len(set(scenario.sizes)) == 1
    balance = f"{'equal' if are_equal else 'unequal'} group sizes"
    return {
        "distribution": data,
        "groups": f"{len(scenario.sizes)} groups",
        "sizes": f"sizes {pattern(scenario.sizes)}",
        "variances": f"variances {pattern(scenario.variances, 4)}",
        "means": f"means {pattern(scenario.means, 4)}",
        "alpha": f"α = {outcome.alpha:g}",
        "critical_values": f"{str(outcome.threshold).replace('_', '-')} critical values",
        "balance": balance,
        "distribution and balance": f"{data} with {balance}",
    }


def values_of(pairs: Iterable[tuple[Cell, Printed]]) -> list[Value]:
    """List the values that the audit compares, with the illegible ones, into whose places a row may have slipped."""
    return [
        Value(printed.fields["item"], *printed.position, cell, printed)
        for cell, printed in pairs
        if cell.quantity and not cell.not_comparable
    ]


def with_outcomes(quantity: Quantity, change: Callable[[Outcome], Outcome]) -> Quantity:
    """Return the same function of rates, with each rate's outcome changed."""
    return replace(quantity, terms=tuple(map(change, quantity.terms))) if isinstance(quantity, OfRates) else quantity


def grouped(values: Iterable[Value], key: Callable[[Value], Key]) -> dict[Key, list[Value]]:
    groups: dict[Key, list[Value]] = {}
    for value in values:
        groups.setdefault(key(value), []).append(value)
    return groups


class Scope(NamedTuple):
    """The values of one table that a slip would affect together."""

    values: tuple[Value, ...]
    tests: str = "all tests"
    conditions: tuple[str, ...] = ()
    set_aside: tuple[Value, ...] = ()  # of a test that deviates throughout, and so has no veto

    def narrowed(self, values: Iterable[Value], *conditions: str) -> "Scope":
        return self._replace(values=tuple(values), conditions=(*self.conditions, *conditions))


def headings(table: Sequence[Value]) -> Iterator[Scope]:
    """Yield the whole table, and then each set of columns that share a condition which the other columns lack."""
    whole = Scope(tuple(table))
    yield whole
    columns = grouped(table, lambda value: value.column).values()
    for role in ("distribution", "groups", "sizes", "variances", "means", "alpha"):
        if all(len({value.labels.get(role) for value in column}) == 1 for column in columns):
            yield from _split(whole, role)


def blocks(heading: Scope) -> Iterator[Scope]:
    """Yield all the rows under a heading, and then each block of them that has one label."""
    yield heading
    for role in dict.fromkeys(role for value in heading.values for role in value.labels):
        yield from _split(heading, role)


def _split(scope: Scope, role: str) -> Iterator[Scope]:
    for label, values in grouped(scope.values, lambda value: value.labels.get(role)).items():
        if label and len(values) < len(scope.values):
            yield scope.narrowed(values, label)


def by_tests(block: Scope, erratic: Iterable[str]) -> Iterator[Scope]:
    """Yield a block whole, then without each test that deviates throughout, and then each of its tests alone."""
    tests = grouped(block.values, lambda value: value.test)
    if len(tests) > 1:
        yield block
    for test in erratic if len(tests) > 2 else ():
        others = tuple(value for value in block.values if value.test != test)
        yield block._replace(values=others, tests=f"all tests but {test}", set_aside=tuple(tests.get(test, ())))
    for test, values in tests.items():
        yield block._replace(values=tuple(values), tests=test)


def narrowest(scope: Scope, changed: Sequence[Value]) -> Scope:
    """Add to a scope's description the test and the conditions that set the values which a cause changes apart."""
    shared = (
        labels.pop()
        for role in ("distribution", "sizes", "variances", "means", "alpha")
        if len(labels := {x.labels.get(role, "") for x in changed})
        == 1
        < len({x.labels.get(role) for x in scope.values})
    )
    tests = {value.test for value in changed}
    return scope._replace(
        tests=tests.pop() if len(tests) == 1 else scope.tests, conditions=(*scope.conditions, *filter(None, shared))
    )


def distinct(scopes: Iterable[Scope]) -> list[Scope]:
    """Keep the first, and so the simplest, description of each set of values."""
    return list({scope.values: scope for scope in reversed(list(scopes))}.values())[::-1]
