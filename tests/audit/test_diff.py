"""`reanova diff`."""

import numpy as np
import pytest

from reanova import files
from reanova.cli import main

SE = 0.1


def cells_of(seed, paper="p"):
    values = 5 + SE * np.random.default_rng(seed).standard_normal(2000)
    place = {"paper": paper, "item": "table_01", "column": 1, "procedure": "W", "published": "5.0", "verdict": "agrees"}
    ours = {"se": SE, "reading_value": "", "reading_se": ""}
    return [place | ours | {"row": row, "reproduced": float(value)} for row, value in enumerate(values, 1)]


@pytest.fixture
def diff(tmp_path, capsys):
    def diff(first, second, verdicts=("holds", "holds")):
        for name, cells, verdict in zip("ab", (first, second), verdicts):
            claim = {"paper": "p", "claim": "c", "on_published": "holds", "on_reproduced": verdict, "on_readings": ""}
            for file, rows in {"cells.csv": cells, "claims.csv": [claim]}.items():
                files.write(tmp_path / name / "reports" / file, files.csv_text(list(rows[0]), rows))
        status = main(["diff", str(tmp_path / "a"), str(tmp_path / "b/reports/cells.csv")])
        return status, "".join(capsys.readouterr())

    return diff


def test_identical(diff):
    assert diff(cells_of(0), cells_of(0)) == (0, "The runs are identical in their 2,000 cells.\n")


def test_another_seed_is_chance_and_moved_verdicts_are_listed(diff):
    other = cells_of(1)
    other[4]["verdict"] = "deviates"
    status, text = diff(cells_of(0), other, ("holds", "undecided"))
    assert (status, text.splitlines()[0]) == (0, "The runs differ within Monte Carlo error.")
    assert "row 5 column 1 (W): went from 'agrees' to 'deviates'" in text
    assert "conclusion c, on our values: went from 'holds' to 'undecided'" in text


@pytest.mark.parametrize("seed", [0, 1])
def test_one_value_moved_by_twelve_standard_errors(diff, seed):
    other = cells_of(seed)
    other[6]["reproduced"] += 12 * SE
    status, text = diff(cells_of(0), other)
    assert (status, "beyond Monte Carlo error" in text, "row 7 column 1" in text) == (1, True, True)


def test_other_changes_that_are_no_chance(diff):
    first = cells_of(0)
    assert diff(first, cells_of(1), ("holds", "partly"))[0] == 1
    assert diff(first, first, ("holds", "undecided"))[0] == 1
    assert diff(first, first[1:])[0] == 1
    assert diff(first, [cell | {"reproduced": cell["reproduced"] + 4 * SE} for cell in first])[0] == 1
    for change in ({"published": "5.5"}, {"verdict": "deviates"}, {"reproduced": ""}):
        assert diff(first, [first[0] | change, *first[1:]])[0] == 1
    assert diff([first[0] | {"se": 0}], [first[0] | {"se": 0, "reproduced": 5}])[0] == 1


def test_a_paper_that_one_run_lacks_is_named(diff):
    status, text = diff(cells_of(0) + cells_of(0, "q"), cells_of(0))
    assert (status, "left out: q." in text) == (0, True)


def test_what_cannot_be_compared_is_refused(diff, tmp_path, capsys):
    first = cells_of(0)
    assert diff(first, cells_of(0, "q")) == (2, "reanova: The two runs have no table in common.\n")
    assert "has no column 'item'" in diff(first, [{"paper": "p"}])[1]
    assert "line 2" in diff(first, [first[0] | {"reproduced": "5,1"}])[1]
    assert main(["diff", str(tmp_path / "a"), str(tmp_path / "absent")]) == 2
    assert "neither the folder" in capsys.readouterr().err


def test_values_are_counted_by_cell(diff):
    first, second = (
        [cell | {"reading_value": cell["reproduced"], "reading_se": SE} for cell in cells_of(seed)] for seed in (0, 1)
    )
    text = " ".join(diff(first, [first[0], *second[1:]])[1].split())
    assert "Our value changed in 1,999 of 2,000 cells, and that by the method that we infer in 1,999:" in text


@pytest.mark.parametrize(("seed", "rates"), [(0, "are identical in the 2,000 cells"), (1, "differ only within")])
def test_a_changed_check_of_a_conclusion_is_no_difference_of_the_rates(diff, seed, rates):
    status, text = diff(cells_of(0), cells_of(seed), ("holds", "partly"))
    assert (status, text.startswith(f"Our values {rates}"), "beyond Monte Carlo" in text) == (1, True, False)
    assert "but the runs differ in checks of conclusions." in " ".join(text.split())
