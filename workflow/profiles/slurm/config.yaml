# docs/running.md explains this profile. Memory and run time come from the rules.
executor: slurm
jobs: 200
latency-wait: 60
rerun-incomplete: true
