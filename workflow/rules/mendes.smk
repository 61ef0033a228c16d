# Mendeş, Turhan and Gürbüz (2006): the new MP test of variances against Bartlett's and Levene's.
#
# In src/reanova/papers/mendes/:
#   design.py   the group sizes, variances and distributions, and the tests
#   tables.py   the layout of each table, and the rate behind each cell
#   figures.py  our own figure of MP's Type I error rate
MENDES = PAPERS["mendes"]

MENDES_RATES = [*numbered("table", 2, 3, 4, 5, 6), "text"]  # "text" holds the numbers in the prose
MENDES_CHARTS = ["mp_level"]

# Each simulation, and what it fills. `counts_for` works this out from the design, and a unit test compares the two.
MENDES_SIMULATIONS = {
    **dict.fromkeys(["chi_square", "beta", "weibull", "t"], MENDES_RATES + MENDES_CHARTS),  # one for each distribution
    "added": [],  # our own additions, which only the conclusions and the summary use
}


# Every table and figure, and the page reports/mendes/index.html.
rule mendes:
    input:
        MENDES.everything,


use rule base_simulate as mendes_simulate with:
    output:
        counts="results/mendes/counts/{job}.npz",
    log:
        "results/mendes/logs/simulate.{job}.log",
    benchmark:
        "results/mendes/timings/{job}.tsv"


# Table 1 describes the distributions, and needs no simulation.
use rule base_build_table as mendes_build_table with:
    input:
        plan=MENDES.plan,
        counts=MENDES.counts_for("{item}"),
        published=our_files("config/published/mendes/{item}.csv"),
        register=our_files("config/deviations/mendes.yaml"),
    output:
        markdown=report("reports/mendes/{item}.md", category=MENDES.title, subcategory="Tables"),
        cells="reports/mendes/{item}.csv",
        latex="reports/mendes/{item}.tex",
        findings="results/mendes/tables/{item}.json.gz",
    log:
        "results/mendes/logs/build_table.{item}.log",
    wildcard_constraints:
        item="table_01",


# One job builds the other tables, since their verdicts share one estimate of the paper's replications.
use rule base_build_table as mendes_build_joint_tables with:
    input:
        plan=MENDES.plan,
        counts=MENDES.counts_for(*MENDES_RATES),
        published=our_files("config/published/mendes/*.csv"),
        register=our_files("config/deviations/mendes.yaml"),
    output:
        markdown=report(
            expand("reports/mendes/{item}.md", item=MENDES_RATES), category=MENDES.title, subcategory="Tables"
        ),
        cells=expand("reports/mendes/{item}.csv", item=MENDES_RATES),
        latex=expand("reports/mendes/{item}.tex", item=MENDES_RATES),
        findings=expand("results/mendes/tables/{item}.json.gz", item=MENDES_RATES),
    log:
        "results/mendes/logs/build_joint_tables.log",


use rule base_draw_figure as mendes_draw_chart with:
    input:
        plan=MENDES.plan,
        counts=MENDES.counts_for("{item}"),
        published=our_files("config/published/mendes/*.csv"),
        register=our_files("config/deviations/mendes.yaml"),
    output:
        svg=report("reports/mendes/{item}.svg", category=MENDES.title, subcategory="Figures"),
        png="reports/mendes/{item}.png",
        pdf="reports/mendes/{item}.pdf",
    log:
        "results/mendes/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item=one_of(MENDES_CHARTS),
