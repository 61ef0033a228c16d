"""What a paper's conclusions and summary call each test."""

from collections.abc import Mapping

TEST_NAMES = {
    "anova_f": "the F-test",
    "welch": "Welch's test",
    "welch_adjusted": "the adjusted Welch test",
    "brown_forsythe_means": "the Brown-Forsythe test of means",
    "mehrotra": "Mehrotra's test",
    "asiribo_gurland": "the Asiribo-Gurland test",
    "cochran": "Cochran's test",
    "james_second_order": "James's second-order test",
    "alexander_govern": "the Alexander-Govern test",
    "box_scheffe": "the Box-Scheffé test",
    "jackknife": "the jackknife test",
    "levene_median": "Brown and Forsythe's test of variances",
    "bartlett": "Bartlett's test",
    "box_andersen": "the Box-Andersen test",
    "combined_m": "the combined M test",
}


def names_of(heads: Mapping[str, str]) -> dict[str, str]:
    """Name the test behind each column head, given the key of its procedure."""
    return {head: TEST_NAMES[key] for head, key in heads.items()}
