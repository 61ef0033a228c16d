"""The one rule of advice, which the report states and checks, and from which `advise` starts.

It was chosen after seeing the rates on the papers' designs, which is why the comparison checks it on others.
"""

from reanova.toolkit.advice.candidates import MEHROTRA, NOGUCHI_GEL, WELCH, Candidate

ENOUGH_FOR_WELCH = 10  # values in every group

FOR_MEANS = (
    f"To compare means, use {WELCH.name} if the data are known to be symmetric and every group has {ENOUGH_FOR_WELCH} "
    f"values or more. Otherwise use {MEHROTRA.name}, which is the same test for two groups."
)
FOR_VARIANCES = (
    f"To compare variances, use {NOGUCHI_GEL.name} if all groups have one shape; if they may differ in shape, we know "
    "no safe test."
)
NO_PRETEST = "Never let a test of variances choose the test of means."


def for_means(is_symmetric: bool, smallest_group: int) -> Candidate:
    """Return the test of means that the rule names."""
    return WELCH if is_symmetric and smallest_group >= ENOUGH_FOR_WELCH else MEHROTRA


def for_variances(has_one_shape: bool) -> Candidate | None:
    """Return the test of variances that the rule names, if it names one."""
    return NOGUCHI_GEL if has_one_shape else None
