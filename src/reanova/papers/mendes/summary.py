"""The finding on this paper in plain sentences, and the table of MP on data in other units."""

from itertools import product
from statistics import median

from reanova.papers.mendes.design import NAMES, NULLS
from reanova.papers.mendes.extensions import (
    ADJUSTED,
    INFERRED_MP,
    TEST_SCORES,
    UNIT_DATA,
    UNIT_SIZES,
    UNIT_TESTS,
    UNITS,
    level_in_unit,
    mean_adjusted_power,
)
from reanova.papers.terms.advice import level_against_others, span
from reanova.papers.terms.measured import Values
from reanova.papers.terms.summary import Evidence, Exhibit, PaperSummary

FIVE_CHANGES = "mp_as_run"  # their entry in the register
OTHER_VARIANCES = "beta_6_1.5_var_1_1_3"
LEVENE_SCORES = {"Lev1": "absolute deviations", "Lev2": "squares", "Lev3": "logarithms", "Lev4": "roots"}
JUDGED = ("agrees", "explained", "deviates")


def summarise(evidence: Evidence) -> PaperSummary:
    """Put the run's results for this paper into words."""
    printed, described = _levels(evidence.printed, "MP"), _levels(evidence.ours, "MP")
    rescaled = evidence.ours(level_in_unit("mp", TEST_SCORES)).value
    abstract = (
        f"Mendeş and others propose MP, a test of equal variances, and print Type I error rates of {span(printed)}; "
        f"with their formula we get {span(described)} (nominal 5%). MP subtracts a squared mean from unsquared values, "
        "so it depends on the unit. They tried only standardised data; with normal data of mean "
        f"{TEST_SCORES[0]} and SD {TEST_SCORES[1]}, the rate is {rescaled:.0f}%."
    )
    of_mp = [cell.verdict for cell in evidence.cells if cell.procedure == "MP" and cell.verdict in JUDGED]
    difference = (
        f"The median Type I error rate of MP is {median(described):.1f}% as described, and "
        f"{median(printed):.1f}% as printed."
    )
    return PaperSummary(
        about="The paper proposes a new test of equal variances, MP, and compares it with Bartlett's test and four "
        "versions of Levene's test on non-normal data. MP replaces each group's two extremes by half their difference, "
        "and applies the ANOVA F-test to the distances of the values from the square of their group's mean.",
        numbers=" ".join(
            filter(None, [difference, _five_changes(evidence), _smaller_run(evidence), _causes(evidence)])
        ),
        advice=_advice(evidence, rescaled),
        abstract=abstract,
        tables=(_levels_by_unit(evidence.ours),),
        subject="A new test of equal variances, MP",
        key_finding=f"Of the {len(of_mp)} values for MP, {of_mp.count('agrees')} agree with ours, and a change of unit "
        f"can raise its Type I error rate to {rescaled:.0f}%.",
        proposed="MP",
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


def _causes(evidence: Evidence) -> str:
    if not (evidence.cells_under(FIVE_CHANGES) and evidence.cells_under(OTHER_VARIANCES)):
        return ""
    return (
        "The conclusions that do not replicate come down to two findings: MP, and one block of Table 4 whose powers "
        "fit the variances 1:1:3 and not the stated 1:1:4."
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
    levels = {"MP as described": _levels(evidence.ours, "MP"), NAMES["Bart"]: _levels(evidence.ours, "Bart")}
    levels |= {f"Levene's test on {scores}": _levels(evidence.ours, head) for head, scores in LEVENE_SCORES.items()}
    power = {head: mean_adjusted_power(evidence.ours, head, ADJUSTED) for head in ("MP", INFERRED_MP, "Bart")}
    sentences = [level_against_others("On the paper's standardised data", levels)]
    versions, powers = "MP", f"{power['MP']:.0f}% as described"
    if evidence.cells_under(FIVE_CHANGES):
        sentences.append(f"With our five changes, MP has {span(_levels(evidence.inferred, 'MP'))}.")
        versions = "either version"
        powers += f" and {power[INFERRED_MP]:.0f}% with the five changes"
    sentences.append(
        f"Do not use {versions}: a mere change of origin and unit can raise the rate to {rescaled_level:.0f}%. With "
        f"every test held to a true 5% level (our extension), MP's power on standardised data averages {powers}, "
        f"against {power['Bart']:.0f}% for Bartlett's test."
    )
    return " ".join(sentences)


def _levels(value: Values, head: str) -> list[float]:
    return [value(condition.rate(head)).value for condition in NULLS]


def _roughly(replications: int) -> str:
    return f"{float(f'{replications:.2g}'):,.0f}"


def _levels_by_unit(value: Values) -> Exhibit:
    rows, largest_se = [], 0.0
    for (data, label), unit in product(UNIT_DATA.items(), UNITS):
        levels = [value(level_in_unit(procedure, unit, data)) for procedure in UNIT_TESTS.values()]
        rows.append([label, *(f"{x:g}" for x in unit), *(f"{level.value:.1f}" for level in levels)])
        largest_se = max(largest_se, *(level.se for level in levels))
    return Exhibit(
        "The Type I error rate of MP depends on the unit of measurement",
        f"Type I error rate (%) at the 5% level, for two groups of {UNIT_SIZES[0]} from one distribution: normal, or "
        "chi-square with 3 degrees of freedom. The rows of a distribution have the same data sets, shifted and scaled "
        "to the population mean and standard deviation (SD) shown. The paper has only standardised data, with mean 0 "
        "and SD 1. Levene's test on distances from the median is an ordinary test, for contrast. No standard error "
        f"exceeds {largest_se:.2f} points. This table is our extension.",
        ("Data", "Mean", "SD", *UNIT_TESTS),
        rows,
    )
