"""Tests against designs: all of ours as a paper of its own, or those that a study lists."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from reanova.papers.terms.paper import Paper
from reanova.procedures.catalogue import Hypothesis
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, Scenario, Threshold
from reanova.toolkit.cross_design import KEY
from reanova.toolkit.cross_design.answer import summarise
from reanova.toolkit.cross_design.check import CHECKED
from reanova.toolkit.cross_design.contest import Contest
from reanova.toolkit.cross_design.designs import all_designs, part_of, scenarios_of
from reanova.toolkit.cross_design.entrants import SIZE_ADJUSTED, Entrant, all_entrants, entrant_of
from reanova.toolkit.cross_design.fresh import fresh_nulls
from reanova.toolkit.cross_design.power import Powers, adjusted_alternatives, alternatives

REPLICATIONS = 20_000
HYPOTHESES: tuple[Hypothesis, ...] = ("means", "variances")


@dataclass(frozen=True)
class Comparison:
    """The tests that a study sets against the designs of some papers."""

    designs: Sequence[str]
    entrants: Sequence[Entrant]
    alphas: Sequence[float] = (0.05,)

    def contests(self, rates: Rates) -> list[Contest]:
        """Return a contest for each alpha and each hypothesis that has tests and null scenarios."""
        contests = (
            Contest(self.designs, [x.unadjusted for x in tests], rates, alpha)
            for alpha, tests in self._tests_by_alpha()
        )
        return [contest for contest in contests if contest.null_count()]

    def powers(self, rates: Rates) -> list[Powers]:
        """Return the power of the tests, for each alpha and each hypothesis that has tests."""
        return [
            Powers(tests, {key: alternatives(key, tests[0].hypothesis) for key in self.designs}, rates, alpha)
            for alpha, tests in self._tests_by_alpha()
        ]

    def _tests_by_alpha(self) -> Iterator[tuple[float, list[Entrant]]]:
        for alpha, hypothesis in product(self.alphas, HYPOTHESES):
            if tests := [x for x in self.entrants if x.hypothesis == hypothesis]:
                yield alpha, tests


class _FullComparison(Comparison):
    """Every test on every design, with size-adjusted power. It imports the papers only once it is used."""

    def contests(self, rates: Rates) -> list[Contest]:
        return Comparison(all_designs(), all_entrants()).contests(rates)

    def powers(self, rates: Rates) -> list[Powers]:
        return [Powers(SIZE_ADJUSTED[x], adjusted_alternatives(x), rates) for x in HYPOTHESES]


EVERYTHING = _FullComparison(designs=(), entrants=())


def entrants_of(
    hypotheses: Mapping[str, Hypothesis | None], names: Mapping[str, str], threshold: Threshold
) -> list[Entrant]:
    """Make the entrants of a study. A function whose hypothesis is unknown is shown under both."""
    return [
        Entrant(key, each, threshold, has_one_hypothesis=bool(known), label="" if names[key] == key else names[key])
        for key, known in hypotheses.items()
        for each in ([known] if known else HYPOTHESES)
    ]


def as_paper() -> Paper:
    """Describe the run of every test on every design as a paper, so that the workflow can simulate it."""
    batches: dict[Outcome, str] = {}
    entrants = all_entrants()
    for design in all_designs():
        names = {}
        for setting in scenarios_of(design):
            part = part_of(design, setting)
            if part not in names:
                names[part] = [_batch_name(design, part, entrant) for entrant in entrants]
            for entrant, name in zip(entrants, names[part]):
                batches.setdefault(entrant.outcome(setting), name)
    for _, setting, entrant in _size_adjusted():
        batches.setdefault(entrant.outcome(setting), f"size_adjusted_{entrant.hypothesis}")
    for setting, entrant in _fresh():
        batches.setdefault(entrant.outcome(setting), "fresh")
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
        own_summary=summarise,
        usual_replications=REPLICATIONS,
    )


def _batch_name(design: str, part: str, entrant: Entrant) -> str:
    """Name the simulation job of a test on one part of a design.

    The Noguchi-Gel tests run apart, since their null samples leave room for few blocks side by side. The designs share
    that job, except for one that is large enough to be split.
    """
    if not entrant.procedure.endswith("noguchi_gel"):
        return part
    return "noguchi_gel" if part == design else f"noguchi_gel_{design}"


def _size_adjusted() -> Iterator[tuple[str, Scenario, Entrant]]:
    for hypothesis in HYPOTHESES:
        for design, scenarios in adjusted_alternatives(hypothesis).items():
            yield from product([design], scenarios, SIZE_ADJUSTED[hypothesis])


def _fresh() -> Iterator[tuple[Scenario, Entrant]]:
    for hypothesis in HYPOTHESES:
        yield from product(fresh_nulls(hypothesis), map(entrant_of, CHECKED[hypothesis]))


def _test_and_rate(setting: Scenario, entrant: Entrant, rates: Rates) -> dict[str, object]:
    test = {"procedure": entrant.procedure, "critical_values": entrant.threshold}
    return {**test, **rates.columns(entrant.outcome(setting))}


def _rate_rows(rates: Rates) -> Iterator[dict[str, object]]:
    entrants = all_entrants()
    for design in all_designs():
        for setting in scenarios_of(design):
            labels = {"design": design, **setting.labels()}
            yield from ({**labels, **_test_and_rate(setting, entrant, rates)} for entrant in entrants)
    for design, setting, entrant in _size_adjusted():
        yield {"design": design, **setting.labels(), **_test_and_rate(setting, entrant, rates)}


def fresh_rows(rates: Rates) -> list[dict[str, object]]:
    """List the Type I error rates of the checked tests on the fresh designs."""
    return [{**setting.labels(), **_test_and_rate(setting, entrant, rates)} for setting, entrant in _fresh()]
