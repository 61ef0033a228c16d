module clinch_rules:
    snakefile:
        "paper.smk"
    config:
        {"plan": plan("clinch", settings)}


use rule * from clinch_rules as clinch_*


rule clinch:
    input:
        plan("clinch", settings).everything,
