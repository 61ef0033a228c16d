"""Slips in the method. Each function proposes changed scenarios, given the outcomes of one table."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import Any, NamedTuple

from reanova.errors import InputError
from reanova.procedures.catalogue import PROCEDURES
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, Scenario, pattern

Rewrite = Callable[[Outcome], Outcome]
USUAL_LEVELS = (0.05, 0.01, 0.1, 0.025, 0.005, 0.001)
# Where several tests fit alike, the first of these is named.
BEST_KNOWN = ("anova_f", "welch", "brown_forsythe_means", "bartlett", "levene_mean", "levene_median", "kruskal_wallis")
# The families whose usual samplers do not give a mean of 0, by their names in scipy.stats.
UNCENTRED = {"chi_square": "chi2", "exponential": "expon", "lognormal": "lognorm", "weibull": "weibull_min"}
UNCENTRED |= {"gamma": "gamma", "beta": "beta", "skew_normal": "skewnorm"}


class Change(NamedTuple):
    """Something that the authors may have done instead."""

    cause: str
    instead: str
    story: str  # completes "These values fit if ..."
    rewrite: Rewrite


def in_scenario(**parts: Callable[[Any], Iterable[Any]]) -> Rewrite:
    """Make the rewrite that passes each of these parts of a scenario through its function."""

    def rewrite(outcome: Outcome) -> Outcome:
        changed: dict[str, Any] = {role: tuple(new(getattr(outcome.scenario, role))) for role, new in parts.items()}
        return outcome._replace(scenario=outcome.scenario._replace(**changed))

    return rewrite


def sds_and_variances(table: Sequence[Outcome]) -> Iterator[Change]:
    squared, rooted = (in_scenario(variances=partial(map, each)) for each in (lambda x: x * x, math.sqrt))
    yield Change("sds_for_variances", "", "the stated variances were used as SDs", squared)
    yield Change("variances_for_sds", "", "the stated SDs were used as variances", rooted)


def reversed_order(table: Sequence[Outcome]) -> Iterator[Change]:
    for roles in (["variances"], ["means"], ["variances", "means"]):
        story = f"the {' and the '.join(roles)} went to the groups in reverse order"
        yield Change("reversed_order", " and ".join(roles), story, in_scenario(**dict.fromkeys(roles, reversed)))


def other_alpha(table: Sequence[Outcome]) -> Iterator[Change]:
    for alpha in USUAL_LEVELS:
        yield Change("other_alpha", f"{alpha:g}", f"the level was {alpha:g}", partial(Outcome._replace, alpha=alpha))


def not_centered(table: Sequence[Outcome]) -> Iterator[Change]:
    def uncentred(outcome: Outcome, is_standardised: bool) -> Outcome:
        names, sizes, variances, means = outcome.scenario
        moments = [_raw_moments(name) for name in names]
        variances = tuple(v if is_standardised else v * sd**2 for v, (_, sd) in zip(variances, moments))
        means = tuple(m + math.sqrt(v) * mean / sd for m, v, (mean, sd) in zip(means, variances, moments))
        return outcome._replace(scenario=Scenario(names, sizes, variances, means))

    for is_standardised, missing in ((True, "centred"), (False, "centred or standardised")):
        story = f"the skewed data were scaled without first being {missing}, so that their means differ"
        if any(len(set(zip(x.scenario.distributions, x.scenario.variances))) > 1 for x in table):  # or they would not
            yield Change("not_centered", "", story, partial(uncentred, is_standardised=is_standardised))


@cache
def _raw_moments(name: str) -> tuple[float, float]:
    """Return the mean and the SD of a distribution as its usual sampler draws it."""
    shape = distribution(name)
    if shape.family not in UNCENTRED:
        return 0.0, 1.0
    from scipy import stats

    raw = getattr(stats, UNCENTRED[shape.family])(*shape.parameters)
    return float(raw.mean()) * (-1 if shape.is_mirrored else 1), float(raw.std())


def other_test(table: Sequence[Outcome]) -> Iterator[Change]:
    for key in dict.fromkeys([*BEST_KNOWN, *PROCEDURES]):
        yield Change("other_test", key, f"they are those of the test {key}", partial(Outcome._replace, procedure=key))


def other_distribution(table: Sequence[Outcome]) -> Iterator[Change]:
    names = dict.fromkeys(name for outcome in table for name in outcome.scenario.distributions)
    for old in names:
        for new in dict.fromkeys(["normal", *names, *_neighbouring_shapes(old)]):
            yield Change("other_distribution", new, f"the data were {new} in place of {old}", reshaping(old, new))


def reshaping(old: str, new: str) -> Rewrite:
    return in_scenario(distributions=lambda names: (new if name == old else name for name in names))


def _neighbouring_shapes(name: str) -> Iterator[str]:
    shape = distribution(name)
    neighbours = _with_one_other(
        shape.parameters, lambda x: (x - 1, x + 1, x - 2, x + 2, x - 0.5, x + 0.5, x / 2, 2 * x)
    )
    for other in (
        shape._replace(is_mirrored=not shape.is_mirrored),
        *(shape._replace(parameters=x) for x in neighbours),
    ):
        with suppress(InputError):  # it is out of range
            yield distribution(other.name).name


def _by_other_sds(variance: float) -> Iterator[float]:
    """Yield the variances of neighbouring SDs, since the paper may state those. 1.5 neighbours 1 and 2."""
    sd = math.sqrt(variance)
    return ((sd + step) ** 2 for step in ((-1, 1, -0.5, 0.5) if sd % 1 == 0.5 else (-1, 1)))


NEIGHBOURS: dict[str, Callable[[Any], Iterable[Any]]] = {
    "sizes": lambda n: (x for x in (n - 1, n + 1, n - 2, n + 2, n - 5, n + 5, n - 10, n + 10, n // 2, 2 * n) if x > 1),
    "variances": lambda v: (x for x in (v - 1, v + 1, v - 2, v + 2, v / 2, 2 * v, *_by_other_sds(v)) if x > 0),
    "means": lambda m: (m - 1, m + 1, m - 0.5, m + 0.5, m - 0.1, m + 0.1, m / 2, 2 * m, 0 - m),
}


def other_number(table: Sequence[Outcome]) -> Iterator[Change]:
    for role, neighbours in NEIGHBOURS.items():
        for old in dict.fromkeys(getattr(outcome.scenario, role) for outcome in table):
            patterns = list(_with_one_other(old, neighbours))
            if role == "sizes" and len(set(old)) == 1:  # one number states them all
                patterns += [(size,) * len(old) for size in neighbours(old[0])]
            for new in dict.fromkeys(patterns):
                story = f"the {role} were {pattern(new, 4)} in place of {pattern(old, 4)}"
                yield Change("other_number", pattern(new, 4), story, repatterning(role, old, new))


def repatterning(role: str, old: tuple[float, ...], new: tuple[float, ...]) -> Rewrite:
    return in_scenario(**{role: lambda numbers: new if numbers == old else numbers})


def _with_one_other(numbers: tuple[Any, ...], neighbours: Callable[[Any], Iterable[Any]]) -> Iterator[tuple[Any, ...]]:
    for index, number in enumerate(numbers):
        yield from ((*numbers[:index], round(other, 10), *numbers[index + 1 :]) for other in neighbours(number))


SLIPS = (sds_and_variances, reversed_order, other_alpha, not_centered, other_test, other_distribution, other_number)
