import math
from dataclasses import replace

import numpy as np
import pytest
from scipy import stats

from reanova.audit.comparison import bonferroni_bound, z_score
from reanova.audit.fits import other_printings
from reanova.audit.implied import implied_count
from reanova.audit.published import Printed
from reanova.audit.register import Entry, read_register
from reanova.audit.verdicts import Auditor
from reanova.errors import InputError
from reanova.papers.terms.extremes import ExtremeStatistic, LargestExcess
from reanova.papers.terms.quantities import Estimate, Exact, rate
from reanova.papers.terms.tables import Cell, Reading
from reanova.simulation.counts import Counts
from reanova.simulation.rates import Rates, RunSize
from reanova.simulation.scenarios import Outcome, scenario

OURS = 1_000_000


def outcome(number):
    return Outcome(scenario("normal", (5, number + 2)), "welch")


def rates_of(proportions):
    """Known rates, in 20 equal folds."""
    counts = Counts.zeros(len(proportions), 20)
    counts.replications[:] = counts.null_replications[:] = OURS // 20
    counts.rejections[:] = np.round(np.array(list(proportions.values()))[:, None] * OURS / 20)
    return Rates([(list(proportions), counts)])


def printed(value):
    return Printed({"item": "table_01", "row": "1", "column": "1", "procedure": "W", "value": value})


def entry(name, kind):
    return Entry(name, kind, *"text!", cells=[{"item": "table_0*", "procedure": ["W"]}])


LOW, HIGH = rate(outcome(0)), rate(outcome(1))
RATES = rates_of({outcome(0): 0.05, outcome(1): 0.10})
READ_AS_HIGH = Cell("W", LOW, Reading("other", HIGH))


def judged(cell, value, register=()):
    auditor = Auditor("paper", RATES, RunSize(10_000), 100, 1_000, register)
    (result,) = auditor.judge([(cell, printed(value))])
    return auditor, result


@pytest.mark.parametrize(
    ("cell", "value", "verdict"),
    [
        (READ_AS_HIGH, "5.8", "agrees"),
        (READ_AS_HIGH, "6.0", "deviates"),
        (READ_AS_HIGH, "10.2", "explained"),
        (READ_AS_HIGH, "", "lost"),
        (Cell("W", LOW, not_comparable="rough"), "35", "not_comparable"),
        (Cell("W", Exact("", lambda: 0.3757)), "0.37", "agrees"),
        (Cell("W", Exact("", lambda: 0.3757)), "0.36", "deviates"),
    ],
)
def test_verdicts(cell, value, verdict):
    assert judged(cell, value, [entry("other", "reading")])[1].verdict == verdict


def test_a_reading_stands_beside_the_described_value_and_only_if_registered():
    auditor, cell = judged(READ_AS_HIGH, "10.2", [entry("other", "reading")])
    record = auditor.record(cell)
    assert (record.reproduced, record.reading_value) == pytest.approx((5, 10))
    assert record.z == pytest.approx(5.2 / math.sqrt(475 / 10_000 + 475 / OURS + 0.01 / 12))
    assert judged(READ_AS_HIGH, "10.2")[1].verdict == "deviates"


def test_a_smaller_run_changes_reading_z_alone():
    auditor, stated = judged(Cell("W", LOW), "6.0")
    smaller = auditor.with_smaller_run(stated, entry("smaller", "reading"), 1_000)
    assert (stated.verdict, smaller.verdict, smaller.needs_smaller_run) == ("deviates", "explained", True)
    assert smaller.described == stated.described


def test_a_cell_in_an_unexplained_block_is_not_explained_by_coming_close():
    register = [entry("other", "reading"), entry("block", "unexplained")]
    assert judged(READ_AS_HIGH, "10.2", register)[1].verdict == "deviates"


def test_bound():
    assert bonferroni_bound(2153) == pytest.approx(stats.norm.isf(0.025 / 2153))


def test_exact_tail_near_0_and_1():
    def z(published, ours):
        variance = ours * (1 - ours)
        return z_score(published, 1e-4, Estimate(ours, (variance / 1e9) ** 0.5, (variance / 2000) ** 0.5, (2000, 1e9)))

    mid_p = stats.binom.sf(3, 2000, 1e-4) + stats.binom.pmf(3, 2000, 1e-4) / 2
    assert z(3 / 2000, 1e-4) == pytest.approx(stats.norm.isf(mid_p), abs=1e-3)  # the normal tail would say 6.3
    assert z(1 - 3 / 2000, 1 - 1e-4) == pytest.approx(-z(3 / 2000, 1e-4))
    assert abs(z(1, 1)) < 0.1
    assert z(0.5, 0) > 30


def test_implied_count_recovers_a_smaller_run_despite_misprints():
    random = np.random.default_rng(0)
    truth = {outcome(i): round(random.uniform(0.1, 0.9), 3) for i in range(1500)}
    values = random.binomial(15_000, list(truth.values())) / 150
    values[:20] += 9
    auditor = Auditor("paper", rates_of(truth), RunSize(300_000), 100, len(truth))
    cells = auditor.judge((Cell("W", rate(each)), printed(f"{value:.2f}")) for each, value in zip(truth, values))
    count = implied_count(auditor, cells)
    assert 11_000 < count.low < 15_000 < count.high < 19_000


def test_the_interval_of_an_implied_count_covers_though_our_scenarios_share_their_draws(monkeypatch):
    """Our run is no larger than the paper's, and one uniform draw decides every scenario of a data set."""
    monkeypatch.setattr("reanova.audit.implied.RESAMPLES", 100)
    random, size, folds = np.random.default_rng(0), 20_000, 20
    truth = np.linspace(0.3, 0.5, 150)
    outcomes = [outcome(i) for i in range(len(truth))]
    counts = Counts.zeros(len(truth), folds)
    counts.replications[:] = counts.null_replications[:] = size // folds
    covered = 0
    for _ in range(30):
        between = random.multinomial(size // folds, np.diff([0, *truth, 1]), folds)
        counts.rejections[:] = between.cumsum(axis=1)[:, :-1].T
        auditor = Auditor("paper", Rates([(outcomes, counts)]), RunSize(300_000), 1, len(truth))
        values = random.binomial(size, truth) / size
        cells = auditor.judge((Cell("W", rate(each)), printed(f"{x:.4f}")) for each, x in zip(outcomes, values))
        count = implied_count(auditor, cells)
        covered += count.low < size < count.high
    assert covered >= 27


def test_extremes_against_their_known_distribution():
    tails = {outcome(0)._replace(threshold=float(cut)): stats.norm.sf(cut) for cut in np.linspace(-6, 6, 601)}
    for sign in (1, -1):
        estimate = ExtremeStatistic(tuple(tails), 100, sign > 0).estimate(rates_of(tails), RunSize(1))
        assert (estimate.value, estimate.se_published) == pytest.approx((sign * 2.5076, 0.4294), abs=0.005)
        assert z_score(sign * stats.norm.ppf(0.975**0.01), 1e-4, estimate) == pytest.approx(sign * 1.96, abs=0.03)
    equal = {outcome(i): 0.1 for i in range(2)}
    excess = LargestExcess(tuple(equal)).estimate(rates_of(equal), RunSize(900))
    assert excess.value == pytest.approx(0.05 + 0.01 / math.sqrt(math.pi), abs=1e-5)


def test_evidence_for_a_misprint():
    _, cell = judged(Cell("W", LOW), "15.1")
    found = other_printings(cell, {LOW: [printed("15.1"), printed("5.1")]})
    assert found == "table_01 row 1 column 1 prints it as 5.1"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("kind: typo", "'typo' is not one of"),
        ("kind: misprint", "'cells' is a required"),
        ("kind: choice, cels: []", "Did you mean 'cells'"),
        ("kind: choice, kind: choice", "repeated"),
    ],
)
def test_faulty_register(tmp_path, fields, message):
    path = tmp_path / "paper.yaml"
    path.write_text(f"entries:\n  - {{id: a, title: a, where: a, paper_says: a, we_did: a, why: a, {fields}}}\n")
    with pytest.raises(InputError, match=f"line 2.*{message}"):
        read_register(path)


def test_a_cell_that_deviates_within_the_bound_says_why():
    register = [entry("other", "reading"), entry("block", "unexplained")]
    close, far = (judged(READ_AS_HIGH, value, register) for value in ("10.2", "20.2"))
    assert "may come close by chance" in Auditor.record(*close).note
    assert Auditor.record(*far).note == ""


def test_a_cell_says_if_we_doubt_the_reading_that_explains_it():
    doubted = replace(entry("other", "reading"), how_sure="We are unsure. It was a wide search.", variants_tried=1914)
    explained, agreeing = (Auditor.record(*judged(READ_AS_HIGH, value, [doubted])) for value in ("10.2", "5.1"))
    assert explained.note == "explained only by a method of which we are unsure, picked from 1,914 variants"
    assert (explained.is_unsure, agreeing.is_unsure, agreeing.note) == (True, False, "")
