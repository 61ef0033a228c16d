"""A figure of our own, since the paper has none: the Type I error rates of MP in Table 2."""

from reanova.papers.mendes import readings
from reanova.papers.mendes.design import DISTRIBUTIONS, EQUAL_SIZES, RISING_SIZES, null
from reanova.papers.terms.figures import TYPE_I_ERROR, Axis, Chart, Figure, Panel, Series, YAxis
from reanova.simulation.scenarios import pattern

GROUPS = {2: "two groups", 3: "three groups"}
UNEQUAL = dict(zip("abc", zip(RISING_SIZES[2], RISING_SIZES[3], strict=True), strict=True))


def _panel(name: str, k: int) -> Panel:
    conditions = [null(name, sizes) for sizes in EQUAL_SIZES[k] + RISING_SIZES[k]]
    described = [condition.rate("MP") for condition in conditions]
    inferred = [reading.quantity if (reading := readings.reading(x, "MP")) else None for x in conditions]
    series = [
        Series("As printed", described, shows="published"),
        Series("As described", described, shows="ours"),
        Series("By the method that we infer", inferred, shows="ours"),
    ]
    return Panel(f"{DISTRIBUTIONS[name]}, {GROUPS[k]}", TYPE_I_ERROR, series, YAxis(0, 0.21))


CAPTION = (
    "Type I error rate of the MP test in the 96 conditions of Table 2: as the paper prints it, as we get it from the "
    "paper's description, and as we get it by the method that we infer from the printed rates. The unequal sizes are "
    + "; ".join(f"{letter} = {pattern(two)} or {pattern(three)}" for letter, (two, three) in UNEQUAL.items())
    + ". This figure is not in the paper."
)
FIGURES: list[Figure] = [
    Chart(
        "mp_level",
        "Our own figure: the Type I error rate of MP",
        CAPTION,
        Axis(
            "Size of each group (a to c: unequal)", [*(str(n) for n, _ in EQUAL_SIZES[2]), *UNEQUAL], is_connected=False
        ),
        [_panel(name, k) for name in DISTRIBUTIONS for k in GROUPS],
        panels_per_row=2,
    )
]
