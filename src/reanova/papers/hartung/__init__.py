"""Hartung, Argaç and Makambi (2002): seven tests of means in small samples."""

from reanova.papers.hartung import cross_design, design, example, level_claims, power_claims, summary, tables
from reanova.papers.terms.paper import Outline, Paper
from reanova.simulation.rates import RunSize

PAPER = Paper(
    key="hartung",
    name="Hartung, Argaç and Makambi (2002)",
    reference="Hartung, J., Argaç, D. and Makambi, K. H. (2002). Small sample properties of tests on homogeneity in "
    "one-way Anova and meta-analysis. Statistical Papers.",
    outline=Outline(
        aims="Compare seven tests of equal means in small samples, and propose an adjusted Welch test.",
        design="There are 3, 6 or 9 groups of 5 to 30 observations, in ten patterns of sizes and variances. The data "
        "are normal or skewed (centred chi-square), and the means are equal or differ in one of two ways. Each "
        "condition has 10,000 replications.",
        methods="The ANOVA F-test (F), Welch's test (W), the adjusted Welch test (W*), the Brown-Forsythe test of "
        "means (B), Mehrotra's modification of it (B*), the Asiribo-Gurland test (F*) and Cochran's test (C).",
        measures="The Type I error rate at the 5% level, and power with nominal and size-adjusted critical values.",
    ),
    summary=summary.summarise,
    advice="For designs like those studied, use Mehrotra's modification of the Brown-Forsythe test of means, the only "
    "one that is never too liberal; with normal data the adjusted Welch test also serves. Do not use Cochran's test, "
    "the standard one in meta-analysis.",
    run=RunSize(10_000, null_replications=10_000),
    in_percent=True,
    heads=design.HEADS,
    tables=[*tables.TABLES, *example.TABLES],
    claims=[*level_claims.CLAIMS, *power_claims.CLAIMS],
    batch_of=design.batch_of,
    cross_design=cross_design.CONTRIBUTION,
)
