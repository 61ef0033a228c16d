"""The values on which a conclusion is judged: the printed ones, ours, and ours under the readings."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from statistics import median

import numpy as np

from reanova.audit.published import Printed
from reanova.audit.verdicts import Auditor, Judged
from reanova.papers.terms.measured import MISSING, Measured, Values, mean
from reanova.papers.terms.quantities import MeanRate, Quantity, rate
from reanova.papers.terms.tables import Cell


def printings(pairs: Iterable[tuple[Cell, Printed]]) -> dict[Quantity, list[Printed]]:
    """Map each quantity to its legible printings."""
    copies: dict[Quantity, list[Printed]] = {}
    for cell, printed in pairs:
        if cell.quantity and printed.number is not None and not cell.not_comparable:
            copies.setdefault(cell.quantity, []).append(printed)
    return copies


def median_of(copies: Iterable[Printed]) -> float:
    """Return the median of some legible printings."""
    return median(float(copy.number or 0) for copy in copies)


def printed_values(cells: Iterable[Judged]) -> Values:
    """Give the median of each quantity's printings, but for misprints. Their errors are taken to be independent."""
    sound = [x for x in cells if not x.is_misprint]
    copies = printings((x.cell, x.printed) for x in sound)
    known: dict[Quantity, Measured] = {}
    for judged in sound:
        quantity = judged.cell.quantity
        if quantity in copies and judged.printed is copies[quantity][0]:
            se = math.hypot(judged.best.se_published, judged.printed.last_digit / math.sqrt(12))
            known[quantity] = Measured(median_of(copies[quantity]), {len(known): se})
    return with_means(known.get)


def our_values(auditor: Auditor) -> Values:
    """Give our values. The rates share their draws, so each error is kept fold by fold, to cancel in a difference."""

    @cache
    def value(quantity: Quantity) -> Measured:
        estimate, unit = quantity.estimate(auditor.rates, auditor.run), auditor.unit_of(quantity)
        by_fold = estimate.fold_deviations
        spread = float(np.linalg.norm(by_fold))
        if spread < 1e-12:
            return Measured(unit * estimate.value, {quantity: unit * estimate.se})
        return Measured(unit * estimate.value, {"folds": by_fold * (unit * estimate.se / spread)})

    return value


def values_as_read(cells: Iterable[Judged], ours: Values) -> Values:
    """Give our values, with each quantity that has a reading replaced by it."""
    as_read = {x.cell.quantity: x.quantity_as_read for x in cells if x.quantity_as_read != x.cell.quantity}
    return _replacing({old: ours(new) for old, new in as_read.items() if old and new}, ours)


def with_differing_print(cells: Iterable[Judged], printed: Values, ours: Values) -> Values:
    """Give our values, with the printed one in place of each that differs from it beyond Monte Carlo error.

    Each keeps our error, so that an exception cannot vanish merely because the paper's run was smaller.
    """
    differing = (cell.cell.quantity for cell in cells if cell.differs_from_print)
    return _replacing({x: Measured(printed(x).value, ours(x).errors) for x in differing if x}, ours)


def _replacing(replacements: Mapping[Quantity, Measured], ours: Values) -> Values:
    touched = {outcome for quantity in replacements for outcome in quantity.outcomes}

    def known(quantity: Quantity) -> Measured | None:
        return replacements.get(quantity) or (ours(quantity) if touched.isdisjoint(quantity.outcomes) else None)

    return with_means(known, ours)


def with_means(known: Callable[[Quantity], Measured | None], otherwise: Values = lambda quantity: MISSING) -> Values:
    """Extend the known values to the means that are not known as a whole, by taking each from its parts."""

    @cache
    def value(quantity: Quantity) -> Measured:
        if found := known(quantity):
            return found
        if isinstance(quantity, MeanRate) and len(quantity.terms) > 1:
            return mean(value(rate(outcome)) for outcome in quantity.terms)
        return otherwise(quantity)

    return value
