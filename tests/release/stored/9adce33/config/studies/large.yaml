sizes: [2000:4000:8000]
sds: [3:2:1]
procedures: [anova_f, welch]
draws: summaries
