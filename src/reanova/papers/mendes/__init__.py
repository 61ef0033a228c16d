"""Mendeş, Turhan and Gürbüz (2006): a new test of variances against Bartlett's and Levene's."""

from reanova.papers.mendes import cross_design, design, extensions, figures, level_claims, power_claims, summary, tables
from reanova.papers.terms.paper import Outline, Paper
from reanova.simulation.rates import RunSize

PAPER = Paper(
    key="mendes",
    name="Mendeş, Turhan and Gürbüz (2006)",
    reference="Mendeş, M., Turhan, N. Ö. and Gürbüz, F. (2006). A new alternative in testing for homogeneity of "
    "variances. Journal of Statistical Research, 40(2), 65-83.",
    outline=Outline(
        aims="Propose MP, a new test of equal variances, and compare it with five older tests on non-normal data.",
        design="Two or three groups of 4 to 60 observations, from standardised chi-square, beta, Weibull and t "
        "distributions. The largest variance is up to four times the smallest. The paper states 300,000 replications "
        "for each condition.",
        methods="Bartlett's test (Bart). Four versions of Levene's test (Lev1 to Lev4): the ANOVA F-test on the "
        "absolute deviations from the group mean, their squares, the logarithms of their squares, and their square "
        "roots. MP: an F-test on the distances from the square of the group mean, after the group's two extremes are "
        "merged into one value.",
        measures="Type I error rate and power at the 5% level.",
    ),
    summary=summary.summarise,
    advice="With non-normal data, the new MP test of equal variances may be preferred to Bartlett's and Levene's.",
    run=RunSize(300_000),
    in_percent=True,
    heads=design.HEADS,
    tables=tables.TABLES,
    figures=figures.FIGURES,
    claims=[*level_claims.CLAIMS, *power_claims.CLAIMS],
    extensions=extensions.OUTCOMES,
    batch_of=extensions.batch_of,
    cross_design=cross_design.CONTRIBUTION,
)
