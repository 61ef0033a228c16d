"""`simulate` warns of a rate that rests on many undefined statistics."""

import pytest
from scipy import stats

import reanova


def test_the_warning_names_each_label_once_with_its_share() -> None:
    procedures = {"W": "welch", "F": "anova_f"}
    with pytest.warns(UserWarning, match=r"undefined in many data sets: 3\d(\.\d)?% for W\. ") as caught:
        reanova.simulate([10, 40, 40], None, None, stats.bernoulli(0.1), procedures, [0.05, 0.1], 2000)
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.filterwarnings("error")
def test_a_few_undefined_statistics_need_no_warning() -> None:
    rates = reanova.simulate([60, 80, 80], distribution=stats.bernoulli(0.1), replications=4000)
    assert rates.loc["welch", "undefined"] > 0
