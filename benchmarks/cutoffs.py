"""This benchmark checks the cut-off of `advise` on draws, shapes and spreads that played no part in finding it."""

from collections.abc import Sequence
from statistics import median

import numpy as np

import reanova
from reanova.simulation.blocks import Run
from reanova.simulation.scenarios import Outcome, Scenario, scenario
from reanova.toolkit.advice.grid import KnownDesign
from reanova.toolkit.library.simulating import simulate_outcomes

RUN = Run(seed=2, replications=200_000)  # `advise` has another seed
SD_RATIO = 3
SIZES = [
    *((4, 4), (10, 10), (6, 30), (12, 20)),
    *((5, 5, 5), (10, 10, 10), (8, 15, 40), (6, 30, 30)),
    *((4, 10, 18, 22), (8, 8, 8, 8), (5, 10, 15, 20, 25), (10,) * 6),
]
# Shapes that are not on the grid, but within what the user declared.
OFF_THE_GRID = {
    "skewed": ("gamma(1.5)", "weibull(1.1)", "lognormal(0.5)", "beta(1, 8)"),
    "heavy": ("gamma(0.7)", "weibull(0.9)", "lognormal(0.8)", "lognormal(0.95)"),
}
SPREADS_PER_SHAPE = 5


def off_the_grid(sizes: Sequence[int], shape: str) -> list[Scenario]:
    """Draw null scenarios whose SDs span the whole declared ratio, in a random order."""
    random, found = np.random.default_rng(sizes), []
    for name in OFF_THE_GRID[shape] * SPREADS_PER_SHAPE:
        logs = random.uniform(size=len(sizes))
        found.append(scenario(name, sizes, SD_RATIO ** (2 * (logs - logs.min()) / np.ptp(logs))))
    return found


def highest_rate(nulls: Sequence[Scenario], key: str, cutoff: float) -> float:
    outcomes = [Outcome(setting, key, "nominal", cutoff) for setting in dict.fromkeys(nulls)]
    return max(map(simulate_outcomes(outcomes, RUN).rate, outcomes))


def run() -> None:
    for shape in OFF_THE_GRID:
        rates: dict[str, list[float]] = {}
        for sizes in SIZES:
            first = reanova.advise(sizes, shape, SD_RATIO).iloc[0]
            if first["keeps_level"]:
                continue
            key, grid = str(first.name), KnownDesign(sizes, shape, SD_RATIO, "means").nulls()
            rates.setdefault("without the cut-off", []).append(first["highest_level"])
            for label, nulls in (("on the grid, fresh draws", grid), ("off the grid", off_the_grid(sizes, shape))):
                rates.setdefault(label, []).append(highest_rate(nulls, key, first["cutoff"]))
        for (label, highest), target in zip(rates.items(), ("", "about 7.5%", "7.5% or less")):
            print(
                f"| Highest Type I error rate at {len(highest)} sets of sizes, {shape} data, {label} "
                f"| {median(highest):.2%} ({min(highest):.2%} to {max(highest):.2%}) | {target} |",
                flush=True,
            )
