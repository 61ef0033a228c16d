# Every test on every paper's design: our extension, in src/reanova/toolkit/cross_design/.

# Its page's job writes these too, since they rest on the same measures.
CROSS_DESIGN_PAGE_FILES = ["reports/cross_design/designs.svg", "reports/cross_design/fresh.csv"]


rule cross_design:
    input:
        CROSS_DESIGN.everything,


use rule base_simulate as cross_design_simulate with:
    output:
        counts="results/cross_design/counts/{job}.npz",
    log:
        "results/cross_design/logs/simulate.{job}.log",
    benchmark:
        "results/cross_design/timings/{job}.tsv"
