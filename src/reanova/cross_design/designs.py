"""The scenarios that each paper describes, and what a user could know of one in advance."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import product

from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Scenario, scenario

AUTHORS = {
    "clinch": "Clinch",
    "delacre": "Delacre",
    "hartung": "Hartung",
    "mendes": "Mendeş",
    "parra_frutos": "Parra-Frutos",
}
SYMMETRIC_FAMILIES = {"normal", "uniform", "laplace", "logistic", "t", "contaminated_normal"}


def _clinch() -> Iterator[Scenario]:
    from reanova.papers.clinch import design

    yield from design.SCENARIOS


def _delacre() -> Iterator[Scenario]:
    from reanova.papers.delacre import design

    return (setting.actual for setting in design.SETTINGS)


def _hartung() -> Iterator[Scenario]:
    from reanova.papers.hartung import design

    all_means = (design.NULL, design.ONE_APART, design.SPACED)
    for line in product(design.SHAPES, design.GROUP_COUNTS, design.DESIGNS, all_means):
        yield design.Line(*line).rate("F").terms[0].scenario


def _mendes() -> Iterator[Scenario]:
    from reanova.papers.mendes import design

    for name, k in product(design.DISTRIBUTIONS, design.EQUAL_SIZES):
        for sizes in design.EQUAL_SIZES[k] + design.RISING_SIZES[k]:
            yield scenario(name, sizes)
        for sizes, variances in product(design.EQUAL_SIZES[k] + design.UNEQUAL_SIZES[k], design.VARIANCE_RATIOS[k]):
            yield scenario(name, sizes, variances)


def _parra_frutos() -> Iterator[Scenario]:
    from reanova.papers.parra_frutos import design

    in_both_parts = (design.EQUAL, design.RISING, design.FALLING)
    settings = [
        *product(design.NINE_SIZES, (*in_both_parts, design.ONE_LARGE)),
        *product(design.FOURTEEN_SIZES, in_both_parts),
    ]
    for name, (sizes, variances) in product(design.DISTRIBUTIONS, settings):
        yield design.outcome("B", name, sizes, variances).scenario


DESIGNS: dict[str, Callable[[], Iterator[Scenario]]] = {
    "clinch": _clinch,
    "delacre": _delacre,
    "hartung": _hartung,
    "mendes": _mendes,
    "parra_frutos": _parra_frutos,
}


@cache
def scenarios_of(key: str) -> list[Scenario]:
    """The scenarios that a paper describes, each once: no reading, rival choice or worked example."""
    return list(dict.fromkeys(DESIGNS[key]()))


def part_of(key: str, setting: Scenario) -> str:
    """The name of the part of a paper's design that one job simulates. Only Delacre's is too large for one."""
    size = setting.sizes[0]
    return f"{key}_{'small' if size <= 30 else 'medium' if size <= 50 else 'large'}" if key == "delacre" else key


def has_one_shape(setting: Scenario) -> bool:
    """Whether all groups come from one distribution, but for its mean and variance."""
    return len(set(setting.distributions)) == 1


def is_balanced(setting: Scenario) -> bool:
    """Whether all groups have one size."""
    return len(set(setting.sizes)) == 1


def is_normal(setting: Scenario) -> bool:
    """Whether all groups are normal."""
    return set(setting.distributions) == {"normal"}


def is_skewed(setting: Scenario) -> bool:
    """Whether any group is skewed."""
    shapes = map(distribution, set(setting.distributions))
    return not all(
        x.family in SYMMETRIC_FAMILIES or (x.family == "beta" and len(set(x.parameters)) == 1) for x in shapes
    )


def is_highly_skewed(setting: Scenario) -> bool:
    """Whether any group is more skewed than chi-square(4), which Parra-Frutos does not yet call highly skewed."""
    shapes = map(distribution, setting.distributions)
    return any(x.family == "exponential" or (x.family == "chi_square" and x.parameters[0] < 4) for x in shapes)
