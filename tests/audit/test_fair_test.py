"""The five rules by which a conclusion is judged."""

import numpy as np
import pytest
from test_verdicts import LOW, RATES, entry, judged, outcome

from reanova.audit.conclusions import ClaimAuditor, outcome_of
from reanova.audit.evidence import EvidenceWriter
from reanova.audit.fair_test import judge
from reanova.audit.values import our_values, printed_values, with_differing_print
from reanova.audit.verdicts import Auditor
from reanova.papers.terms.claims import Claims, OurLimit, above, slightly_above, within
from reanova.papers.terms.measured import MISSING, Measured
from reanova.papers.terms.quantities import rate
from reanova.papers.terms.summary import Evidence
from reanova.papers.terms.tables import Cell
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates, RunSize


def cases(*values):
    """With independent errors of 1, so that each value is its own z."""
    return {f"case {i}": MISSING if x is None else Measured(x, {i: 1.0}) for i, x in enumerate(values)}


@pytest.mark.parametrize(
    ("assertion", "verdict"),
    [
        (above("d", cases(9, 9, -1)), "holds"),
        (above("d", cases(*[2] * 20)), "holds"),  # it shows in the mean alone
        (above("d", cases(3)), "undecided"),  # another seed could undo it
        (within("d", cases(0.5, -0.5), low=0), "holds"),  # that guard is not for cases within a limit
        (within("d", cases(9, 1, -9), low=0).mostly(), "holds"),
        (within("d", cases(9, -1, -1), low=0).mostly(), "undecided"),  # no majority, though none is clearly outside
        (within("d", cases(-1, -1), low=0).somewhere(), "undecided"),
        (above("d", cases(1, 0, -1)), "undecided"),
        (above("d", Measured(0.0)), "undecided"),  # a tie is no difference
        (within("d", Measured(0.0), low=0), "holds"),
        (above("d", cases(9, 9, -4)), "undecided"),  # it hangs on a case close to the bound
        (above("d", cases(*[9] * 2000, -4)), "holds"),  # among so many cases, that is chance
        (above("d", cases(9, 0, 0, -9)), "partly"),
        (above("d", cases(9, -4, -9)), "fails"),
        (above("d", cases(9, 9, -30)).mostly(), "holds"),
        (above("d", cases(9, 9, -30)).on_average(), "fails"),
        (above("d", cases(30, -9, -9)).mostly(), "fails"),
        (above("d", cases(9, -9)).mostly(), "fails"),
        (above("d", cases(9, -9, -9)).somewhere(), "holds"),
        (above("d", cases(-9, -9)).somewhere(), "fails"),
        (above("d", cases(-9, None)).somewhere(), "untestable"),
        (slightly_above("d", cases(9), 0, 20), "holds"),
        (slightly_above("d", cases(30), 0, 20), "fails"),
        (slightly_above("d", cases(0), 0, 20), "undecided"),
        (above("d", cases(9, None)), "holds"),
        (above("d", cases(None)), "untestable"),
    ],
)
def test_verdicts(assertion, verdict):
    assert judge([assertion], close=3).verdict == verdict


def told(*assertions, unit=100):
    return EvidenceWriter(judge(assertions, close=3), unit)


def test_each_difference_must_show_by_itself():
    telling = told(above("W leads", cases(50, 50, 50)), above("F leads", cases(1)))
    assert telling.judgement.verdict == "undecided"
    assert telling.evidence() == (
        "In all 3 conditions, W leads, by a median of 50 points. "
        "It is too close to call whether F leads: the margin is 1.0 points (SE 1.0; case 0)."
    )


@pytest.mark.parametrize(
    ("assertion", "evidence", "size"),
    [
        (
            above("W leads", cases(9, 9, 0, -7, -12)),
            "In 2 of 5 conditions, W leads. This is false in 2, at worst by 12 points (SE 1.0; case 4). "
            "Monte Carlo error leaves 1 open.",
            "false in 2 of 5 conditions, by up to 12 points",
        ),
        (
            above("W leads", cases(9, 9, -48)).on_average(),
            "On average over 3 conditions, it is false that W leads: it misses by 10 points (SE 0.58).",
            "false on average, by 10 points, and in 1 of 3 conditions, by up to 48 points",
        ),
        (
            above("W leads", cases(30, -9, -9)).mostly(),
            "In 1 of 3 conditions, W leads, which is no majority.",
            "false in 2 of 3 conditions, by up to 9.0 points",
        ),
        (
            within("W rejects at most 20%", cases(5, 8, None), high=20),
            "In both conditions, W rejects at most 20%; at worst 8.00% (SE 1.0; case 1). "
            "The paper gives no usable value for 1 more case.",
            "",
        ),
        (above("W leads", cases(None)), "The rates that it needs are not printed, or are illegible.", ""),
    ],
)
def test_the_evidence_is_in_sentences_and_a_failure_has_a_size(assertion, evidence, size):
    assert (told(assertion).evidence(), told(assertion).size()) == (evidence, size)


def test_a_condition_counts_once_however_many_parts_fail_in_it():
    parts = [above(f"W beats {rival}", cases(9, -9, -20)) for rival in "ABCDE"]
    assert told(*parts).size() == "false in 2 of 3 conditions, by up to 20 points"
    assert told(*parts).evidence().startswith("Of its 5 parts, 5 are not borne out; these are the 3 worst.")


def test_proportions_are_told_in_percent():
    assertion = within("W rejects at most 7.5%", Measured(0.097), high=0.075)
    assert told(assertion, unit=1).evidence() == "It is false that W rejects at most 7.5%: the value is 9.70%."


def test_a_limit_of_ours_is_stated_and_varied():
    claims = Claims()

    @claims.add("Title", "Section 1", limit=OurLimit(7.5, others=(7, 5.5)))
    def level_is_kept(value, limit):
        """It stays below {limit}."""
        yield within("the level is kept", value(LOW), high=limit)

    def six(quantity):
        return Measured(6.0)

    auditor = Auditor("", RATES, RunSize(1), 100, 1)
    conclusion = ClaimAuditor(auditor, Evidence(six, six, six, (), {}), six).conclusion(claims[0])
    assert conclusion.statement == "It stays below 7.5. The limit of 7.5 is ours."
    assert conclusion.outcome == "confirmed"
    assert conclusion.sections["With another limit or criterion"] == "At a limit of 5.5, it would be false."


def test_printed_values_have_the_papers_error_and_no_misprints():
    cell = judged(Cell("W", LOW), "5.1")[1]
    value = printed_values([cell])(LOW)
    assert (value.value, value.se) == pytest.approx((5.1, (475 / 10_000 + 0.01 / 12) ** 0.5))
    assert printed_values([judged(Cell("W", LOW), "5.1", [entry("x", "misprint")])[1]])(LOW).is_missing


def test_an_error_that_two_rates_share_cancels_in_their_difference():
    counts = Counts.zeros(3, 100)
    counts.replications[:] = counts.null_replications[:] = 1000
    counts.rejections[::2] = np.random.default_rng(0).binomial(1000, 0.3, (2, 100))
    counts.rejections[1] = counts.rejections[0] + 1
    value = our_values(Auditor("", Rates([([outcome(i) for i in range(3)], counts)]), RunSize(1), 1, 1))
    first, twin, other = (value(rate(outcome(i))) for i in range(3))
    assert (first - twin).se < first.se / 100
    assert (first - other).se == pytest.approx(2**0.5 * first.se, rel=0.15)
    assert our_values(Auditor("", RATES, RunSize(1), 1, 1))(LOW).se == pytest.approx((0.0475 / 1e6) ** 0.5)


@pytest.mark.parametrize(
    ("ours", "with_print", "expected"),
    [
        ((9, 9, 9), (-9, 9, 9), "confirmed"),
        ((9, 9, -9), (9, 9, -9), "overstated"),
        ((9, 9, -9), (9, 9, 9), "not_replicated"),
        ((-9, -9, -9), (9, 9, -9), "not_replicated"),  # though the print has an exception of its own
        ((-9, -9, -9), (9, -30, -9), "overstated"),
        ((9, 9, -9), (-9, -9, 9), "overstated"),  # the print has more exceptions than we do, if other ones
        ((9, 9, -4), (9, 9, 9), "undecided"),
    ],
)
def test_a_conclusion_is_not_replicated_only_if_the_print_removes_most_exceptions(ours, with_print, expected):
    on_ours, on_print = (judge([above("d", cases(*values))], close=3) for values in (ours, with_print))
    assert outcome_of(on_ours, on_print, on_print) == expected


@pytest.mark.parametrize(
    ("printed", "entries", "expected"),
    [("5.3", [], 5.0), ("9.0", [], 9.0), ("9.0", [entry("x", "misprint")], 5.0), ("", [], 5.0)],
)
def test_the_print_takes_our_place_only_where_it_differs_beyond_error(printed, entries, expected):
    auditor, cell = judged(Cell("W", LOW), printed, entries)
    ours = our_values(auditor)
    value = with_differing_print([cell], printed_values([cell]), ours)(LOW)
    assert (value.value, value.se) == pytest.approx((expected, ours(LOW).se))
