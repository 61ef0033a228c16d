"""The worked example of section 5: eight placebo groups from Li, Shi and Roth (1994)."""

from functools import partial

from reanova.papers.hartung.design import HEADS
from reanova.papers.terms.quantities import Exact, MeanRate, rate
from reanova.papers.terms.tables import Cell, Row, Table, columns
from reanova.simulation.scenarios import Outcome, scenario

SIZES = (48, 26, 72, 12, 34, 31, 27, 47)
MEANS = (-0.0027, 0.0270, 0.0443, 0.2277, 0.0056, 0.0943, -0.0057, -0.0057)
VARIANCES = (0.0007, 0.1139, 0.4972, 0.0488, 0.0955, 0.1734, 0.9891, 0.1291)
EXAMPLE_HEADS = {("F*/c" if head == "F*" else head): key for head, key in HEADS.items()}


def _result(key: str, wanted: str) -> float:
    from reanova.procedures.catalogue import OF_SUMMARIES
    from reanova.procedures.references import chi_square_critical_value, f_critical_value
    from reanova.procedures.summaries import from_moments

    values, reference = OF_SUMMARIES[key](from_moments(SIZES, MEANS, VARIANCES))
    if wanted == "statistic":
        return float(values[0])
    df = reference.degrees_of_freedom()
    return f_critical_value(*df, 0.05) if len(df) == 2 else chi_square_critical_value(*df, 0.05)


# The statistic and its critical value, by head.
RESULTS = {
    head: [Exact(f"{key}: {wanted}", partial(_result, key, wanted)) for wanted in ("statistic", "critical value")]
    for head, key in EXAMPLE_HEADS.items()
}


def level(head: str) -> MeanRate:
    """Return a test's Type I error rate at the sizes and variances of the worked example."""
    return rate(Outcome(scenario("normal", SIZES, VARIANCES), EXAMPLE_HEADS[head]))


def _data_row(study: int) -> Row:
    inputs = {"Sample size": SIZES[study], "Mean": MEANS[study], "Variance": VARIANCES[study]}
    cells = [
        Cell(head, Exact(f"study {study + 1}", partial(float, value)), not_comparable="a printed input")
        for head, value in inputs.items()
    ]
    return Row([str(study + 1), *cells])


TABLES = [
    Table(
        "example_data",
        "Example, Table XV",
        "The placebo groups of eight trials, from Li, Shi and Roth (1994).",
        columns("Study", "Sample size", "Mean", "Variance"),
        [_data_row(study) for study in range(len(SIZES))],
    ),
    Table(
        "example_tests",
        "Example, Table XVI",
        "The seven statistics on those data, and their critical values at the 5% level.",
        columns("Statistic", "Value of the statistic", "Critical value"),
        [Row([head, *(Cell(head, result) for result in results)]) for head, results in RESULTS.items()],
        decimals=2,
    ),
    Table(
        "example_levels",
        "Section 5",
        "Type I error (%) with normal data at the example's sizes and variances.",
        columns(*EXAMPLE_HEADS),
        [Row([Cell(head, level(head)) for head in EXAMPLE_HEADS])],
        decimals=1,
    ),
]
