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

FIVE_CHANGES = "mp_as_run"  # their entry in the register


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the run's results for this paper into words."""
    printed, described = _levels_of_mp(evidence.printed), _levels_of_mp(evidence.ours)
    rescaled = evidence.ours(level_in_unit("mp", TEST_SCORES)).value
    unit = f"skewed data with mean {TEST_SCORES[0]} and SD {TEST_SCORES[1]}"
    abstract = (
        "Mendeş and others propose MP, a test of equal variances, and print Type I error rates of "
        f"{_span(printed)} for it at the 5% level; computed as they describe it, the rates are {_span(described)}. "
        f"MP also depends on the origin and unit of measurement: on {unit}, its Type I error rate is {rescaled:.0f}%."
    )
    if evidence.cells_under(FIVE_CHANGES):
        abstract += (
            " An altered version of MP fits most of the printed rates but has the same fault, so neither version is "
            "usable."
        )
    difference = (
        "The main difference is in the new test, MP, whose median Type I error rate is "
        f"{median(described):.1f}% as described and {median(printed):.1f}% as printed."
    )
    return PaperSummary(
        about="The paper proposes a new test of equal variances, MP, and compares it with Bartlett's test and four "
        "versions of Levene's test on non-normal data.",
        numbers=" ".join(filter(None, [difference, _five_changes(evidence), _smaller_run(evidence)])),
        advice=_advice(evidence, rescaled),
        abstract=abstract,
        tables=(_levels_by_unit(evidence.ours),),
    )


def _five_changes(evidence: Evidence) -> str:
    covered = evidence.cells_under(FIVE_CHANGES)
    if not covered:
        return ""
    printed = sum(cell.procedure == "MP" and cell.verdict != "lost" for cell in evidence.cells)
    explained = [cell for cell in covered if cell.procedure == "MP" and cell.verdict == "explained"]
    in_smaller_run = sum(1 for cell in explained if cell.needs_smaller_run)
    proviso = f" ({in_smaller_run} of them only if the run was also smaller than stated)"
    return (
        f"Five changes to the computation, which we found by trial, explain {len(explained)} of the {printed} printed "
        f"MP rates{proviso if evidence.implied_replications else ''}."
    )


def _smaller_run(evidence: Evidence) -> str:
    equal, unequal = (evidence.implied_replications.get(f"smaller_run_{x}_sizes") for x in ("equal", "unequal"))
    counts = []
    if equal:
        counts.append(f"{_roughly(equal)} with equal group sizes")
    if unequal:
        counts.append(f"{_roughly(unequal)} with unequal {'ones' if equal else 'group sizes'}")
    if not counts:
        return ""
    return f"The paper states 300,000 replications, but the scatter of its rates suggests about {' and '.join(counts)}."


def _advice(evidence: Evidence, rescaled_level: float) -> str:
    power = {head: mean_adjusted_power(evidence.ours, head, ADJUSTED) for head in ("MP", INFERRED_MP, "Bart")}
    versions, powers = "MP", f"{power['MP']:.0f}% as described"
    if evidence.cells_under(FIVE_CHANGES):
        versions += ", with or without our five changes"
        powers += f" and {power[INFERRED_MP]:.0f}% with the five changes"
    return (
        f"Do not use {versions}: a mere change of origin and unit can raise its Type I error rate to "
        f"{rescaled_level:.0f}%. On the paper's standardised data, with every test adjusted to a true 5% level (our "
        f"extension), its power averages {powers}, against {power['Bart']:.0f}% for Bartlett's test."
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
