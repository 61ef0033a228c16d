# A user's study, config/studies/NAME.yaml, passes through the rules of steps.smk. These are its other files.


rule study_list_cells:
    input:
        plan=STUDY.plan_file,
        findings="results/studies/{study}/findings.json.gz",
    output:
        cells="reports/studies/{study}/cells.csv",
    log:
        "results/studies/{study}/logs/list_cells.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} reanova.pipeline.steps.list_cells --plan {input.plan:q} --findings {input.findings:q}"
        " --cells {output.cells:q} 2>&1 | tee {log:q}"


rule study_draw_chart:
    input:
        plan=STUDY.plan_file,
        counts=STUDY.counts_of_figure,
    output:
        svg=r"reports/studies/{study}/{item,rates_\d+}.svg",
    log:
        "results/studies/{study}/logs/draw_figure.{item}.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} reanova.pipeline.steps.draw_figure --plan {input.plan:q} --counts {input.counts:q}"
        " --images {output.svg:q} 2>&1 | tee {log:q}"


rule study_draw_designs:
    input:
        plan=STUDY.plan_file,
        counts=STUDY.all_counts,
    output:
        picture="reports/studies/{study}/designs.svg",
    log:
        "results/studies/{study}/logs/draw_designs.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} reanova.pipeline.steps.draw_designs --plan {input.plan:q} --counts {input.counts:q}"
        " --picture {output.picture:q} 2>&1 | tee {log:q}"
