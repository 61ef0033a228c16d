# Every test on every paper's design. It is simulated and summarised by the rules of steps.smk.


rule cross_design:
    input:
        page="reports/cross_design/index.html",
        behind_the_page=CROSS_DESIGN.everything,


rule cross_design_write_page:
    input:
        plan=CROSS_DESIGN.plan_file,
        findings="results/cross_design/findings.json.gz",
        counts=CROSS_DESIGN.all_counts,
        linked="reports/cross_design/rates.csv",
    output:
        page="reports/cross_design/index.html",
        picture="reports/cross_design/designs.svg",
        fresh_rates="reports/cross_design/fresh.csv",
    log:
        "results/cross_design/logs/write_page.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
        commit=commit(),
    shell:
        "{params.run} reanova.pipeline.steps.write_advice --plan {input.plan:q} --findings {input.findings:q} --counts {input.counts:q}"
        " --page {output.page:q} --picture {output.picture:q} --fresh-rates {output.fresh_rates:q} 2>&1 | tee {log:q}"
