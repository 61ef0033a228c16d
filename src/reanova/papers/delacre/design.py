"""The 3,840 scenarios, as the authors' scripts define them."""

from functools import cache
from itertools import product
from typing import NamedTuple

from reanova.papers.terms.names import names_of
from reanova.papers.terms.quantities import MeanRate, rate
from reanova.simulation.distributions import distribution
from reanova.simulation.rates import RunSize
from reanova.simulation.scenarios import Outcome, Scenario, pattern, scenario

RUN = RunSize(1_000_000)
HEADS = {"F-test": "anova_f", "W-test": "welch", "F*-test": "brown_forsythe_means"}
F, W, F_STAR = HEADS
NAMES = names_of(HEADS)

RIGHT, LEFT, MIXED = "fernandez_steel(10)", "mirrored_fernandez_steel(10)", "contaminated_normal(0.1, 4)"
WIDE = "double_exponential_wide"


class Configuration(NamedTuple):
    """The distributions of the first groups and of the last."""

    label: str
    first_groups: str
    last_group: str


# In the order of the legend. The eighth is in no figure.
CONFIGURATIONS = {
    "chi_square_left_skewed": Configuration("Chi-square and left-skewed", "chi_square(2)", LEFT),
    "chi_square_right_skewed": Configuration("Chi-square and right-skewed", "chi_square(2)", RIGHT),
    "double_exponential": Configuration("Double exponential", "laplace", "laplace"),
    "mixed_normal": Configuration("Mixed normal", MIXED, MIXED),
    "normal": Configuration("Normal", "normal", "normal"),
    "right_left_skewed": Configuration("Right- and left-skewed", RIGHT, LEFT),
    "right_skewed": Configuration("Right-skewed", RIGHT, RIGHT),
    WIDE: Configuration("Double exponential, scale = SD", "laplace", "laplace"),
}
LABELS = {name: f"{x.label.lower()} data" for name, x in CONFIGURATIONS.items()}
PLOTTED = list(CONFIGURATIONS)[:-1]
NONNORMAL = [name for name in PLOTTED if name != "normal"]
SKEWED = [name for name in PLOTTED if "skewed" in name]
FIRST_SIZES = (20, 30, 40, 50, 100)
FIRST_SD = 2
NULL_GROUP_COUNTS, POWER_GROUP_COUNTS = (2, 3, 4, 5), (2, 3)
# The cells of Table 1 behind each figure of Type I error rates.
NULL_CELLS = {
    "a": "equal SDs and sizes",
    "bc": "equal SDs, unequal sizes",
    "dg": "unequal SDs, equal sizes",
    "ei": "large SDs in the large groups",
    "fh": "large SDs in the small groups",
}
# The cell behind each figure of power.
POWER_CELLS = {
    "a": "equal SDs and sizes",
    "b": "equal SDs, highest mean in the largest group",
    "c": "equal SDs, highest mean in the smallest group",
    "d": "equal sizes, highest mean with the largest SD",
    "e": "highest mean with the largest size and SD",
    "f": "highest mean with the smallest size and largest SD",
    "g": "equal sizes, highest mean with the smallest SD",
    "h": "highest mean with the largest size and smallest SD",
    "i": "highest mean with the smallest size and SD",
}


class Condition(NamedTuple):
    """The sizes and SDs of a scenario, in which all groups are alike but the last."""

    first_size: int
    size_ratio: float
    last_sd: int

    @property
    def last_size(self) -> int:
        return round(self.first_size * self.size_ratio)

    @property
    def letter(self) -> str:
        """The letter of the condition's cell in Table 1."""
        row = "abc" if self.last_sd == FIRST_SD else "def" if self.last_sd > FIRST_SD else "ghi"
        return row[0 if self.size_ratio == 1 else 1 if self.size_ratio > 1 else 2]


CONDITIONS = [Condition(*setting) for setting in product(FIRST_SIZES, (0.5, 1, 1.5, 2), (1, 2, 4, 8))]


@cache
def nominal_scenario(first: str, last: str, k: int, condition: Condition, shift: int) -> Scenario:
    return scenario(
        (first,) * (k - 1) + (last,),
        (condition.first_size,) * (k - 1) + (condition.last_size,),
        (FIRST_SD**2,) * (k - 1) + (condition.last_sd**2,),
        (0,) * (k - 1) + (shift,),
    )


class Setting(NamedTuple):
    """One of the authors' scenarios, in their own terms."""

    configuration: str
    k: int
    condition: Condition
    shift: int = 0  # of the last mean

    @property
    def nominal(self) -> Scenario:
        """The scenario with the SDs that the authors state."""
        _, first, last = CONFIGURATIONS[self.configuration]
        return nominal_scenario(first, last, self.k, self.condition, self.shift)

    @property
    def actual(self) -> Scenario:
        """The scenario as simulated. A Laplace with the nominal SD as its scale has twice the nominal variance."""
        nominal = self.nominal
        if self.configuration != WIDE:
            return nominal
        return nominal._replace(variances=tuple(2 * variance for variance in nominal.variances))

    def describe(self) -> str:
        """Name the scenario in words, for the evidence on a conclusion."""
        first_size, _, last_sd = self.condition
        sizes = pattern((first_size,) * (self.k - 1) + (self.condition.last_size,))
        sds = pattern((FIRST_SD,) * (self.k - 1) + (last_sd,))
        return f"{LABELS[self.configuration]}, sizes {sizes}, SDs {sds}"

    @cache  # noqa: B019 - the figures ask for each many times, and keep them anyway
    def outcome(self, head: str) -> Outcome:
        # With equal means the tests ignore a common scale, so the two Laplace configurations are one.
        return Outcome(self.actual if self.shift else self.nominal, HEADS[head])


SETTINGS = [
    Setting(name, k, condition, shift)
    for shift, group_counts in enumerate((NULL_GROUP_COUNTS, POWER_GROUP_COUNTS))
    for name, k, condition in product(CONFIGURATIONS, group_counts, CONDITIONS)
]


def in_cells(letters: str, configuration: str, shift: int = 0, k: int = 3) -> list[Setting]:
    """List the scenarios of one configuration in these cells of Table 1."""
    return [Setting(configuration, k, condition, shift) for condition in CONDITIONS if condition.letter in letters]


def describe_point(letters: str, configuration: str) -> str:
    """Name a point of a figure in words, for the evidence on a conclusion."""
    return f"{LABELS[configuration]}, {(NULL_CELLS | POWER_CELLS)[letters]}"


def mean_rate(settings: list[Setting], head: str) -> MeanRate:
    return rate(*(setting.outcome(head) for setting in settings))


def batch_of(outcome: Outcome) -> str:
    """Group the outcomes that share draws. Our own additions stay apart from the authors' design."""
    family = distribution(outcome.scenario.distributions[-1]).family
    is_the_authors = outcome.threshold == "nominal" and outcome.procedure in HEADS.values()
    return family if is_the_authors else "added"
