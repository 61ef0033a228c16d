"""Scatter in both directions and in all tests, as from fewer replications than stated."""

from collections.abc import Iterable, Sequence
from itertools import combinations
from statistics import NormalDist, fmean, median

from scipy.special import bdtr, bdtrc, chdtr

from reanova.audit.comparison import CellComparison
from reanova.audit.search.judge import FEWEST_VALUES, VALUES_PER_MISPRINT, Judge, share_of_our_error
from reanova.audit.search.values import Scope, Value, blocks, grouped

MEDIAN_ABSOLUTE_Z = NormalDist().inv_cdf(0.75)
FEWEST_REPLICATIONS, FEWEST_SCENARIOS = 100, 10
FEWEST_STEADY_TESTS = 2  # that must be left if one is set aside
LEVEL, BORNE_OUT_LEVEL = 0.002, 0.02
UNLIKE = 3  # the ratio from which two estimates of the run size are kept apart
LEAST_WIDENING = 1.4  # of the median |z|
MOST_OUTLIERS = 0.15  # which other causes may explain


def smaller_runs(values: Sequence[Value], judge: Judge) -> list[tuple[Scope, float]]:
    """List each part of a paper whose values scatter like those of a smaller run, with its estimated size.

    The paper is tried whole, then by equal and unequal group sizes, and then table by table.
    """
    erratic = judge.erratic_tests(values)
    aside = erratic if len(grouped(values, lambda x: x.test)) - len(erratic) >= FEWEST_STEADY_TESTS else []
    steady = [value for value in values if value.test not in aside]
    whole = Scope(tuple(steady), f"all tests but {' and '.join(aside)}" if aside else "all tests")
    by_balance = [
        whole.narrowed(each, label) for label, each in grouped(steady, lambda x: x.labels.get("balance", "")).items()
    ]
    by_table = [whole.narrowed(each) for each in grouped(steady, lambda x: x.table).values()]
    by_balance = [scope for scope in by_balance if _scenarios(scope.values) >= 5 * FEWEST_SCENARIOS]
    of_whole, of_balance = ([(x, size) for x in parts if (size := _size(x, judge))] for parts in ([whole], by_balance))
    # Two programs may have served for equal and for unequal sizes.
    sizes = [size for _, size in of_balance]
    if of_whole and not (sizes and max(sizes) > UNLIKE * min(sizes)):
        return of_whole
    return of_balance or [(scope, size) for scope in by_table if (size := _size(scope, judge))]


def _size(scope: Scope, judge: Judge) -> float | None:
    """Estimate the run size at which the median |z| is that of a standard normal, if the scatter then looks right."""
    compared = {x: judge.compare(x) for x in scope.values if judge.z(x)}
    # A rate of almost 0 or 1 cannot scatter by more than its rounding.
    compared = {x: each for x, each in compared.items() if each.se_published > x.printed.last_digit / 4}
    scenarios = _scenarios(compared)
    if len(judge.deviating(compared)) < FEWEST_VALUES or scenarios < FEWEST_SCENARIOS:
        return None
    beyond_median = fmean(abs(each.z) > MEDIAN_ABSOLUTE_Z for each in compared.values())
    is_clear = bdtrc(round(beyond_median * scenarios) - 1, scenarios, 0.5) < 0.05
    if not is_clear or median(abs(each.z) for each in compared.values()) < LEAST_WIDENING * MEDIAN_ABSOLUTE_Z:
        return None
    size = judge.paper.run.replications / median(
        ((each.difference / MEDIAN_ABSOLUTE_Z) ** 2 - each.se**2 - x.printed.last_digit**2 / 12) / each.se_published**2
        for x, each in compared.items()
    )
    if not FEWEST_REPLICATIONS <= size < judge.paper.run.replications:
        return None
    judge.assume_run_size(compared, size)
    fitting = {x: judge.compare(x) for x in compared if judge.compare(x).agrees}
    judge.assume_run_size(compared, judge.paper.run.replications)
    return size if len(fitting) >= (1 - MOST_OUTLIERS) * len(compared) and _is_even(fitting, scope) else None


def _scenarios(values: Iterable[Value]) -> int:
    """Count the independent simulations behind these values. The tests of one scenario share their data."""
    return len({value.stated.outcomes[0].scenario for value in values})


def _is_even(compared: dict[Value, CellComparison], scope: Scope) -> bool:
    """Tell whether the scatter goes both ways, and is alike in every test and under every label."""
    parts = [
        *grouped(compared, lambda x: x.test).values(),
        *([x for x in y.values if x in compared] for y in blocks(scope)),
    ]
    for part in filter(None, parts):
        n, ours = _scenarios(part), share_of_our_error([compared[x] for x in part])
        n = round(n / (1 + (n - 1) * ours))
        for share in (
            fmean(compared[x].z > 0 for x in part),
            fmean(abs(compared[x].z) > MEDIAN_ABSOLUTE_Z for x in part),
        ):
            if 2 * bdtr(round(min(share, 1 - share) * n), n, 0.5) < LEVEL:
                return False
    return 0.2 < fmean(each.z > 0 for each in compared.values()) < 0.8


def is_borne_out(scope: Scope, judge: Judge) -> bool:
    """Tell whether, with all causes allowed for, the values scatter like those of one run of the estimated size.

    No test and no block may lean to one side, or scatter much more or much less, and the tests of a scenario, which
    share their data, must not err in opposite directions.
    """
    compared = {x: judge.compare(x) for x in scope.values if judge.z(x) and x not in judge.open}
    if len(judge.deviating(scope.values)) > 1 + len(scope.values) // VALUES_PER_MISPRINT:
        return False
    parts = [{x: compared[x] for x in block.values if x in compared} for block in blocks(scope)]
    for part in filter(None, parts):
        n, ours = _scenarios(part), share_of_our_error(list(part.values()))
        df = n / (1 + (n - 1) * ours**2)
        too_little = chdtr(df, df * fmean(each.z**2 for each in part.values()))
        if min(judge.chance_of_scatter(part), too_little) < BORNE_OUT_LEVEL / len(parts):
            return False
    rows = grouped(compared, lambda value: value.stated.outcomes[0].scenario).values()
    return sum(compared[a].z * compared[b].z for row in rows for a, b in combinations(row, 2)) >= 0
