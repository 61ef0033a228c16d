"""Lone values that a slip of the hand or of the scan would explain."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product
from typing import NamedTuple

from reanova.audit.comparison import compare
from reanova.audit.search.judge import Judge
from reanova.audit.search.values import Value

CLOSE = 3  # standard errors, within which a corrected value must lie
CALM_LEVEL = 0.01  # below this p-value, the rest of a column is off too, and the value is not alone
GROSS = 2  # times as far off as chance ever carries a value
DIGITS = "0123456789"


class Misprint(NamedTuple):
    corrected: str
    story: str  # completes "This value fits if ..."
    z: float


def misspellings(text: str, decimals: int) -> Iterator[tuple[str, str]]:
    """Yield each number with these decimals of which a text could be a misprint, with the slip in words."""
    places = [index for index, character in enumerate(text) if character in DIGITS]
    for power in (-1, 1, -2, 2):
        yield f"{float(text) * 10**power:.{decimals}f}", "its decimal point has moved"
    for a, b in pairwise(places):
        yield f"{text[:a]}{text[b]}{text[a + 1 : b]}{text[a]}{text[b + 1 :]}", "two of its digits have changed places"
    for index, digit in product(places, DIGITS):
        yield text[:index] + digit + text[index + 1 :], "one of its digits is wrong"
    for index, digit in product(range(len(text) + 1), DIGITS):
        if _decimals(longer := text[:index] + digit + text[index:]) <= decimals:
            yield longer, "it has lost a digit"


def _decimals(text: str) -> int:
    return len(text.partition(".")[2])


def misprint(value: Value, table: Sequence[Value], judge: Judge) -> tuple[Misprint | None, int]:
    """Return the correction that fits a value, if it stands alone and is far off, and the number that were tried."""
    text = value.printed.text
    if text.strip(f"{DIGITS}.") or not _is_alone(value, table, judge):
        return None, 0
    decimals = max(_decimals(x.printed.text) for x in (value, *_neighbours(value, table)))
    guesses = list(misspellings(text, decimals))
    if any(x.printed.text == text and x not in judge.open for x in _neighbours(value, table)):
        guesses.insert(
            0, (f"{judge.compare(value).value:.{decimals}f}", "it repeats a neighbour in place of its own value")
        )
    estimate, unit = judge.estimate(value)
    fitting = []
    for corrected, story in guesses:
        printed = replace(value.printed, fields={"value": corrected})
        result = compare(printed, estimate, unit, CLOSE, is_exact=not value.is_simulated)
        if result.agrees:
            fitting.append(Misprint(re.sub(r"^0+(?=\d)", "", corrected), story, result.z if value.is_simulated else 0))
    first = [each for each in fitting if each.story == fitting[0].story]
    return min(first, key=lambda each: abs(each.z), default=None), len(guesses)


def _neighbours(value: Value, table: Sequence[Value]) -> Iterator[Value]:
    for other in table:
        is_near = other.row == value.row or (other.column == value.column and abs(other.row - value.row) == 1)
        if is_near and other is not value and other.is_legible:
            yield other


def _is_alone(value: Value, table: Sequence[Value], judge: Judge) -> bool:
    """Tell whether chance cannot have carried the value so far, while its row and its column show no fault."""
    if value.is_simulated and abs(judge.z(value)) <= judge.far_off:
        return False
    erratic = judge.erratic_tests(table)
    others = [x for x in judge.deviating(table) if x is not value and x.test not in erratic]
    column = [x for x in table if (x.column, x.test) == (value.column, value.test) and x is not value]
    if not value.is_simulated or abs(judge.z(value)) > GROSS * judge.far_off:  # chance may still carry a neighbour
        others = [x for x in others if not x.is_simulated or abs(judge.z(x)) > judge.far_off]
    elif (
        judge.chance_of_scatter({x: judge.compare(x) for x in column if 0 < abs(judge.z(x)) <= judge.far_off})
        < CALM_LEVEL
    ):
        return False
    is_rare = value.test not in erratic and len(set(column).intersection(others)) <= len(column) // 12
    return is_rare and set(_neighbours(value, table)).isdisjoint(others)
