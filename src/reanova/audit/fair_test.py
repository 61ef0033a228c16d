"""The verdict on what a conclusion asserts, allowing for Monte Carlo error. docs/method.md gives the rules."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reanova.audit.comparison import bonferroni_bound
from reanova.papers.terms.claims import Assertion
from reanova.papers.terms.measured import Measured, mean

# Even a lone case must pass this many standard errors, or among a hundred claims some tie would show as a difference.
LOWEST_BOUND = 2.6
ROUNDING = 1e-9  # of our arithmetic: a smaller difference is a tie


class Case(NamedTuple):
    """One value against the limits of an assertion."""

    name: str
    measured: Measured
    margin: float  # how far inside the limits; negative outside them
    z: float  # the margin in standard errors


class Part(NamedTuple):
    """One assertion of a conclusion, with the cases that a source of values has."""

    assertion: Assertion
    cases: Sequence[Case]

    @property
    def mean_case(self) -> Case:
        if len(self.cases) == 1:
            return self.cases[0]
        return _case(self.assertion, "", mean(case.measured for case in self.cases))

    @property
    def deciding(self) -> Sequence[Case]:
        """A hedged assertion rests on one case: the mean, the one that completes a majority, or the best."""
        hedge = self.assertion.hedge
        if hedge == "always" or not self.cases:
            return self.cases
        if hedge == "on average":
            return [self.mean_case]
        by_strength = sorted(self.cases, key=lambda case: -case.z)
        if hedge == "mostly":
            return [by_strength[len(self.cases) // 2]]
        may_be_illegible = by_strength[0].z <= 0 and len(self.cases) < len(self.assertion.cases)
        return [] if may_be_illegible else by_strength[:1]

    def shows(self, bound: float) -> bool:
        """Tell whether the values bear the assertion out, which takes more than not to contradict it."""
        deciding = self._replace(cases=self.deciding)
        if self.assertion.is_difference:
            clear = sum(case.z > bound for case in deciding.cases)
            return 2 * clear > len(deciding.cases) or deciding.mean_case.z > bound
        return self.assertion.hedge in ("always", "on average") or deciding.cases[0].z >= 0


class Judgement(NamedTuple):
    """The verdict on one source of values, with the parts that the source can decide."""

    verdict: str
    parts: Sequence[Part] = ()
    bound: float = LOWEST_BOUND  # the standard errors that a case must pass to count for or against
    close: float = 0.0
    missing: int = 0  # the cases that the source lacks

    def exceptions(self) -> set[tuple[int, str]]:
        """Return the cases that count against the conclusion, each as the place of its part and its name."""
        return {
            (place, case.name if part.assertion.hedge == "always" else "")
            for place, part in enumerate(self.parts)
            for case in part.deciding
            if case.z < -self.bound
        }


def judge(assertions: Sequence[Assertion], close: float) -> Judgement:
    """Judge the assertions together. No verdict hangs on passing the bound by less than `close` standard errors."""
    parts = [part for assertion in assertions if (part := _part(assertion)).deciding]
    if not parts:
        return Judgement("untestable")
    # Picking the best of many cases is as many chances to err as testing them all.
    chances = sum(len(part.cases) if part.assertion.hedge in ("always", "somewhere") else 1 for part in parts)
    bound = max(bonferroni_bound(chances), LOWEST_BOUND)
    zs = [case.z for part in parts for case in part.deciding]
    holding, failing = sum(z > bound for z in zs), sum(z < -bound for z in zs)
    if min(zs) < -bound - close:
        verdict = "partly" if holding >= failing else "fails"
    elif failing or not all(part.shows(bound + close) for part in parts):
        verdict = "undecided"
    else:
        verdict = "holds"
    missing = sum(len(assertion.cases) for assertion in assertions) - sum(len(part.cases) for part in parts)
    return Judgement(verdict, parts, bound, close, missing)


def _part(assertion: Assertion) -> Part:
    known = (_case(assertion, name, value) for name, value in assertion.cases.items() if not value.is_missing)
    return Part(assertion, list(known))


def _case(assertion: Assertion, name: str, measured: Measured) -> Case:
    margin, se = min(measured.value - assertion.low, assertion.high - measured.value), measured.se
    if se > ROUNDING:
        return Case(name, measured, margin, margin / se)
    if abs(margin) > ROUNDING:
        return Case(name, measured, margin, math.copysign(math.inf, margin))
    return Case(name, measured, 0.0, 0.0 if assertion.is_difference else math.inf)
