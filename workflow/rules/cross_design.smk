# Every test on every paper's design.


module cross_design_rules:
    snakefile:
        "steps.smk"
    config:
        {"wiring": wiring.of("cross_design"), "rates": "rates.csv", "pictures": ["designs.svg", "fresh.csv"]}


use rule * from cross_design_rules as cross_design_*


rule cross_design:
    input:
        wiring.of("cross_design").everything,
