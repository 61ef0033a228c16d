"""The forms in which a test takes its data. Each is read rightly, or refused with its cause."""

import inspect

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import reanova
from reanova.procedures.catalogue import PROCEDURES
from reanova.toolkit.library.forms import takes_moments

pytestmark = pytest.mark.filterwarnings("error::UserWarning", "ignore:mp depends on the unit")

A, B, C = [1, 2, 4, 3], [2, 6, 7, 9], [1, 5, 9, 14]
GROUPS = {"low": A, "mid": B, "high": C}
LONG = pd.DataFrame({"y": A + B + C, "g": np.repeat(list(GROUPS), 4)}).sample(frac=1, random_state=1)
CODED = LONG.assign(g=LONG.g.map({"low": 1, "mid": 2, "high": 3}))
UNUSED = LONG.assign(g=pd.Categorical(LONG.g, ["none", *GROUPS]))
COLUMNS = {"value": "y", "group": "g"}
WELCH = stats.f_oneway(A, B, C, equal_var=False)

FORMS = {
    "dict": lambda test: test(GROUPS),
    "list": lambda test: test([A, B, C]),
    "generator": lambda test: test(iter(group) for group in (A, B, C)),
    "dict values": lambda test: test(GROUPS.values()),
    "grouped Series": lambda test: test(LONG.groupby("g")["y"]),
    "grouped frame": lambda test: test(LONG.groupby("g")),
    "grouped with an unused category": lambda test: test(UNUSED.groupby("g", observed=False)["y"]),
    "Series of lists": lambda test: test(LONG.groupby("g")["y"].apply(list)),
    "one-column frames": lambda test: test(*(LONG.loc[LONG.g == label, ["y"]] for label in GROUPS)),
    "one-column arrays": lambda test: test(*np.array([A, B, C])[..., None]),
    "wide": lambda test: test(pd.DataFrame(GROUPS)),
    "wide with one head thrice": lambda test: test(pd.DataFrame(GROUPS).set_axis(["x"] * 3, axis=1)),
    "wide and padded": lambda test: test(pd.DataFrame(GROUPS).reindex(range(6)), nan_policy="omit"),
    "long": lambda test: test(data=LONG, **COLUMNS),
    "long by position": lambda test: test(LONG, **COLUMNS),
    "long with codes": lambda test: test(data=CODED, **COLUMNS),
    "long with an unused category": lambda test: test(data=UNUSED, **COLUMNS),
    "long with labels in the index": lambda test: test(data=LONG.set_index("g"), **COLUMNS),
    "long with nullable types": lambda test: test(data=LONG.convert_dtypes(), **COLUMNS),
    "long dict": lambda test: test(data=LONG.to_dict("list"), **COLUMNS),
    "long dict with a mask": lambda test: test(
        data={"y": np.ma.masked_equal([*LONG.y, -999], -999), "g": [*LONG.g, "low"]}, **COLUMNS
    ),
    "masked": lambda test: test(np.ma.masked_equal([*A, -999], -999), B, C),
    "masked NaN": lambda test: test(np.ma.masked_invalid([*A, np.nan]), B, C),
    "masked, as a list": lambda test: test(list(np.ma.masked_equal([*A, -999], -999)), B, C),
    "every missing value": lambda test: test([*A, None], [*B, pd.NA], [np.nan, *C], nan_policy="omit"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_agrees_with_scipy(form):
    assert FORMS[form](reanova.welch)[:2] == pytest.approx(WELCH, rel=1e-12)
    assert FORMS[form](reanova.levene_median)[:2] == pytest.approx(stats.levene(A, B, C), rel=1e-12)


@pytest.mark.parametrize("key", PROCEDURES)
def test_every_procedure_takes_the_forms(key):
    test, random = getattr(reanova, key), np.random.default_rng(1)
    groups = {label: random.normal(size=size) for label, size in zip("abc", (6, 9, 7))}
    long = pd.DataFrame({label: pd.Series(values) for label, values in groups.items()}).melt()
    expected = test(*groups.values())
    assert len(expected) == 3
    assert test(groups) == test(data=long, value="value", group="variable", nan_policy="omit") == expected
    summaries = long.groupby("variable")["value"].agg(sizes="count", means="mean", sds="std")
    if takes_moments(key):
        assert np.hstack(test(**summaries)) == pytest.approx(np.hstack(expected), rel=1e-10)
    else:
        with pytest.raises(ValueError, match="needs the observations"):
            test(**summaries)


def test_a_missing_value_is_left_out_only_on_request():
    groups = {**GROUPS, "mid": [2, 6, 7, np.nan]}
    assert reanova.welch(groups, nan_policy="omit").pvalue == pytest.approx(0.2547, abs=5e-5)
    with pytest.raises(ValueError, match=r"group 'mid' holds NaN.*nan_policy=\"omit\""):
        reanova.welch(groups)


@pytest.mark.parametrize("label", [None, np.nan, pd.NA, " ", ""])
def test_a_missing_label_is_left_out_only_on_request(label):
    long = pd.DataFrame({"y": [*LONG.y, 50, 60], "g": [*LONG.g, label, label]})
    calls = [
        lambda **policy: reanova.welch(data=long, **COLUMNS, **policy),
        lambda **policy: reanova.welch(long.groupby("g")["y"], **policy),
        lambda **policy: reanova.welch(long.groupby("g", dropna=False)["y"], **policy),
        lambda **policy: reanova.welch(long.groupby("g", dropna=False)["y"].apply(list), **policy),
        lambda **policy: reanova.welch(long.assign(site=1).groupby(["site", "g"])["y"], **policy),
    ]
    for call in calls:
        assert call(nan_policy="omit")[:2] == pytest.approx(WELCH)
        with pytest.raises(ValueError, match=r"label.*missing"):
            call()


@pytest.mark.parametrize(
    ("arguments", "keywords", "message"),
    [
        ([CODED.y, CODED.g.astype("category")], {}, "group 2 holds categorical.*data=frame"),
        ([CODED.g.astype("category"), CODED.y], {}, "group 1 holds categorical.*data=frame"),
        ([LONG.y, LONG.g], {}, "group 2 holds text.*data=frame"),
        ([LONG.y, LONG.g == "low"], {}, "group 2 holds True or False.*data=frame"),
        ([LONG], {}, "column 'g' holds text.*data=frame"),
        ([CODED], {}, "column 'g' looks like labels.*data=frame"),
        ([pd.DataFrame(GROUPS).reset_index()], {}, "column 'index' looks like labels"),
        ([np.array([A, B, C])], {}, r"ambiguous.*\*array if each row.*\*array\.T"),
        ([LONG.assign(z=1).groupby("g")], {}, r"choose the column of values among \['y', 'z'\]"),
        ([LONG.y], {}, "at least two groups"),
        ([], {}, "at least two groups"),
        (["y ~ g"], {}, "at least two groups"),
        ([list(GROUPS.items())], {}, "group 1 must be a flat list"),
        ([*LONG.groupby("g")["y"]], {}, "without a star"),
        ([*LONG.groupby("g")], {}, "without a star"),
        ([LONG, LONG], {}, "group 1 is a frame of 2 columns. Choose one"),
        ([{1, 2, 3}, B], {}, "group 1 .* type set"),
        ([{1: 5, 2: 6, 3: 9}, B], {}, "group 1 .* type dict"),
        ([[1, 2, 4, "n/a"], [2, 6, 7]], {}, "group 1 holds 'n/a'"),
        ([pd.Series(["1", "2", "n/a"]), B], {"nan_policy": "omit"}, "group 1 holds 'n/a'"),
        ([np.array(A, "timedelta64[ns]"), B], {}, "group 1 .* not a real number"),
        ([A, [*B, np.inf]], {"nan_policy": "omit"}, "group 2 holds infinity"),
        ([{"a": A, "b": B, "c": [np.nan]}], {"nan_policy": "omit"}, "group 'c' is empty once"),
        ([{"a": A, 2.5: [3]}], {}, "group 2.5 has only one value"),
        ([{"a": A, "b": B, "flat": [3, 3, 3]}], {}, "group 'flat' is constant"),
        ([A, B], {"nan_policy": "propagate"}, "nan_policy must be"),
        ([], {"data": LONG}, "go together"),
        ([A, B], {"data": LONG, **COLUMNS}, "go together"),
        ([], {"data": LONG, "value": "Y", "group": "g"}, "no column 'Y'; it has 'y', 'g'"),
        ([], {"data": LONG, "value": "y", "group": "y"}, "both the column 'y'"),
        ([], {"data": LONG, "value": LONG.y, "group": "g"}, "name of one column"),
        ([], {"data": {"y": A, "g": [1, 2]}, **COLUMNS}, "4 values, but 2 labels"),
        ([], {"data": {"y": LONG.y, "g": LONG.g.sort_index()}, **COLUMNS}, "different indexes"),
        ([A, B], {"sizes": [4, 4]}, "not both"),
    ],
)
def test_refusals(arguments, keywords, message):
    with pytest.raises(ValueError, match=f"^welch.*{message}"):
        reanova.welch(*arguments, **keywords)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: reanova.welch(CODED.y, CODED.g), "group 2 .* looks like the labels"),
        (lambda: reanova.welch(CODED.to_dict("list")), "group 'g' .* looks like the labels"),
        (lambda: reanova.welch((CODED.y[1:] % 5).astype("category"), CODED.g[1:].astype("category")), "categorical"),
        (lambda: reanova.anova_f(list(zip(CODED.g, CODED.y))), "a label and a value"),
        (lambda: reanova.welch(data={"y": A + B + C, "g": [*"aaaabbbbaa", "a ", "a "]}, **COLUMNS), "'a' and 'a '"),
    ],
)
def test_what_may_be_meant_otherwise_gets_a_warning_at_the_users_line(call, message):
    with pytest.warns(UserWarning, match=message) as caught:
        call()
    assert caught[0].filename == __file__


@pytest.mark.parametrize("twin", ["low dose", "LOW DOSE ", "Low  dose", "Low_dose"])
def test_labels_that_are_nearly_the_same_get_a_warning(twin):
    long = LONG.replace({"low": "Low dose", "mid": twin})
    with pytest.warns(UserWarning, match="one spelling"):
        reanova.welch(data=long, **COLUMNS)
    with pytest.warns(UserWarning, match="one spelling"):
        reanova.welch(long.groupby("g")["y"])


def test_genotypes_are_not_taken_for_misspellings():
    long = LONG.replace({"low": "AA", "mid": "Aa", "high": "aa"})
    assert reanova.welch(data=long, **COLUMNS)[:2] == pytest.approx(WELCH)


def test_ordered_categories_are_ranked_in_their_order():
    codes = {"a": [0, 1, 0, 2, 1], "b": [2, 1, 3, 3, -1], "c": [1, 3, 0, 2, 2]}
    scale = pd.CategoricalDtype(["none", "mild", "severe", "fatal"], ordered=True)
    groups = {label: pd.Categorical.from_codes(values, dtype=scale) for label, values in codes.items()}
    wide = pd.DataFrame(groups)
    long = wide.melt(var_name="g", value_name="y").astype({"y": scale})
    expected = pytest.approx(stats.kruskal(codes["a"], codes["b"][:-1], codes["c"]))
    for form in (groups, wide, long.groupby("g")["y"]):
        assert reanova.kruskal_wallis(form, nan_policy="omit")[:2] == expected
    assert reanova.kruskal_wallis(data=long, **COLUMNS, nan_policy="omit")[:2] == expected
    with pytest.raises(ValueError, match="give each a score"):
        reanova.welch(groups)
    for other in (groups["c"].as_unordered(), groups["c"].reorder_categories(sorted(scale.categories))):
        with pytest.raises(ValueError, match="if all have one order"):
            reanova.kruskal_wallis(groups["a"], other)


def test_ratings_are_not_taken_for_labels():
    random = np.random.default_rng(2)
    for size in (4, 6, 10, 30):
        for _ in range(10):
            a, b = np.resize([1, 2], size), random.integers(1, 8, size)
            expected = pytest.approx(stats.f_oneway(a, b))
            assert reanova.anova_f(a, b)[:2] == expected
            assert reanova.anova_f(pd.DataFrame({"a": a, "b": b}))[:2] == expected
            assert reanova.anova_f(pd.Categorical(a), pd.Categorical(b))[:2] == expected


@pytest.mark.parametrize(("baseline", "unit"), [(70, 10), (5000, 100), (1, 1000)])
def test_rounding_does_not_split_the_ties_of_gains(baseline, unit):
    random = np.random.default_rng(4)
    before, gains = baseline * unit + random.integers(0, 300, (3, 12)), random.integers(-2, 4, (3, 12))
    expected = pytest.approx(stats.kruskal(*gains))
    assert reanova.kruskal_wallis(*((before + gains) / unit - before / unit))[:2] == expected
    # Here a gain of zero, too, leaves a rounding error.
    assert reanova.kruskal_wallis(*((before + gains) / unit - before * (1 / unit)))[:2] == expected


@pytest.mark.parametrize(("offset", "unit"), [(10**15, 1), (1.7e9, 0.001), (0, 2.0**-60)])
def test_close_values_that_really_differ_are_not_tied(offset, unit):
    moved = [offset + unit * np.array(group) for group in (A, B, C)]
    assert reanova.kruskal_wallis(*moved)[:2] == pytest.approx(stats.kruskal(A, B, C))


SUMMARIES = {"sizes": [12, 8, 15], "means": [20.1, 26.4, 22], "sds": [6, 4.5, 7.2]}


def test_summaries():
    statistic, _, df = reanova.anova_f(**SUMMARIES)
    assert (statistic, df) == (pytest.approx(2.4542, abs=5e-5), (2, 32))
    t_test = stats.ttest_ind_from_stats(20.1, 6, 12, 26.4, 4.5, 8, equal_var=False)
    for unit in (1, 1e-150, 1e150):
        means, variances = {"b": 26.4 * unit, "a": 20.1 * unit}, pd.Series({"b": 4.5 * unit, "a": 6 * unit}) ** 2
        result = reanova.welch(sizes={"a": 12, "b": 8}, means=means, variances=variances)
        assert result.pvalue == pytest.approx(t_test.pvalue)


def test_summaries_as_pandas_gives_them():
    long = pd.concat([LONG, pd.DataFrame({"y": [8], "g": ["lone"]})]).astype(
        {"g": pd.CategoricalDtype([*"xy", "lone", *GROUPS])}
    )
    grouped = long.groupby("g", observed=True)["y"]
    result = reanova.anova_f(sizes=long.g.value_counts(), means=grouped.mean(), sds=grouped.std())
    assert result[:2] == pytest.approx(stats.f_oneway(A, B, C, [8]))


@pytest.mark.parametrize("holder", [pd.Series, dict])
@pytest.mark.parametrize("ambiguous", ["sizes", "means", "sds"])
def test_an_index_that_may_be_labels_or_positions_is_refused(ambiguous, holder):
    summaries = {name: holder(dict(reversed(list(enumerate(values))))) for name, values in SUMMARIES.items()}
    series = pd.Series(SUMMARIES[ambiguous])
    with pytest.raises(ValueError, match=rf"{ambiguous}\.to_dict\(\) to match them by label"):
        reanova.welch(**{**summaries, ambiguous: series})
    matched = reanova.welch(**{**summaries, ambiguous: series.to_dict()})
    assert matched.pvalue == pytest.approx(reanova.welch(**SUMMARIES).pvalue)


def test_bartlett_needs_no_means():
    variances = np.var([A, B, C], axis=1, ddof=1)
    expected = stats.bartlett(*np.array([A, B, C], float))
    assert reanova.bartlett(sizes=[4, 4, 4], variances=variances)[:2] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"means": None}, "needs sizes, means, and either"),
        ({"variances": [1, 2, 3]}, "either sds or variances"),
        ({"sds": [6, 4.5]}, "sds has 2"),
        ({"sds": [6, -1, 2]}, "SD of group 2 cannot be negative"),
        ({"sds": {"a": 6, "b": 0, "c": 2}}, "group 'b' has a variance of zero"),
        ({"sds": [6, np.nan, 2], "nan_policy": "omit"}, "SD of group 2 must be a finite number"),
        ({"sizes": [12, 8.5, 15]}, "size of group 2 must be a whole number"),
        ({"sizes": [12, 1, 15]}, "group 2 has only one value"),
        ({"means": [20.1, "26.4", 22]}, "mean of group 2 .* '26.4'"),
        ({"means": {1, 2, 3}}, "set"),
        ({"sizes": {"a": 5, "b": 6, "c": 7}, "means": {"a": 1, "b": 2, "d": 3}}, "same labels"),
    ],
)
def test_refused_summaries(change, message):
    with pytest.raises(ValueError, match=message):
        reanova.welch(**{**SUMMARIES, **change})


def test_keywords_are_shown_and_checked():
    assert {"offset", "data", "nan_policy"} < inspect.signature(reanova.anova_f_log).parameters.keys()
    with pytest.raises(TypeError, match=r"welch\(\) got an unexpected keyword argument 'axis'"):
        reanova.welch(A, B, axis=0)


def test_james_says_that_its_tail_is_short():
    far_apart = [0, 1, 2], [100, 101, 102], [200, 201, 202]
    assert reanova.james_second_order(*far_apart).pvalue < 1e-20 * reanova.welch(*far_apart).pvalue
    for key in PROCEDURES:
        assert ("far into the tail" in " ".join(getattr(reanova, key).__doc__.split())) == key.startswith("james")
