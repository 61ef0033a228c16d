"""Tests against designs: all of ours as a paper of its own, or those that a study lists."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reanova.cross_design import KEY
from reanova.cross_design.answer import in_brief
from reanova.cross_design.contest import Contest
from reanova.cross_design.designs import DESIGNS, part_of, scenarios_of
from reanova.cross_design.entrants import ENTRANTS, Entrant
from reanova.procedures.catalogue import Hypothesis
from reanova.procedures.keys import hypothesis_of
from reanova.rates import Rates, RunSize
from reanova.replication.paper import Paper
from reanova.simulation.scenarios import Outcome, Threshold

REPLICATIONS = 20_000
HYPOTHESES: tuple[Hypothesis, ...] = ("means", "variances")


class Comparison(NamedTuple):
    """Which tests are set against which papers' designs."""

    designs: Sequence[str]
    entrants: Sequence[Entrant]
    alphas: Sequence[float] = (0.05,)

    def contests(self, rates: Rates) -> list[Contest]:
        """One for each alpha and each hypothesis that has tests."""
        fields = [[x for x in self.entrants if x.hypothesis == hypothesis] for hypothesis in HYPOTHESES]
        return [Contest(self.designs, field, rates, alpha) for alpha in self.alphas for field in fields if field]


EVERYTHING = Comparison(tuple(DESIGNS), ENTRANTS)


def entrants_of(procedures: Sequence[str], threshold: Threshold) -> list[Entrant]:
    """A user's function is taken to test what all the listed procedures test. Failing that, it is shown under both."""
    listed = [hypothesis for hypothesis in HYPOTHESES if hypothesis in map(hypothesis_of, procedures)]
    entrants = []
    for key in procedures:
        known = hypothesis_of(key)
        possible = [known] if known else listed or list(HYPOTHESES)
        entrants += [Entrant(key, each, threshold, has_one_hypothesis=len(possible) == 1) for each in possible]
    return entrants


def as_paper() -> Paper:
    """Every test on every design."""
    batches: dict[Outcome, str] = {}
    for design in DESIGNS:
        for setting in scenarios_of(design):
            part = part_of(design, setting)
            for entrant in ENTRANTS:
                batches.setdefault(entrant.outcome(setting), _batch_name(design, part, entrant))
    return Paper(
        key=KEY,
        name="The cross-design comparison",
        reference="",
        run=RunSize(REPLICATIONS),
        in_percent=True,
        tables=[],
        batch_of=batches.__getitem__,
        unprinted=list(batches),
        scenario_rows=_rate_rows,
        in_brief=lambda rates: in_brief(EVERYTHING.contests(rates)),
        usual_replications=REPLICATIONS,
    )


def _batch_name(design: str, part: str, entrant: Entrant) -> str:
    """The Noguchi-Gel tests run apart, since their null samples leave room for few blocks side by side."""
    if not entrant.procedure.endswith("noguchi_gel"):
        return part
    return "noguchi_gel_delacre" if design == "delacre" else "noguchi_gel"


def _rate_rows(rates: Rates) -> Iterator[dict[str, object]]:
    for design in DESIGNS:
        for setting in scenarios_of(design):
            labels = {"design": design, **setting.labels()}
            for entrant in ENTRANTS:
                test = {"procedure": entrant.procedure, "critical_values": entrant.threshold}
                yield {**labels, **test, **rates.columns(entrant.outcome(setting))}
