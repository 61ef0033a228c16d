"""The conclusions on the tests of variances. Rates are in percent."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from reanova.papers.clinch.comparisons import (
    NAMES,
    PAIRED,
    ROUGHLY,
    TOO_HIGH,
    UNEQUAL_C,
    leads,
    more_power,
    over_c,
    rate_of,
    with_run_error,
)
from reanova.papers.clinch.design import (
    CHI_SQUARE,
    DISTRIBUTIONS,
    EXTREME_SIZE_SETTINGS,
    NEGATIVE,
    NORMAL,
    POSITIVE,
    TOTALS,
    U_VALUES,
    VARIANCE_TESTS,
    Condition,
    averaged,
)
from reanova.papers.clinch.prose import overall_power
from reanova.papers.clinch.result_tables import equal_variances
from reanova.papers.terms.claims import Assertion, Claims, Criterion, OurLimit, Predicate, above, below, within
from reanova.papers.terms.measured import Measured, Values, largest, mean, smallest
from reanova.papers.terms.quantities import Quantity
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
LEVELS, POWER = "Results: Type I errors of the variance tests", "Results: power of the variance tests"
BOX_SCHEFFE, BROWN_FORSYTHE = ROBUST = ("Box-Scheffe", "Brown & Forsythe")
EQUAL_SIZES, LARGE_VARY_MORE, SMALL_VARY_MORE = EXTREME_SIZE_SETTINGS


def _level(value: Values, head: str, distribution: str, total: int) -> Measured:
    return value(averaged(equal_variances(distribution, total), head))


def _levels(value: Values, head: str) -> dict[str, Measured]:
    """Return a test's column of Table 10."""
    rows = product(DISTRIBUTIONS.items(), TOTALS)
    return {f"{label.lower()} data, N = {total}": _level(value, head, name, total) for (name, label), total in rows}


def _size_effects(value: Values, head: str) -> dict[str, Measured]:
    """Return how much unequal sizes raise a test's Type I error rate."""
    effects: dict[str, Measured] = {}
    for name, total in product(DISTRIBUTIONS, TOTALS):
        levels = {u: value(averaged([x for x in equal_variances(name, total) if x.u == u], head)) for u in U_VALUES}
        effects |= {Condition(name, total, u).describe(): levels[u] - levels[1] for u in U_VALUES[1:]}
    return effects


def _largest_size_effect(evidence: Evidence) -> str:
    effects = [(x, head, name) for head in VARIANCE_TESTS for name, x in _size_effects(evidence.ours, head).items()]
    effect, head, name = max(effects, key=lambda each: abs(each[0].value))
    return (
        "Our longer run can show effects that the thesis's could not. The largest changes the Type I error rate of "
        f"{NAMES[head]} by {abs(effect.value):.1f} points (SE {effect.se:.2f}; {name})."
    )


def _skewed_large(*size_settings: tuple[float, str]) -> list[Condition]:
    """List the conditions of Table 12 with chi-square data and these sizes."""
    return [x for sizes in size_settings for x in over_c(Condition(CHI_SQUARE, 144, *sizes), UNEQUAL_C)]


def _on_mean_powers(predicate: Predicate) -> Predicate:
    """Put in the place of each power with chi-square data its mean over the unequal variances."""

    def restated(value: Values, *limit: float) -> Iterable[Assertion]:
        means: dict[Quantity, Measured] = {}
        for head, total, sizes in product(VARIANCE_TESTS, TOTALS, EXTREME_SIZE_SETTINGS):
            powers = [x.rate(head) for x in over_c(Condition(CHI_SQUARE, total, *sizes), UNEQUAL_C)]
            means |= dict.fromkeys(powers, mean(map(value, powers)))
        return predicate(means.__getitem__, *limit)

    return restated


# The section on these powers ranks the tests in this way with normal data.
ON_MEAN_POWERS = Criterion("By each test's mean power over the variances", _on_mean_powers)


@CLAIMS.add(
    "Of the two robust tests of variances, Brown and Forsythe's is the more powerful",
    "Results: summary for the variance tests",
    "headline",
)
def brown_forsythe_is_more_powerful_overall(value: Values) -> Iterator[Assertion]:
    """Averaged over all conditions with equal means, Brown and Forsythe's test of variances is more powerful than the
    Box-Scheffé test. We try this on the two means in the prose, and on the conditions of Tables 11 and 12."""
    says = more_power(BROWN_FORSYTHE, BOX_SCHEFFE)
    box_scheffe, brown_forsythe = (value(cell.quantity) for cell in map(overall_power, ROBUST) if cell.quantity)
    yield above(f"in the overall mean, {says}", brown_forsythe - box_scheffe)
    settings = product(DISTRIBUTIONS, TOTALS, EXTREME_SIZE_SETTINGS, UNEQUAL_C)
    tabled = [Condition(name, total, u, pairing, c) for name, total, (u, pairing), c in settings]
    yield above(says, leads(value, BROWN_FORSYTHE, BOX_SCHEFFE, tabled)).on_average()


@CLAIMS.add("Unequal sizes hardly affect the levels of the tests of variances", LEVELS, remark=_largest_size_effect)
def sizes_do_not_affect_variance_tests(value: Values) -> Iterator[Assertion]:
    """Unequal sizes have no effect on the Type I error rate of a test of variances: none that the thesis's run could
    detect, with its three patterns of means together. The means themselves cannot have one."""
    for head in VARIANCE_TESTS:
        says = f"unequal sizes leave {rate_of(head)} unchanged in a run as short as the thesis's"
        yield within(says, _size_effects(with_run_error(value), head), 0, 0, "points")


@CLAIMS.add("Only two tests of variances are robust", LEVELS, limit=TOO_HIGH)
def only_two_variance_tests_are_robust(value: Values, limit: float) -> Iterator[Assertion]:
    """Only the Box-Scheffé test and Brown and Forsythe's test of variances are robust both to skewness and to small
    samples: their Type I error rates alone never exceed {limit}%."""
    for head in VARIANCE_TESTS:
        if head in ROBUST:
            yield within(f"{rate_of(head)} is at most {limit:g}%", _levels(value, head), high=limit)
        else:
            yield above(f"{rate_of(head)} exceeds {limit:g}%", _levels(value, head), limit).somewhere()


@CLAIMS.add("Bartlett's test is liberal with skewed data, and Box-Andersen in small samples", LEVELS, limit=ROUGHLY)
def bartlett_and_box_andersen_are_liberal(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data the Type I error rate of Bartlett's test reaches 40% to 50%, give or take {limit} points.
    With normal data the Box-Andersen test is liberal, and especially so at N = 48."""
    bartlett = {f"N = {total}": _level(with_run_error(value), "Bartlett", CHI_SQUARE, total) for total in TOTALS}
    yield within(f"{rate_of('Bartlett')} is about 40% to 50%", bartlett, 40 - limit, 50 + limit)
    small, large = (_level(value, "Box-Andersen", NORMAL, total) for total in TOTALS)
    yield above(f"{rate_of('Box-Andersen')} is above 5%", {"N = 48": small, "N = 144": large}, 5)
    yield above(f"{rate_of('Box-Andersen')} is higher at N = 48 than at N = 144", small - large)


@CLAIMS.add("The combined M test rejects less often than either of its parts", LEVELS)
def combined_m_rejects_less_than_its_parts(value: Values) -> Iterator[Assertion]:
    """The combined M test, which switches between Bartlett's and the Box-Andersen test, has a lower Type I error rate
    than either."""
    combined, *parts = (_levels(value, head) for head in ("Combined M", "Bartlett", "Box-Andersen"))
    differences = {row: level - smallest(part[row] for part in parts) for row, level in combined.items()}
    yield below(f"{rate_of('Combined M')} is below those of both its parts", differences)


@CLAIMS.add("With normal data Bartlett's test is on average the most powerful, and Box-Scheffé the least", POWER)
def ranking_with_normal_data(value: Values) -> Iterator[Assertion]:
    """With normal data and equal sizes, at either total sample size, the tests of variances rank by mean power as
    Bartlett, jackknife, combined M, Brown and Forsythe's test of variances, and Box-Scheffé."""
    for first, second in pairwise(("Bartlett", "Jacknife", "Combined M", BROWN_FORSYTHE, BOX_SCHEFFE)):
        for total in TOTALS:
            differences = leads(value, first, second, over_c(Condition(NORMAL, total), UNEQUAL_C))
            yield above(f"{more_power(first, second)} at N = {total}", differences).on_average()


@CLAIMS.add("Tests of variances have more power if small groups have large variances", POWER)
def negative_pairing_helps_variance_tests(value: Values) -> Iterator[Assertion]:
    """With normal data and a size ratio of 3, the tests of variances have more power if larger groups have smaller
    variances than in the reverse pairing. That is so on average, and for each test at the two middle degrees of
    unequal variances, where the thesis finds the effect especially clear."""

    def effects(c_values: Sequence[float]) -> dict[str, Measured]:
        cases = {}
        for head, total in product(VARIANCE_TESTS, TOTALS):
            negative, positive = (over_c(Condition(NORMAL, total, 3.0, x), c_values) for x in (NEGATIVE, POSITIVE))
            cases[f"{NAMES[head]}, N = {total}"] = value(averaged(negative, head)) - value(averaged(positive, head))
        return cases

    says = f"power is higher {PAIRED[NEGATIVE]}"
    yield above(says, effects(UNEQUAL_C)).on_average()
    yield above(f"{says} and the variances differ moderately", effects((0.4, 0.6)))


@CLAIMS.add("With skewed data the pairing decides between the two robust tests", POWER, criteria=[ON_MEAN_POWERS])
def pairing_decides_between_the_robust_tests(value: Values) -> Iterator[Assertion]:
    """With chi-square data the Box-Scheffé test has more power than Brown and Forsythe's test of variances if larger
    groups have larger variances, and less with equal sizes or the reverse pairing."""
    for (first, second), size_settings in ((ROBUST, [LARGE_VARY_MORE]), (ROBUST[::-1], [EQUAL_SIZES, SMALL_VARY_MORE])):
        settings = product(TOTALS, size_settings, UNEQUAL_C)
        conditions = [Condition(CHI_SQUARE, total, u, pairing, c) for total, (u, pairing), c in settings]
        yield above(more_power(first, second), leads(value, first, second, conditions))


@CLAIMS.add(
    "In large skewed samples, Box-Andersen's power lies between or below those of the two robust tests",
    POWER,
    limit=OurLimit(2.5, others=(1,)),
    criteria=[ON_MEAN_POWERS],
)
def box_andersen_power_with_skewed_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With chi-square data at N = 144, the Box-Andersen and combined M tests have the same power, within {limit}
    points. It lies between those of the Box-Scheffé test and of Brown and Forsythe's test of variances, but below both
    if larger groups have larger variances."""

    def margins(condition: Condition) -> tuple[Measured, Measured]:
        power, robust = value(condition.rate("Box-Andersen")), [value(condition.rate(head)) for head in ROBUST]
        return power - smallest(robust), largest(robust) - power

    gaps = leads(value, "Box-Andersen", "Combined M", _skewed_large(*EXTREME_SIZE_SETTINGS))
    says = f"the Box-Andersen and combined M tests differ in power by at most {limit:g} points"
    yield within(says, gaps, -limit, limit, "points")
    between = {x.describe(): smallest(margins(x)) for x in _skewed_large(EQUAL_SIZES, SMALL_VARY_MORE)}
    yield above("the power of the Box-Andersen test lies between those of the two robust tests", between)
    lowest = {x.describe(): margins(x)[0] for x in _skewed_large(LARGE_VARY_MORE)}
    yield below("the Box-Andersen test has less power than both robust tests", lowest)


@CLAIMS.add(
    "In large skewed samples the jackknife beats the robust tests in power, unless small groups have large variances",
    POWER,
    criteria=[ON_MEAN_POWERS],
)
def jackknife_power_with_skewed_data(value: Values) -> Iterator[Assertion]:
    """With chi-square data at N = 144, the jackknife test has more power than the four tests of variances that keep
    their level there, if the sizes are equal or larger groups have larger variances. In the reverse pairing it has less
    than Brown and Forsythe's test of variances, except at the least unequal variances."""
    others = (*ROBUST, "Box-Andersen", "Combined M")
    over_the_best = {
        x.describe(): value(x.rate("Jacknife")) - largest(value(x.rate(head)) for head in others)
        for x in _skewed_large(EQUAL_SIZES, LARGE_VARY_MORE)
    }
    yield above("the jackknife test has more power than the best of the four robust tests", over_the_best)
    conditions = [x for x in _skewed_large(SMALL_VARY_MORE) if x.c >= 0.4]
    yield above(more_power(BROWN_FORSYTHE, "Jacknife"), leads(value, BROWN_FORSYTHE, "Jacknife", conditions))
