"""Two simulations that the paper lacks: MP on data in other units, and power at equal Type I error rates."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from reanova.papers.mendes import design
from reanova.papers.mendes.design import CHI_SQUARE, HEADS, NULLS, POWERS, Condition
from reanova.papers.mendes.readings import mp_data, without_one_change
from reanova.papers.terms.measured import Values, mean
from reanova.papers.terms.quantities import MeanRate, rate
from reanova.simulation.scenarios import Outcome, scenario

UNIT_SIZES = (20, 20)
UNIT_TESTS = {"MP as described": "mp", "MP as we infer it": "mp_all_values", "Levene's test (median)": "levene_median"}
# Each unit is the mean and the standard deviation of both groups.
STANDARDISED, TEST_SCORES = (0, 1), (100, 15)
UNITS = (STANDARDISED, (0, 0.1), (0, 10), (1, 1), (3, 1), (10, 1), TEST_SCORES)
# Normal data show that skewness is not the cause.
UNIT_DATA = {"normal": "Normal", CHI_SQUARE: "Chi-square"}

# A simulated critical value doubles the cost, so only the middle sizes of each of Tables 3 to 6 get one.
ADJUSTED_SIZES = ((12, 12), (12, 12, 12), (10, 15), (15, 10), (10, 15, 25), (25, 15, 10))
ADJUSTED = [condition for condition in POWERS if condition.sizes in ADJUSTED_SIZES]
INFERRED_MP = "inferred MP"


def level_in_unit(procedure: str, unit: tuple[float, float], data: str = "normal") -> MeanRate:
    """Return the Type I error rate on two groups that both have this mean and standard deviation."""
    shift, scale = unit
    return rate(Outcome(scenario(data, UNIT_SIZES, [scale**2] * 2, [shift] * 2), procedure))


def adjusted_power(condition: Condition, head: str) -> MeanRate:
    """Return the power at a critical value simulated from the condition's own data, with their variances pooled."""
    if head == INFERRED_MP:
        return rate(Outcome(scenario(*mp_data(condition)), "mp_all_values", "size_adjusted"))
    return rate(Outcome(scenario(*condition), HEADS[head], "size_adjusted"))


def mean_adjusted_power(value: Values, head: str, conditions: Iterable[Condition]) -> float:
    return mean(value(adjusted_power(condition, head)) for condition in conditions).value


def _outcomes() -> Iterator[Outcome]:
    for data, unit, procedure in product(UNIT_DATA, UNITS, UNIT_TESTS.values()):
        yield from level_in_unit(procedure, unit, data).outcomes
    for condition in ADJUSTED:
        for head in (*HEADS, INFERRED_MP):
            yield from adjusted_power(condition, head).outcomes


OUTCOMES: Sequence[Outcome] = list(_outcomes())
# Table 2 already has MP on the standardised data.
_IN_TABLE_2 = {level_in_unit(test, STANDARDISED, CHI_SQUARE).outcomes[0] for test in ("mp", "mp_all_values")}
_ADDED = frozenset(OUTCOMES) - _IN_TABLE_2
_WITHOUT_ONE_CHANGE = {
    outcome for x in NULLS + POWERS for rival in without_one_change(x).values() for outcome in rival.outcomes
}


def batch_of(outcome: Outcome) -> str:
    """Name the simulation job. What we add has a job of its own, for which no printed table has to wait."""
    return "added" if outcome in _ADDED or outcome in _WITHOUT_ONE_CHANGE else design.batch_of(outcome)
