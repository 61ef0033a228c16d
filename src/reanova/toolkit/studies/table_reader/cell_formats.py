"""Give the text that a cell of a workbook shows. Its number format holds the printed digits."""

import operator
import re
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Any

from reanova.user_files import INVISIBLE

MERGED = "〃"  # stands in a cell that belongs to the one above, or to a number at its left
RAISED = str.maketrans("0123456789abcdefgh", "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰ")
LITERAL = r'"[^"]*"|\\.'
NO_CODE = rf"{LITERAL}|[_*].|\[[^\]<>=]*\]|\s"  # literals, padding and colours
DIGITS = re.compile(r"[0#@]|\?[./]|general", re.IGNORECASE)
FIXED_POINT = re.compile(r"(?:#,)?#*0*(?:\.(?P<shown>0*)(?P<optional>[#?]*))?(?P<percent>%?)")
CONDITION = re.compile(r"\[([<>=]+)\s*(-?\d*\.?\d+)\]")
COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
ESCAPED_BREAK = re.compile("_x000[9A-D]_", re.IGNORECASE)  # as Excel stores a carriage return or a tab
LONGEST_TIME = 1_000  # in days; a greater number in a time format is a date


class ShownNumber(str):
    """A number or a time in a workbook is kept as the text that its cell shows."""

    stored = ""  # with all its digits; empty for a time
    has_format = False  # without one, a spreadsheet drops the zero of 5.0


def shown(cell: Any, epoch: datetime) -> str:
    """Return a cell's text. Times come as 5:10:15 and dates as 2015-05-10, whatever their format."""
    value = cell.value
    if isinstance(value, date | time | timedelta):
        return _clock(value, cell.number_format, epoch)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, cell.number_format)
    text = "".join(map(_run, value)) if isinstance(value, list) else str(value)
    return ESCAPED_BREAK.sub(" ", text).translate(INVISIBLE).strip()


def is_struck_out(cell: Any) -> bool:
    """Say whether a line runs through any of a cell's text."""
    runs = cell.value if isinstance(cell.value, list) else [cell]
    return any(font and font.strike for font in (getattr(run, "font", cell.font) for run in runs))


def _run(run: Any) -> str:
    """Return a run of rich text, such that a raised footnote mark cannot pass for one more digit."""
    is_raised = not isinstance(run, str) and run.font is not None and run.font.vertAlign == "superscript"
    return str(run).translate(RAISED) if is_raised else str(run)


def _clock(value: date | time | timedelta, number_format: str, epoch: datetime) -> str:
    from openpyxl.utils.datetime import to_excel

    days = to_excel(value, epoch)  # type: ignore[no-untyped-call]
    codes = re.sub(rf"{LITERAL}|\[[^\]]*\]", "", number_format).casefold()
    if isinstance(value, date) and ("d" in codes or "y" in codes or not 0 <= days < LONGEST_TIME):
        return value.isoformat()[:10]
    minutes, milliseconds = divmod(round(days * 86_400_000), 60_000)
    seconds = f"{milliseconds / 1000:06.3f}".rstrip("0").removesuffix(".")
    return ShownNumber(f"{minutes // 60}:{minutes % 60:02}:{seconds}")


@lru_cache(maxsize=4096)
def _number(value: float, number_format: str) -> str:
    if not abs(value) < 1e300:
        return str(value)
    stored = Decimal(f"{value:.15g}")  # as many digits as a spreadsheet keeps
    section = _section(value, number_format)
    literals = "".join(literal.strip('"\\') for literal in re.findall(LITERAL, section)).strip()
    codes = re.sub(NO_CODE, "", section)
    stored, suffix = (stored.scaleb(2), "%") if "%" in codes else (stored, "")
    printed = stored
    if parts := FIXED_POINT.fullmatch(codes):
        fewest = len(parts["shown"] or "")
        printed = _rounded(stored, fewest + len(parts["optional"] or ""))
        printed = _rounded(printed, max(fewest, -int(printed.normalize().as_tuple().exponent)))
    # A format may add a sign of its own: "<"0.000, 0.0"%" or 0.0"*".
    sign = "" if re.search(r"\d", literals) else literals
    before, after = (sign, "") if sign.startswith(("<", ">")) else ("", sign)
    # A format without digits shows only its own text, like "<0.1" or "n.a.". A blank would repeat the label above.
    own_text = f"{literals}{codes}".strip("?") or "–"
    has_digits = DIGITS.search(codes) or (value and "?" in codes)  # ??? leaves only a zero blank
    number = ShownNumber(f"{before}{printed:f}{suffix}{after}" if has_digits else own_text)
    number.stored = f"{stored:f}%" if suffix or "%" in after else f"{stored:f}"
    number.has_format = bool(parts and codes)
    return number


def _section(value: float, number_format: str) -> str:
    """Return the part of a number format that shows this value, without its condition."""
    sections: list[str] = re.findall(rf"((?:{LITERAL}|[^;])*);", f"{number_format or 'General'};")
    if value == 0 and sections[2:] and not CONDITION.search(number_format):
        return sections[0] if DIGITS.search(re.sub(NO_CODE, "", sections[2])) else sections[2]
    for section in sections:
        condition = CONDITION.search(section)
        if not condition or COMPARISONS.get(condition[1], operator.ne)(value, float(condition[2])):
            return CONDITION.sub("", section)
    return "General"


def _rounded(number: Decimal, places: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, Context(prec=400 + places))
