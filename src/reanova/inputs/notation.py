"""How people write patterns and distributions, in a study and in a spreadsheet."""

import re

from reanova.errors import InputError
from reanova.inputs.user_files import decimal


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
