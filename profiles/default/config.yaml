# Snakemake loads this by itself.
rerun-incomplete: true
# Choosing among all the waiting jobs, with a solver, would cost time that grows with the square of their number.
scheduler: greedy
scheduler-subsample: 64
