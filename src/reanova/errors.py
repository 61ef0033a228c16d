"""The error for input that a user can put right, and help with misspelt names."""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import SequenceMatcher

# Of these kinds of name there are too many to list in a message.
LISTED_IN = dict.fromkeys(("procedure", "test of means", "test of variances"), "docs/procedures.md")
MOST_NEAREST = 5


class InputError(ValueError):
    """An error in the user's input. Its message is complete, so it is shown without a traceback."""


@contextmanager
def at(place: str) -> Iterator[None]:
    """Put the file and line before any complaint."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def normalised(name: str) -> str:
    """Return a name in lower case, with one underscore for each run of spaces or hyphens."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def _letters(name: str) -> str:
    return normalised(name).replace("_", "")


def _slips(typed: str, meant: str) -> float:
    """Count the letters that were added, dropped, changed or swapped. It is infinite if they make another word."""
    # Another number is another thing, and in a short word so is another letter: table_13, or zeta for beta.
    if re.findall(r"0*(\d+)", typed) != re.findall(r"0*(\d+)", meant):
        return math.inf
    typed, meant = re.sub(r"\d", "", typed), re.sub(r"\d", "", meant)
    length = max(len(typed), len(meant))
    allowed = 2 if length >= 12 else 1 if length >= 6 or (length >= 3 and typed[:1] == meant[:1]) else 0
    slips = length - sum(block.size for block in SequenceMatcher(None, typed, meant).get_matching_blocks())
    return slips if slips <= allowed else math.inf


def hint(name: object, known: Iterable[str]) -> str:
    """Return ' Did you mean ...?' after a slip of the hand, and nothing after a word that may mean something else."""
    slips = {each: _slips(_letters(str(name)), _letters(each)) for each in known}
    fewest = min(slips.values(), default=math.inf)
    nearest = [f"'{each}'" for each, count in slips.items() if count == fewest < math.inf]
    return f" Did you mean {' or '.join(nearest)}?" if nearest else ""


def _nearest(name: object, known: Iterable[str]) -> list[str]:
    """List the few names that are most like this one, first those that contain it or are part of it."""
    typed = _letters(str(name))

    def likeness(each: str) -> float:
        letters = _letters(each)
        is_part = min(len(typed), len(letters)) > 3 and (typed in letters or letters in typed)
        return is_part + SequenceMatcher(None, typed, letters).ratio()

    return [each for each in sorted(known, key=likeness, reverse=True)[:MOST_NEAREST] if likeness(each) > 0.5]


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """Return the error for a name that is not among the known ones."""
    names = list(known)
    opening, slip = f"Unknown {kind} '{name}'.", hint(name, names)
    if kind not in LISTED_IN:
        return InputError(f"{opening}{slip} Allowed: {', '.join(names)}.")
    nearest = ", ".join(_nearest(name, names))
    suggestion = slip or (f" Similar keys: {nearest}." if nearest else "")
    return InputError(f"{opening}{suggestion} See {LISTED_IN[kind]} for all keys.")


def resolve(kind: str, name: object, known: Iterable[str]) -> str:
    """Return the known name that the user means, whatever its case and spacing."""
    names = list(known)
    if isinstance(name, str) and name in names:
        return str(name)
    by_letters = {_letters(each): each for each in names}
    if _letters(str(name)) not in by_letters:
        raise unknown(kind, name, names)
    return by_letters[_letters(str(name))]
