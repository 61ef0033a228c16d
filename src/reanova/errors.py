"""The error for input that a user can put right, and help with misspelt names."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Its message is complete: it is shown without a traceback."""


@contextmanager
def at(place: str) -> Iterator[None]:
    """Put the file and line before any complaint."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{place}: {error}") from None


def normalised(name: str) -> str:
    """A name without regard to letter case, spacing or hyphens."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def _letters(name: str) -> str:
    return normalised(name).replace("_", "")


def _is_within(slips: int, typed: str, meant: str) -> bool:
    """Whether so many letters, each added, dropped, changed or swapped, make one word of the other."""
    if typed == meant:
        return True
    if slips == 0 or abs(len(typed) - len(meant)) > slips:
        return False
    start = next((i for i, (a, b) in enumerate(zip(typed, meant)) if a != b), min(len(typed), len(meant)))
    typed, meant = typed[start:], meant[start:]
    mended = [(typed[1:], meant), (typed, meant[1:]), (typed[1:], meant[1:]), (typed[:2][::-1] + typed[2:], meant)]
    return any(_is_within(slips - 1, *pair) for pair in mended)


def _is_mistyped(typed: str, meant: str, slips: int) -> bool:
    # Another number is another thing, and in a short word so is another letter: table_13, or zeta for beta.
    if re.findall(r"0*(\d+)", typed) != re.findall(r"0*(\d+)", meant):
        return False
    typed, meant = re.sub(r"\d", "", typed), re.sub(r"\d", "", meant)
    length = max(len(typed), len(meant))
    allowed = 2 if length >= 12 else 1 if length >= 6 or (length >= 3 and typed[:1] == meant[:1]) else 0
    return _is_within(min(slips, allowed), typed, meant)


def hint(name: object, known: Iterable[str]) -> str:
    """' Did you mean ...?' after a slip of the hand, and nothing after a word that may mean something else."""
    typed, names = _letters(str(name)), list(known)
    for slips in range(3):
        if nearest := [f"'{each}'" for each in names if _is_mistyped(typed, _letters(each), slips)]:
            return f" Did you mean {' or '.join(nearest)}?"
    return ""


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not among the known ones."""
    names = list(known)
    return InputError(f"Unknown {kind} '{name}'.{hint(name, names)} Allowed: {', '.join(names)}.")


def resolve(kind: str, name: object, known: Iterable[str]) -> str:
    """The known name that the user means, whatever its case and spacing."""
    names = list(known)
    if isinstance(name, str) and name in names:
        return str(name)
    by_letters = {_letters(each): each for each in names}
    if _letters(str(name)) not in by_letters:
        raise unknown(kind, name, names)
    return by_letters[_letters(str(name))]
