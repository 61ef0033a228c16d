"""Advice for a design."""

import re
import signal
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import reanova
from reanova.cli import main
from reanova.simulation.blocks import Run
from reanova.simulation.scenarios import Outcome, scenario
from reanova.toolkit.advice.candidates import CANDIDATES
from reanova.toolkit.advice.choice import ranked
from reanova.toolkit.advice.cutoffs import rounded_down
from reanova.toolkit.advice.grid import KnownDesign
from reanova.toolkit.cross_design.check import advised
from reanova.toolkit.library.simulating import simulate_outcomes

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


RULE, LEVEL, POWER = "It is the test that our general rule names", "loses its level", "has clearly more power"


@pytest.mark.parametrize(
    ("sizes", "shape", "compare", "reason"),
    [
        ([10, 10], "symmetric", "means", RULE),
        ([25, 25], "symmetric", "means", RULE),
        ([25, 26], "symmetric", "means", RULE),
        ([10, 10], "skewed", "means", RULE),
        ([25, 25], "skewed", "means", RULE),
        ([50, 50], "skewed", "means", RULE),
        ([10, 15, 30], "symmetric", "means", RULE),
        ([20, 20, 20], "skewed", "means", RULE),
        ([8, 15, 40], "heavy", "means", RULE),
        ([8, 15, 40], "skewed", "means", LEVEL),
        ([60, 60, 60], "skewed", "means", POWER),
        ([12, 15, 30], "skewed", "variances", RULE),
        ([3, 3, 3], "symmetric", "variances", RULE),  # O'Brien's test leads once size-adjusted, but never rejects
    ],
)
def test_it_names_the_reports_test_or_gives_the_reason(sizes, shape, compare, reason):
    table = reanova.advise(sizes, shape, compare=compare)
    usual = advised(compare, scenario("normal" if shape == "symmetric" else "exponential", sizes)).key
    first, advice = table.index[0], table.attrs["advice"]
    assert table.loc[first, "call"] in advice
    assert [words for words in (RULE, LEVEL, POWER) if words in advice] == [reason]
    if len(sizes) == 2:
        assert first == "welch"
        assert "Welch's and Mehrotra's are the same test" in advice
    else:
        assert (first == usual) == (reason == RULE)
    if reason == LEVEL:
        assert not table.loc[usual, "keeps_level"]
    if reason == POWER:
        assert table.loc[first, "power"] > table.loc[usual, "power"] + 0.05


def test_it_names_no_test_of_variances_where_shapes_may_differ():
    advice = reanova.advise([6, 8], "heavy", compare="variances").attrs["advice"]
    assert advice.startswith("We name no test")
    assert "reanova." not in advice


@pytest.mark.parametrize(
    ("keeps", "adjusted", "in_use", "order"),
    [
        ("yyy", [50, 54, 54], [50, 60, 60], "mwa"),  # near ties go to the rule
        ("yyy", [50, 60, 50], [50, 60, 50], "wma"),
        ("yyy", [50, 60, 50], [50, 40, 50], "mwa"),  # a lead that a user would not get
        ("yyy", [50, 60, 63], [50, 60, 63], "wam"),  # the F-test wins no near tie
        ("yyy", [50, 60, 70], [50, 60, 70], "awm"),
        ("nyy", [90, 50, 53], [90, 50, 53], "wam"),
        ("nnn", [50, 52, 50], [40, 50, 40], "maw"),  # after the first, by their highest rates
        ("nnn", [50, 60, 50], [40, 50, 40], "wam"),
    ],
)
def test_the_order_of_the_rows(keeps, adjusted, in_use, order):
    keys = ["mehrotra", "welch", "anova_f"]
    columns = {"keeps_level": [x == "y" for x in keeps], "power": np.divide(adjusted, 100), "highest_level": [3, 2, 1]}
    table = ranked(pd.DataFrame(columns, keys), dict(zip(keys, np.divide(in_use, 100))))
    assert "".join(key[0] for key in table.index) == order


@pytest.mark.parametrize(
    ("compare", "shape", "replications"), [("means", "skewed", 40_000), ("variances", "heavy", 20_000)]
)
def test_at_the_cutoff_the_highest_rate_on_the_grid_is_the_tolerated_one(compare, shape, replications):
    sizes = (5, 7, 9)
    table = reanova.advise(sizes, shape, compare=compare)
    assert list(table) == [
        "keeps_level",
        "highest_level",
        "se",
        "worst_case",
        "lowest_level",
        "power",
        "call",
        "cutoff",
    ]
    assert not table["keeps_level"].any()
    nulls = KnownDesign(sizes, shape, 3, compare).nulls()
    for test in CANDIDATES[compare]:
        outcomes = [Outcome(x, test.key, test.threshold, table.loc[test.key, "cutoff"]) for x in nulls]
        highest = max(map(simulate_outcomes(outcomes, Run(1, replications)).rate, outcomes))
        # The data sets are the same, but a simulated critical value comes from other null samples.
        assert highest == pytest.approx(0.075, abs=0.01 if test.threshold == "simulated" else 1e-4)


def test_a_test_that_keeps_its_level_has_alpha_as_its_cutoff():
    table = reanova.advise([8, 15], "symmetric", alpha=0.1)
    assert list(table["cutoff"] == 0.1) == list(table["keeps_level"]) == [True, True, True, False]


def test_a_cutoff_is_never_rounded_up():
    assert [rounded_down(x) for x in (0.0199, 0.029, 0.05, 1.29e-20, 0)] == [0.019, 0.029, 0.05, 1.2e-20, 0]


def test_where_no_test_is_safe_the_command_gives_a_cutoff_and_its_cost(capsysbinary):
    assert main(["advise", "10", "10"]) == 0
    text = " ".join(capsysbinary.readouterr().out.decode().split())
    cutoff = float(re.match(r"Use Welch's test, \S+ and reject only if its p-value is below ([\d.]+)\. ", text)[1])
    stated = re.search(r"lowers the test's power from (\d+)% to (\d+)%", text).groups()
    alternatives = KnownDesign((10, 10), "skewed", 3, "means").alternatives()
    for alpha, power in zip((0.05, cutoff), stated):
        outcomes = [Outcome(x, "welch", "nominal", alpha) for x in alternatives]
        rates = simulate_outcomes(outcomes, Run(2, 5000))
        assert 100 * np.mean([rates.rate(x) for x in outcomes]) == pytest.approx(int(power), abs=1.5)
    assert main(["advise", "data.csv"]) == main(["advise", "8", "15", "--shape", "odd"]) == 2


def test_a_long_command_says_so_at_once_and_stops_quietly():
    command = [sys.executable, "-m", "reanova", "advise", *["100000"] * 3]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert re.match("reanova: .* will take minutes", process.stderr.readline())
            process.send_signal(signal.SIGINT)
            assert (process.communicate(timeout=60)[1], process.returncode) == ("", -signal.SIGINT)
        finally:
            process.kill()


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
