# Parra-Frutos (2013): refinements of Levene's test for small, unequal groups.
#
# In src/reanova/papers/parra_frutos/:
#   design.py   the group sizes, variances and distributions, and the tests
#   tables.py   the layout of each table, and the rate behind each cell
#   figures.py  the points of each figure
PARRA_FRUTOS = PAPERS["parra_frutos"]

PARRA_FRUTOS_RATES = ["table_01", "table_02"]  # Type I error rates, and powers
PARRA_FRUTOS_CHARTS = numbered("figure", *range(1, 15))

# Each simulation, and what it fills. `counts_for` works this out from the design, and a unit test compares the two.
PARRA_FRUTOS_SIMULATIONS = dict.fromkeys(["normal_and_mixed", "other_shapes"], PARRA_FRUTOS_RATES + PARRA_FRUTOS_CHARTS)


# Every table and figure, and the page reports/parra_frutos/index.html.
rule parra_frutos:
    input:
        PARRA_FRUTOS.everything,


use rule base_simulate as parra_frutos_simulate with:
    output:
        counts="results/parra_frutos/counts/{job}.npz",
    log:
        "results/parra_frutos/logs/simulate.{job}.log",
    benchmark:
        "results/parra_frutos/timings/{job}.tsv"


# "text" holds the numbers in the prose, and needs no simulation.
use rule base_build_table as parra_frutos_build_table with:
    input:
        plan=PARRA_FRUTOS.plan,
        counts=PARRA_FRUTOS.counts_for("{item}"),
        published=our_files("config/published/parra_frutos/{item}.csv"),
        register=our_files("config/deviations/parra_frutos.yaml"),
    output:
        markdown=report("reports/parra_frutos/{item}.md", category=PARRA_FRUTOS.title, subcategory="Tables"),
        cells="reports/parra_frutos/{item}.csv",
        latex="reports/parra_frutos/{item}.tex",
        findings="results/parra_frutos/tables/{item}.json.gz",
    log:
        "results/parra_frutos/logs/build_table.{item}.log",
    wildcard_constraints:
        item=one_of(PARRA_FRUTOS_RATES, ["text"]),


use rule base_draw_figure as parra_frutos_draw_chart with:
    input:
        plan=PARRA_FRUTOS.plan,
        counts=PARRA_FRUTOS.counts_for("{item}"),
        published=our_files("config/published/parra_frutos/*.csv"),
        register=our_files("config/deviations/parra_frutos.yaml"),
    output:
        svg=report("reports/parra_frutos/{item}.svg", category=PARRA_FRUTOS.title, subcategory="Figures"),
        png="reports/parra_frutos/{item}.png",
        pdf="reports/parra_frutos/{item}.pdf",
    log:
        "results/parra_frutos/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item=one_of(PARRA_FRUTOS_CHARTS),
