"""The finding on this paper in plain sentences, and the table of MP on data in other units."""

from statistics import median

from reanova.papers.mendes.design import NULLS
from reanova.papers.mendes.extensions import (
    ADJUSTED,
    INFERRED_MP,
    TEST_SCORES,
    UNIT_SIZES,
    UNIT_TESTS,
    UNITS,
    level_in_unit,
    mean_adjusted_power,
)
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the run's results for this paper into words."""
    printed, described = _levels_of_mp(evidence.printed), _levels_of_mp(evidence.ours)
    rescaled = evidence.ours(level_in_unit("mp", TEST_SCORES)).value
    unit = f"skewed data with mean {TEST_SCORES[0]} and SD {TEST_SCORES[1]}"
    mp_cells = [cell for cell in evidence.cells if cell.procedure == "MP" and cell.verdict != "lost"]
    explained = [cell for cell in mp_cells if "mp_as_run" in cell.entry_ids and cell.verdict == "explained"]
    in_smaller_run = sum(1 for cell in explained if cell.needs_smaller_run)
    equal, unequal = (_roughly(evidence.implied_replications[f"smaller_run_{x}_sizes"]) for x in ("equal", "unequal"))
    power = {head: mean_adjusted_power(evidence.ours, head, ADJUSTED) for head in ("MP", INFERRED_MP, "Bart")}
    return PaperSummary(
        about="The paper proposes a new test of equal variances, MP, and compares it with Bartlett's test and four "
        "versions of Levene's test on non-normal data.",
        numbers="The main difference is in the new test, MP, whose median Type I error rate is "
        f"{median(described):.1f}% as described and {median(printed):.1f}% as printed. Five changes to the "
        f"computation, which we found by trial, explain {len(explained)} of the {len(mp_cells)} printed MP rates "
        f"({in_smaller_run} of them only if the run was also smaller than stated). The paper states 300,000 "
        f"replications, but the scatter of its rates suggests about {equal} with equal group sizes and {unequal} with "
        "unequal ones.",
        advice="Do not use MP, with or without our five changes: a mere change of origin and unit can raise its Type "
        f"I error rate to {rescaled:.0f}%. On the paper's standardised data, with every test adjusted to a true 5% "
        f"level (our extension), its power averages {power['MP']:.0f}% as described and {power[INFERRED_MP]:.0f}% "
        f"with the five changes, against {power['Bart']:.0f}% for Bartlett's test.",
        abstract="Mendeş and others propose MP, a test of equal variances, and print Type I error rates of "
        f"{_span(printed)} for it at the 5% level; computed as they describe it, the rates are {_span(described)}. "
        f"MP also depends on the origin and unit of measurement: on {unit}, its Type I error rate is {rescaled:.0f}%. "
        "An altered version of MP fits most of the printed rates but has the same fault, so neither version is "
        "usable.",
        tables=(_levels_by_unit(evidence.ours),),
    )


def _levels_of_mp(value: Values) -> list[float]:
    return [value(condition.rate("MP")).value for condition in NULLS]


def _span(levels: list[float]) -> str:
    return f"{min(levels):.1f}% to {max(levels):.1f}%"


def _roughly(replications: int) -> str:
    return f"{float(f'{replications:.2g}'):,.0f}"


def _levels_by_unit(value: Values) -> Exhibit:
    levels = {unit: [value(level_in_unit(procedure, unit)) for procedure in UNIT_TESTS.values()] for unit in UNITS}
    largest_se = max(level.se for row in levels.values() for level in row)
    return Exhibit(
        "The Type I error rate of MP depends on the unit of measurement",
        f"Type I error rate (%) at the 5% level, for two groups of {UNIT_SIZES[0]} from one chi-square distribution "
        "with 3 degrees of freedom. Every row has the same data sets, shifted and scaled to the population mean and "
        "standard deviation (SD) shown. The first row is the paper's standardised data. The Brown-Forsythe test, which "
        "is Levene's test on distances from the median, is an ordinary test for contrast. No standard error exceeds "
        f"{largest_se:.2f} points. This table is our extension.",
        ("Mean", "SD", *UNIT_TESTS),
        [[*(f"{x:g}" for x in unit), *(f"{level.value:.1f}" for level in row)] for unit, row in levels.items()],
    )
