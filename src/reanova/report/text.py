"""Text and numbers for Markdown, LaTeX and HTML. Whatever a file says stays text."""

import math
import re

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


def latex(text: str) -> str:
    return re.sub("|".join(map(re.escape, LATEX)), lambda match: LATEX[match[0]], text)


def markdown(text: object) -> str:
    """An underscore inside a word, as in table_03, is no markup and stays as it is."""
    return re.sub(r"([\\`*\[\]<>|&$~]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", " ".join(str(text).split()))


def fixed(value: float | None, decimals: int, sign: str = "") -> str:
    """Empty for a missing value, and never a negative zero."""
    return "" if value is None or math.isnan(value) else f"{value:{sign}z.{decimals}f}"


def decimals_of(printed: str, otherwise: int = 2) -> int:
    return len(printed.partition(".")[2]) if printed else otherwise
