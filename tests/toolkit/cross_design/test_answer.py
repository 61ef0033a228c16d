"""The rule, its check and why the papers disagree, on rates that we set."""

import re

import pytest

from reanova.papers.terms.traits import has_one_shape, is_skewed
from reanova.simulation.scenarios import scenario
from reanova.toolkit.cross_design.answer import summarise
from reanova.toolkit.cross_design.check import SITUATIONS, advised
from reanova.toolkit.cross_design.designs import contribution_of, nulls_of
from reanova.toolkit.cross_design.disagreement import ADVISED_BY
from reanova.toolkit.cross_design.fresh import fresh_nulls


class SetRates:
    """Welch's test is liberal under skew, and Mehrotra's conservative with 20 groups. Some others sit on a limit."""

    def rate(self, outcome):
        if outcome.procedure == "welch":
            return 0.2 if is_skewed(outcome.scenario) else 0.075
        if outcome.procedure == "mehrotra":
            return 0.01 if len(outcome.scenario.sizes) == 20 else 0.025
        return 0.05 if has_one_shape(outcome.scenario) else 0.3


@pytest.fixture(scope="module")
def summary():
    return summarise(SetRates())


@pytest.mark.parametrize(
    ("hypothesis", "shapes", "sizes", "key"),
    [
        ("means", "laplace", [10, 10, 50], "welch"),
        ("means", "normal", [9, 50, 50], "mehrotra"),
        ("means", "exponential", [60, 60, 60], "mehrotra"),
        ("means", ["normal", "normal", "gamma(4)"], [500, 500, 500], "mehrotra"),
        ("variances", "exponential", [5, 9], "brown_forsythe_noguchi_gel"),
        ("variances", ["normal", "laplace"], [50, 50], None),
    ],
)
def test_the_rule(hypothesis, shapes, sizes, key):
    test = advised(hypothesis, scenario(shapes, sizes))
    assert (test and test.key) == key


@pytest.mark.parametrize("hypothesis", ["means", "variances"])
def test_every_design_for_which_the_rule_names_a_test_is_in_one_row(hypothesis):
    for setting in [*fresh_nulls(hypothesis), *nulls_of(hypothesis)]:
        rows = sum(x.hypothesis == hypothesis and x.applies(setting) for x in SITUATIONS)
        assert rows == bool(advised(hypothesis, setting))


def test_the_check_counts_the_failures_of_the_rules_test_in_both_directions(summary):
    nulls = fresh_nulls("means")
    too_low = sum(len(x.sizes) == 20 and (is_skewed(x) or min(x.sizes) < 10) for x in nulls)
    assert re.findall(r"\) in (\d+)", summary.key_finding) == ["0", str(too_low)]
    assert f"Always using Welch's test would have been too liberal in {sum(map(is_skewed, nulls))} " in summary.numbers
    of_means = summary.tables[1].rows[:3]
    assert [sum(int(row[column]) for row in of_means) for column in (1, 2, 3)] == [len(nulls), 0, too_low]


def test_the_disagreement_is_measured_with_three_or_more_groups(summary):
    rows = {label: rest for label, *rest in summary.tables[0].rows}
    assert rows["Delacre: all designs"][:2] == ["1,920", "50%"]
    assert rows["Hartung: skewed data"][:2] == ["30", "100%"]
    assert "in 100% of Delacre's skewed designs" in summary.abstract


def test_each_paper_advises_the_test_that_the_disagreement_gives_it():
    assert all(contribution_of(key).recommendations[0].procedures == (test.key,) for key, test in ADVISED_BY.items())
