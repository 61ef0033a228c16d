"""Write what the commands print in a terminal: one screen, with the finding first."""

import math
import shutil
from collections.abc import Sequence
from pathlib import Path
from statistics import fmean

from reanova.audit.causes import Cause, causes
from reanova.audit.diff import RATES, Difference
from reanova.audit.records import DEVIATING, Findings
from reanova.report import deviating, hints, wording
from reanova.report.text import wrapped
from reanova.report.wording import counted


def in_a_line(found: Findings) -> str:
    """Give a paper's finding at its shortest."""
    if found.scope:
        built = counted(len(found.scope), "table")
        return (
            f"{wording.short_name(found)}, {built} built so far: {wording.as_clause(wording.agreement(found.counts))}"
        )
    return f"{wording.short_name(found)}: {wording.counted_verdict(found)}."


def paper_finding(found: Findings) -> list[str]:
    """Give the finding, the recommendation and the conclusions of one paper."""
    weightiest = found.summary.abstract and f"{wording.agreement(found.counts)} {found.summary.abstract}"
    lines = wrapped(
        f"{found.name}: {wording.as_clause(wording.verdict(found))}. {weightiest or wording.finding(found)}"
    )
    lines += [line for remark in found.remarks for line in wrapped(f"Remark: {remark}")]
    if found.advice:
        lines += wrapped(f"Its advice, in our words: “{found.advice}”")
    return lines + (wrapped(wording.conclusions(found)) if found.claims else [])


def overall_finding(papers: Sequence[Findings]) -> list[str]:
    """Give each paper's finding in a line, and then any finding that opens the report."""
    lines = [line for found in papers for line in wrapped(in_a_line(found))]
    return lines + [line for x in papers if x.summary.abstract for line in ("", *wrapped(x.summary.abstract))]


def below_default(papers: Sequence[Findings]) -> list[str]:
    """Warn if the run is a rough one."""
    rough = [found for found in papers if found.is_rough]
    if not rough:
        return []
    consequence = "misses deviations" if any(found.cells for found in rough) else "makes each rate less precise"
    return wrapped(f"This is a rough run of {min(x.replications for x in rough):,} replications, which {consequence}.")


def table_finding(found: Findings, item: str) -> str:
    """Give the finding on one table or figure."""
    cells = [cell for cell in found.cells if cell.item == item]
    return f"{found.name}, {found.titles[item]}. {wording.agreement_of(cells)}"


def audit(
    papers: Sequence[Findings],
    items: Sequence[str] = (),
    notices: Sequence[str] = (),
    folder: Path = Path(),
    remedy: str = "",
) -> str:
    """Say what deviates and where, then give as many of the causes as the screen holds, then how to see more."""
    papers, is_of_table = [papers[0].on(items)] if items else papers, bool(items)
    first, found = papers[0], causes(papers)
    head = [line for notice in notices for line in wrapped(notice)] + ([f"Run again: {remedy}", ""] if remedy else [])
    paragraphs, later = ([in_a_line(x) for x in papers], []) if papers[1:] else _opening(first, is_of_table)
    head += [*(line for text in paragraphs for line in wrapped(text)), *below_default(papers)]
    foot = ["", *_hints(papers, found, folder, is_of_table)]
    if later and later[0]:
        foot = ["", *wrapped(later[0]), *foot]
    room = shutil.get_terminal_size().lines - len(head) - len(foot) - 1
    # The counts by column and factor may take half of the room, and any that the causes leave.
    counts = [] if papers[1:] else [wrapped(line) for line in deviating.by_factor(first)]
    counts = [["", "Values that do not agree, out of all that were judged:", *counts[0]], *counts[1:]] if counts else []
    body = _causes(found, len(papers) > 1, room - len(_fitting(counts, room // 2)))
    body = [*_fitting(counts, room - len(body)), *body]
    body += _fitting([["", *wrapped(text)] for text in later[1:] if text], room - len(body))
    return "\n".join([*head, *body, *foot, ""])


def _opening(found: Findings, is_of_table: bool) -> tuple[list[str], list[str]]:
    """Give the paragraphs before the causes, and those after them, of which all but the first need spare room."""
    pattern = deviating.pattern(found.cells)
    if is_of_table:
        # Two tables can share a printed number, and one in which nothing deviates can wait.
        failing = {cell.item for cell in found.cells if cell.verdict in DEVIATING} or set(found.scope)
        lines = {item: table_finding(found, item) for item in found.scope}
        return [*(lines[x] for x in lines if x in failing), pattern], [lines[x] for x in lines if x not in failing]
    if found.scope:
        built = wording.listed([found.titles[item] for item in found.scope])
        return [f"{found.name}, as far as it is built: {built}. {wording.agreement(found.counts)}", pattern], []
    counts = wording.agreement(found.counts) if found.is_paper else wording.finding(found)
    opening = [f"{found.name}: {wording.as_clause(wording.verdict(found))}. {counts}", pattern]
    conclusions = wording.conclusions(found) if found.claims else ""
    advice = found.advice and f"Its advice, in our words: “{found.advice}”"
    return [*opening, *(f"Remark: {x}" for x in found.remarks)], [conclusions, found.summary.abstract, advice]


def _hints(papers: Sequence[Findings], found: Sequence[Cause], folder: Path, is_of_table: bool) -> list[str]:
    """List the commands and the file that tell more. None is wrapped, so that each can be copied."""
    first = papers[0]
    weightiest = found[0].paper if found else first
    whole = hints.about("audit", None if papers[1:] else first, folder, first.scope if is_of_table else ())
    pages = ["reports/index.html"] if papers[1:] else [] if first.is_built_alone else [first.page]
    pages += [f"reports/{first.key}/{item}.md" for item in first.scope if is_of_table]
    commands = {
        "One paper:": hints.about("audit", weightiest, folder) if papers[1:] else "",
        "Find causes:": hints.explain(weightiest, folder, is_of_table),
        "In full:": f"{whole} | less",
        "The report:": next((str(folder / page) for page in pages if (folder / page).exists()), ""),
    }
    return [f"{label:<13}{command}" for label, command in commands.items() if command]


def _fitting(blocks: Sequence[list[str]], room: int) -> list[str]:
    """Take whole blocks of lines, in order, for as long as they fit."""
    lines: list[str] = []
    for block in blocks:
        if len(lines) + len(block) > room:
            break
        lines += block
    return lines


def _causes(found: Sequence[Cause], names_paper: bool, room: int) -> list[str]:
    """List the causes that fit on the screen. A lone cause comes with its evidence, if that fits too."""
    blocks = [block for cause in found for block in _blocks(cause, names_paper)]
    if not blocks:
        return []
    lines, shown = [""], 0
    for block, _ in blocks:
        # The last block needs no line after it to count the rest.
        if shown and len(lines) + len(block) + (shown + 1 < len(blocks)) > room:
            break
        lines, shown = [*lines, *block], shown + 1
    if rest := [cause for _, cause in blocks[shown:]]:
        values, reasons = sum(len(x.cells) for x in rest), len({(x.paper.key, x.title) for x in rest})
        if not rest[0].paper.is_paper:
            return [*lines, f"- and {counted(values, 'more value')}"]
        return [*lines, f"- and {counted(reasons, 'more cause')}, with {counted(values, 'value')}"]
    if len(found) == 1 and found[0].entry:
        fields = deviating.fields(found[0].entry, found[0].paper).items()
        lines += _fitting(
            [["", *(x for label, text in fields for x in wrapped(f"{label}: {text}"))]], room - len(lines)
        )
    return lines


def _blocks(cause: Cause, names_paper: bool) -> list[tuple[list[str], Cause]]:
    """Tell of a cause in blocks of lines, each with the part of the cause that it covers.

    Values without a known cause have a block each, the furthest off first. A cause of many values names that one.
    """
    paper, kind = cause.paper, wording.kind(cause.entry)
    if names_paper:
        values = counted(len(cause.cells), "value")
        return [(wrapped(f"{wording.short_name(paper)}: {cause.title} ({kind}; {values})", "- "), cause)]
    cells, heads = sorted(cause.cells, key=lambda cell: -abs(cell.difference)), wording.printed_heads(paper)
    named = [deviating.value(cell, paper, heads) for cell in cells]
    if not cause.entry:
        return [(wrapped(text, "- "), cause._replace(cells=[cell])) for text, cell in zip(named, cells, strict=True)]
    if len(cells) == 1:
        return [([*wrapped(named[0], "- "), *wrapped(f"{kind.capitalize()}: {cause.title}.", "  ")], cause)]
    size = wording.size(cause) if len(cells) > 2 else "2 values"
    example = wrapped(f"Furthest off: {named[0]}", "  ") if paper.scope else []
    return [([*wrapped(f"{cause.title} ({kind}; {size}).", "- "), *example], cause)]


def difference(found: Difference) -> str:
    """Give the verdict on two runs, and what moved."""
    cells = counted(found.shared, "cell")
    if found.is_identical:
        lines = [f"The runs are identical in {'their' if not found.unshared else 'the'} {cells}."]
    elif found.is_chance or RATES in found.beyond_chance:
        lines = [f"The runs differ {'within' if found.is_chance else 'beyond'} Monte Carlo error."]
    else:
        rates = "differ only within Monte Carlo error" if found.zs else f"are identical in the {cells}"
        lines = wrapped(f"Our values {rates}, but the runs differ in {wording.listed(found.beyond_chance)}.")
    if zs := [z for z in found.zs if math.isfinite(z)]:
        as_read = found.changed["reading_value"]
        lines += wrapped(
            f"Our value changed in {found.changed['reproduced']:,} of {cells}"
            f"{f', and that by the method that we infer in {as_read:,}' if as_read else ''}: root mean square z "
            f"{math.sqrt(fmean(z * z for z in zs)):.2f}, largest |z| {max(map(abs, zs)):.1f}, "
            f"against a bound of {found.bound:.1f}."
        )
    if found.unshared:
        lines += wrapped(f"Only one run has, and so left out: {', '.join(found.unshared)}.")
    for is_chance, head in {
        False: "Changes that another seed would not make:",
        True: "Verdicts that moved by chance:",
    }.items():
        if moves := [f"  {move.text}" for move in found.moves if move.is_chance == is_chance]:
            lines += ["", head, *moves]
    return "\n".join([*lines, ""])
