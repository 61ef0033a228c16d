module mendes_rules:
    snakefile:
        "paper.smk"
    config:
        {"plan": plan("mendes", settings)}


use rule * from mendes_rules as mendes_*


rule mendes:
    input:
        plan("mendes", settings).everything,
