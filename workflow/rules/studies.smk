from reanova.workflow.study_plan import StudyInputs

study = StudyInputs(settings)


wildcard_constraints:
    study="[^/]+",


rule simulate_study:
    output:
        counts="results/studies/{study}/counts/{batch}.npz",
    log:
        "results/studies/{study}/logs/simulate/{batch}.log",
    benchmark:
        "results/studies/{study}/timings/{batch}.tsv"
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1500,
        runtime=240,
    params:
        settings=settings.arguments,
    shell:
        f"{JOB} {{params.settings}} study simulate {{output.counts:q}} 2>&1 | tee {{log:q}}"


rule tabulate_study:
    input:
        study.counts,
    output:
        table="reports/studies/{study}/{table,rates|cells}.csv",
    log:
        "results/studies/{study}/logs/{table}.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        settings=settings.arguments,
        content=study.content,
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} study {{wildcards.table}} {{output.table:q}} 2>&1 | tee {{log:q}}"


rule write_study_page:
    input:
        study.counts,
        study.tables,
    output:
        page="reports/studies/{study}/index.html",
    log:
        "results/studies/{study}/logs/write_page.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=2000,
        runtime=30,
    params:
        settings=settings.arguments,
        content=study.content,
        commit=commit(),
        code=source_digest("."),
    shell:
        f"{JOB} {{params.settings}} study page {{output.page:q}} {{params.commit:q}} 2>&1 | tee {{log:q}}"
