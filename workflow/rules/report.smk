use rule job from common as collect_audit with:
    input:
        wiring.findings,
    output:
        cells=report("reports/cells.csv", category="Audit"),
        claims=report("reports/claims.csv", category="Audit"),
        deviations=report("reports/deviations.md", category="Audit"),
    log:
        "results/logs/collect_audit.log",
    params:
        job=wiring.command(jobs.collect_audit),


use rule job from common as write_index with:
    input:
        wiring.whole.everything,
        audit=rules.collect_audit.output,
    output:
        page="reports/index.html",
    log:
        "results/logs/write_index.log",
    params:
        job=wiring.whole.command(jobs.write_index),


# These files are committed, so only their own target rewrites them.
use rule job from common as write_summary with:
    input:
        wiring.whole.findings,
    output:
        summary="reports/README.md",
        picture="reports/overview.png",
        cells="reports/reference/cells.csv",
        claims="reports/reference/claims.csv",
    log:
        "results/logs/write_summary.log",
    params:
        job=wiring.whole.command(jobs.write_summary),


rule audit:
    input:
        rules.collect_audit.output,
        wiring.findings,
        wiring.all_counts,


rule summary:
    input:
        rules.write_summary.output,
        rules.audit.input,
