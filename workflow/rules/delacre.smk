# Delacre, Leys, Mora and Lakens (2019): Welch's test as the default. Each figure's points are a table of its name.
# src/reanova/papers/delacre/ says what each cell simulates, and delacre_draw_chart in steps.smk draws each figure.


rule delacre:
    input:
        design="reports/delacre/table_01.md",
        legend="reports/delacre/figure_01.svg",
        type_i_error=expand("reports/delacre/figure_{n:02}.svg", n=[2, 3, 4, 5, 6]),
        power_equal_sds=expand("reports/delacre/figure_{n:02}.svg", n=[7, 8, 9]),
        power_unequal_sds=expand("reports/delacre/figure_{n:02}.svg", n=[10, 11, 12, 13, 14, 15]),
        worked_example="reports/delacre/example.md",
        page="reports/delacre/index.html",
        behind_the_page=PAPERS["delacre"].everything,


if launch.settings.delacre_supplement:
    from reanova.papers.delacre.workbooks import workbook_files

    with brief_errors():
        WORKBOOKS = workbook_files(launch.settings.delacre_supplement)

    rule delacre_read_workbooks:
        input:
            plan=PAPERS["delacre"].plan_file,
            workbooks=WORKBOOKS,
        output:
            supplement="results/delacre/supplement.json.gz",
        log:
            "results/delacre/logs/read_workbooks.log",
        priority: 100  # so that a workbook of another layout stops the run at once
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
            folder=launch.settings.delacre_supplement,
        shell:
            "{params.run} reanova.pipeline.steps.read_workbooks --folder {params.folder:q}"
            " --supplement {output.supplement:q} 2>&1 | tee {log:q}"

    rule delacre_audit_workbooks:
        input:
            plan=PAPERS["delacre"].plan_file,
            counts=PAPERS["delacre"].all_counts,
            register=PAPERS["delacre"].register,
            supplement=rules.delacre_read_workbooks.output.supplement,
        output:
            cells="reports/delacre/supplement.csv",
        log:
            "results/delacre/logs/audit_workbooks.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} reanova.pipeline.steps.audit_workbooks --plan {input.plan:q} --counts {input.counts:q}"
            " --supplement {input.supplement:q} --cells {output.cells:q} 2>&1 | tee {log:q}"
