module clinch_rules:
    snakefile:
        "paper.smk"
    config:
        {"wiring": wiring.of("clinch")}


use rule * from clinch_rules as clinch_*


rule clinch:
    input:
        wiring.of("clinch").everything,
