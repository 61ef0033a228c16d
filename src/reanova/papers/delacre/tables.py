"""Table 1, and the worked example of the appendix."""

from functools import partial
from statistics import fmean

from reanova.papers.delacre.design import FIRST_SD, HEADS, Condition
from reanova.papers.terms.quantities import Exact
from reanova.papers.terms.tables import Cell, Row, Table, columns

SIZES, MEANS, VARIANCES = (41, 21, 31), (24, 23, 27), (81.75, 10.075, 38.40)
WEIGHTS = [size / variance for size, variance in zip(SIZES, VARIANCES, strict=True)]
RESULTS = ("Statistic", "Numerator df", "Denominator df")
# What the appendix prints on the way to each statistic.
STEPS = {
    "F-test": {"Grand mean": fmean(MEANS, SIZES)},
    "F*-test": {"Denominator": sum((1 - n / sum(SIZES)) * v for n, v in zip(SIZES, VARIANCES, strict=True))},
    "W-test": {"Sum of weights": sum(WEIGHTS), "Weighted grand mean": fmean(MEANS, WEIGHTS)},
}


def _result(key: str, index: int) -> float:
    from reanova.procedures.catalogue import OF_SUMMARIES
    from reanova.procedures.summaries import from_moments

    values, reference = OF_SUMMARIES[key](from_moments(SIZES, MEANS, VARIANCES))
    return (float(values[0]), *reference.degrees_of_freedom())[index]


def _example_row(head: str) -> Row:
    entries: list[Cell | str] = [head]
    entries += [Cell(head, Exact(name, partial(_result, HEADS[head], i))) for i, name in enumerate(RESULTS)]
    for test, steps in STEPS.items():
        entries += [Cell(head, Exact(name, partial(float, x))) if test == head else "" for name, x in steps.items()]
    return Row(entries)


TABLES = [
    Table(
        "table_01",
        "Table 1",
        "The nine cells of the design. Each ratio is that of the last group to the first.",
        columns("SD-ratio") + columns("1", ">1", "<1", group="n-ratio"),
        [
            Row([label, *(Condition(20, size_ratio, last_sd).letter for size_ratio in (1, 2, 0.5))])
            for label, last_sd in {"1": FIRST_SD, ">1": 4, "<1": 1}.items()
        ],
    ),
    Table(
        "example",
        "Appendix",
        "The worked example: sizes 41:21:31, means 24:23:27 and variances 81.75:10.075:38.40.",
        columns("Test", *RESULTS, *(name for steps in STEPS.values() for name in steps)),
        [_example_row(head) for head in STEPS],
    ),
]
