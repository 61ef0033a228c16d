"""The scenarios of section 3."""

from functools import cache
from typing import NamedTuple

from reanova.papers.terms.names import names_of
from reanova.papers.terms.quantities import MeanRate, rate
from reanova.simulation.scenarios import Outcome, Scenario, Threshold, pattern, scenario

# Each column head, with the key under which procedures/catalogue.py has its test.
HEADS = {
    "F": "anova_f",
    "W": "welch",
    "W*": "welch_adjusted",
    "B": "brown_forsythe_means",
    "B*": "mehrotra",
    "F*": "asiribo_gurland",
    "C": "cochran",
}
NAMES = names_of(HEADS)
GROUP_COUNTS = (3, 6, 9)
SHAPES = ("normal", "nonnormal")

Triple = tuple[int, int, int]
EQUAL, RISING, FALLING = (4, 4, 4), (2, 6, 10), (10, 6, 2)
NULL, ONE_APART, SPACED = (0, 0, 0), (2, 0, 0), (-1, 0, 1)


class Design(NamedTuple):
    """Three groups, which are repeated for K = 6 and K = 9."""

    pattern: str
    sizes: Triple
    variances: Triple

    @property
    def is_balanced(self) -> bool:
        return len(set(self.sizes)) == 1


SIZES = {"A": (5, 5, 5), "B": (10, 10, 10), "C": (5, 10, 15), "D": (10, 20, 30)}
DESIGNS = [
    Design(letter, sizes, variances)
    for letter, sizes in SIZES.items()
    for variances in ((EQUAL, RISING) if letter in "AB" else (EQUAL, RISING, FALLING))
]


class Line(NamedTuple):
    """One line of a table of results."""

    shape: str
    k: int
    design: Design
    means: Triple = NULL
    threshold: Threshold = "nominal"

    def describe(self) -> str:
        """Name the line in words, for the evidence on a conclusion."""
        _, sizes, variances = self.design
        shape = "normal" if self.shape == "normal" else "skewed"
        groups = "3 groups with" if self.k == 3 else f"{self.k} groups that repeat"
        text = f"{shape} data, {groups} sizes {pattern(sizes)}, variances {pattern(variances)}"
        return f"{text}, means {pattern(self.means)}" if any(self.means) else text

    @property
    def scenario(self) -> Scenario:
        repeats = self.k // 3
        variances = self.design.variances * repeats
        # A centred chi-square with variance / 2 degrees of freedom has that variance as it stands.
        distribution = "normal" if self.shape == "normal" else [f"chi_square({v // 2})" for v in variances]
        return scenario(distribution, self.design.sizes * repeats, variances, self.means * repeats)

    @cache  # noqa: B019 - the tables ask for each many times, and keep them anyway
    def rate(self, procedure: str) -> MeanRate:
        return rate(Outcome(self.scenario, HEADS.get(procedure, procedure), self.threshold))


def batch_of(outcome: Outcome) -> str:
    """Name an outcome's simulation job, by its measure, shape and number of groups."""
    distributions, sizes, _, means = outcome.scenario
    if len(sizes) not in GROUP_COUNTS:
        return "example"
    shape = "normal" if distributions[0] == "normal" else "nonnormal"
    return f"{'power' if any(means) else 'level'}_{shape}_k{len(sizes)}"
