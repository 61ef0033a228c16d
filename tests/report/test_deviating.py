"""The audit names the values that do not agree, and says in which columns and factors they lie."""

from itertools import product
from pathlib import Path

import pytest

from reanova.audit.records import CellRecord, Findings
from reanova.papers.terms.quantities import rate
from reanova.report import deviating, factors, hints, pages, terminal, wording
from reanova.simulation.scenarios import Outcome, scenario

BLANK = CellRecord._make([""] * len(CellRecord._fields))._replace(
    item="t.csv", published="9.0", reproduced=5.0, difference=4.0, z=9.0, reading_z=float("nan")
)
BLANK = BLANK._replace(reading_value=float("nan"), reading_difference=float("nan"))
SCENARIOS = list(product(["normal", "chi_square(2)"], [(5, 5), (5, 15)], [(1, 1), (1, 4), (4, 1)]))


def study(deviates, name="mine"):
    """Stand in for the findings on a table, given which of its values deviate."""
    cells = [
        BLANK._replace(
            row=row,
            column=column,
            procedure=key,
            design=rate(Outcome(scenario(*design), key)).describe(),
            verdict="deviates" if deviates(key, *design) else "agrees",
        )
        for row, design in enumerate(SCENARIOS, 1)
        for column, key in enumerate(["anova_f", "welch"], 1)
    ]
    return Findings(name, name, 100, 3.3, 1, 10, 10, 10, {"t.csv": "t.csv"}, cells, (), folder=f"studies/{name}")


def test_a_table_that_is_wrong_in_every_unequal_variance_row_is_told_so():
    found = study(lambda key, shape, sizes, variances: key == "welch" and variances != (1, 1))
    where = "in the column welch (Welch's test of means) and with unequal variances"
    assert wording.verdict(found) == f"Does not reproduce {where}"
    for text in (terminal.audit([found]), pages.deviations([found])):
        text = " ".join(text.split())
        assert f"Those that do not agree are the 8 values {where}. All 16 other values agree." in text
        assert "By column: welch (8 of 12); none in anova_f." in text
        assert "By variances: 1:4 (4 of 8), 4:1 (4 of 8); none in 1:1." in text
        assert "reanova explain mine" in text


def test_scattered_or_few_deviations_make_no_pattern():
    strays = {
        ("welch", "normal", (5, 5), (1, 1)),
        ("anova_f", "chi_square(2)", (5, 15), (1, 4)),
        ("welch", "normal", (5, 15), (4, 1)),
    }
    for found in (study(lambda *value: value in strays), study(lambda *value: value == min(strays))):
        assert (wording.verdict(found), deviating.pattern(found.cells)) == ("Reproduces in part", "")


def test_a_sound_table_gets_no_hint_to_search():
    found = study(lambda *_: False)
    assert "explain" not in terminal.audit([found]) + pages.deviations([found])


@pytest.mark.parametrize(
    ("design", "name"),
    [
        (
            "bartlett: weibull(1.5), sizes 10:10:10, variances 1:1:4",
            "Bartlett's test of variances (B), weibull(1.5) data, 3 groups of 10, variances 1:1:4",
        ),
        (
            "own.py:mine, size-adjusted: normal:chi_square(2), sizes 5:9, variances 4:4, means 0:-1",
            "own.py:mine, size-adjusted (B), normal:chi-square(2) data, sizes 5:9, variances all 4, means 0:-1",
        ),
        (
            "welch: mean over 2 scenarios, such as normal, sizes 5:9, variances 1:2",
            "Welch's test of means (B), mean over 2 scenarios, such as normal data, sizes 5:9, variances 1:2",
        ),
        ("Variance of β(6,1.5)", "Variance of β(6,1.5)"),
    ],
)
def test_a_value_is_named_by_its_test_and_design(design, name):
    assert factors.named(design, "B") == name


def test_a_hint_finds_a_study_that_has_the_name_of_a_paper():
    hint = hints.explain(study(lambda *_: True, "mendes"), Path("my run"), is_of_table=False)
    assert hint == "reanova explain studies/mendes --directory 'my run'"
