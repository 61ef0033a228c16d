"""Read a study file. docs/studies.md describes its keys."""

import gc
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from reanova.errors import InputError, at, resolve, unknown
from reanova.locations import ROOT
from reanova.procedures.catalogue import Hypothesis
from reanova.procedures.keys import OFFERED, hypothesis_of
from reanova.simulation.blocks import FEWEST_BLOCKS, LARGEST_SEED, MOST_REPLICATIONS
from reanova.simulation.centers import center_of
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, Scenario, Threshold
from reanova.toolkit.cross_design.comparison import Comparison, entrants_of
from reanova.toolkit.cross_design.designs import resolve_design, scenarios_of
from reanova.toolkit.library import design_checks as checks
from reanova.toolkit.library.procedure_labels import hypothesis_of_functions
from reanova.toolkit.studies import procedure_lists
from reanova.toolkit.studies import scenario_lists as lists
from reanova.toolkit.studies.notation import level
from reanova.toolkit.studies.table_reader.heads import DESIGN, PLACEHOLDER, Glossary
from reanova.toolkit.studies.table_reader.published_file import PrintedTable, TableReader, open_table
from reanova.toolkit.studies.table_reader.table_design import PARTS, USUAL_ALPHA, Listed
from reanova.toolkit.studies.table_reader.table_remarks import on_cochran, remarks_on, with_zeros
from reanova.toolkit.studies.user_functions import OwnProcedure
from reanova.user_files import (
    Text,
    given_fields,
    place,
    read_yaml,
    schema,
    validate,
    whole_number,
    with_known_keys,
)

STUDIES = Path("config", "studies")
UNITS = {"percent": 100.0, "proportion": 1.0}
MOST_REMARKS = 20
CENTER_OF_TEST = {"welch_trimmed": "trimmed_mean", "kruskal_wallis": "median"}
T = TypeVar("T")


class Published(NamedTuple):
    file: str  # as the study names it
    replications: int
    unit: float  # 100 or 1
    table: PrintedTable


@dataclass(frozen=True)
class Study:
    scenarios: tuple[Scenario, ...]  # beside `designs`, only those of the published table
    procedures: tuple[str, ...]
    own: dict[str, OwnProcedure]  # those of the procedures that are the user's functions
    labels: dict[str, str]  # by the key of each procedure, which is its label unless the study gives one
    compare: Hypothesis | None  # what the user's functions test
    alphas: tuple[float, ...]
    threshold: Threshold
    center: str
    draws: str
    seed: int | None
    replications: int | None
    designs: tuple[str, ...]  # the papers whose scenarios the study takes
    published: Published | None
    is_crossed: bool  # or else the table is the design, and only its cells are wanted
    remarks: tuple[str, ...]

    @property
    def wanted(self) -> list[tuple[Scenario, str, float]]:
        """List each scenario, procedure and alpha to simulate, in order and once."""
        if self.is_crossed or self.published is None:
            return list(product(self.scenarios, self.procedures, self.alphas))
        return list(_once((cell.scenario, cell.procedure, cell.alpha) for cell in self.published.table.cells))

    @cached_property
    def names(self) -> dict[str, str]:
        """What tables and figures call each procedure."""
        return procedure_lists.shown_names(self.labels, self.own)

    @cached_property
    def hypotheses(self) -> dict[str, Hypothesis | None]:
        """What each procedure tests."""
        return {key: self.compare if key in self.own else hypothesis_of(key) for key in self.procedures}

    @property
    def comparison(self) -> Comparison | None:
        """The comparison of its tests, where it takes the papers' designs."""
        entrants = entrants_of(self.hypotheses, self.names, self.threshold)
        return Comparison(self.designs, entrants, self.alphas) if self.designs else None

    def own_in(self, outcomes: Iterable[Outcome]) -> dict[str, OwnProcedure]:
        """Select the user's functions that these outcomes need."""
        return {x.procedure: self.own[x.procedure] for x in outcomes if x.procedure in self.own}

    def is_null(self, outcome: Outcome) -> bool:
        """Tell whether a rejection is a Type I error."""
        return outcome.scenario.is_null_for(self.hypotheses[outcome.procedure])

    def reported(self, outcome: Outcome) -> Outcome:
        """Return the outcome that tables and figures show. A size-adjusted Type I error rate would just be alpha."""
        is_trivial = outcome.threshold == "size_adjusted" and self.is_null(outcome)
        return outcome._replace(threshold="nominal") if is_trivial else outcome


def study_files(folder: Path = Path()) -> dict[str, Path]:
    """Find the studies in a run's folder, and the examples that come with the project, by their names."""
    homes = (ROOT / STUDIES, folder / STUDIES)
    return {path.stem: path for home in homes for suffix in ("yml", "yaml") for path in home.glob(f"*.{suffix}")}


def study_file(name: str, folder: Path = Path()) -> Path:
    """Find the study of this name, if Snakemake can build it."""
    found = study_files(folder)
    if name not in found:
        raise InputError(f"There is no {STUDIES / name}.yaml. {unknown('study', name, sorted(found))}")
    if re.search(r"[{}\n]|<\w+>", name):
        raise InputError(f"Snakemake cannot build a study named '{name}'. Rename it without braces or angle brackets.")
    return found[name]


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """Pause the garbage collector, whose passes would make the cost of reading grow faster than the study."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_without_garbage_collection()
def read_study(path: Path) -> Study:
    """Read and check a study with its published table. Nothing in it is run."""
    content = _content(path)
    remarks: list[str] = []
    labels, functions = procedure_lists.read_procedures(content.get("procedures", []), path)
    procedures = list(labels)
    with at(place(path, content.get("critical_values"))):
        threshold = checks.checked_threshold(content.get("critical_values", "nominal"))
    alphas = lists.each(_levels(content), lambda text: checks.checked_alpha(level(text), threshold), path)
    designs = lists.each(lists.names_in(content.get("design", [])), resolve_design, path)
    seed = _count(content, "seed", 0, LARGEST_SEED, path)
    replications = _count(content, "replications", FEWEST_BLOCKS, MOST_REPLICATIONS, path)
    scenarios = _listed_scenarios(content, tuple(procedures), path, remarks)
    is_crossed = bool(scenarios or procedures)

    published = None
    if "published" in content:
        by_role = _lists_by_role(content, path)
        named = procedure_lists.functions_in(content["published"].get("heads", {}))
        # A table may name only those functions that the study itself names.
        allowed = _once([*(procedures or OFFERED), *named]) if named else procedures
        listed = Listed([] if by_role else scenarios, by_role, allowed, alphas, threshold)
        published = _published(content["published"], listed, labels, path, remarks)
        cells = published.table.cells
        procedures = _once([*procedures, *(cell.procedure for cell in cells)])
        functions |= procedure_lists.read_procedures([key for key in named if key in procedures], path)[1]
        alphas = alphas or _once(cell.alpha for cell in cells)
        printed = _once(cell.scenario for cell in cells)
        scenarios = _completed(scenarios, printed, listed) if scenarios else printed
        lists.check_count(len(scenarios), f"{path.parent / published.file} has")
        if is_crossed:
            _check_all(scenarios, tuple(procedures), place(path, content.get("procedures")))

    with at(place(path, content.get("critical_values"))):
        checks.checked_threshold(threshold, procedures)  # only now are those of the table known
    with at(place(path, content.get("compare", content.get("critical_values")))):
        compare = hypothesis_of_functions(content.get("compare"), procedures, threshold)
    labels = {key: labels.get(key, key) for key in procedures}
    if functions and "compare" not in content:
        names = procedure_lists.shown_names(labels, functions)
        remarks.insert(0, procedure_lists.on_unstated_hypothesis([names[key] for key in functions], compare, path))
    simulated = [*scenarios, *(setting for key in designs for setting in scenarios_of(key))]
    # Where the table is the design, each function meets only the scenarios of its own cells.
    cases = product(functions, simulated) if is_crossed or not published else ((x.procedure, x.scenario) for x in cells)
    with at(place(path, content.get("procedures"))):
        for key, groups in _once((key, len(setting.sizes)) for key, setting in cases if key in functions):
            functions[key].check_groups(groups)
    with at(place(path, content.get("center"))):
        center = checks.checked_center(content.get("center", "mean"))
    with at(place(path, content.get("draws"))):
        draws = checks.checked_draws(content.get("draws", "values"), simulated, procedures)
    if "center" not in content:
        remarks += _on_center(scenarios, procedures, path)
    remarks[:0] = _once(each.remark for each in functions.values() if each.remark)
    if len(remarks) > MOST_REMARKS:
        remarks[MOST_REMARKS:] = [f"{path}: {len(remarks) - MOST_REMARKS:,} more remarks are left out."]
    return Study(
        scenarios=tuple(scenarios),
        procedures=tuple(procedures),
        own=functions,
        labels=labels,
        compare=compare,
        alphas=tuple(alphas or [USUAL_ALPHA]),
        threshold=threshold,
        center=center,
        draws=draws,
        seed=seed,
        replications=replications,
        designs=tuple(designs),
        published=published,
        is_crossed=is_crossed,
        remarks=tuple(remarks),
    )


def _on_center(scenarios: Iterable[Scenario], procedures: Iterable[str], path: Path) -> list[str]:
    """Remark on tests that compare other locations than the means, where equal means would not make those equal."""
    unlike = {name for x in scenarios if len(set(zip(x.distributions, x.variances))) > 1 for name in x.distributions}
    return [
        f"{path}: skewed groups are centred on their means, which {key} does not compare, so equal means do not make "
        f"its null hypothesis true. Studies of this test usually have center: {CENTER_OF_TEST[key]}. "
        "Add that key, or center: mean to keep the means."
        for key in filter(CENTER_OF_TEST.__contains__, procedures)
        if any(abs(center_of(distribution(name), CENTER_OF_TEST[key])) > 1e-6 for name in unlike)
    ]


def _once(values: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(values))


def _content(path: Path) -> dict[str, Any]:
    """Return the keys that have a value, if each has the right form and together they make a study."""
    rules = schema("study")["properties"]
    content = read_yaml(path)
    if not isinstance(content, dict):
        raise InputError(f"{path} must hold keys with values, like sizes and procedures, or published.")
    content = given_fields(content, rules, path)
    if isinstance(content.get("published"), dict):
        content["published"] = given_fields(content["published"], rules["published"]["properties"], path)
    validate(content, "study", path)

    sources: list[str] = [key for key in ("design", "scenarios") if key in content]
    sources += [key for key in lists.LISTS if key in content][:1]
    if len(sources) > 1:
        raise InputError(f"{place(path, content[sources[1]])}: give {sources[0]} or {sources[1]}, but not both.")
    if "published" not in content:
        if not content.keys() & {"design", "scenarios", "sizes"}:
            raise InputError(f"{path}: a study needs sizes, scenarios, a design or a published table.")
        if "procedures" not in content:
            raise InputError(f"{path}: a study needs procedures, unless a published table names them.")
    return content


def _count(fields: Mapping[str, Any], key: str, lowest: int, highest: int, path: Path) -> int | None:
    with at(place(path, fields.get(key))):
        return whole_number(key, fields[key], lowest, highest) if key in fields else None


def _levels(content: Mapping[str, Any]) -> list[str]:
    value = content.get("alpha", [])
    return [Text.like(value, text) for text in re.split(r";|,\s", value)] if isinstance(value, str) else list(value)


def _listed_scenarios(
    content: Mapping[str, Any], procedures: tuple[str, ...], path: Path, remarks: list[str]
) -> list[Scenario]:
    if "sizes" in content:
        scenarios = lists.crossed(content, path, remarks)
        _check_all(scenarios, procedures, place(path, content["sizes"]))
        return scenarios
    entries = content.get("scenarios", [])
    lists.check_count(len(entries), f"{path} lists")
    scenarios, checked = [], lists.ScenarioChecks()
    for entry in entries:
        scenarios.append(lists.single_scenario(entry, path))
        with at(place(path, entry)):
            checked.check(scenarios[-1], procedures)
    return _once(scenarios)


def _check_all(scenarios: Iterable[Scenario], procedures: tuple[str, ...], where: str) -> None:
    checked = lists.ScenarioChecks()
    with at(where):
        for setting in scenarios:
            checked.check(setting, procedures)


def _lists_by_role(content: Mapping[str, Any], path: Path) -> dict[str, list[tuple[Any, ...]]]:
    roles = {"distributions": "distribution", "sds": "variances"}
    return {roles.get(key, key): entries for key, entries in lists.read_lists(content, path).items()}


def _completed(scenarios: list[Scenario], printed: list[Scenario], listed: Listed) -> list[Scenario]:
    """Cross the study's lists with what the table has for the roles that they leave open."""
    open_parts = [index for index, role in enumerate(PARTS) if role not in listed.choices]
    found: dict[int, dict[tuple[Any, ...], Scenario]] = {}
    for setting in printed:
        found.setdefault(len(setting.sizes), {})[tuple(setting[index] for index in open_parts)] = setting
    lists.check_count(sum(len(found.get(len(x.sizes), [x])) for x in scenarios), "The study and its table cross to")
    return [
        Scenario._make(theirs[index] if index in open_parts else ours[index] for index in range(len(PARTS)))
        for ours in scenarios
        for theirs in found.get(len(ours.sizes), {(): ours}).values()
    ]


def _design(entries: dict[str, Any], path: Path) -> dict[str, str]:
    design = with_known_keys(entries, DESIGN, path)
    lists.check_one_spread(design, path)
    for role, text in design.items():
        if re.search("[{}]", PLACEHOLDER.sub("", text)):
            raise InputError(f"{place(path, text)}: in the design's {role}, each pair of braces must hold one head.")
    return {role: str(text) for role, text in design.items()}


def _published(
    fields: Mapping[str, Any], listed: Listed, labels: Mapping[str, str], path: Path, remarks: list[str]
) -> Published:
    with at(place(path, fields["replications"])):
        replications = whole_number("replications", fields["replications"], 1, 10**12)
    with at(place(path, fields["unit"])):
        unit = UNITS[resolve("unit", fields["unit"].replace("%", "percent"), UNITS)]
    heads = fields.get("heads", {})
    glossary = Glossary(procedure_lists.labels_as_heads(labels, heads) | heads, _design(fields.get("design", {}), path))
    lists.each(heads, glossary.check_meaning, path)
    file = path.parent / fields["file"]

    def read(glossary: Glossary) -> Published:
        found: list[str] = []
        sheet = open_table(file, glossary, fields.get("sheet", ""), fields.get("encoding", ""), found)
        table = TableReader(sheet, unit, listed, glossary, found).read()
        found += [*on_cochran(table, sheet, glossary, list(labels)), *remarks_on(table, sheet, unit)]
        table = with_zeros(table, sheet, unit, found)
        remarks.extend(found)
        return Published(str(fields["file"]), replications, unit, table)

    try:
        return read(glossary)
    except InputError:
        # Version 0.2 left a column like Welch t-test unread, with a remark. A study that relies on this still opens.
        with suppress(InputError):
            return read(Glossary(glossary.meanings, glossary.design, is_strict=True))
        raise
