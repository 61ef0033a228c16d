"""The comparisons between tests from which the conclusions are built. Rates are proportions.

A point is the mean over some cells of Table 1, for one distribution, as the figures show it. Where the paper ranks the
tests in a whole figure, we use the mean of the figure's points, and the title of the conclusion says so.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reanova.papers.delacre.design import F_STAR, NAMES, PLOTTED, F, W, describe_point, in_cells, mean_rate
from reanova.papers.terms.claims import Assertion, OurLimit, above, within
from reanova.papers.terms.measured import Measured, Values, largest, smallest

Points = dict[str, Measured]  # by the name of the point

# The authors' two bands for the Type I error rate, both Bradley's.
ACCEPTABLE, NEGLIGIBLE = (0.025, 0.075), (0.045, 0.055)
SLIGHT_IN_LEVEL = OurLimit(0.01, others=(0.005,))  # the width of the narrow band, and half of it
VERY_SMALL, SLIGHT = OurLimit(0.025, others=(0.01, 0.05)), OurLimit(0.05, others=(0.025, 0.1))
# The cells of Figures 2 and 3, of Figures 4 to 6, and of the whole design.
EQUAL_SDS, UNEQUAL_SDS, EVERY_CELL = ("a", "bc"), ("dg", "ei", "fh"), "abcdefghi"
# At each size ratio, the cells in which the group with the highest mean has the larger SD and the smaller.
LARGER_AND_SMALLER_SD = {
    "equal sizes": "dg",
    "highest mean in the largest group": "eh",
    "highest mean in the smallest group": "fi",
}
OTHERS = (F, F_STAR)
RATE_OF = {head: f"the Type I error rate of {name}" for head, name in NAMES.items()}


def points(difference: float) -> str:
    """Write a limit on a difference of proportions in percentage points."""
    return f"{100 * difference:g} point{'' if difference == 0.01 else 's'}"


def level(value: Values, head: str, letters: str, name: str, k: int = 3) -> Measured:
    """Give a test's mean Type I error rate over these cells, for one distribution."""
    return value(mean_rate(in_cells(letters, name, k=k), head))


def levels(value: Values, head: str, cells: Iterable[str], names: Sequence[str] = PLOTTED) -> Points:
    """Give a test's Type I error rate at each point."""
    return {describe_point(*point): level(value, head, *point) for point in product(cells, names)}


def level_gains(value: Values, others: Sequence[str], cells: Iterable[str], names: Sequence[str] = PLOTTED) -> Points:
    """Find at each point how much nearer to 5% Welch's test is than the best of the other tests."""
    return {
        describe_point(*point): smallest(abs(level(value, other, *point) - 0.05) for other in others)
        - abs(level(value, W, *point) - 0.05)
        for point in product(cells, names)
    }


def power(value: Values, head: str, letter: str, name: str) -> Measured:
    """Give a test's mean power over a cell, for one distribution. As in the paper, it is not size-adjusted."""
    return value(mean_rate(in_cells(letter, name, shift=1), head))


def leads(
    value: Values, leaders: Sequence[str], rest: Sequence[str], letters: str, names: Sequence[str] = PLOTTED
) -> Points:
    """Find at each point how much more power the weakest of the leaders has than the strongest of the rest."""
    return {
        describe_point(*point): smallest(power(value, head, *point) for head in leaders)
        - largest(power(value, head, *point) for head in rest)
        for point in product(letters, names)
    }


def negated(differences: Points) -> Points:
    """Turn gains into losses."""
    return {name: -difference for name, difference in differences.items()}


def at_most(says: str, differences: Points, limit: float) -> Assertion:
    """Assert that no difference passes the limit, in either direction. The limit completes the clause."""
    sizes = {name: abs(difference) for name, difference in differences.items()}
    return within(f"{says} by at most {points(limit)}", sizes, high=limit, unit="points")


def slightly(says: str, differences: Points, limit: float) -> Iterator[Assertion]:
    """Assert that the differences are positive, and that they do not pass the limit."""
    yield above(says, differences)
    yield within(f"{says} by no more than {points(limit)}", differences, high=limit, unit="points")
