"""All that the workflow needs to know of a paper, or of a study in the same terms."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from reanova.papers.terms.claims import Claim
from reanova.papers.terms.contribution import Contribution
from reanova.papers.terms.figures import Figure
from reanova.papers.terms.summary import Evidence, PaperSummary
from reanova.papers.terms.tables import Table
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome

FEWEST_DEFAULT_REPLICATIONS = 100_000


class Outline(NamedTuple):
    """The study in brief, after Morris, White and Crowther (2019)."""

    aims: str
    design: str
    methods: str
    measures: str


@dataclass(frozen=True)
class Paper:
    """A paper's tables, figures and conclusions, and the simulations that they need."""

    key: str
    name: str
    reference: str
    run: RunSize  # behind each printed rate
    in_percent: bool
    tables: Sequence[Table]  # also the numbers in the prose, and the points of a figure where they are known
    # The simulation job of an outcome. Outcomes that can share draws belong together.
    batch_of: Callable[[Outcome], str]
    doi: str = ""
    outline: Outline | None = None
    summary: Callable[[Evidence], PaperSummary] | None = None
    own_summary: Callable[[Rates], PaperSummary] | None = None  # in place of that, where no published value is judged
    advice: str = ""  # its recommendation, in plain words; the summary says how it fares
    heads: Mapping[str, str] = field(default_factory=dict)  # the key of the procedure behind each column head
    claims: Sequence[Claim] = ()
    figures: Sequence[Figure] = ()
    unprinted: Sequence[Outcome] = ()  # simulated by the authors, but in no table or figure
    extensions: Sequence[Outcome] = ()  # our own additions, which only a summary or a conclusion's evidence uses
    scenario_rows: Callable[[Rates], Iterable[Mapping[str, object]]] | None = None  # in place of the usual ones
    supplement: Callable[[], Sequence[Table]] | None = None  # results that the authors published apart
    usual_replications: int | None = None  # in place of the paper's own count
    cross_design: Contribution | None = None  # without it, the paper takes no part in the cross-design comparison

    @property
    def default_replications(self) -> int:
        """The replications of our run, unless the user sets them."""
        return self.usual_replications or max(int(self.run.replications), FEWEST_DEFAULT_REPLICATIONS)

    @property
    def unit(self) -> float:
        """The number that the paper prints for a rate of 1."""
        return 100.0 if self.in_percent else 1.0

    @cached_property
    def cell_count(self) -> int:
        return sum(1 for table in self.tables for _ in table.cells())

    def table(self, name: str) -> Table:
        return next(table for table in self.tables if table.name == name)

    def figure(self, name: str) -> Figure:
        return next(figure for figure in self.figures if figure.name == name)

    @cached_property
    def batches(self) -> dict[str, list[Outcome]]:
        """The outcomes to simulate, each once, by the name of their simulation job."""
        batches: dict[str, list[Outcome]] = {}
        for outcome in dict.fromkeys(self._outcomes()):
            batches.setdefault(self.batch_of(outcome), []).append(outcome)
        return batches

    def rate_rows(self, rates: Rates) -> list[Mapping[str, object]]:
        """Return a line for each simulated rate."""
        if self.scenario_rows:
            return list(self.scenario_rows(rates))
        outcomes = (x for batch in self.batches.values() for x in batch if isinstance(x.threshold, str))
        return [
            {**x.scenario.labels(), "procedure": x.procedure, "critical_values": x.threshold, **rates.columns(x)}
            for x in outcomes
        ]

    def _outcomes(self) -> Iterator[Outcome]:
        yield from self.unprinted
        yield from chain.from_iterable(table.outcomes for table in self.tables)
        yield from chain.from_iterable(figure.outcomes for figure in self.figures)
        for table in self.tables:
            for _, _, cell in table.cells():
                yield from chain.from_iterable(rival.outcomes for rival in cell.rivals.values())
        yield from self.extensions
