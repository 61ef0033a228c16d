"""Plain names for the tests and distributions that cells.csv gives by their keys."""

import re
from functools import cache

from reanova.report.descriptions import DESCRIPTIONS

DISTRIBUTIONS = {
    "chi_square": "chi-square",
    "contaminated_normal": "contaminated normal",
    "mirrored_fernandez_steel": "left-skewed Fernández-Steel",
    "fernandez_steel": "right-skewed Fernández-Steel",
}
STATISTICS = {"box_andersen_kurtosis": "Box and Andersen's kurtosis c2"}
UNCORRECTED = "_uncorrected"


def in_words(design: str) -> str:
    """Name the test and the distributions in a text such as "welch: chi_square(2), sizes 5:5:5"."""
    design = re.sub(r"^\w+(?=[:,] | above | below )", lambda key: _test_name(key[0]), design)
    return re.sub(rf"\b({'|'.join(DISTRIBUTIONS)})(?=\()", lambda key: DISTRIBUTIONS[key[0]], design)


def from_words(text: str) -> str:
    """Give the key of a test or a distribution that the audit shows in words, or the head that it shows in brackets."""
    for key, words in DISTRIBUTIONS.items():
        text = text.replace(f"{words}(", f"{key}(")
    keys = {_test_name(key).casefold(): key for key in DESCRIPTIONS}
    if text.casefold().startswith(tuple(keys)) and (head := re.search(r" \((.+)\)$", text)):
        return head[1]
    return keys.get(text.casefold(), text.removesuffix(" data"))


@cache
def _test_name(key: str) -> str:
    """Give the title of a procedure. A user's own function keeps the name that the user gave it."""
    if key.endswith(UNCORRECTED):
        return f"{_test_name(key.removesuffix(UNCORRECTED))} (without Bartlett's correction factor)"
    if key not in DESCRIPTIONS:
        return STATISTICS.get(key, key)
    title = re.sub(r"`(\w+)`", lambda part: re.sub("^The ", "the ", _test_name(part[1])), DESCRIPTIONS[key].title)
    return title[0].upper() + title[1:]
