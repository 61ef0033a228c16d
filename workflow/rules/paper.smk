# The rules of a paper, whose own rule file loads them as a module. Its tables and figures are targets too.

from reanova.workflow.launch import one_of

plan = config["wiring"].plan
# Charts take long to draw, so the papers that have most are simulated first.
config.update(rates="scenarios.csv", pictures=["agreement.svg", "overview.svg"], priority=10 + len(plan.charts))


include: "steps.smk"


use rule job from common as build_table with:
    input:
        wiring.table_inputs,
    output:
        markdown=report(f"{REPORTS}/{{item}}.md", category=plan.paper.name, subcategory="Tables"),
        cells=f"{REPORTS}/{{item}}.csv",
        latex=f"{REPORTS}/{{item}}.tex",
    log:
        f"{RESULTS}/logs/build_table.{{item}}.log",
    wildcard_constraints:
        item=one_of(plan.single_tables),
    params:
        job=wiring.command(jobs.build_tables),


if plan.joint_tables:

    use rule job from common as build_joint_tables with:
        input:
            wiring.rate_inputs,
        output:
            [report(x, category=plan.paper.name, subcategory="Tables") for x in wiring.joint_table_files["md"]],
            cells=wiring.joint_table_files["csv"],
            latex=wiring.joint_table_files["tex"],
        log:
            f"{RESULTS}/logs/build_joint_tables.log",
        params:
            job=wiring.command(jobs.build_tables),


# One job draws all the charts, since loading matplotlib costs as much as a chart does.
if plan.charts:

    use rule job from common as draw_charts with:
        input:
            wiring.rate_inputs,
        output:
            [report(x, category=plan.paper.name, subcategory="Figures") for x in wiring.chart_files["svg"]],
            png=wiring.chart_files["png"],
            pdf=wiring.chart_files["pdf"],
        log:
            f"{RESULTS}/logs/draw_charts.log",
        priority: 30
        params:
            job=wiring.command(jobs.draw_figures),


use rule job from common as draw_diagram with:
    input:
        wiring.stamp,
    output:
        svg=report(f"{REPORTS}/{{item}}.svg", category=plan.paper.name, subcategory="Figures"),
        png=f"{REPORTS}/{{item}}.png",
        pdf=f"{REPORTS}/{{item}}.pdf",
    log:
        f"{RESULTS}/logs/draw_diagram.{{item}}.log",
    wildcard_constraints:
        item=one_of(plan.diagrams),
    params:
        job=wiring.command(jobs.draw_figures),
