"""Delacre, Leys, Mora and Lakens (2019): Welch's test as the default."""

from reanova.papers.delacre import (
    consistency,
    consistency_claims,
    cross_design,
    design,
    figures,
    level_claims,
    power_claims,
    recommendations,
    related_tests,
    size_adjusted,
    summary,
    supplement,
    tables,
)
from reanova.papers.terms.paper import Outline, Paper

PAPER = Paper(
    key="delacre",
    name="Delacre, Leys, Mora and Lakens (2019)",
    reference="Delacre, M., Leys, C., Mora, Y. L. and Lakens, D. (2019). Taking parametric assumptions seriously: "
    "arguments for the use of Welch's F-test instead of the classical F-test in one-way ANOVA. International Review of "
    "Social Psychology, 32(1), 13, 1–12.",
    doi="10.5334/irsp.198",
    outline=Outline(
        aims="Show that Welch's test should replace the classical F-test.",
        design="There are two to five groups, all alike but the last, with 20 to 100 observations each. The last group "
        "has 0.5 to 2 times their size and 0.5 to 4 times their SD. With eight configurations of distributions this "
        "gives 3,840 scenarios, each with 1,000,000 replications. The figures print no numbers, so their points are "
        "computed from the workbooks of results that the authors published.",
        methods="The ANOVA F-test (F), Welch's test (W) and the Brown-Forsythe test of means (F*).",
        measures="The Type I error rate and power at the 5% level, and consistency: the relative difference between "
        "the observed power and the power expected from a noncentral F distribution.",
    ),
    summary=summary.summarise,
    advice="When comparing means, use Welch's test by default. With skewed data and fewer than 50 observations per "
    "group (100 with more than four groups), prefer a test of trimmed means or a nonparametric test.",
    run=design.RUN,
    in_percent=False,
    heads=design.HEADS,
    tables=[*tables.TABLES, *figures.POINTS],
    figures=figures.FIGURES,
    claims=[
        *recommendations.CLAIMS,
        *level_claims.CLAIMS,
        *power_claims.CLAIMS,
        *consistency_claims.CLAIMS,
        *related_tests.CLAIMS,
    ],
    batch_of=design.batch_of,
    unprinted=[setting.outcome(head) for setting in design.SETTINGS for head in design.HEADS],
    extensions=[*size_adjusted.OUTCOMES, *related_tests.OUTCOMES],
    scenario_rows=consistency.scenario_rows,
    supplement=supplement.tables,
    cross_design=cross_design.CONTRIBUTION,
)
