"""The lines of the tables, and the selections of them that the conclusions are about."""

from collections.abc import Iterable
from itertools import product

from reanova.papers.hartung.design import (
    DESIGNS,
    EQUAL,
    GROUP_COUNTS,
    ONE_APART,
    SPACED,
    Line,
)

NORMAL, SKEWED = ([Line(shape, *x) for x in product(GROUP_COUNTS, DESIGNS)] for shape in ("normal", "nonnormal"))
POWERS = [line._replace(means=means, threshold="size_adjusted") for line in NORMAL for means in (ONE_APART, SPACED)]


def with_equal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances == EQUAL]


def with_unequal_variances(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.variances != EQUAL]


def with_equal_sizes(lines: Iterable[Line]) -> list[Line]:
    return [line for line in lines if line.design.is_balanced]


def with_unequal_sizes(lines: Iterable[Line], *variances: tuple[int, ...]) -> list[Line]:
    return [line for line in lines if not line.design.is_balanced and line.design.variances in variances]
