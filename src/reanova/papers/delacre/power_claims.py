"""The conclusions on power. Rates are proportions, and as in the paper no power is size-adjusted."""

from collections.abc import Iterator
from itertools import product

from reanova.papers.delacre import size_adjusted
from reanova.papers.delacre.comparisons import (
    LARGER_AND_SMALLER_SD,
    OTHERS,
    SLIGHT,
    VERY_SMALL,
    Points,
    at_most,
    leads,
    negated,
    points,
    power,
    slightly,
)
from reanova.papers.delacre.consistency_claims import consistencies
from reanova.papers.delacre.design import F_STAR, HEADS, LABELS, NAMES, NONNORMAL, PLOTTED, F, W, describe_point
from reanova.papers.terms.claims import Assertion, Claims, OurLimit, above, within
from reanova.papers.terms.measured import Values, mean
from reanova.papers.terms.summary import Evidence

CLAIMS = Claims()
POWER, SUMMARY = "Statistical power", "Statistical power, conclusions"
HEAVY_TAILED = ("double_exponential", "mixed_normal")
WELCH_LEADS, WELCH_TRAILS = (f"Welch's test has {x} power than both other tests" for x in ("more", "less"))
# Each cell with unequal SDs, and the cell with the same sizes and equal SDs.
WITH_EQUAL_SDS = dict(zip("defghi", "abcabc", strict=True))


def _effects_of_pairing(value: Values, head: str) -> Points:
    """Find how much more power a test has if the large SDs are in the small groups than if they are in the large."""
    effects = {}
    for name in PLOTTED:
        negative, positive = (mean(power(value, head, x, name) for x in letters) for letters in ("fh", "ei"))
        effects[LABELS[name]] = negative - positive
    return effects


def _f_star_ignores_the_pairing_too(evidence: Evidence) -> str:
    most = {x: max(100 * abs(effect.value) for effect in _effects_of_pairing(evidence.ours, x).values()) for x in HEADS}
    return (
        f"By this measure the pairing moves the power of the F-test by up to {most[F]:.1f} points, that of Welch's "
        f"test by up to {most[W]:.1f}, and that of the Brown-Forsythe test of means by up to {most[F_STAR]:.1f}. The "
        "paper's text counts the Brown-Forsythe test among those that depend on the pairing; its list of conclusions "
        "does not."
    )


@CLAIMS.add("With all assumptions met, Welch's test has slightly less power", SUMMARY, "headline", VERY_SMALL)
def welch_loses_a_little_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and equal SDs, Welch's test has less power than the F-test and the Brown-Forsythe test of means,
    but by very little: at most {limit}."""
    yield above(WELCH_TRAILS, leads(value, OTHERS, [W], "abc", ["normal"]))
    losses = negated(leads(value, [W], OTHERS, "abc", ["normal"]))
    yield within(f"Welch's test loses at most {points(limit)} of power", losses, high=limit, unit="points")


@CLAIMS.add(
    "With equal SDs and non-normal data, Welch's test generally has slightly more power",
    SUMMARY,
    "headline",
    SLIGHT,
    extension=size_adjusted.with_skewed_data,
)
def welch_gains_with_other_shapes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal SDs and non-normal data, Welch's test generally has slightly more power than the F-test and the
    Brown-Forsythe test of means, by at most {limit}, even with heavy tails. It also generally has more power than
    expected. We take generally to mean in most conditions."""
    yield from (x.mostly() for x in slightly(WELCH_LEADS, leads(value, [W], OTHERS, "abc", NONNORMAL), limit))
    yield above(f"{WELCH_LEADS} despite heavy tails", leads(value, [W], OTHERS, "abc", HEAVY_TAILED)).mostly()
    yield above("Welch's test has more power than expected", consistencies(value, W, "abc", NONNORMAL)).mostly()


@CLAIMS.add(
    "With equal sizes, the pairing of SDs with means decides whether Welch's test has the most power",
    SUMMARY,
    "headline",
    extension=size_adjusted.with_equal_sizes,
)
def welch_follows_the_pairing_of_sds_with_means(value: Values) -> Iterator[Assertion]:
    """With equal sizes, Welch's test has less power than the F-test and the Brown-Forsythe test of means if the group
    with the highest mean has the largest SD, and more if that group has the smallest SD."""
    yield above(f"{WELCH_TRAILS} if the highest mean goes with the largest SD", leads(value, OTHERS, [W], "d"))
    yield above(f"{WELCH_LEADS} if the highest mean goes with the smallest SD", leads(value, [W], OTHERS, "g"))


@CLAIMS.add(
    "The pairing of sizes with SDs affects the power of the F-test, but not that of Welch's test",
    SUMMARY,
    "headline",
    SLIGHT,
    remark=_f_star_ignores_the_pairing_too,
    extension=size_adjusted.effect_of_pairing_on_f,
)
def welch_ignores_the_pairing_of_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """The power of Welch's test does not depend on how sizes and SDs are paired, whereas that of the F-test does. We
    compare the mean power with large SDs in the small groups (cells f and h of Table 1) and in the large groups (e and
    i), which use the same sizes and SDs. It differs by at most {limit} for Welch's test, and by more for the F-test."""
    yield at_most("the pairing moves the power of Welch's test", _effects_of_pairing(value, W), limit)
    says = f"large SDs in the small groups raise the power of the F-test beyond the limit of {points(limit)}"
    yield above(says, _effects_of_pairing(value, F), limit)


@CLAIMS.add(
    "With equal sizes, the F-test and the Brown-Forsythe test of means have the same power and consistency",
    POWER,
    limit=OurLimit(0.01, others=(0.025, 0.005)),
)
def f_and_f_star_match_with_equal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes and unequal SDs, the F-test and the Brown-Forsythe test of means are equally powerful: within
    {limit} of each other. They also have the same consistency, which we take as within 0.05, as elsewhere."""
    yield at_most("the two tests differ in power", leads(value, [F], [F_STAR], "dg"), limit)
    of_f, of_f_star = (consistencies(value, head, "dg") for head in OTHERS)
    yield at_most("the two tests differ in consistency", {x: of_f[x] - of_f_star[x] for x in of_f}, SLIGHT.value)


@CLAIMS.add(
    "The pairing of sizes with SDs decides whether the F-test has more power than the Brown-Forsythe test of means",
    POWER,
    extension=size_adjusted.f_against_f_star,
)
def f_against_f_star_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """The F-test always has more power than the Brown-Forsythe test of means if the small groups have the large SDs,
    and always less if the large groups have them."""
    says = "the F-test has {} power than the Brown-Forsythe test of means if the {} groups have the large SDs"
    yield above(says.format("more", "small"), leads(value, [F], [F_STAR], "fh"))
    yield above(says.format("less", "large"), leads(value, [F_STAR], [F], "ei"))


@CLAIMS.add("Unequal SDs affect power alike for every distribution", POWER, limit=SLIGHT)
def unequal_sds_act_alike_for_every_shape(value: Values, limit: float) -> Iterator[Assertion]:
    """For all three tests, the effect of unequal SDs on power is about the same whatever the distribution: the change
    from equal SDs is within {limit} of its mean over the distributions."""
    for head in HEADS:
        departures: Points = {}
        for letter, baseline in WITH_EQUAL_SDS.items():
            effects = {x: power(value, head, letter, x) - power(value, head, baseline, x) for x in PLOTTED}
            usual = mean(effects.values())
            departures |= {describe_point(letter, name): effect - usual for name, effect in effects.items()}
        says = f"the effect of unequal SDs on the power of {NAMES[head]} departs from its mean over the distributions"
        yield at_most(says, departures, limit)


@CLAIMS.add("Welch's test has more power if the group with the highest mean has a small SD", POWER)
def a_small_sd_in_the_raised_group_helps(value: Values) -> Iterator[Assertion]:
    """At any ratio of group sizes, Welch's test has more power if the group with the highest mean has the smallest SD
    than if it has the largest."""
    gains = {
        f"{LABELS[name]}, {sizes}": power(value, W, letters[1], name) - power(value, W, letters[0], name)
        for (sizes, letters), name in product(LARGER_AND_SMALLER_SD.items(), PLOTTED)
    }
    yield above(
        "Welch's test has more power if the highest mean goes with the smallest SD than with the largest", gains
    )
