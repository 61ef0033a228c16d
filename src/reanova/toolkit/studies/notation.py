"""Read numbers, patterns, distributions and rates as people write them in a study or a spreadsheet."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from reanova.errors import InputError
from reanova.simulation.distributions import distribution
from reanova.user_files import decimal

# A spreadsheet takes 10:10 for a time, and shows it as 10:10:00 or 10:10 AM.
CLOCK = re.compile(r"(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\.?)?", re.IGNORECASE)
# This is one number, or else one for each of two groups.
TWO_OR_ONE = re.compile(r"([-−\d.]+) ?([/,]) ?([-−\d.]+)")
DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}( .*)?|\d\d?[-. ]+[a-z]{3}([- ]\d+)?|[a-z]{3}-\d\d", re.IGNORECASE)
ILLEGIBLE = re.compile(r"#?n[./]?a\.?|nan|null|none|n\.?[dr]\.?|[-–—−.…?]*", re.IGNORECASE)
SIGNS = "*†‡§¶°⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰ⁺\u2217"
# The letters end before i, l and o, which in a scan may be digits.
RATE = re.compile(
    rf"""(?P<before>[{SIGNS}(\[]*)\s*
    (?P<bound>[<>≤≥]?)=?\s*
    (?P<number>[-+−]?(?:\d+[.,·]\d+|[.,·]?\d+)(?:[eE][-+]?\d+)?)\s*(?P<percent>%?)\s*
    (?P<after>(?:[{SIGNS}#+!)\]\s]|\^\w|,?[a-h](?![a-z\d]))*(?:\([^()]*\)|±.*)?[{SIGNS}]*)""",
    re.VERBOSE,
)
Bound = Literal["", "<", ">"]
BOUNDS: dict[str, Bound] = {"": "", "<": "<", "≤": "<", ">": ">", "≥": ">"}


class PrintedRate(NamedTuple):
    digits: str  # as printed, in the study's unit; empty if illegible
    bound: Bound = ""
    marks: str = ""


def number(text: str) -> float:
    """Read a number written as 0.25, 0,25, 1/4 or ¼."""
    if re.fullmatch(r"\s*[-−]?[1-9]\d{0,2},\d{3}\s*", text):
        raise InputError(f"The comma in '{text}' could mark decimals or thousands; use a point, or no mark.")
    if len(text) == 1 and not text.isascii() and unicodedata.name(text, "").startswith("VULGAR FRACTION"):
        return unicodedata.numeric(text)
    if re.fullmatch(r"[^/]*\d\s*/\s*[\d.][^/]*", text):
        above, below = map(number, text.split("/"))
        if below == 0:
            raise InputError(f"'{text}' is not a number.")
        return above / below
    return float(decimal(text))


def level(text: str) -> float:
    """Read a significance level written as 0.05 or 5%."""
    return float(decimal(text[:-1]) / 100) if text.endswith("%") else number(text)


def numbers_in(pattern: str, groups: int | None = None) -> list[float]:
    """Read a pattern like 5:10:15 or (5, 10, 15), even if a spreadsheet has turned it into a time."""
    text = pattern.lstrip("'")
    if clock := CLOCK.fullmatch(text):
        return _recovered(clock, groups)
    if DATE.fullmatch(text):
        raise InputError(f"'{pattern}' looks like a date. Write a pattern like 5:10:15, in a cell formatted as text.")
    try:
        return [number(part.strip()) for part in _parts(text)]
    except InputError as error:
        raise InputError(f"{error} A pattern is written like 5:10:15.") from None


def _parts(text: str) -> list[str]:
    is_enclosed = text[:1] + text[-1:] in ("()", "[]", "{}")
    text = text[1:-1].strip() if is_enclosed else text
    if ":" in text:
        return text.split(":")
    if re.search(r";|,\s", text):
        parts = re.split(r";|,\s", text)
        if ";" not in text and any("," in part for part in parts):
            raise InputError(f"Some commas in '{text}' could mark decimals.")
        return parts
    # Two parts may be one number: 1,5 or 1 000.
    splits = [text.split(), text.split(",")]
    return next((parts for parts in splits if len(parts) > (1 if is_enclosed else 2)), [text])


def _recovered(clock: re.Match[str], groups: int | None) -> list[float]:
    hours, minutes, seconds, half_of_day = clock.groups()
    hour = int(hours) % 12 + 12 * (half_of_day.lower() == "p") if half_of_day else float(hours)
    numbers = [float(hour), float(minutes), *([number(seconds)] if seconds else [])]
    # Sizes, which set the number of groups, cannot end in 0.
    if seconds == "00" and groups in (None, 2):
        return numbers[:2]
    # 1:1.5 is taken for minutes and seconds.
    if groups == 2 and hour == 0 and numbers[-1] % 1:
        return numbers[1:]
    return numbers


def distributions_in(text: str) -> tuple[str, ...]:
    """Read one distribution for all groups, or one for each from a text like normal:chi_square(2)."""
    return tuple(distribution(str(name)).name for name in text.split(":"))


def with_brackets(label: str) -> str:
    """Write t4 as t(4) and Chi4 as chi_square(4). In Chi2 and Chi24, the 2 may be the square, so they stay."""
    label = re.sub(r"^t[_ ]?(\d+)$", r"t(\1)", label)
    return re.sub(r"(?i)^(?:(?:chi|χ)(?!2)|chi[- _]?sq(?:uared?)?|χ²)[_ ]?(\d+)$", r"chi_square(\1)", label)


def looks_like_rate(text: str) -> bool:
    """Say whether a text is written as a rate. Only its start counts, since the search is slow on long prose."""
    return RATE.fullmatch(text[:100]) is not None


@lru_cache(maxsize=4096)
def rate_in(text: str, unit: float) -> PrintedRate:
    """Read a printed rate like 5.0, 5,0 %, 5.0†, <.001 or n.a."""
    text = text.lstrip("'")
    if ILLEGIBLE.fullmatch(text.strip(SIGNS)):
        return PrintedRate("", marks="".join(sign for sign in text if sign in SIGNS))
    if DATE.fullmatch(text):
        raise InputError(f"'{text}' is not a number, but looks like a date. Type it anew in a cell formatted as text.")
    parts = RATE.fullmatch(text) if len(text) < 100 else None
    if parts and text.count("(") + text.count("[") == text.count(")") + text.count("]"):
        value, is_percent = decimal(parts["number"].replace("·", ".")), bool(parts["percent"])
        bound, marks = BOUNDS[parts["bound"]], f"{parts['before']}{parts['after']}".strip()
    else:
        value, is_percent, bound, marks = decimal(text.removesuffix("%")), text.endswith("%"), "", ""
    if is_percent and unit == 1:
        value = value.scaleb(-2)
    if not 0 <= value <= unit:
        raise InputError(f"the value {text} is no rate in the study's unit, which runs from 0 to {unit:g}.")
    return PrintedRate(f"{value:f}", bound, "in brackets" if marks in ("()", "[]") else marks)
