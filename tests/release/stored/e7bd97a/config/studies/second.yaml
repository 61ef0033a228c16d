sizes: [5:10:15, 8:8:8]
sds: [1:1:1, 3:2:1, 1:2:3]
seed: 4
replications: 2000
published: {file: second.csv, replications: 10000, unit: percent, heads: {F: anova_f, W: welch, SE: ignore}}
