# Snakemake loads this by itself.
rerun-incomplete: true
# Snakemake's lock outlives a killed run. Ours, in results/<paper>/.lock, does not.
nolock: true
# Choosing among all the waiting jobs, with a solver, would cost time that grows with the square of their number.
scheduler: greedy
scheduler-subsample: 64
