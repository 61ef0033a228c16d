"""Users' functions as procedures."""

from functools import partial, wraps

import numpy as np
import pytest
from scipy import stats

import reanova
from reanova.errors import InputError
from reanova.toolkit.studies.user_functions import own_test


def simulate(procedures, **keywords):
    design = {"sizes": [5, 10, 15], "sds": [3, 2, 1], "means": [0, 0, 1], "replications": 400}
    return reanova.simulate(procedures=procedures, **{**design, **keywords})


def test_scipys_functions_give_our_rates():
    theirs = [partial(stats.f_oneway, equal_var=False), stats.kruskal, lambda *groups: stats.f_oneway(*groups)]
    rates = simulate([*theirs, "welch", "kruskal_wallis", "anova_f"], alpha=[0.05, 0.2]).to_numpy()
    assert (rates[:6] == rates[6:]).all()
    assert rates[:, 0].min() > 0


def test_a_function_cannot_alter_what_others_see():
    def vandal(*groups, axis):
        for group in groups:
            group[...] = 0
        return np.ones(len(groups[0]))

    others = ["levene_median", stats.f_oneway]
    design = {"sds": None, "means": None}  # where no rescaling makes a copy anyway
    assert simulate([vandal, *others], **design).iloc[1:].equals(simulate(others, **design))


def test_nan_and_masked_values_are_undefined():
    def with_nan(a, b, c):
        return np.nan if a[0] > 0 else 0

    def with_mask(a, b, c, axis):
        return np.ma.masked_array(np.zeros(len(a)), a[:, 0] > 0)

    for rate, _, undefined, replications in simulate([with_nan, with_mask]).to_numpy():
        assert 150 < undefined < 250
        assert rate == pytest.approx(1 - undefined / replications)


def test_labels():
    def welch(*groups):
        return 1

    wrapper = wraps(reanova.cochran)(lambda *groups: 1)
    procedures = [lambda *groups: 1, lambda *groups: 1, welch, welch, "welch", reanova.bartlett, wrapper]
    rates = simulate(procedures)["rate"]
    assert list(rates.index) == ["lambda", "lambda_2", "welch_2", "welch", "bartlett", "cochran"]
    assert list(rates > 0) == [False, False, False, True, True, False]
    assert list(simulate({"Mine": welch, "anova_f": None}).index) == ["Mine", "anova_f"]


def test_a_dict_gives_our_procedures_other_labels():
    f, welch = simulate(["anova_f", "welch"])["rate"]
    labelled = {"W": "welch", "anova_f": "Welch", "welch": stats.f_oneway, "F": reanova.anova_f, 2: "welch"}
    assert simulate(labelled)["rate"].to_dict() == {"W": welch, "anova_f": welch, "welch": f, "F": f, "2": welch}
    assert f != welch
    adjusted = simulate({"W": reanova.welch}, critical_values="size_adjusted", alpha=[0.05, 0.1])
    assert list(adjusted.index) == [("W", 0.05), ("W", 0.1)]


@pytest.mark.parametrize("procedure", ["welhc", "Welch's test", ["welch", "mehrotra"], False])
def test_a_label_never_stands_in_for_an_unknown_procedure(procedure):
    with pytest.raises(InputError, match=r"maps each label to a procedure.*Unknown procedure"):
        simulate({"anova_f": procedure})


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda *groups: {}["x"], "raised KeyError"),
        (lambda a, b: 1, "raised TypeError"),
        (lambda *groups: 1.5, "returned 1.5, but a p-value lies from 0 to 1"),
        (lambda *groups, axis: np.full(len(groups[0]), -np.inf), "returned -inf"),
        (lambda *groups: (2.0, 0.1), r"returned the shape \(2,\) for one data set"),
        (lambda *groups, axis: 0.5, r"returned the shape \(\)"),
        (lambda *groups, axis: groups[0], r"returned the shape \(\d+, 5\)"),
        (lambda *groups: None, "returned None"),
        (lambda *groups: "0.5", "returned '0.5'"),
        (lambda *groups: (0.5, (2, 3)), r"returned \(0.5, \(2, 3\)\)"),
        (lambda *groups, axis: groups[0].mean(axis) > 0, "returned an array of bool"),
        (lambda *groups: int(stats.f_oneway(*groups).pvalue < 0.05), "returned only 0 and 1"),
        (lambda *groups, axis: 1.0 * (groups[0].mean(axis) > 2), "returned only 0 and 1"),
        (lambda a, b, c: np.nan if b[0] > 1 else float(a[0] > 4), "returned only 0 and 1"),
    ],
)
def test_a_faulty_function_is_named(function, message):
    with pytest.raises(InputError, match=f"The function mine {message}"):
        simulate({"mine": function})


def test_decisions_are_refused_in_blocks_of_one_data_set():
    with pytest.raises(InputError, match="only 0 and 1"):
        simulate(lambda a, b, c: int(a[0] > 0), replications=20)


def test_p_values_may_be_0_and_1_among_others():
    rates = simulate([lambda a, b, c: np.clip(a[0], 0, 1), lambda a, b, c: 0 if a[0] < 0.05 else 0.99])["rate"]
    assert 0.4 < rates["lambda"] == rates["lambda_2"] < 0.6


@pytest.mark.parametrize("others", [[], ["welch", "bartlett"]])
def test_a_function_of_unknown_hypothesis_has_no_simulated_critical_values(others):
    with pytest.raises(InputError, match=r"kruskal takes only nominal.*Set compare"):
        simulate([stats.kruskal, *others], critical_values="simulated")


@pytest.mark.parametrize("critical_values", ["simulated", "size_adjusted"])
@pytest.mark.parametrize(
    ("function", "key", "compare"), [(stats.f_oneway, "anova_f", "means"), (stats.bartlett, "bartlett", "variances")]
)
def test_a_function_gets_the_critical_values_of_its_built_in_twin(function, key, compare, critical_values):
    design = {"critical_values": critical_values, "distribution": "exponential"}
    theirs, ours = simulate([function, key], **design).to_numpy()
    assert theirs == pytest.approx(ours)
    assert simulate([function, "welch", "obrien"], compare=compare, **design).to_numpy()[0] == pytest.approx(ours)


def test_decisions_cannot_be_size_adjusted():
    def decide(*groups, axis):
        return np.where(stats.f_oneway(*groups, axis=axis).pvalue < 0.05, 0, 0.99)

    with pytest.raises(InputError, match=r"only 0 and 0\.99"):
        simulate(decide, compare="means", critical_values="size_adjusted")


def test_an_unknown_hypothesis_is_refused():
    with pytest.raises(InputError, match="Unknown compare 'medians'"):
        simulate(stats.kruskal, compare="medians")


def test_a_function_with_axis_gets_the_rate_of_each_row_alone():
    """One tie among all the rows makes SciPy take the asymptotic p-value, which at these sizes is never below 0.01."""
    design = {"distribution": [stats.poisson(300), stats.poisson(340)], "standardize": False, "replications": 1000}
    procedures = [stats.mannwhitneyu, lambda a, b: stats.mannwhitneyu(a, b)]
    with pytest.warns(UserWarning, match="depends on the other rows"):
        together, alone = reanova.simulate([5, 5], procedures=procedures, alpha=0.01, **design)["rate"]
    assert together == alone == pytest.approx(0.312, abs=0.045)


@pytest.mark.filterwarnings("error")
def test_a_function_that_is_random_or_needs_several_rows_is_still_called_for_many():
    generator = np.random.default_rng(1)

    def random(*groups, axis):
        return generator.random(len(groups[0]))

    def squeezing(a, b, c, axis):
        return stats.norm.sf(2 * np.squeeze(c).mean(axis))

    assert (simulate([random, squeezing])["rate"] > 0).all()


@pytest.mark.filterwarnings("error")
def test_a_function_that_seeds_itself_keeps_other_draws_for_each_row():
    def monte_carlo_t(a, b, axis):
        null = np.random.default_rng(42).standard_t(18, (len(a), 19))
        return (abs(null) >= abs(stats.ttest_ind(a, b, axis=axis).statistic)[:, np.newaxis]).mean(axis)

    # The statistic is the most extreme of 20 with the chance 5%, but only if the other 19 are drawn for each row.
    result = reanova.simulate([8, 12], procedures=[monte_carlo_t], replications=20_000).iloc[0]
    assert result.rate == pytest.approx(0.05, abs=3 * result.se)


def test_a_function_from_a_file(tmp_path):
    path = tmp_path / "own.py"
    path.write_text("P = 0.25\ndef mine(*groups):\n    return P\nif __name__ == '__main__':\n    1 / 0\n")
    assert own_test(path, "mine")() == 0.25
    path.write_text(path.read_text().replace("0.25", "0.75"))
    assert own_test(path, "mine")() == 0.75
    assert list(tmp_path.iterdir()) == [path]
    with pytest.raises(InputError, match="Unknown function 'P'"):
        own_test(path, "P")
    path.write_text("import no_such_module")
    with pytest.raises(InputError, match=r"own\.py raised ModuleNotFoundError"):
        own_test(path, "mine")
    with pytest.raises(InputError, match="Cannot read"):
        own_test(tmp_path / "other.py", "mine")
