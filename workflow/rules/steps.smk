# Each rule calls the module of src/reanova/steps/ that its last line names. It exists once for each paper, under a
# name such as hartung_simulate. plan.json holds the run's settings, and digests of the code and the published values.

for inputs in [*PAPERS.values(), CROSS_DESIGN, STUDY]:

    # The file's name holds a digest of the code, the design and the settings, so a newer plan alone reruns nothing.
    rule:
        name:
            f"{inputs.prefix}_simulate"
        output:
            counts=f"results/{inputs.name}/counts/{{batch}}.npz",
        log:
            f"results/{inputs.name}/logs/simulate.{{batch}}.log",
        benchmark:
            f"results/{inputs.name}/timings/{{batch}}.tsv"
        priority: 10
        conda:
            ENVIRONMENT
        resources:
            mem_mb=1500,
            runtime=240 if inputs is STUDY else 60,
        params:
            run=RUN,
            plan=inputs.plan_to_read,
        shell:
            "{params.run} reanova.pipeline.steps.simulate --plan {params.plan:q} --counts {output.counts:q} 2>&1 | tee {log:q}"

    rule:
        name:
            f"{inputs.prefix}_list_rates"
        input:
            plan=inputs.plan_file,
            counts=inputs.all_counts,
        output:
            rates=f"reports/{inputs.name}/{inputs.rates_file}",
        log:
            f"results/{inputs.name}/logs/list_rates.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} reanova.pipeline.steps.list_rates --plan {input.plan:q} --counts {input.counts:q}"
            " --rates {output.rates:q} 2>&1 | tee {log:q}"

    rule:
        name:
            f"{inputs.prefix}_gather_findings"
        input:
            plan=inputs.plan_file,
            counts=inputs.all_counts,
            published=inputs.all_published,
            register=inputs.register,
            supplement=inputs.supplement,
        output:
            findings=f"results/{inputs.name}/findings.json.gz",
        log:
            f"results/{inputs.name}/logs/gather_findings.log",
        priority: 5
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} reanova.pipeline.steps.gather_findings --plan {input.plan:q} --counts {input.counts:q}"
            " --supplement {input.supplement:q} --findings {output.findings:q} 2>&1 | tee {log:q}"


for key, inputs in PAPERS.items():

    rule:
        name:
            f"{key}_build_table"
        input:
            plan=inputs.plan_file,
            counts=inputs.counts_of_table,
            published=inputs.published_of_table,
            register=inputs.register,
        output:
            markdown=report(f"reports/{key}/{{item}}.md", category=inputs.paper.name, subcategory="Tables"),
            cells=f"reports/{key}/{{item}}.csv",
            latex=f"reports/{key}/{{item}}.tex",
        log:
            f"results/{key}/logs/build_table.{{item}}.log",
        wildcard_constraints:
            item=one_of(inputs.plan().single_tables),
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} reanova.pipeline.steps.build_tables --plan {input.plan:q} --counts {input.counts:q}"
            " --markdown {output.markdown:q} --cells {output.cells:q} --latex {output.latex:q} 2>&1 | tee {log:q}"

    # Tables that each need all the paper's simulations are built by one job.
    if joint := [f"reports/{key}/{item}" for item in inputs.plan().joint_tables]:

        rule:
            name:
                f"{key}_build_joint_tables"
            input:
                plan=inputs.plan_file,
                counts=inputs.counts_of_tables,
                published=inputs.all_published,
                register=inputs.register,
            output:
                markdown=[report(f"{stem}.md", category=inputs.paper.name, subcategory="Tables") for stem in joint],
                cells=[f"{stem}.csv" for stem in joint],
                latex=[f"{stem}.tex" for stem in joint],
            log:
                f"results/{key}/logs/build_joint_tables.log",
            conda:
                ENVIRONMENT
            resources:
                **RESOURCES,
            params:
                run=RUN,
            shell:
                "{params.run} reanova.pipeline.steps.build_tables --plan {input.plan:q} --counts {input.counts:q}"
                " --markdown {output.markdown:q} --cells {output.cells:q} --latex {output.latex:q} 2>&1 | tee {log:q}"

    for step, items in {"draw_chart": inputs.plan().charts, "draw_diagram": inputs.plan().diagrams}.items():

        rule:
            name:
                f"{key}_{step}"
            input:
                plan=inputs.plan_file,
                counts=inputs.counts_of_figure,
                published=inputs.all_published,
                register=inputs.register,
            output:
                svg=report(f"reports/{key}/{{item}}.svg", category=inputs.paper.name, subcategory="Figures"),
                png=f"reports/{key}/{{item}}.png",
                pdf=f"reports/{key}/{{item}}.pdf",
            log:
                f"results/{key}/logs/draw_figure.{{item}}.log",
            wildcard_constraints:
                item=one_of(items),
            conda:
                ENVIRONMENT
            resources:
                **RESOURCES,
            params:
                run=RUN,
            shell:
                "{params.run} reanova.pipeline.steps.draw_figure --plan {input.plan:q} --counts {input.counts:q}"
                " --images {output:q} 2>&1 | tee {log:q}"

    rule:
        name:
            f"{key}_draw_charts"
        input:
            [f"reports/{key}/{item}.svg" for item in inputs.plan().charts],


for inputs in [*PAPERS.values(), STUDY]:

    rule:
        name:
            f"{inputs.prefix}_draw_agreement"
        input:
            plan=inputs.plan_file,
            findings=f"results/{inputs.name}/findings.json.gz",
        output:
            agreement=f"reports/{inputs.name}/agreement.svg",
            overview=f"reports/{inputs.name}/overview.svg",
        log:
            f"results/{inputs.name}/logs/draw_agreement.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} reanova.pipeline.steps.draw_agreement --plan {input.plan:q} --findings {input.findings:q}"
            " --agreement {output.agreement:q} --overview {output.overview:q} 2>&1 | tee {log:q}"

    rule:
        name:
            f"{inputs.prefix}_write_page"
        input:
            plan=inputs.plan_file,
            findings=f"results/{inputs.name}/findings.json.gz",
            counts=inputs.all_counts if inputs is STUDY else [],
            linked=inputs.linked_files,
            last_gap=inputs.last_gap,
        output:
            page=f"reports/{inputs.name}/index.html",
        log:
            f"results/{inputs.name}/logs/write_page.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
            commit=commit(),
        shell:
            "{params.run} reanova.pipeline.steps.write_page --plan {input.plan:q} --findings {input.findings:q}"
            " --counts {input.counts:q} --page {output.page:q} 2>&1 | tee {log:q}"
