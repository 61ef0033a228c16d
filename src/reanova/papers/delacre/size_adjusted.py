"""Our extension: the paper's comparisons of power, repeated with every test held to a Type I error rate of 5%.

It covers the conditions in which the tests' levels differ most. These are unequal SDs, for which we take three normal
groups, and equal SDs with the most skewed configuration at the smallest equal sizes. The scenarios with 100 per
group are left out, since they take the longest to simulate.
"""

from reanova.papers.delacre.design import F_STAR, FIRST_SD, FIRST_SIZES, HEADS, Condition, F, Setting, W, in_cells
from reanova.papers.terms.measured import Values, mean
from reanova.papers.terms.quantities import MeanRate, rate
from reanova.papers.terms.summary import Evidence
from reanova.simulation.scenarios import Outcome

UNEQUAL_SDS = {
    letter: [x for x in in_cells(letter, "normal", shift=1) if x.condition.first_size <= 50] for letter in "defghi"
}
MOST_SKEWED = [Setting("chi_square_left_skewed", 3, Condition(FIRST_SIZES[0], 1, FIRST_SD), shift=1)]
NORMAL_DATA = (
    "We held each test to a Type I error rate of 5% with simulated critical values, in the scenarios with three normal "
    "groups of which the first two have 20 to 50 observations."
)


def _adjusted(setting: Setting, head: str) -> Outcome:
    return setting.outcome(head)._replace(threshold="size_adjusted")


OUTCOMES = [_adjusted(x, head) for settings in (*UNEQUAL_SDS.values(), MOST_SKEWED) for x in settings for head in HEADS]


def powers(settings: list[Setting], head: str) -> tuple[MeanRate, MeanRate]:
    """Give a test's mean power in these scenarios, unadjusted and size-adjusted."""
    return rate(*(x.outcome(head) for x in settings)), rate(*(_adjusted(x, head) for x in settings))


def _leads(value: Values, first: str, second: str, settings: list[Setting]) -> tuple[float, float]:
    """Find how many points more power the first test has, unadjusted and size-adjusted."""
    raw, adjusted = (
        100 * (value(x) - value(y)).value for x, y in zip(powers(settings, first), powers(settings, second))
    )
    return raw, adjusted


def largest_leads(value: Values, first: str, second: str, letters: str) -> tuple[float, float]:
    """Find the first test's largest lead in any of these cells, in points, unadjusted and size-adjusted."""
    raw, adjusted = zip(*(_leads(value, first, second, UNEQUAL_SDS[letter]) for letter in letters))
    return max(raw), max(adjusted)


def _change(leads: tuple[float, float]) -> str:
    return "from {:z.1f} to {:z.1f} points".format(*leads).replace("-", "−")


def losses_and_gains(evidence: Evidence) -> str:
    """Say what size adjustment does to the largest losses and gains of Welch's test."""
    loss, loss_to_f = (largest_leads(evidence.ours, head, W, "def") for head in (F_STAR, F))
    gain, gain_on_f = (largest_leads(evidence.ours, W, head, "ghi") for head in (F_STAR, F))
    return (
        f"{NORMAL_DATA} The largest loss of Welch's test to the Brown-Forsythe test of means then goes "
        f"{_change(loss)}, and its largest gain {_change(gain)}. Against the F-test, with no condition left out, the "
        f"largest loss goes {_change(loss_to_f)}, and the largest gain {_change(gain_on_f)}."
    )


def with_equal_sizes(evidence: Evidence) -> str:
    """Say what size adjustment does to the loss and the gain of Welch's test with equal group sizes."""
    loss, gain = largest_leads(evidence.ours, F_STAR, W, "d"), largest_leads(evidence.ours, W, F_STAR, "g")
    return (
        f"{NORMAL_DATA} The loss of Welch's test to the Brown-Forsythe test of means then goes {_change(loss)}, and "
        f"its gain {_change(gain)}. With equal sizes the F-test has the same statistic as the Brown-Forsythe test, and "
        "so the same size-adjusted power."
    )


def f_against_f_star(evidence: Evidence) -> str:
    """Say how much of the difference in power between the F-test and the Brown-Forsythe test of means is one of
    level."""
    of_f, of_f_star = largest_leads(evidence.ours, F, F_STAR, "fh"), largest_leads(evidence.ours, F_STAR, F, "ei")
    return (
        f"{NORMAL_DATA} The largest lead of the F-test then goes {_change(of_f)}, and that of the Brown-Forsythe test "
        f"of means {_change(of_f_star)}."
    )


def effect_of_pairing_on_f(evidence: Evidence) -> str:
    """Say how much of the effect of pairing on the power of the F-test is one of level."""

    def mean_power(letters: str, is_adjusted: bool) -> float:
        return 100 * mean(evidence.ours(powers(UNEQUAL_SDS[x], F)[is_adjusted]) for x in letters).value

    raw, adjusted = (mean_power("fh", x) - mean_power("ei", x) for x in (False, True))
    return (
        f"{NORMAL_DATA} What the F-test gains from large SDs in the small groups then goes {_change((raw, adjusted))}."
    )


def with_skewed_data(evidence: Evidence) -> str:
    """Say how much of the gain of Welch's test with skewed data and equal SDs is one of level."""
    on_f, on_f_star = (_leads(evidence.ours, W, head, MOST_SKEWED) for head in (F, F_STAR))
    return (
        "We held each test to a Type I error rate of 5% in one scenario in which Welch's test is liberal: three groups "
        f"of {FIRST_SIZES[0]}, two chi-square and one left-skewed. The lead of Welch's test over the F-test then goes "
        f"{_change(on_f)}, and that over the Brown-Forsythe test of means {_change(on_f_star)}."
    )
