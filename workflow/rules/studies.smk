studies = wiring.of("studies/{study}")


module study_rules:
    snakefile:
        "steps.smk"
    config:
        {"wiring": studies, "rates": "rates.csv", "minutes_to_simulate": 240}


use rule * from study_rules as study_*


use rule job from common as study_list_cells with:
    input:
        studies.findings,
    output:
        cells="reports/studies/{study}/cells.csv",
    log:
        "results/studies/{study}/logs/list_cells.log",
    params:
        job=studies.command(jobs.list_cells),
