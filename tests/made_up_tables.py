"""Tables with random designs and planted slips, simulated with NumPy and SciPy alone. Nothing here uses reanova."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
from scipy import stats

SHAPES = {
    "normal": stats.norm(),
    "uniform": stats.uniform(),
    "laplace": stats.laplace(),
    "exponential": stats.expon(),
    **{f"t({df})": stats.t(df) for df in (5, 6, 10)},
    **{f"chi_square({df})": stats.chi2(df) for df in (2, 3, 4, 6)},
    **{f"lognormal({sigma:g})": stats.lognorm(sigma) for sigma in (0.5, 1)},
}
SKEWED = ["exponential", "chi_square(3)", "chi_square(4)", "lognormal(0.5)"]
NEIGHBOURS = {"chi_square(3)": "chi_square(2)", "chi_square(4)": "chi_square(2)", "lognormal(0.5)": "lognormal(1)"}
OF_MEANS = ["anova_f", "welch", "brown_forsythe_means", "kruskal_wallis"]
OF_VARIANCES = ["bartlett", "levene_mean", "levene_median", "levene_squared"]


@dataclass(frozen=True)
class Row:
    distribution: str
    sizes: tuple
    variances: tuple
    means: tuple
    tests: tuple
    alpha: float = 0.05
    is_centred: bool = True
    fault: str = ""


def summaries(groups):
    n = np.array([[len(x)] for x in groups])
    return n, np.array([x.mean(0) for x in groups]), np.array([x.var(0, ddof=1) for x in groups])


def pvalues(test, groups, denominator_df=None):
    n, m, v = summaries(groups)
    k, total = len(groups), n.sum()
    between = (n * (m - (n * m).sum(0) / total) ** 2).sum(0)
    if test == "anova_f":
        return stats.f.sf(between / (k - 1) / (((n - 1) * v).sum(0) / (total - k)), k - 1, denominator_df or total - k)
    if test == "welch":
        w = n / v
        spread = ((1 - w / w.sum(0)) ** 2 / (n - 1)).sum(0)
        statistic = (w * (m - (w * m).sum(0) / w.sum(0)) ** 2).sum(0) / (k - 1 + 2 * spread * (k - 2) / (k + 1))
        return stats.f.sf(statistic, k - 1, denominator_df or (k * k - 1) / (3 * spread))
    if test == "brown_forsythe_means":
        parts = (1 - n / total) * v
        df = parts.sum(0) ** 2 / (parts**2 / (n - 1)).sum(0)
        return stats.f.sf(between / parts.sum(0), k - 1, denominator_df or df)
    if test == "kruskal_wallis":
        ranks = np.split(np.vstack(groups).argsort(0).argsort(0) + 1, n.cumsum()[:-1])
        statistic = 12 / (total * (total + 1)) * sum(x.sum(0) ** 2 / len(x) for x in ranks) - 3 * (total + 1)
        return stats.chi2.sf(statistic, k - 1 + bool(denominator_df))
    if test == "bartlett":
        statistic = ((n - 1) * np.log(((n - 1) * v).sum(0) / (total - k) / v)).sum(0)
        correction = 1 + ((1 / (n - 1)).sum() - 1 / (total - k)) / (3 * (k - 1))
        return stats.chi2.sf(statistic / correction, k - 1 + bool(denominator_df))
    centre, power = (np.median if test == "levene_median" else np.mean), 2 if test == "levene_squared" else 1
    return pvalues("anova_f", [abs(x - centre(x, axis=0)) ** power for x in groups], denominator_df)


def rates(row, replications, random):
    shape, groups = SHAPES[row.distribution], []
    for n, variance, mean in zip(row.sizes, row.variances, row.means):
        x = (shape.rvs((n, replications), random_state=random) - shape.mean() * row.is_centred) / shape.std()
        if row.fault == "dependence":
            x = np.sqrt(0.8) * x + np.sqrt(0.2) * np.roll(x, 1, axis=0)
        if row.fault == "outliers" and not groups:
            x[0] *= 4
        groups.append(mean + np.sqrt(variance) * x)
    dfs = [4 if row.fault == "degrees of freedom" and index == 1 else None for index in range(len(row.tests))]
    found = np.array([np.mean(pvalues(test, groups, df) < row.alpha) for test, df in zip(row.tests, dfs)])
    if row.fault == "scaled rates":
        found[0] *= 0.8
    return found


def design(random):
    def pick(options, count):
        return [options[index] for index in random.choice(len(options), count, replace=False)]

    k, compares_means = random.choice([2, 3, 3, 4]), random.random() < 0.6
    tests = tuple(pick(OF_MEANS if compares_means else OF_VARIANCES, random.choice([2, 3, 3])))
    shapes = [*pick(["normal", "normal", "uniform", "laplace", "t(5)"], 1), *pick(SKEWED, 1)]
    starts_and_steps = list(product([5, 6, 8, 10, 12, 15, 20], [0, 0, 5, 10]))
    sizes = dict.fromkeys(tuple(first + step * i for i in range(k)) for first, step in pick(starts_and_steps, 4))
    spreads = [
        (1,) * k,
        (1, 2, 3, 4)[:k],
        (1, 4, 9, 16)[:k],
        (4, 3, 2, 1)[-k:],
        (*(1,) * (k - 1), 4),
        (9, *(1,) * (k - 1)),
    ]
    variances = dict.fromkeys([spreads[0], *pick(spreads[1:], 2)])
    means = (*(0,) * (k - 1), random.choice([0, 0, 1, 1.5]) if compares_means else 0)
    return [Row(*each, means, tests) for each in product(shapes, sorted(sizes), variances)]


def in_method(cause, rows, random):
    """Return the rows as they were really run, and what was used instead where that has a name."""
    first, last = rows[0], rows[-1]
    others = [x for x in (OF_MEANS if first.tests[0] in OF_MEANS else OF_VARIANCES) if x not in first.tests]
    shape = NEIGHBOURS.get(last.distribution, "normal")
    spreads = (*last.variances[:-1], last.variances[-1] + random.choice([1, 2]))
    change, instead = {
        "sds_for_variances": (lambda x: replace(x, variances=tuple(v * v for v in x.variances)), ""),
        "variances_for_sds": (lambda x: replace(x, variances=tuple(v**0.5 for v in x.variances)), ""),
        "reversed_order": (lambda x: replace(x, variances=x.variances[::-1]), ""),
        "other_alpha": (lambda x: replace(x, alpha=0.01), "0.01"),
        "other_test": (lambda x: replace(x, tests=(others[0], *x.tests[1:])), others[0]),
        "other_distribution": (
            lambda x: replace(x, distribution=shape) if x.distribution == last.distribution else x,
            shape,
        ),
        "other_number": (
            lambda x: replace(x, variances=spreads) if x.variances == last.variances else x,
            ":".join(map(str, spreads)),
        ),
        "not_centered": (lambda x: replace(x, is_centred=x.distribution not in SKEWED), ""),
    }[cause]
    is_confined = cause in ("sds_for_variances", "reversed_order") and random.random() < 0.3
    return [x if is_confined and x.distribution == last.distribution else change(x) for x in rows], instead


def in_table(cause, table, random):
    """Spoil the printed texts in place."""
    first, second = sorted(random.choice(len(table), 2, replace=False))
    if cause == "swapped_columns":
        table[:, [0, 1]] = table[:, [1, 0]]
    elif cause == "swapped_rows":
        table[[first, second]] = table[[second, first]]
    elif cause == "shifted_rows":
        first = min(first, len(table) - 5)
        table[first + 1 : first + 8] = table[first:-1][:7].copy()
    else:
        text = table[first, 0]
        wrong_digit = f"{(int(text[0]) + random.integers(2, 7)) % 10}{text[1:]}"
        moved_point = f"{float(text) * (10 if float(text) < 10 else 0.1):.1f}"
        table[first, 0] = random.choice([wrong_digit, moved_point, table[first, 1]])


IN_METHOD = ["sds_for_variances", "variances_for_sds", "reversed_order", "other_alpha", "other_test"]
IN_METHOD += ["other_distribution", "other_number", "not_centered"]
IN_TABLE = ["swapped_columns", "swapped_rows", "shifted_rows", "misprint"]
SLIPS = [*IN_METHOD, *IN_TABLE, "smaller_run"]
UNLISTED = ["dependence", "outliers", "degrees of freedom", "scaled rates"]


def write_study(folder, name, faults, seed):
    """Write a study whose table has these faults. Return each listed slip with what was used instead."""
    random = np.random.default_rng(seed)
    stated = rows = design(random)
    replications, truth = random.choice([2_000, 5_000, 10_000]), {}
    for fault in faults:
        if fault in IN_METHOD:
            rows, truth[fault] = in_method(fault, rows, random)
        elif fault in UNLISTED:
            rows = [replace(row, fault=fault) for row in rows]
        else:
            truth[fault] = ""
    run = replications // 10 if "smaller_run" in faults else replications
    table = np.array([[f"{100 * rate:.1f}" for rate in rates(row, run, random)] for row in rows], dtype=object)
    for fault in faults:
        if fault in IN_TABLE:
            in_table(fault, table, random)
    lines = [["distribution", "sizes", "variances", "means", *stated[0].tests]]
    for row, texts in zip(stated, table):
        patterns = (":".join(f"{x:g}" for x in numbers) for numbers in (row.sizes, row.variances, row.means))
        lines.append([row.distribution, *patterns, *texts])
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{name}.csv").write_text("".join(f"{','.join(line)}\n" for line in lines))
    (folder / f"{name}.yaml").write_text(
        f"published: {{file: {name}.csv, replications: {replications}, unit: percent}}\n"
    )
    return truth
