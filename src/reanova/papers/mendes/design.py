"""The scenarios of section 2, as the paper describes them."""

from typing import NamedTuple

from reanova.replication.quantities import Rate, rate
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, pattern, scenario

HEADS = {
    "Bart": "bartlett",
    "Lev1": "levene_mean",
    "Lev2": "levene_squared",
    "Lev3": "levene_log",
    "Lev4": "levene_root",
    "MP": "mp",
}
CHI_SQUARE, BETA, WEIBULL, T = "chi_square(3)", "beta(6, 1.5)", "weibull(1.5)", "t(5)"
OTHER_BETA = "beta(6.5, 1)"  # the paper states both, and its rates fit the first
DISTRIBUTIONS = {CHI_SQUARE: "χ²(3)", BETA: "β(6,1.5)", WEIBULL: "ω(1.5,1)", T: "t(5)"}

EQUAL_SIZES = {k: [(n,) * k for n in range(4, 21, 2)] for k in (2, 3)}
RISING_SIZES: dict[int, list[tuple[int, ...]]] = {
    2: [(4, 8), (10, 15), (20, 30)],
    3: [(4, 8, 10), (10, 15, 25), (20, 40, 60)],
}
UNEQUAL_SIZES = {k: [*rising, *(sizes[::-1] for sizes in rising)] for k, rising in RISING_SIZES.items()}
# The mild ratio, then the strong one.
VARIANCE_RATIOS = {2: ((1, 2), (1, 4)), 3: ((1, 2, 3), (1, 1, 4))}


class Condition(NamedTuple):
    distribution: str
    sizes: tuple[int, ...]
    variances: tuple[float, ...]

    @property
    def is_balanced(self) -> bool:
        return len(set(self.sizes)) == 1

    @property
    def k(self) -> int:
        return len(self.sizes)

    def describe(self) -> str:
        """As the evidence for a conclusion names it."""
        return f"{DISTRIBUTIONS[self.distribution]}, sizes {pattern(self.sizes)}, variances {pattern(self.variances)}"

    def rate(self, procedure: str) -> Rate:
        return rate(Outcome(scenario(*self), HEADS.get(procedure, procedure)))


def null(name: str, sizes: tuple[int, ...]) -> Condition:
    return Condition(name, sizes, (1,) * len(sizes))


def batch_of(outcome: Outcome) -> str:
    return distribution(outcome.scenario.distributions[0]).family
