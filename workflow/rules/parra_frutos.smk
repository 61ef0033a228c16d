module parra_frutos_rules:
    snakefile:
        "paper.smk"
    config:
        {"plan": plan("parra_frutos", settings)}


use rule * from parra_frutos_rules as parra_frutos_*


rule parra_frutos:
    input:
        plan("parra_frutos", settings).everything,
