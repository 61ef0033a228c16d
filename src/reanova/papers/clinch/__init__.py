"""Clinch (1979): testing the variances first, and then the means."""

from reanova.papers.clinch import (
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
from reanova.replication.paper import Outline, Paper

PAPER = Paper(
    key="clinch",
    name="Clinch (1979)",
    reference="Procedures for the sequential testing of variance homogeneity and equality of means in the one-way "
    "analysis of variance fixed effects model. MA thesis, University of Manitoba.",
    outline=Outline(
        aims="Find out whether a test of variances should choose the test of means, or a transformation.",
        design="Four groups with N = 48 or 144; normal or chi-square(2) errors; five degrees c of variance "
        "heterogeneity and four degrees u of size inequality, paired either way; three patterns of means. "
        "632 conditions of 2,000 data sets.",
        methods="F, Welch (W) and Brown-Forsythe (F*); six tests of variances; F or else W (FW/x), and F or else F* "
        "(FF*/x), as variance test x decides; F after a transformation (T1 to T4).",
        measures="Type I error and power at the 5% level.",
    ),
    advice="If shape and variances are unknown, use the Brown-Forsythe test of means, with no test of variances first.",
    run=design.RUN,
    in_percent=True,
    heads=design.HEADS,
    tables=[*method_tables.TABLES, *result_tables.TABLES, prose.TABLE],
    figures=figures.FIGURES,
    claims=[
        *sequential_claims.CLAIMS,
        *level_claims.CLAIMS,
        *power_claims.CLAIMS,
        *skewed_power_claims.CLAIMS,
        *variance_claims.CLAIMS,
    ],
    batch_of=design.batch_of,
    unprinted=design.OUTCOMES,
)
