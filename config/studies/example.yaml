# snakemake --cores all reports/studies/example/index.html
# docs/studies.md describes every key.
distributions: [normal, chi_square(3)]
sizes: [[10, 10, 10], [5, 10, 15]]
variances: [[4, 4, 4], [2, 6, 10], [10, 6, 2]]
means: [[0, 0, 0], [2, 0, 0]]
procedures: [anova_f, welch, brown_forsythe_means, james_second_order]
alpha: 0.05
critical_values: nominal
published:
  file: example.csv
  replications: 10000
  unit: percent
