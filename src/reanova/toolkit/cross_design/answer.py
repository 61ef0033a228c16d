"""The rule of advice and its check, in words and tables."""

from collections.abc import Callable, Sequence

from reanova.papers.terms.summary import Exhibit, PaperSummary
from reanova.papers.terms.traits import has_one_shape
from reanova.procedures.catalogue import Hypothesis
from reanova.report.text import sentences
from reanova.report.wording import listed
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.advice import rule
from reanova.toolkit.advice.candidates import MEHROTRA, NOGUCHI_GEL, OBRIEN, WELCH
from reanova.toolkit.cross_design import disagreement
from reanova.toolkit.cross_design.check import (
    ALPHA,
    SITUATIONS,
    SKEWED,
    TOO_HIGH,
    TOO_LOW,
    advised_in,
    record_of,
    record_of_rule,
)
from reanova.toolkit.cross_design.contest import NEAR_BEST, Contest
from reanova.toolkit.cross_design.designs import author_of, nulls_of
from reanova.toolkit.cross_design.entrants import all_entrants, entrant_of
from reanova.toolkit.cross_design.fresh import MOST_SKEWED, fresh_nulls
from reanova.toolkit.cross_design.power import Powers

MANY_GROUPS = 7


def summarise(rates: Rates) -> PaperSummary:
    """Give the rule, its check and why the papers disagree, for every page that shows them."""
    of_means = record_of_rule("means", fresh_nulls("means"), rates)
    check = _check_table(
        "The rule on new designs",
        f"Type I error rates at a nominal {ALPHA:.0%}, on random designs that played no part in choosing the rule. "
        "The highest rate is the highest that we saw, and no worst case.",
        fresh_nulls,
        rates,
    )
    return PaperSummary(
        about=sentences(rule.FOR_MEANS, rule.FOR_VARIANCES, rule.NO_PRETEST),
        key_finding=f"On {of_means.count} new random designs, the rule for means was too liberal (a Type I error rate "
        f"above {TOO_HIGH:.1%} at a nominal {ALPHA:.0%}) in {len(of_means.too_high)} of them, and too "
        "conservative (below "
        f"{TOO_LOW:.1%}) in {len(of_means.too_low)}.",
        numbers=sentences(_check_of_means(rates), _check_of_variances(rates)),
        abstract=disagreement.in_words(rates),
        advice=rule.FOR_MEANS,
        tables=[disagreement.table(rates), check],
    )


def check_on_papers(rates: Rates) -> Exhibit:
    """Tabulate the rule's rates on the papers' own designs."""
    caption = "We chose the rule after seeing these rates, so they are no check of it."
    return _check_table("The rule on the papers' designs", caption, nulls_of, rates)


def _check_table(title: str, caption: str, nulls: Callable[[Hypothesis], list[Scenario]], rates: Rates) -> Exhibit:
    rows = []
    for situation in SITUATIONS:
        hypothesis = situation.hypothesis
        scenarios = list(filter(situation.applies, nulls(hypothesis)))
        record = record_of_rule(hypothesis, scenarios, rates)
        label = f"{hypothesis.capitalize()}, {situation.label}: {advised_in(situation, scenarios).name}"
        counts = (record.count, len(record.too_high), len(record.too_low))
        rows.append([label, *(f"{count:,}" for count in counts), f"{record.highest:.1%}"])
    heads = ["Data and test", "Designs", f"Above {TOO_HIGH:.1%}", f"Below {TOO_LOW:.1%}", "Highest rate"]
    return Exhibit(title, caption, heads, rows)


def _check_of_means(rates: Rates) -> str:
    nulls = fresh_nulls("means")
    record = record_of_rule("means", nulls, rates)
    welch, mehrotra = (record_of(entrant_of(test), nulls, rates) for test in (WELCH, MEHROTRA))
    liberal = f"The rule's test of means was too liberal (above {TOO_HIGH:.1%}) in {len(record.too_high)} of them"
    if record.too_high:
        liberal += (
            f", with rates up to {record.highest:.1%}; of those designs, "
            f"{sum(MOST_SKEWED in x.distributions for x in record.too_high)} had very skewed data, {MOST_SKEWED}"
        )
    conservative = f"It was too conservative (below {TOO_LOW:.1%}), which costs power, in {len(record.too_low)}"
    if record.too_low:
        conservative += (
            f", with rates down to {record.lowest:.1%}; of those designs, {sum(map(SKEWED.applies, record.too_low))} "
            f"had skewed data, and {sum(len(x.sizes) >= MANY_GROUPS for x in record.too_low)} had {MANY_GROUPS} groups "
            "or more"
        )
    return (
        f"We chose the rule after seeing the rates on other designs, so we checked it on {record.count} new random "
        f"ones, with up to {max(len(x.sizes) for x in nulls)} groups, at a nominal {ALPHA:.0%}. {liberal}. "
        f"{conservative}. Always using {WELCH.name} would have been too liberal in {len(welch.too_high)} designs and "
        f"too conservative in {len(welch.too_low)}, and always using {MEHROTRA.name} in {len(mehrotra.too_high)} and "
        f"{len(mehrotra.too_low)}."
    )


def _check_of_variances(rates: Rates) -> str:
    nulls = fresh_nulls("variances")
    record = record_of_rule("variances", nulls, rates)
    mixed = [setting for setting in nulls if not has_one_shape(setting)]
    noguchi_gel, obrien = (record_of(entrant_of(test), mixed, rates) for test in (NOGUCHI_GEL, OBRIEN))
    return (
        f"With groups of one shape, the rule's test of variances was too liberal in {len(record.too_high)} of "
        f"{record.count} new designs, and too conservative in {len(record.too_low)}. With groups that differ in shape, "
        f"that test was too liberal in {len(noguchi_gel.too_high)} of {len(mixed)}, with rates up to "
        f"{noguchi_gel.highest:.1%}, and {OBRIEN.name} in {len(obrien.too_high)}, with rates up to "
        f"{obrien.highest:.1%}."
    )


def mixed_shapes(rates: Rates) -> str:
    """Say how high the rate of every test of variances goes where a paper's groups differ in shape."""
    mixed = [setting for setting in nulls_of("variances") if not has_one_shape(setting)]
    highest = [record_of(x, mixed, rates).highest for x in all_entrants() if x.hypothesis == "variances"]
    return (
        f"In the papers' {len(mixed):,} designs with equal variances and groups that differ in shape, the highest "
        f"Type I error rates of the {len(highest)} tests of variances range from {min(highest):.0%} to "
        f"{max(highest):.0%}."
    )


def costs_in_power(powers: Powers) -> list[str]:
    """Compare the power of the rule's test of means with that of its other one, in each situation."""
    costs = []
    for situation in (x for x in SITUATIONS if x.hypothesis == "means"):
        test = advised_in(situation, fresh_nulls("means"))
        other = MEHROTRA if test == WELCH else WELCH
        # For two groups they are one test, which would water the difference down.
        mean, most = powers.shortfall(test.key, other.key, lambda x: len(x.sizes) > 2 and situation.applies(x))  # noqa: B023
        costs.append(
            f"{situation.label.capitalize()}: {test.name} has on average {100 * abs(mean):.1f} points "
            f"{'less' if mean > 0 else 'more'} power than {other.name}, and at worst {100 * most:.0f} less."
        )
    return costs


def recommendations(contests: Sequence[Contest]) -> str:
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
