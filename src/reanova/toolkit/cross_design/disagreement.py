"""Why three papers advise three tests of means: their designs and their choice of tests differ."""

from collections.abc import Sequence

from reanova.papers.terms.summary import Exhibit
from reanova.papers.terms.traits import is_skewed
from reanova.simulation.rates import Rates
from reanova.simulation.scenarios import Scenario
from reanova.toolkit.advice.candidates import BROWN_FORSYTHE, MEHROTRA, WELCH, Candidate
from reanova.toolkit.cross_design.check import ALPHA, TOO_HIGH, record_of
from reanova.toolkit.cross_design.designs import author_of, nulls_of
from reanova.toolkit.cross_design.entrants import entrant_of

ADVISED_BY = {"delacre": WELCH, "clinch": BROWN_FORSYTHE, "hartung": MEHROTRA}
SMALL_GROUP, VERY_UNEQUAL = 20, 10  # a size, and the largest variance over the smallest


def in_words(rates: Rates) -> str:
    """Give the finding in three sentences."""
    delacre, clinch, hartung = (_too_liberal(WELCH, _skewed(key), rates) for key in ("delacre", "clinch", "hartung"))
    unequal = list(filter(_is_very_unequal, _nulls()))
    return (
        "Welch's test, which Delacre advises, fails in small skewed groups, which Delacre largely left out: its Type I "
        f"error rate exceeds {TOO_HIGH:.1%} in {delacre} of Delacre's skewed designs, but in {clinch} of Clinch's and "
        f"{hartung} of Hartung's. The Brown-Forsythe test of means, which Clinch advises, exceeds it in "
        f"{_too_liberal(BROWN_FORSYTHE, unequal, rates)} of all designs whose variances differ by a factor of "
        f"{VERY_UNEQUAL} or more. Mehrotra's correction of it cuts that to {_too_liberal(MEHROTRA, unequal, rates)}, "
        "but only Hartung, who advises it, tried it."
    )


def table(rates: Rates) -> Exhibit:
    """Tabulate how often each advised test is too liberal, by paper and then by cause."""
    groups: dict[str, list[Scenario]] = {}
    for key in ADVISED_BY:
        groups[f"{author_of(key)}: all designs"] = _nulls(key)
        groups[f"{author_of(key)}: skewed data"] = _skewed(key)
    causes = {
        f"skewed data and a group below {SMALL_GROUP}": _is_small_and_skewed,
        f"variances that differ by a factor of {VERY_UNEQUAL} or more": _is_very_unequal,
        "neither of these": lambda x: not (_is_small_and_skewed(x) or _is_very_unequal(x)),
    }
    groups |= {f"All papers: {label}": list(filter(applies, _nulls())) for label, applies in causes.items()}
    small = [
        f"{_share(sum(min(x.sizes) < SMALL_GROUP for x in _nulls(key)), len(_nulls(key)))} of {author_of(key)}'s"
        for key in ADVISED_BY
    ]
    return Exhibit(
        "Where each paper's test of means is too liberal",
        f"The share of designs, with equal means and three or more groups, in which the Type I error rate exceeds "
        f"{TOO_HIGH:.1%} at a nominal {ALPHA:.0%}. A group has fewer than {SMALL_GROUP} values in {small[0]} designs, "
        f"{small[1]} and {small[2]}.",
        ["Designs of", "Number", *(entrant_of(test).name for test in ADVISED_BY.values())],
        [
            [label, f"{len(nulls):,}", *(_too_liberal(test, nulls, rates) for test in ADVISED_BY.values())]
            for label, nulls in groups.items()
        ],
    )


def _nulls(*keys: str) -> list[Scenario]:
    """List the null scenarios of these papers, or of all, without those of two groups, where the tests are one."""
    return [setting for setting in nulls_of("means", keys) if len(setting.sizes) > 2]


def _skewed(key: str) -> list[Scenario]:
    return list(filter(is_skewed, _nulls(key)))


def _is_small_and_skewed(setting: Scenario) -> bool:
    return is_skewed(setting) and min(setting.sizes) < SMALL_GROUP


def _is_very_unequal(setting: Scenario) -> bool:
    return round(max(setting.variances) / min(setting.variances), 6) >= VERY_UNEQUAL


def _too_liberal(test: Candidate, nulls: Sequence[Scenario], rates: Rates) -> str:
    return _share(len(record_of(entrant_of(test), nulls, rates).too_high), len(nulls))


def _share(count: int, total: int) -> str:
    """Write a share in whole percent, but with a decimal where a few cases would look like none."""
    return f"{count / total:.{1 if 0 < count < total / 100 else 0}%}"
