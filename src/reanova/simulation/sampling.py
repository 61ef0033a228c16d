"""Draws for many scenarios at once, each standardised group drawn and summarised only once."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from reanova.procedures.compiled import Matrix, Vector
from reanova.procedures.datasets import DataSets, Group, Member
from reanova.simulation.blocks import stream
from reanova.simulation.distributions import Distribution, distribution
from reanova.simulation.scenarios import Scenario

Source = tuple[Distribution, int]  # and the group's position: within a data set, groups are independent


class Sampler:
    """Across scenarios, a smaller group is the start of a larger one, and a mirrored one the same draws negated."""

    def __init__(self, scenarios: Sequence[Scenario]) -> None:
        groups: dict[tuple[Source, int], int] = {}
        members: dict[tuple[int, float, float], int] = {}
        self._largest: dict[Source, int] = {}
        self._designs: list[list[int]] = []
        for scenario in scenarios:
            design = []
            for position, (name, size, variance, mean) in enumerate(zip(*scenario, strict=True)):
                shape = distribution(name)
                source = (shape._replace(is_mirrored=False), position)
                self._largest[source] = max(size, self._largest.get(source, 0))
                group = groups.setdefault((source, size), len(groups))
                scale = math.sqrt(variance) * (-1 if shape.is_mirrored else 1)
                design.append(members.setdefault((group, mean, scale), len(members)))
            self._designs.append(design)
        self._groups, self._members = list(groups), list(members)
        self._buffers: dict[Source | None, Vector] = {}

    def _buffer(self, key: Source | None, size: int, count: int) -> Matrix:
        """Kept from block to block, since fresh memory can cost as much as the draws that fill it."""
        if len(self._buffers.get(key, ())) < size * count:
            self._buffers[key] = np.empty(size * count)
        return self._buffers[key][: size * count].reshape(size, count)

    def _draw(self, source: Source, seed: int, counts: Mapping[int, int], purpose: str) -> Matrix:
        (shape, position), size = source, self._largest[source]
        values, start = self._buffer(source, size, sum(counts.values())), 0
        for block, count in counts.items():
            draws = values if len(counts) == 1 else self._buffer(None, size, count)
            shape.fill(stream(seed, shape.name, position, block, purpose), draws.ravel())
            if draws is not values:
                values[:, start : start + count] = draws
            start += count
        return values

    def data_sets(self, seed: int, counts: Mapping[int, int], purpose: str) -> Iterator[DataSets]:
        """For each scenario in turn, so many data sets of each block, side by side. The next call overwrites them."""
        draws = {source: self._draw(source, seed, counts, purpose) for source in self._largest}
        groups = [Group(draws[source][:size]) for source, size in self._groups]
        members = [Member(groups[group], shift, scale) for group, shift, scale in self._members]
        for design in self._designs:
            yield DataSets([members[member] for member in design])
