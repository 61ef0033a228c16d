"""Warn of simulated rates that rest on many undefined statistics."""

from collections.abc import Mapping, Sequence

from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome
from reanova.toolkit.library.per_group import caution


def warn_of_undefined(rates: Rates, outcomes: Sequence[Outcome], keys: Mapping[str, str]) -> None:
    """Warn once of all procedures whose statistic was often undefined. `keys` has the key of each by its label."""
    shares = {x.procedure: rates.undefined_share(x) for x in outcomes if rates.is_often_undefined(x)}
    if parts := [f"{100 * shares[key]:.3g}% for {label}" for label, key in keys.items() if key in shares]:
        caution(
            f"The statistic was undefined in many data sets: {', '.join(parts)}. These count as not rejecting, so the "
            "rate may be too low by as much. A group whose values or scores are all equal is the usual cause."
        )
