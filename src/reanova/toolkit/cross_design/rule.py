"""The conditional advice: one test for each situation that a user can know in advance.

The rule was chosen after seeing the rates on the papers' designs, which is why `fresh.py` checks it on others.
"""

from collections.abc import Callable
from typing import NamedTuple

from reanova.papers.terms.traits import has_one_shape, is_skewed
from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.advice.candidates import MEHROTRA, NOGUCHI_GEL, OBRIEN, WELCH, Candidate

# The smallest group with which Welch's test is advised.
ENOUGH_IF_SYMMETRIC, ENOUGH_IF_SKEWED = 10, 50


class Situation(NamedTuple):
    """Something that a user can know of the data in advance, with the test that is advised for it."""

    hypothesis: Hypothesis
    label: str
    advised: Candidate
    other: Candidate  # the test that is advised in other situations, against which the cost in power is measured
    applies: Callable[[Scenario], bool]


def _two_groups(label: str, skewed: bool) -> Situation:
    return Situation(
        "means", f"Two groups; {label}", WELCH, MEHROTRA, lambda x: len(x.sizes) == 2 and is_skewed(x) == skewed
    )


def _more_groups(label: str, skewed: bool, enough: int) -> list[Situation]:
    def applies(setting: Scenario, are_large: bool) -> bool:
        return len(setting.sizes) > 2 and is_skewed(setting) == skewed and (min(setting.sizes) >= enough) == are_large

    start = f"Three or more groups; {label};"
    return [
        Situation("means", f"{start} all have {enough} values or more", WELCH, MEHROTRA, lambda x: applies(x, True)),
        Situation("means", f"{start} some have fewer than {enough}", MEHROTRA, WELCH, lambda x: applies(x, False)),
    ]


SYMMETRIC, SKEWED = "symmetric data", "skewed or unknown shape"
SITUATIONS = [
    _two_groups(SYMMETRIC, skewed=False),
    _two_groups(SKEWED, skewed=True),
    *_more_groups(SYMMETRIC, False, ENOUGH_IF_SYMMETRIC),
    *_more_groups(SKEWED, True, ENOUGH_IF_SKEWED),
    Situation("variances", "All groups have the same shape", NOGUCHI_GEL, OBRIEN, has_one_shape),
    Situation("variances", "The groups may differ in shape", OBRIEN, NOGUCHI_GEL, lambda x: not has_one_shape(x)),
]
