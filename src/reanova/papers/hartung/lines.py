"""The lines of the tables, and the selections of them that the conclusions are about."""

from collections.abc import Iterable
from itertools import product

from reanova.papers.hartung import example
from reanova.papers.hartung.design import DESIGNS, EQUAL, GROUP_COUNTS, ONE_APART, SHAPES, SPACED, Line
from reanova.papers.terms.measured import Measured, Values, largest

NORMAL, SKEWED = ([Line(shape, *x) for x in product(GROUP_COUNTS, DESIGNS)] for shape in SHAPES)
NORMAL_POWERS, SKEWED_POWERS = (
    [line._replace(means=means, threshold="size_adjusted") for line in lines for means in (ONE_APART, SPACED)]
    for lines in (NORMAL, SKEWED)
)


def with_equal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances == EQUAL]


def with_unequal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances != EQUAL]


def with_equal_sizes(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.is_balanced]


def with_unequal_sizes(lines: Iterable[Line], *variances: tuple[int, ...]) -> list[Line]:
    """Select the lines that have unequal sizes and one of these patterns of variances."""
    return [line for line in lines if not line.design.is_balanced and line.design.variances in variances]


def rates(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    """Map the name of each line to one test's rejection rate in it."""
    return {line.describe(): value(line.rate(head)) for line in lines}


def levels_with_example(value: Values, head: str, lines: Iterable[Line]) -> dict[str, Measured]:
    """Give a test's Type I error rate in each of these lines and in the example of section 5."""
    level = value(example.level("F*/c" if head == "F*" else head))
    return rates(value, head, lines) | {"the eight groups of the example": level}


def highest_level(value: Values, head: str, lines: Iterable[Line]) -> Measured:
    """Find a test's highest Type I error rate in these lines and in the example."""
    return largest(levels_with_example(value, head, lines).values())
