"""The advice with its numbers: how each advised test did on the papers' designs and on fresh ones, in words."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from reanova.papers.terms.summary import Exhibit, PaperSummary
from reanova.report.wording import listed
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.advice.candidates import TOLERATED
from reanova.toolkit.cross_design.contest import NEAR_BEST, Contest
from reanova.toolkit.cross_design.designs import all_designs, author_of, scenarios_of
from reanova.toolkit.cross_design.entrants import entrant_of
from reanova.toolkit.cross_design.fresh import COUNT, MOST_SKEWED, fresh_nulls
from reanova.toolkit.cross_design.power import Powers
from reanova.toolkit.cross_design.rule import SITUATIONS, Situation

ALPHA = 0.05
TOO_HIGH, TOO_LOW = TOLERATED * ALPHA + 1e-9, ALPHA / 2 - 1e-9
NO_DIFFERENCE = 0.0005  # in power


class Record(NamedTuple):
    """The Type I error rates of an advised test in the null scenarios of its situation."""

    levels: Mapping[Scenario, float]
    other_too_high: int  # the scenarios in which the other advised test is too liberal
    without_remedy: int  # those in which both are

    @property
    def highest(self) -> float:
        return max(self.levels.values())

    @property
    def worst_case(self) -> Scenario:
        return max(self.levels, key=self.levels.__getitem__)

    @property
    def too_high(self) -> int:
        return sum(level > TOO_HIGH for level in self.levels.values())

    @property
    def too_low(self) -> int:
        return sum(level < TOO_LOW for level in self.levels.values())


class Advice(NamedTuple):
    """One situation, with the evidence for its test."""

    situation: Situation
    on_papers: Record
    on_fresh: Record
    cost: str


def advise_each(rates: Rates, powers: Sequence[Powers]) -> list[Advice]:
    """Measure the advised test of every situation."""
    scenarios = list(dict.fromkeys(setting for design in all_designs() for setting in scenarios_of(design)))
    found = []
    for situation in SITUATIONS:
        hypothesis = situation.hypothesis
        nulls = [setting for setting in scenarios if setting.is_null_for(hypothesis)]
        power = next(each for each in powers if each.entrants[0].hypothesis == hypothesis)
        records = (_record(situation, each, rates) for each in (nulls, fresh_nulls(hypothesis)))
        found.append(Advice(situation, next(records), next(records), _cost(situation, power)))
    return found


def _record(situation: Situation, nulls: Sequence[Scenario], rates: Rates) -> Record:
    advised, other = entrant_of(situation.advised), entrant_of(situation.other)
    levels = {setting: rates.rate(advised.outcome(setting)) for setting in nulls if situation.applies(setting)}
    other_too_high = [setting for setting in levels if rates.rate(other.outcome(setting)) > TOO_HIGH]
    return Record(levels, len(other_too_high), sum(levels[setting] > TOO_HIGH for setting in other_too_high))


def _cost(situation: Situation, powers: Powers) -> str:
    mean, most = powers.shortfall(situation.advised.key, situation.other.key, situation.applies)
    other = situation.other.name.removesuffix(" with a simulated p-value")
    if max(abs(mean), most) < NO_DIFFERENCE:
        return f"The same as {other}"
    direction = "less" if mean > 0 else "more"
    return f"{100 * abs(mean):.1f} points {direction} than {other} on average; at worst {100 * most:.0f} less"


def summarise(advice: Sequence[Advice], contests: Sequence[Contest]) -> PaperSummary:
    """Give the advice as the page, the first page and the README all show it."""
    tables = [
        Exhibit(
            f"To compare {hypothesis}",
            "",
            ["Your data", "Use", "Call", "Highest Type I error rate", "Power"],
            [_row(each) for each in advice if each.situation.hypothesis == hypothesis],
        )
        for hypothesis in ("means", "variances")
    ]
    return PaperSummary(
        about=_rule_in_words(), numbers=_check(advice), advice=_recommendations(contests), tables=tables
    )


def _row(advice: Advice) -> list[str]:
    advised, records = advice.situation.advised, (advice.on_papers, advice.on_fresh)
    too_high, tried = sum(x.too_high for x in records), sum(len(x.levels) for x in records)
    share = f"{too_high or 'none'} of {tried:,} designs"
    level = f"{max(x.highest for x in records):.1%}; above {TOLERATED * ALPHA:.1%} in {share}"
    return [advice.situation.label, advised.name.removeprefix("the "), advised.call, level, advice.cost]


def _rule_in_words() -> str:
    return (
        "Choose by what you know of this kind of measurement before you see the data, and not by the sample's own "
        "variances or skewness; if you know nothing, the shape is unknown. "
        f"Rates are at a nominal 5%, and above {TOLERATED * ALPHA:.1%} a test is too liberal. "
        "Power is compared at equal Type I error rates, in percentage points. Mehrotra's test is an ANOVA for unequal "
        "variances, and the Noguchi-Gel test is a refined Levene test. In a call, groups is a list of your samples."
    )


def _check(advice: Sequence[Advice]) -> str:
    of_means = [each for each in advice if each.situation.hypothesis == "means"]
    missed = [x for each in of_means for x, level in each.on_fresh.levels.items() if level > TOO_HIGH]
    weakest = max(of_means, key=lambda each: each.on_fresh.too_high / len(each.on_fresh.levels))
    is_beaten = weakest.on_fresh.other_too_high < weakest.on_fresh.too_high
    second_thought = f"We keep the rule as it was checked, but {weakest.situation.other.name} is the safer there. "
    one_shape, several = (each.on_fresh for each in advice if each.situation.hypothesis == "variances")
    return (
        f"We chose this rule after seeing the rates on the papers' designs, so we checked it on {COUNT} fresh random "
        f"designs, with other shapes and up to 20 groups; the tables count both kinds. The advised test of means was "
        f"too liberal in {len(missed)} of the fresh designs, of which "
        f"{sum(MOST_SKEWED in x.distributions for x in missed)} have very skewed (lognormal) data. It did worst in the "
        f"row “{weakest.situation.label}”: too liberal in {weakest.on_fresh.too_high} of "
        f"{len(weakest.on_fresh.levels)}, against {weakest.on_fresh.other_too_high} for "
        f"{weakest.situation.other.name}. {second_thought if is_beaten else ''}"
        "With strong skew and unequal variances no test of means is safe: over both kinds of design, there are "
        f"{sum(x.on_papers.without_remedy + x.on_fresh.without_remedy for x in of_means)} in which Welch's and "
        "Mehrotra's test both fail. The advice for variances assumes a common shape, and was then too liberal in "
        f"{one_shape.too_high or 'none'} of {len(one_shape.levels)} fresh designs. Where shapes differ no test of "
        f"variances is safe: O'Brien's was too liberal in {several.too_high} of {len(several.levels)}."
    )


def _recommendations(contests: Sequence[Contest]) -> str:
    """Say how the papers' recommendations fare on each other's designs, naming those that are behind."""
    words = [
        (f"{author_of(paper)}'s ({advice.advice})", contest.verdict(paper, advice, at_home=False).word)
        for contest in contests
        for paper, advice in contest.recommendations
    ]
    behind = [f"{name} is {word}" for name, word in words if word != NEAR_BEST]
    text = (
        f"On the other papers' designs, {len(words) - len(behind)} of the {len(words)} recommendations that the papers "
        f"make are {NEAR_BEST} at keeping their level"
    )
    return f"{text}; {listed(behind)}." if behind else f"{text}."
