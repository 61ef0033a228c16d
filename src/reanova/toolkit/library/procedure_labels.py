"""Each procedure given to `simulate` gets a label for its row and a key for the engine, and a function a hypothesis."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import Any, cast, get_args

from reanova.errors import InputError, at, resolve
from reanova.procedures.catalogue import Hypothesis
from reanova.procedures.keys import SIMULATED, shared_hypothesis
from reanova.procedures.user_function import OwnFunction
from reanova.simulation.scenarios import Threshold
from reanova.toolkit.library.design_checks import checked_procedure


def labelled_procedures(procedures: Any) -> tuple[dict[str, str], dict[str, OwnFunction]]:
    """Return the key of each procedure by its label, in order, and the user's functions by their keys."""
    if isinstance(procedures, Mapping):
        entries = [_entry_of_dict(label, each) for label, each in procedures.items()]
    else:
        is_single = isinstance(procedures, str) or not isinstance(procedures, Iterable)
        entries = [("", _key_or_function(each)) for each in ([procedures] if is_single else procedures)]
    if not entries:
        raise InputError("procedures is empty; name at least one, such as 'welch'.")
    reserved = {each for label, each in entries if not label and isinstance(each, str)}
    keys: dict[str, str] = {}
    functions: dict[str, OwnFunction] = {}
    for label, each in entries:
        if isinstance(each, str):
            keys[_unused(label, {*keys, *reserved}) if label else each] = each
        elif label or not any(each is earlier for earlier in functions.values()):
            label = _unused(label or _name(each), {*keys, *reserved})
            keys[label] = f"'{label}'" if label in SIMULATED else label  # so that it is never taken for one of ours
            functions[keys[label]] = each
    return keys, functions


def hypothesis_of_functions(compare: object, keys: Sequence[str], threshold: Threshold) -> Hypothesis | None:
    """Return what the user's functions among these procedures test, and refuse critical values that need to know."""
    if compare is not None:
        return cast(Hypothesis, resolve("compare", compare, get_args(Hypothesis)))
    hypothesis, functions = shared_hypothesis(keys), [key for key in keys if key not in SIMULATED]
    if functions and not hypothesis and threshold != "nominal":
        raise InputError(
            f"The function {functions[0]} takes only nominal critical values while its null hypothesis is unknown. "
            "Set compare to 'means' or 'variances'."
        )
    return hypothesis


def _entry_of_dict(label: object, procedure: Any) -> tuple[str, str | OwnFunction]:
    if procedure is None or procedure is True:  # the label is itself the procedure
        return "", _key_or_function(label)
    with at(f"procedures maps each label to a procedure, and has {label!r}: {procedure!r}"):
        return str(label), _key_or_function(procedure)


def _key_or_function(procedure: Any) -> str | OwnFunction:
    if not callable(procedure):
        return checked_procedure(procedure)
    function: OwnFunction = procedure
    is_ours = getattr(function, "__module__", None) == "reanova.toolkit.library.functions"
    # A wrapper made by functools.wraps has the module and name of what it wraps.
    return function.__name__ if is_ours and not hasattr(function, "__wrapped__") else function


def _name(function: Any) -> str:
    function = getattr(function, "func", function)  # of a partial
    return str(getattr(function, "__name__", type(function).__name__)).strip("<>")


def _unused(name: str, taken: set[str]) -> str:
    labels = (name if number == 1 else f"{name}_{number}" for number in count(1))
    return next(label for label in labels if label not in taken)
