"""The pages and Markdown reports, from their templates."""

import platform
from collections.abc import Mapping, Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import TYPE_CHECKING

import jinja2

import reanova
from reanova.audit.causes import causes
from reanova.audit.records import DEVIATING, OUTCOMES, AuditedEntry, CellRecord, Findings, tally
from reanova.audit.register import KINDS
from reanova.locations import commit
from reanova.papers.terms.paper import Paper
from reanova.report import tables, text, wording
from reanova.report.plain_names import in_words

if TYPE_CHECKING:
    from reanova.toolkit.cross_design.answer import Advice
    from reanova.toolkit.cross_design.contest import Contest
    from reanova.toolkit.cross_design.power import Powers

RATE_LABELS = ("distribution", "sizes", "variances", "means", "alpha")


def _precise(record: CellRecord, key: str, sign: str = "") -> str:
    """Write a cell's value with one digit more than the printed one."""
    return text.fixed(getattr(record, key), min(text.decimals_of(record.published) + 1, 6), sign)


def _difference(record: CellRecord, key: str, z: float) -> str:
    difference = _precise(record, key, "+")
    return f"{difference} (z = {shown})" if (shown := text.fixed(z, 1, "+")) else difference


def _details(record: CellRecord) -> list[str]:
    """List what a click on a cell shows, in the order that cells.js expects."""
    inferred = ""
    if record.reading:
        difference = _difference(record, "reading_difference", record.reading_z)
        inferred = f"{_precise(record, 'reading_value')}; difference {difference}"
        if record.needs_smaller_run:
            inferred += "; this agrees only if the paper ran fewer replications than it states"
    return [
        record.verdict.replace("_", " "),
        in_words(record.design),
        record.published,
        *(
            _precise(record, key) if record.se or key == "reproduced" else ""
            for key in ("se_published", "reproduced", "se")
        ),
        _difference(record, "difference", record.z),
        inferred,
        str(record.undefined or ""),
        "; ".join(filter(None, [record.note, record.evidence])),
        record.deviation,
    ]


def _covered_by(records: Sequence[CellRecord], entry: AuditedEntry) -> list[CellRecord]:
    """List all cells of a misprint, and of any other entry those that deviate."""
    covered = (record for record in records if entry.id in record.entry_ids)
    return [record for record in covered if entry.kind == "misprint" or record.verdict == "deviates"]


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=lambda name: ".html" in (name or ""),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "count": lambda number: f"{number:,}",
        "fixed": text.fixed,
        "md": text.markdown,
        "precise": _precise,
        "in_words": in_words,
        "tally": tally,
        "details": _details,
        "causes": causes,
        "covered_by": _covered_by,
        "words": lambda name: name.replace("_", " "),
    }
    environment.globals |= {
        "MARKS": tables.MARKS,
        "MEANINGS": tables.MEANINGS,
        "KINDS": KINDS,
        "RATE_LABELS": RATE_LABELS,
        "DEVIATING": DEVIATING,
        "OUTCOMES": OUTCOMES,
        "spans": tables.spans,
        "full_head": tables.full_head,
        "wording": wording,
    }
    return environment


def _page(template: str, runs: Sequence[Findings], **content: object) -> str:
    versions = {"Python": platform.python_version(), "reanova": reanova.__version__, **runs[0].versions}
    versions |= {name: version(name) for name in ("matplotlib", "jinja2")}
    return _environment().get_template(template).render(commit=commit(), runs=runs, versions=versions, **content)


def index_page(papers: Sequence[Findings], comparison: str, cross_design: Findings | None = None) -> str:
    """Write the first page, with a sentence that compares the run with the committed one."""
    runs = [*papers, cross_design] if cross_design else papers
    return _page("index.html.j2", runs, papers=papers, comparison=comparison, cross_design=cross_design)


def _comparing(contests: Sequence["Contest"], powers: Sequence["Powers"]) -> dict[str, object]:
    """Gather what the templates need to set tests against designs."""
    if not contests:
        return {"contests": ()}
    from reanova.toolkit.cross_design.contest import FAR, NEAR, place
    from reanova.toolkit.cross_design.designs import author_of

    return {"contests": contests, "powers": powers, "place": place, "NEAR": NEAR, "FAR": FAR, "author_of": author_of}


def cross_design_page(
    found: Findings, contests: Sequence["Contest"], powers: Sequence["Powers"], advice: Sequence["Advice"]
) -> str:
    """Write the page of every test on every design."""
    from reanova.toolkit.cross_design import fresh

    example = min(contests[0].trials, key=lambda trial: len(trial.scenarios)).design  # the quickest to try
    content = {"found": found, "advice": advice, "fresh": fresh, "user_tests": (), "example": example}
    return _page("cross_design.html.j2", [found], **content, **_comparing(contests, powers))


def page(
    paper: Paper,
    found: Findings,
    rate_rows: Sequence[Mapping[str, object]],
    contests: Sequence["Contest"] = (),
    powers: Sequence["Powers"] = (),
    user_tests: Sequence[str] = (),
) -> str:
    """Write the page of a paper or a study. It lists these rates, with a column for each procedure."""
    grids = {table.name: tables.grid(table, [x for x in found.cells if x.item == table.name]) for table in paper.tables}
    rates: dict[tuple[object, ...], dict[object, object]] = {}
    for row in rate_rows:
        rates.setdefault(tuple(row[label] for label in RATE_LABELS), {})[row["procedure"]] = row
    keys = list(dict.fromkeys(row["procedure"] for row in rate_rows))
    content = {"paper": paper, "found": found, "grids": grids, "rates": rates, "procedures": keys}
    return _page("page.html.j2", [found], **content, user_tests=user_tests, **_comparing(contests, powers))


def deviations(papers: Sequence[Findings], items: Sequence[str] = ()) -> str:
    """Write the Markdown report of the cells that deviate, in these tables and figures or in all."""
    return _environment().get_template("deviations.md.j2").render(papers=papers, item=items)


def summary(papers: Sequence[Findings], cross_design: Findings | None = None) -> str:
    """Write the Markdown summary of the findings, which the README shows."""
    return _environment().get_template("summary.md.j2").render(papers=papers, cross_design=cross_design)
