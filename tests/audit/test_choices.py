"""No choice of ours convicts a conclusion, and a warning is not refuted by a test that does better."""

import pytest
from test_fair_test import cases
from test_verdicts import RATES

from reanova.audit.conclusions import ClaimAuditor
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.claims import Claims, OurLimit, above, in_the_mean, judged_by, within
from reanova.papers.terms.summary import Evidence
from reanova.report import wording
from reanova.simulation.rates import RunSize

MEAN = in_the_mean("the sizes")


def concluded(predicate, ours, printed=None, **options):
    """Judge a claim whose predicate is handed these cases in place of a source of values."""
    claims, ours = Claims(), cases(*ours)
    claims.add("Title", "Section 1", **options)(predicate)
    evidence = Evidence(cases(*printed) if printed else ours, ours, ours, (), {})
    return ClaimAuditor(Auditor("", RATES, RunSize(1), 100, 1), evidence, ours).conclusion(claims[0])


def is_small(losses, limit):
    yield within("the loss is small", losses, high=limit)


@pytest.mark.parametrize(
    ("others", "criteria", "dependence"),
    [
        ((5, 40), (), "At a limit of 40, it would hold."),
        (
            (5,),
            [judged_by("By the least", lambda x, limit: is_small(x["case 0"], limit))],
            "By the least, it would hold.",
        ),
        ((20,), [MEAN], "In the mean over the sizes and at a limit of 20, it would hold."),
        ((26,), (), "At a limit of 26, it would be undecided."),
        ((40,), [MEAN], "At a limit of 40, it would hold."),
    ],
)
def test_a_sentence_that_another_usual_choice_does_not_contradict_is_undecided(others, criteria, dependence):
    found = concluded(is_small, (0, 30, 30), limit=OurLimit(10, others), criteria=criteria)
    assert (found.outcome, found.on_reproduced, found.on_published, found.size) == ("undecided", "fails", "fails", "")
    assert found.sections["Why this outcome"].endswith(f"not by every usual one. {dependence}")
    assert wording.qualified(found) == "undecided; it depends on a limit or criterion that we chose"


@pytest.mark.parametrize(
    ("printed", "words"),
    [((0, 30, 30), "show exceptions too"), ((0, None, None), "too few or too noisy"), ([None] * 3, "does not print")],
)
def test_a_sentence_that_fails_by_every_choice_has_exceptions_and_the_print_is_said_to_show_them_or_not(printed, words):
    found = concluded(is_small, (0, 30, 30), printed, limit=OurLimit(10, (5, 12)), criteria=[MEAN])
    assert found.outcome == "overstated"
    assert wording.qualified(found).startswith("has exceptions: false in 2 of 3 conditions")
    assert words in wording.qualified(found)
    assert words in found.evidence


def test_a_mean_keeps_apart_the_cases_that_the_sentence_tells_apart():
    apart = in_the_mean("the sizes", {"case 0": "normal", "case 1": "skewed", "case 2": "skewed"})
    outcomes = [concluded(is_small, (-30, 30, 30), limit=OurLimit(10, ()), criteria=[x]).outcome for x in (MEAN, apart)]
    assert outcomes == ["undecided", "overstated"]


@pytest.mark.parametrize(
    ("excesses", "is_warning", "outcome"),
    [
        ((9, -9, -9), True, "confirmed"),
        ((9, -9, -9), False, "overstated"),
        ((1, -9, -9), True, "undecided"),
        ((-9, -9, -9), True, "overstated"),
    ],
)
def test_a_warning_is_confirmed_if_its_fault_shows(excesses, is_warning, outcome):
    def is_liberal(values):
        assertion = above("the test is liberal", values)
        yield assertion.as_warning() if is_warning else assertion

    found = concluded(is_liberal, excesses)
    assert (found.outcome, found.on_reproduced) == (outcome, "fails")
    assert ("safe side" in found.evidence) == ("safe side" in wording.qualified(found)) == (outcome == "confirmed")
