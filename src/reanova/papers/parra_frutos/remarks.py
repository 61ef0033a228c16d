"""Remarks that put the verdicts on single conclusions in proportion."""

from collections.abc import Mapping, Sequence
from statistics import fmean

from reanova.papers.parra_frutos.comparisons import (
    BROWN_FORSYTHE,
    EVERY_SHAPE,
    LEVENE,
    RECOMMENDED,
    SUITED_TO_GROUP_A,
    WITHOUT_OUTLIERS,
    level_errors,
    levels_of,
    named,
    power_leads,
    rates_of,
)
from reanova.papers.parra_frutos.design import (
    EXPONENTIAL,
    FOURTEEN_SIZES,
    MIXED,
    SMALL_SIZES,
    TABLE_HEADS,
)
from reanova.papers.parra_frutos.figures import GROUP_A, GROUP_B
from reanova.papers.parra_frutos.tables import LARGE_SETTINGS, SMALL_SETTINGS
from reanova.papers.terms.measured import Measured
from reanova.papers.terms.summary import Evidence


def _percent(cases: Mapping[str, Measured]) -> list[float]:
    return [100 * case.value for case in cases.values()]


def _against_levene(evidence: Evidence, heads: Sequence[str], names: Sequence[str]) -> str:
    sentences = []
    for head in (LEVENE, *heads):
        error = fmean(_percent(level_errors(evidence.ours, head, names, FOURTEEN_SIZES)))
        highest = max(_percent(levels_of(evidence.ours, head, names, FOURTEEN_SIZES)))
        power = fmean(_percent(rates_of(evidence.ours, head, names, SMALL_SETTINGS)))
        sentences.append(f"{error:.2f} points, {highest:.1f}% and {power:.1f}% for {named(head)}")
    return f"The mean distance from 5%, the highest Type I error rate and the mean power are {'; '.join(sentences)}."


def recommended_against_levene(evidence: Evidence) -> str:
    """Give both sides of the trade between level and power, and the size of the exception that the author states."""
    three, levene = (
        max(max(_percent(levels_of(evidence.ours, head, [EXPONENTIAL], FOURTEEN_SIZES))) for head in heads)
        for heads in (RECOMMENDED, [LEVENE])
    )
    return (
        f"{_against_levene(evidence, RECOMMENDED, SUITED_TO_GROUP_A)} With exponential data, the Type I error rates of "
        f"the three tests reach {three:.1f}%, and that of Levene's test {levene:.1f}%."
    )


def brown_forsythe_against_levene(evidence: Evidence) -> str:
    """Give both sides of the trade between level and power."""
    return (
        f"{_against_levene(evidence, [BROWN_FORSYTHE], WITHOUT_OUTLIERS)} Section 4 itself reports that Levene's test "
        "is the more powerful where small groups have large variances."
    )


def power_by_condition(evidence: Evidence) -> str:
    """Say how far single conditions are from the mean difference in power."""
    by_test = (power_leads(evidence.ours, head, BROWN_FORSYTHE, EVERY_SHAPE, SMALL_SETTINGS) for head in RECOMMENDED)
    leads = [lead for cases in by_test for lead in _percent(cases)]
    return (
        f"Single conditions differ far more. The Brown-Forsythe test of means on deviations has from {max(leads):.0f} "
        f"points less power than one of the three tests to {-min(leads):.0f} points more."
    )


def zeros_by_test(evidence: Evidence) -> str:
    """Say which family of tests gains from the removal of structural zeros."""

    def distances(tests: Sequence[str]) -> str:
        before, after = (
            fmean(
                fmean(_percent(level_errors(evidence.ours, test + variant, EVERY_SHAPE, SMALL_SIZES))) for test in tests
            )
            for variant in ("(KL)", "(NG)")
        )
        return f"from {before:.1f} to {after:.1f} points"

    return (
        f"The mean distance from 5% goes {distances(GROUP_A)} for Welch's, James's and the Alexander-Govern test, and "
        f"{distances(GROUP_B)} for Levene's test, Rubin's test and the Brown-Forsythe test of means on deviations. "
        "Section 4 itself says that removing the zeros is not enough without estimated critical values."
    )


def power_with_outliers(evidence: Evidence) -> str:
    """Give the highest power with outliers in small and in large samples."""
    small, large = (
        max((max(_percent(rates_of(evidence.ours, head, [MIXED], settings))), head) for head in TABLE_HEADS[1:])
        for settings in (SMALL_SETTINGS, LARGE_SETTINGS)
    )
    return (
        f"In the small samples of Table 2, power is at most {small[0]:.1f}%. In the large samples, for which the paper "
        f"prints only a mean, {named(large[1])} reaches {large[0]:.1f}%."
    )


def spread_with_outliers(evidence: Evidence) -> str:
    """Say how far apart the five tests are in power if there are outliers."""
    by_test = [_percent(rates_of(evidence.ours, head, [MIXED], LARGE_SETTINGS)) for head in TABLE_HEADS[2:]]
    spread = max(max(powers) - min(powers) for powers in zip(*by_test, strict=True))
    return f"With outliers, the five powers differ by up to {spread:.0f} points."


def lowest_power_in_large_samples(evidence: Evidence) -> str:
    """Give the single condition that is furthest below the printed means."""
    power, head, case = min(
        (power.value, head, case)
        for head in TABLE_HEADS
        for case, power in rates_of(evidence.ours, head, WITHOUT_OUTLIERS, LARGE_SETTINGS).items()
    )
    return f"The lowest single power is {power:.1%}, for {named(head)} ({case})."
