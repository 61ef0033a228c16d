"""The study file."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from reanova.errors import InputError, at, resolve
from reanova.inputs import design_checks as checks
from reanova.inputs.notation import number, numbers_in
from reanova.inputs.published_file import PublishedLine, read_lines
from reanova.inputs.spreadsheets import rejoined
from reanova.inputs.user_files import place, read_yaml, schema, validate, whole_number, with_known_keys
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, Scenario, Threshold, pattern, scenario

MOST_SCENARIOS = 10_000
UNITS = {"percent": 100.0, "proportion": 1.0}
T = TypeVar("T")


class Published(NamedTuple):
    file: str
    replications: int
    unit: float
    lines: list[PublishedLine]


@dataclass(frozen=True)
class Study:
    scenarios: list[Scenario]
    procedures: list[str]
    alpha: float
    threshold: Threshold
    published: Published | None = None

    def outcome(self, setting: Scenario, procedure: str) -> Outcome:
        return Outcome(setting, procedure, self.threshold, self.alpha)

    @property
    def outcomes(self) -> list[Outcome]:
        return [self.outcome(*pair) for pair in product(self.scenarios, self.procedures)]


def read_study(path: Path) -> Study:
    content = _fields(read_yaml(path), schema("study"), path)
    if isinstance(content.get("published"), dict):
        content["published"] = _fields(content["published"], schema("study")["properties"]["published"], path)
    validate(content, "study", path)

    procedures = _each(_names(content["procedures"]), checks.checked_procedure, path)
    with at(place(path, content.get("critical_values"))):
        threshold = checks.checked_threshold(content.get("critical_values", "nominal"))
    with at(place(path, content.get("alpha"))):
        text = content.get("alpha", "0.05")
        alpha = checks.checked_alpha(number(text[:-1]) / 100 if text.endswith("%") else number(text), threshold)
    scenarios = _scenarios(content, path)
    with at(place(path, content["sizes"])):
        for setting in scenarios:
            checks.check_scenario(setting, procedures)
    published = _published(content["published"], path, scenarios, procedures) if "published" in content else None
    return Study(scenarios, procedures, alpha, threshold, published)


def _fields(content: Any, rules: dict[str, Any], path: Path) -> dict[str, Any]:
    if not isinstance(content, dict):
        raise InputError(f"{path} must hold keys with values, among them {', '.join(rules['required'])}.")
    known = with_known_keys(content, rules["properties"], path)
    return {key: value for key, value in known.items() if value not in ("", "null", "~")}


def _each(values: Iterable[Any], read: Callable[[Any], T], path: Path) -> list[T]:
    results = []
    for value in values:
        with at(place(path, value)):
            results.append(read(value))
    return list(dict.fromkeys(results))


def _names(value: str | list[str]) -> list[str]:
    if isinstance(value, list):
        return rejoined(value)
    names = [type(value)(name) for name in re.split(r",(?![^()]*\))", value)]
    for name in names:
        vars(name).update(vars(value))  # its line
    return names


def _patterns(value: Any, check: Callable[[list[float]], T], path: Path) -> list[T]:
    """From [[5, 10], [8, 8]] or [5:10, 8:8], or from a single [5, 10] or 5:10."""
    is_single = isinstance(value, str) or all(isinstance(item, str) and ":" not in item for item in value)

    def read(item: str | list[str]) -> T:
        return check([x for part in ([item] if isinstance(item, str) else item) for x in numbers_in(part)])

    return _each([value] if is_single else value, read, path)


def _scenarios(content: dict[str, Any], path: Path) -> list[Scenario]:
    names = _each(_names(content["distributions"]), lambda name: distribution(str(name)).name, path)
    lists: dict[str, list[Any]] = {
        "sizes": _patterns(content["sizes"], checks.checked_sizes, path),
        "variances": _patterns(content["variances"], checks.checked_variances, path),
    }
    if "means" in content:
        lists["means"] = _patterns(content["means"], checks.checked_means, path)
    by_groups: dict[str, dict[int, list[Any]]] = {key: {} for key in lists}
    for key, patterns in lists.items():
        for each in patterns:
            by_groups[key].setdefault(len(each), []).append(each)
    for key, other in product(lists, lists):
        for k in by_groups[key].keys() - by_groups[other].keys():
            lone = pattern(by_groups[key][k][0])
            raise InputError(f"{place(path, content[key])}: {key} {lone} has {k} groups, but no entry of {other} has.")
    crossed = [
        (sizes, by_groups["variances"][len(sizes)], by_groups.get("means", {}).get(len(sizes), [None]))
        for sizes in lists["sizes"]
    ]
    count = len(names) * sum(len(variances) * len(means) for _, variances, means in crossed)
    if count > MOST_SCENARIOS:
        raise InputError(f"{path}: its lists cross to {count:,} scenarios, past the limit of {MOST_SCENARIOS:,}.")
    return [scenario(name, sizes, *rest) for name in names for sizes, *others in crossed for rest in product(*others)]


def _published(fields: dict[str, Any], path: Path, scenarios: list[Scenario], procedures: list[str]) -> Published:
    with at(place(path, fields["replications"])):
        replications = whole_number("replications", fields["replications"], 1, 10**12)
    with at(place(path, fields["unit"])):
        unit = UNITS[resolve("unit", fields["unit"].replace("%", "percent"), UNITS)]
    lines = read_lines(path.parent / fields["file"], unit, set(scenarios), procedures)
    return Published(str(fields["file"]), replications, unit, lines)
