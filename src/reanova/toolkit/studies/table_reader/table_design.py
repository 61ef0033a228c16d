"""Find the scenario, procedure and level that a published value stands for, within what its study lists."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from reanova.errors import InputError
from reanova.simulation.scenarios import Scenario, Threshold, pattern
from reanova.toolkit.library import design_checks as checks
from reanova.toolkit.studies.notation import TWO_OR_ONE, distributions_in, level, numbers_in, with_brackets
from reanova.toolkit.studies.scenario_lists import PATTERN_CHECKS, ScenarioChecks, for_each_group
from reanova.toolkit.studies.table_reader.heads import SCENARIO_ROLES, Glossary
from reanova.toolkit.studies.user_functions import is_own

USUAL_ALPHA = 0.05
PARTS = ("distribution", "sizes", "variances", "means")  # in the order of a Scenario


@dataclass(frozen=True)
class Listed:
    """A study may itself list scenarios, procedures and levels. Whatever is empty is left to the table."""

    scenarios: Sequence[Scenario]  # those that it gives one by one
    lists: Mapping[str, Sequence[tuple[Any, ...]]]  # by the roles of a scenario, with sds as variances
    procedures: Sequence[str]
    alphas: Sequence[float]
    threshold: Threshold

    @cached_property
    def choices(self) -> Mapping[str, Sequence[tuple[Any, ...]]]:
        """Map each role to the study's entries for it."""
        return self.lists or {role: list(set(entries)) for role, entries in zip(PARTS, zip(*self.scenarios))}

    def options(self, role: str, groups: int | None) -> set[tuple[Any, ...]]:
        """Return the study's entries for a role that suit so many groups."""
        entries = self.choices.get(role, ())
        return {for_each_group(x, groups) for x in entries if len(x) in (1, groups)} if groups else set(entries)


class TableDesign:
    """A table's design is read from each value's row and heads. A text is read once, however often it is printed."""

    def __init__(
        self, listed: Listed, glossary: Glossary, has_alpha_in_percent: bool, remedy: Callable[..., str]
    ) -> None:
        self._remedy, self._options = remedy, cache(listed.options)
        self.listed, self.glossary, self.has_alpha_in_percent = listed, glossary, has_alpha_in_percent
        self._listed_scenarios = set(listed.scenarios)
        self._checks = ScenarioChecks()
        self._scenario, self._pattern = cache(self._read_scenario), cache(self._read_pattern)
        self._distributions = cache(self._read_distributions)
        self._procedure, self._alpha = cache(self._read_procedure), cache(self._read_alpha)

    def read(self, texts: Mapping[str, str]) -> tuple[Scenario, str, float]:
        """Return the scenario, procedure and alpha that these texts give."""
        scenario = self._scenario(*map(texts.get, SCENARIO_ROLES))
        procedure = self._procedure(texts.get("procedure"))
        self._checks.check(scenario, (procedure,))
        return scenario, procedure, self._alpha(texts.get("alpha"))

    def _read_scenario(
        self, names: str | None, sizes: str | None, variances: str | None, sds: str | None, means: str | None
    ) -> Scenario:
        its_sizes = self._pattern("sizes", sizes, None) if sizes else self._only("sizes", None)
        k = len(its_sizes)
        role, spread = ("sds", sds) if sds else ("variances", variances)
        scenario = Scenario(
            for_each_group(self._distributions(names) if names else self._only("distribution", k, ("normal",)), k),
            its_sizes,
            self._pattern(role, spread, k) if spread else self._only("variances", k, (1.0,) * k),
            self._pattern("means", means, k) if means else self._only("means", k, (0.0,) * k),
        )
        if self.listed.scenarios and scenario not in self._listed_scenarios:
            written = ", ".join(f"{role} {text}" for role, text in scenario.labels().items())
            raise InputError(f"no scenario of the study has {written}. Add it to scenarios, or remove that key.")
        for role, value in zip(PARTS, scenario):
            if role in self.listed.lists and value not in self._options(role, k):
                raise InputError(
                    f"no scenario of the study has the {role} {scenario.labels()[role]}. "
                    "Add that to the study's list, or remove the list to take the table's entries."
                )
        return scenario

    def _read_distributions(self, text: str) -> tuple[str, ...]:
        try:
            return distributions_in(with_brackets(self.glossary.as_role("distribution", text)))
        except InputError as error:
            raise InputError(
                f'{error} Under published, say what it stands for, as in heads: {{"{text}": "t(4)"}}, or take a '
                'parameter from a column, as in design: {distribution: "chi_square({df})"}. '
                f'If we lack the distribution, heads: {{"{text}": ignore}} leaves out its rows.'
            ) from None

    def _read_pattern(self, role: str, text: str, groups: int | None) -> tuple[Any, ...]:
        halves = TWO_OR_ONE.fullmatch(text)
        # No size is a fraction, and nobody writes 1 as 2/2.
        is_pair = halves and halves[2] == "/" and (role == "sizes" or halves[1] == halves[3] != "1")
        numbers = numbers_in(text.replace("/", ":") if is_pair else text, groups)
        if groups and numbers == [0 if role == "means" else 1] and not text.startswith(("0/", "0 /")):
            numbers *= groups
        if len(numbers) == 1:
            colon = f"If it is two numbers, write {halves[1]}:{halves[3]} in the table. " if halves else ""
            remedy = self._remedy(role, "", groups)
            raise InputError(f"{role} '{text}' is one number, where each group needs one. {colon}{remedy}")
        if groups and len(numbers) != groups:
            raise InputError(f"{role} {pattern(numbers)} has {len(numbers)} groups, but the sizes have {groups}.")
        return PATTERN_CHECKS[role](numbers)

    def _only(self, role: str, groups: int | None, usual: tuple[Any, ...] = ()) -> tuple[Any, ...]:
        """Return what stands for a column that the table lacks."""
        options = self._options(role, groups)
        if len(options) == 1:
            return next(iter(options))
        if usual and (not options or role == "means"):
            return usual
        raise InputError(
            f"the {role} must be given, in a column of the table or as the study's only entry. "
            f"{self._remedy(role, '', groups)}"
        )

    def _read_procedure(self, text: str | None) -> str:
        listed = self.listed.procedures
        if text is None:
            if len(listed) != 1:
                raise InputError("the procedure must be given, in a column of the table or as the study's only one.")
            return listed[0]
        key = str(self.glossary.as_role("procedure", text))
        if is_own(key) and key not in listed:
            raise InputError(f"'{key}' is not among the study's procedures, and a table cannot name code to run.")
        try:
            key = key if key in listed else checks.checked_procedure(key)
        except InputError as error:
            raise InputError(f"{error} published.heads can explain a table's own name, or map it to ignore.") from None
        if listed and key not in listed:
            raise InputError(f"the procedure '{key}' is not among those of the study: {', '.join(listed)}.")
        return key

    def _read_alpha(self, text: str | None) -> float:
        listed = self.listed.alphas
        if text is None:
            if len(listed) > 1:
                raise InputError("the study has several alphas, so the table needs a column 'alpha'.")
            return listed[0] if listed else USUAL_ALPHA
        in_percent = self.has_alpha_in_percent and not text.endswith("%")
        alpha = checks.checked_alpha(level(f"{text}%" if in_percent else text), self.listed.threshold)
        if listed and alpha not in listed:
            raise InputError(f"alpha {alpha:g} is not among those of the study: {', '.join(map(str, listed))}.")
        return alpha
