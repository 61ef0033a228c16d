"""What the search for causes found, as causes.csv and in plain sentences."""

import math
from collections.abc import Iterator, Mapping, Sequence
from statistics import fmean

from reanova.audit.search.ideas import Idea
from reanova.audit.search.judge import FEWEST_VALUES
from reanova.audit.search.search import Found, Search
from reanova.audit.search.values import Scope, Value, grouped
from reanova.files import csv_text
from reanova.report.plain_names import in_words
from reanova.report.text import decimals_of, fixed
from reanova.report.wording import counted, listed

COLUMNS = ("cause", "where", "instead", "cells", "tried", "fits_if", "values", "rms_z", "fits_alike", "places")
MOST_NAMED = 3  # of the causes that fit alike, and of a test's unexplained values


def causes(search: Search) -> list[list[Found]]:
    """Gather what was found by cause, with the cause that explains most values first."""
    gathered: dict[object, list[Found]] = {}
    for found in search.found:
        gathered.setdefault(found.scope if found.cause == "misprint" else found.story, []).append(found)
    return sorted(gathered.values(), key=lambda each: -len(_explained(each)))


def as_csv(search: Search) -> str:
    """Write a line for each cause, and then one for the values that nothing explains."""
    rows: list[Mapping[str, object]] = [
        {
            "cause": each[0].cause,
            "where": "; ".join(where(found, search) for found in each),
            "instead": each[0].instead,
            "cells": len(_explained(each)),
            "tried": search.tried,
            "fits_if": each[0].story,
            "values": sum(len(found.zs) for found in each),
            "rms_z": round(rms([z for found in each for z in found.zs]), 2),
            "fits_alike": "; ".join(_alike(each)),
            "places": _places(_explained(each)),
        }
        for each in causes(search)
    ]
    if left := search.judge.deviating(search.values):
        place = "; ".join(_unexplained(left, search))
        rows.append(
            {"cause": "unexplained", "where": place, "cells": len(left), "tried": search.tried, "places": _places(left)}
        )
    return csv_text(COLUMNS, rows)


def in_sentences(search: Search) -> list[str]:
    """Say what fits, where, how well, and among how many candidates."""
    judge = search.judge
    judged, deviating = sum(value.is_legible for value in search.values), len(judge.at_start)
    if not deviating:
        return [f"{judge.paper.name}: no value of the {judged:,} deviates from ours, so there is nothing to explain."]
    verb = "deviates" if deviating == 1 else "deviate"
    paragraphs = [f"{judge.paper.name}: {deviating:,} of {counted(judged, 'value')} {verb} from the stated method."]
    paragraphs += [f"- {on_cause(each, search)}" for each in causes(search)]
    if left := judge.deviating(search.values):
        text = f"- {counted(len(left), 'value is', 'values are')} unexplained: {'; '.join(_unexplained(left, search))}."
        if (
            all(value.is_simulated and abs(judge.z(value)) <= judge.far_off for value in left)
            and len(left) <= MOST_NAMED
        ):
            text += " A difference of this size can be chance, in a table with so many values."
        paragraphs.append(text)
    closing = " A fit is no proof of what was done." if search.found else " None fits."
    return [
        *paragraphs,
        f"We tried {counted(search.tried, 'candidate')}.{closing}"
        if search.tried
        else "Too few values deviate, or by too little, to name a cause.",
    ]


def on_idea(idea: Idea, zs: Mapping[Value, tuple[float, float]], search: Search) -> list[str]:
    """Say where a user's idea meets the standard of the search, and give the fit without it and with it."""
    fits = [found for found in search.found if found.cause == "idea"]
    scope = {value for found in fits for value in found.scope.values} or zs.keys()
    inside, outside = ([zs[value] for value in zs if (value in scope) == is_inside] for is_inside in (True, False))

    def agreeing(scores: Sequence[float]) -> int:
        return sum(abs(z) <= search.judge.bound for z in scores)

    if fits:
        verdict = f"The idea fits here: {'; '.join(where(found, search) for found in fits)}."
    elif search.judge.at_start.isdisjoint(zs):
        verdict = "None of the values that it changes deviates, so there is nothing for it to explain."
    elif len(search.judge.at_start.intersection(zs)) < FEWEST_VALUES:
        verdict = "Only one or two of the values that it changes deviate, which is too few to tell a change of method."
    elif search.fits_alone(idea):
        others = len(search.judge.open.difference(zs))
        verdict = "The idea fits the values that it changes, but " + (
            f"{counted(others, 'other value still deviates', 'other values still deviate')}, so it is not the whole "
            "account. To change more at once, give several --try."
            if others
            else "they are too few, or too much alike, to tell a change of method."
        )
    else:
        verdict = (
            "The idea does not fit: in no table, column or block does it account for three or more deviating values "
            "and leave the others scattering as chance does."
        )
    paragraphs = [f"{search.judge.paper.name}, if {idea.story}. {verdict}"]
    for label, scores in zip(("Before", "After"), zip(*inside)):
        count = f"{agreeing(scores):,} of the {counted(len(scores), 'value')} that it changes"
        paragraphs.append(f"- {label}: {count} agree with ours, and their root mean square z is {rms(scores):.1f}.")
    if outside:
        before, after = map(agreeing, zip(*outside))
        paragraphs.append(
            f"Elsewhere it does not: of {len(outside):,} more, {before:,} agree before and {after:,} after."
        )
    if sizes := [f"{int(x.instead):,}" for x in search.found if x.cause == "smaller_run"]:
        paragraphs.append(
            f"This allows for a run of only about {' or '.join(sizes)} replications, as the scatter suggests."
        )
    return [*paragraphs, *(["A fit is no proof of what was done."] if fits else [])]


def on_cause(each: Sequence[Found], search: Search) -> str:
    first, count = each[0], len(_explained(each))
    place = "; ".join(where(found, search) for found in each)
    if first.cause == "misprint":
        printed = first.explained[0].printed.text
        return f"1 value fits if {first.story}: {first.instead} for the printed {printed}. Where: {place}."
    zs = [z for found in each for z in found.zs]
    text = f"{counted(count, 'value fits', 'values fit')} if {first.story}. Where: {place}."
    if first.cause == "smaller_run":
        return (
            f"{text} We fitted that number to the scatter of {len(zs):,} values, and judged the other causes with it."
        )
    text += (
        f" The {len(zs):,} values there then have a root mean square z of {rms(zs):.1f}, where chance gives about 1."
    )
    return text + (f" They fit alike if {', or if '.join(_alike(each))}." if _alike(each) else "")


def where(found: Found, search: Search) -> str:
    if found.cause == "misprint":
        return _value(found.explained[0], search)
    return ", ".join([*_tables(found.scope, search), found.scope.tests, *map(in_words, found.scope.conditions)])


def rms(zs: Sequence[float]) -> float:
    return math.sqrt(fmean(z * z for z in zs)) if zs else 0.0


def _tables(scope: Scope, search: Search) -> list[str]:
    paper = search.judge.paper
    titles = [paper.table(name).title for name in grouped(scope.values, lambda value: value.table)]
    return [listed(titles)] if len(paper.tables) > 1 else []


def _value(value: Value, search: Search) -> str:
    conditions = [
        in_words(text) for role, text in value.labels.items() if role in ("distribution", "sizes", "variances")
    ]
    if set(means := value.labels.get("means", "").removeprefix("means ")) - set("0:"):
        conditions.append(f"means {means}")
    return ", ".join([*_tables(Scope((value,)), search), f"row {value.row}", value.test, *conditions])


def _unexplained(values: Sequence[Value], search: Search) -> Iterator[str]:
    for test, its_values in sorted(grouped(values, lambda value: value.test).items(), key=lambda each: -len(each[1])):
        if len(its_values) > MOST_NAMED or len(values) > 2 * MOST_NAMED:
            total = sum(value.test == test and value.is_legible for value in search.values)
            tables = "".join(f" in {title}" for title in _tables(Scope(tuple(its_values)), search))
            yield f"{test}, {len(its_values):,} of its {total:,} values{tables}"
            continue
        for value in its_values:
            ours = fixed(search.judge.compare(value).value, decimals_of(value.printed.text))
            yield f"{_value(value, search)} (printed {value.printed.text}, ours {ours})"


def _explained(each: Sequence[Found]) -> list[Value]:
    return [value for found in each for value in found.explained]


def _alike(each: Sequence[Found]) -> list[str]:
    return list(dict.fromkeys(other.story for found in each for other in found.alike))[:MOST_NAMED]


def _places(values: Sequence[Value]) -> str:
    return " ".join(f"{value.table}:{value.row}:{value.column}" for value in values)
