"""Sort a study's outcomes by what they measure, and say in brief how its tests compare."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from reanova.papers.terms.figures import POWER, TYPE_I_ERROR
from reanova.papers.terms.summary import PaperSummary
from reanova.procedures.catalogue import Hypothesis
from reanova.report.wording import listed
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome, Threshold
from reanova.toolkit.cross_design.measures import LIBERAL
from reanova.toolkit.studies.study import Study

ANY_RATE = "Rejection rate"


class Topic(NamedTuple):
    """Rates that have these in common can be compared."""

    measure: str
    hypothesis: Hypothesis | None
    alpha: float
    threshold: Threshold

    @property
    def name(self) -> str:
        """What the rates are."""
        return f"Size-adjusted {self.measure.lower()}" if self.threshold == "size_adjusted" else self.measure

    @property
    def tests(self) -> str:
        """Whose rates they are."""
        return f"tests of {self.hypothesis}" if self.hypothesis else "tests of an unstated hypothesis"

    @property
    def title(self) -> str:
        """The opening of a caption."""
        simulated = ", with simulated critical values" if self.threshold == "simulated" else ""
        return f"{self.name} of the {self.tests} at α = {self.alpha:g}{simulated}"

    @property
    def decimals(self) -> int:
        """The decimals of a rate in percent, of which a small alpha needs more."""
        return max(1, math.floor(-math.log10(self.alpha))) if self.measure == TYPE_I_ERROR else 1

    def is_outside_limits(self, rate: float) -> bool:
        """Tell whether a Type I error rate lies outside Bradley's liberal limits. A limit itself is within."""
        return self.measure == TYPE_I_ERROR and abs(rate / self.alpha - 1) > LIBERAL + 1e-9


def by_topic(outcomes: Iterable[Outcome], study: Study) -> dict[Topic, list[Outcome]]:
    """Sort the outcomes as they are reported, with the Type I error rates first."""
    topics: dict[Topic, list[Outcome]] = {}
    for outcome in map(study.reported, outcomes):
        hypothesis = study.hypotheses[outcome.procedure]
        measure = TYPE_I_ERROR if study.is_null(outcome) else POWER if hypothesis else ANY_RATE
        topics.setdefault(Topic(measure, hypothesis, outcome.alpha, outcome.threshold), []).append(outcome)
    return dict(sorted(topics.items(), key=lambda item: item[0].measure != TYPE_I_ERROR))


def in_brief(outcomes: Sequence[Outcome], study: Study, rates: Rates) -> PaperSummary:
    """Give the range of each test's rates under each topic. The study must cross its tests with its scenarios."""
    sentences = []
    has_one_hypothesis = len(set(study.hypotheses.values())) == 1
    for topic, members in by_topic(outcomes, study).items():
        by_test: dict[str, list[float]] = {}
        for outcome in members:
            by_test.setdefault(study.names[outcome.procedure], []).append(rates.rate(outcome))
        ranges = listed([f"{_range(each, topic.decimals)}% for {name}" for name, each in by_test.items()])
        measure = topic.name if topic.measure == TYPE_I_ERROR else topic.name.lower()
        whose = "" if has_one_hypothesis else f" of the {topic.tests}"
        sentences.append(f"At alpha = {topic.alpha:g}, the {measure}{whose} is {ranges}.")
        if topic.measure == TYPE_I_ERROR:
            sentences.append(_outside_limits(by_test, topic))
            if topic.hypothesis and len(by_test) > 1:
                sentences.append(_closest_to_level(by_test, topic))
    return PaperSummary(numbers=" ".join(sentences))


def _range(rates: Sequence[float], decimals: int) -> str:
    return " to ".join(dict.fromkeys(f"{100 * rate:.{decimals}f}" for rate in (min(rates), max(rates))))


def _outside_limits(levels: Mapping[str, Sequence[float]], topic: Topic) -> str:
    counts = {name: sum(map(topic.is_outside_limits, each)) for name, each in levels.items()}
    outside = [f"{count:,} of {len(levels[name]):,} for {name}" for name, count in counts.items() if count]
    return f"Rates outside Bradley's limits: {listed(outside) if outside else 'none'}."


def _closest_to_level(levels: Mapping[str, Sequence[float]], topic: Topic) -> str:
    """Name the tests whose worst Type I error rate is nearest the nominal one, to the digits shown."""
    worst = {
        name: round(100 * max(abs(x - topic.alpha) for x in each), topic.decimals) for name, each in levels.items()
    }
    least = min(worst.values())
    best = [name for name, distance in worst.items() if distance == least]
    return (
        f"In this run, {listed(best)} {'stay' if best[1:] else 'stays'} closest to {100 * topic.alpha:g}%: "
        f"within {least:.{topic.decimals}f} points."
    )
