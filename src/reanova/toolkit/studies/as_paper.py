"""Put a study in the terms of a paper. From there it passes through the same plan, jobs and page."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product

from reanova.audit.published import Printed
from reanova.errors import InputError, at
from reanova.locations import digest
from reanova.papers.terms.paper import FEWEST_DEFAULT_REPLICATIONS, Paper
from reanova.papers.terms.quantities import rate
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary
from reanova.papers.terms.tables import Cell, Row, Table, columns
from reanova.report.wording import counted, listed
from reanova.simulation.blocks import largest_block_for
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, Threshold
from reanova.toolkit.cross_design.designs import part_of, scenarios_of
from reanova.toolkit.studies import measures, plots
from reanova.toolkit.studies.scenario_lists import ScenarioChecks
from reanova.toolkit.studies.study import Published, Study
from reanova.toolkit.studies.table_reader.published_file import PrintedTable

# Summaries of groups that one job may hold at a time, which bounds its memory.
MOST_SUMMARIES_PER_JOB = 1_500
# Deviations that chance would produce in more than this share of correct tables are called weak evidence.
WEAK_EVIDENCE = 0.005
CRITICAL_VALUES: dict[Threshold, str] = {
    "nominal": "nominal critical values",
    "simulated": "simulated critical values",
    "size_adjusted": "size-adjusted critical values for the powers, and nominal ones for the Type I error rates",
}


def as_paper(name: str, study: Study) -> Paper:
    """Describe a study as a paper, with its published table, if it has one, and plots of its rates."""
    outcomes, published = _outcomes(name, study), study.published
    # Each unadjusted rate follows its adjusted one, so that both come from one pass over the data.
    simulated = [each for outcome in outcomes for each in (outcome, *_unadjusted(outcome))]
    scenarios = counted(len({outcome.scenario for outcome in outcomes}), "scenario")
    levels = listed([f"{alpha:g}" for alpha in study.alphas])
    # Simulated critical values are taken to rest on as many data sets as the rates, as in the papers here.
    published_replications = published.replications if published else FEWEST_DEFAULT_REPLICATIONS
    return Paper(
        key=name,
        name=name,
        reference=f"{scenarios} and {counted(len(study.procedures), 'procedure')}, at alpha = {levels}, "
        f"with {CRITICAL_VALUES[study.threshold]}.{_options(study)}",
        run=RunSize(published_replications, published_replications),
        in_percent=not published or published.unit == 100,
        tables=[_table(published, study)] if published else [],
        figures=plots.charts(measures.by_topic(outcomes, study), study.names),
        batch_of=_batch_names(simulated, study).__getitem__,
        unprinted=outcomes,
        extensions=[each for outcome in outcomes for each in _unadjusted(outcome)],
        scenario_rows=partial(_rate_rows, outcomes, study),
        summary=partial(_audit_in_brief, published.table) if published else None,
        own_summary=None if published else partial(measures.in_brief, outcomes, study),
        usual_replications=FEWEST_DEFAULT_REPLICATIONS,
    )


def _unadjusted(outcome: Outcome) -> list[Outcome]:
    return [outcome._replace(threshold="nominal")] if outcome.threshold == "size_adjusted" else []


def _options(study: Study) -> str:
    """Describe the study's center and draws, where they are not the usual ones."""
    text = ""
    if study.center != "mean":
        text += f" The design's means are the groups' {study.center.replace('_', ' ')}s."
    if study.draws == "summaries":
        text += " Each group's mean and variance are drawn directly."
    return text


def printed_lines(published: Published, labels: Mapping[str, str]) -> list[Printed]:
    """Return the table's cells as the lines of a paper's published file."""
    return [
        Printed(
            {
                "item": published.file,
                "row": str(cell.row),
                "column": str(cell.column),
                "procedure": labels[cell.procedure],
                "value": cell.bound + cell.value,
                "note": cell.note,
            }
        )
        for cell in published.table.cells
    ]


def _outcomes(name: str, study: Study) -> list[Outcome]:
    if not study.designs:
        return [Outcome(setting, key, study.threshold, alpha) for setting, key, alpha in study.wanted]
    scenarios, checks = dict.fromkeys(x for key in study.designs for x in scenarios_of(key)), ScenarioChecks()
    with at(f"The study '{name}'"):
        for setting in scenarios:
            checks.check(setting, study.procedures)
    if study.published and (
        stray := next((x for x in study.published.table.cells if x.scenario not in scenarios), None)
    ):
        raise InputError(f"{study.published.file}, line {stray.line}: the design has no {stray.scenario.describe()}.")
    wanted = product(scenarios, study.procedures, study.alphas)
    return [Outcome(setting, key, study.threshold, alpha) for setting, key, alpha in wanted]


def _table(published: Published, study: Study) -> Table:
    table, rows = published.table, []
    for row in table.rows:
        outcomes = (Outcome(x.scenario, x.procedure, study.threshold, x.alpha) for x in row.cells)
        cells = [Cell(study.labels[outcome.procedure], rate(outcome)) for outcome in outcomes]
        rows.append(Row([*row.labels, *cells], heading=" ".join(row.headings)))
    source = f"Each value rests on {published.replications:,} replications."
    caption = " ".join(f"{text.rstrip('.')}." for text in (table.title, source, *table.footnotes) if text)
    heads = columns(*table.label_heads, *table.value_heads)
    return Table(published.file, published.file, caption, heads, rows)


def _audit_in_brief(table: PrintedTable, evidence: Evidence) -> PaperSummary:
    """Say how strong the evidence of a deviation is and what went unchecked, and name the values that deviate."""
    deviating = {(x.row, x.column): abs(x.z) for x in evidence.cells if x.verdict == "deviates"}
    text = []
    if deviating:
        largest = max(deviating.values())
        judged = sum(x.verdict in ("agrees", "deviates") for x in evidence.cells)
        if (chance := min(judged * math.erfc(largest / math.sqrt(2)), 1)) > WEAK_EVIDENCE:
            text.append(
                f"This is weak evidence of an error: {'the' if judged == 1 else 'the largest'} difference is "
                f"{largest:.1f} standard errors, which chance alone produces in about {chance:.1%} of correct tables "
                "of this size."
            )
    parts = [f"{count:,} in {part}" for part, count in table.left_out]
    if lost := sum(not cell.value for cell in table.cells):
        parts.append(f"{lost:,} empty or illegible")
    if parts:
        total = lost + sum(count for _, count in table.left_out)
        text.append(f"{counted(total, 'value was', 'values were')} left out and not checked: {listed(parts)}.")
    rows = [[str(x.row), str(x.column), x.head, f"{x.alpha:g}"] for x in table.cells if (x.row, x.column) in deviating]
    heads = Exhibit("The heads of the values that deviate", "", ["Row", "Column", "Head", "α"], rows)
    return PaperSummary(numbers=" ".join(text), tables=[heads] if rows else [])


def _batch_names(outcomes: Sequence[Outcome], study: Study) -> dict[Outcome, str]:
    """Name each outcome's batch. A user's function runs apart, so that an edit of it reruns nothing else."""
    if study.designs:
        parts = {setting: part_of(key, setting) for key in study.designs for setting in scenarios_of(key)}
        suffixes = {key: f"_{digest(key)}" for key in study.own}
        return {x: parts[x.scenario] + suffixes.get(x.procedure, "") for x in outcomes}
    together: dict[tuple[str, int, str, int], list[Outcome]] = {}
    for outcome in outcomes:
        distributions, sizes, _, _ = outcome.scenario
        function = outcome.procedure if outcome.procedure in study.own else ""
        together.setdefault((distributions[0], largest_block_for(sum(sizes)), function, len(sizes)), []).append(outcome)
    names: dict[Outcome, str] = {}
    for (*_, k), alike in together.items():
        step = max(1, MOST_SUMMARIES_PER_JOB // k) * len(study.alphas) * (1 + len(_unadjusted(alike[0])))
        for start in range(0, len(alike), step):
            names |= dict.fromkeys(alike[start : start + step], f"batch_{digest(alike[start])}")
    return names


def _rate_rows(outcomes: Sequence[Outcome], study: Study, rates: Rates) -> Iterator[dict[str, object]]:
    for x in outcomes:
        row = {**x.scenario.labels(), "procedure": study.labels[x.procedure], **rates.columns(x), "alpha": x.alpha}
        for nominal in map(rates.columns, _unadjusted(x)):
            row |= {"nominal_rate": nominal["rate"], "nominal_se": nominal["se"]}
        yield row
