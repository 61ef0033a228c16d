"""A study's rates as tables for a paper, with Type I error rates and powers apart."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from reanova.papers.terms.figures import TYPE_I_ERROR
from reanova.papers.terms.paper import Paper
from reanova.papers.terms.tables import Row, Table, columns
from reanova.report.latex import escaped, typeset
from reanova.report.latex_layout import lay_out
from reanova.report.plain_names import in_words
from reanova.report.tables import Estimated, markdown_head, markdown_row, run_note
from reanova.report.text import fixed, markdown, sentences
from reanova.report.wording import counted
from reanova.simulation.blocks import Run
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Outcome, Scenario, pattern
from reanova.toolkit.cross_design.measures import LIBERAL
from reanova.toolkit.studies.measures import Topic, by_topic
from reanova.toolkit.studies.study import Study

OUTSIDE, UNDEFINED = "*", "†"
MOST_PRINTED_TESTS = 5  # side by side, in the width of a page


class RateTable(NamedTuple):
    """The rates of one topic, with a row for each scenario and a column for each test."""

    caption: str
    label_heads: list[str]
    tests: list[str]
    rows: list[list[Estimated | str]]
    totals: list[str]  # a last row, with its name and a count for each test; or empty
    note: str

    @property
    def heads(self) -> list[str]:
        """The heads of all columns."""
        return [*self.label_heads, *self.tests]


def rate_tables(
    paper: Paper, study: Study, rates: Rates, run: Run, most_tests: float = math.inf
) -> Iterator[RateTable]:
    """Tabulate each topic, in several tables if it has more than so many tests."""
    for topic, outcomes in by_topic(paper.unprinted, study).items():
        keys = list(dict.fromkeys(outcome.procedure for outcome in outcomes))
        parts = max(1, math.ceil(len(keys) / most_tests))
        for part in range(parts):
            some = keys[part * len(keys) // parts : (part + 1) * len(keys) // parts]
            yield _table(topic, [x for x in outcomes if x.procedure in some], study, rates, run_note(paper, run))


def _table(topic: Topic, outcomes: Sequence[Outcome], study: Study, rates: Rates, source: str) -> RateTable:
    cells: dict[str, dict[Scenario, Estimated]] = {}
    for outcome in outcomes:
        cells.setdefault(outcome.procedure, {})[outcome.scenario] = _estimated(outcome, topic, rates)
    scenarios = list(dict.fromkeys(outcome.scenario for outcome in outcomes))
    labels = _labels(scenarios)
    # What all rows have in common goes into the caption, but the sizes stay so that every row has a label.
    common = {head: texts[0] for head, texts in labels.items() if head != "Sizes" and len(set(texts)) == 1}
    labels = {head: texts for head, texts in labels.items() if head not in common}
    conditions = "; ".join(f"{head.lower()} {text}" for head, text in common.items())
    rows: list[list[Estimated | str]] = [
        [*texts, *(column.get(setting, "") for column in cells.values())]
        for setting, *texts in zip(scenarios, *labels.values(), strict=True)
    ]
    counts = [f"{sum(OUTSIDE in x.marks for x in each.values()):,} of {len(each):,}" for each in cells.values()]
    is_undefined = any(map(rates.is_often_undefined, outcomes))
    return RateTable(
        f"{topic.title}, in percent{f' ({conditions})' if conditions else ''}.",
        list(labels),
        [study.names[key] for key in cells],
        rows,
        ["Outside limits", *counts] if topic.measure == TYPE_I_ERROR else [],
        _note(topic, source, is_undefined),
    )


def _estimated(outcome: Outcome, topic: Topic, rates: Rates) -> Estimated:
    rate, se = rates.rate(outcome), math.sqrt(rates.variance(outcome))
    flags = {OUTSIDE: topic.is_outside_limits(rate), UNDEFINED: rates.is_often_undefined(outcome)}
    marks = "".join(mark for mark, applies in flags.items() if applies)
    return Estimated(fixed(100 * rate, topic.decimals), fixed(100 * se, topic.decimals + 1), marks)


def _labels(scenarios: Sequence[Scenario]) -> dict[str, list[str]]:
    """Write the columns of labels, with four digits to a number unless two patterns would then look alike."""
    labels = {"Distribution": [in_words(setting.labels()["distribution"]) for setting in scenarios]}
    labels["Sizes"] = [pattern(setting.sizes) for setting in scenarios]
    for role in ("variances", "means"):
        patterns = [getattr(setting, role) for setting in scenarios]
        short = [pattern(numbers, 4) for numbers in patterns]
        is_clear = len(set(short)) == len(set(patterns)) and not any("e+" in text for text in short)
        labels[role.capitalize()] = short if is_clear else list(map(pattern, patterns))
    return labels


def _note(topic: Topic, source: str, is_undefined: bool) -> str:
    text = [f"Monte Carlo standard errors are in parentheses ({source})."]
    if topic.measure == TYPE_I_ERROR:
        low, high = (100 * topic.alpha * (1 + sign * LIBERAL) for sign in (-1, 1))
        text.append(f"{OUTSIDE} Outside Bradley's liberal limits of {low:g}% and {high:g}%.")
    elif topic.threshold == "size_adjusted":
        text.append(
            "Each critical value is simulated from the row's distributions, with the null hypothesis made true."
        )
    else:
        text.append("These rates are not size-adjusted, and so flatter a test that rejects too often.")
    if is_undefined:
        text.append(f"{UNDEFINED} The statistic was often undefined, which counts as no rejection.")
    return sentences(*text)


def as_markdown(paper: Paper, study: Study, rates: Rates, run: Run) -> str:
    """Write rates.md."""
    lines = [f"# {markdown(paper.name)}", "", markdown(paper.reference)]
    for table in rate_tables(paper, study, rates, run):
        lines += ["", f"## {markdown(table.caption.removesuffix('.'))}", "", *markdown_head(table.heads, table.rows[0])]
        lines += [markdown_row(markdown(x if isinstance(x, str) else x.ours) for x in row) for row in table.rows]
        if table.totals:
            name, *counts = table.totals
            lines.append(markdown_row([name, *[""] * (len(table.label_heads) - 1), *counts]))
        lines += ["", markdown(table.note)]
    return "\n".join([*lines, ""])


def as_latex(paper: Paper, study: Study, rates: Rates, run: Run) -> str:
    """Write rates.tex."""
    texts = []
    for number, table in enumerate(rate_tables(paper, study, rates, run, MOST_PRINTED_TESTS), 1):
        frame = Table("", "", table.caption, columns(*table.heads), [Row([])] * len(table.rows))
        layout = lay_out(frame, table.rows, names_labels=True)
        texts.append(typeset(layout, table.caption, f"{paper.name}:rates_{number}", escaped(table.note), table.totals))
    return "\n".join(texts)


def on_undefined(paper: Paper, study: Study, rates: Rates) -> list[str]:
    """Warn of the rates that rest on many undefined statistics, if there are any."""
    shares: dict[str, dict[Scenario, float]] = {}
    for outcome in filter(rates.is_often_undefined, paper.unprinted):
        shares.setdefault(study.names[outcome.procedure], {})[outcome.scenario] = rates.undefined_share(outcome)
    parts = [
        f"up to {100 * max(each.values()):.3g}% for {name}, in {counted(len(each), 'scenario')}"
        for name, each in shares.items()
    ]
    warning = (
        f"The statistic was undefined in many data sets: {'; '.join(parts)}. These count as not rejecting, so a rate "
        f"may be too low by as much. The tables of our rates mark each with {UNDEFINED}."
    )
    return [warning] if parts else []
