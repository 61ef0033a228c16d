"""The ways to split a column of values by columns of labels."""

import pandas as pd
import pytest

import reanova

LONG = pd.DataFrame(
    {"p": list("aaaaaabbbbbb"), "q": [1, 2] * 6, "y": [4.1, 6.2, 5.2, 5.3, 3.1, 7.4, 4.8, 7.9, 6.1, 5.9, 5.5, 9.3]}
)
BY_P = reanova.welch(LONG.y[:6], LONG.y[6:])


@pytest.mark.parametrize("as_index", [True, False])
@pytest.mark.parametrize("key", ["p", ["p"]])
def test_a_grouped_frame_with_one_column_of_values(key, as_index):
    assert reanova.welch(LONG.groupby(key, as_index=as_index)[["y"]]) == BY_P
    assert reanova.welch(LONG.groupby(key, as_index=as_index)["y"]) == BY_P
    assert reanova.welch(LONG[["p", "y"]].groupby(key, as_index=as_index)) == BY_P


def test_each_combination_of_labels_is_a_group():
    result = reanova.welch(data=LONG, value="y", group=["p", "q"])
    assert result == reanova.welch(LONG.groupby(["p", "q"])["y"])
    assert "4 groups: ('a', 1) (n = 3), ('a', 2) (n = 3)" in repr(result)
    assert reanova.welch(data=LONG, value=["y"], group=["p"]) == BY_P


def test_a_missing_label_is_named_by_its_column():
    frame = LONG.assign(q=LONG.q.mask(LONG.index == 0))
    with pytest.raises(ValueError, match="a label in column 'q' is missing"):
        reanova.welch(data=frame, value="y", group=["p", "q"])
    omitted = reanova.welch(data=frame, value="y", group=["p", "q"], nan_policy="omit")
    assert omitted == reanova.welch(data=LONG[1:], value="y", group=["p", "q"])


@pytest.mark.parametrize(
    ("value", "group", "message"),
    [
        ("y", ("p", "q"), r"write group=\['p', 'q'\]"),
        (["y", "q"], "p", "Test each in turn"),
        ("y", ["p", "y"], "both the column 'y'"),
        ("y", [], "name of one column"),
        ("y", LONG.p, 'group="..."'),
    ],
)
def test_other_names_get_a_remedy(value, group, message):
    with pytest.raises(ValueError, match=message):
        reanova.welch(data=LONG, value=value, group=group)


def test_a_grouped_frame_of_another_library_gets_a_remedy():
    class GroupBy:
        """This stands in for what polars's group_by returns."""

        def __iter__(self):
            return iter(LONG.groupby(["p"]))

    for arguments in ([GroupBy()], GroupBy()):
        with pytest.raises(ValueError, match=r'data=frame, value="...", group="..."'):
            reanova.welch(*arguments)


def test_a_lazy_frame_gets_a_remedy():
    lazy = type("LazyFrame", (), {"columns": ["p", "y"]})()
    with pytest.raises(ValueError, match=r"frame\.collect\(\)"):
        reanova.welch(data=lazy, value="y", group="p")
