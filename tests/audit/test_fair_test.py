"""The five rules by which a conclusion is judged."""

import numpy as np
import pytest
from test_verdicts import LOW, RATES, entry, judged, outcome

from reanova.audit.conclusions import judge_claim
from reanova.audit.fair_test import judge, same_case
from reanova.audit.records import outcome_of
from reanova.audit.sources import our_values, printed_values
from reanova.audit.verdicts import Auditor
from reanova.rates import Rates, RunSize
from reanova.replication.claims import Claims, OurLimit, above, slightly_above, within
from reanova.replication.foils import Foil
from reanova.replication.measured import MISSING, Measured
from reanova.replication.quantities import rate
from reanova.replication.tables import Cell
from reanova.simulation.counts import Counts


def cases(*values):
    """With independent errors of 1, so that each value is its own z."""
    return {f"case {i}": MISSING if x is None else Measured(x, {i: 1.0}) for i, x in enumerate(values)}


@pytest.mark.parametrize(
    ("assertion", "verdict"),
    [
        (above("d", cases(9, 9, -1)), "holds"),
        (above("d", cases(*[1] * 20)), "holds"),  # it shows in the mean alone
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


def test_each_difference_must_show_by_itself():
    verdict, evidence, _ = judge([above("large", cases(50, 50, 50)), above("absent", cases(0))], close=3)
    assert (verdict, "does not show: absent" in evidence) == ("undecided", True)


def test_the_evidence_names_the_worst_case():
    evidence = judge([above("the lead", cases(9, 9, -7, -12))], close=3).evidence
    assert evidence == (
        "4 cases, 2 for, 2 against; counterexample: the lead (case 3) is -12 ± 1, where the claim has more than 0"
    )


def test_a_counterexample_is_found_again_on_another_source():
    ours = judge([above("d", cases(9, -9))], close=3).counterexample
    assert same_case(ours, [above("other", cases(5, 5)), above("d", cases(3, -1))]).z == -1
    assert same_case(ours, [above("d", cases(3, None))]) is None


def test_a_limit_of_ours_is_stated_and_varied():
    claims = Claims()

    @claims.add("Title", "Section 1", Foil(), limit=OurLimit(7.5, others=(7, 5.5)))
    def level_is_kept(value, limit):
        """It stays below {limit}."""
        yield within("the level", value(LOW), high=limit)

    verdict, evidence, _ = judge_claim(claims[0], lambda quantity: Measured(6.0))
    assert claims[0].statement == "It stays below 7.5. The limit of 7.5 is ours."
    assert (verdict, evidence.count("with a limit")) == ("holds", 1)
    assert "with a limit of 5.5 the verdict is 'fails'" in evidence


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
    value = our_values(Auditor("", Rates([([outcome(i) for i in range(3)], counts)], 0.05), RunSize(1), 1, 1))
    first, twin, other = (value(rate(outcome(i))) for i in range(3))
    assert (first - twin).se < first.se / 100
    assert (first - other).se == pytest.approx(2**0.5 * first.se, rel=0.15)
    assert our_values(Auditor("", RATES, RunSize(1), 1, 1))(LOW).se == pytest.approx((0.0475 / 1e6) ** 0.5)


@pytest.mark.parametrize(
    ("on_published", "on_reproduced", "expected"),
    [
        ("fails", "holds", "confirmed"),
        ("partly", "fails", "overstated"),
        ("holds", "partly", "not_replicated"),
        ("untestable", "fails", "not_replicated"),
        ("fails", "undecided", "undecided"),
    ],
)
def test_outcomes(on_published, on_reproduced, expected):
    assert outcome_of(on_published, on_reproduced) == expected
