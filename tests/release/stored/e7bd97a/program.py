"""A program that uses what the second release added. It prints its results as JSON."""

import json

import numpy as np
import pandas as pd
from scipy import stats

import reanova

GROUPS = {"a": [4.1, 5.3, 4.8, 5.9, 5.0], "b": [6.2, 3.1, 7.9, 5.5, 8.4, 4.0], "c": [5.2, 7.4, 6.1, 9.8, 4.7, 11.0]}
LONG = pd.DataFrame([(label, y) for label, values in GROUPS.items() for y in values], columns=["dose", "weight"])
SIZES, MEANS = [12, 8, 15], [20.1, 26.4, 22]


def first_is_largest(a, b, c, axis):
    return np.where(a.mean(axis) > np.maximum(b.mean(axis), c.mean(axis)), 0.001, 0.5)


tests = {
    "dict": reanova.welch(GROUPS),
    "long": reanova.welch(data=LONG, value="weight", group="dose"),
    "grouped": reanova.levene_median(LONG.groupby("dose")["weight"]),
    "missing": reanova.welch([*GROUPS["a"], np.nan], GROUPS["b"], nan_policy="omit"),
    "sds": reanova.welch(sizes=SIZES, means=MEANS, sds=[6, 4.5, 7.2]),
    "variances": reanova.anova_f(sizes=SIZES, means=MEANS, variances=[36, 20, 52]),
}
tables = {
    "levels": reanova.simulate([5, 10, 15], sds=[3, 2, 1], alpha=[0.01, 0.1], replications=2000, workers=2),
    "own test": reanova.simulate([5, 10, 15], procedures=["welch_after_obrien", first_is_largest], replications=2000),
    "scipy": reanova.simulate([5, 10], distribution=["normal", stats.gumbel_r()], replications=2000),
}
results = {name: [result.statistic, result.pvalue] for name, result in tests.items()}
for name, table in tables.items():
    results[name] = table[["rate", "se", "undefined", "replications"]].to_numpy().ravel().tolist()
print(json.dumps(results))
