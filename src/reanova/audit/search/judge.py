"""Whether a candidate fits: the one standard for every kind of slip, by the audit's own z."""

import math
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from statistics import fmean
from typing import NamedTuple

from scipy.special import chdtrc

from reanova.audit.comparison import CellComparison, bonferroni_bound, compare
from reanova.audit.search.values import Scope, Value, grouped
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.quantities import Estimate, Quantity
from reanova.simulation.rates import Rates

FEWEST_VALUES = 3  # on which a change of method may rest
PROBES = 3  # of a scope's deviating values, on which a candidate is screened first
SCATTER_LEVEL = 0.005  # the chance that a true cause is rejected for its scatter
VALUES_PER_MISPRINT = 30
SMALLEST_SHARE = 1 / 3


class Fit(NamedTuple):
    """How a candidate fits the values of its scope."""

    explained: list[Value]  # deviating values that fit under it
    zs: list[float]  # of the values that it changes, but for lone misprints
    gain: float  # the fall in the sum of squared z


def share_of_our_error(compared: Sequence[CellComparison]) -> float:
    """Return the mean share of the variance that comes from our own run."""
    return fmean(each.se**2 / (each.se**2 + each.se_published**2 or 1) for each in compared)


class Judge:
    """The state of a search: what each value is taken to stand for, and the run size behind it."""

    def __init__(
        self, paper: Paper, values: Sequence[Value], rates: Rates, replications: dict[Value, float] | None = None
    ) -> None:
        self.paper, self.rates = paper, rates
        self.bound = bonferroni_bound(paper.cell_count)
        # Beyond this, fewer than one correct table in a thousand has a value.
        self.far_off = bonferroni_bound(paper.cell_count, 0.001)
        self._accepted: dict[Value, Quantity] = {}
        self._rates_of: dict[Quantity, Rates] = {}
        self.replications = replications or {}  # behind the printed values, where not as stated
        self._compared: dict[tuple[object, ...], CellComparison] = {}
        self._probes: dict[Scope, list[Value]] = {}
        self.at_start = {value for value in values if value.is_legible and not self.compare(value).agrees}
        self.open = set(self.at_start)

    def copy(self) -> "Judge":
        """Return the present state, to which a search can go back."""
        twin = copy(self)
        vars(twin).update({name: copy(each) for name, each in vars(self).items() if isinstance(each, dict | set)})
        return twin

    def quantity(self, value: Value) -> Quantity:
        return self._accepted.get(value, value.stated)

    def estimate(
        self, value: Value, quantity: Quantity | None = None, rates: Rates | None = None
    ) -> tuple[Estimate, float]:
        """Return our estimate for a value, and the factor that turns it into the printed unit."""
        quantity = quantity or self.quantity(value)
        run = self.paper.run._replace(replications=self.replications.get(value, self.paper.run.replications))
        estimate = quantity.estimate(rates or self._rates_of.get(quantity, self.rates), run)
        return estimate, self.paper.unit if quantity.is_rate else 1.0

    def compare(self, value: Value, quantity: Quantity | None = None, rates: Rates | None = None) -> CellComparison:
        """Compare a value with what it now stands for, or with another quantity in these rates."""
        if quantity is None or quantity == self.quantity(value):
            quantity, rates = self.quantity(value), None
        key = value, quantity, rates, self.replications.get(value)
        if key not in self._compared:
            estimate, unit = self.estimate(value, quantity, rates)
            self._compared[key] = compare(value.printed, estimate, unit, self.bound, is_exact=not value.is_simulated)
        return self._compared[key]

    def z(self, value: Value, quantity: Quantity | None = None, rates: Rates | None = None) -> float:
        """Return the z score, which is 0 for a value that has none, such as an illegible one."""
        z = self.compare(value, quantity, rates).z
        return 0.0 if math.isnan(z) else z

    def deviating(self, values: Iterable[Value]) -> list[Value]:
        return [value for value in values if value in self.open]

    def erratic_tests(self, values: Iterable[Value]) -> list[str]:
        """Name the tests of which most values deviate."""
        tests = grouped(values, lambda value: value.test)
        return [test for test, column in tests.items() if 2 * len(self.deviating(column)) > len(column)]

    def probes(self, scope: Scope) -> list[Value]:
        """Pick the values that deviate most."""
        if scope not in self._probes:
            self._probes[scope] = sorted(self.deviating(scope.values), key=lambda value: -abs(self.z(value)))[:PROBES]
        return self._probes[scope]

    def alters(self, quantity: Callable[[Value], Quantity], scope: Scope) -> bool:
        """Tell whether a candidate changes anything for most of a scope's probes."""
        return sum(quantity(value) != self.quantity(value) for value in self.probes(scope)) > 1

    def is_weighty(self, explained: Sequence[Value], scope: Scope, table: Sequence[Value]) -> bool:
        """Tell whether these values are a fair share of all that deviates in the scope's tests.

        Where a test is wrong throughout, some candidate would fit every small block of it by chance.
        """
        tests = {value.test for value in scope.values}
        return len(explained) >= SMALLEST_SHARE * sum(value.test in tests for value in self.deviating(table))

    def passes_probes(self, quantity: Callable[[Value], Quantity], scope: Scope, rates: Rates) -> bool:
        zs = (self.z(value, quantity(value), rates) for value in self.probes(scope))
        return sum(abs(z) <= self.far_off for z in zs) > 1

    def fit(self, quantity: Callable[[Value], Quantity], scope: Scope, rates: Rates, is_screen: bool) -> Fit | None:
        """Return the fit, if every value of the scope but a lone misprint fits, and they scatter as chance does.

        A screen is lenient, so that its own error does not lose a true cause.
        """
        bound, level = (self.far_off + 0.5, SCATTER_LEVEL / 100) if is_screen else (self.bound, SCATTER_LEVEL)
        changed: dict[Value, CellComparison] = {}
        excused = 1 + len(scope.values) // VALUES_PER_MISPRINT
        for value in scope.values:
            z = self.z(value, quantity(value), rates)
            if abs(z) > bound:
                if value not in self.open or not excused:
                    return None
                excused -= 1
            if z and abs(z) <= max(bound, self.far_off) and quantity(value) != self.quantity(value):
                changed[value] = self.compare(value, quantity(value), rates)
        if self.chance_of_scatter(changed) < level:
            return None
        explained = [
            value
            for value in self.deviating(changed)
            if abs(changed[value].z) <= bound and abs(self.z(value)) > self.bound
        ]
        return Fit(explained, [x.z for x in changed.values()], sum(self.z(v) ** 2 - x.z**2 for v, x in changed.items()))

    def is_clean(self, column: Sequence[Value]) -> bool:
        """Tell whether a test's values now scatter as chance does, but for a few that stand alone."""
        left = [value for value in self.deviating(column) if abs(self.z(value)) > self.far_off]
        chance = self.chance_of_scatter({x: self.compare(x) for x in column if self.z(x) and x not in left})
        # A value that is left is a lone misprint only if the others fit well.
        return len(left) <= 1 + len(column) // VALUES_PER_MISPRINT and chance > (0.05 if left else SCATTER_LEVEL / 5)

    def chance_of_scatter(self, compared: dict[Value, CellComparison]) -> float:
        """Return a p-value for the z scores being too large, or too one-sided, in any test.

        The tests of a row share their data, so each is taken alone. Our own error is shared by all scenarios, and is
        taken to correlate fully between them.
        """
        chances = []
        for column in grouped(compared, lambda value: value.test).values():
            zs, n = [compared[value].z for value in column], len(column)
            ours = share_of_our_error([compared[value] for value in column])
            df, variance_of_mean = n / (1 + (n - 1) * ours**2), (1 + (n - 1) * ours) / n
            chances += [chdtrc(df, df * fmean(z * z for z in zs)), chdtrc(1, fmean(zs) ** 2 / variance_of_mean)]
        return float(min(chances, default=1) * max(len(chances), 1))

    def accept(self, quantities: dict[Value, Quantity], rates: Rates, settles: bool = True) -> list[Value]:
        """Take values to stand for other quantities from now on, and return those that this accounts for."""
        self._accepted |= {x: new for x, new in quantities.items() if new != self.quantity(x)}
        self._rates_of |= {new: rates for x, new in quantities.items() if x in self._accepted}
        return self.settle(quantities if settles else ())

    def assume_run_size(self, values: Iterable[Value], replications: float) -> None:
        self.replications |= dict.fromkeys(values, replications)

    def settle(self, values: Iterable[Value]) -> list[Value]:
        """Close the case of those of these values that now agree, and return them."""
        settled = [value for value in self.deviating(dict.fromkeys(values)) if self.compare(value).agrees]
        self.open -= set(settled)
        self._probes.clear()
        self._compared = {key: each for key, each in self._compared.items() if key[2] is None}
        return settled
