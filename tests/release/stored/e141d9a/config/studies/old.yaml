distributions: [normal, "beta(6, 1.5)"]
sizes: [[5, 10, 15], 8:8]
variances: [1:1:1, [9, 4, 1], 1:4]
means: [0:0:0, -1:0:1, 0:0]
procedures: [anova_f, Welch, levene_median, brown_forsythe_after_jackknife]
alpha: 5%
critical_values: simulated
published: {file: old.csv, replications: 1e4, unit: percent}
