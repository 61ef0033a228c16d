"""The error for input that a user can put right, and help with misspelt names."""

import difflib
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


def unknown(kind: str, name: object, known: Iterable[str]) -> InputError:
    """The error for a name that is not among the known ones, with the nearest of them."""
    names = list(known)
    nearest = difflib.get_close_matches(normalised(str(name)), names, n=1, cutoff=0.4)
    hint = f" Did you mean '{nearest[0]}'?" if nearest else ""
    return InputError(f"Unknown {kind} '{name}'.{hint} Allowed: {', '.join(names)}.")


def resolve(kind: str, name: object, known: Iterable[str]) -> str:
    """The known name that the user means, whatever its case and spacing."""
    by_letters = {normalised(each).replace("_", ""): each for each in known}
    letters = normalised(str(name)).replace("_", "")
    if letters not in by_letters:
        raise unknown(kind, name, by_letters.values())
    return by_letters[letters]
