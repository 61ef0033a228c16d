"""Read the scenarios of a study file: its lists crossed, or single scenarios."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise, product
from pathlib import Path
from typing import Any, TypeVar

from reanova.errors import InputError, at
from reanova.simulation.scenarios import Scenario, pattern, scenario
from reanova.spreadsheets import UNFINISHED_CALL, rejoined
from reanova.toolkit.library import design_checks as checks
from reanova.toolkit.studies.notation import TWO_OR_ONE, distributions_in, numbers_in
from reanova.user_files import Text, given_fields, place

MOST_SCENARIOS = 10_000
PATTERN_CHECKS: dict[str, Callable[[list[float]], tuple[Any, ...]]] = {
    "sizes": checks.checked_sizes,
    "variances": checks.checked_variances,
    "sds": partial(checks.checked_sds, as_typed=True),
    "means": checks.checked_means,
}
LISTS = ("distributions", *PATTERN_CHECKS)
SEVERAL_NUMBERS = re.compile(r"[:;(]|\d,?\s+[-\d.]|,.*,")
T = TypeVar("T")


class ScenarioChecks:
    """Each scenario is checked only once, and each set of sizes once for a procedure."""

    def __init__(self) -> None:
        self._scenarios: set[Scenario] = set()
        self._sizes: set[tuple[tuple[int, ...], tuple[str, ...]]] = set()

    def check(self, setting: Scenario, procedures: tuple[str, ...]) -> None:
        """Refuse a scenario that cannot be simulated with these procedures."""
        if (setting.sizes, procedures) not in self._sizes:
            checks.check_scenario(setting, procedures)
            self._sizes.add((setting.sizes, procedures))
        elif setting not in self._scenarios:
            checks.check_scenario(setting, [])
        self._scenarios.add(setting)


def each(values: Iterable[Any], read: Callable[[Any], T], path: Path) -> list[T]:
    """Read each value, without repeats. A complaint names the value's line."""
    results = []
    for value in values:
        with at(place(path, value)):
            results.append(read(value))
    return list(dict.fromkeys(results))


def names_in(value: Any) -> list[Any]:
    """Read the names in [normal, beta(6, 1.5)], with or without the brackets."""
    if isinstance(value, str):
        return [Text.like(value, name.strip()) for name in re.split(r",(?![^()]*\))", value)]
    return rejoined(Text.like(item[0], ":".join(rejoined(item))) if isinstance(item, list) else item for item in value)


def for_each_group(values: tuple[T, ...], groups: int) -> tuple[T, ...]:
    """Return a value for each group, where a single value stands for them all."""
    if len(values) not in (1, groups):
        raise InputError(f"{':'.join(map(str, values))} is for {len(values)} groups, but the sizes have {groups}.")
    return values * (groups // len(values))


def check_count(count: int, source: object) -> None:
    """Refuse too many scenarios."""
    if count > MOST_SCENARIOS:
        raise InputError(f"{source} {count:,} scenarios, past the limit of {MOST_SCENARIOS:,}.")


def read_lists(content: Mapping[str, Any], path: Path) -> dict[str, list[tuple[Any, ...]]]:
    """Read the lists that the study has, under their keys."""
    check_one_spread(content, path)
    lists = {key: _patterns(key, content[key], path) for key in PATTERN_CHECKS if key in content}
    if "distributions" in content:
        lists["distributions"] = each(names_in(content["distributions"]), distributions_in, path)
    return lists


def crossed(content: Mapping[str, Any], path: Path, remarks: list[str]) -> list[Scenario]:
    """Make every combination of entries that have the same number of groups."""
    lists = read_lists(content, path)
    by_groups = {key: _by_groups(entries) for key, entries in lists.items()}
    counts = by_groups["sizes"].keys()
    for key in filter(lists.__contains__, ("variances", "sds", "means")):
        for line, typed in _decimal_commas(content[key], counts):
            doubt = (
                f"{path}, line {line}: the comma in '{typed}' parts two entries. Write a point if it marks decimals."
            )
            if by_groups[key].keys() != counts:
                raise InputError(doubt)
            remarks.append(doubt)
    _check_groups_match(by_groups, content, path)

    names = lists.get("distributions", [("normal",)])
    variances, means = by_groups.get("variances") or by_groups.get("sds", {}), by_groups.get("means", {})
    names_for = {k: sum(len(name) in (1, k) for name in names) for k in counts}
    others = {k: (variances.get(k, [None]), means.get(k, [None])) for k in counts}
    count = sum(len(by_groups["sizes"][k]) * names_for[k] * len(others[k][0]) * len(others[k][1]) for k in counts)
    check_count(count, f"{path}: its lists cross to")
    scenarios = (
        scenario(for_each_group(name, len(sizes)), sizes, *rest)
        for name in names
        for sizes in (lists["sizes"] if len(name) == 1 else by_groups["sizes"][len(name)])
        for rest in product(*others[len(sizes)])
    )
    return list(dict.fromkeys(scenarios))


def single_scenario(entry: Any, path: Path) -> Scenario:
    """Read an entry like {distribution: t(5), sizes: 5:10, sds: 1:2}."""
    if not isinstance(entry, dict):
        raise InputError(f"{place(path, entry)}: a scenario is written like {{sizes: 5:10:15, variances: 9:4:1}}.")
    fields = given_fields(_mended(entry), ("distribution", *LISTS), path)
    check_one_spread(fields, path)
    with at(place(path, entry)):
        for key in PATTERN_CHECKS:
            if isinstance(fields.get(key), list) and len(fields[key]) > 1 and not _is_single(fields[key]):
                raise InputError(f"in a single scenario, {key} takes one entry.")
        patterns = {key: _pattern(key, value) for key, value in fields.items() if key in PATTERN_CHECKS}
        if "sizes" not in patterns:
            raise InputError("a scenario needs sizes.")
        names = fields.get("distribution", fields.get("distributions", "normal"))
        names = distributions_in(":".join(rejoined(_texts("distribution", names))))
        names = for_each_group(names, len(patterns["sizes"]))
        return scenario(names, patterns["sizes"], patterns.get("variances", patterns.get("sds")), patterns.get("means"))


def _mended(entry: dict[str, Any]) -> dict[str, Any]:
    """Rejoin beta(6, 1.5), which YAML ends at its comma between braces, taking the rest for a key."""
    mended: dict[str, Any] = {}
    for key, value in entry.items():
        last = next(reversed(mended), "")
        if value == "" and isinstance(mended.get(last), str) and UNFINISHED_CALL.search(mended[last]):
            mended[last] = Text.like(key, f"{mended[last]}, {key}")
        else:
            mended[key] = value
    return mended


def check_one_spread(fields: Mapping[str, Any], path: Path) -> None:
    """Refuse fields that give both variances and sds."""
    if "variances" in fields and "sds" in fields:
        raise InputError(f"{place(path, fields['sds'])}: give variances or sds, but not both.")


def _texts(key: str, value: Any) -> list[str]:
    texts = [value] if isinstance(value, str) else value
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise InputError(f"{key} takes one entry, with no spaces after any colons in it.")
    return texts


def _pattern(key: str, value: Any) -> tuple[Any, ...]:
    for text in _texts(key, value):
        if key == "sizes" and "/" in text and TWO_OR_ONE.fullmatch(text):
            raise InputError(f"a size is no fraction. For two groups, write {text.replace('/', ':')}.")
    # Unlike a spreadsheet, YAML adds no :00 to a pattern, so three numbers stay three.
    return PATTERN_CHECKS[key]([number for text in _texts(key, value) for number in numbers_in(text, groups=3)])


def _patterns(key: str, value: Any, path: Path) -> list[tuple[Any, ...]]:
    """Read [[5, 10], [8, 8]] or [5:10, 8:8], or a single [5, 10] or 5:10."""
    return each([value] if _is_single(value) else value, lambda item: _pattern(key, item), path)


def _is_single(value: Any) -> bool:
    return isinstance(value, str) or all(isinstance(item, str) and not SEVERAL_NUMBERS.search(item) for item in value)


def _by_groups(entries: Iterable[tuple[T, ...]]) -> dict[int, list[tuple[T, ...]]]:
    by_groups: dict[int, list[tuple[T, ...]]] = {}
    for entry in entries:
        by_groups.setdefault(len(entry), []).append(entry)
    return by_groups


def _check_groups_match(by_groups: Mapping[str, Mapping[int, Sequence[Any]]], content: Any, path: Path) -> None:
    for key, other in product(by_groups, by_groups):
        # One distribution for all groups goes with any number of them.
        lone = set() if 1 in by_groups[other] else by_groups[key].keys() - by_groups[other].keys() - {1}
        if lone:
            k = min(lone)
            entry = by_groups[key][k][0]
            typed = ":".join(entry) if key == "distributions" else pattern(entry if key != "sds" else _roots(entry))
            raise InputError(f"{place(path, content[key])}: {key} {typed} has {k} groups, but no entry of {other} has.")


def _roots(variances: Iterable[float]) -> list[float]:
    return [variance**0.5 for variance in variances]


def _decimal_commas(items: Any, counts: Collection[int]) -> Iterator[tuple[int, str]]:
    """Yield the line and text of each comma with digits on both sides that would also fit as a decimal mark."""
    if isinstance(items, str):
        return
    for item in items:
        yield from _decimal_commas(item, counts)
    pairs = [(left, right) for left, right in pairwise(items) if isinstance(left, Text) and isinstance(right, Text)]
    tight = [(left, right) for left, right in pairs if left.span[1] + 1 == right.span[0]]
    is_one_pattern = _is_single(items)
    for left, right in tight:
        if re.fullmatch(r"-?\d+,\d+", f"{left.split(':')[-1]},{right.split(':')[0]}"):
            # In [1,5,2] all the commas are alike, and so none marks decimals.
            numbers_left = len(items) - len(tight) if len(tight) < len(pairs) else 0
            if (numbers_left if is_one_pattern else f"{left}{right}".count(":") + 1) in counts:
                yield left.line, f"{left},{right}"
