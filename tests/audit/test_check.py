import pytest
from test_verdicts import entry

from reanova.audit.check import check

BOUND = 4


def line(z, se=0.3, verdict="deviates", reading=""):
    """A cell whose difference has the standard error 1, of which `se` is ours."""
    place = {"paper": "p", "item": "t", "row": "1", "column": "1", "procedure": "W", "published": "50"}
    ours = {"reproduced": str(50 - z), "reading_value": str(50 - z), "verdict": verdict, "reading": reading}
    return place | ours | {"deviation": "x", "z": str(z), "reading_z": str(z), "se": str(se), "reading_se": str(se)}


def test_a_deviating_cell_needs_a_misprint_or_unexplained_entry():
    assert check([line(9)], [entry("x", "misprint")], BOUND) == ([], [])
    for register in ([entry("x", "choice")], []):
        assert "no entry" in check([line(9)], register, BOUND).problems[0]


@pytest.mark.parametrize(("z", "se", "is_problem"), [(4.5, 0.3, False), (-5.5, 0.3, True), (4.5, 0.01, True)])
def test_a_cell_is_borderline_as_far_as_our_own_error_can_carry_it(z, se, is_problem):
    problems, borderline = check([line(z, se)], [], BOUND)
    assert (len(problems), len(borderline)) == (is_problem, not is_problem)


def test_many_borderline_cells_are_no_chance():
    assert "too many for chance" in check([line(4.5)] * 6, [], BOUND).problems[0]


def test_a_reading_must_go_on_fitting():
    register = [entry("x", "reading")]
    assert check([line(1, verdict="agrees", reading="x")], register, BOUND) == ([], [])
    assert "no longer fits" in check([line(-9, verdict="agrees", reading="x")], register, BOUND).problems[0]
    assert "not in the register" in check([line(1, verdict="explained", reading="x")], [], BOUND).problems[0]
