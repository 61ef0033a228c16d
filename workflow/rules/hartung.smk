# Hartung, Argaç and Makambi (2002): seven tests of equal means in small groups. Table III is table_03.
#
# In src/reanova/papers/hartung/:
#   design.py   the group sizes, variances, means and distributions, and the tests
#   tables.py   the layout of each table, and the rate behind each cell
#   example.py  the worked example
HARTUNG = PAPERS["hartung"]

# Each simulation, and what it fills. `counts_for` works this out from the design, and a unit test compares the two.
HARTUNG_SIMULATIONS = {
    "level_normal_k3": ["table_03"],  # Type I error rates for normal data in k = 3 groups
    "level_normal_k6": ["table_04"],
    "level_normal_k9": ["table_05"],
    "level_nonnormal_k3": ["table_06"],
    "level_nonnormal_k6": ["table_07"],
    "level_nonnormal_k9": ["table_08"],
    "power_normal_k3": ["table_09", "table_12"],
    "power_normal_k6": ["table_10", "table_13"],
    "power_normal_k9": ["table_11", "table_14"],
    "power_nonnormal_k3": ["table_15", "table_18"],
    "power_nonnormal_k6": ["table_16", "table_19"],
    "power_nonnormal_k9": ["table_17", "table_20"],
    "example": ["example_levels"],
}
# These need no simulation: the design, the worked example, and the numbers in the prose.
HARTUNG_EXACT = ["table_01", "table_02", "example_data", "example_tests", "text"]


# Every table and figure, and the page reports/hartung/index.html.
rule hartung:
    input:
        HARTUNG.everything,


use rule base_simulate as hartung_simulate with:
    output:
        counts="results/hartung/counts/{job}.npz",
    log:
        "results/hartung/logs/simulate.{job}.log",
    benchmark:
        "results/hartung/timings/{job}.tsv"


use rule base_build_table as hartung_build_table with:
    input:
        plan=HARTUNG.plan,
        counts=HARTUNG.counts_for("{item}"),
        published=our_files("config/published/hartung/{item}.csv"),
        register=our_files("config/deviations/hartung.yaml"),
    output:
        markdown=report("reports/hartung/{item}.md", category=HARTUNG.title, subcategory="Tables"),
        cells="reports/hartung/{item}.csv",
        latex="reports/hartung/{item}.tex",
        findings="results/hartung/tables/{item}.json.gz",
    log:
        "results/hartung/logs/build_table.{item}.log",
    wildcard_constraints:
        item=one_of(HARTUNG_EXACT, *HARTUNG_SIMULATIONS.values()),
