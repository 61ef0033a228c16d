"""The conclusions. Rates are proportions; a point is the mean over the scenarios of some cells of Table 1."""

from collections.abc import Iterable, Iterator
from itertools import product

from reanova.papers.delacre.consistency import consistency
from reanova.papers.delacre.design import (
    CONDITIONS,
    HEADS,
    NULL_GROUP_COUNTS,
    PLOTTED,
    SKEWED,
    Condition,
    Setting,
    in_cells,
    mean_rate,
)
from reanova.replication.checks import Check, Claims, Values, at_least, largest, mean, smallest

CLAIMS = Claims()
F, W, F_STAR = HEADS
NONNORMAL = [name for name in PLOTTED if name != "normal"]
DESIGN, LEVEL, POWER, ADVICE = (
    "Monte Carlo simulations",
    "Type I error rate",
    "Statistical power",
    "Recommendations",
)
TOLERANCE = 0.001


def _level(value: Values, head: str, letters: str, name: str, k: int = 3) -> float:
    return value(mean_rate(in_cells(letters, name, k=k), head))


def _error(value: Values, head: str, letters: str, name: str) -> float:
    return abs(_level(value, head, letters, name) - 0.05)


def _power(value: Values, head: str, letter: str, name: str) -> float:
    return value(mean_rate(in_cells(letter, name, shift=1), head))


def _consistency(value: Values, head: str, letter: str, name: str) -> float:
    return value(consistency(in_cells(letter, name, shift=1), head))


def _closest(
    value: Values, head: str, others: tuple[str, ...], cells: Iterable[str], names: list[str]
) -> Iterator[Check]:
    for letters, name in product(cells, names):
        rest = smallest(_error(value, other, letters, name) for other in others)
        yield at_least(
            f"error of {' and '.join(others)} against {head}, cells {letters}, {name}",
            rest,
            _error(value, head, letters, name),
        )


def _more_powerful(value: Values, pairs: Iterable[tuple[str, str]], letters: str, names: list[str]) -> Iterator[Check]:
    for pair, letter, name in product(pairs, letters, names):
        yield at_least(
            f"{' against '.join(pair)}, cell {letter}, {name}",
            *(_power(value, head, letter, name) for head in pair),
        )


@CLAIMS.add("Mathematical differences", tolerance=1e-5)
def w_and_f_star_coincide_for_two_groups(value: Values) -> Iterator[Check]:
    """With two groups W and F* are the same test."""
    for name, shift in product(PLOTTED, (0, 1)):
        welch, f_star = (value(mean_rate(in_cells("abcdefghi", name, shift, k=2), head)) for head in (W, F_STAR))
        yield Check(f"difference in {'power' if shift else 'level'}, {name}", welch - f_star, 0, 0)


@CLAIMS.add(DESIGN, tolerance=TOLERANCE)
def more_groups_are_more_liberal(value: Values) -> Iterator[Check]:
    """Every test is on average more liberal with five groups than with two."""
    for head, name in product(HEADS, PLOTTED):
        yield at_least(f"{head}, {name}", *(_level(value, head, "abcdefghi", name, k) for k in (5, 2)))


@CLAIMS.add(DESIGN, tolerance=TOLERANCE)
def large_samples_cure_shape_not_variances(value: Values) -> Iterator[Check]:
    """From n = 20 to 100 the effect of shape shrinks, while F stays liberal under negative pairing."""
    for head, name in product(HEADS, NONNORMAL):
        errors = (abs(value(mean_rate([Setting(name, 3, Condition(n, 1, 2))], head)) - 0.05) for n in (20, 100))
        yield at_least(f"error of {head} at n = 20 against 100, {name}", *errors)
    for name in PLOTTED:
        yield Check(
            f"F at n = 100, {name}",
            value(mean_rate([Setting(name, 3, Condition(100, 0.5, 4))], F)),
            low=0.075,
        )


@CLAIMS.add(LEVEL, tolerance=TOLERANCE)
def equal_sds_leave_all_tests_robust(value: Values) -> Iterator[Check]:
    """With equal SDs, F and F* stay within 0.045 to 0.055, and W within 0.025 to 0.075."""
    for head, letters, name in product(HEADS, ("a", "bc"), PLOTTED):
        limits = (0.025, 0.075) if head == W else (0.045, 0.055)
        yield Check(f"{head}, cells {letters}, {name}", _level(value, head, letters, name), *limits)


@CLAIMS.add(LEVEL, tolerance=TOLERANCE)
def shape_tilts_welch(value: Values) -> Iterator[Check]:
    """With equal SDs, W is a little liberal under skew and a little conservative under very heavy tails."""
    for letters, name in product(("a", "bc"), [*SKEWED, "mixed_normal"]):
        yield Check(
            f"cells {letters}, {name}",
            _level(value, W, letters, name),
            *((0.05, 1) if name in SKEWED else (0, 0.05)),
        )


@CLAIMS.add(LEVEL, tolerance=TOLERANCE)
def welch_is_nearest_in_figures_4_and_5(value: Values) -> Iterator[Check]:
    """With unequal SDs and equal sizes or positive pairing, W is nearest to 0.05; under positive pairing F lies
    near Bradley's lower limit (0.02 to 0.035)."""
    yield from _closest(value, W, (F, F_STAR), ("dg", "ei"), PLOTTED)
    yield from (Check(f"F, cells ei, {name}", _level(value, F, "ei", name), 0.02, 0.035) for name in PLOTTED)


@CLAIMS.add(LEVEL)
def f_is_far_too_liberal_under_negative_pairing(value: Values) -> Iterator[Check]:
    """Under negative pairing the Type I error of F passes 0.1."""
    return (Check(name, _level(value, F, "fh", name), low=0.1) for name in PLOTTED)


@CLAIMS.add(LEVEL, tolerance=TOLERANCE)
def f_star_is_nearer_under_negative_pairing(value: Values) -> Iterator[Check]:
    """Under negative pairing F* is slightly nearer to 0.05 than W."""
    return _closest(value, F_STAR, (W,), ["fh"], PLOTTED)


@CLAIMS.add(LEVEL, tolerance=TOLERANCE)
def welch_controls_best_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data and unequal SDs, W controls the level better than F and F*."""
    return _closest(value, W, (F, F_STAR), ("dg", "ei", "fh"), ["normal"])


@CLAIMS.add(LEVEL)
def welch_generally_controls_best(value: Values) -> Iterator[Check]:
    """That generally remains true without normality: at more than half of the points."""
    margins = [check.value for check in _closest(value, W, (F, F_STAR), ("dg", "ei", "fh"), NONNORMAL)]
    yield Check("share of points", mean(margin > 0 for margin in margins), low=0.5)


@CLAIMS.add(POWER, tolerance=TOLERANCE)
def welch_loses_a_little_with_normal_data(value: Values) -> Iterator[Check]:
    """With normal data and equal SDs, W has slightly less power than F and F*."""
    return _more_powerful(value, [(F, W), (F_STAR, W)], "abc", ["normal"])


@CLAIMS.add(POWER, tolerance=TOLERANCE)
def welch_gains_with_other_shapes(value: Values) -> Iterator[Check]:
    """With other distributions and equal SDs, W has more power than F and F*, and more than expected."""
    yield from _more_powerful(value, [(W, F), (W, F_STAR)], "abc", NONNORMAL)
    for letter, name in product("abc", NONNORMAL):
        yield Check(f"consistency of W, cell {letter}, {name}", _consistency(value, W, letter, name), low=0)


@CLAIMS.add(POWER, tolerance=0.01)
def f_and_f_star_match_with_equal_sizes(value: Values) -> Iterator[Check]:
    """With equal sizes and unequal SDs, F and F* have the same power."""
    for letter, name in product("dg", PLOTTED):
        yield Check(
            f"cell {letter}, {name}",
            _power(value, F, letter, name) - _power(value, F_STAR, letter, name),
            0,
            0,
        )


@CLAIMS.add(POWER, tolerance=TOLERANCE)
def welch_follows_the_pairing_of_sds_with_means(value: Values) -> Iterator[Check]:
    """With equal sizes W has less power than both others if the raised group has the largest SD, and more if it
    has the smallest."""
    yield from _more_powerful(value, [(F, W), (F_STAR, W)], "d", PLOTTED)
    yield from _more_powerful(value, [(W, F), (W, F_STAR)], "g", PLOTTED)


@CLAIMS.add(POWER, tolerance=0.005)
def consistency_of_welch_follows_that_pairing(value: Values) -> Iterator[Check]:
    """There W is also less consistent than both others in the first case, and more consistent in the second."""
    for name, other, letter in product(PLOTTED, (F, F_STAR), "dg"):
        pair = (W, other) if letter == "d" else (other, W)
        distances = (abs(_consistency(value, head, letter, name)) for head in pair)
        yield at_least(f"|consistency| of {' against '.join(pair)}, cell {letter}, {name}", *distances)


@CLAIMS.add(POWER, tolerance=TOLERANCE)
def f_against_f_star_follows_the_pairing(value: Values) -> Iterator[Check]:
    """F has more power than F* when sizes and SDs are paired negatively, and less when positively."""
    yield from _more_powerful(value, [(F, F_STAR)], "fh", PLOTTED)
    yield from _more_powerful(value, [(F_STAR, F)], "ei", PLOTTED)


@CLAIMS.add(POWER, tolerance=0.005)
def a_small_sd_in_the_raised_group_helps(value: Values) -> Iterator[Check]:
    """At any size ratio, W has more power and every test is more consistent when the raised group has the smaller
    SD."""
    for (large, small), name in product([("d", "g"), ("e", "h"), ("f", "i")], PLOTTED):
        yield at_least(
            f"power of W, cell {small} against {large}, {name}",
            *(_power(value, W, x, name) for x in (small, large)),
        )
        for head in HEADS:
            distances = (abs(_consistency(value, head, letter, name)) for letter in (large, small))
            yield at_least(f"|consistency| of {head}, cell {large} against {small}, {name}", *distances)


@CLAIMS.add(ADVICE, tolerance=TOLERANCE)
def balance_helps_welch(value: Values) -> Iterator[Check]:
    """W controls its Type I error slightly better in balanced designs."""
    for name in PLOTTED:
        unbalanced, balanced = (
            mean(_error(value, W, x, name) for x in cells) for cells in (("bc", "ei", "fh"), ("a", "dg"))
        )
        yield at_least(f"mean error, unbalanced against balanced, {name}", unbalanced, balanced)


@CLAIMS.add(ADVICE, tolerance=TOLERANCE)
def sizes_that_welch_needs_under_skew(value: Values) -> Iterator[Check]:
    """Under skew W passes 0.075 in some scenario with 20 per group (from three groups on), and in none with 50 (up
    to four groups) or 100 (five)."""
    for k in NULL_GROUP_COUNTS[1:]:
        for n, limits in {20: (0.075, 1), 100 if k == 5 else 50: (0, 0.075)}.items():
            settings = (Setting(name, k, x) for name in SKEWED for x in CONDITIONS if x.first_size == n)
            yield Check(
                f"highest level, k = {k}, n = {n}",
                largest(value(mean_rate([x], W)) for x in settings),
                *limits,
            )


CLAIMS.add_untestable(
    "tests_of_variances_often_miss",
    ADVICE,
    "Tests of the assumption of equal variances often fail to detect a difference.",
    "the paper simulates no test of variances",
)
