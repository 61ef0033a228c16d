FINDINGS = [findings_file(key) for key in settings.papers]


rule collect_audit:
    input:
        findings=FINDINGS,
    output:
        cells=report("reports/cells.csv", category="Audit"),
        claims=report("reports/claims.csv", category="Audit"),
        deviations=report("reports/deviations.md", category="Audit"),
    log:
        "results/logs/collect_audit.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        code=source_digest("."),
    shell:
        f"{JOB} report audit {{input.findings:q}} 2>&1 | tee {{log:q}}"


rule write_index:
    input:
        findings=FINDINGS,
        audit=rules.collect_audit.output,
        pages=[f"reports/{key}/index.html" for key in settings.papers],
    output:
        page="reports/index.html",
    log:
        "results/logs/write_index.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        commit=commit(),
        code=source_digest("."),
    shell:
        f"{JOB} report index {{params.commit:q}} {{input.findings:q}} 2>&1 | tee {{log:q}}"


# These files are committed, so only their own target rewrites them.
rule write_summary:
    input:
        findings=FINDINGS,
    output:
        summary="reports/README.md",
        picture="reports/overview.png",
        reference=["reports/reference/cells.csv", "reports/reference/claims.csv"],
    log:
        "results/logs/write_summary.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=1000,
        runtime=15,
    params:
        code=source_digest("."),
    shell:
        f"{JOB} report summary {{input.findings:q}} 2>&1 | tee {{log:q}}"


rule audit:
    input:
        rules.collect_audit.output,
        FINDINGS,
        [plan(key, settings).all_counts for key in settings.papers],


rule summary:
    input:
        rules.write_summary.output,
        rules.audit.input,
