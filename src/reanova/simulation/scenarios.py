"""Scenarios and outcomes say what is simulated. They are plain values, which can be compared, hashed and named."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

# The procedure's own critical value; one simulated under the null hypothesis, from normal data or from the
# scenario's distributions; or a fixed number.
Threshold = Literal["nominal", "simulated", "size_adjusted"] | float


class Scenario(NamedTuple):
    """A scenario has one entry per group. Group i is means[i] + sqrt(variances[i]) × a standardised variate."""

    distributions: tuple[str, ...]
    sizes: tuple[int, ...]
    variances: tuple[float, ...]
    means: tuple[float, ...]

    def labels(self) -> dict[str, str]:
        is_mixed = len(set(self.distributions)) > 1
        return {
            "distribution": ":".join(self.distributions) if is_mixed else self.distributions[0],
            "sizes": pattern(self.sizes),
            "variances": pattern(self.variances),
            "means": pattern(self.means),
        }

    def is_null_for(self, hypothesis: str | None) -> bool:
        """Tell whether the "means" or the "variances" are equal. Where the hypothesis is unknown, both must be."""
        are_equal = {"means": len(set(self.means)) == 1, "variances": len(set(self.variances)) == 1}
        return are_equal[hypothesis] if hypothesis else all(are_equal.values())

    def describe(self) -> str:
        labels = self.labels()
        text = f"{labels['distribution']}, sizes {labels['sizes']}, variances {pattern(self.variances, 4)}"
        return f"{text}, means {pattern(self.means, 4)}" if any(self.means) else text


class Outcome(NamedTuple):
    """An outcome is the event that a procedure rejects in a scenario."""

    scenario: Scenario
    procedure: str
    threshold: Threshold = "nominal"
    alpha: float = 0.05

    @property
    def has_null_sample(self) -> bool:
        return self.threshold in ("simulated", "size_adjusted")


def scenario(
    distribution: str | Sequence[str],
    sizes: Sequence[int],
    variances: Iterable[float] | None = None,
    means: Iterable[float] | None = None,
) -> Scenario:
    k = len(sizes)
    return Scenario(
        (distribution,) * k if isinstance(distribution, str) else tuple(distribution),
        tuple(sizes),
        (1.0,) * k if variances is None else tuple(map(float, variances)),
        (0.0,) * k if means is None else tuple(mean + 0.0 for mean in means),  # + 0.0 turns -0.0 into 0.0
    )


def pattern(numbers: Iterable[float], digits: int = 15) -> str:
    return ":".join(f"{number:.{digits}g}" for number in numbers)
