# A user's study: config/studies/NAME.yaml holds its design, and may name a published table.


use rule base_simulate as study_simulate with:
    output:
        counts="results/studies/{study}/counts/{job}.npz",
    log:
        "results/studies/{study}/logs/simulate.{job}.log",
    benchmark:
        "results/studies/{study}/timings/{job}.tsv"
    resources:
        mem_mb=1500,
        runtime=240,


use rule base_draw_figure as study_draw_chart with:
    input:
        plan=STUDY.plan,
        counts=STUDY.counts_for("{item}"),
    output:
        svg=r"reports/studies/{study}/{item,rates_\d+}.svg",
        png=r"reports/studies/{study}/{item,rates_\d+}.png",
        pdf=r"reports/studies/{study}/{item,rates_\d+}.pdf",
    log:
        "results/studies/{study}/logs/draw_figure.{item}.log",


rule study_tabulate_rates:
    input:
        plan=STUDY.plan,
        counts=STUDY.all_counts,
    output:
        markdown="reports/studies/{study}/rates.md",
        latex="reports/studies/{study}/rates.tex",
    log:
        "results/studies/{study}/logs/tabulate_rates.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} tables.tabulate_rates --plan {input.plan:q} --markdown {output.markdown:q}"
        " --latex {output.latex:q} 2>&1 | tee {log:q}"


rule study_list_cells:
    input:
        plan=STUDY.plan,
        findings=STUDY.findings,
    output:
        cells="reports/studies/{study}/cells.csv",
    log:
        "results/studies/{study}/logs/list_cells.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} tables.list_cells --plan {input.plan:q} --findings {input.findings:q}"
        " --cells {output.cells:q} 2>&1 | tee {log:q}"


rule study_draw_designs:
    input:
        plan=STUDY.plan,
        counts=STUDY.all_counts,
    output:
        picture="reports/studies/{study}/designs.svg",
    log:
        "results/studies/{study}/logs/draw_designs.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} figures.draw_designs --plan {input.plan:q} --picture {output.picture:q} 2>&1 | tee {log:q}"
