"""Text and numbers for Markdown, LaTeX and HTML. Whatever a file says stays text."""

import math
import re
import shutil
import textwrap

LATEX = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    **{
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "[": "{[}",
        "]": "{]}",
    },
    **{"<": "$<$", ">": "$>$", "|": "$|$", "*": "{*}", "²": "$^2$", "−": "$-$"},
    **{
        "β": r"$\beta$",
        "κ": r"$\kappa$",
        "σ": r"$\sigma$",
        "χ": r"$\chi$",
        "ω": r"$\omega$",
    },
    **{"ç": r"\c{c}", "ş": r"\c{s}", "ü": r"\"u", "é": r"\'e"},
}
WIDEST_LINE = 110


def latex(text: str) -> str:
    """Escape a text for LaTeX."""
    return re.sub("|".join(map(re.escape, LATEX)), lambda match: LATEX[match[0]], text)


def markdown(text: object) -> str:
    """Escape a text for Markdown. An underscore inside a word, as in table_03, is no markup and stays."""
    return re.sub(r"([\\`*\[\]<>|&$~]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", " ".join(str(text).split()))


def anchor(heading: str) -> str:
    """Return the name under which a code host links to a Markdown heading."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def fixed(value: float | None, decimals: int, sign: str = "") -> str:
    """Write a number with so many decimals, and never as a negative zero. A missing value gives an empty text."""
    return "" if value is None or math.isnan(value) else f"{value:{sign}z.{decimals}f}"


def decimals_of(printed: str, otherwise: int = 2) -> int:
    """Count the decimals of a printed value, or return `otherwise` if it is illegible."""
    return len(printed.partition(".")[2]) if printed else otherwise


def first_author(paper_name: str) -> str:
    """Return the first author's surname from a name such as "Hartung, Argaç and Makambi (2002)"."""
    return paper_name.split()[0].rstrip(",")


def wrapped(text: str, indent: str = "") -> list[str]:
    """Break a paragraph into lines at the terminal's width."""
    width = min(shutil.get_terminal_size().columns, WIDEST_LINE)
    return textwrap.wrap(text, width, initial_indent=indent, subsequent_indent="  ", break_on_hyphens=False)


def sentences(*parts: str) -> str:
    """Join the sentences that are not empty."""
    return " ".join(filter(None, parts))
