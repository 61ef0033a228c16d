"""A user's own idea of what the authors did, as given to `reanova explain --try KEY OLD NEW`."""

import math
import re
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from reanova.audit.search.candidates import Candidate, scopes_of
from reanova.audit.search.judge import Judge
from reanova.audit.search.simulator import can_simulate
from reanova.audit.search.slips import Rewrite, repatterning, reshaping
from reanova.audit.search.values import Value, with_outcomes
from reanova.errors import InputError, at, normalised, resolve
from reanova.papers.terms.quantities import Quantity
from reanova.procedures.catalogue import PROCEDURES
from reanova.procedures.keys import SIMULATED
from reanova.simulation.distributions import distribution
from reanova.simulation.scenarios import Outcome, pattern
from reanova.user_files import decimal

KEYS = ("procedure", "distribution", "sizes", "variances", "sds", "means", "alpha")
Step = Callable[[Value, Quantity], Quantity]


class Idea(NamedTuple):
    story: str  # completes "These values fit if ..."
    quantity: Callable[[Value], Quantity]
    changed: list[Value]

    def propose(self, table: Sequence[Value], judge: Judge) -> Iterator[Candidate]:
        """Offer the idea for each part of a table, as the search does with its own."""
        scopes = (scope for scope in scopes_of(table, judge) if judge.alters(self.quantity, scope))
        return (Candidate("idea", "", self.story, scope, self.quantity) for scope in scopes)


def read_idea(tries: Sequence[Sequence[str]], values: Sequence[Value], user_functions: Collection[str]) -> Idea:
    """Turn the words of one or more --try into what each simulated value would then stand for."""
    values = [value for value in values if value.is_simulated]
    steps, stories = [], []
    # A variant from the register replaces a whole quantity, and so comes before any other change.
    for key, old, new in sorted(tries, key=lambda words: words[2] not in _variants(values)):
        with at(f"--try {key} {old} {new}"):
            key = resolve("key", key, KEYS)
            steps.append(_step(key, old, new, values, user_functions))
        stories.append(
            f"the {'SDs' if key == 'sds' else key} {'were' if key.endswith('s') else 'was'} {new} in place of {old}"
        )

    @cache
    def quantity(value: Value) -> Quantity:
        result = value.stated
        for step in steps:
            result = step(value, result)
        return result

    changed = [value for value in values if value.is_legible and quantity(value) != value.stated]
    if not changed:
        raise InputError("This idea changes no published value.")
    if impossible := next((x for value in changed for x in quantity(value).outcomes if not can_simulate(x)), None):
        raise InputError(
            f"{impossible.procedure} cannot be simulated with the sizes {pattern(impossible.scenario.sizes)} and "
            f"{str(impossible.threshold).replace('_', '-')} critical values."
        )
    return Idea(" and ".join(stories), quantity, changed)


def _variants_of(value: Value) -> dict[str, Quantity]:
    """List the other computations of a value that the register names."""
    reading = value.cell.reading
    return {**value.cell.rivals, **({reading.id: reading.quantity} if reading else {})}


def _variants(values: Sequence[Value]) -> list[str]:
    return list(dict.fromkeys(name for value in values for name in _variants_of(value)))


def _step(key: str, old: str, new: str, values: Sequence[Value], user_functions: Collection[str]) -> Step:
    applies: Callable[[Value], bool]
    outcomes = [outcome for value in values for outcome in value.stated.outcomes]
    is_variant = new in _variants(values)
    if key == "procedure":
        names = dict.fromkeys([*(value.test for value in values), *(outcome.procedure for outcome in outcomes)])
        test = resolve("test", old, names)
        is_head = any(value.test == test for value in values)
        applies = lambda value: test == (value.test if is_head else value.stated.outcomes[0].procedure)  # noqa: E731
        rewrite: Rewrite = partial(
            Outcome._replace, procedure=new if is_variant or new in user_functions else _procedure(new, values)
        )
    else:
        matches, rewrite = _change(key, old, old if is_variant else new, outcomes)
        applies = lambda value: any(map(matches, value.stated.outcomes))  # noqa: E731
    if is_variant:
        return lambda value, quantity: _variants_of(value).get(new, quantity) if applies(value) else quantity
    return lambda value, quantity: with_outcomes(quantity, rewrite) if applies(value) else quantity


def _procedure(name: str, values: Sequence[Value]) -> str:
    heads = {value.test: value.stated.outcomes[0].procedure for value in values}
    if normalised(name) in SIMULATED:
        return normalised(name)
    return heads.get(name) or resolve("procedure", name, [*PROCEDURES, *_variants(values)])


def _change(key: str, old: str, new: str, outcomes: Sequence[Outcome]) -> tuple[Callable[[Outcome], bool], Rewrite]:
    """Return the test of whether an outcome has the old condition, and the rewrite that gives it the new one."""
    if key == "distribution":
        name = resolve(
            key, distribution(old).name, dict.fromkeys(x for each in outcomes for x in each.scenario.distributions)
        )
        return lambda x: name in x.scenario.distributions, reshaping(name, distribution(new).name)
    if key == "alpha":
        (before,), (after,) = _stated(key, _numbers(old), [(x.alpha,) for x in outcomes]), _numbers(new)[:1]
        if not 0 < after < 1:
            raise InputError("alpha must lie between 0 and 1, as in 0.01.")
        return lambda x: x.alpha == before, lambda x: x._replace(alpha=after) if x.alpha == before else x
    role, power = ("variances", 2) if key == "sds" else (key, 1)
    known = {
        tuple(x ** (1 / power) for x in numbers): numbers for numbers in (getattr(x.scenario, role) for x in outcomes)
    }
    counts = {text.count(":") + 1 for text in (old, new) if ":" in text} or set(map(len, known))
    stated = known[_stated(key, _numbers(old, counts), known)]
    numbers = _numbers(new, [len(stated)])
    if len(numbers) != len(stated):
        raise InputError(f"Give one number for each of the {len(stated)} groups.")
    if key != "means" and (min(numbers) <= 0 or (key == "sizes" and not all(x.is_integer() for x in numbers))):
        raise InputError(f"The {key} must be positive{' whole numbers' if key == 'sizes' else ''}.")
    changed = tuple(int(x) if key == "sizes" else x**power for x in numbers)
    return lambda x: getattr(x.scenario, role) == stated, repatterning(role, stated, changed)


def _numbers(text: str, group_counts: Collection[int] = (1,)) -> tuple[float, ...]:
    """Read a pattern like 1:1:4, or the audit's words for an equal one: "3 groups of 10" and "all 1"."""
    if equal := re.fullmatch(r"(?:(\d{1,3}) groups of|all) ([^:]+)", text.strip()):
        if not equal[1] and len(group_counts) > 1:
            raise InputError(f"The number of groups varies, so write '{text}' as a pattern like 1:1:1.")
        return _numbers(equal[2]) * int(equal[1] or min(group_counts))
    return tuple(float(decimal(part.strip().replace("−", "-"))) + 0.0 for part in text.split(":"))


def _stated(key: str, typed: tuple[float, ...], known: Collection[tuple[float, ...]]) -> tuple[float, ...]:
    """Find the pattern that was typed, to the four digits that the audit shows."""
    for tolerance in (1e-12, 6e-4):
        for numbers in known:
            if len(numbers) == len(typed) and all(
                math.isclose(a, b, rel_tol=tolerance) for a, b in zip(numbers, typed)
            ):
                return numbers
    there = list(dict.fromkeys(pattern(numbers, 4) for numbers in known))
    raise InputError(
        f"No value has the {key} {pattern(typed)}. There are: {', '.join(there[:20])}{', ...' if there[20:] else '.'}"
    )
