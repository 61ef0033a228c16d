"""The conclusions on tests that coincide with Welch's test, or are said to resemble it. Rates are proportions."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.delacre.comparisons import EVERY_CELL, VERY_SMALL, at_most
from reanova.papers.delacre.design import F_STAR, LABELS, PLOTTED, Setting, W, in_cells, mean_rate
from reanova.papers.terms.claims import Assertion, Claims, within
from reanova.papers.terms.measured import Values
from reanova.papers.terms.names import TEST_NAMES
from reanova.papers.terms.quantities import rate
from reanova.simulation.scenarios import Outcome

CLAIMS = Claims()
MEASURES = ("Type I error rate", "power")  # by the shift of the last mean
SMALLEST_SIZES = (20, 20, 10)
LEFT_OUT = {key: TEST_NAMES[key] for key in ("james_second_order", "alexander_govern")}


def _smallest_groups(shift: int) -> list[Setting]:
    """Select the scenarios with the smallest groups, where approximations differ most, for the two extreme shapes."""
    settings = (x for name in ("normal", "chi_square_left_skewed") for x in in_cells(EVERY_CELL, name, shift))
    return [setting for setting in settings if setting.nominal.sizes == SMALLEST_SIZES]


def _outcome(setting: Setting, procedure: str) -> Outcome:
    return setting.outcome(W)._replace(procedure=procedure)


OUTCOMES = [_outcome(setting, key) for shift in (0, 1) for setting in _smallest_groups(shift) for key in LEFT_OUT]


@CLAIMS.add("For two groups, Welch's and the Brown-Forsythe test of means are one", "Mathematical differences")
def w_and_f_star_coincide_for_two_groups(value: Values) -> Iterator[Assertion]:
    """With two groups, Welch's test and the Brown-Forsythe test of means are the same test, so they have the same Type
    I error rate and the same power. This is an identity."""
    for shift, measure in enumerate(MEASURES):
        differences = {}
        for name in PLOTTED:
            welch, f_star = (value(mean_rate(in_cells(EVERY_CELL, name, shift, k=2), head)) for head in (W, F_STAR))
            differences[LABELS[name]] = welch - f_star
        yield within(f"the two tests do not differ in {measure}", differences, 0, 0, unit="points")


@CLAIMS.add(
    "James's and the Alexander-Govern test give results very like Welch's (tested with group sizes 20:20:10)",
    "Consequences of assumption violations",
    limit=VERY_SMALL,
)
def james_and_alexander_govern_resemble_welch(value: Values, limit: float) -> Iterator[Assertion]:
    """The paper leaves out James's second-order test and the Alexander-Govern test because their results are very like
    those of Welch's test: the Type I error rates differ by at most its negligible 0.005, and the powers by at most
    {limit}. It prints no rate for them. We use its scenarios with the smallest three groups, 20:20:10,
    for normal data and for the most skewed configuration."""
    for (key, name), (shift, bound) in product(LEFT_OUT.items(), enumerate((0.005, limit))):
        differences = {
            x.describe(): value(rate(_outcome(x, key))) - value(rate(x.outcome(W))) for x in _smallest_groups(shift)
        }
        yield at_most(f"{name} and Welch's test differ in {MEASURES[shift]}", differences, bound)
