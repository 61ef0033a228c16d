"""Delacre, Leys, Mora and Lakens (2019): Welch's test as the default."""

from reanova.papers.delacre import consistency, design, figures, level_claims, power_claims, supplement, tables
from reanova.rates import RunSize
from reanova.replication.paper import Outline, Paper

PAPER = Paper(
    key="delacre",
    name="Delacre, Leys, Mora and Lakens (2019)",
    reference="Taking parametric assumptions seriously: arguments for the use of Welch's F-test instead of the "
    "classical F-test in one-way ANOVA. International Review of Social Psychology 32(1), 13. doi:10.5334/irsp.198.",
    outline=Outline(
        aims="Show that Welch's test should replace the classical F-test.",
        design="Two to five groups, all alike but the last: 20 to 100 per group, size ratios 0.5 to 2, SD ratios "
        "0.5 to 4, eight configurations of shapes. 3,840 scenarios of 1,000,000 data sets. The figures print no "
        "numbers, so their points are computed from the authors' result workbooks.",
        methods="ANOVA F, Welch (W) and Brown-Forsythe (F*).",
        measures="Type I error and power at the 0.05 level, and consistency: observed power relative to that of a "
        "noncentral F distribution.",
    ),
    advice="When comparing means, use Welch's test by default.",
    run=RunSize(1_000_000),
    in_percent=False,
    heads=design.HEADS,
    tables=[*tables.TABLES, *figures.POINTS],
    figures=figures.FIGURES,
    claims=[*level_claims.CLAIMS, *power_claims.CLAIMS],
    batch_of=design.batch_of,
    unprinted=[setting.outcome(head) for setting in design.SETTINGS for head in design.HEADS],
    scenario_rows=consistency.scenario_rows,
    supplement=supplement.tables,
)
