"""What the printed rates suggest was run. The register gives the evidence for each reading."""

from reanova.papers.mendes.design import BETA, CHI_SQUARE, WEIBULL, Condition, T
from reanova.replication.quantities import Quantity
from reanova.replication.tables import Reading

BETA_OF_TABLE_1 = "beta(6, 1.5)"


def reading(condition: Condition, head: str) -> Reading | None:
    name, sizes, variances = condition
    if head == "MP":
        return Reading("mp_as_run", _mp_data(condition).rate("mp_all_values"))
    if name == BETA and condition.is_balanced and variances == (1, 1, 4):
        return Reading("beta_6_1.5_var_1_1_3", Condition(BETA_OF_TABLE_1, sizes, (1, 1, 3)).rate(head))
    if name == BETA:
        return Reading("beta_6_1.5", Condition(BETA_OF_TABLE_1, sizes, variances).rate(head))
    if name == CHI_SQUARE and head == "Bart" and len(sizes) == 2 and condition.is_balanced:
        return Reading("bartlett_chi2_2", Condition("chi_square(2)", sizes, variances).rate(head))
    if name == WEIBULL and variances == (1, 1, 1) and condition.is_balanced and sizes[0] > 4:
        return Reading("weibull_n_minus_2", Condition(name, (sizes[0] - 2,) * 3, variances).rate(head))
    return None


def rivals(condition: Condition, head: str) -> dict[str, Quantity]:
    """Simpler changes to MP, tried on the Type I errors of two groups."""
    if head != "MP" or condition.variances != (1, 1):
        return {}
    return {key: _mp_data(condition).rate(key) for key in ("mp_midrange", "mp_centre_not_squared")}


def _mp_data(condition: Condition) -> Condition:
    """Two differences in the data that only MP can detect, since it depends on their sign and scale."""
    if condition.distribution == BETA:
        return condition._replace(distribution=f"mirrored_{BETA_OF_TABLE_1}")
    if condition.distribution == T:
        return condition._replace(variances=tuple(5 / 3 * variance for variance in condition.variances))
    return condition
