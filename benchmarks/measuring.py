"""These helpers time by CPU, and check that what is timed gives the same answer."""

import math
import time
from collections.abc import Callable, Sequence
from functools import partial
from statistics import median

from peers import scipy_rates

from reanova.simulation.scenarios import Scenario

CHUNKS = (250, 500, 1_000, 2_000, 5_000, 20_000)


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def fastest_chunk(work: Callable[[int], object]) -> int:
    """Return the chunk size that suits the work best. The sizes take turns, so a drift in speed favours none."""
    seconds: dict[int, list[float]] = {chunk: [] for chunk in CHUNKS}
    for chunk in CHUNKS * 5:
        seconds[chunk].append(cpu_seconds(partial(work, chunk)))
    return min(CHUNKS, key=lambda chunk: median(seconds[chunk]))


def best_chunk(scenario: Scenario, procedures: Sequence[str]) -> int:
    """Return the chunk size at which SciPy simulates this scenario fastest."""
    return fastest_chunk(partial(scipy_rates, scenario, procedures, 20_000))


def require_same_rates(
    label: str, ours: Sequence[float], our_count: int, theirs: Sequence[float], their_count: int
) -> None:
    for our_rate, their_rate in zip(ours, theirs, strict=True):
        se = math.sqrt(our_rate * (1 - our_rate) * (1 / our_count + 1 / their_count))
        if abs(our_rate - their_rate) > 4.5 * se + 2 / their_count:
            raise SystemExit(f"{label} gives the rate {their_rate} where we get {our_rate}, so no time is compared.")


def report(label: str, ratios: Sequence[float], target: str) -> None:
    digits = 0 if median(ratios) > 30 else 2
    spread = f" ({min(ratios):,.{digits}f} to {max(ratios):,.{digits}f})" if len(ratios) > 1 else ""
    print(f"| {label} | {median(ratios):,.{digits}f}{spread} | {target} |", flush=True)
