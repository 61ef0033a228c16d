"""The peers are our simulations as a skilled user would write them with NumPy, SciPy or R, and the bare draws."""

import subprocess
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from scipy import special, stats

from reanova.simulation.blocks import Run, stream
from reanova.simulation.scenarios import Scenario
from reanova.simulation.transformed_normals import normal

ALPHA = 0.05
Groups = Sequence[np.ndarray]  # each with one row per data set


def brown_forsythe_pvalues(groups: Groups) -> np.ndarray:
    """Return the p-values of Brown and Forsythe's test of means, which SciPy lacks."""
    sizes = np.array([[group.shape[1]] for group in groups])
    means = np.array([group.mean(axis=1) for group in groups])
    terms = (1 - sizes / sizes.sum()) * np.array([group.var(axis=1, ddof=1) for group in groups])
    between = (sizes * (means - (sizes * means).sum(axis=0) / sizes.sum()) ** 2).sum(axis=0)
    df = terms.sum(axis=0) ** 2 / (terms**2 / (sizes - 1)).sum(axis=0)
    return stats.f.sf(between / terms.sum(axis=0), len(groups) - 1, df)


def obrien_pvalues(groups: Groups) -> np.ndarray:
    """Return the p-values of O'Brien's test, vectorised here since SciPy transforms one data set at a time."""
    scores = []
    for group in groups:
        n, squares = group.shape[1], (group - group.mean(axis=1, keepdims=True)) ** 2
        scores.append(((n - 1.5) * n * squares - squares.sum(axis=1, keepdims=True) / 2) / ((n - 1) * (n - 2)))
    return stats.f_oneway(*scores, axis=1).pvalue


PVALUES: dict[str, Callable[[Groups], np.ndarray]] = {
    "anova_f": lambda groups: stats.f_oneway(*groups, axis=1).pvalue,
    "welch": lambda groups: stats.f_oneway(*groups, axis=1, equal_var=False).pvalue,
    "brown_forsythe_means": brown_forsythe_pvalues,
    "bartlett": lambda groups: stats.bartlett(*groups, axis=1).pvalue,
    "levene_median": lambda groups: stats.levene(*groups, axis=1).pvalue,
    "kruskal_wallis": lambda groups: stats.kruskal(*groups, axis=1).pvalue,
    "fligner_killeen": lambda groups: stats.fligner(*groups, axis=1).pvalue,
    "obrien": obrien_pvalues,
    "welch_trimmed": lambda groups: stats.ttest_ind(*groups, axis=1, equal_var=False, trim=0.2).pvalue,
}


def standardised(random: np.random.Generator, name: str, shape: tuple[int, int]) -> np.ndarray:
    if name == "laplace":
        return random.laplace(scale=0.5**0.5, size=shape)
    if name == "chi_square(2)":
        return random.standard_exponential(shape) - 1
    normal = random.standard_normal(shape)
    if name == "normal":
        return normal
    if name.startswith("contaminated"):
        return normal * np.where(random.random(shape) < 0.1, 2.53, 0.6325)
    skewed = (np.abs(normal) * np.where(random.random(shape) < 100 / 101, 10, -0.1) - 7.899057) / 6.051024
    return -skewed if name.startswith("mirrored") else skewed


def scipy_rates(
    scenario: Scenario, procedures: Sequence[str], replications: int, chunk: int, seed: int = 1
) -> list[float]:
    random = np.random.Generator(np.random.SFC64(seed))
    rejections = np.zeros(len(procedures))
    for start in range(0, replications, chunk):
        groups = []
        for name, size, variance, mean in zip(*scenario):
            values = standardised(random, name, (min(chunk, replications - start), size))
            groups.append(values if (mean, variance) == (0, 1) else mean + variance**0.5 * values)
        rejections += [(PVALUES[key](groups) < ALPHA).sum() for key in procedures]
    return (rejections / replications).tolist()


def numpy_summary_rates(sizes: Sequence[int], replications: int, chunk: int, seed: int = 1) -> list[float]:
    """Return the null rates of F and Welch, from normal groups' means and variances that are drawn directly."""
    random = np.random.Generator(np.random.SFC64(seed))
    k, n = len(sizes), np.array(sizes, dtype=float)
    df, within_df = n - 1, sum(sizes) - k
    critical_f = stats.f.isf(ALPHA, k - 1, within_df)
    # Welch's critical value lies between these two, so only the statistics between them need a costly p-value.
    lowest, highest = stats.f.isf(ALPHA, k - 1, [1e9, (k + 1) * df.min() / 3])
    rejections = np.zeros(2)
    for start in range(0, replications, chunk):
        means, variances = np.empty((2, k, min(chunk, replications - start)))
        random.standard_normal(out=means)
        means *= n[:, None] ** -0.5
        for row, each in zip(variances, df):
            random.standard_gamma(each / 2, out=row)
        variances *= 2 / df[:, None]
        between = n @ (means - n @ means / n.sum()) ** 2
        rejections[0] += np.count_nonzero(between > critical_f * (k - 1) / within_df * (df @ variances))
        weights = n[:, None] / variances
        total = weights.sum(axis=0)
        spread = (weights * (means - (weights * means).sum(axis=0) / total) ** 2).sum(axis=0)
        imbalance = (1 / df) @ (1 - weights / total) ** 2
        welch = spread / (k - 1) / (1 + 2 * (k - 2) / (k**2 - 1) * imbalance)
        close = (welch > lowest) & (welch <= highest)
        pvalues = special.fdtrc(k - 1, (k**2 - 1) / 3 / imbalance[close], welch[close])
        rejections[1] += np.count_nonzero(welch > highest) + np.count_nonzero(pvalues < ALPHA)
    return (rejections / replications).tolist()


def r_loop(sizes: Sequence[int], replications: int) -> tuple[float, list[float]]:
    """Run a loop in R, and return its CPU seconds without the start-up, and the rates of F and Welch."""
    command = ["Rscript", str(Path(__file__).with_name("oneway_loop.R")), str(replications), *map(str, sizes)]
    seconds, *rates = map(float, subprocess.run(command, capture_output=True, text=True, check=True).stdout.split())
    return seconds, rates


def floor(sizes: Sequence[int], replications: int) -> None:
    """Draw each block's groups from their keyed streams, and compute nothing from them."""
    run = Run(1, replications)
    groups = [np.empty(size * run.block_size(0)) for size in sizes]
    for block in range(run.blocks):
        for position, values in enumerate(groups):
            normal(stream(run.seed, "normal", position, block, "data"), values)
