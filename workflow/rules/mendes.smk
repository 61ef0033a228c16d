module mendes_rules:
    snakefile:
        "paper.smk"
    config:
        {"wiring": wiring.of("mendes")}


use rule * from mendes_rules as mendes_*


rule mendes:
    input:
        wiring.of("mendes").everything,
