"""A program written against the first release. It prints its results as JSON."""

import json

import reanova

A = [4.1, 5.3, 4.8, 5.9, 5.0, 4.4, 6.1, 3.9]
B = [6.2, 3.1, 7.9, 5.5, 8.4, 4.0, 6.6, 7.3, 2.8]
C = [5.2, 7.4, 6.1, 9.8, 4.7, 6.9, 8.3, 5.6, 7.7, 11.0]
results = {}
for name in json.loads(input()):
    statistic, pvalue, df = result = getattr(reanova, name)(A, B, C)
    results[name] = [statistic, pvalue, *(df if isinstance(df, tuple) else [df]), isinstance(result, reanova.Result)]
results["options"] = [
    reanova.box_scheffe(A, B, C, subsample_size=4).pvalue,
    reanova.anova_f_log(A, B, C, offset=0).pvalue,
    reanova.welch_after_bartlett(A, B, C, alpha=0.001).pvalue,
]
tables = {
    "defaults": reanova.simulate([5, 10, 15], replications=2000),
    "by position": reanova.simulate([5, 10], [9, 1], [0, 1], "t(5)", ["welch", "mp"], 0.01, 2000, 7, "simulated"),
    "by name": reanova.simulate(sizes=[4] * 12, distribution="mirrored_beta(6, 1.5)", procedures="bartlett", seed=0),
}
for name, table in tables.items():
    results[name] = table[["rate", "se", "undefined", "replications"]].to_numpy().ravel().tolist()
print(json.dumps(results))
