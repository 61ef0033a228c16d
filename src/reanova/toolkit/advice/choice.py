"""The choice of a test for one design: the rule's, unless it loses its level or another has clearly more power."""

from collections.abc import Mapping, Sequence

import pandas as pd

from reanova.toolkit.advice import rule
from reanova.toolkit.advice.candidates import CANDIDATES, CLASSICAL, WELCH, Candidate
from reanova.toolkit.advice.grid import KnownDesign

CLEARLY_MORE = 0.05  # in power; anything less is a near tie


def by_rule(design: KnownDesign) -> Candidate | None:
    """Return the test that the rule names for this design, if it names one."""
    if design.hypothesis == "variances":
        return rule.for_variances(design.has_one_shape)
    if len(design.sizes) == 2:
        return WELCH  # the rule's two tests are then one, and this is its better-known name
    return rule.for_means(design.shape == "symmetric", min(design.sizes))


def in_order_of_preference(design: KnownDesign) -> list[Candidate]:
    """List the candidates as they win a near tie: the rule's test first, and the classical test last."""
    return sorted(CANDIDATES[design.hypothesis], key=lambda test: (test != by_rule(design), test.key in CLASSICAL))


def ranked(table: pd.DataFrame, power_in_use: Mapping[str, float]) -> pd.DataFrame:
    """Put the rows, which come in order of preference, in the order of the advice.

    `power_in_use` is each test's power at its cut-off. To be clearly more powerful, a test must lead in that as well as
    in the table's size-adjusted power, which flatters a test that hardly ever rejects.
    """

    def beats(key: str, other: str) -> bool:
        leads = (table["power"][key] - table["power"][other], power_in_use[key] - power_in_use[other])
        return bool(min(leads) > CLEARLY_MORE)

    def best(keys: Sequence[str]) -> str:
        found = keys[0]
        for key in keys[1:]:
            to_beat = [other for other in keys if other != key] if key in CLASSICAL else [found]
            if all(beats(key, other) for other in to_beat):
                found = key
        return found

    safe = list(table.index[table["keeps_level"]])
    order = [] if safe else [best(list(table.index))]
    while safe:
        order.append(best(safe))
        safe.remove(order[-1])
    return table.loc[[*order, *table.drop(order).sort_values("highest_level", kind="stable").index]]
