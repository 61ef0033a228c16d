# What every rule that runs has in common. Each adds its files, and names its function in src/reanova/workflow/jobs.py.
rule job:
    log:
        "results/logs/job.log",
    conda:
        "../envs/jobs.yaml"
    resources:
        mem_mb=1500,
        runtime=30,
    shell:
        "{params.job} --log={log:q} --outputs {output:q} 2>&1 | tee {log:q}"
