"""How people write patterns and distributions, in a study and in a spreadsheet."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from reanova.errors import InputError
from reanova.user_files import Text, decimal


@contextmanager
def at(place: str) -> Iterator[None]:
    """Put the file and line before any complaint."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def numbers_in(pattern: str) -> list[float]:
    """From 5:10:15."""
    if re.search(r"\d\s*[ap]m$", pattern, re.IGNORECASE):
        raise InputError(f"'{pattern}' is a time of day. A spreadsheet must keep such a pattern as text.")
    try:
        return [number(part) for part in pattern.lstrip("'").split(":")]
    except InputError as error:
        raise InputError(f"{error} A pattern is written like 5:10:15.") from None


def number(text: str) -> float:
    if re.fullmatch(r"\s*[-−]?[1-9]\d{0,2},\d{3}\s*", text):
        raise InputError(f"The comma in '{text}' could mark decimals or thousands; use a point, or no mark.")
    return float(decimal(text))


def rejoined(parts: Iterable[str], separator: str = ",") -> list[str]:
    """Undo the split of beta(6, 1.5) at its comma, which YAML lists and CSV both make."""
    whole: list[str] = []
    for part in parts:
        if whole and whole[-1].count("(") > whole[-1].count(")"):
            joined = Text(f"{whole[-1]}{separator} {part}")
            joined.line = getattr(whole[-1], "line", 0)
            whole[-1] = joined
        else:
            whole.append(part)
    return whole
