"""What the printed rates suggest was run. The register gives the evidence for each reading."""

import math

from reanova.papers.mendes.design import BETA, CHI_SQUARE, OTHER_BETA, VARIANCE_RATIOS, WEIBULL, Condition, T
from reanova.papers.terms.quantities import Quantity, rate
from reanova.papers.terms.tables import Reading
from reanova.simulation.scenarios import Outcome, scenario

# Change 3 needs three groups. Equal sizes have the least noisy printed rates, and small groups cost little.
SIZES_FOR_SINGLE_CHANGES = [(n,) * 3 for n in (4, 6, 8, 10)]


def reading(condition: Condition, head: str) -> Reading | None:
    """Return what seems to have been run for this cell, where that is not what the paper says."""
    name, sizes, variances = condition
    if head == "MP" and _is_chi_square_of_table_5(condition):
        return Reading("mp_chi2_standardised_as_2", _standardised_as_chi_square_2(condition))
    if head == "MP":
        return Reading("mp_as_run", mp_data(condition).rate("mp_all_values"))
    if name == BETA and condition.is_balanced and variances == (1, 1, 4):
        return Reading("beta_6_1.5_var_1_1_3", Condition(name, sizes, (1, 1, 3)).rate(head))
    if name == CHI_SQUARE and head == "Bart" and len(sizes) == 2 and condition.is_balanced:
        return Reading("bartlett_chi2_2", Condition("chi_square(2)", sizes, variances).rate(head))
    if name == WEIBULL and variances == (1, 1, 1) and condition.is_balanced and sizes[0] > 4:
        return Reading("weibull_n_minus_2", Condition(name, (sizes[0] - 2,) * 3, variances).rate(head))
    return None


def rivals(condition: Condition, head: str) -> dict[str, Quantity]:
    """Return what else might have been run: the paper's other beta distribution, and fewer or other changes to MP."""
    found: dict[str, Quantity] = {}
    if condition.distribution == BETA:
        found["beta_6.5_1"] = condition._replace(distribution=OTHER_BETA).rate(head)
    if head == "MP" and condition.variances == (1, 1):
        found |= {key: mp_data(condition).rate(key) for key in ("mp_midrange", "mp_centre_not_squared")}
    if head == "MP" and _is_chi_square_of_table_5(condition):
        found["mp_standardised_as_described"] = condition.rate("mp_all_values")
    if head == "MP":
        found |= without_one_change(condition)
    return found


def without_one_change(condition: Condition) -> dict[str, Quantity]:
    """Return MP's rate with four of the five changes, leaving out in turn each one that matters in this condition."""
    if condition.sizes not in SIZES_FOR_SINGLE_CHANGES:
        return {}
    keys = [f"mp_without_change_{number}" for number in (1, 2, 3)]
    found: dict[str, Quantity] = {key: mp_data(condition).rate(key) for key in keys}
    if number := {BETA: 4, T: 5}.get(condition.distribution):
        found[f"mp_without_change_{number}"] = condition.rate("mp_all_values")
    return found


def mp_data(condition: Condition) -> Condition:
    """Make changes 4 and 5 to the data. Only MP can detect them, since it depends on the sign and scale."""
    if condition.distribution == BETA:
        return condition._replace(distribution=f"mirrored_{BETA}")
    if condition.distribution == T:
        return condition._replace(variances=tuple(5 / 3 * variance for variance in condition.variances))
    return condition


def _is_chi_square_of_table_5(condition: Condition) -> bool:
    is_power_of_two_groups = condition.variances in VARIANCE_RATIOS[2]
    return condition.distribution == CHI_SQUARE and is_power_of_two_groups and not condition.is_balanced


def _standardised_as_chi_square_2(condition: Condition) -> Quantity:
    """Return MP's rate on (x - 2) / 2, which has mean 1/2 and variance 3/2 before it gets a group's SD."""
    name, sizes, variances = condition
    data = scenario(name, sizes, [3 / 2 * v for v in variances], [math.sqrt(v) / 2 for v in variances])
    return rate(Outcome(data, "mp_all_values"))
