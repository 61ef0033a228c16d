# Delacre, Leys, Mora and Lakens (2019): Welch's test as the default.
#
# In src/reanova/papers/delacre/:
#   design.py   the group sizes, SDs, means and distributions, and the tests
#   figures.py  the points of each figure
#   tables.py   Table 1 and the worked example
DELACRE = PAPERS["delacre"]

DELACRE_CHARTS = numbered("figure", *range(2, 16))  # Type I error rates in Figures 2 to 6, and then powers

# Each simulation, and what it fills. `counts_for` works this out from the design, and a unit test compares the two.
DELACRE_SIMULATIONS = {
    # One for each family of distributions.
    **dict.fromkeys(["normal", "laplace", "contaminated_normal", "fernandez_steel"], DELACRE_CHARTS),
    "added": [],  # our own additions, which only the conclusions and the summary use
}


# Every table and figure, and the page reports/delacre/index.html.
rule delacre:
    input:
        DELACRE.everything,


use rule base_simulate as delacre_simulate with:
    output:
        counts="results/delacre/counts/{job}.npz",
    log:
        "results/delacre/logs/simulate.{job}.log",
    benchmark:
        "results/delacre/timings/{job}.tsv"


# The design and the worked example need no simulation.
use rule base_build_table as delacre_build_table with:
    input:
        plan=DELACRE.plan,
        counts=DELACRE.counts_for("{item}"),
        published=our_files("config/published/delacre/{item}.csv"),
        register=our_files("config/deviations/delacre.yaml"),
    output:
        markdown=report("reports/delacre/{item}.md", category=DELACRE.title, subcategory="Tables"),
        cells="reports/delacre/{item}.csv",
        latex="reports/delacre/{item}.tex",
        findings="results/delacre/tables/{item}.json.gz",
    log:
        "results/delacre/logs/build_table.{item}.log",
    wildcard_constraints:
        item=one_of(["table_01", "example"]),


# Each figure's points are also a table of its name. All need the same counts, so one job builds them.
use rule base_build_table as delacre_build_joint_tables with:
    input:
        plan=DELACRE.plan,
        counts=DELACRE.counts_for(*DELACRE_CHARTS),
        published=our_files("config/published/delacre/*.csv"),
        register=our_files("config/deviations/delacre.yaml"),
    output:
        markdown=report(
            expand("reports/delacre/{item}.md", item=DELACRE_CHARTS), category=DELACRE.title, subcategory="Tables"
        ),
        cells=expand("reports/delacre/{item}.csv", item=DELACRE_CHARTS),
        latex=expand("reports/delacre/{item}.tex", item=DELACRE_CHARTS),
        findings=expand("results/delacre/tables/{item}.json.gz", item=DELACRE_CHARTS),
    log:
        "results/delacre/logs/build_joint_tables.log",


use rule base_draw_figure as delacre_draw_chart with:
    input:
        plan=DELACRE.plan,
        counts=DELACRE.counts_for("{item}"),
        published=our_files("config/published/delacre/*.csv"),
        register=our_files("config/deviations/delacre.yaml"),
    output:
        svg=report("reports/delacre/{item}.svg", category=DELACRE.title, subcategory="Figures"),
        png="reports/delacre/{item}.png",
        pdf="reports/delacre/{item}.pdf",
    log:
        "results/delacre/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item=one_of(DELACRE_CHARTS),


# Figure 1 is the legend of the others.
use rule base_draw_figure as delacre_draw_diagram with:
    input:
        plan=DELACRE.plan,
    output:
        svg=report("reports/delacre/{item}.svg", category=DELACRE.title, subcategory="Figures"),
        png="reports/delacre/{item}.png",
        pdf="reports/delacre/{item}.pdf",
    log:
        "results/delacre/logs/draw_figure.{item}.log",
    wildcard_constraints:
        item="figure_01",


# With --config delacre_supplement=DIR, every rate in the authors' workbooks is judged too.
if launch.settings.delacre_supplement:
    from reanova.papers.delacre.workbooks import workbook_files

    with brief_errors():
        WORKBOOKS = workbook_files(launch.settings.delacre_supplement)

    rule delacre_read_workbooks:
        input:
            plan=DELACRE.plan,
            workbooks=WORKBOOKS,
        output:
            supplement="results/delacre/supplement.json.gz",
        log:
            "results/delacre/logs/read_workbooks.log",
        priority: 100  # so that a workbook of another layout stops the run at once
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
            folder=launch.settings.delacre_supplement,
        shell:
            "{params.run} verdicts.read_workbooks --folder {params.folder:q}"
            " --supplement {output.supplement:q} 2>&1 | tee {log:q}"

    rule delacre_audit_workbooks:
        input:
            plan=DELACRE.plan,
            counts=DELACRE.all_counts,
            register=our_files("config/deviations/delacre.yaml"),
            supplement=rules.delacre_read_workbooks.output.supplement,
        output:
            cells="reports/delacre/supplement.csv",
        log:
            "results/delacre/logs/audit_workbooks.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} verdicts.audit_workbooks --plan {input.plan:q}"
            " --supplement {input.supplement:q} --cells {output.cells:q} 2>&1 | tee {log:q}"
