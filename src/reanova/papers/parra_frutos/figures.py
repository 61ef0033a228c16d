"""Figures 1 to 14."""

from collections.abc import Sequence

from reanova.papers.parra_frutos.design import (
    DISTRIBUTIONS,
    EQUAL,
    FALLING,
    FOURTEEN_SIZES,
    MIXED,
    NINE_SIZES,
    ONE_LARGE,
    RISING,
    Four,
    outcome,
)
from reanova.papers.terms.figures import ILLEGIBLE, POWER, TYPE_I_ERROR, Axis, Chart, Panel, Series, YAxis
from reanova.papers.terms.quantities import rate
from reanova.simulation.scenarios import pattern

VARIANTS = {
    "(KL)": "the Keyes-Levy adjustment",
    "(NG)": "the Noguchi-Gel procedure",
    "(KL)e": "the Keyes-Levy adjustment and estimated critical values",
    "(NG)e": "the Noguchi-Gel procedure and estimated critical values",
}
GROUP_A, GROUP_B = ("W", "J1", "J2", "AG"), ("L50", "BF", "BFR")
# With estimated critical values, tests that share a statistic coincide.
ESTIMATED_A, ESTIMATED_B = ("W", "J", "AG"), ("L50", "BF")
# A test has the same colour and marker in every figure. J is J2 with an estimated critical value.
LOOKS = {"L50": 0, "BF": 1, "W": 2, "J": 3, "J2": 3, "AG": 4, "B2": 5, "B": 6, "J1": 7, "BFR": 8}
# The paper compares Figures 2 to 9 with each other, and Figure 11 with Figure 12.
BARTLETT_AXIS, LEVEL_AXIS, SMALL_SAMPLE_AXIS = YAxis(0, 0.6), YAxis(0, 0.23), YAxis(0, 0.1)
POWER_AXIS, LOW_POWER_AXIS = YAxis(), YAxis(is_logarithmic=True)


def _panel(
    name: str, variances: Four, tests: Sequence[str], variant: str, all_sizes: Sequence[Four], level_axis: YAxis
) -> Panel:
    series = [
        Series(test + variant, [rate(outcome(test + variant, name, x, variances)) for x in all_sizes], LOOKS[test])
        for test in tests
    ]
    if variances == EQUAL:
        return Panel(DISTRIBUTIONS[name], TYPE_I_ERROR, series, level_axis)
    title = f"{DISTRIBUTIONS[name]}, σ² = {pattern(variances)}"
    return Panel(title, POWER, series, LOW_POWER_AXIS if name == MIXED else POWER_AXIS)


def _chart(
    number: int,
    subject: str,
    tests: Sequence[str],
    variant: str,
    all_sizes: Sequence[Four] = NINE_SIZES,
    alternatives: Sequence[Four] = (),
    level_axis: YAxis = LEVEL_AXIS,
) -> Chart:
    panels = [
        _panel(name, variances, tests, variant, all_sizes, level_axis)
        for name in DISTRIBUTIONS
        for variances in alternatives or [EQUAL]
    ]
    caption = f"{panels[0].measure} of {subject}" + (f", with {VARIANTS[variant]}." if variant else ".")
    if alternatives:
        caption += " With mixed normal data power is so low that this row has a scale of its own."
    if variant != "(NG)e":
        caption += " No table prints these rates, so there are no published values."
    elif all_sizes == NINE_SIZES:
        shared = " and ".join(pattern(sizes) for sizes in NINE_SIZES if sizes in FOURTEEN_SIZES)
        caption += f" The tables print these rates only for the sizes {shared}"
        caption += f", and not for the variances {pattern(ONE_LARGE)}." if ONE_LARGE in alternatives else "."
    if variant == "(NG)e":
        caption += f" {ILLEGIBLE}"
    axis = Axis("Group sizes", [pattern(sizes) for sizes in all_sizes], is_connected=False)
    per_row = len(alternatives) or 2
    return Chart(f"figure_{number:02}", f"Figure {number}", caption, axis, panels, per_row, is_layout_inferred=True)


FIGURES = [
    _chart(1, "Bartlett's test, plain and adjusted for kurtosis", ("B", "B2"), "", level_axis=BARTLETT_AXIS),
    _chart(2, "group A", GROUP_A, "(KL)"),
    _chart(3, "group A", GROUP_A, "(NG)"),
    _chart(4, "group A", ESTIMATED_A, "(KL)e"),
    _chart(5, "group A", ESTIMATED_A, "(NG)e"),
    _chart(6, "group B", GROUP_B, "(KL)"),
    _chart(7, "group B", GROUP_B, "(NG)"),
    _chart(8, "group B", ESTIMATED_B, "(KL)e"),
    _chart(9, "group B", ESTIMATED_B, "(NG)e"),
    _chart(10, "both groups", ESTIMATED_B + ESTIMATED_A, "(NG)e", NINE_SIZES, (RISING, ONE_LARGE, FALLING)),
    _chart(11, "group B in small samples", ESTIMATED_B, "(NG)e", FOURTEEN_SIZES, level_axis=SMALL_SAMPLE_AXIS),
    _chart(12, "group A in small samples", ESTIMATED_A, "(NG)e", FOURTEEN_SIZES, level_axis=SMALL_SAMPLE_AXIS),
    _chart(13, "the heteroscedastic tests", ("W", "J", "BF", "AG"), "(NG)e", FOURTEEN_SIZES, (RISING, FALLING)),
    _chart(14, "group B", ESTIMATED_B, "(NG)e", FOURTEEN_SIZES, (RISING, FALLING)),
]
