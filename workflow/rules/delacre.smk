module delacre_rules:
    snakefile:
        "paper.smk"
    config:
        {"wiring": wiring.of("delacre")}


use rule * from delacre_rules as delacre_*


rule delacre:
    input:
        wiring.of("delacre").everything,


if wiring.settings.delacre_supplement:
    from reanova.papers.delacre.workbooks import workbook_files

    with brief_errors():
        WORKBOOKS = workbook_files(wiring.settings.delacre_supplement)

    # First of all, so that a workbook of another layout stops the run at once.
    use rule job from common as delacre_read_workbooks with:
        input:
            WORKBOOKS,
            wiring.of("delacre").stamp,
        output:
            lines=f"results/delacre/{jobs.SUPPLEMENT}",
        log:
            "results/delacre/logs/read_workbooks.log",
        priority: 100
        params:
            job=wiring.of("delacre").command(jobs.read_workbooks),

    use rule job from common as delacre_audit_workbooks with:
        input:
            wiring.of("delacre").audit_inputs,
        output:
            cells="reports/delacre/supplement.csv",
        log:
            "results/delacre/logs/audit_workbooks.log",
        params:
            job=wiring.of("delacre").command(jobs.audit_workbooks),
