"""The findings in plain words. The pages, the README and the terminal all take their sentences from here."""

import math
from collections.abc import Sequence

from reanova.audit.causes import Cause
from reanova.audit.records import (
    AS_DESCRIBED,
    AS_INFERRED,
    CONTRADICTED,
    IN_PRINT,
    OUTCOMES,
    WITH_SMALLER_RUN,
    AuditedEntry,
    CellRecord,
    Conclusion,
    Findings,
    Fit,
    Tally,
    tally,
)
from reanova.report import factors
from reanova.report.text import decimals_of, first_author, fixed, sentences

# The shares of agreeing values from which a paper is said to reproduce, and to reproduce in part.
NEARLY_ALL, HALF = 0.98, 0.5
KIND_WORDS = {
    "choice": "our choice where the paper is silent",
    "reading": "another method fits",
    "misprint": "probable misprint",
    "erratum": "slip in the text",
    "unexplained": "unexplained",
}
OUTCOME_WORDS = {outcome: outcome.replace("_", " ") for outcome in OUTCOMES} | {"overstated": "has exceptions"}
STEPS = {
    AS_DESCRIBED: "as described",
    AS_INFERRED: "by the method that we infer",
    WITH_SMALLER_RUN: "if the run was smaller too",
}
SCANS = (
    "Our copies of the papers are scans, and their tables are model-labelled: transcribed by a language model, and not "
    "checked against print. So a lone bad digit may be ours. The authors have not been asked about any difference."
)
BY_CHANCE = "So does a value that such a change fits in a group of values that it does not fit; its note says so."
# For a register that does not say how sure an entry is.
USUAL_CERTAINTY = {
    "reading": "It was inferred from the same numbers that it fits, so it is a suggestion and no proof.",
    "misprint": "Our copy is a scan, so the slip may be ours and not the authors'.",
    "unexplained": "We know no cause.",
}


def counted(number: int, singular: str, plural: str = "") -> str:
    """Write a number with its noun, as in "1 cell" and "2,000 cells"."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def listed(parts: Sequence[str]) -> str:
    """Join words as in "a, b and c"."""
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))


def as_clause(sentence: str) -> str:
    """Begin a sentence with a small letter, and leave the names in it as they are."""
    return sentence[:1].lower() + sentence[1:]


def short_name(found: Findings) -> str:
    """Name a paper by its first author, and a study by its own name."""
    return first_author(found.name) if found.is_paper else found.name


def _share(counts: Tally) -> float:
    return counts.agrees / counts.judged


def _failed_proposal(found: Findings) -> tuple[Tally, Tally] | None:
    """Tally the paper's own test apart from the established ones, if it does not reproduce and they mostly do."""
    head = found.summary.proposed
    if not head:
        return None
    proposed = tally([cell for cell in found.cells if cell.procedure == head])
    established = tally([cell for cell in found.cells if cell.procedure != head])
    if proposed.judged and established.judged and _share(proposed) < HALF <= _share(established):
        return proposed, established
    return None


def verdict(found: Findings) -> str:
    """Say in a few words whether the numbers reproduce."""
    if not found.counts.judged:
        return "Simulated"
    if _failed_proposal(found):
        return "The proposed test does not reproduce; the established tests mostly do"
    share = _share(found.counts)
    if HALF <= share < NEARLY_ALL and (region := factors.region(found.cells)) and region.fails_throughout:
        return f"Does not reproduce {region.phrase}"
    return "Reproduces" if share >= NEARLY_ALL else "Reproduces in part" if share >= HALF else "Does not reproduce"


def counted_verdict(found: Findings) -> str:
    """Give the verdict with the counts behind it, as a clause."""
    if parts := _failed_proposal(found):
        proposed, established = parts
        return (
            f"the proposed test does not reproduce ({proposed.agrees:,} of {proposed.judged:,} values), though the "
            f"established tests mostly do ({established.agrees:,} of {established.judged:,})"
        )
    return f"{as_clause(verdict(found))} ({values_in_brief(found)} values)"


def agreement(counts: Tally) -> str:
    """Say how many values agree, what became of the others, and how many rest on undefined statistics."""
    return sentences(_verdicts(counts), _often_undefined(counts))


def _often_undefined(counts: Tally) -> str:
    if not counts.often_undefined:
        return ""
    notes = "its note says" if counts.often_undefined == 1 else "their notes say"
    return (
        f"For {counted(counts.often_undefined, 'value')} the statistic was often undefined in our run and then did not "
        f"reject, so our rate may be too low; {notes} how often."
    )


def _verdicts(counts: Tally) -> str:
    if not counts.judged:
        return "It has no published value to judge."
    if counts.agrees == counts.judged:
        return f"All {counts.judged:,} values agree with ours." if counts.judged > 1 else "Its value agrees with ours."
    others = []
    if by_method := counts.explained - counts.only_smaller_run:
        doubt = f" (though for {counts.unsure:,} we are unsure of it)" if counts.unsure else ""
        others.append(f"{counted(by_method, 'is', 'are')} explained by another method that we infer{doubt}")
    if counts.only_smaller_run:
        others.append(f"{counted(counts.only_smaller_run, 'fits', 'fit')} only if the run was smaller than stated")
    if counts.deviates:
        others.append(counted(counts.deviates, "deviates", "deviate"))
    verb = "agrees" if counts.agrees == 1 else "agree"
    return f"{counts.agrees:,} of {counted(counts.judged, 'value')} {verb} with ours; {listed(others)}."


def agreement_of(cells: Sequence[CellRecord]) -> str:
    """Give the one-line verdict on these cells."""
    return agreement(tally(cells))


def finding(found: Findings) -> str:
    """Say how many values agree, and what differs."""
    briefs = (entry.in_brief for entry in found.entries)
    text = sentences(found.in_brief, found.summary.numbers, *briefs)
    return sentences(agreement(found.counts), text) if found.counts.judged or not text else text


def abstract(papers: Sequence[Findings]) -> str:
    """Say what was done and what was found, for all the papers together."""
    values, claims = sum(found.counts.judged for found in papers), sum(len(found.claims) for found in papers)
    studies = "study" if len(papers) == 1 else "studies"
    text = [
        f"We reran {_in_words(len(papers))} simulation {studies} and checked {counted(values, 'published value')} and "
        f"{counted(claims, 'conclusion')}."
    ]
    reproducing = [found for found in papers if verdict(found) == "Reproduces"]
    if reproducing:
        agrees, judged = (sum(getattr(x.counts, count) for x in reproducing) for count in ("agrees", "judged"))
        names = listed([short_name(found) for found in reproducing])
        verb = "reproduces" if len(reproducing) == 1 else "reproduce"
        text.append(f"{names} {verb}: {agrees:,} of {judged:,} values agree with ours.")
    for found in papers:
        if _failed_proposal(found):
            text.append(f"In {short_name(found)}'s study, {counted_verdict(found)}.")
        elif verdict(found) != "Reproduces":
            text.append(f"{short_name(found)} {counted_verdict(found)}.")
    return sentences(*text)


def value_terms(papers: Sequence[Findings]) -> dict[str, str]:
    """Define the verdicts on a value, with the bounds of this run."""
    bounds = _span([found.bound for found in papers], ".1f")
    errors = [math.sqrt(0.05 * 0.95 * (1 / x.published_replications + 1 / x.replications)) for x in papers]
    points = _span([100 * found.bound * error for found, error in zip(papers, errors)], ".2f")
    return {
        "agrees": f"if it differs from ours by at most {bounds} standard errors of the difference (the Bonferroni "
        f"bound at 5% for all the values of a paper). For a rate of 5% that is {points} percentage points"
        f"{', depending on the replications of the paper' if len(papers) > 1 else ''}.",
        "is explained": "if it agrees only after a change to the stated method, or if the run was smaller than "
        "stated. We infer such a change from the same numbers that it fits, so it is a suggestion and no proof.",
        "deviates": sentences(
            "otherwise.",
            BY_CHANCE if any(_deviates_within_bound(found) for found in papers) else "",
            SCANS if any(found.counts.deviates for found in papers) else "",
        ),
    }


def _deviates_within_bound(found: Findings) -> bool:
    return any(cell.verdict == "deviates" and abs(cell.reading_z) <= found.bound for cell in found.cells)


# Each meaning follows "A conclusion is" and its term.
OUTCOME_TERMS = {
    "confirmed": "if it holds on our values, by a margin that another seed would not undo. So is a warning whose fault "
    "shows, even if the test does better than warned in some cases.",
    "marked “has exceptions”": "if our run shows cases that the sentence does not allow, and they do not come from a "
    "difference from print. We say where the paper's own values show them too.",
    "not replicated": "if our values contradict it because they differ from the printed ones beyond Monte Carlo error.",
    "undecided": "if Monte Carlo error leaves the matter open, or if it fails by a limit or criterion of ours but "
    "not by another usual one. Where authors say “close to 5%” without a number, we had to choose one, and each such "
    "conclusion shows our choice.",
    "untestable": "if no simulation can decide it.",
}


def _in_words(count: int) -> str:
    words = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
    return words[count] if count < len(words) else str(count)


def _span(numbers: Sequence[float], form: str) -> str:
    return " to ".join(dict.fromkeys(format(end, form) for end in (min(numbers), max(numbers))))


def doubts(found: Findings) -> list[Conclusion]:
    """List the main conclusions that are not confirmed, first those that do not replicate."""
    order = ("not_replicated", "overstated", "undecided")
    doubted = (claim for claim in found.claims if claim.headline and claim.outcome in order)
    return sorted(doubted, key=lambda claim: order.index(claim.outcome))


def qualified(claim: Conclusion) -> str:
    """Give a conclusion's outcome with the size of its failure, and what speaks for the authors."""
    remarks = [OUTCOME_WORDS[claim.outcome] + (f": {claim.size}" if claim.size else "")]
    if claim.outcome == "confirmed" and claim.on_reproduced != "holds":
        remarks.append("a warning that errs on the safe side")
    if claim.outcome == "undecided" and claim.on_reproduced in CONTRADICTED:
        remarks.append("it depends on a limit or criterion that we chose")
    if claim.outcome == "overstated":
        remarks.append(IN_PRINT[claim.on_published])
    if claim.on_readings == "holds" and claim.outcome != "confirmed":
        remarks.append("it holds by the method that we infer")
    return "; ".join(remarks)


def conclusions(found: Findings) -> str:
    """Count the outcomes of a paper's conclusions."""
    words = OUTCOME_WORDS | {"overstated": "with exceptions"}
    parts = [f"{found.outcomes[x]} {words[x]}" for x in OUTCOMES if found.outcomes[x]]
    text = f"{counted(len(found.claims), 'conclusion')} tested: {listed(parts)}."
    if saved := sum(claim.outcome == "not_replicated" and claim.on_readings == "holds" for claim in found.claims):
        text += f" Of those not replicated, {counted(saved, 'holds', 'hold')} by the method that we infer."
    return text


def values_in_brief(found: Findings) -> str:
    """Count the agreeing values, for the table of the papers."""
    return f"{found.counts.agrees:,} of {found.counts.judged:,}"


def conclusions_in_brief(found: Findings) -> str:
    """Count the confirmed conclusions, for the table of the papers."""
    return f"{found.outcomes['confirmed']} of {len(found.claims)}"


def kind(entry: AuditedEntry | None) -> str:
    """Say what sort of cause an entry of the register is."""
    if entry and entry.implied:
        return "fits only if the run was smaller"
    if entry and entry.is_unsure:
        return "another method may fit, but we are unsure"
    return KIND_WORDS[entry.kind if entry else "unexplained"]


def printed_heads(found: Findings) -> dict[tuple[int, int], str]:
    """Give the printed head and the level of a study's deviating values, by row and column."""
    rows = [] if found.is_paper else [row for table in found.summary.tables for row in table.rows]
    return {(int(row), int(column)): f"{head}, α = {alpha}" for row, column, head, alpha in rows}


def printed_and_ours(cell: CellRecord) -> str:
    """Set our value beside the printed one, with the same decimals."""
    return f"printed {cell.published}, ours {fixed(cell.reproduced, decimals_of(cell.published))}"


def size(cause: Cause) -> str:
    """Say how many values a cause covers, and how far they lie from the method as described."""
    if len(cause.cells) <= 2:
        return "; ".join(map(printed_and_ours, cause.cells))
    scale, unit = (100 / cause.paper.unit, " percentage points") if cause.are_rates else (1, "")
    typical = float(f"{scale * cause.median_difference:.2g}")
    return f"{len(cause.cells):,} values, a median of {typical:g}{unit} from the stated method"


def labelled(entry: AuditedEntry, found: Findings) -> dict[str, str]:
    """Give the fields of a register entry under their labels, with the numbers of this run."""
    what_fits, how_sure = (
        entry.what_fits or ("These changes:" if entry.changes else ""),
        entry.how_sure or USUAL_CERTAINTY.get(entry.kind, ""),
    )
    if entry.implied:
        estimate, low, high = (
            f"{float(f'{count:.2g}' if count < 1e5 else f'{count:.3g}'):,.0f}" for count in entry.implied
        )
        stated = f"{found.published_replications:,}"
        what_fits = sentences(
            f"About {estimate} replications (95% interval {low} to {high}), where the paper states {stated}.", what_fits
        )
    if entry.variants_tried:
        how_sure = sentences(how_sure, f"Our search tried {counted(entry.variants_tried, 'variant')}.")
    fields = {
        "Where": f"{entry.where}.",
        "The paper states": entry.paper_says,
        "What fits instead": what_fits,
        "What we did": entry.we_did,
        "Evidence": sentences(entry.why, _gain(entry.fits) if entry.kind == "reading" else ""),
        "How sure we are": how_sure,
    }
    return {label: text for label, text in fields.items() if text}


def _gain(fits: Sequence[Fit]) -> str:
    """Count the agreeing values before and after the change that a reading makes."""
    steps = [fit for fit in fits if fit.label in STEPS]
    if len(steps) < 2:
        return ""
    counts = [f"{fit.within:,} {STEPS[fit.label]}" for fit in steps]
    return f"Of the {counted(steps[0].cells, 'value')} concerned, the number that agree with ours is {listed(counts)}."
