"""Clinch (1979): testing the variances first, and then the means."""

from reanova.papers.clinch import (
    advice_claims,
    cross_design,
    design,
    figures,
    level_claims,
    method_tables,
    power_claims,
    prose,
    result_tables,
    sequential_claims,
    skewed_power_claims,
    variance_claims,
)
from reanova.papers.clinch.summary import summarise
from reanova.papers.terms.paper import Outline, Paper

PAPER = Paper(
    key="clinch",
    name="Clinch (1979)",
    reference="Clinch, J. J. (1979). Procedures for the sequential testing of variance homogeneity and equality of "
    "means in the one-way analysis of variance fixed effects model. MA thesis, Department of Psychology, University of "
    "Manitoba.",
    outline=Outline(
        aims="Find out whether a preliminary test of variances (a pretest) should choose the test of means, or a "
        "transformation of the data.",
        design="Four groups with N = 48 or 144 observations in all, from a normal distribution or a chi-square with 2 "
        "degrees of freedom. The coefficient of variation of the variances, c, runs from 0 to 1. The largest group is "
        "u = 1 to 3 times the size of the smallest, and larger groups have the larger variances (positive pairing) or "
        "the smaller ones (negative pairing). With three patterns of means this makes 632 conditions, each with 2,000 "
        "replications.",
        methods="Three tests of means: the ANOVA F-test (F), Welch's test (W) and the Brown-Forsythe test of means "
        "(F*). Six tests of variances. Sequential procedures, which use F unless the test of variances x rejects, and "
        "then W (FW/x) or F* (FF*/x). The F-test after a transformation (T1 to T4).",
        measures="The Type I error rate and power at the 5% level.",
    ),
    summary=summarise,
    advice="If the shape of the data and the variances are unknown, use the Brown-Forsythe test of means, with no test "
    "of variances first. For data known to be normal, use Welch's test.",
    run=design.RUN,
    in_percent=True,
    heads=design.HEADS,
    tables=[*method_tables.TABLES, *result_tables.TABLES, prose.TABLE],
    figures=figures.FIGURES,
    claims=[
        *advice_claims.CLAIMS,
        *sequential_claims.CLAIMS,
        *level_claims.CLAIMS,
        *power_claims.CLAIMS,
        *skewed_power_claims.CLAIMS,
        *variance_claims.CLAIMS,
    ],
    batch_of=design.batch_of,
    unprinted=design.OUTCOMES,
    cross_design=cross_design.CONTRIBUTION,
)
