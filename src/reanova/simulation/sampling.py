"""Draws for many scenarios at once, each standardised group drawn and summarised only once."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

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
        self._buffers = {source: np.empty(0) for source in self._largest}

    def data_sets(self, seed: int, block: int, purpose: str, count: int) -> Iterator[DataSets]:
        """`count` data sets for each scenario in turn. The next call overwrites them."""
        draws = {}
        for source, size in self._largest.items():
            shape, position = source
            if len(self._buffers[source]) < size * count:  # fresh memory costs as much as the draws that fill it
                self._buffers[source] = np.empty(size * count)
            values = self._buffers[source][: size * count]
            shape.fill(stream(seed, shape.name, position, block, purpose), values)
            draws[source] = values.reshape(size, count)
        groups = [Group(draws[source][:size]) for source, size in self._groups]
        members = [Member(groups[group], shift, scale) for group, shift, scale in self._members]
        for design in self._designs:
            yield DataSets([members[member] for member in design])
