"""The result in words. It holds no simulated number, and rests only on differences beyond the margins."""

from collections.abc import Sequence
from typing import NamedTuple

from reanova.cross_design.contest import Contest
from reanova.cross_design.designs import AUTHORS
from reanova.cross_design.entrants import RECOMMENDATIONS, Recommendation


class Choice(NamedTuple):
    """Which test to use for one hypothesis."""

    hypothesis: str
    advice: str
    caveat: str


class Travel(NamedTuple):
    """Whether a recommendation holds on its paper's design, and on the others."""

    hypothesis: str
    author: str
    advice: str
    holds_at_home: bool
    holds_away: bool


class Answer(NamedTuple):
    """What the page opens with, and what the main report repeats."""

    choices: Sequence[Choice]
    recommendations: Sequence[Travel]

    @property
    def tally(self) -> str:
        """How the recommendations fare, in a sentence."""
        at_home = sum(each.holds_at_home for each in self.recommendations)
        away = sum(each.holds_away for each in self.recommendations)
        return (
            f"Of the papers' {len(self.recommendations)} recommendations, {at_home} hold{'s' * (at_home == 1)} "
            f"on the paper's own design, and {away} on the other papers' designs."
        )


def either(names: Sequence[str]) -> str:
    """Names as alternatives. Semicolons part them if one has a comma."""
    separator = "; " if any("," in name for name in names) else ", "
    *first, last = names
    return f"{separator.join(first)}{separator if len(first) > 1 else ' '}or {last}" if first else last


def _choice(contest: Contest) -> Choice:
    ranking = contest.ranking()
    names = [entrant.name for entrant in ranking.leaders]
    advice = f"To compare {contest.hypothesis}, use this test: {names[0]}."
    if len(names) > 1:
        advice = f"To compare {contest.hypothesis}, use one of these tied tests: {either(names)}."
    fails_somewhere = all(standing.fails_somewhere(contest.alpha) for standing in contest.standings)
    return Choice(contest.hypothesis, advice, "No test keeps its level in every scenario." * fails_somewhere)


def recommendations_on(contest: Contest) -> list[Recommendation]:
    """Those whose tests take part in the contest."""
    return [advice for advice in RECOMMENDATIONS if advice.entrants[0].hypothesis == contest.hypothesis]


def answer(contests: Sequence[Contest]) -> Answer:
    """From the contests of all tests on all designs."""
    travels = []
    for contest in contests:
        for advice in recommendations_on(contest):
            home, away = (contest.verdict(advice, at_home).holds for at_home in (True, False))
            travels.append(Travel(contest.hypothesis, AUTHORS[advice.paper], advice.advice, home, away))
    return Answer([_choice(contest) for contest in contests], travels)
