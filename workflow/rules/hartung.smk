module hartung_rules:
    snakefile:
        "paper.smk"
    config:
        {"wiring": wiring.of("hartung")}


use rule * from hartung_rules as hartung_*


rule hartung:
    input:
        wiring.of("hartung").everything,
