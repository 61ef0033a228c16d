"""Ratings have ties and constant groups. A simulation must treat each data set as the public function does."""

import numpy as np
import pytest

import reanova
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.user_function import OwnTest
from reanova.simulation.blocks import Run
from reanova.simulation.engine import count_rejections
from reanova.simulation.scenarios import Outcome, scenario

ALPHA, DATA_SETS = 0.3, 60
THIRDS, SKEWED, NEARLY_CONSTANT = "discrete(0.25, 0.5, 0.25)", "discrete(0.1, 0.1, 0.3, 0.5)", "discrete(0.85, 0.15)"
STEP = 2**0.5  # between the standardised ratings of THIRDS
DESIGNS = {
    "nearly constant": scenario(NEARLY_CONSTANT, (4, 5), (0.3, 0.3), (0.1, 0.1)),
    "two ratings": scenario("discrete(0.5, 0.5)", (4, 4, 6), (0.1, 0.9, 0.1), (0.1**0.5, 0.9**0.5, -(0.1**0.5))),
    "shifted by a rating": scenario(THIRDS, (4, 6, 9), (0.09, 0.09, 0.81), (0.1, 0.1 + 0.3 * STEP, 0.1)),
    "mirrored": scenario((SKEWED, f"mirrored_{SKEWED}"), (5, 8), (1, 1), (0, 0.4 / 0.96**0.5)),
}


def as_typed(groups):
    """The data as a user would hold them: values that differ only by rounding are one number."""
    pooled = np.concatenate(groups)
    return [pooled[np.isclose(group[:, None], pooled, rtol=0, atol=1e-12).argmax(axis=1)] for group in groups]


def decision(key, groups):
    try:
        pvalue = getattr(reanova, key)(*groups, **({"alpha": ALPHA} if "_after_" in key else {})).pvalue
    except ValueError:
        return "undefined"
    return "rejects" if pvalue < ALPHA else "retains"


@pytest.mark.parametrize("name", DESIGNS)
def test_each_data_set_is_decided_as_by_the_public_function(name):
    seen = []

    def record(*groups):
        seen.append(as_typed(groups))
        return 1

    keys = [*PROCEDURES, "record"]
    outcomes = [Outcome(DESIGNS[name], key, alpha=ALPHA) for key in keys]
    run, found = Run(1, DATA_SETS, largest_block=1), set()
    for block in range(run.blocks):
        counts = count_rejections(outcomes, run, [block], own={"record": OwnTest(record)})
        simulated = np.select(
            [counts.undefined > 0, counts.rejections.any(axis=1)], ["undefined", "rejects"], "retains"
        )
        assert dict(zip(PROCEDURES, simulated)) == {key: decision(key, seen[-1]) for key in PROCEDURES}, seen[-1]
        found.update(simulated)
    assert found == {"undefined", "rejects", "retains"}
