"""The sampler serves many scenarios at once, and draws and summarises each standardised group only once."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np
from numpy.random import Generator

from reanova.procedures.catalogue import Test
from reanova.procedures.compiler.compiled import Matrix, Vector
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.procedures.summaries import Summary, moments
from reanova.simulation.blocks import sampler, stream
from reanova.simulation.centers import center_of
from reanova.simulation.distributions import Distribution, distribution
from reanova.simulation.scenarios import Scenario
from reanova.simulation.scipy_distributions import SciPyDistribution
from reanova.simulation.transformed_normals import normal

USUAL_SCORES = 6  # however many tests there are, since they share scores
# Where values are tied, scores that differ by less than this are equal, as they are on a user's data.
NOISE_OF_TIES = 1e-13

# With the group's position: within a data set, groups are independent.
Source = tuple[Distribution | SciPyDistribution, int]


def _unmirrored(name: str) -> tuple[Distribution, int]:
    shape = distribution(name)
    return shape._replace(is_mirrored=False), -1 if shape.is_mirrored else 1


@sampler
def _normal_variances(stream: Generator, values: Vector, df: float) -> None:
    """Fill the values with the variances of standard normal samples, which are chi-square variates over their df."""
    if df == 1:  # the gamma sampler needs a shape of at least 1
        for i in range(len(values)):
            values[i] = stream.standard_normal() ** 2
    else:
        for i in range(len(values)):
            values[i] = stream.standard_gamma(df / 2) * (2 / df)


class Sampler:
    """A sampler shares its draws among scenarios: a smaller group starts a larger one, and a mirrored one negates it.

    Unless it `keeps_values`, its groups have their size, mean and variance, but no columns of values.
    If it `draws` summaries, all groups must be normal, and those of different sizes are independent.
    """

    def __init__(
        self,
        scenarios: Sequence[Scenario],
        keeps_values: bool = True,
        own: Mapping[str, SciPyDistribution] | None = None,
        center: str = "mean",
        draws: str = "values",
    ) -> None:
        self._keeps_values = keeps_values
        self._draws = draws
        self._sizes: dict[Source, set[int]] = {}
        members: dict[tuple[Source, int, float, float], int] = {}
        self._designs: list[list[int]] = []
        for scenario in scenarios:
            design = []
            for position, (name, size, variance, mean) in enumerate(zip(*scenario, strict=True)):
                shape, sign = (own[name], 1) if own and name in own else _unmirrored(name)
                source = (shape, position)
                self._sizes.setdefault(source, set()).add(size)
                scale = math.sqrt(variance) * sign
                shift = mean - scale * center_of(shape, center)
                design.append(members.setdefault((source, size, shift, scale), len(members)))
            self._designs.append(design)
        self._members = list(members)
        self._buffers: dict[Source | None, Vector] = {}

    def values_per_data_set(self, tests: Collection[Test]) -> int:
        """Estimate how many numbers these tests need in memory: the draws, and the summaries of their scores."""
        draws = sum(map(max, self._sizes.values())) if self._keeps_values else 0
        scores = 1 + min(sum(test.needs_values for test in tests), USUAL_SCORES)
        unshared = min(sum(not test.is_invariant for test in tests), USUAL_SCORES)
        return draws + 2 * scores * sum(map(len, self._sizes.values())) + 2 * unshared * len(self._members)

    def _buffer(self, key: Source | None, size: int, count: int) -> Matrix:
        """Return an array that is reused, since fresh memory can cost as much as the draws that fill it."""
        if key not in self._buffers or len(self._buffers[key]) < size * count:
            self._buffers[key] = np.empty(size * count)
        return self._buffers[key][: size * count].reshape(size, count)

    def _draw_summaries(
        self, source: Source, seed: int, blocks: Sequence[int], count: int, purpose: str
    ) -> dict[int, Group]:
        """Draw the mean and the variance of the normal group of each size, and none of its values."""
        groups = {}
        for size in self._sizes[source]:
            means, variances = np.zeros((2, len(blocks), count))
            for index, block in enumerate(blocks):
                random = stream(seed, f"summaries of {size}", source[1], block, purpose)
                normal(random, means[index])
                if size > 1:
                    _normal_variances(random, variances[index], size - 1.0)
            means *= size**-0.5
            summary = Summary(float(size), size - 1.0, means.ravel(), variances.ravel())
            groups[size] = Group(np.empty((size, 0)), raw=summary)
        return groups

    def _draw_values(
        self, source: Source, seed: int, blocks: Sequence[int], count: int, purpose: str
    ) -> dict[int, Group]:
        """Draw the largest group once, and return its first n values as the group of each size n."""
        (shape, position), sizes = source, sorted(self._sizes[source])
        width = len(blocks) * count
        values = self._buffer(source, sizes[-1], width if self._keeps_values else 0)
        means, variances = np.empty((2, len(sizes), width))
        for index, block in enumerate(blocks):
            columns = slice(index * count, (index + 1) * count)
            draws = values if values.shape[1] == count else self._buffer(None, sizes[-1], count)
            shape.fill(stream(seed, shape.name, position, block, purpose), draws.ravel())
            means[:, columns], variances[:, columns] = moments(draws, sizes)  # while the draws are in the cache
            if self._keeps_values and draws is not values:
                values[:, columns] = draws
        noise = NOISE_OF_TIES if shape.has_ties else 0.0
        return {
            size: Group(values[:size], noise, raw=Summary(float(size), size - 1.0, mean, variance))
            for size, mean, variance in zip(sizes, means, variances)
        }

    def data_sets(self, seed: int, blocks: Sequence[int], count: int, purpose: str) -> Iterator[DataSets]:
        """Yield each scenario's `count` data sets of each block, side by side. The next call overwrites them."""
        draw = self._draw_summaries if self._draws == "summaries" else self._draw_values
        groups = {source: draw(source, seed, blocks, count, purpose) for source in self._sizes}
        members = [Member(groups[source][size], shift, scale) for source, size, shift, scale in self._members]
        for design in self._designs:
            yield DataSets([members[member] for member in design])
