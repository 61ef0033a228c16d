"""Describe each procedure, for its docstring and for docs/procedures.md."""

from typing import NamedTuple

from reanova.procedures.catalogue import ALTERNATIVES, CORRECTIONS, ON_MEDIAN_DEVIATIONS, PRETESTS


class Description(NamedTuple):
    title: str
    source: str
    equation: str  # with n, m and s² for a group's size, mean and variance, k groups and N values
    undefined: str
    depends_on: str = ""  # where the method itself is not invariant
    remark: str = ""


HARTUNG, PARRA_FRUTOS = "Hartung, Argaç and Makambi (2002)", "Parra-Frutos (2013)"
CLINCH, MENDES = "Clinch (1979)", "Mendeş, Turhan and Gürbüz (2006)"
ANY_CONSTANT, ALL_CONSTANT = "any group is constant", "all groups are constant"
NO_WEIGHTS = "both of two groups are constant, or any of three or more"
FLAT_SCORES = "the scores vary within no group, as with two values per group"
SHIFT_AND_SCALE = "The result depends on the shift and the scale of the data."
ORDER = "The result depends on the order of the values within each group, since subsamples are consecutive."
JAMES_TAIL = (
    "James's series do not reach far into the tail: in small groups, a very small p-value can be too small "
    "by many orders of magnitude. Report it as a bound, such as p < 0.001."
)
COCHRAN = "C = Σ w (m − m')², with w = n / s² and m' the mean weighted by w"
LAMBDA = "Λ = Σ (1 − w / Σ w)² / (n − 1)"
B = "B = Σ n (m − m̄)² / Σ (1 − n / N) s²"
BOX_DF = "ν₁ = [Σ (1 − n / N) s²]² / [Σ (1 − 2 n / N) s⁴ + (Σ n s² / N)²]"
OF_RANKS = "(N − 1) × between / total sum of squares, referred to χ²(k − 1), of"
C2 = "c₂ = k Σ k₄ / (Σ s²)², with k₄ a group's fourth k-statistic"


def _transformed(name: str, formula: str) -> Description:
    return Description(
        f"ANOVA F after the {name} transformation",
        f"{CLINCH}, Method",
        f"ANOVA F of {formula}",
        f"a value lies outside the transformation's domain, or {ALL_CONSTANT}",
        SHIFT_AND_SCALE,
    )


def _levene(title: str, score: str, section: str, undefined: str = FLAT_SCORES) -> Description:
    return Description(
        f"Levene's test on {title}",
        f"Levene (1960); {MENDES}, section {section}",
        f"ANOVA F of {score}",
        undefined,
    )


DESCRIPTIONS = {
    "anova_f": Description(
        "The classical one-way ANOVA F test",
        f"{HARTUNG}, section 2 (i)",
        "F = [Σ n (m − m̄)² / (k − 1)] / [Σ (n − 1) s² / (N − k)], referred to F(k − 1, N − k)",
        ALL_CONSTANT,
    ),
    "welch": Description(
        "Welch's test of means",
        f"Welch (1951); {HARTUNG}, section 2 (iii)",
        f"W = C / [k − 1 + 2 Λ (k − 2) / (k + 1)], referred to F(k − 1, (k² − 1) / (3 Λ)); {COCHRAN}; {LAMBDA}",
        NO_WEIGHTS,
    ),
    "welch_adjusted": Description(
        "The adjusted Welch test",
        f"{HARTUNG}, section 2 (vii)",
        "Welch's test with the weights w = n / (φ s²), φ = (n + 2) / (n + 1)",
        NO_WEIGHTS,
    ),
    "cochran": Description(
        "Cochran's test of means",
        f"Cochran (1937); {HARTUNG}, section 2 (ii)",
        f"{COCHRAN}, referred to χ²(k − 1)",
        NO_WEIGHTS,
    ),
    "brown_forsythe_means": Description(
        "The Brown-Forsythe test of means",
        f"Brown and Forsythe (1974); {HARTUNG}, section 2 (iv)",
        f"{B}, referred to F(k − 1, ν), with Satterthwaite's ν for the denominator",
        ALL_CONSTANT,
    ),
    "mehrotra": Description(
        "The Brown-Forsythe test with the numerator df of Rubin and Mehrotra",
        f"Rubin (1983); Mehrotra (1997); {HARTUNG}, section 2 (v)",
        f"{B}, referred to F(ν₁, ν), with Satterthwaite's ν and {BOX_DF}",
        ALL_CONSTANT,
    ),
    "asiribo_gurland": Description(
        "The approximate F test of Asiribo and Gurland",
        f"Asiribo and Gurland (1990); {HARTUNG}, section 2 (vi)",
        f"F / ĉ, which equals {B}, referred to F(ν₁, [Σ (n − 1) s²]² / Σ (n − 1) s⁴); {BOX_DF}",
        ALL_CONSTANT,
    ),
    "james_first_order": Description(
        "James's first-order test",
        f"James (1951); {PARRA_FRUTOS}, eqs. 5 and 6",
        f"{COCHRAN}, against h₁ = c + c Λ [1 + 3 c / (k + 1)] / [2 (k − 1)], with c the χ²(k − 1) quantile and "
        f"{LAMBDA}. The p-value is the level at which h₁ = C",
        NO_WEIGHTS,
        remark=JAMES_TAIL,
    ),
    "james_second_order": Description(
        "James's second-order test",
        f"James (1951); {PARRA_FRUTOS}, eqs. 5 and 6",
        f"{COCHRAN}, against h₂, which is h₁ plus the terms in 1 / (n − 1)². The p-value is the level at which h₂ = C",
        NO_WEIGHTS,
        remark=JAMES_TAIL,
    ),
    "alexander_govern": Description(
        "The Alexander-Govern test",
        f"Alexander and Govern (1994); {PARRA_FRUTOS}, eq. 8",
        "A = Σ g², referred to χ²(k − 1), with g Hill's normalisation of t = (m − m') √n / s "
        "and m' the mean weighted by n / s²",
        ANY_CONSTANT,
    ),
    "welch_trimmed": Description(
        "Welch's test of 20% trimmed means, which for two groups is Yuen's",
        "Yuen (1974)",
        "The lowest and the highest ⌊n / 5⌋ values are trimmed, and h remain. Welch's test is applied to their means, "
        "with the weights w = h (h − 1) / [(n − 1) Winsorized s²] and with h − 1 degrees of freedom for each group",
        f"once they are trimmed, {NO_WEIGHTS}",
        remark="In skewed groups, equal means are not equal trimmed means.",
    ),
    "kruskal_wallis": Description(
        "The Kruskal-Wallis test",
        "Kruskal and Wallis (1952)",
        f"{OF_RANKS} the ranks of all values. Ties share their mean rank, which gives the usual correction",
        "all values are equal",
        remark="Its null hypothesis is that the groups have one distribution, which is more than equal means. "
        "Values that differ only by rounding, as computed gains do, are tied.",
    ),
    "anova_f_log": _transformed("logarithmic", "ln(x + offset)"),
    "anova_f_root": _transformed("square root", "√(x + offset)"),
    "anova_f_reciprocal": _transformed("reciprocal", "1 / (x + offset)"),
    "anova_f_best_transformation": Description(
        "ANOVA F on the scale with the most equal variances",
        f"{CLINCH}, Method",
        "ANOVA F of whichever of x and the log, root and reciprocal of x + offset "
        "has the smallest Box-Scheffé statistic",
        "a transformation or a Box-Scheffé statistic is undefined",
        f"{SHIFT_AND_SCALE} {ORDER}",
    ),
    "bartlett": Description(
        "Bartlett's test of variances",
        f"Bartlett (1937); {PARRA_FRUTOS}, eq. 1",
        "B = Σ (n − 1) ln(pooled s² / s²) / (1 + A), referred to χ²(k − 1); "
        "A = [Σ 1 / (n − 1) − 1 / (N − k)] / [3 (k − 1)]",
        ANY_CONSTANT,
    ),
    "bartlett_kurtosis": Description(
        "Bartlett's test, adjusted for kurtosis",
        f"Layard (1973); {PARRA_FRUTOS}, eq. 2",
        "2 B / (β₂ − 1), referred to χ²(k − 1), with Bartlett's B and β₂ = N Σ d⁴ / (Σ d²)² "
        "over all deviations d from the group means",
        f"{ANY_CONSTANT}, or all deviations are equally large",
    ),
    "box_andersen": Description(
        "The Box-Andersen test",
        f"Box and Andersen (1955); {CLINCH}, after eq. 29",
        f"B / (1 + c₂ / 2), referred to χ²(k − 1), with Bartlett's B and {C2}. A negative statistic has p = 1",
        f"{ANY_CONSTANT}, or c₂ = −2",
    ),
    "combined_m": Description(
        "Clinch's combined M test",
        f"{CLINCH}, Method",
        f"B / (1 + max(c₂, 0) / 2), referred to χ²(k − 1), with Bartlett's B and {C2}",
        ANY_CONSTANT,
    ),
    "box_scheffe": Description(
        "The Box-Scheffé test",
        f"Box (1953); Scheffé (1959); {CLINCH}, eq. 33",
        "ANOVA F of ln s² of consecutive subsamples, weighted by their df. "
        "A remainder of one value joins the last subsample",
        "a subsample is constant, or no group has two subsamples with different variances",
        ORDER,
    ),
    "jackknife": Description(
        "The jackknife test of variances",
        f"Miller (1968); Layard (1973); {CLINCH}, eqs. 30 and 31",
        "ANOVA F of the pseudo-values n ln s² − (n − 1) ln(s² without the value)",
        "a group is constant once one value is left out, or the pseudo-values vary within no group",
    ),
    "levene_mean": _levene("absolute deviations from the mean", "|x − m|", "1.1.2"),
    "levene_squared": _levene("squared deviations from the mean", "(x − m)²", "1.1.3"),
    "levene_log": _levene(
        "log squared deviations", "ln (x − m)²", "1.1.4", f"a value equals its group's mean, or {FLAT_SCORES}"
    ),
    "levene_root": _levene("root deviations from the mean", "√|x − m|", "1.1.5"),
    "levene_median": Description(
        "Levene's test on absolute deviations from the median",
        f"Brown and Forsythe (1974); {PARRA_FRUTOS}, eq. 3",
        "ANOVA F of |x − median|",
        FLAT_SCORES,
    ),
    "obrien": Description(
        "O'Brien's test of variances",
        "O'Brien (1979, 1981)",
        "ANOVA F of [(n − 1.5) n (x − m)² − (n − 1) s² / 2] / [(n − 1) (n − 2)]",
        "the scores vary within no group",
    ),
    "fligner_killeen": Description(
        "The Fligner-Killeen test of variances",
        "Fligner and Killeen (1976); Conover, Johnson and Johnson (1981)",
        f"{OF_RANKS} Φ⁻¹(1/2 + r / (2 N + 2)), with r the rank of |x − median| among all. Ties share their mean rank",
        "all deviations from the medians are equal, or all groups are constant",
        remark="Deviations that differ only by rounding, as 0.3 − 0.2 and 0.2 − 0.1 do, are tied. SciPy ranks them "
        "apart, so on decimals it gives this result once they are written as whole numbers.",
    ),
    "mp": Description(
        "The MP test, as its authors describe it",
        f"{MENDES}, eq. 1.2",
        "A group's minimum and maximum are replaced by half their difference. With c the mean of those n − 1 values, "
        "the ANOVA F of |x − c²|, weighted by n, is referred to F(k − 1, N − 2 k)",
        FLAT_SCORES,
        f"{SHIFT_AND_SCALE} It is therefore no general test of variances.",
    ),
}

SCORES = {
    "keyes_levy": (
        "Keyes-Levy",
        f"Keyes and Levy (1997); {PARRA_FRUTOS}, section 1",
        "|x − median| / √(1 − 1 / n)",
    ),
    "noguchi_gel": (
        "Noguchi-Gel",
        f"Noguchi and Gel (2010); {PARRA_FRUTOS}, section 2.3",
        "|x − median| √(1 − 1 / n), of which an odd group drops its zero and an even one adds up its two smallest",
    ),
}
# When a statistic is undefined on scores, by when it is so on the values.
ON_SCORES = {
    ALL_CONSTANT: FLAT_SCORES,
    ANY_CONSTANT: "the scores of any group are all equal, as with two values",
    NO_WEIGHTS: "the scores are all equal, as with two values, in both of two groups or in any of three or more",
}
SINGLE_SCORE = ", or a group has two values and so only one score"
for _correction in CORRECTIONS:
    _name, _source, _score = SCORES[_correction]
    for _prefix, _key in ON_MEDIAN_DEVIATIONS.items():
        _base = DESCRIPTIONS[_key]
        _needs_two_scores = _correction == "noguchi_gel" and _key not in ("anova_f", "alexander_govern")
        DESCRIPTIONS[f"{_prefix}_{_correction}"] = Description(
            f"A test of variances: `{_key}` on {_name} scores",
            _source,
            f"The scores are {_score}. On them, {_base.equation}",
            ON_SCORES[_base.undefined] + (SINGLE_SCORE if _needs_two_scores else ""),
            remark=_base.remark,
        )
for _prefix, _key in ALTERNATIVES.items():
    for _pretest in PRETESTS:
        DESCRIPTIONS[f"{_prefix}_after_{_pretest}"] = Description(
            f"`anova_f`, or `{_key}` if `{_pretest}` finds unequal variances",
            f"{CLINCH}, Method",
            f"The result of `{_key}` if p < alpha in `{_pretest}`, and otherwise that of `anova_f`",
            "the pretest or the chosen test is undefined",
            DESCRIPTIONS[_pretest].depends_on,
        )
