module parra_frutos_rules:
    snakefile:
        "paper.smk"
    config:
        {"wiring": wiring.of("parra_frutos")}


use rule * from parra_frutos_rules as parra_frutos_*


rule parra_frutos:
    input:
        wiring.of("parra_frutos").everything,
