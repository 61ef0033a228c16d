"""Advice for a design."""

import numpy as np
import pandas as pd
import pytest

import reanova
from reanova.cli import main
from reanova.toolkit.advice.advising import _ranked
from reanova.toolkit.advice.candidates import CANDIDATES

OFF_THE_GRID = {
    "symmetric": ["logistic", "t(8)", "beta(2, 2)"],
    "skewed": ["gamma(2)", "weibull(1.5)", "lognormal(0.4)", "mirrored_chi_square(3)"],
    "heavy": ["lognormal(0.8)", "gamma(0.7)"],
}


@pytest.mark.parametrize("compare", CANDIDATES)
@pytest.mark.parametrize("shape", OFF_THE_GRID)
def test_the_highest_level_bounds_designs_that_are_not_on_the_grid(shape, compare):
    random = np.random.default_rng([len(shape), len(compare)])
    for k in (2, 3, 4):
        sizes = random.integers(4, 30, k).tolist()
        table = reanova.advise(sizes, shape, 3, compare)
        for name in OFF_THE_GRID[shape]:
            sds = 3 ** random.uniform(size=k) if compare == "means" else np.ones(k)
            for threshold in {x.threshold for x in CANDIDATES[compare]}:
                keys = [x.key for x in CANDIDATES[compare] if x.threshold == threshold]
                design = {"sds": sds, "distribution": name, "critical_values": threshold, "seed": 2}
                rates, bounds = reanova.simulate(sizes, procedures=keys, replications=10_000, **design), table.loc[keys]
                assert all(rates["rate"] <= bounds["highest_level"] + 3 * np.hypot(rates["se"], bounds["se"]))


def test_welch_passes_for_symmetric_groups_of_20_and_the_f_test_with_equal_sds():
    table = reanova.advise([20, 20, 20, 20], shape="symmetric")
    assert (table.index[0], table.loc["welch", "keeps_level"]) == ("welch", True)
    assert list(table) == ["keeps_level", "highest_level", "se", "worst_case", "lowest_level", "power", "call"]
    assert reanova.advise([20, 20, 20, 20], shape="symmetric", max_sd_ratio=1).index[0] == "anova_f"


def test_the_order_of_the_rows():
    columns = {
        "keeps_level": [False, True, True, True, False],
        "power": [0.9, 0.5, 0.59, 0.6, 0.9],
        "highest_level": [0.2, 0.05, 0.05, 0.05, 0.1],
    }
    assert "".join(_ranked(pd.DataFrame(columns, list("abcde"))).index) == "cdbea"


def test_the_command_says_when_no_test_is_safe(capsysbinary):
    assert main(["advise", "40", "8", "15"]) == 0
    text = " ".join(capsysbinary.readouterr().out.decode().split())
    assert text.startswith("No test is safe for this design: the least bad is Mehrotra's test, reanova.mehrotra(")
    assert "can reach 10." in text
    assert "Larger or more equal groups would help" in text
    assert main(["advise", "data.csv"]) == main(["advise", "8", "15", "--shape", "odd"]) == 2


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (([4.1, 5.3, 4.8],), "never the data"),
        (([[4, 5, 6], [7, 8, 9]],), "never the data"),
        (([4, 5, 6], [7, 8, 9]), "never the data"),
        (({"a": [4, 5], "b": [7, 8]},), "never the data"),
        ((pd.DataFrame({"a": [4, 5], "b": [7, 8]}),), "never the data"),
        ((np.full((2, 5), 7),), "never the data"),
        (([10],), "2 to"),
        (([1, 10],), "at least 2 observations"),
        (([2, 10], "skewed", 3, "variances"), "at least 3 observations"),
        (([10, 10], "skewd"), "Did you mean 'skewed'"),
        (([10, 10], "skewed", 0.5), "largest standard deviation over the smallest"),
        (([10, 10], "skewed", 3, "medians"), "Allowed: means, variances"),
        (([10, 10], "skewed", 3, "means", 5), "alpha must lie"),
    ],
)
def test_bad_arguments_are_explained(arguments, message):
    with pytest.raises(ValueError, match=message):
        reanova.advise(*arguments)
