"""The conclusions on power, from the summary and section 3. As in the paper, power is in percent and not adjusted."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from reanova.papers.mendes.design import (
    BETA,
    CHI_SQUARE,
    EQUAL_SIZES,
    HEADS,
    LEVENE,
    NAMES,
    NULLS,
    POWERS,
    WEIBULL,
    Condition,
    T,
    balanced,
    under,
)
from reanova.papers.mendes.extensions import ADJUSTED, INFERRED_MP, mean_adjusted_power
from reanova.papers.mendes.level_claims import RESULTS, distance, rates
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, below, in_the_mean, within
from reanova.papers.terms.measured import Measured, Values, largest, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
SUFFICIENT_POWER, NEVER = 70, 1_000  # the second is a group size that the paper does not reach
CLOSE_IN_POWER = OurLimit(10, others=(5,))

MILD = [condition for condition in POWERS if condition.variances in ((1, 2), (1, 2, 3))]
STRONG = [condition for condition in POWERS if condition not in MILD]
BARTLETT_AHEAD = balanced(MILD + [x for x in under(T, STRONG) if x.k == 2])
SKEWED_AT_ONE_TO_FOUR = [x for x in balanced(STRONG) if x.k == 2 and x.distribution != T]
# Section 3 calls these inverse pairing with relatively high sizes.
LARGE_INVERSE = [x for x in STRONG if x.sizes in ((15, 10), (30, 20), (25, 15, 10), (60, 40, 20))]
MP_AHEAD = [x for x in LARGE_INVERSE if x.distribution in (BETA, WEIBULL) or (x.distribution, x.k) == (CHI_SQUARE, 3)]
REST_OF_TABLE_5 = [x for x in POWERS if x.k == 2 and not x.is_balanced and x not in MP_AHEAD]


def _leads(value: Values, head: str, others: Sequence[str], conditions: Iterable[Condition]) -> dict[str, Measured]:
    """Return the test's power less that of the best of the others, in each condition."""
    return {x.describe(): value(x.rate(head)) - largest(value(x.rate(other)) for other in others) for x in conditions}


def _most_powerful(value: Values, head: str, conditions: Iterable[Condition]) -> Assertion:
    others = [other for other in HEADS if other != head]
    return above(f"{NAMES[head]} is more powerful than the best other test", _leads(value, head, others, conditions))


def _sufficient_from(
    value: Values, head: str, variances: tuple[int, ...], first_sizes: Mapping[str, int]
) -> Iterator[Assertion]:
    """Assert that under each distribution the test has sufficient power from that group size on, and not before."""
    conditions = [Condition(name, sizes, variances) for name in first_sizes for sizes in EQUAL_SIZES[len(variances)]]
    large = [x for x in conditions if x.sizes[0] >= first_sizes[x.distribution]]
    small = [x for x in conditions if x not in large]
    if large:
        clause = f"{NAMES[head]} reaches {SUFFICIENT_POWER}% power where the authors say that it does"
        yield within(clause, rates(value, head, large), low=SUFFICIENT_POWER)
    clause = f"{NAMES[head]} stays below {SUFFICIENT_POWER}% power where the authors say that it does"
    yield within(clause, rates(value, head, small), high=SUFFICIENT_POWER)


def _size_adjusted(conditions: Sequence[Condition]) -> Callable[[Evidence], str]:
    """Return the extension that compares the tests at a true level of 5%, in those of the conditions that have it."""
    adjusted = [condition for condition in conditions if condition in ADJUSTED]

    def extension(evidence: Evidence) -> str:
        power = {head: mean_adjusted_power(evidence.ours, head, adjusted) for head in (*HEADS, INFERRED_MP)}
        levene = max(LEVENE, key=lambda head: power[head])
        return (
            "A test that rejects too often gains power by it, so we also gave each test the critical value that makes "
            f"its Type I error rate 5%. We did so in the {len(adjusted)} of these conditions that have the middle "
            f"group sizes of their table. This size-adjusted power averages {power['MP']:.1f}% for MP as described, "
            f"{power[INFERRED_MP]:.1f}% for MP as we infer it, {power['Bart']:.1f}% for Bartlett's test and "
            f"{power[levene]:.1f}% for the best Levene test, {levene}. MP's figures hold only for data with mean 0 in "
            "the paper's unit, and its critical value is set at the mean of the groups' variances."
        )

    return extension


def _mean_powers(evidence: Evidence) -> str:
    complete = [x for x in POWERS if not any(evidence.printed(x.rate(head)).is_missing for head in HEADS)]
    mp, bartlett = (mean(rates(evidence.printed, head, complete).values()).value for head in ("MP", "Bart"))
    first = sum(lead.value > 0 for lead in _most_powerful(evidence.printed, "MP", complete).cases.values())
    level = largest(rates(evidence.printed, "Bart", NULLS).values()).value
    return (
        f"As printed, MP is the most powerful test in {first} of the {len(complete)} conditions that have six usable "
        f"values. Over all of these its power averages {mp:.1f}%, against {bartlett:.1f}% for Bartlett's test. In the "
        f"authors' defence, the printed Type I error rate of Bartlett's test reaches {level:.0f}%. Section "
        "3, though not the summary, gives Bartlett's test the lead in some conditions with equal group sizes. In all "
        f"the others, {_mean_lead(evidence, [x for x in POWERS if x not in BARTLETT_AHEAD])}."
    )


def _mean_lead(evidence: Evidence, conditions: Sequence[Condition]) -> str:
    ours, printed = (
        mean(x for x in _most_powerful(value, "MP", conditions).cases.values() if not x.is_missing).value
        for value in (evidence.ours, evidence.printed)
    )
    text = f"MP's mean lead over the best other test is {ours:+.1f} points in our run, and {printed:+.1f} as printed"
    return text.replace("-", "−")


def _without_t_data(evidence: Evidence) -> str:
    skewed = [x for x in STRONG if x.distribution != T]
    return f"Section 3, though not the summary, excepts t(5) data. Without them, {_mean_lead(evidence, skewed)}."


def _mean_distances(evidence: Evidence) -> str:
    distances = {head: distance(evidence.ours, head, NULLS).value for head in HEADS}
    levene = [distances[head] for head in LEVENE]
    return (
        "Close to Levene's tests is not close to 5%. Our Type I error rates miss 5% on average by "
        f"{distances['MP']:.1f} points for MP, by {min(levene):.1f} to {max(levene):.1f} for the Levene tests, and by "
        f"{distances['Bart']:.1f} for Bartlett's test."
    )


@CLAIMS.add(
    "MP is the most powerful test overall", "Summary", "headline", remark=_mean_powers, extension=_size_adjusted(POWERS)
)
def mp_is_most_powerful_overall(value: Values) -> Iterator[Assertion]:
    """Overall, MP is more powerful than the other tests, which we try on average over Tables 3 to 6. As
    in the paper, power is not adjusted for the Type I error rate, which favours a liberal test such as Bartlett's."""
    yield _most_powerful(value, "MP", POWERS).on_average()


@CLAIMS.add(
    "MP is the most powerful test especially at high variance ratios",
    "Summary",
    "headline",
    remark=_without_t_data,
    extension=_size_adjusted(STRONG),
)
def mp_leads_especially_at_high_ratios(value: Values) -> Iterator[Assertion]:
    """At the high variance ratios 1:4 and 1:1:4, MP is on average the most powerful test, and it does
    better against the best other test than at 1:2 and 1:2:3. Power is not adjusted for the Type I error rate."""
    strong, mild = (_most_powerful(value, "MP", conditions) for conditions in (STRONG, MILD))
    yield strong.on_average()
    pairs = zip(strong.cases.items(), mild.cases.values(), strict=True)
    growth = {case: lead - before for (case, lead), before in pairs}
    yield above("MP does better against the best other test at the high ratio than at the low", growth).on_average()


@CLAIMS.add("Power grows with the variance ratio, more so in larger groups", RESULTS)
def power_grows_with_ratio_and_size(value: Values) -> Iterator[Assertion]:
    """With equal group sizes, every test gains power from the low variance ratio to the high one. The gain is clearer
    in larger groups, which we try as groups of 20 against groups of 4."""
    pairs = list(zip(balanced(MILD), balanced(STRONG), strict=True))
    for head, name in NAMES.items():
        gains = {strong: value(strong.rate(head)) - value(mild.rate(head)) for mild, strong in pairs}
        yield above(f"{name} has more power at the high ratio than at the low", {x.describe(): gains[x] for x in gains})
        growth = {x.describe(): gains[x] - gains[x._replace(sizes=(4,) * x.k)] for x in gains if x.sizes[0] == 20}
        yield above(f"{name} gains more from the high ratio in groups of 20 than in groups of 4", growth)


@CLAIMS.add(
    "Bartlett's test is the most powerful at low variance ratios, and with t data",
    RESULTS,
    extension=_size_adjusted(BARTLETT_AHEAD),
    criteria=[in_the_mean("the conditions of each ratio", {x.describe(): str(x.variances) for x in BARTLETT_AHEAD})],
)
def bartlett_leads_at_mild_ratios(value: Values) -> Iterator[Assertion]:
    """With equal group sizes, Bartlett's test is more powerful than all others at the variance ratios 1:2 and 1:2:3,
    and with t(5) data at 1:4 too."""
    yield _most_powerful(value, "Bart", BARTLETT_AHEAD)


@CLAIMS.add(
    "MP is the most powerful test at the variance ratio 1:4 with skewed data",
    RESULTS,
    extension=_size_adjusted(SKEWED_AT_ONE_TO_FOUR),
    criteria=[in_the_mean("the group sizes", {x.describe(): x.distribution for x in SKEWED_AT_ONE_TO_FOUR})],
)
def mp_leads_at_one_to_four(value: Values) -> Iterator[Assertion]:
    """With two equal groups at the variance ratio 1:4, MP is more powerful than all other tests with chi-square, beta
    and Weibull data."""
    yield _most_powerful(value, "MP", SKEWED_AT_ONE_TO_FOUR)


@CLAIMS.add("No test reaches 70% power at low variance ratios", RESULTS)
def no_test_reaches_70_at_mild_ratios(value: Values) -> Iterator[Assertion]:
    """With equal group sizes, no test reaches 70% power at the variance ratios 1:2 or 1:2:3."""
    best = {x.describe(): largest(value(x.rate(head)) for head in HEADS) for x in balanced(MILD)}
    yield within(f"the power of the best test is below {SUFFICIENT_POWER}%", best, high=SUFFICIENT_POWER)


@CLAIMS.add("Bartlett's test and MP need two groups of 16 to 20 for 70% power", RESULTS)
def sufficient_sizes_for_two_groups(value: Values) -> Iterator[Assertion]:
    """At the variance ratio 1:4, Bartlett's test and MP reach 70% power from groups of 20 with chi-square data, 16 with
    beta data and 18 with Weibull data. With t(5) data Bartlett's test does so from groups of 18, and MP never."""
    both = {CHI_SQUARE: 20, BETA: 16, WEIBULL: 18}
    yield from _sufficient_from(value, "Bart", (1, 4), both | {T: 18})
    yield from _sufficient_from(value, "MP", (1, 4), both | {T: NEVER})


@CLAIMS.add("Bartlett's test and MP need three groups of 14 to 18 for 70% power", RESULTS)
def sufficient_sizes_for_three_groups(value: Values) -> Iterator[Assertion]:
    """At the variance ratio 1:1:4, Bartlett's test reaches 70% power from groups of 14, but never with beta data. MP
    does so from groups of 18 with chi-square data and of 14 with beta data, and never with t(5) data."""
    yield from _sufficient_from(value, "Bart", (1, 1, 4), {CHI_SQUARE: 14, BETA: NEVER, WEIBULL: 14, T: 14})
    yield from _sufficient_from(value, "MP", (1, 1, 4), {CHI_SQUARE: 18, BETA: 14, T: NEVER})


@CLAIMS.add("Levene's tests reach 70% power only in the largest groups", RESULTS)
def sufficient_sizes_for_levene(value: Values) -> Iterator[Assertion]:
    """At the variance ratio 1:4, Lev1 reaches 70% power only in groups of 20 with beta and Weibull data, and no Levene
    test does with chi-square or t(5) data. At 1:1:4, Lev1 and Lev4 reach it only in groups of 20 with chi-square data,
    and in large groups, which we try at 20, with Weibull data; no Levene test does with beta or t(5) data."""
    yield from _sufficient_from(value, "Lev1", (1, 4), {BETA: 20, WEIBULL: 20})
    for head in ("Lev1", "Lev4"):
        yield from _sufficient_from(value, head, (1, 1, 4), {CHI_SQUARE: 20})
        powers = rates(value, head, [Condition(WEIBULL, (20, 20, 20), (1, 1, 4))])
        yield within(f"{head} reaches {SUFFICIENT_POWER}% power with Weibull data", powers, low=SUFFICIENT_POWER)
    never = [x for x in balanced(STRONG) if x.distribution in (T, CHI_SQUARE if x.k == 2 else BETA)]
    best = {x.describe(): largest(value(x.rate(head)) for head in LEVENE) for x in never}
    clause = f"all Levene tests stay below {SUFFICIENT_POWER}% power where the authors say that they do"
    yield within(clause, best, high=SUFFICIENT_POWER)


@CLAIMS.add(
    "Bartlett's test has more power than Levene's tests, and a worse Type I error rate",
    RESULTS,
    extension=_size_adjusted(balanced(POWERS)),
)
def bartlett_trades_level_for_power(value: Values) -> Iterator[Assertion]:
    """Overall, Bartlett's test is more powerful than each Levene test with equal group sizes, and the Type I error rate
    of each Levene test is closer to 5%."""
    for head in LEVENE:
        leads = _leads(value, "Bart", [head], balanced(POWERS))
        yield above(f"Bartlett's test is more powerful than {head}", leads).on_average()
        gaps = {x.describe(): distance(value, head, [x]) - distance(value, "Bart", [x]) for x in NULLS}
        yield below(f"the Type I error rate of {head} is closer to 5% than that of Bartlett's test", gaps).on_average()


@CLAIMS.add(
    "On average MP is close to Bartlett's test in power, and to Levene's in Type I error rate",
    RESULTS,
    limit=CLOSE_IN_POWER,
    remark=_mean_distances,
    extension=_size_adjusted(balanced(POWERS)),
)
def mp_is_the_best_compromise(value: Values, limit: float) -> Iterator[Assertion]:
    """Overall, MP comes close to Bartlett's test in power: with equal group sizes it is on average at most {limit}
    points below. It comes close to the Levene tests in Type I error rate: its mean distance from 5% is below the
    midpoint of theirs and Bartlett's."""
    leads = _leads(value, "MP", ["Bart"], balanced(POWERS))
    clause = f"MP's power minus that of Bartlett's test is at least −{limit:g} points"
    yield within(clause, leads, low=-limit, unit="points").on_average()
    distances = {head: distance(value, head, NULLS) for head in HEADS}
    midpoint = mean([mean(distances[head] for head in LEVENE), distances["Bart"]])
    clause = "MP's mean distance from 5% is below the midpoint of Bartlett's and the Levene tests'"
    yield below(clause, distances["MP"] - midpoint)


@CLAIMS.add(
    "MP is the most powerful test where the smallest group has the largest variance",
    RESULTS,
    extension=_size_adjusted(MP_AHEAD),
)
def mp_leads_under_inverse_pairing(value: Values) -> Iterator[Assertion]:
    """MP is the most powerful test with group sizes 15:10 and 30:20 at the variance ratio 1:4, with beta and Weibull
    data. So it is with sizes 25:15:10 and 60:40:20 at the ratio 1:1:4, under every distribution but t(5)."""
    yield _most_powerful(value, "MP", MP_AHEAD)


@CLAIMS.add(
    "Otherwise MP has about the power of Bartlett's test with two unequal groups",
    RESULTS,
    limit=CLOSE_IN_POWER,
    extension=_size_adjusted(REST_OF_TABLE_5),
    criteria=[in_the_mean("the conditions")],
)
def mp_is_near_bartlett_with_unequal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """In the conditions of Table 5 where the authors do not put MP first, its power is similar to that of Bartlett's
    test: within {limit} points."""
    leads = _leads(value, "MP", ["Bart"], REST_OF_TABLE_5)
    clause = f"MP's power minus that of Bartlett's test is between −{limit:g} and {limit:g} points"
    yield within(clause, leads, -limit, limit, unit="points")
