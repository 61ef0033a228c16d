"""Write what the commands print in a terminal: one screen, with the finding first."""

import math
import shlex
import shutil
from collections.abc import Mapping, Sequence
from statistics import fmean

from reanova.audit.causes import Cause, causes
from reanova.audit.diff import RATES, Difference
from reanova.audit.records import Findings
from reanova.report import wording
from reanova.report.text import wrapped
from reanova.report.wording import counted


def in_a_line(found: Findings) -> str:
    """Give a paper's finding at its shortest."""
    return f"{wording.short_name(found)}: {wording.counted_verdict(found)}."


def paper_finding(found: Findings) -> list[str]:
    """Give the finding, the recommendation and the conclusions of one paper."""
    weightiest = found.summary.abstract and f"{wording.agreement(found.counts)} {found.summary.abstract}"
    lines = wrapped(f"{found.name}: {wording.verdict(found).lower()}. {weightiest or wording.finding(found)}")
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
    rough = [found for found in papers if found.replications < found.default_replications]
    if not rough:
        return []
    consequence = "misses deviations" if any(found.cells for found in rough) else "makes each rate less precise"
    return wrapped(f"This is a rough run of {min(x.replications for x in rough):,} replications, which {consequence}.")


def audit(papers: Sequence[Findings], items: Sequence[str] = (), notices: Sequence[str] = ()) -> str:
    """Give the finding, then as many of the causes as the screen holds, then how to see more."""
    first = papers[0]
    if items:
        head = [line for item in items for line in wrapped(_item_finding(first, item))]
        more = f"reanova audit {shlex.join([first.key, first.titles[items[0]] if items[1:] else items[0]])} | less"
    elif len(papers) == 1:
        head, more = paper_finding(first), f"reanova audit {shlex.quote(first.key)} | less"
    else:
        head = [line for found in papers for line in wrapped(in_a_line(found))]
        more = "reanova audit | less"
    head = [*(line for notice in notices for line in wrapped(notice)), *head, *below_default(papers)]
    page = "reports/index.html" if len(papers) > 1 else first.page
    foot = ["", *([f"One paper:   reanova audit {shlex.quote(first.key)}"] if len(papers) > 1 else [])]
    foot += [f"In full:     {more}", f"The report:  {page}"]
    room = shutil.get_terminal_size().lines - len(head) - len(foot) - 4
    found = causes(papers, items)
    body = (
        _causes(found, len(papers) > 1, room) if first.is_paper else _cells(found, wording.printed_heads(first), room)
    )
    return "\n".join([*head, *body, *foot, ""])


def _item_finding(found: Findings, item: str) -> str:
    cells = [cell for cell in found.cells if cell.item == item]
    return f"{found.name}, {found.titles[item]}. {wording.agreement_of(cells)}"


def _cells(found: Sequence[Cause], heads: Mapping[tuple[int, int], str], room: int) -> list[str]:
    """List a study's deviating cells one by one, the furthest off first, since it has no register."""
    cells = sorted((cell for cause in found for cell in cause.cells), key=lambda cell: -abs(cell.z))
    lines: list[str] = []
    for shown, cell in enumerate(cells):
        head = heads.get((cell.row, cell.column), f"column {cell.column}")
        block = wrapped(f"row {cell.row}, {head} ({cell.design}): {wording.printed_and_ours(cell)}", " ")
        if lines and len(lines) + len(block) > room:
            lines.append(f" and {len(cells) - shown:,} more")
            break
        lines += block
    return ["", "Values that deviate:", *lines] if lines else []


def _causes(found: Sequence[Cause], names_paper: bool, room: int) -> list[str]:
    """List the causes that fit on the screen. A lone cause comes with its evidence, if that fits too."""
    if not found:
        return []
    lines: list[str] = []
    for shown, cause in enumerate(found):
        cell, title = cause.cells[0], cause.title
        if names_paper:
            title, details = f"{wording.short_name(cause.paper)}: {title}", counted(len(cause.cells), "value")
        elif len(cause.cells) == 1:
            place = f"{cause.paper.titles[cell.item]}, row {cell.row}, {cell.procedure}"
            details = f"{place}: {wording.printed_and_ours(cell)}"
        else:
            details = wording.size(cause)
        block = wrapped(f"{title} ({wording.kind(cause.entry)}; {details})", "- ")
        if lines and len(lines) + len(block) > room:
            values = counted(sum(len(x.cells) for x in found[shown:]), "value")
            lines.append(f"- and {counted(len(found) - shown, 'more cause')}, with {values}")
            break
        lines += block
    if len(found) == 1 and found[0].entry:
        fields = wording.labelled(found[0].entry, found[0].paper).items()
        evidence = [line for label, text in fields for line in wrapped(f"{label}: {text}")]
        if len(lines) + len(evidence) < room:
            lines += ["", *evidence]
    return ["", "Why values differ:", *lines]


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
    for is_chance, head in {False: "Changes that another seed would not make:", True: "Verdicts that moved by chance:"}.items():
        if moves := [f"  {move.text}" for move in found.moves if move.is_chance == is_chance]:
            lines += ["", head, *moves]
    return "\n".join([*lines, ""])
