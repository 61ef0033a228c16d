"""Slow, obvious twins of the procedures, written from the papers' formulas. Nothing here imports reanova.

Each returns the statistic and its p-value.
"""

import math
from fractions import Fraction
from functools import partial
from statistics import NormalDist, fmean, median, variance

from scipy import optimize, stats


def total(groups):
    return sum(map(len, groups))


def between(groups):
    grand_mean = fmean(x for group in groups for x in group)
    return sum(len(group) * (fmean(group) - grand_mean) ** 2 for group in groups)


def by_f(statistic, numerator_df, denominator_df):
    return statistic, stats.f.sf(statistic, numerator_df, denominator_df)


def by_chi_square(statistic, groups):
    return statistic, stats.chi2.sf(statistic, len(groups) - 1)


def anova_f(groups):
    k, n = len(groups), total(groups)
    within = sum((x - fmean(group)) ** 2 for group in groups for x in group)
    return by_f((n - k) / (k - 1) * between(groups) / within, k - 1, n - k)


def weighted_by_precision(means, squared_errors):
    """Of two groups one may be constant. Its mean is then known, and the other is tested against it."""
    if len(means) == 2 and 0 in squared_errors:
        h = [float(error == 0) for error in squared_errors]
        return (means[0] - means[1]) ** 2 / max(squared_errors), h, fmean(means, h)
    w = [1 / error for error in squared_errors]
    centre = fmean(means, w)
    return sum(weight * (mean - centre) ** 2 for weight, mean in zip(w, means)), [x / sum(w) for x in w], centre


def precision_parts(groups, phi=lambda n: 1):
    squared_errors = [phi(len(group)) * variance(group) / len(group) for group in groups]
    squares, h, centre = weighted_by_precision(list(map(fmean, groups)), squared_errors)
    return squares, sum((1 - share) ** 2 / (len(group) - 1) for share, group in zip(h, groups)), h, centre


def cochran(groups):
    return by_chi_square(precision_parts(groups)[0], groups)


def welch(groups, phi=lambda n: 1):
    k = len(groups)
    squares, spread, _, _ = precision_parts(groups, phi)
    return by_f(squares / (k - 1) / (1 + 2 * (k - 2) / (k**2 - 1) * spread), k - 1, (k**2 - 1) / (3 * spread))


def brown_forsythe_parts(groups):
    n = total(groups)
    terms = [(1 - len(group) / n) * variance(group) for group in groups]
    df = sum(terms) ** 2 / sum(term**2 / (len(group) - 1) for term, group in zip(terms, groups))
    box_df = sum(terms) ** 2 / (
        sum(variance(group) ** 2 for group in groups)
        + sum(len(group) * variance(group) / n for group in groups) ** 2
        - 2 * sum(len(group) * variance(group) ** 2 / n for group in groups)
    )
    return between(groups) / sum(terms), box_df, df


def brown_forsythe(groups):
    statistic, _, df = brown_forsythe_parts(groups)
    return by_f(statistic, len(groups) - 1, df)


def mehrotra(groups):
    return by_f(*brown_forsythe_parts(groups))


def asiribo_gurland(groups):
    k, n = len(groups), total(groups)
    within = sum((len(group) - 1) * variance(group) for group in groups)
    c_hat = (n - k) / (n * (k - 1)) * sum((n - len(group)) * variance(group) for group in groups) / within
    df = within**2 / sum((len(group) - 1) * variance(group) ** 2 for group in groups)
    return by_f(anova_f(groups)[0] / c_hat, brown_forsythe_parts(groups)[1], df)


def james_critical_value(groups, alpha, order):
    k = len(groups)
    c = stats.chi2.isf(alpha, k - 1)
    _, spread, h, _ = precision_parts(groups)
    if order == 1:
        return c + c / (2 * (k - 1)) * (1 + 3 * c / (k + 1)) * spread
    x2, x4, x6, x8 = (c**s / math.prod(range(k - 1, k + 2 * s - 2, 2)) for s in (1, 2, 3, 4))

    def r(s, t):
        return sum(share**t / (len(group) - 1) ** s for share, group in zip(h, groups))

    first = 8 * r(2, 3) - 10 * r(2, 2) + 4 * r(2, 1) - 6 * r(1, 2) ** 2 + 8 * r(1, 2) * r(1, 1) - 4 * r(1, 1) ** 2
    second = 2 * r(2, 3) - 4 * r(2, 2) + 2 * r(2, 1) - 2 * (r(1, 2) - r(1, 1)) ** 2
    third = -((r(1, 2) - 2 * r(1, 1) + r(1, 0)) ** 2)
    sixth = -2 * r(2, 2) + 4 * r(2, 1) - r(2, 0) + r(1, 0) * (2 * r(1, 2) - 4 * r(1, 1) + r(1, 0))
    return sum(
        [
            c + (3 * x4 + x2) * spread / 2,
            (3 * x4 + x2) ** 2 * (1 - (k - 3) / c) * spread**2 / 16,
            (3 * x4 + x2) / 2 * (first + second * (x2 - 1) + third * (3 * x4 - 2 * x2 - 1) / 4),
            (r(2, 3) - 3 * r(2, 2) + 3 * r(2, 1) - r(2, 0)) * (5 * x6 + 2 * x4 + x2),
            3
            / 16
            * (r(1, 2) ** 2 - 4 * r(2, 3) + 6 * r(2, 2) - 4 * r(2, 1) + r(2, 0))
            * (35 * x8 + 15 * x6 + 9 * x4 + 5 * x2),
            sixth * (9 * x8 - 3 * x6 - 5 * x4 - x2) / 16,
            (r(1, 1) ** 2 - r(2, 2)) * (27 * x8 + 3 * x6 + x4 + x2) / 4,
            (r(2, 3) - r(1, 2) * r(1, 1)) * (45 * x8 + 9 * x6 + 7 * x4 + 3 * x2) / 4,
        ]
    )


def james(groups, order):
    statistic = precision_parts(groups)[0]
    log_level = optimize.brentq(lambda x: james_critical_value(groups, math.exp(x), order) - statistic, -100, -1e-12)
    return statistic, math.exp(log_level)


def alexander_govern(groups):
    centre, statistic = precision_parts(groups)[3], 0
    for group in groups:
        n = len(group)
        a = n - 1.5
        b = 48 * a**2
        t = (fmean(group) - centre) * math.sqrt(n / variance(group))
        c = math.sqrt(a * math.log(1 + t**2 / (n - 1)))
        g = (
            c
            + (c**3 + 3 * c) / b
            - (4 * c**7 + 33 * c**5 + 240 * c**3 + 855 * c) / (10 * b**2 + 8 * b * c**4 + 1000 * b)
        )
        statistic += g**2
    return by_chi_square(statistic, groups)


def bartlett(groups):
    k, n = len(groups), total(groups)
    pooled = sum((len(group) - 1) * variance(group) for group in groups) / (n - k)
    m = (n - k) * math.log(pooled) - sum((len(group) - 1) * math.log(variance(group)) for group in groups)
    return by_chi_square(
        m / (1 + (sum(1 / (len(group) - 1) for group in groups) - 1 / (n - k)) / (3 * (k - 1))), groups
    )


def bartlett_kurtosis(groups):
    deviations = [x - fmean(group) for group in groups for x in group]
    kurtosis = total(groups) * sum(d**4 for d in deviations) / sum(d**2 for d in deviations) ** 2
    return by_chi_square(2 / (kurtosis - 1) * bartlett(groups)[0], groups)


def c2(groups):
    return (
        len(groups) * sum(stats.kstat([x - fmean(g) for x in g], 4) for g in groups) / sum(map(variance, groups)) ** 2
    )


def box_andersen(groups):
    return by_chi_square(bartlett(groups)[0] / (1 + c2(groups) / 2), groups)


def combined_m(groups):
    return bartlett(groups) if c2(groups) < 0 else box_andersen(groups)


def box_scheffe(groups, size=None):
    size = size or math.ceil(math.sqrt(min(map(len, groups))))
    scored = []
    for group in groups:
        subsamples = [group[start : start + size] for start in range(0, len(group), size)]
        if len(subsamples[-1]) == 1:
            subsamples[-2:] = [subsamples[-2] + subsamples[-1]]
        scored.append([(len(subsample) - 1, math.log(variance(subsample))) for subsample in subsamples])

    def weighted_mean(pairs):
        return sum(df * y for df, y in pairs) / sum(df for df, _ in pairs)

    grand_mean = weighted_mean([pair for pairs in scored for pair in pairs])
    numerator = sum(df * (weighted_mean(pairs) - grand_mean) ** 2 for pairs in scored for df, _ in pairs)
    denominator = sum(df * (y - weighted_mean(pairs)) ** 2 for pairs in scored for df, y in pairs)
    k, df = len(groups), sum(len(pairs) - 1 for pairs in scored)
    return by_f(numerator / (k - 1) / (denominator / df), k - 1, df)


def pseudo_values(group):
    n = len(group)
    return [n * math.log(variance(group)) - (n - 1) * math.log(variance(group[:i] + group[i + 1 :])) for i in range(n)]


def from_mean(function):
    return lambda group: [function(x - fmean(group)) for x in group]


def from_median(group):
    return [abs(x - median(group)) for x in group]


def keyes_levy(group):
    return [z / math.sqrt(2 / math.pi * (1 - 1 / len(group))) for z in from_median(group)]


def noguchi_gel(group):
    z = sorted(z * math.sqrt(1 - 1 / len(group)) for z in from_median(group))
    return z[1:] if len(group) % 2 else [z[0] + z[1], *z[2:]]


def merged_extremes(group):
    return [*sorted(group)[1:-1], (max(group) - min(group)) / 2]


def mp(groups):
    k, n = len(groups), total(groups)
    scores = [[abs(x - fmean(merged) ** 2) for x in merged] for merged in map(merged_extremes, groups)]
    grand_mean = sum(len(group) * fmean(y) for group, y in zip(groups, scores)) / n
    numerator = sum(len(group) * (fmean(y) - grand_mean) ** 2 for group, y in zip(groups, scores))
    denominator = sum((x - fmean(y)) ** 2 for y in scores for x in y)
    return by_f(numerator / (k - 1) / (denominator / (n - 2 * k)), k - 1, n - 2 * k)


def mp_all_values(groups, without_change=None):
    k, n = len(groups), total(groups)
    centres = [fmean(merged_extremes(groups[i if without_change == 3 else min(i, 1)])) for i in range(k)]
    scored = map(merged_extremes, groups) if without_change == 1 else groups
    scores = [[abs(x - centre**2) for x in values] for values, centre in zip(scored, centres)]
    grand_mean = sum(len(group) * fmean(y) for group, y in zip(groups, scores)) / n
    between = sum(len(group) * (fmean(y) - grand_mean) ** 2 for group, y in zip(groups, scores))
    within = sum((x - fmean(y)) ** 2 for y in scores for x in y)
    divisor = n - 2 * k if without_change == 2 else n - k
    return by_f(between / (k - 1) / (within / divisor), k - 1, n - 2 * k)


def welch_trimmed(groups):
    k, means, squared_errors, dfs = len(groups), [], [], []
    for group in groups:
        n, cut = len(group), math.floor(0.2 * len(group))
        kept = sorted(group)[cut : n - cut]
        winsorized = [min(max(x, kept[0]), kept[-1]) for x in group]
        means.append(fmean(kept))
        squared_errors.append((n - 1) * variance(winsorized) / (len(kept) * (len(kept) - 1)))
        dfs.append(len(kept) - 1)
    squares, h, _ = weighted_by_precision(means, squared_errors)
    spread = sum((1 - share) ** 2 / df for share, df in zip(h, dfs))
    return by_f(squares / (k - 1) / (1 + 2 * (k - 2) / (k**2 - 1) * spread), k - 1, (k**2 - 1) / (3 * spread))


def obrien_scores(group):
    n, mean, s2 = len(group), fmean(group), variance(group)
    return [((n - 1.5) * n * (x - mean) ** 2 - 0.5 * s2 * (n - 1)) / ((n - 1) * (n - 2)) for x in group]


def mean_ranks(groups):
    pooled = [x for group in groups for x in group]
    return [[sum(y < x for y in pooled) + (pooled.count(x) + 1) / 2 for x in group] for group in groups]


def kruskal_wallis(groups):
    n, pooled = total(groups), [x for group in groups for x in group]
    h = 12 / (n * (n + 1)) * sum(sum(ranks) ** 2 / len(ranks) for ranks in mean_ranks(groups)) - 3 * (n + 1)
    ties = sum(pooled.count(x) ** 3 - pooled.count(x) for x in set(pooled))
    return by_chi_square(h / (1 - ties / (n**3 - n)), groups)


def fligner_killeen(groups):
    # In fractions, the two middle values of an even group are equally far from its median.
    ranks = mean_ranks([from_median(list(map(Fraction, group))) for group in groups])
    scores = [[NormalDist().inv_cdf(0.5 + rank / (2 * (total(groups) + 1))) for rank in group] for group in ranks]
    return by_chi_square(between(scores) / variance(a for group in scores for a in group), groups)


def on(score, test=anova_f):
    return lambda groups: test([score(group) for group in groups])


SCALES = {
    "log": lambda group: [math.log(x + 10) for x in group],
    "root": lambda group: [math.sqrt(x + 10) for x in group],
    "reciprocal": lambda group: [1 / (x + 10) for x in group],
}


def best_transformation(groups):
    candidates = [groups, *([scale(group) for group in groups] for scale in SCALES.values())]
    return anova_f(min(candidates, key=lambda candidate: box_scheffe(candidate)[0]))


def sequential(pretest, alternative, groups):
    return alternative(groups) if pretest(groups)[1] < 0.05 else anova_f(groups)


SHARED = {
    "welch": welch,
    "mehrotra": mehrotra,
    "james_first_order": partial(james, order=1),
    "james_second_order": partial(james, order=2),
    "alexander_govern": alexander_govern,
}
PRETESTS = {
    "bartlett": bartlett,
    "box_andersen": box_andersen,
    "combined_m": combined_m,
    "box_scheffe": box_scheffe,
    "jackknife": on(pseudo_values),
    "levene_median": on(from_median),
}
TWINS = {
    **SHARED,
    **PRETESTS,
    "anova_f": anova_f,
    "welch_adjusted": partial(welch, phi=lambda n: (n + 2) / (n + 1)),
    "cochran": cochran,
    "brown_forsythe_means": brown_forsythe,
    "asiribo_gurland": asiribo_gurland,
    **{f"anova_f_{name}": on(scale) for name, scale in SCALES.items()},
    "anova_f_best_transformation": best_transformation,
    "bartlett_kurtosis": bartlett_kurtosis,
    "levene_mean": on(from_mean(abs)),
    "levene_squared": on(from_mean(lambda d: d**2)),
    "levene_log": on(from_mean(lambda d: math.log(d**2))),
    "levene_root": on(from_mean(lambda d: math.sqrt(abs(d)))),
    "mp": mp,
    "welch_trimmed": welch_trimmed,
    "kruskal_wallis": kruskal_wallis,
    "obrien": on(obrien_scores),
    "fligner_killeen": fligner_killeen,
    **{
        f"{name}_{score.__name__}": on(score, test)
        for name, test in {**SHARED, "levene": anova_f, "brown_forsythe": brown_forsythe}.items()
        for score in (keyes_levy, noguchi_gel)
    },
    **{
        f"{alternative.__name__}_after_{name}": partial(sequential, pretest, alternative)
        for name, pretest in PRETESTS.items()
        for alternative in (welch, brown_forsythe)
    },
}
