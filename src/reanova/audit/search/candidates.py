"""Candidates: a slip together with the part of a table that it would affect."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import combinations, groupby
from typing import NamedTuple

from reanova.audit.search.judge import FEWEST_VALUES, Judge
from reanova.audit.search.slips import SLIPS, Change, not_centered, other_alpha, reversed_order, sds_and_variances
from reanova.audit.search.values import Scope, Value, blocks, by_tests, distinct, grouped, headings, with_outcomes
from reanova.papers.terms.quantities import Quantity
from reanova.simulation.scenarios import Outcome

FURTHEST_SWAP = 50  # rows


class Candidate(NamedTuple):
    cause: str
    instead: str
    story: str  # completes "These values fit if ..."
    scope: Scope
    quantity: Callable[[Value], Quantity]  # what each value would then stand for


def scopes_of(table: Sequence[Value], judge: Judge) -> list[Scope]:
    """List the parts of a table in which enough values deviate for a change of method to rest on."""
    erratic = judge.erratic_tests(table)
    scopes = (x for heading in headings(table) for block in blocks(heading) for x in by_tests(block, erratic))
    deviating = ((scope, judge.deviating(scope.values)) for scope in scopes)
    return distinct(x for x, values in deviating if len(values) >= FEWEST_VALUES and judge.is_weighty(values, x, table))


def in_scopes(change: Change, scopes: Iterable[Scope], judge: Judge) -> Iterator[Candidate]:
    """Propose a change for each scope in which it alters the values that deviate most."""
    quantity = cache(lambda value: with_outcomes(judge.quantity(value), change.rewrite))
    for scope in scopes:
        is_one_test = not scope.tests.startswith("all tests")
        if (is_one_test or change.cause != "other_test") and judge.alters(quantity, scope):
            yield Candidate(change.cause, change.instead, change.story, scope, quantity)


def changed_methods(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    scopes = scopes_of(table, judge)
    stated = [outcome for value in table for outcome in judge.quantity(value).outcomes] if scopes else []
    for slip in SLIPS:
        for change in slip(stated):
            yield from in_scopes(change, scopes, judge)


def leads(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    """Propose for a whole table the slips that have nothing to tune. A second slip may keep them from fitting alone."""
    for slip in (sds_and_variances, reversed_order, other_alpha, not_centered):
        for change in slip([outcome for value in table for outcome in value.stated.outcomes]):
            yield from in_scopes(change, [Scope(tuple(table))], judge)


def swapped_tests(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    """Propose that two tests have changed places, wherever they stand in the table."""
    keys = {value.test: judge.quantity(value).outcomes[0].procedure for value in judge.deviating(table)}
    for first, second in combinations(keys, 2):
        other = {keys[first]: keys[second], keys[second]: keys[first]}
        pair = f"{first} and {second}"
        change = Change("swapped_columns", pair, f"{pair} have changed places", partial(_exchanged, other))
        parts = (
            block for heading in headings([x for x in table if x.test in (first, second)]) for block in blocks(heading)
        )
        yield from in_scopes(change, distinct(part._replace(tests=pair) for part in parts), judge)


def _exchanged(other: Mapping[str, str], outcome: Outcome) -> Outcome:
    return outcome._replace(procedure=other.get(outcome.procedure, outcome.procedure))


def swapped_columns(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    """Propose that two columns of different conditions have changed places."""
    places = {(value.row, value.column): value for value in table}
    columns = grouped(table, lambda value: value.column)
    for first, second in combinations(sorted({value.column for value in judge.deviating(table)}), 2):
        other, heads = {first: second, second: first}, (columns[first][0], columns[second][0])
        if heads[0].labels != heads[1].labels:
            pair = " and ".join(f"column {x.column} ({x.test})" for x in heads)
            moved = {x: places.get((x.row, other[x.column]), x) for x in (*columns[first], *columns[second])}
            yield _moving(
                "swapped_columns", pair, f"{pair} have changed places", Scope(tuple(moved), pair), moved, judge
            )


def swapped_headings(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    """Propose that two headings over several columns, such as two levels, have changed places."""
    for first, second in combinations(list(headings(table))[1:], 2):
        is_alike = [(x.row, x.test) for x in first.values] == [(x.row, x.test) for x in second.values]
        if is_alike and len({x.column for x in first.values}) > 1 and set(first.values).isdisjoint(second.values):
            pair = f"the headings {first.conditions[0]} and {second.conditions[0]}"
            moved = dict(zip((*first.values, *second.values), (*second.values, *first.values)))
            yield _moving("swapped_columns", pair, f"{pair} have changed places", Scope(tuple(moved)), moved, judge)


def moved_rows(table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
    """Propose swapped and slipped rows. In a table with a row for each test, whole scenarios may have moved too."""
    yield from _moved(table, {value: (value.row, value.column) for value in table}, "rows", judge)
    scenarios, tests = grouped(table, lambda value: tuple(value.labels.values())), {x.test for x in table}
    is_long = len({value.column for value in table}) == 1 < len(tests)
    if is_long and all(sorted(x.test for x in each) == sorted(tests) for each in scenarios.values()):
        wide = {x: (number, x.test) for number, each in enumerate(scenarios.values(), 1) for x in each}
        yield from _moved(table, wide, "scenarios", judge)


def _moved(
    table: Sequence[Value], at: Mapping[Value, tuple[int, Hashable]], noun: str, judge: Judge
) -> Iterator[Candidate]:
    """Move rows across the table and under each heading. `at` gives each value's row and column."""
    places, erratic = {place: value for value, place in at.items()}, judge.erratic_tests(table)
    for part in distinct(x for heading in headings(table) for x in by_tests(heading, erratic)):
        rows = grouped(part.values, lambda value: at[value][0])
        deviating = {at[value][0] for value in judge.deviating(part.values)}
        for first in sorted(deviating):
            for second in deviating.intersection(range(first + 1, first + FURTHEST_SWAP + 1)):
                other, pair = {first: second, second: first}, f"{noun} {first} and {second}"
                moved = {x: places.get((other[at[x][0]], at[x][1]), x) for x in (*rows[first], *rows[second])}
                yield _moving(
                    "swapped_rows", pair, f"{pair} have changed places", part.narrowed(moved, pair), moved, judge
                )
        for step, direction in ((-1, "down"), (1, "up")) if deviating else ():
            moved = {x: places.get((at[x][0] + step, at[x][1]), x) for x in part.values}
            for run in _runs_that_gain(rows, moved, judge):
                scope = part.narrowed((x for row in run for x in rows[row]), f"{noun} {run[0]} to {run[-1]}")
                story = f"the {noun} have slipped {direction} by one"
                yield _moving("shifted_rows", f"one row {direction}", story, scope, moved, judge)


def _moving(
    cause: str, instead: str, story: str, scope: Scope, moved: Mapping[Value, Value], judge: Judge
) -> Candidate:
    quantities = {value: judge.quantity(moved[value]) for value in scope.values}
    return Candidate(cause, instead, story, scope._replace(set_aside=()), quantities.__getitem__)


def _runs_that_gain(rows: Mapping[int, list[Value]], moved: Mapping[Value, Value], judge: Judge) -> Iterator[list[int]]:
    """Find the stretches of rows that would mostly fit if moved, and in each the run that gains most by it."""
    after = {row: [judge.z(x, judge.quantity(moved[x])) for x in values] for row, values in rows.items()}
    for fits, stretch in groupby(rows, lambda row: 2 * sum(abs(z) > judge.bound for z in after[row]) < len(after[row])):
        best: tuple[float, list[int]] = (0, [])
        total, run = 0.0, list[int]()
        for row in stretch if fits else ():
            gain = sum(
                judge.z(x) ** 2 - min(z**2, judge.z(x) ** 2 + judge.bound**2) for x, z in zip(rows[row], after[row])
            )
            total, run = (total + gain, [*run, row]) if total > 0 else (gain, [row])
            best = max(best, (total, run))
        if len(best[1]) > 1:
            yield best[1]


PROPOSERS = (swapped_tests, swapped_columns, swapped_headings, moved_rows, changed_methods)
