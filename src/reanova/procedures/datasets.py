"""Groups of observations that remember their summaries, and the data sets made of them."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np

from reanova.procedures.compiler.compiled import Matrix
from reanova.procedures.scores import RAW, Score
from reanova.procedures.summaries import Rescaled, Summaries, Summary, side_by_side

T = TypeVar("T")


class Group:
    """Standardised values. One summary of them serves every shift and scale, where the score allows.

    `noise` is the relative rounding error of the values. Scores that differ by less count as equal.
    """

    def __init__(self, values: Matrix, noise: float = 0.0, raw: Summary | None = None) -> None:
        self.values = values
        self.noise = noise
        self._shared: dict[tuple[Any, ...], Any] = {}
        self._summaries: dict[tuple[Score, float, float], Summary] = {(RAW, 0.0, 1.0): raw} if raw else {}

    def shared(self, derive: Callable[..., T], *arguments: Any) -> T:
        """Return `derive(self, *arguments)`, which is computed only once."""
        key = (derive, *arguments)
        if key not in self._shared:
            self._shared[key] = derive(self, *arguments)
        result: T = self._shared[key]
        return result

    def rescaled(self, shift: float, scale: float) -> Matrix:
        values = self.values if scale == 1 else scale * self.values
        return values + shift if shift else values

    def summary(self, score: Score, shift: float = 0.0, scale: float = 1.0) -> Rescaled:
        """Summarise the scores of shift + scale × the values."""
        if score.degree is None:
            return *self._summarised(score, shift, scale), 0.0, 1.0
        if score.is_location:
            return *self._summarised(score), shift, scale
        if score.degree == 0:
            return *self._summarised(score), 2 * math.log(abs(scale)), 1.0
        return *self._summarised(score), 0.0, abs(scale) ** score.degree

    def _summarised(self, score: Score, shift: float = 0.0, scale: float = 1.0) -> Summary:
        summary = self._summaries.get((score, shift, scale))
        if summary is None:
            summary = self._summaries[score, shift, scale] = score.summarise(self.rescaled(shift, scale), self.noise)
            if self.noise:
                magnitude = np.abs(summary.mean) + (score.degree == 0)  # the error of a logarithm is absolute
                summary.variance[np.sqrt(summary.variance) < self.noise * magnitude] = 0
        return summary


class Member(NamedTuple):
    """A group as it enters a data set: shift + scale × its standardised values."""

    group: Group
    shift: float = 0.0
    scale: float = 1.0

    @property
    def values(self) -> Matrix:
        return self.group.rescaled(self.shift, self.scale)


class DataSets:
    """Data sets of one design, side by side. `data[score]` summarises every group under that score."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.summarised: dict[Score, Summaries] = {}
        self.derived: dict[Callable[[DataSets], Any], Any] = {}

    @property
    def sizes(self) -> list[int]:
        return [len(member.group.values) for member in self.members]

    def shared(self, derive: Callable[["DataSets"], T]) -> T:
        """Return what several procedures derive from these data sets, which is computed for the first of them."""
        if derive not in self.derived:
            self.derived[derive] = derive(self)
        result: T = self.derived[derive]
        return result

    def __getitem__(self, score: Score) -> Summaries:
        summaries = self.summarised.get(score)
        if summaries is None:
            summaries = self.summarised[score] = side_by_side(
                [group.summary(score, shift, scale) for group, shift, scale in self.members]
            )
        return summaries
