"""A simulation returns counts, and those of separate blocks add up."""

from dataclasses import dataclass, fields
from typing import Self

import numpy as np
from numpy.typing import NDArray

# The slope of a rate against the level is taken between these multiples of alpha.
STRICTER, LOOSER = 0.8, 1.2


@dataclass
class Counts:
    replications: NDArray[np.int64]  # per fold
    null_replications: NDArray[np.int64]  # per fold, behind the simulated critical values
    rejections: NDArray[np.int32]  # per outcome and fold
    undefined: NDArray[np.int64]  # per outcome
    near_threshold: NDArray[np.int64]  # per outcome: rejections at the looser level less those at the stricter
    added_null_replications: NDArray[np.int64]  # per outcome, which its small alpha needs

    @classmethod
    def zeros(cls, outcomes: int, folds: int) -> Self:
        return cls(
            np.zeros(folds, np.int64),
            np.zeros(folds, np.int64),
            np.zeros((outcomes, folds), np.int32),
            np.zeros(outcomes, np.int64),
            np.zeros(outcomes, np.int64),
            np.zeros(outcomes, np.int64),
        )

    def __iadd__(self, other: "Counts") -> Self:
        for field in fields(self):
            getattr(self, field.name)[...] += getattr(other, field.name)
        return self
