"""Mendeş, Turhan and Gürbüz (2006): a new test of variances against Bartlett's and Levene's."""

from reanova.papers.mendes import design, extensions, level_claims, power_claims, tables
from reanova.rates import RunSize
from reanova.replication.paper import Outline, Paper

PAPER = Paper(
    key="mendes",
    name="Mendeş, Turhan and Gürbüz (2006)",
    reference="A new alternative in testing for homogeneity of variances. "
    "Journal of Statistical Research 40(2), 65-83.",
    outline=Outline(
        aims="Propose the MP test of equal variances, and compare it with five others on non-normal data.",
        design="Two or three groups of 4 to 60; standardised chi-square, beta, Weibull and t data; variance "
        "ratios up to 4. 300,000 data sets per condition.",
        methods="Bartlett (Bart); ANOVA F of the absolute, squared, log squared and root deviations from the mean "
        "(Lev1 to Lev4); MP.",
        measures="Type I error and power at the 5% level.",
    ),
    advice="With non-normal data, prefer the new MP test of variances to Bartlett's and Levene's.",
    run=RunSize(300_000),
    in_percent=True,
    heads=design.HEADS,
    tables=tables.TABLES,
    claims=[*level_claims.CLAIMS, *power_claims.CLAIMS],
    extensions=extensions.OUTCOMES,
    batch_of=extensions.batch_of,
)
