"""The replication count that the scatter of printed rates implies."""

import math
from collections.abc import Iterable
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from reanova.audit.verdicts import Auditor, Judged
from reanova.papers.terms.quantities import Array, Quantity
from reanova.simulation.scenarios import Scenario

MEDIAN_ABSOLUTE_Z = NormalDist().inv_cdf(0.75)
RESAMPLES = 1_000


class ImpliedCount(NamedTuple):
    """The estimated size of a paper's run, never above the stated one, with an interval of at least 95%."""

    replications: int
    low: int
    high: int


def implied_count(auditor: Auditor, cells: Iterable[Judged]) -> ImpliedCount:
    """Estimate the run size at which the median |z| is that of a standard normal, which misprints do not drive.

    Each cell has a count at which its own |z| takes that value, and the median of those is the solution.
    The interval allows for both runs. The paper's tests share their data within a scenario, so whole scenarios are
    resampled. Our scenarios all share their draws, so each resample also gets a new error for our run as a whole.
    """
    stated = auditor.run.replications
    scenarios = _by_scenario(cells)
    if not scenarios:
        return ImpliedCount(*[round(stated)] * 3)
    compared = [cell for scenario in scenarios for cell in scenario]
    differences = np.array([cell.best.difference for cell in compared])
    ours = np.array([cell.best.se**2 for cell in compared])
    rounding = np.array([cell.printed.last_digit**2 / 12 for cell in compared])
    theirs = np.array([cell.best.se_published**2 for cell in compared])

    def inflations(differences: Array, our_variance: Array) -> Array:
        """Return, for each cell, how many times its stated variance the printed value would need."""
        return np.asarray(((differences / MEDIAN_ABSOLUTE_Z) ** 2 - our_variance - rounding) / theirs)

    random = np.random.default_rng(0)
    fold_errors = np.array([_fold_errors(auditor, cell) for cell in compared]).T
    new_errors = random.standard_normal((RESAMPLES, len(fold_errors))) @ fold_errors
    # The new error comes on top of the one that our values already have.
    disturbed = inflations(differences + new_errors, ours + (fold_errors**2).sum(axis=0))
    scenario_of_cell = np.repeat(np.arange(len(scenarios)), [len(scenario) for scenario in scenarios])
    times_drawn = random.multinomial(len(scenarios), np.full(len(scenarios), 1 / len(scenarios)), RESAMPLES)
    medians = [
        np.median(row.repeat(times[scenario_of_cell])) for row, times in zip(disturbed, times_drawn, strict=True)
    ]

    estimate_and_limits = (np.median(inflations(differences, ours)), *np.quantile(medians, [0.975, 0.025]))
    return ImpliedCount(*(round(stated / max(inflation, 1)) for inflation in estimate_and_limits))


def _by_scenario(cells: Iterable[Judged]) -> list[list[Judged]]:
    """Group the legible simulated cells by scenario. A rate that is printed twice counts once."""
    scenarios: dict[Scenario, dict[Quantity, Judged]] = {}
    for judged in cells:
        described = judged.cell.quantity
        if judged.printed.number is not None and described and described.outcomes and judged.best.se_published > 0:
            scenarios.setdefault(described.outcomes[0].scenario, {}).setdefault(described, judged)
    return [list(scenario.values()) for scenario in scenarios.values()]


def _fold_errors(auditor: Auditor, judged: Judged) -> Array:
    """Return what each fold adds to the error of our value. The squares sum to its jackknife variance."""
    quantity = judged.quantity_as_read
    assert quantity is not None
    deviations = auditor.unit_of(quantity) * quantity.estimate(auditor.rates, auditor.run).fold_deviations
    return deviations * math.sqrt(1 - 1 / len(deviations))
