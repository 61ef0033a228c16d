"""What the thesis contributes to the cross-design comparison."""

from reanova.papers.clinch import design
from reanova.papers.terms.contribution import Contribution, Recommendation, everywhere

CONTRIBUTION = Contribution(
    author="Clinch",
    scenarios=lambda: design.SCENARIOS,
    recommendations=[
        Recommendation("Brown-Forsythe test of means", ("brown_forsythe_means",)),
        Recommendation("Median-based Levene", ("levene_median",)),
    ],
    size_adjusted={"means": everywhere},
)
