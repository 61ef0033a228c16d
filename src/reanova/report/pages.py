"""The pages and Markdown reports, from their templates."""

import platform
from collections.abc import Sequence
from functools import cache
from importlib.metadata import version
from pathlib import Path

import jinja2

import reanova
from reanova.audit.causes import causes
from reanova.audit.records import DEVIATING, OUTCOMES, AuditedEntry, CellRecord, Findings, tally
from reanova.audit.register import KINDS
from reanova.locations import commit
from reanova.papers.terms.paper import Paper
from reanova.report import deviating, factors, hints, tables, text, wording
from reanova.report.plain_names import in_words
from reanova.simulation.blocks import Run

TEMPLATES = Path(__file__).with_name("templates")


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


def _label_count(grid: Sequence[Sequence[tables.Shown | str]]) -> int:
    """Count the columns that stand before any value. In a table of text alone, the first two name the row."""
    with_values = (index for row in grid for index, entry in enumerate(row) if not isinstance(entry, str))
    return min(with_values, default=2)


@cache
def _environment(*folders: Path) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([*folders, TEMPLATES]),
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
        "anchor": text.anchor,
        "precise": _precise,
        "in_words": in_words,
        "tally": tally,
        "details": _details,
        "causes": causes,
        "covered_by": _covered_by,
        "label_count": _label_count,
        "words": lambda name: name.replace("_", " "),
    }
    environment.globals |= {
        "MARKS": tables.MARKS,
        "MEANINGS": tables.MEANINGS,
        "KINDS": KINDS,
        "DEVIATING": DEVIATING,
        "OUTCOMES": OUTCOMES,
        "spans": tables.spans,
        "full_head": tables.full_head,
        "as_markdown": tables.as_markdown,
        "Run": Run,
        "wording": wording,
    }
    return environment


def render(template: str, runs: Sequence[Findings], *folders: Path, **content: object) -> str:
    """Write a page on these runs. Its template is the report's own, or lies in one of the folders."""
    versions = {"Python": platform.python_version(), "reanova": reanova.__version__, **runs[0].versions}
    versions |= {name: version(name) for name in ("matplotlib", "jinja2")}
    layout = _environment(*folders).get_template(template)
    return layout.render(commit=commit(), runs=runs, versions=versions, **content)


def index_page(papers: Sequence[Findings], comparison: str, cross_design: Findings | None = None) -> str:
    """Write the first page, with a sentence that compares the run with the committed one."""
    runs = [*papers, cross_design] if cross_design else papers
    content = {"comparison": comparison, "cross_design": cross_design, "deviations": deviations(papers)}
    return render("index.html.j2", runs, papers=papers, **content)


def page(paper: Paper, found: Findings, template: str = "page.html.j2", *folders: Path, **content: object) -> str:
    """Write the page of a paper, or one whose template extends it."""
    grids = {table.name: tables.grid(table, [x for x in found.cells if x.item == table.name]) for table in paper.tables}
    cause_ids = {
        (x.item, x.row, x.column): each.entry.id if each.entry else "" for each in causes([found]) for x in each.cells
    }
    return render(template, [found], *folders, paper=paper, found=found, grids=grids, cause_ids=cause_ids, **content)


def markdown(template: str, **content: object) -> str:
    """Write a Markdown text from its template."""
    return _environment().get_template(template).render(**content)


def deviations(papers: Sequence[Findings], items: Sequence[str] = (), folder: Path = Path()) -> str:
    """Write the Markdown report of the values that do not agree, in these tables or in all, with hints for a folder."""
    helpers = {"deviating": deviating, "hints": hints, "named": factors.named, "MOST_NAMED": deviating.MOST_NAMED}
    template = _environment().get_template("deviations.md.j2", globals=helpers)
    return template.render(papers=[papers[0].on(items)] if items else papers, folder=folder, is_of_table=bool(items))


def summary(papers: Sequence[Findings], cross_design: Findings | None = None) -> str:
    """Write the Markdown summary of the findings, which the README shows."""
    return _environment().get_template("summary.md.j2").render(papers=papers, cross_design=cross_design)
