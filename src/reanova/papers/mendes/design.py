"""The scenarios of section 2, as the paper describes them."""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from reanova.papers.terms.quantities import MeanRate, rate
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
# The names of the distributions and tests in a sentence.
DATA = {CHI_SQUARE: "chi-square data", BETA: "beta data", WEIBULL: "Weibull data", T: "t(5) data"}
NAMES = {head: head for head in HEADS} | {"Bart": "Bartlett's test"}
LEVENE = ("Lev1", "Lev2", "Lev3", "Lev4")
ESTABLISHED = ("Bart", *LEVENE)

EQUAL_SIZES = {k: [(n,) * k for n in range(4, 21, 2)] for k in (2, 3)}
RISING_SIZES: dict[int, list[tuple[int, ...]]] = {
    2: [(4, 8), (10, 15), (20, 30)],
    3: [(4, 8, 10), (10, 15, 25), (20, 40, 60)],
}
UNEQUAL_SIZES = {k: [*rising, *(sizes[::-1] for sizes in rising)] for k, rising in RISING_SIZES.items()}
# The mild ratio, then the strong one.
VARIANCE_RATIOS = {2: ((1, 2), (1, 4)), 3: ((1, 2, 3), (1, 1, 4))}


class Condition(NamedTuple):
    """One scenario of the design."""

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
        """Name the condition in words, for the evidence of a conclusion."""
        return f"{DATA[self.distribution]}, group sizes {pattern(self.sizes)}, variances {pattern(self.variances)}"

    def rate(self, procedure: str) -> MeanRate:
        return rate(Outcome(scenario(*self), HEADS.get(procedure, procedure)))


def null(name: str, sizes: tuple[int, ...]) -> Condition:
    """Return the condition with this distribution, these sizes and equal variances."""
    return Condition(name, sizes, (1,) * len(sizes))


def balanced(conditions: Iterable[Condition]) -> list[Condition]:
    return [condition for condition in conditions if condition.is_balanced]


def under(name: str, conditions: Iterable[Condition]) -> list[Condition]:
    """Select the conditions with this distribution."""
    return [condition for condition in conditions if condition.distribution == name]


# The conditions of Table 2, and those of Tables 3 to 6.
NULLS = [null(name, sizes) for name in DISTRIBUTIONS for k in (2, 3) for sizes in EQUAL_SIZES[k] + RISING_SIZES[k]]
POWERS = [
    Condition(name, sizes, variances)
    for name, k in product(DISTRIBUTIONS, (2, 3))
    for sizes, variances in product(EQUAL_SIZES[k] + UNEQUAL_SIZES[k], VARIANCE_RATIOS[k])
]


def batch_of(outcome: Outcome) -> str:
    """Name an outcome's simulation job after its family of distributions."""
    return distribution(outcome.scenario.distributions[0]).family
