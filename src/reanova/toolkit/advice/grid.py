"""The worst cases and the alternatives that are simulated for a design."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.scenarios import Scenario, pattern, scenario

SYMMETRIC = ("normal", "uniform", "laplace", "t(5)")
SKEWED = ("exponential", "lognormal(0.55)")  # both have a skewness of 2
SHAPES = {"symmetric": SYMMETRIC, "skewed": (*SYMMETRIC, *SKEWED), "heavy": (*SYMMETRIC, *SKEWED, "lognormal(1)")}
MOST_SKEWED = {"symmetric": (), "skewed": ("exponential",), "heavy": ("exponential", "lognormal(1)")}
# An alternative lies this many standard errors from the null hypothesis, which gives a power near the middle.
EFFECT = 3.0
MOST_GROUPS_TRIED_ALONE = 6

T = TypeVar("T")
Subset = tuple[bool, ...]  # whether each group belongs to it


class KnownDesign(NamedTuple):
    """What a user knows before seeing the data."""

    sizes: tuple[int, ...]  # ascending
    shape: str
    max_sd_ratio: float
    hypothesis: Hypothesis

    @property
    def has_one_shape(self) -> bool:
        """Whether all groups are taken to share one shape, which only a comparison of variances assumes."""
        return self.hypothesis == "variances" and self.shape != "heavy"

    def nulls(self) -> list[Scenario]:
        """List the null scenarios in which a test is likeliest to miss its level, each once."""
        ratio = self.max_sd_ratio if self.hypothesis == "means" else 1.0
        k, subsets = len(self.sizes), self._subsets()
        rising = [ratio ** (2 * i / (k - 1)) for i in range(k)]
        spreads = [[1.0] * k, *(_either(x, ratio**2, 1.0) for x in subsets), rising, rising[::-1]]
        found = [scenario(name, self.sizes, variances) for name in SHAPES[self.shape] for variances in spreads]
        for name, other in self._mixtures():
            for subset in subsets:
                names = _either(subset, name, other)
                found += [scenario(names, self.sizes), scenario(names, self.sizes, _either(subset, ratio**2, 1.0))]
        # Groups of one size can change places without changing the scenario.
        return list({tuple(sorted(zip(*setting))): setting for setting in found}.values())

    def alternatives(self) -> list[Scenario]:
        """List the scenarios over which power is averaged. In each, the smallest or the largest group differs."""
        differing = self._shifted if self.hypothesis == "means" else self._rescaled
        names = ("normal", *MOST_SKEWED[self.shape][-1:])
        return [setting for name in names for group in (0, len(self.sizes) - 1) for setting in differing(name, group)]

    def _subsets(self) -> list[Subset]:
        """List the sets of groups that differ from the rest: some smallest, some largest, one alone, all but one."""
        k = len(self.sizes)
        counts = range(1, k) if k <= MOST_GROUPS_TRIED_ALONE else sorted({1, 2, k // 3, k // 2, k - 2, k - 1})
        alone = range(k) if k <= MOST_GROUPS_TRIED_ALONE else [k // 2]
        subsets = [tuple(i < count for i in range(k)) for count in counts]
        subsets += [tuple(i == group for i in range(k)) for group in alone]
        return list(dict.fromkeys([*subsets, *(tuple(not x for x in subset) for subset in subsets)]))

    def _mixtures(self) -> Iterator[tuple[str, str]]:
        """Yield the pairs of shapes that occur together. Tests of variances need one shape unless it is "heavy"."""
        for name in MOST_SKEWED[self.shape]:
            if not self.has_one_shape:
                yield name, "normal"
            if self.shape == "heavy":
                yield name, f"mirrored_{name}"

    def _shifted(self, name: str, group: int) -> Iterator[Scenario]:
        """Shift the group up and down, once as the noisy group and once as a quiet one."""
        k = len(self.sizes)
        for noisy in (0, k - 1):
            variances = [self.max_sd_ratio**2 if i == noisy else 1.0 for i in range(k)]
            weights = [size / variance for size, variance in zip(self.sizes, variances, strict=True)]
            shift = EFFECT * math.sqrt(1 / weights[group] + 1 / (sum(weights) - weights[group]))
            for sign in (1, -1):
                yield scenario(name, self.sizes, variances, [sign * shift if i == group else 0 for i in range(k)])

    def _rescaled(self, name: str, group: int) -> Iterator[Scenario]:
        """Make the group noisier than the rest, and quieter."""
        dfs = [size - 1 for size in self.sizes]
        log_ratio = EFFECT * math.sqrt(2 / dfs[group] + 2 / (sum(dfs) - dfs[group]))  # of the variances
        for sign in (1, -1):
            yield scenario(name, self.sizes, [math.exp(sign * log_ratio) if i == group else 1 for i in range(len(dfs))])


def _either(subset: Subset, inside: T, outside: T) -> list[T]:
    return [inside if belongs else outside for belongs in subset]


def describe(setting: Scenario) -> str:
    """Put a null scenario into words."""
    by_shape: dict[str, list[int]] = {}
    for name, size in zip(setting.distributions, setting.sizes, strict=True):
        by_shape.setdefault(name.replace("_", " "), []).append(size)
    if len(by_shape) == 1:
        data = f"{next(iter(by_shape))} data"
    else:
        data = " and ".join(f"{name} data in {_groups_of(sizes)}" for name, sizes in by_shape.items())
    if len(set(setting.variances)) == 1:
        return f"{data}, equal SDs"
    return f"{data}, SDs {pattern(map(math.sqrt, setting.variances), 3)} for sizes {pattern(setting.sizes)}"


def _groups_of(sizes: Sequence[int]) -> str:
    return f"the group{'s' if len(sizes) > 1 else ''} of {', '.join(map(str, sizes))}"
