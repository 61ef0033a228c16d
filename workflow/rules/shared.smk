# The steps that are the same for every paper, for the comparison and for a study.
# Each rule exists once for each of them, under a name such as hartung_list_rates or study_write_page.

for each in [*PAPERS.values(), CROSS_DESIGN, STUDY]:

    # Every simulated rate, printed or not: scenarios.csv for a paper, and otherwise rates.csv.
    rule list_rates:
        name:
            f"{each.prefix}_list_rates"
        input:
            plan=each.plan,
            counts=each.all_counts,
        output:
            rates=f"reports/{each.name}/{'scenarios' if each.name in PAPERS else 'rates'}.csv",
        log:
            f"results/{each.name}/logs/list_rates.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} tables.list_rates --plan {input.plan:q} --rates {output.rates:q} 2>&1 | tee {log:q}"

    # The verdict on every published value and conclusion, which the pages and `reanova audit` read.
    rule gather_findings:
        name:
            f"{each.prefix}_gather_findings"
        input:
            plan=each.plan,
            counts=each.all_counts,
            sources=each.sources,  # the published values and the register, or the study with its table
            supplement=each.supplement,
        output:
            findings=each.findings,
        log:
            f"results/{each.name}/logs/gather_findings.log",
        priority: 5
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} verdicts.gather_findings --plan {input.plan:q} --supplement {input.supplement:q}"
            " --findings {output.findings:q} 2>&1 | tee {log:q}"

    rule write_page:
        name:
            f"{each.prefix}_write_page"
        input:
            plan=each.plan,
            findings=each.findings,
            counts=[] if each.name in PAPERS else each.all_counts,
            linked="reports/cross_design/rates.csv" if each is CROSS_DESIGN else each.linked_files,
        output:
            page=f"reports/{each.name}/index.html",
            beside_it=CROSS_DESIGN_PAGE_FILES if each is CROSS_DESIGN else [],
        log:
            f"results/{each.name}/logs/write_page.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} pages.write_page --plan {input.plan:q} --findings {input.findings:q}"
            " --page {output.page:q} 2>&1 | tee {log:q}"


for each in [*PAPERS.values(), STUDY]:

    # Two pictures of the published values against ours.
    rule draw_agreement:
        name:
            f"{each.prefix}_draw_agreement"
        input:
            plan=each.plan,
            findings=each.findings,
        output:
            agreement=f"reports/{each.name}/agreement.svg",
            overview=f"reports/{each.name}/overview.svg",
        log:
            f"results/{each.name}/logs/draw_agreement.log",
        conda:
            ENVIRONMENT
        resources:
            **RESOURCES,
        params:
            run=RUN,
        shell:
            "{params.run} figures.draw_agreement --plan {input.plan:q} --findings {input.findings:q}"
            " --agreement {output.agreement:q} --overview {output.overview:q} 2>&1 | tee {log:q}"


# Two short targets for each paper: all its charts, and its file of rates.
for each in PAPERS.values():

    rule draw_charts:
        name:
            f"{each.prefix}_draw_charts"
        input:
            each.charts,

    rule list_scenarios:
        name:
            f"{each.prefix}_list_scenarios"
        input:
            f"reports/{each.name}/scenarios.csv",
