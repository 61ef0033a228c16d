# The files that bring the papers together.


rule audit:
    input:
        "reports/deviations.md",
        "reports/cells.csv",
        "reports/claims.csv",
        [each.findings for each in CHOSEN],
        [each.all_counts for each in CHOSEN],


rule collect_audit:
    input:
        [each.plan for each in CHOSEN],
        choice=launch.choice_of_papers,
        findings=[each.findings for each in CHOSEN],
    output:
        cells=report("reports/cells.csv", category="Audit"),
        claims=report("reports/claims.csv", category="Audit"),
        deviations=report("reports/deviations.md", category="Audit"),
    log:
        "results/logs/collect_audit.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} pages.collect_audit --findings {input.findings:q} --cells"
        " {output.cells:q} --claims {output.claims:q} --deviations {output.deviations:q} 2>&1 | tee {log:q}"


rule write_index:
    input:
        [each.plan for each in REPORTED],
        [each.everything for each in REPORTED],
        audit=rules.collect_audit.output,
        cells=rules.collect_audit.output.cells,
        choice=launch.choice_of_papers,
        findings=[each.findings for each in REPORTED],
    output:
        page="reports/index.html",
        picture="reports/agreement.svg",
    log:
        "results/logs/write_index.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} pages.write_index --findings {input.findings:q}"
        " --cells {input.cells:q} --page {output.page:q} --picture {output.picture:q} 2>&1 | tee {log:q}"


# These files are committed, so only their own target rewrites them.
rule write_summary:
    input:
        choice=launch.choice_of_papers,
        findings=[each.findings for each in REPORTED],
        sample="reports/hartung/table_03.md" if "hartung" in launch.settings.papers else [],
    output:
        summary="reports/README.md",
        picture="reports/overview.png",
        cells="reports/reference/cells.csv",
        claims="reports/reference/claims.csv",
        parts="results/audit/front_page.md",
    log:
        "results/logs/write_summary.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "COLUMNS=100 LINES=24 {params.run} pages.write_summary --findings {input.findings:q}"
        " --summary {output.summary:q}"
        " --picture {output.picture:q} --cells {output.cells:q} --claims {output.claims:q} --parts {output.parts:q}"
        " 2>&1 | tee {log:q}"


for each in PAPERS.values():

    rule write_committed_page:
        name:
            f"{each.prefix}_write_committed_page"
        input:
            plan=each.plan,
            findings=each.findings,
            figures=each.figures,
        output:
            page=f"reports/reference/{each.name}.md",
            pictures=directory(f"reports/reference/{each.name}"),
        log:
            f"results/{each.name}/logs/write_committed_page.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} pages.write_committed_page --plan {input.plan:q} --findings {input.findings:q}"
            " --figures {input.figures:q} --page {output.page:q} 2>&1 | tee {log:q}"


rule summary:
    input:
        [f"reports/reference/{each.name}.md" for each in CHOSEN],
        rules.write_summary.output,
        rules.audit.input,
