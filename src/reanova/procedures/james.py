"""James's (1951) tests: Cochran's statistic against a critical value that depends on the data.

The formulas are those of Parra-Frutos (2013), eqs. 5 and 6, with the misprints of its register put right.
"""

from typing import NamedTuple

from scipy import special

from reanova.procedures.compiler.compiled import Vector
from reanova.procedures.compiler.formulas import formula, total
from reanova.procedures.references import Decisions, Statistic, chi_square_critical_value, exceeding
from reanova.procedures.summaries import PerGroup, Summaries
from reanova.procedures.weighted import cochran, weight_shares


def first_order(groups: Summaries) -> Statistic:
    return Statistic(cochran(groups).values, James(groups, second_order=False))


def second_order(groups: Summaries) -> Statistic:
    return Statistic(cochran(groups).values, James(groups, second_order=True))


class James(NamedTuple):
    groups: Summaries
    second_order: bool

    def critical_values(self, alpha: float) -> Vector:
        return self._corrected(chi_square_critical_value(len(self.groups.sizes) - 1.0, alpha))

    def decide(self, values: Vector, alpha: float) -> Decisions:
        return exceeding(values - self.critical_values(alpha), 0.0)

    def pvalue(self, value: float) -> float:
        """Find the level whose critical value the statistic just reaches."""
        from scipy.optimize import brentq

        def excess(quantile: float) -> float:
            return float(self._corrected(quantile)[0]) - value

        low, high = 0.0, 1e-3
        while excess(high) < 0:
            if special.chdtrc(len(self.groups.sizes) - 1, high) == 0:
                return 0.0
            low, high = high, 2 * high
        return float(special.chdtrc(len(self.groups.sizes) - 1, brentq(excess, low, high, xtol=1e-300)))

    def degrees_of_freedom(self) -> tuple[float, ...]:
        return (len(self.groups.sizes) - 1.0,)

    def _corrected(self, quantile: float) -> Vector:
        first, second = _critical_values(self.groups, quantile)
        return second if self.second_order else first


@formula
def _critical_values(n: PerGroup, df: PerGroup, mean: PerGroup, variance: PerGroup, c: float) -> tuple[Vector, Vector]:
    """Compute h(alpha) from the chi-square quantile c. `rst` is R_st, the sum of (w / W)^t / (n - 1)^s."""
    k = len(n)
    chi2 = c / (k - 1)
    chi4 = chi2 * c / (k + 1)
    chi6 = chi4 * c / (k + 3)
    chi8 = chi6 * c / (k + 5)
    lead = 3 * chi4 + chi2
    lead_over_c = (3 * c / (k + 1) + 1) / (k - 1)
    share = weight_shares(n, variance)
    r10, r11, r12 = (total(share**t / (n - 1)) for t in range(3))
    r20, r21, r22, r23 = (total(share**t / (n - 1) ** 2) for t in range(4))
    welch_lambda = r10 - 2 * r11 + r12
    bracket = (
        (8 * r23 - 10 * r22 + 4 * r21 - 6 * r12**2 + 8 * r12 * r11 - 4 * r11**2)
        + (2 * r23 - 4 * r22 + 2 * r21 - 2 * r12**2 + 4 * r12 * r11 - 2 * r11**2) * (chi2 - 1)
        + (-(r12**2) + 4 * r12 * r11 - 2 * r12 * r10 - 4 * r11**2 + 4 * r11 * r10 - r10**2)
        * (3 * chi4 - 2 * chi2 - 1)
        / 4
    )
    second = (
        lead * (lead - (k - 3) * lead_over_c) * welch_lambda**2 / 16
        + lead * bracket / 2
        + (r23 - 3 * r22 + 3 * r21 - r20) * (5 * chi6 + 2 * chi4 + chi2)
        + (r12**2 - 4 * r23 + 6 * r22 - 4 * r21 + r20) * (35 * chi8 + 15 * chi6 + 9 * chi4 + 5 * chi2) * 3 / 16
        + (-2 * r22 + 4 * r21 - r20 + 2 * r12 * r10 - 4 * r11 * r10 + r10**2)
        * (9 * chi8 - 3 * chi6 - 5 * chi4 - chi2)
        / 16
        + (-r22 + r11**2) * (27 * chi8 + 3 * chi6 + chi4 + chi2) / 4
        + (r23 - r12 * r11) * (45 * chi8 + 9 * chi6 + 7 * chi4 + 3 * chi2) / 4
    )
    first = c + lead * welch_lambda / 2
    return first, first + second
