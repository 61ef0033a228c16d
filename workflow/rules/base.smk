# The commands that papers, studies and the comparison share. Having no output, these rules build nothing themselves.
#
# A derived rule has these inputs. Only the plan goes on the command line, since a job finds the others through it.
#   plan       results/<paper>/plan.json, with the settings of the run; see the end of the Snakefile
#   counts     the rejections that the simulations counted
#   published  the values that the paper prints
#   register   the known differences between the paper and our results, each with its cause


# {job} is SIMULATION.DIGEST.PART. The digest covers the code, the design and the settings, so the rule needs no
# input. A simulation has a part for every 2,000,000 replications.
rule base_simulate:
    log:
        "results/logs/simulate.log",
    priority: 10
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=60,
    params:
        run=RUN,
    shell:
        "{params.run} simulation.simulate --counts {output.counts:q} 2>&1 | tee {log:q}"


# Sets each published value of a table against ours, and gives it a verdict. `reanova audit` reads the findings.
rule base_build_table:
    log:
        "results/logs/build_table.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} tables.build_tables --plan {input.plan:q}"
        " --markdown {output.markdown:q} --cells {output.cells:q} --latex {output.latex:q}"
        " --findings {output.findings:q} 2>&1 | tee {log:q}"


# A chart shows rates, with the published ones as rings around ours. A diagram shows a design, and needs no simulation.
rule base_draw_figure:
    log:
        "results/logs/draw_figure.log",
    conda:
        ENVIRONMENT
    resources:
        **RESOURCES,
    params:
        run=RUN,
    shell:
        "{params.run} figures.draw_figure --plan {input.plan:q} --images {output:q} 2>&1 | tee {log:q}"
