"""The values on which a conclusion is judged: the printed ones, ours, and ours under the readings."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from statistics import median

import numpy as np

from reanova.audit.verdicts import Auditor, Judged
from reanova.replication.measured import MISSING, Measured, Values, mean
from reanova.replication.quantities import MeanRate, Quantity, rate


def printed_values(cells: Iterable[Judged]) -> Values:
    """The median of a quantity's printings, but for misprints. Their errors are taken to be independent."""
    printings: dict[Quantity, list[Judged]] = {}
    for cell in cells:
        if cell.cell.quantity and cell.verdict not in ("lost", "not_comparable") and not cell.is_misprint:
            printings.setdefault(cell.cell.quantity, []).append(cell)
    known: dict[Quantity, Measured] = {}
    for quantity, copies in printings.items():
        se = math.hypot(copies[0].best.se_published, copies[0].printed.last_digit / math.sqrt(12))
        known[quantity] = Measured(median(float(copy.printed.number or 0) for copy in copies), {len(known): se})
    return _with_means(known.get, lambda quantity: MISSING)


def our_values(auditor: Auditor) -> Values:
    """Our rates share their draws, so each error is kept fold by fold, and a difference gets its own."""

    @cache
    def value(quantity: Quantity) -> Measured:
        estimate, unit = quantity.estimate(auditor.rates, auditor.run), auditor.unit_of(quantity)
        by_fold = estimate.leaving_out_folds - np.mean(estimate.leaving_out_folds)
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

    return _with_means(known, ours)


def _with_means(known: Callable[[Quantity], Measured | None], otherwise: Values) -> Values:
    """A mean that is not known as a whole is taken from its parts."""

    @cache
    def value(quantity: Quantity) -> Measured:
        if found := known(quantity):
            return found
        if isinstance(quantity, MeanRate) and len(quantity.terms) > 1:
            return mean(value(rate(outcome)) for outcome in quantity.terms)
        return otherwise(quantity)

    return value
