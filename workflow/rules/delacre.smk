module delacre_rules:
    snakefile:
        "paper.smk"
    config:
        {"plan": plan("delacre", settings)}


use rule * from delacre_rules as delacre_*


rule delacre:
    input:
        plan("delacre", settings).everything,


if settings.delacre_supplement:
    from reanova.papers.delacre.workbooks import workbook_files

    with brief_errors():
        WORKBOOKS = workbook_files(settings.delacre_supplement)

    # First of all, so that a workbook of another layout stops the run at once.
    rule delacre_read_workbooks:
        input:
            WORKBOOKS,
        output:
            lines=plan("delacre", settings).supplement,
        log:
            "results/delacre/logs/read_workbooks.log",
        priority: 100
        conda:
            "../../environment.yml"
        resources:
            mem_mb=1000,
            runtime=15,
        params:
            code=source_digest("."),
        shell:
            f"{JOB} workbook read {{output.lines:q}} {{input:q}} 2>&1 | tee {{log:q}}"

    rule delacre_audit_workbooks:
        input:
            plan("delacre", settings).audit_inputs,
        output:
            cells="reports/delacre/supplement.csv",
        log:
            "results/delacre/logs/audit_workbooks.log",
        conda:
            "../../environment.yml"
        resources:
            mem_mb=1000,
            runtime=15,
        params:
            settings=plan("delacre", settings).arguments,
            code=source_digest("."),
        shell:
            f"{JOB} {{params.settings}} paper supplement delacre {{output.cells:q}} 2>&1 | tee {{log:q}}"
