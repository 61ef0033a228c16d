"""Read a study's procedures, with their labels and the user's functions among them."""

from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from reanova.errors import InputError, at
from reanova.procedures.catalogue import Hypothesis
from reanova.procedures.keys import SIMULATED
from reanova.report.wording import listed
from reanova.toolkit.library.design_checks import checked_procedure
from reanova.toolkit.studies import scenario_lists as lists
from reanova.toolkit.studies.table_reader.heads import Glossary, plain
from reanova.toolkit.studies.user_functions import OwnProcedure, is_own, own_procedure
from reanova.user_files import place


def read_procedures(entries: Any, path: Path) -> tuple[dict[str, str], dict[str, OwnProcedure]]:
    """Return the label of each procedure by its key, which is the key itself in a list, and the user's functions."""
    labels: dict[str, str] = {}
    functions = {}
    pairs = entries.items() if isinstance(entries, dict) else ((name, "") for name in lists.names_in(entries))
    for first, second in pairs:
        name = second or first
        with at(place(path, name)):
            key = str(name) if is_own(name) else checked_procedure(name)
            if is_own(name):
                functions[key] = own_procedure(key, path.parent)
            label = " ".join(first.split()) if second else key
            if not label:
                raise InputError(f"the label of {key} is empty.")
            if labels.get(key, label) != label:
                raise InputError(f"{key} has the two labels '{labels[key]}' and '{label}'. Keep one.")
            if key not in labels and label in labels.values():
                raise InputError(f"the label '{label}' stands for two procedures.")
        labels[key] = label
    return labels, functions


def functions_in(heads: Mapping[str, str]) -> list[str]:
    """List the functions that a study gives as the meanings of its table's heads."""
    return [meaning for meaning in heads.values() if is_own(meaning)]


def labels_as_heads(labels: Mapping[str, str], heads: Mapping[str, str]) -> dict[str, str]:
    """Let a table call a procedure by its label, unless that is explained otherwise or reads as part of a design."""
    usual, explained = Glossary({}, {}), set(map(plain, heads))

    def is_free(label: str) -> bool:
        setting = usual.setting(label)
        return plain(label) not in explained and not usual.role(label) and (not setting or setting.role == "procedure")

    return {label: key for key, label in labels.items() if label != key and is_free(label)}


def shown_names(labels: Mapping[str, str], functions: Mapping[str, OwnProcedure]) -> dict[str, str]:
    """Name each procedure for tables and figures. A function without a label drops its file, if that confuses none."""
    short = {key: each.function for key, each in functions.items() if labels[key] == key}
    uses = Counter([*SIMULATED, *labels.values(), *short.values()])
    return {key: short[key] if key in short and uses[short[key]] == 1 else label for key, label in labels.items()}


def on_unstated_hypothesis(names: Sequence[str], hypothesis: Hypothesis | None, path: Path) -> str:
    """Say what is assumed of these functions in a study without `compare`."""
    if hypothesis:
        return (
            f"{path}: we judge {listed(names)} as testing equal {hypothesis}, since the built-in tests of this study "
            "do. The key compare, which is means or variances, settles it."
        )
    return (
        f"{path}: we cannot tell whether to judge {listed(names)} as testing equal means or equal variances, and so "
        "make no comparison with other tests. Add compare: means, or compare: variances."
    )
