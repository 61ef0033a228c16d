"""Parra-Frutos (2013): heteroscedastic tests of means, turned into tests of variances."""

from reanova.papers.parra_frutos import claims, cross_design, design, detail_claims, figures, tables
from reanova.papers.parra_frutos.summary import summarise
from reanova.papers.terms.paper import Outline, Paper
from reanova.simulation.rates import RunSize

PAPER = Paper(
    key="parra_frutos",
    name="Parra-Frutos (2013)",
    reference="Parra-Frutos, I. (2013). Testing homogeneity of variances with unequal sample sizes. Computational "
    "Statistics. Published online 17 August 2012.",
    outline=Outline(
        aims="Find out whether Levene's test improves when a test that allows unequal variances replaces its "
        "ANOVA step.",
        design="Four groups of 4 to 150 observations, in 21 sets of sizes. Data are normal, t, normal with outliers "
        "(mixed normal), uniform, chi-square or exponential. The variances are equal, or unequal in one of three "
        "patterns. Each condition has 10,000 replications.",
        methods="Bartlett's test, plain (B) and adjusted for kurtosis (B2), and tests on the absolute deviations from "
        "the median. Group A is Welch's (W), James's (J1, J2) and the Alexander-Govern test (AG). Group B is Levene's "
        "(L50), the Brown-Forsythe test of means (BF) and Rubin's test (BFR). KL marks the Keyes-Levy adjustment for "
        "group size. The paper's two refinements are marked NG and e. NG is Noguchi and Gel's removal of structural "
        "zeros, the one deviation in each group that carries no information. The suffix e marks a critical value "
        "estimated by simulating normal data.",
        measures="The Type I error rate and power at the 5% level.",
    ),
    summary=summarise,
    advice="In small, unequal samples, compare variances by applying Welch's, James's or the Alexander-Govern test to "
    "the absolute deviations from the median, or the Brown-Forsythe test of means if the data are highly skewed. "
    "Remove structural zeros (deviations that are zero by construction) and simulate the critical values. With "
    "outliers, no test does well.",
    run=RunSize(10_000, null_replications=10_000),
    in_percent=False,
    heads=design.HEADS,
    tables=tables.TABLES,
    figures=figures.FIGURES,
    claims=[*claims.CLAIMS, *detail_claims.CLAIMS],
    batch_of=design.batch_of,
    cross_design=cross_design.CONTRIBUTION,
)
