"""Parra-Frutos (2013): heteroscedastic tests of means, turned into tests of variances."""

from reanova.papers.parra_frutos import claims, design, detail_claims, figures, tables
from reanova.rates import RunSize
from reanova.replication.paper import Outline, Paper

PAPER = Paper(
    key="parra_frutos",
    name="Parra-Frutos (2013)",
    reference="Testing homogeneity of variances with unequal sample sizes. Computational Statistics.",
    outline=Outline(
        aims="Find out whether Levene's test improves when a heteroscedastic test replaces its ANOVA step.",
        design="Four groups of 4 to 150 in 21 patterns; normal, t, mixed normal, uniform, chi-square and "
        "exponential data; equal variances and three alternatives. 10,000 data sets per setting.",
        methods="Bartlett (B, B2). On deviations from the median, with the Keyes-Levy (KL) or Noguchi-Gel (NG) "
        "correction: group A, which is Welch, James and Alexander-Govern, and group B, which is Levene (L50), "
        "Brown-Forsythe and Rubin (BFR). The suffix e marks a critical value estimated from normal data.",
        measures="Type I error and power at the 0.05 level.",
    ),
    advice="In small, unequal samples, compare variances by Welch's, James's or Alexander and Govern's test with "
    "structural zeros removed and critical values estimated, or by Brown and Forsythe's if the data are highly skewed.",
    run=RunSize(10_000, null_replications=10_000),
    in_percent=False,
    heads=design.HEADS,
    tables=tables.TABLES,
    figures=figures.FIGURES,
    claims=[*claims.CLAIMS, *detail_claims.CLAIMS],
    batch_of=design.batch_of,
)
