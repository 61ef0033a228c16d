"""Random null scenarios that played no part in choosing the rule, with shapes that none of the papers has.

A rule that is changed after seeing their rates needs new ones, from another seed.
"""

import math
from functools import cache
from random import Random

from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.scenarios import Scenario, scenario

COUNT, SEED = 600, 2
MOST_SKEWED = "lognormal(1)"
SHAPES = (
    *("t(6)", "beta(3, 3)", "contaminated_normal(0.1, 2.5)"),
    *("beta(2, 8)", "gamma(3)", "lognormal(0.6)", MOST_SKEWED),
)
# Designs with many groups have small ones, and are left to the tests of means.
GROUP_COUNTS, MOST_WITH_LARGE_GROUPS = (2, 2, 3, 4, 5, 7, 10, 15, 20), 7
SIZES, LARGEST_WITH_MANY_GROUPS = (4, 7, 10, 14, 20, 40, 60, 100), 40
LARGEST_SD_RATIO = 4


@cache
def fresh_nulls(hypothesis: Hypothesis) -> list[Scenario]:
    """Draw the designs, which are the same whatever the seed of the run."""
    designs = _designs()
    if hypothesis == "means":
        return designs
    few_groups = [x for x in designs if len(x.sizes) <= MOST_WITH_LARGE_GROUPS]
    found = [scenario(x.distributions, x.sizes) for x in few_groups]
    # Every third design comes a second time, with its last group taking the shape of the next design.
    for setting, following in zip(few_groups[::3], few_groups[1::3]):
        found.append(scenario([*setting.distributions[:-1], following.distributions[0]], setting.sizes))
    return list(dict.fromkeys(found))


def _designs() -> list[Scenario]:
    uniform = Random(SEED).random  # the one method whose stream Python keeps from version to version
    found: dict[Scenario, None] = {}
    while len(found) < COUNT:
        shape, k = SHAPES[int(uniform() * len(SHAPES))], GROUP_COUNTS[int(uniform() * len(GROUP_COUNTS))]
        allowed = [size for size in SIZES if k <= MOST_WITH_LARGE_GROUPS or size <= LARGEST_WITH_MANY_GROUPS]
        near = allowed[int(uniform() * len(allowed)) :][: 1 + int(uniform() * 4)]
        sizes = [near[int(uniform() * len(near))] for _ in range(k)]
        logs, log_ratio = [uniform() for _ in range(k)], 2 * math.log(LARGEST_SD_RATIO) * uniform()
        variances = [round(math.exp(log_ratio * (x - min(logs)) / (max(logs) - min(logs))), 2) for x in logs]
        found[scenario(shape, sizes, variances)] = None
    return list(found)
