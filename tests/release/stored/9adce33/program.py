"""A program that uses what the third release added. It prints its results as JSON."""

import json

from scipy import stats

import reanova

SKEWED = {"sizes": [10, 20], "sds": [1, 3], "distribution": "exponential", "replications": 2000}
NORMALS = [stats.norm(0, 2), stats.norm(1.6, 2)]
tables = {
    "trimmed means": reanova.simulate(**SKEWED, procedures="welch_trimmed", center="trimmed_mean"),
    "medians": reanova.simulate(**SKEWED, procedures="kruskal_wallis", center="median"),
    "size-adjusted": reanova.simulate(**SKEWED, means=[0, 1], critical_values="size_adjusted"),
    "summaries": reanova.simulate([2000, 4000, 8000], sds=[3, 2, 1], draws="summaries", replications=500_000),
    "own moments": reanova.simulate([20, 20], distribution=NORMALS, standardize=False, replications=2000),
    "labels": reanova.simulate([3, 4], procedures={"W": "welch"}, replications=600_000).loc[["W"]],
}
results = {
    name: table[["rate", "se", "undefined", "replications"]].to_numpy().ravel().tolist()
    for name, table in tables.items()
}
groups = [4.1, 5.3, 4.8, 5.9, 5.0], [6.2, 3.1, 7.9, 5.5, 8.4, 4.0]
results["simulated p-value"] = reanova.obrien(*groups, critical_values="simulated", replications=999, seed=3).pvalue
advice = reanova.advise([8, 15], shape="symmetric", max_sd_ratio=2, compare="means", alpha=0.1)
for column in ("keeps_level", "highest_level", "se", "worst_case", "lowest_level", "power", "call"):
    results[column] = advice[column].tolist()
results["advised"] = [*advice.index, bool(advice.attrs["advice"]), bool(advice.attrs["assumptions"])]
print(json.dumps(results))
