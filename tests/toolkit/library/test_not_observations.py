"""Summaries and row numbers are not tested as if they were the observations."""

import numpy as np
import pandas as pd
import pytest

import reanova

pytestmark = pytest.mark.filterwarnings("error")
LONG = pd.DataFrame({"g": list("abcabcabcabc"), "y": [4.1, 6.2, 5.2, 5.3, 3.1, 7.4, 4.8, 7.9, 6.1, 5.9, 5.5, 9.3]})
SUMMARIES = pd.DataFrame({"a": [11, 20.4, 5.1], "b": [7, 25.9, 4.4], "c": [16, 22.3, 6.8]}, index=["n", "mean", "sd"])


@pytest.mark.parametrize(
    "rows",
    [
        LONG.groupby("g").groups,
        LONG.groupby("g").indices,
        dict(LONG.groupby("g").groups),
        LONG.sort_values("g", ignore_index=True).groupby("g").groups,
        LONG[LONG.y > 4.5].sort_values("y").groupby("g")["y"].groups,
        LONG.set_axis(LONG.index + 101).groupby("g").groups,
    ],
)
def test_the_rows_of_a_grouped_frame_are_refused(rows):
    with pytest.raises(ValueError, match=r'numbers of rows.*frame.groupby\("..."\)\["..."\]'):
        reanova.welch(rows)
    with pytest.warns(UserWarning, match="numbers of rows"):
        reanova.welch(*rows.values())


def test_observations_that_only_look_like_row_numbers_are_tested():
    with pytest.warns(UserWarning, match="numbers of rows"):
        assert reanova.welch({"a": np.arange(5), "b": np.arange(5, 10)}).statistic == pytest.approx(25)
    assert reanova.welch({"a": np.array([0, 1, 3]), "b": np.array([2, 4, 5])}) == reanova.welch([0, 1, 3], [2, 4, 5])


def test_an_index_of_decimals_holds_observations():
    a, b = [4.1, 5.3, 4.8], [6.2, 3.1, 7.9]
    assert reanova.welch({"a": pd.Index(a), "b": pd.Index(b)}) == reanova.welch(a, b)


def test_row_numbers_with_gaps_get_a_warning():
    with pytest.warns(UserWarning, match="numbers of rows"):
        reanova.welch(LONG.assign(g=LONG.g.mask(LONG.index == 4)).groupby("g").indices)


@pytest.mark.parametrize(
    "arguments",
    [
        [SUMMARIES],
        [SUMMARIES.T],
        [dict(SUMMARIES)],
        [SUMMARIES.a, SUMMARIES.b],
        [SUMMARIES.T.to_dict("list")],
        [SUMMARIES.iloc[1:]],
        [SUMMARIES.set_axis(["N", "M", "SD"])],
        [SUMMARIES.set_axis(["Sample size", "Mean", "Std. Deviation"])],
        [SUMMARIES.T.add_prefix("weight_")],
        [LONG.groupby("g").agg({"y": ["mean", "std"]})],
    ],
)
def test_summaries_are_refused(arguments):
    with pytest.raises(ValueError, match=r"summaries, write sizes="):
        reanova.welch(*arguments)


def test_methods_may_be_named_like_summaries():
    expected = reanova.welch(LONG.groupby("g")["y"]).pvalue
    for names in (["mean", "naive", "VAR"], ["obs", "mean", "sd"]):
        frame = LONG.assign(g=LONG.g.map(dict(zip("abc", names))))
        assert reanova.welch(data=frame, value="y", group="g").pvalue == pytest.approx(expected)
    with pytest.warns(UserWarning, match="'mean', 'VAR' are tested as groups"):
        result = reanova.welch(dict(zip(["mean", "naive", "VAR"], (y for _, y in LONG.groupby("g")["y"]))))
    assert result.pvalue == pytest.approx(expected)


def test_the_remedy_for_summaries_works():
    sizes, means, sds = (SUMMARIES.loc[name] for name in SUMMARIES.index)
    assert reanova.welch(sizes=sizes, means=means, sds=sds).pvalue == pytest.approx(0.08165, abs=1e-5)


@pytest.mark.parametrize(
    "labels",
    [("N", "P", "K"), ("S", "M", "N"), ("SD", "LD", "N"), ("mean", "median", "mode"), ("low N", "average N", "high N")],
)
def test_groups_and_rows_may_have_similar_names(labels):
    frame = pd.DataFrame(LONG.y.to_numpy()[:9].reshape(3, 3), index=labels, columns=labels)
    assert reanova.welch(frame) == reanova.welch(*frame.to_numpy().T)


@pytest.mark.parametrize(
    "groups", [([0, 1, 2, 5], [2, 3, 4, 6]), ([1, 2, 4, 5, 9], [3, 6, 7, 8, 10]), ([2, 0, 1], [3, 4, 5])]
)
def test_counts_and_ranks_are_no_row_numbers(groups):
    assert reanova.welch(dict(enumerate(map(np.array, groups)))) == reanova.welch(*groups)
