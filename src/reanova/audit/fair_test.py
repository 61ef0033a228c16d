"""The verdict on what a conclusion asserts, allowing for Monte Carlo error. docs/method.md gives the rules."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reanova.audit.comparison import bonferroni_bound
from reanova.replication.claims import Assertion
from reanova.replication.measured import Measured, mean

# Even a lone case must pass this many standard errors, or among a hundred claims some tie would show as a difference.
LOWEST_BOUND = 2.6
ROUNDING = 1e-9  # of our arithmetic: a smaller difference is a tie


class Judgement(NamedTuple):
    verdict: str
    evidence: str
    counterexample: "Case | None" = None


class Case(NamedTuple):
    assertion: Assertion
    name: str
    measured: Measured
    z: float  # how far inside the limits, in standard errors; negative outside them

    def told(self) -> str:
        """The value against the limit that it comes closest to."""
        subject, low, high, value = self.assertion.subject, self.assertion.low, self.assertion.high, self.measured.value
        if low == high:
            claimed = f"{low:.3g}"
        elif value - low < high - value:
            claimed = f"{'more than' if self.assertion.is_difference else 'at least'} {low:.3g}"
        else:
            claimed = f"{'less than' if self.assertion.is_difference else 'at most'} {high:.3g}"
        place = f" ({self.name})" if self.name else ""
        error = f" ± {se:.2g}" if (se := self.measured.se) > ROUNDING else ""
        return f"{subject}{place} is {round(value, 9):z.3g}{error}, where the claim has {claimed}"


def judge(assertions: Sequence[Assertion], close: float) -> Judgement:
    """A case that passes the bound by less than `close` standard errors fails, but no verdict may hang on it."""
    legible = [_cases(assertion) for assertion in assertions]
    hedged = [_hedged(cases) for cases in legible if cases]
    cases = [case for each in hedged for case in each]
    if not cases:
        return Judgement("untestable", "the rates that it needs are not printed, or are illegible")
    # Picking the best of many cases is as many chances to err as testing them all.
    chances = sum(len(x) if x[0].assertion.hedge in ("always", "somewhere") else 1 for x in legible if x)
    bound = max(bonferroni_bound(chances), LOWEST_BOUND)
    holding, failing = sum(case.z > bound for case in cases), sum(case.z < -bound for case in cases)
    missing = sum(len(assertion.cases) for assertion in assertions) - sum(map(len, legible))
    tally = _tally(len(cases), holding, failing, missing)

    worst = min(cases, key=lambda case: case.z)
    if worst.z < -bound - close:
        return Judgement("partly" if holding >= failing else "fails", f"{tally}; counterexample: {worst.told()}", worst)
    if failing:
        return Judgement("undecided", f"{tally}; it hangs on a case close to the bound: {worst.told()}")
    for each in hedged:
        if each and each[0].assertion.is_difference and not _shows(each, bound):
            return Judgement("undecided", f"{tally}; a difference does not show: {_mean_case(each).told()}")
    return Judgement("holds", f"{tally}; closest: {worst.told()}")


def same_case(case: Case, assertions: Sequence[Assertion]) -> Case | None:
    """The case on another source of values, if that has it."""
    twins = (x for x in assertions if x.subject == case.assertion.subject and x.hedge == case.assertion.hedge)
    cases = (twin for assertion in twins if (legible := _cases(assertion)) for twin in _hedged(legible))
    return next((twin for twin in cases if twin.name == case.name), None)


def _case(assertion: Assertion, name: str, measured: Measured) -> Case:
    room, se = min(measured.value - assertion.low, assertion.high - measured.value), measured.se
    if se > ROUNDING:
        return Case(assertion, name, measured, room / se)
    if abs(room) > ROUNDING:
        return Case(assertion, name, measured, math.copysign(math.inf, room))
    return Case(assertion, name, measured, 0.0 if assertion.is_difference else math.inf)


def _cases(assertion: Assertion) -> list[Case]:
    return [_case(assertion, name, measured) for name, measured in assertion.cases.items() if not measured.is_missing]


def _mean_case(cases: Sequence[Case]) -> Case:
    if len(cases) == 1:
        return cases[0]
    return _case(cases[0].assertion, f"mean of {len(cases)} cases", mean(case.measured for case in cases))


def _hedged(cases: list[Case]) -> list[Case]:
    """A hedged assertion rests on one case: the mean, the one that completes a majority, or the best."""
    assertion, by_strength = cases[0].assertion, sorted(cases, key=lambda case: -case.z)
    if assertion.hedge == "on average":
        return [_mean_case(cases)]
    if assertion.hedge == "mostly":
        middle, leaning = by_strength[len(cases) // 2], sum(case.z > 0 for case in cases)
        return [middle._replace(name=f"the middle of {len(cases)} cases, of which {leaning} lean the claim's way")]
    if assertion.hedge == "somewhere":
        best = by_strength[0]
        may_be_illegible = best.z <= 0 and len(cases) < len(assertion.cases)
        return [] if may_be_illegible else [best._replace(name=f"the best of {len(cases)} cases: {best.name}")]
    return cases


def _shows(cases: Sequence[Case], bound: float) -> bool:
    return 2 * sum(case.z > bound for case in cases) > len(cases) or _mean_case(cases).z > bound


def _tally(cases: int, holding: int, failing: int, missing: int) -> str:
    counts = {"for": holding, "against": failing, "within the error": cases - holding - failing}
    text = f"{cases} case{'s' * (cases > 1)}, " + ", ".join(
        f"{count} {side}" for side, count in counts.items() if count
    )
    return text + (f" ({missing} more: not printed, illegible or a misprint)" if missing else "")
