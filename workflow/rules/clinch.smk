# Clinch (1979): should a test of variances choose the test of means?
#
# In src/reanova/papers/clinch/:
#   design.py         the group sizes, variances, means and distributions, and the tests
#   method_tables.py  Tables 1 to 5, on the design
#   result_tables.py  Tables 6 to 18, and the rate behind each cell
#   figures.py        the points of each figure
CLINCH = PAPERS["clinch"]

CLINCH_TABLES = [*numbered("table", *range(1, 19)), "text"]  # "text" holds the numbers in the prose
CLINCH_CHARTS = numbered("figure", *range(2, 11))  # power curves, whose points are printed in Tables 8 and 9

# Each simulation, and what it fills. `counts_for` works this out from the design, and a unit test compares the two.
CLINCH_SIMULATIONS = {
    # Normal data with 48 observations in all, and so on.
    "normal_n48": [*numbered("table", 6, 8, 10, 11, 13, 14, 17), "figure_02", "text"],
    "normal_n144": [*numbered("table", 7, 9, 10, 12, 13, 14, 18), "figure_07", "text"],
    "chi_square_n48": [*numbered("table", 6, 8, 10, 11, 13, 14, 15, 16, 17), *numbered("figure", 3, 4, 5, 6), "text"],
    "chi_square_n144": [*numbered("table", 7, 9, 10, 12, 13, 14, 15, 16, 18), *numbered("figure", 8, 9, 10), "text"],
    "transformed_normal_n48": ["table_17"],
    "transformed_chi_square_n48": ["table_17"],
    "transformed_normal_n144": ["table_18"],
    "transformed_chi_square_n144": ["table_18"],
    "kurtosis": ["table_05"],
}


# Every table and figure, and the page reports/clinch/index.html.
rule clinch:
    input:
        CLINCH.everything,


use rule base_simulate as clinch_simulate with:
    output:
        counts="results/clinch/counts/{job}.npz",
    log:
        "results/clinch/logs/simulate.{job}.log",
    benchmark:
        "results/clinch/timings/{job}.tsv"


use rule base_build_table as clinch_build_table with:
    input:
        plan=CLINCH.plan,
        counts=CLINCH.counts_for("{item}"),
        published=our_files("config/published/clinch/{item}.csv"),
        register=our_files("config/deviations/clinch.yaml"),
    output:
        markdown=report("reports/clinch/{item}.md", category=CLINCH.title, subcategory="Tables"),
        cells="reports/clinch/{item}.csv",
        latex="reports/clinch/{item}.tex",
        findings="results/clinch/tables/{item}.json.gz",
    log:
        "results/clinch/logs/build_table.{item}.log",
    wildcard_constraints:
        item=one_of(CLINCH_TABLES),


use rule base_draw_figure as clinch_draw_chart with:
    input:
        plan=CLINCH.plan,
        counts=CLINCH.counts_for("{item}"),
        published=our_files("config/published/clinch/*.csv"),
        register=our_files("config/deviations/clinch.yaml"),
    output:
        svg=report("reports/clinch/{item}.svg", category=CLINCH.title, subcategory="Figures"),
        png="reports/clinch/{item}.png",
        pdf="reports/clinch/{item}.pdf",
    log:
        "results/clinch/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item=one_of(CLINCH_CHARTS),


# Figure 1 shows the conditions of the study.
use rule base_draw_figure as clinch_draw_diagram with:
    input:
        plan=CLINCH.plan,
    output:
        svg=report("reports/clinch/{item}.svg", category=CLINCH.title, subcategory="Figures"),
        png="reports/clinch/{item}.png",
        pdf="reports/clinch/{item}.pdf",
    log:
        "results/clinch/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item="figure_01",
