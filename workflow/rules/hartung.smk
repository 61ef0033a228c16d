module hartung_rules:
    snakefile:
        "paper.smk"
    config:
        {"plan": plan("hartung", settings)}


use rule * from hartung_rules as hartung_*


rule hartung:
    input:
        plan("hartung", settings).everything,
