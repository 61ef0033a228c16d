"""A column that is no group is known by what it holds, and real groups are left alone."""

import warnings

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import reanova

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

WIDE = pd.DataFrame(
    {
        "a": [20.1, 22.4, 19.8, 21.5, 23.0, 20.7],
        "b": [21.0, 23.9, 20.2, 22.8, 19.5, 22.1],
        "c": [22.3, 20.9, 24.1, 21.7, 20.4, 23.2],
    }
)
Y = WIDE.melt().value.to_numpy()
RATINGS = [3, 4, 2, 5, 3, 1, 4, 4, 5, 2, 3, 5, 1, 2, 4, 3, 5, 4]
SHUFFLED = np.random.default_rng(1).permutation(18)


@pytest.mark.parametrize("frame", [WIDE, (WIDE * 10).round()], ids=["decimals", "whole numbers"])
@pytest.mark.parametrize("numbers", [range(1, 7), range(2019, 2025), [3, 1, 6, 2, 5, 4], range(10, 70, 10)])
def test_a_column_that_numbers_the_rows_is_refused_whatever_its_name(frame, numbers):
    with pytest.raises(ValueError, match=r"number the rows.*frame\.drop\(columns='Replicate'\)"):
        reanova.welch(frame.assign(Replicate=numbers))


def test_triplicates_and_identifiers_with_gaps_are_noticed():
    for frame in (WIDE[:3].assign(run=[1, 2, 3]), WIDE.assign(run=[101, 102, 105, 107, 110, 111])):
        with pytest.raises(ValueError, match="column 'run' looks like labels"):
            reanova.welch(frame)
    with pytest.warns(UserWarning, match="column 'run' looks like sizes or identifiers"):
        reanova.welch(WIDE.assign(run=[4711, 1032, 2950, 8814, 3307, 6120]))


@pytest.mark.parametrize(
    ("values", "codes"),
    [
        (Y, np.repeat([0.5, 1, 2], 6)),
        (Y, np.repeat([0.5, 1, 2], [4, 6, 8])[SHUFFLED]),
        (Y, np.repeat([0.1, 0.2, 0.3], [9, 8, 1])),
        (Y[:6], np.repeat([0.5, 1.5], 3)),
        ((Y * 10).round(), np.repeat([1, 2, 3], [3, 6, 9])[SHUFFLED]),
        (RATINGS, np.repeat([1, 2, 3], 6)),
        (RATINGS, np.repeat([1, 0], [7, 11])),
        (RATINGS, np.tile([1, 2, 3], 6)),
        (RATINGS, np.repeat([1, 2, 3], 6)[SHUFFLED]),
        (RATINGS, np.repeat([0, 1], 9)[SHUFFLED]),
    ],
)
def test_values_beside_their_codes_are_refused_or_warned_of(values, codes):
    with pytest.raises((ValueError, UserWarning), match=r"column 'x' looks like.*labels.*data=frame"):
        reanova.welch(pd.DataFrame({"y": values, "x": codes}))
    with pytest.warns(UserWarning, match=r"group 2 .* looks like the labels.*data=frame"):
        reanova.welch(values, codes)


@pytest.mark.parametrize(
    "frame",
    [
        WIDE.agg(["count", "mean", "std"]).T,
        WIDE.agg(["count", "mean", "std"]),
        WIDE.describe(),
        WIDE[["a", "b"]].agg(["mean", "std", "count"]).T,
        pd.DataFrame({"n": [12, 8, 15], "M": [20.1, 26.4, 22], "SD": [6, 4.5, 7.2]}),
        pd.DataFrame({"n": [22, 18, 25], "M": [20.1, 26.4, 22.3], "SD": [6.1, 4.5, 7.2]}),
    ],
)
def test_a_table_of_summaries_is_refused_by_its_names_and_gets_a_warning_without_them(frame):
    with pytest.raises(ValueError, match=r"sizes=\.\.\., means=\.\.\., sds=\.\.\."):
        reanova.anova_f(frame)
    with pytest.warns(UserWarning, match="sizes=..., means=..., sds=..."):
        reanova.anova_f(pd.DataFrame(frame.to_numpy()))


@pytest.mark.parametrize(
    "columns",
    [
        {"control": [0, 1, 0, 2, 1, 0, 2, 1], "treated": [3, 7, 5, 9, 12, 4, 8, 6]},
        {"a": [0, 1, 1, 0, 0, 1, 0, 1], "b": [2, 0, 3, 1, 4, 2, 2, 5], "c": [11, 7, 20, 14, 9, 12, 17, 13]},
        {"group": WIDE.a, "id": WIDE.b},
        {"a": [1, 2, 3, 4, 5], "b": [2, 4, 6, 8, 10], "c": [5, 6, 7, 8, 9]},
        {"a": np.repeat([1, 2, 3], [8, 7, 5]), "b": np.repeat([1, 2, 3, 4, 5], 4)},
        {"a": [20, 22, 19, 21, 23, 24], "b": WIDE.b, "c": WIDE.c},
        {"control": [100] * 6, "b": WIDE.b, "c": WIDE.c},
    ],
)
def test_real_groups_are_tested_without_a_warning(columns):
    assert reanova.anova_f(pd.DataFrame(columns))[:2] == pytest.approx(stats.f_oneway(*columns.values()))


def test_random_counts_ratings_and_measurements_are_seldom_suspected():
    random, suspected = np.random.default_rng(5), 0
    for size in [5, 8, 12, 30] * 25:
        counts, ratings = random.poisson([1, 3, 8], (size, 3)), random.integers(1, 6, (size, 2))
        for values in (counts, ratings, random.normal(10, [0.2, 1, 3], (size, 3)).round(1)):
            with warnings.catch_warnings(action="error"):
                try:
                    reanova.anova_f(pd.DataFrame(values))
                except (ValueError, UserWarning):
                    suspected += 1
    assert suspected <= 3
