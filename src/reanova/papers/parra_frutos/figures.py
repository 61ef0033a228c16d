"""Figures 1 to 14."""

from collections.abc import Sequence

from reanova.papers.parra_frutos.design import (
    DISTRIBUTIONS,
    EQUAL,
    FALLING,
    FOURTEEN_SIZES,
    NINE_SIZES,
    ONE_LARGE,
    RISING,
    Four,
    outcome,
)
from reanova.replication.figures import POWER, TYPE_I_ERROR, Axis, Chart, Panel, Series
from reanova.replication.quantities import rate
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


def _chart(
    number: int,
    subject: str,
    tests: Sequence[str],
    variant: str,
    all_sizes: Sequence[Four] = NINE_SIZES,
    alternatives: dict[str, Four] | None = None,
) -> Chart:
    measure = POWER if alternatives else TYPE_I_ERROR
    panels = [
        Panel(
            f"{label}, {letter}" if letter else label,
            measure,
            [
                Series(test + variant, [rate(outcome(test + variant, name, x, variances)) for x in all_sizes])
                for test in tests
            ],
        )
        for name, label in DISTRIBUTIONS.items()
        for letter, variances in (alternatives or {"": EQUAL}).items()
    ]
    caption = f"{measure} of {subject}" + (f", with {VARIANTS[variant]}." if variant else ".")
    if alternatives:
        caption += f" Variances: {', '.join(f'{letter} = {pattern(x)}' for letter, x in alternatives.items())}."
    axis = Axis("Group sizes", [pattern(sizes) for sizes in all_sizes], is_connected=False)
    per_row = len(alternatives) if alternatives else 2
    return Chart(f"figure_{number:02}", f"Figure {number}", caption, axis, panels, per_row, is_layout_inferred=True)


FIGURES = [
    _chart(1, "Bartlett's test, plain and adjusted for kurtosis", ("B", "B2"), ""),
    _chart(2, "group A", GROUP_A, "(KL)"),
    _chart(3, "group A", GROUP_A, "(NG)"),
    _chart(4, "group A", ESTIMATED_A, "(KL)e"),
    _chart(5, "group A", ESTIMATED_A, "(NG)e"),
    _chart(6, "group B", GROUP_B, "(KL)"),
    _chart(7, "group B", GROUP_B, "(NG)"),
    _chart(8, "group B", ESTIMATED_B, "(KL)e"),
    _chart(9, "group B", ESTIMATED_B, "(NG)e"),
    _chart(
        10,
        "both groups",
        ESTIMATED_B + ESTIMATED_A,
        "(NG)e",
        NINE_SIZES,
        {"a": RISING, "b": ONE_LARGE, "c": FALLING},
    ),
    _chart(11, "group B in small samples", ESTIMATED_B, "(NG)e", FOURTEEN_SIZES),
    _chart(12, "group A in small samples", ESTIMATED_A, "(NG)e", FOURTEEN_SIZES),
    _chart(
        13,
        "the heteroscedastic tests",
        ("W", "J", "BF", "AG"),
        "(NG)e",
        FOURTEEN_SIZES,
        {"a": RISING, "b": FALLING},
    ),
    _chart(14, "group B", ESTIMATED_B, "(NG)e", FOURTEEN_SIZES, {"a": RISING, "b": FALLING}),
]
