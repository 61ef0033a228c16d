"""The procedures given to `simulate`, each under its label."""

from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any

from reanova.errors import InputError
from reanova.inputs.design_checks import checked_procedure
from reanova.procedures.own import OwnFunction


def labelled_procedures(procedures: Any) -> dict[str, OwnFunction | None]:
    """Each procedure once, in order, by its label: None for one of ours, and otherwise the user's function."""
    if isinstance(procedures, Mapping):
        entries = [(str(label), each) if callable(each) else ("", label) for label, each in procedures.items()]
    else:
        is_single = isinstance(procedures, str) or not isinstance(procedures, Iterable)
        entries = [("", each) for each in ([procedures] if is_single else procedures)]
    if not entries:
        raise InputError("procedures is empty; name at least one, such as 'welch'.")
    keys = [None if label else _key(each) for label, each in entries]
    labelled: dict[str, OwnFunction | None] = {}
    for key, (label, each) in zip(keys, entries):
        if key is not None:
            labelled[key] = None
        elif label or not any(each is earlier for earlier in labelled.values()):
            labelled[_unused(label or _name(each), {*labelled, *keys})] = each
    return labelled


def _key(procedure: Any) -> str | None:
    if not callable(procedure):
        return checked_procedure(procedure)
    is_ours = getattr(procedure, "__module__", None) == "reanova.library.functions"
    # A wrapper made by functools.wraps has the module and name of what it wraps.
    return str(procedure.__name__) if is_ours and not hasattr(procedure, "__wrapped__") else None


def _name(function: Any) -> str:
    function = getattr(function, "func", function)  # of a partial
    return str(getattr(function, "__name__", type(function).__name__)).strip("<>")


def _unused(name: str, taken: set[str | None]) -> str:
    labels = (name if number == 1 else f"{name}_{number}" for number in count(1))
    return next(label for label in labels if label not in taken)
