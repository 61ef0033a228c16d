"""The scores of O'Brien's test of variances and of Welch's test on trimmed means."""

from reanova.procedures.compiler.compiled import Matrix
from reanova.procedures.ordering import in_order
from reanova.procedures.scores import SQUARED_DEVIATIONS, Score
from reanova.procedures.summaries import Summary, summarise

ONE_IN = 5  # values is trimmed from each tail


def _obrien(values: Matrix, noise: float) -> Summary:
    """Summarise O'Brien's scores [(n - 1.5) n d² - (n - 1) s² / 2] / [(n - 1) (n - 2)], which are linear in d²."""
    n, df, mean, variance = SQUARED_DEVIATIONS.summarise(values, noise)
    slope = (n - 1.5) * n / (df * (n - 2))
    return Summary(n, df, n / df * mean, slope**2 * variance)


def _trimmed(values: Matrix, noise: float) -> Summary:
    """Summarise the h values left by trimming, with the Winsorized sum of squares over h - 1 (Yuen, 1974)."""
    size, cut = len(values), len(values) // ONE_IN
    ordered = in_order(values)
    kept = ordered[cut : size - cut]
    h, df, mean, variance = summarise(kept)
    # Winsorizing repeats the lowest and the highest of them, which adds to the sum of squares and moves the mean.
    low, high = kept[0] - mean, kept[-1] - mean
    added = cut * (low**2 + high**2) - (cut * (low + high)) ** 2 / size
    return Summary(h, df, mean, variance + added / df)


OBRIEN = Score("O'Brien scores", _obrien, 2)
TRIMMED = Score("Winsorized values", _trimmed, 1, is_location=True)
