"""What the commands print in a terminal: one screen, with the finding first."""

import math
import shlex
import shutil
import textwrap
from collections.abc import Sequence
from statistics import fmean

from reanova.audit.causes import Cause, causes
from reanova.audit.diff import Difference
from reanova.audit.records import Findings, Tally, tally
from reanova.report import wording
from reanova.report.wording import counted

WIDEST = 110


def wrapped(text: str, indent: str = "") -> list[str]:
    """The lines of a paragraph at the terminal's width."""
    width = min(shutil.get_terminal_size().columns, WIDEST)
    return textwrap.wrap(text, width, initial_indent=indent, subsequent_indent="  ", break_on_hyphens=False)


def in_a_line(found: Findings) -> str:
    """A paper's finding at its shortest."""
    advice = f"; its advice {wording.standing(found).verdict.lower()}" if found.advice else ""
    values = f"{found.counts.agrees:,} of {found.counts.judged:,} values"
    return f"{wording.short_name(found)}: {wording.verdict(found).lower()} ({values}){advice}."


def paper_finding(found: Findings) -> list[str]:
    """The finding, the recommendation and the conclusions of one paper."""
    lines = wrapped(f"{found.name}: {wording.verdict(found).lower()}. {wording.finding(found)}")
    lines += [line for remark in found.remarks for line in wrapped(f"Remark: {remark}")]
    if found.advice:
        verdict, caveat = wording.standing(found)
        lines += wrapped(f"Its advice {verdict.lower()}: {found.advice} {caveat}")
    return lines + (wrapped(wording.conclusions(found)) if found.claims else [])


def item_finding(found: Findings, item: str, counts: Tally) -> str:
    """One sentence on a table, from the tally of its cells."""
    return f"{found.name}, {found.titles[item]}. {wording.agreement(counts)}"


def below_default(papers: Sequence[Findings]) -> list[str]:
    """A warning, if the run is a rough one."""
    rough = [found.replications for found in papers if found.replications < found.default_replications]
    return wrapped(f"This is a rough run of {min(rough):,} replications, which misses deviations.") if rough else []


def audit(papers: Sequence[Findings], item: str | None = None, notices: Sequence[str] = ()) -> str:
    """The finding, then as many of the causes as the screen holds, then how to see more."""
    first = papers[0]
    if item:
        head = wrapped(item_finding(first, item, tally([cell for cell in first.cells if cell.item == item])))
        more = f"reanova audit {shlex.quote(first.key)} {item} | less"
    elif len(papers) == 1:
        head, more = paper_finding(first), f"reanova audit {shlex.quote(first.key)} | less"
    else:
        head = [line for found in papers for line in wrapped(in_a_line(found))]
        more = "reanova audit | less"
    head = [*(line for notice in notices for line in wrapped(notice)), *head, *below_default(papers)]
    page = "reports/index.html" if len(papers) > 1 else first.page
    foot = ["", *([f"One paper:   reanova audit {shlex.quote(first.key)}"] if len(papers) > 1 else [])]
    foot += [f"Every cell:  {more}", f"The report:  {page}"]
    room = shutil.get_terminal_size().lines - len(head) - len(foot) - 4
    found = causes(papers, item)
    body = _causes(found, len(papers) > 1, room) if first.is_paper else _cells(found, room)
    return "\n".join([*head, *body, *foot, ""])


def _cells(found: Sequence[Cause], room: int) -> list[str]:
    """A study has no register, so its deviating cells come one by one, the furthest off first."""
    cells = sorted((cell for cause in found for cell in cause.cells), key=lambda cell: -abs(cell.z))
    lines: list[str] = []
    for shown, cell in enumerate(cells):
        block = wrapped(f"row {cell.row}, {cell.design}: {wording.size(Cause(found[0].paper, None, [cell]))}", " ")
        if lines and len(lines) + len(block) > room:
            lines.append(f" and {len(cells) - shown:,} more")
            break
        lines += block
    return ["", "Values that deviate:", *lines] if lines else []


def _causes(found: Sequence[Cause], names_paper: bool, room: int) -> list[str]:
    if not found:
        return []
    lines: list[str] = []
    width = min(shutil.get_terminal_size().columns, WIDEST)
    for shown, cause in enumerate(found):
        cell = cause.cells[0]
        paper = f"{wording.short_name(cause.paper)}: " * names_paper
        place = f"{cause.paper.titles[cell.item]}, row {cell.row}, {cell.procedure}: " * (len(cause.cells) == 1)
        details = "" if names_paper else f"; {place}{wording.size(cause)}"
        text = f"{paper}{cause.title} ({wording.kind(cause)}{details})"
        block = textwrap.wrap(text, width, initial_indent=f"{len(cause.cells):>5}  ", subsequent_indent=" " * 7)
        if lines and len(lines) + len(block) > room:
            rest = found[shown:]
            lines.append(f"{sum(len(x.cells) for x in rest):>5}  under {counted(len(rest), 'more cause')}")
            break
        lines += block
    return ["", "Values that do not agree, by cause:", *lines]


def difference(found: Difference) -> str:
    """The verdict on two runs, and what moved."""
    cells = counted(found.shared, "cell")
    if found.is_identical:
        lines = [f"The runs are identical in {'their' if not found.unshared else 'the'} {cells}."]
    else:
        lines = [f"The runs differ {'within' if found.is_chance else 'beyond'} Monte Carlo error."]
        if zs := [z for z in found.zs if math.isfinite(z)]:
            lines += wrapped(
                f"In {cells}, {counted(len(found.zs), 'value')} changed: root mean square z "
                f"{math.sqrt(fmean(z * z for z in zs)):.2f}, largest |z| {max(map(abs, zs)):.1f}, "
                f"against a bound of {found.bound:.1f}."
            )
    if found.unshared:
        lines += wrapped(f"Only one run has, and so left out: {', '.join(found.unshared)}.")
    for is_chance, head in {False: "Beyond chance:", True: "Verdicts that moved by chance:"}.items():
        if moves := [f"  {move.text}" for move in found.moves if move.is_chance == is_chance]:
            lines += ["", head, *moves]
    return "\n".join([*lines, ""])
