"""The conclusions on power and consistency. Rates are proportions, and as in the paper no power is size-adjusted.

A point is the mean over a cell of Table 1, for one distribution. The raised group is the last, whose mean is higher.
"""

from collections.abc import Iterator
from itertools import product

from reanova.papers.delacre.consistency import consistency
from reanova.papers.delacre.design import HEADS, LABELS, NONNORMAL, PLOTTED, describe_point, in_cells, mean_rate
from reanova.papers.delacre.level_claims import ADVICE, EQUAL_SDS, EVERY_CELL, UNEQUAL_SDS, WELCH_AS_F, level_gains
from reanova.replication import foils
from reanova.replication.claims import Assertion, Claims, OurLimit, above, slightly_above, within
from reanova.replication.measured import Measured, Values, mean

CLAIMS = Claims()
F, W, F_STAR = HEADS
POWER, SUMMARY = "Statistical power", "Statistical power, conclusions"
VERY_SMALL, SLIGHT = OurLimit(0.025, others=(0.01, 0.05)), OurLimit(0.05, others=(0.025, 0.1))
# Each cell with unequal SDs, and the cell with the same sizes and equal SDs.
WITH_EQUAL_SDS = dict(zip("defghi", "abcabc", strict=True))
# At each size ratio, the cells in which the raised group has the larger SD and the smaller.
LARGER_AND_SMALLER_SD = [("d", "g"), ("e", "h"), ("f", "i")]
HALVED_WELCH = foils.scaled(0.5, "welch")
NO_POWER_WITH_NORMAL_DATA = foils.Foil(lambda x, true: 0.05 if "normal" in x.scenario.distributions else true(x))


def _power(value: Values, head: str, letter: str, name: str) -> Measured:
    return value(mean_rate(in_cells(letter, name, shift=1), head))


def _consistency(value: Values, head: str, letter: str, name: str) -> Measured:
    return value(consistency(in_cells(letter, name, shift=1), head))


def _leads(
    value: Values, first: str, second: str, letters: str, names: list[str] = PLOTTED
) -> tuple[str, dict[str, Measured]]:
    """The subject and cases of an assertion on how much more power the first test has."""
    leads = {describe_point(*x): _power(value, first, *x) - _power(value, second, *x) for x in product(letters, names)}
    return f"the power of the {first} less that of the {second}", leads


def _inconsistencies(
    value: Values, first: str, second: str, letters: str, names: list[str] = PLOTTED
) -> tuple[str, dict[str, Measured]]:
    """The subject and cases of an assertion on how much farther the first test is from its expected power."""
    excesses = {
        describe_point(*point): abs(_consistency(value, first, *point)) - abs(_consistency(value, second, *point))
        for point in product(letters, names)
    }
    return f"the absolute consistency of the {first} less that of the {second}", excesses


@CLAIMS.add(
    "With equal variances, Welch's test costs next to nothing", "Introduction", HALVED_WELCH, "advice", VERY_SMALL
)
def welch_matches_f_with_equal_variances(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal variances W has nearly the level and power of F: on average its level is no more than the
    paper's negligible 0.005 farther from 0.05, and its power is never more than {limit} lower."""
    subject = "the distance of the F-test from 0.05, less that of the W-test"
    yield within(subject, level_gains(value, F, EQUAL_SDS), low=-0.005).on_average()
    yield within(*_leads(value, F, W, "abc"), high=limit)


@CLAIMS.add("Welch's test loses very little power", ADVICE, foils.scaled(0.1, "welch"), "advice", VERY_SMALL)
def welch_loses_very_little_power(value: Values, limit: float) -> Iterator[Assertion]:
    """The loss of power from using W in place of F or F* is very small: at most {limit}. We leave out F where small
    groups have large SDs, since it is far too liberal there. The powers are not adjusted for the tests' levels."""
    yield within(*_leads(value, F, W, "abcdegi"), high=limit)
    yield within(*_leads(value, F_STAR, W, EVERY_CELL), high=limit)


@CLAIMS.add(
    "With unequal variances, Welch's error rates are nearer to expectation than F's", "Introduction", WELCH_AS_F
)
def welch_is_nearer_to_what_is_expected(value: Values) -> Iterator[Assertion]:
    """With unequal variances the level and the power of W are nearer to their expected values than those of F, in the
    mean over the figures."""
    subject = "the distance of the F-test from 0.05, less that of the W-test"
    yield above(subject, level_gains(value, F, UNEQUAL_SDS)).on_average()
    yield above(*_inconsistencies(value, F, W, "defghi")).on_average()


@CLAIMS.add(
    "With all assumptions met, Welch's test has slightly less power", SUMMARY, HALVED_WELCH, "headline", VERY_SMALL
)
def welch_loses_a_little_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and equal SDs, W has less power than F and F*, but by very little: at most {limit}."""
    for other in (F, F_STAR):
        yield slightly_above(*_leads(value, other, W, "abc", ["normal"]), 0, limit)


@CLAIMS.add(
    "With all assumptions met, Welch's test is slightly less consistent", SUMMARY, HALVED_WELCH, "headline", SLIGHT
)
def welch_is_less_consistent_with_normal_data(value: Values, limit: float) -> Iterator[Assertion]:
    """With normal data and equal SDs, W is on average slightly farther from its expected power than F and F*: its
    consistency is farther from zero by at most {limit}."""
    for other in (F, F_STAR):
        yield slightly_above(*_inconsistencies(value, W, other, "abc", ["normal"]), 0, limit).on_average()


@CLAIMS.add(
    "With equal SDs and non-normal data, Welch's test has more power", SUMMARY, HALVED_WELCH, "headline", SLIGHT
)
def welch_gains_with_other_shapes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal SDs and non-normal data, W generally has slightly more power than F and F*, by at most {limit}, and
    generally more than expected: at most points."""
    for other in (F, F_STAR):
        yield slightly_above(*_leads(value, W, other, "abc", NONNORMAL), 0, limit).mostly()
    consistencies = {describe_point(*point): _consistency(value, W, *point) for point in product("abc", NONNORMAL)}
    yield above("the consistency of the W-test", consistencies).mostly()


@CLAIMS.add("The power of Welch's test follows the pairing of SDs with means", SUMMARY, WELCH_AS_F, "headline")
def welch_follows_the_pairing_of_sds_with_means(value: Values) -> Iterator[Assertion]:
    """With equal sizes, W has less power than F and F* if the group with the highest mean has the largest SD, and more
    if it has the smallest."""
    for other in (F, F_STAR):
        yield above(*_leads(value, other, W, "d"))
        yield above(*_leads(value, W, other, "g"))


@CLAIMS.add("The power of Welch's test ignores the pairing of sizes with SDs", SUMMARY, WELCH_AS_F, "headline", SLIGHT)
def welch_ignores_the_pairing_of_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """The power of W does not depend on how sizes and SDs are paired: its mean in the cells e and i, which pair them
    positively, is within {limit} of that in f and h. Both pairs have the same sizes and the same SDs."""
    effects = {}
    for name in PLOTTED:
        positive, negative = (mean(_power(value, W, x, name) for x in letters) for letters in ("ei", "fh"))
        effects[LABELS[name]] = positive - negative
    yield within("the power of the W-test under positive pairing, less that under negative", effects, -limit, limit)


@CLAIMS.add("For two groups, Welch's and Brown-Forsythe's tests are one", "Mathematical differences", WELCH_AS_F)
def w_and_f_star_coincide_for_two_groups(value: Values) -> Iterator[Assertion]:
    """With two groups W and F* are the same test, so they have the same level and power. This is an identity."""
    differences = {}
    for name, (shift, measure) in product(PLOTTED, enumerate(("level", "power"))):
        welch, f_star = (value(mean_rate(in_cells(EVERY_CELL, name, shift, k=2), head)) for head in (W, F_STAR))
        differences[f"{measure}, {LABELS[name]}"] = welch - f_star
    yield within("the rate of the W-test less that of the F*-test", differences, 0, 0)


@CLAIMS.add(
    "With equal sizes, F and Brown-Forsythe have the same power",
    POWER,
    foils.scaled(0.5, "anova_f"),
    limit=OurLimit(0.01, others=(0.025, 0.005)),
)
def f_and_f_star_match_with_equal_sizes(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes and unequal SDs, F and F* are equally powerful: within {limit} of each other."""
    yield within(*_leads(value, F, F_STAR, "dg"), -limit, limit)


@CLAIMS.add("The consistency of Welch's test follows the pairing of SDs with means", POWER, HALVED_WELCH, limit=SLIGHT)
def consistency_of_welch_follows_that_pairing(value: Values, limit: float) -> Iterator[Assertion]:
    """With equal sizes, W is slightly less consistent than F and F* if the group with the highest mean has the largest
    SD (Figure 10), and slightly more if it has the smallest (Figure 11): in each figure's mean, by at most {limit}."""
    for other in (F, F_STAR):
        yield slightly_above(*_inconsistencies(value, W, other, "d"), 0, limit).on_average()
        yield slightly_above(*_inconsistencies(value, other, W, "g"), 0, limit).on_average()


@CLAIMS.add(
    "The pairing of sizes with SDs decides between F and Brown-Forsythe",
    POWER,
    foils.exchanged("anova_f", "brown_forsythe_means"),
)
def f_against_f_star_follows_the_pairing(value: Values) -> Iterator[Assertion]:
    """F always has more power than F* if small groups have large SDs, and always less if large groups have them."""
    yield above(*_leads(value, F, F_STAR, "fh"))
    yield above(*_leads(value, F_STAR, F, "ei"))


@CLAIMS.add("Unequal SDs affect power alike for every shape", POWER, NO_POWER_WITH_NORMAL_DATA, limit=SLIGHT)
def unequal_sds_act_alike_for_every_shape(value: Values, limit: float) -> Iterator[Assertion]:
    """For all tests, the effect of unequal SDs on power is about the same whatever the distribution: the change from
    equal SDs is within {limit} of its mean over the distributions."""
    for head, (letter, baseline) in product(HEADS, WITH_EQUAL_SDS.items()):
        effects = {name: _power(value, head, letter, name) - _power(value, head, baseline, name) for name in PLOTTED}
        usual = mean(effects.values())
        departures = {describe_point(letter, name): effect - usual for name, effect in effects.items()}
        yield within(f"the effect on the {head}, less its mean over the distributions", departures, -limit, limit)


@CLAIMS.add("A small SD in the group with the highest mean always helps", POWER, foils.inverted())
def a_small_sd_in_the_raised_group_helps(value: Values) -> Iterator[Assertion]:
    """If the group with the highest mean has the smaller SD, W has more power than if it has the larger. And it is a
    constant observation that all three tests are then more consistent, at any ratio of sizes."""
    for larger, smaller in LARGER_AND_SMALLER_SD:
        gains = {LABELS[x]: _power(value, W, smaller, x) - _power(value, W, larger, x) for x in PLOTTED}
        yield above(f"the power of the W-test in cell {smaller}, less that in {larger}", gains)
        for head in HEADS:
            falls = {
                LABELS[name]: abs(_consistency(value, head, larger, name))
                - abs(_consistency(value, head, smaller, name))
                for name in PLOTTED
            }
            yield above(f"the absolute consistency of the {head} in cell {larger}, less that in {smaller}", falls)
