"""A hint follows a slip of the hand. One that would change the meaning is worse than none."""

import pytest

from reanova.errors import hint, unknown
from reanova.procedures.catalogue import PROCEDURES

KNOWN = [
    *("normal", "exponential", "logistic", "beta", "t", "sizes", "means", "published", "replications", "welch"),
    *("levene_mean", "levene_median", "james_first_order", "table_03", "table_13", "figure_03"),
]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("nromal", "'normal'"),
        ("Welsh", "'welch'"),
        ("mean", "'means'"),
        ("replicaton", "'replications'"),
        ("james frist ordr", "'james_first_order'"),
        ("table_3", "'table_03'"),
        ("Tabel 3", "'table_03'"),
        ("levene_medan", "'levene_mean' or 'levene_median'"),
    ],
)
def test_a_slip(typed, meant):
    assert hint(typed, KNOWN) == f" Did you mean {meant}?"


@pytest.mark.parametrize(
    "typed",
    [
        *("sds", "seed", "lognormal", "nonnormal", "double exponential", "loglogistic", "zeta", "f", "medians"),
        *("james_third_order", "table_33", "table_1", "table", "figure_13", ""),
    ],
)
def test_another_word(typed):
    assert hint(typed, KNOWN) == ""


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("levene", "Similar keys: levene_"),
        ("Welch t-test", "Similar keys: welch"),
        ("Kruskal", "Similar keys: kruskal_wallis. "),
        ("welsh", "Did you mean 'welch'? See"),
        ("xyz", "'xyz'. See"),
    ],
)
def test_an_unknown_procedure_gets_only_the_nearest_keys(typed, shown):
    message = str(unknown("procedure", typed, PROCEDURES))
    assert shown in message
    assert message.count(",") < 5
    assert message.endswith("See docs/procedures.md for all keys.")
