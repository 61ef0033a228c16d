"""The p-value of a test of variances from normal samples, as Parra-Frutos (2013) recommends for small groups."""

from collections.abc import Sequence

import numpy as np

from reanova.procedures.catalogue import Test
from reanova.simulation.blocks import largest_block_for
from reanova.simulation.sampling import Sampler
from reanova.simulation.scenarios import scenario

# A statistic of ranks takes few values, and rounding must not part the observed one from its equals.
TIE = 1e-10


def simulated_pvalue(
    test: Test, statistic: float, sizes: Sequence[int], replications: int, seed: int, **options: object
) -> float:
    """Return (1 + the number of null statistics that are at least as large) / (replications + 1)."""
    sampler, block_size = Sampler([scenario("normal", sizes)], test.needs_values), largest_block_for(sum(sizes))
    as_extreme = 0
    for block, start in enumerate(range(0, replications, block_size)):
        (data,) = sampler.data_sets(seed, [block], min(block_size, replications - start), "p-value")
        with np.errstate(all="ignore"):
            values = test.statistic(data, **options).values
        # As in a simulation, an undefined statistic never counts as extreme.
        as_extreme += int(np.count_nonzero(np.isfinite(values) & (values >= statistic - TIE * abs(statistic))))
    return (1 + as_extreme) / (replications + 1)
