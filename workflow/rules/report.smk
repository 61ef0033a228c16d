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
    output:
        summary="reports/README.md",
        picture="reports/overview.png",
        cells="reports/reference/cells.csv",
        claims="reports/reference/claims.csv",
    log:
        "results/logs/write_summary.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} pages.write_summary --findings {input.findings:q} --summary {output.summary:q}"
        " --picture {output.picture:q} --cells {output.cells:q} --claims {output.claims:q} 2>&1 | tee {log:q}"


rule summary:
    input:
        rules.write_summary.output,
        rules.audit.input,
