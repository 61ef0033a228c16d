"""The result in words. It holds no simulated number, and rests only on differences beyond the margins."""

from collections.abc import Sequence
from typing import NamedTuple

from reanova.cross_design.contest import Contest
from reanova.cross_design.entrants import Entrant
from reanova.report.wording import listed

NOTABLE_POWER = 0.05
CLASSICAL = {"means": "anova_f", "variances": "bartlett"}


class Choice(NamedTuple):
    """Which test to use for one hypothesis, and what a reader should know of it."""

    advice: str
    remarks: str
    ties: str


def names(entrants: Sequence[Entrant]) -> str:
    """As in "Welch and Mehrotra"."""
    return listed([entrant.name for entrant in entrants])


def choice(contest: Contest) -> Choice:
    """Of the tied best tests, the first that a paper advises."""
    ranking = contest.ranking()
    advised = {entrant for advice in contest.recommendations for entrant in advice.entrants}
    chosen = next((x for x in ranking.shares if x in ranking.leaders and x in advised), ranking.best)
    tied = [entrant for entrant in ranking.leaders if entrant != chosen]
    standings = {standing.entrant: standing for standing in contest.standings}
    classical = next(x for x in contest.entrants if x.procedure == CLASSICAL[contest.hypothesis])

    remarks = [f"It keeps its level most often{f', tied with {names(tied)}' if tied else ''}."]
    if standings[chosen].power_lost.exceeds(NOTABLE_POWER):
        remarks.append("The price is some power.")
    if classical not in ranking.leaders:
        remarks.append(f"{classical.name} keeps its level clearly less often.")
    if contest.has_no_safe_test:
        remarks.append("No test is safe everywhere.")
    return Choice(f"To compare {contest.hypothesis}, use the {chosen.full_name}.", " ".join(remarks), names(tied))


def in_brief(contests: Sequence[Contest]) -> str:
    """Which tests to use, and how the recommendations fare away from home."""
    away = [contest.verdict(advice, at_home=False).word for contest in contests for advice in contest.recommendations]
    counts = {"in full": away.count("holds"), "in part": away.count("holds in part"), "not at all": away.count("fails")}
    tally = listed([f"{count} {degree}" for degree, count in counts.items() if count])
    sentences = [
        f"{each.advice.removesuffix('.')}{each.ties and f' (tied with {each.ties})'}." for each in map(choice, contests)
    ]
    if all(contest.has_no_safe_test for contest in contests):
        sentences.append("These keep their level most often, but no test does so everywhere.")
    sentences.append(f"On the other papers' designs, the {len(away)} recommendations hold as follows: {tally}.")
    return " ".join(sentences)
