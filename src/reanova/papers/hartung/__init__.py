"""Hartung, Argaç and Makambi (2002): seven tests of means in small samples."""

from reanova.papers.hartung import design, example, level_claims, power_claims, tables
from reanova.rates import RunSize
from reanova.replication.paper import Outline, Paper

PAPER = Paper(
    key="hartung",
    name="Hartung, Argaç and Makambi (2002)",
    reference="Small sample properties of tests on homogeneity in one-way Anova and meta-analysis. Statistical Papers.",
    outline=Outline(
        aims="Compare seven tests of equal means in small samples, and propose an adjusted Welch test.",
        design="3, 6 or 9 groups of 5 to 30, in ten patterns of sizes and variances; normal or centred chi-square "
        "errors; equal means and two alternatives. 10,000 data sets per line.",
        methods="ANOVA F, Welch (W), adjusted Welch (W*), Brown-Forsythe (B), Mehrotra (B*), Asiribo-Gurland (F*) "
        "and Cochran (C).",
        measures="Type I error at the 5% level, and power with nominal and with size-adjusted critical values.",
    ),
    advice="Use Mehrotra's modified Brown-Forsythe test; with normal data the adjusted Welch test also serves.",
    run=RunSize(10_000, null_replications=10_000),
    in_percent=True,
    heads=design.HEADS,
    tables=[*tables.TABLES, *example.TABLES],
    claims=[*level_claims.CLAIMS, *power_claims.CLAIMS],
    batch_of=design.batch_of,
)
