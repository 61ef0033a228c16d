"""The results that are read on a code host: each paper's page, and the README's numbers and samples."""

import io
import re
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from PIL import Image

from reanova import files
from reanova.audit.causes import Cause
from reanova.audit.records import Findings
from reanova.papers.terms.paper import Paper
from reanova.report import agreement, pages, style, tables, terminal
from reanova.report.text import wrapped
from reanova.report.wording import counted, listed
from reanova.simulation.blocks import Run

SAMPLE_PAPER, SAMPLE_TABLE, SAMPLE_ROWS = "hartung", "table_03", 2
SAMPLE_AUDIT, SAMPLE_SEARCH = "table_16", "Mendeş"
CAUSES = Path("reports", "reference", "causes.csv")  # no rule names it as an input, or every summary would search


def write_page(page: Path, paper: Paper, found: Findings, figures: Sequence[Path]) -> None:
    """Write a paper's findings, tables and figures as Markdown, with its pictures in a folder of its name."""
    folder = page.with_suffix("")
    style.save(agreement.overview([found]), folder / "overview", ["png"])
    for figure in (*figures, folder / "overview.png"):
        content = io.BytesIO()  # a palette of 256 colours takes a third of the bytes
        with Image.open(figure) as image:
            image.convert("RGB").quantize(dither=Image.Dither.NONE).save(content, "png", optimize=True)
        files.write(folder / figure.name, content.getvalue())
    run = Run(found.seed, found.replications)
    values = {
        table.name: tables.values_as_markdown(table, [x for x in found.cells if x.item == table.name], paper, run)
        for table in paper.tables
    }
    content_of_page = {
        "paper": paper,
        "found": found,
        "values": values,
        "blind": partial(_found_blind, files.read_csv(CAUSES) if CAUSES.exists() else []),
        "figure_names": [x.name for x in paper.figures],
    }
    files.write(page, pages.markdown("paper.md.j2", **content_of_page))


def _found_blind(lines: Sequence[Mapping[str, str]], cause: Cause) -> str:
    """Say what the committed search found among the values of a registered cause. It says nothing if there is none."""
    places = {f"{cell.item}:{cell.row}:{cell.column}" for cell in cause.cells}
    lines = [line for line in lines if line["paper"] == cause.paper.key]
    sentences = [
        f"{counted(shared, 'value fits', 'values fit')} if {line['fits_if']}"
        for line in lines
        if line["cause"] != "unexplained"
        and 2 * (shared := len(places.intersection(line["places"].split()))) > int(line["cells"])
    ]
    if not lines:
        return ""
    tried = counted(int(lines[0]["tried"]), "candidate")
    finding = f"that {listed(sentences)}" if sentences else "no cause for this"
    return f"Among {tried} for the whole paper, it finds {finding}."


def front_page_parts(papers: Sequence[Findings], cross_design: Findings | None, reports: Path) -> str:
    """Write the parts of the README that come from the run. Its samples are the real output of its commands."""
    samples = {}
    if sample := next((found for found in papers if found.key == SAMPLE_PAPER), None):
        table = (reports / SAMPLE_PAPER / f"{SAMPLE_TABLE}.md").read_text(encoding="utf-8")
        samples = {
            "run": _as_code([terminal.in_a_line(found) for found in papers]),
            "table": "\n".join(re.findall(r"^\|.*", table, re.MULTILINE)[: 2 + SAMPLE_ROWS]) + "\n",
            "audit": _as_code(terminal.audit([sample], [SAMPLE_AUDIT]).split("\n\n")[:2]),
        }
    if CAUSES.exists() and cross_design:
        searches = CAUSES.with_suffix(".txt").read_text(encoding="utf-8").split("\n\n")
        opening, *found, closing = (
            next(text for text in searches if text.startswith(SAMPLE_SEARCH)).strip().splitlines()
        )
        shown = [opening, *[line for line in found if "replications" not in line][:1], "- ...", closing]
        samples["explain"] = _as_code([line for paragraph in shown for line in wrapped(paragraph)])
    return pages.markdown("front_page.md.j2", papers=papers, cross_design=cross_design, samples=samples)


def _as_code(lines: Sequence[str]) -> str:
    return "\n".join(["```text", *lines, "```"])
