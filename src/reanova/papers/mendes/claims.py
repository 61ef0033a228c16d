"""The conclusions of section 3. Rates are in percent."""

from collections.abc import Iterable, Iterator
from itertools import product

from reanova.papers.mendes.design import (
    BETA,
    CHI_SQUARE,
    DISTRIBUTIONS,
    EQUAL_SIZES,
    HEADS,
    RISING_SIZES,
    UNEQUAL_SIZES,
    VARIANCE_RATIOS,
    WEIBULL,
    Condition,
    T,
    null,
)
from reanova.replication.checks import Check, Claims, Values, at_least, largest, mean, smallest
from reanova.simulation.scenarios import pattern

CLAIMS = Claims()
LEVENE = ("Lev1", "Lev2", "Lev3", "Lev4")
SKEWED = (CHI_SQUARE, BETA, WEIBULL)
NULLS = [null(name, sizes) for name in DISTRIBUTIONS for k in (2, 3) for sizes in EQUAL_SIZES[k] + RISING_SIZES[k]]
BALANCED = [
    Condition(name, sizes, variances)
    for name, k in product(DISTRIBUTIONS, (2, 3))
    for sizes, variances in product(EQUAL_SIZES[k], VARIANCE_RATIOS[k])
]


def _name(condition: Condition, test: str) -> str:
    name, sizes, variances = condition
    return f"{test}, {DISTRIBUTIONS[name]}, sizes {pattern(sizes)}, variances {pattern(variances)}"


def _error(value: Values, head: str, conditions: Iterable[Condition]) -> float:
    """The mean distance of the Type I error from 5%."""
    return mean(abs(value(condition.rate(head)) - 5) for condition in conditions)


def _nulls(name: str) -> list[Condition]:
    return [condition for condition in NULLS if condition.distribution == name]


def _most_powerful(value: Values, head: str, conditions: Iterable[Condition]) -> Iterator[Check]:
    for condition in conditions:
        rest = largest(value(condition.rate(other)) for other in HEADS if other != head)
        yield at_least(_name(condition, f"{head} against the rest"), value(condition.rate(head)), rest)


def _reaches_70_from(value: Values, head: str, name: str, variances: tuple[int, ...], first: int) -> Iterator[Check]:
    for sizes in EQUAL_SIZES[len(variances)]:
        condition = Condition(name, sizes, variances)
        yield Check(
            _name(condition, head),
            value(condition.rate(head)),
            *((70, 100) if sizes[0] >= first else (0, 70)),
        )


@CLAIMS.add("Summary and section 3", tolerance=0.3)
def mp_keeps_its_level_best(value: Values) -> Iterator[Check]:
    """In every distribution, MP's Type I error is on average closer to 5% than that of any other test."""
    for name, label in DISTRIBUTIONS.items():
        rest = smallest(_error(value, head, _nulls(name)) for head in HEADS if head != "MP")
        yield at_least(f"{label}, least error of the rest against MP's", rest, _error(value, "MP", _nulls(name)))


@CLAIMS.add("Section 3", tolerance=0.3)
def mp_is_least_affected_by_k(value: Values) -> Iterator[Check]:
    """From two equal groups to three, the Type I error of MP changes least."""

    def change(head: str, name: str) -> float:
        pairs = zip(EQUAL_SIZES[2], EQUAL_SIZES[3], strict=True)
        return mean(
            abs(value(null(name, two).rate(head)) - value(null(name, three).rate(head))) for two, three in pairs
        )

    for name, label in DISTRIBUTIONS.items():
        rest = smallest(change(head, name) for head in HEADS if head != "MP")
        yield at_least(f"{label}, least change of the rest against MP's", rest, change("MP", name))


@CLAIMS.add("Section 3", tolerance=0.3)
def larger_groups_help_all_but_bartlett(value: Values) -> Iterator[Check]:
    """From n = 6 to n = 20, MP and the Levene tests approach 5% and Bartlett moves away from it."""
    for name, k, head in product(DISTRIBUTIONS, (2, 3), HEADS):
        small, large = (_error(value, head, [null(name, (n,) * k)]) for n in (6, 20))
        first, second = (large, small) if head == "Bart" else (small, large)
        yield at_least(f"{head}, {DISTRIBUTIONS[name]}, k = {k}", first, second)


@CLAIMS.add("Section 3", tolerance=0.3)
def chi_square_is_the_hardest(value: Values) -> Iterator[Check]:
    """Every test strays furthest from 5% under chi-square."""
    for head in HEADS:
        rest = largest(_error(value, head, _nulls(name)) for name in (BETA, WEIBULL, T))
        yield at_least(f"{head}, chi-square against the rest", _error(value, head, _nulls(CHI_SQUARE)), rest)


@CLAIMS.add("Section 3", tolerance=0.3)
def each_test_has_its_best_distribution(value: Values) -> Iterator[Check]:
    """Bartlett is closest to 5% under beta, and the Levene tests under t(5) where groups have 10 or more."""
    for head, best in {"Bart": BETA, **dict.fromkeys(LEVENE, T)}.items():
        errors = {name: _error(value, head, (c for c in _nulls(name) if c.sizes[0] >= 10)) for name in DISTRIBUTIONS}
        yield at_least(f"{head}, least error against {DISTRIBUTIONS[best]}", smallest(errors.values()), errors[best])


@CLAIMS.add("Section 3", tolerance=0.3)
def power_grows_with_ratio_and_size(value: Values) -> Iterator[Check]:
    """Power grows with the variance ratio and with n."""
    for condition, head in product(BALANCED, HEADS):
        name, sizes, variances = condition
        power, strong = value(condition.rate(head)), VARIANCE_RATIOS[len(sizes)][1]
        if variances != strong:
            yield at_least(
                _name(condition, f"{head} at the stronger ratio"),
                value(Condition(name, sizes, strong).rate(head)),
                power,
            )
        if sizes[0] == 6:
            larger = Condition(name, (20,) * len(sizes), variances)
            yield at_least(_name(condition, f"{head} at n = 20"), value(larger.rate(head)), power)


@CLAIMS.add("Summary and section 3", tolerance=0.3)
def mp_is_most_powerful_overall(value: Values) -> Iterator[Check]:
    """Averaged over the power tables with equal sizes, MP has the highest power in each distribution."""
    for name, label in DISTRIBUTIONS.items():
        power = {head: mean(value(c.rate(head)) for c in BALANCED if c.distribution == name) for head in HEADS}
        yield at_least(f"{label}, MP against the rest", power.pop("MP"), largest(power.values()))


@CLAIMS.add("Section 3", tolerance=0.3)
def bartlett_leads_at_mild_ratios(value: Values) -> Iterator[Check]:
    """With equal sizes Bartlett is the most powerful at 1:2 and 1:2:3, and under t(5) at any ratio."""
    mild = (c for c in BALANCED if c.distribution == T or c.variances in ((1, 2), (1, 2, 3)))
    return _most_powerful(value, "Bart", mild)


@CLAIMS.add("Section 3", tolerance=0.3)
def mp_leads_at_one_to_four(value: Values) -> Iterator[Check]:
    """With equal sizes at 1:4, MP is the most powerful under chi-square, beta and Weibull."""
    return _most_powerful(value, "MP", (c for c in BALANCED if c.distribution != T and c.variances == (1, 4)))


@CLAIMS.add("Section 3")
def no_test_reaches_70_at_mild_ratios(value: Values) -> Iterator[Check]:
    """With equal sizes, no test reaches 70% power at 1:2 or 1:2:3."""
    for condition in BALANCED:
        if condition.variances in ((1, 2), (1, 2, 3)):
            yield Check(_name(condition, "best test"), largest(value(condition.rate(h)) for h in HEADS), high=70)


@CLAIMS.add("Section 3", tolerance=0.5)
def sufficient_sizes_for_two_groups(value: Values) -> Iterator[Check]:
    """At 1:4, Bartlett and MP reach 70% from n = 20 (chi-square), 16 (beta) and 18 (Weibull), and not before."""
    for (name, first), head in product({CHI_SQUARE: 20, BETA: 16, WEIBULL: 18}.items(), ("Bart", "MP")):
        yield from _reaches_70_from(value, head, name, (1, 4), first)


@CLAIMS.add("Section 3", tolerance=0.5)
def sufficient_sizes_for_three_groups(value: Values) -> Iterator[Check]:
    """At 1:1:4, Bartlett reaches 70% from n = 14 under chi-square, Weibull and t(5); under beta only MP does."""
    for name in DISTRIBUTIONS:
        yield from _reaches_70_from(value, "MP" if name == BETA else "Bart", name, (1, 1, 4), 14)
    for head in ("Bart", *LEVENE):
        condition = Condition(BETA, (20, 20, 20), (1, 1, 4))
        yield Check(_name(condition, head), value(condition.rate(head)), high=70)


@CLAIMS.add("Section 3", tolerance=0.3)
def bartlett_trades_level_for_power(value: Values) -> Iterator[Check]:
    """Overall, Bartlett is more powerful than each Levene test, and each of those is closer to 5%."""
    for head in LEVENE:
        bartlett, levene = (mean(value(condition.rate(h)) for condition in BALANCED) for h in ("Bart", head))
        yield at_least(f"power, Bart against {head}", bartlett, levene)
        yield at_least(f"error, Bart against {head}", _error(value, "Bart", NULLS), _error(value, head, NULLS))


@CLAIMS.add("Section 3", tolerance=0.5)
def mp_leads_under_inverse_pairing(value: Values) -> Iterator[Check]:
    """With inverse pairing and the two larger size patterns, MP is the most powerful at 1:4 under beta and
    Weibull, and at 1:1:4 in every distribution but t(5)."""
    for k, names in {2: (BETA, WEIBULL), 3: SKEWED}.items():
        strong = (Condition(name, sizes, VARIANCE_RATIOS[k][1]) for name in names for sizes in UNEQUAL_SIZES[k][-2:])
        yield from _most_powerful(value, "MP", strong)
