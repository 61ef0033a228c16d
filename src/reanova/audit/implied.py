"""The replication count that the scatter of printed rates implies."""

from collections.abc import Iterable
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from reanova.audit.verdicts import Auditor, Judged

MEDIAN_ABSOLUTE_Z = NormalDist().inv_cdf(0.75)
RESAMPLES = 1_000


class ImpliedCount(NamedTuple):
    """Never above the stated count. The interval has 95%."""

    replications: int
    low: int
    high: int


def implied_count(auditor: Auditor, cells: Iterable[Judged]) -> ImpliedCount:
    """The count at which the median |z| is that of a standard normal, so that misprints do not drive it.

    Each cell has a count at which its own |z| takes that value, and the median of those is the solution.
    The tests of one scenario share their data, so the interval resamples whole scenarios.
    """
    by_scenario: dict[object, dict[object, float]] = {}
    stated = auditor.run.replications
    for judged in cells:
        described = judged.cell.quantity
        if judged.printed.number is None or described is None or not described.outcomes:
            continue
        best = judged.best
        if best.se_published > 0:
            room = (best.difference / MEDIAN_ABSOLUTE_Z) ** 2 - best.se**2 - judged.printed.last_digit**2 / 12
            # A rate that is printed twice counts once.
            inflation = room / best.se_published**2
            by_scenario.setdefault(described.outcomes[0].scenario, {}).setdefault(described, inflation)
    clusters = [list(inflations.values()) for inflations in by_scenario.values()] or [[1.0]]
    padded = np.full((len(clusters), max(map(len, clusters))), np.nan)
    for row, cluster in zip(padded, clusters, strict=True):
        row[: len(cluster)] = cluster
    resampled = np.random.default_rng(0).integers(len(clusters), size=(RESAMPLES, len(clusters)))
    medians = [np.nanmedian(padded[rows]) for rows in resampled]
    inflations = (np.nanmedian(padded), *np.quantile(medians, [0.975, 0.025]))
    return ImpliedCount(*(round(stated / max(inflation, 1)) for inflation in inflations))
